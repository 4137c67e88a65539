// The diagram of doc/tutorial.md, drawn step by step as that page says.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertCurve } from "./fixtures/diagrams";
import { type Editor, withEditor } from "./fixtures/editor";

async function addBlocks(editor: Editor): Promise<void> {
    const chain = ["STEP_FUNCTION", "SUMMATION", "GAINBLK", "CLR"];
    for (const [index, name] of chain.entries()) {
        await editor.typeBlock(name, [330 + 130 * index, 400]);
    }
    await editor.typeBlock("CSCOPE", [900, 400]);
    await editor.press("F2");
    await editor.answer({ Label: "position" });
    await editor.typeBlock("TOWS_c", [1000, 560]);
    await editor.typeBlock("CLOCK_c", [900, 220]);

    await editor.setParameters(editor.block("STEP_FUNCTION"), { "Step time": "0" });
    await editor.setParameters(editor.block("GAINBLK"), { Gain: "Kp" });
    await editor.setParameters(editor.block("CLR"), { Denominator: "s * (s + 2)" });
    const size = await editor.block("CLR").getByText("s * (s + 2)").getAttribute("font-size");
    assert(Number(size) >= 10, "the block grows for its new denominator");
    await editor.setParameters(editor.block("TOWS_c"), { Number: "1000", Variable: "y" });
    await editor.setParameters(editor.block("CLOCK_c"), { Period: "0.02", "First date": "0" });
}

async function addLinks(editor: Editor): Promise<void> {
    await editor.link(editor.block("STEP_FUNCTION"), editor.block("SUMMATION"), 0.25);
    await editor.link(editor.block("SUMMATION"), editor.block("GAINBLK"));
    await editor.link(editor.block("GAINBLK"), editor.block("CLR"));
    await editor.link(editor.block("CLR"), editor.block("CSCOPE"));
    await editor.link(editor.block("CLR"), editor.block("TOWS_c"));
    await editor.link(editor.block("CLR"), editor.block("SUMMATION"), 0.75);
    await editor.trigger(editor.block("CLOCK_c"), editor.block("CSCOPE"));
    await editor.trigger(editor.block("CLOCK_c"), editor.block("TOWS_c"));
}

function stepResponse(time: number): number {
    const angle = Math.sqrt(3) * time;
    return 1 - Math.exp(-time) * (Math.cos(angle) + Math.sin(angle) / Math.sqrt(3));
}

test(
    "the tutorial's loop",
    withEditor(async (editor) => {
        await editor.open();
        await editor.press("Control+e");
        await editor.answer({ Instructions: "Kp = 4" });
        await addBlocks(editor);
        await addLinks(editor);
        const splits = editor.block("SPLIT_f");
        assert.notDeepEqual(await editor.pointOn(splits.first()), await editor.pointOn(splits.last()));

        await editor.page.getByLabel("Final time").fill("10");
        await editor.press("Control+s");
        await editor.answer({ "File name": "loop.cosf" });
        await editor.run();

        assert.deepEqual(await editor.page.locator(".card h3").allInnerTexts(), ["position", "Variable y"]);
        for (const card of [0, 1]) {
            const rows = await editor.rows(card);
            assert(Math.abs((rows.at(-1)?.[0] ?? NaN) - 10) < 0.03);
            assertCurve(rows, 1, stepResponse);
        }
        const peak = 'scicos_simulate(scicos_read("loop.cosf")); mprintf("%.3f", max(y.values))';
        assert.equal(editor.evaluate(peak), "1.163");
    }),
);
