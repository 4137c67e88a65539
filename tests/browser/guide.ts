// Chapter 2 of the Scicos guide, from an empty diagram.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertCurve } from "./fixtures/diagrams";
import { type Editor, withEditor } from "./fixtures/editor";

async function buildSineAndIntegral(editor: Editor): Promise<void> {
    await editor.dragFromPalette("GENSIN_f", [350, 400]);
    await editor.typeBlock("integ", [500, 400]);
    await editor.dragFromPalette("CMSCOPE", [850, 410]);
    await editor.typeBlock("clock", [850, 250]);
    await editor.link(editor.block("GENSIN_f"), editor.block("INTEGRAL_m"));
    await editor.link(editor.block("INTEGRAL_m"), editor.block("CMSCOPE"), 0.25);
    await editor.trigger(editor.block("CLOCK_c"), editor.block("CMSCOPE"));
    // A second link from the sine's output splits the first.
    await editor.link(editor.block("GENSIN_f"), editor.block("CMSCOPE"), 0.75);
    assert.deepEqual(await editor.names(), ["CLOCK_c", "CMSCOPE", "GENSIN_f", "INTEGRAL_m", "SPLIT_f"]);
}

async function useContext(editor: Editor): Promise<void> {
    await editor.choose("Simulate", "Context…");
    await editor.answer({ Instructions: "ampl = 1.5" });
    await editor.click(editor.block("GENSIN_f"), 2);
    await editor.dialog.getByLabel("Amplitude").fill("2 * ampl");
    await editor.dialog.getByText("= 3", { exact: true }).waitFor();
    await editor.answer({});
}

/** A super block that samples the sine once every 2 seconds, for a third input of the scope. */
async function addSampler(editor: Editor): Promise<void> {
    await editor.choose("View", "Scopes");
    await editor.dragFromPalette("SUPER_f", [600, 700]);
    await editor.click(editor.block("SUPER_f"), 2);
    assert.equal(await editor.page.locator(".breadcrumb .step").count(), 2);
    await editor.dragFromPalette("SAMPHOLD_m", [830, 600]);
    await editor.dragFromPalette("CLKINV_f", [830, 250]);
    await editor.link(editor.block("IN_f"), editor.block("SAMPHOLD_m"));
    await editor.link(editor.block("SAMPHOLD_m"), editor.block("OUT_f"));
    await editor.trigger(editor.block("CLKINV_f"), editor.block("SAMPHOLD_m"));
    await editor.page.locator(".breadcrumb .step").first().click();
    await editor.settle();

    await editor.click(editor.block("CLOCK_c"));
    await editor.press("Control+c");
    await editor.page.mouse.click(600, 590);
    await editor.press("Control+v");
    const slowClock = editor.page.locator(`.sheet [data-name="CLOCK_c"]`).last();
    await editor.setParameters(slowClock, { Period: "2", "First date": "0.05" });
    await editor.setParameters(editor.block("CMSCOPE"), {
        Sizes: "1 1 1",
        Lowest: "-3",
        Highest: "6",
        "Time shown": "30",
    });
    await editor.trigger(slowClock, editor.block("SUPER_f"));
    await editor.link(editor.block("GENSIN_f"), editor.block("SUPER_f"));
    await editor.link(editor.block("SUPER_f"), editor.block("CMSCOPE"), 0.75);
}

async function checkAllThree(editor: Editor): Promise<void> {
    await editor.run();
    const rows = await editor.rows();
    assertCurve(rows, 1, (time) => 3 * (1 - Math.cos(time)));
    assertCurve(rows, 2, (time) => 3 * Math.sin(time));
    assertCurve(rows, 3, (time) => 3 * Math.sin(0.05 + 2 * Math.floor((time - 0.05) / 2)));
}

test(
    "the guide's first session",
    withEditor(async (editor) => {
        await editor.open(
            "-e",
            'scs_m = scicos(); mprintf("tf = %d, %s", scs_m.props.tf, scs_m.props.context);',
        );
        await buildSineAndIntegral(editor);
        await editor.run();
        const rows = await editor.rows();
        assert(Math.abs(rows.length - 299.5) < 1);
        assertCurve(rows, 1, (time) => 1 - Math.cos(time));
        assertCurve(rows, 2, Math.sin);
        await editor.page.getByText(`${rows.length} points`).waitFor();
        const shown = await editor.page.locator(".u-legend .u-value").nth(1).innerText();
        assert(Math.abs(Number(shown) - (1 - Math.cos(rows.at(-1)?.[0] ?? NaN))) < 2e-3, shown);

        await useContext(editor);
        await addSampler(editor);
        await editor.choose("View", "Scopes");
        await checkAllThree(editor);

        await editor.press("Control+s");
        await editor.answer({ "File name": "first" });
        await editor.choose("File", "Exit");
        assert.equal(await editor.stop(), 0);
        assert.match(editor.printed, /tf = 30, ampl = 1.5/);

        await editor.open("edit", "first.cosf");
        await checkAllThree(editor);
        await editor.click(editor.block("GENSIN_f"), 2);
        assert.equal(await editor.dialog.getByLabel("Amplitude").inputValue(), "2 * ampl");
    }),
);
