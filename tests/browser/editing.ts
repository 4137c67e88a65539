// Rearranging a diagram, and taking it back.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertCurve, chainToScope } from "./fixtures/diagrams";
import { type Editor, withEditor } from "./fixtures/editor";

const DOUBLED_SINE = chainToScope(["GENSIN_f"], ["GAINBLK", "2"]);

function drawing(editor: Editor): Promise<string[]> {
    return editor.page.locator(".sheet [data-number]").evaluateAll((nodes) => {
        const marksOf = (node: Element) => [...node.children].map((mark) => mark.outerHTML).join("");
        return nodes.map((node) => node.getAttribute("transform") + marksOf(node)).sort();
    });
}

test(
    "every edit can be undone and redone",
    withEditor(async (editor) => {
        await editor.openBuilt(DOUBLED_SINE);
        const gain = editor.block("GAINBLK");
        const edits = [
            async () => {
                const [x, y] = await editor.pointOn(gain);
                await editor.drag([x, y], [x + 10, y + 120]);
            },
            () => editor.press("Control+f"),
            () => editor.press("Control+r"),
            () => editor.press("ArrowLeft"),
            () => editor.choose("Arrange", "Resize…").then(() => editor.answer({ Width: "70" })),
            () => editor.press("F2").then(() => editor.answer({ Label: "Amplifier" })),
            () =>
                editor.choose("Block", "Colour…").then(() => editor.answer({ "Another colour": "#ffcc00" })),
            () => editor.choose("Block", "Icon…").then(() => editor.answer({ Lines: "times {1}" })),
            () => editor.press("Control+d"),
            () => editor.press("Control+a").then(() => editor.choose("Arrange", "Align top")),
            () => editor.choose("Edit", "Add text…").then(() => editor.answer({ Text: "A note" })),
            () => editor.press("Control+a").then(() => editor.press("Delete")),
        ];
        const stages = [await drawing(editor)];
        for (const edit of edits) {
            await edit();
            assert.notDeepEqual(await drawing(editor), stages.at(-1), String(edit));
            stages.push(await drawing(editor));
        }
        assert.match(String(stages.at(-2)), /#ffcc00.*times 2.*Amplifier/);
        assert.deepEqual(stages.at(-1), []);
        for (const stage of [...stages].reverse().slice(1)) {
            await editor.press("Control+z");
            assert.deepEqual(await drawing(editor), stage);
        }
        assert.equal(await editor.page.locator(".modified").count(), 0);
        for (const stage of stages.slice(1)) {
            await editor.press("Control+y");
            assert.deepEqual(await drawing(editor), stage);
        }
    }),
);

test(
    "ports refuse wrong links, and a split goes with its branch",
    withEditor(async (editor) => {
        await editor.openBuilt(DOUBLED_SINE);
        await editor.typeBlock("INTEGRAL_f", [800, 650]);
        const integral = editor.block("INTEGRAL_f");
        await editor.drag(
            await editor.pointOn(editor.block("CLOCK_c"), "bottom"),
            await editor.pointOn(integral, "left"),
        );
        await editor.page.getByText("must go to an event port").waitFor();
        await editor.link(integral, editor.block("GAINBLK"));
        await editor.page.getByText("That input has a link already").waitFor();
        assert.equal(await editor.links.count(), 3);

        const [x, y] = await editor.pointOn(editor.block("GAINBLK"), "left");
        await editor.drag(await editor.pointOn(integral, "left"), [x - 50, y]);
        assert.equal(await editor.links.count(), 5);
        await editor.click(integral);
        await editor.press("Delete");
        assert.deepEqual(await editor.names(), ["CLOCK_c", "CSCOPE", "GAINBLK", "GENSIN_f"]);
        await editor.run();
        assertCurve(await editor.rows(), 1, (time) => 2 * Math.sin(time));
    }),
);

test(
    "a region becomes a super block, which takes a mask",
    withEditor(async (editor) => {
        await editor.openBuilt(chainToScope(["GENSIN_f"], ["GAINBLK", "k"], ["GAINBLK_f", "2"]));
        const [left, top] = await editor.pointOn(editor.block("GAINBLK"));
        const [right, bottom] = await editor.pointOn(editor.block("GAINBLK_f"));
        await editor.drag([left - 20, top + 90], [right, bottom]);
        assert.deepEqual(await editor.names(".selected"), ["GAINBLK", "GAINBLK_f"]);
        await editor.press("Control+g");
        await editor.choose("Block", "Mask…");
        await editor.answer({ Variable: "k", Label: "Strength", Value: "1" });
        await editor.setParameters(editor.block("DSUPER"), { Strength: "1 + 2" });
        await editor.run();
        assertCurve(await editor.rows(), 1, (time) => 6 * Math.sin(time));

        await editor.choose("Block", "Look inside");
        assert.deepEqual(await editor.names(), ["GAINBLK", "GAINBLK_f", "IN_f", "OUT_f"]);
        await editor.click(editor.block("GAINBLK"), 2);
        await editor.dialog.getByText("= 3", { exact: true }).waitFor();
    }),
);

test(
    "errors show at their field, and on their blocks",
    withEditor(async (editor) => {
        const loop = `inside = scicos_add(scicos_add(scicos_diagram(), "CLR", ["s"; "1 + s"]), "SINBLK_f");
                      inside = scicos_add(scicos_connect(inside, 1, 2, 1), "TIME_f");
                      [scs_m, k] = scicos_add(scs_m, "SUPER_f");
                      scs_m.objs(k).model = scicos_super_model(inside);
                      [scs_m.objs(k).graphics.pin, scs_m.objs(k).graphics.pout] = ([], []);`;
        await editor.openBuilt(chainToScope(["GENSIN_f"], ["GAINBLK", "missing"]) + loop);
        await editor.press("Control+Enter");
        await editor.page.locator(".problems").getByText("Undefined variable: missing").waitFor();
        assert.deepEqual(await editor.names(".faulty.selected"), ["GAINBLK"]);

        await editor.click(editor.block("GAINBLK"), 2);
        await editor.dialog.getByLabel("Gain", { exact: true }).fill("2 +* 3");
        await editor.press("Enter");
        await editor.dialog.locator('[aria-label="Gain"][aria-invalid="true"]').waitFor();
        await editor.answer({ Gain: "2" });

        await editor.choose("Simulate", "Compile");
        await editor.page.locator(".problems").getByText("algebraic loop").waitFor();
        await editor.settle();
        assert.deepEqual(await editor.names(".faulty.selected"), ["CLR", "SINBLK_f"]);
    }),
);

test(
    "the points of a table are dragged, removed and added in its dialog",
    withEditor(async (editor) => {
        await editor.openBuilt(chainToScope(["TIME_f"], ["INTRPLBLK_f", "[0; 2; 4; 10]", "[0; 5; 3; 10]"]));
        await editor.click(editor.block("INTRPLBLK_f"), 2);
        const handles = editor.dialog.locator(".handle");
        const centreOf = async (index: number): Promise<[number, number]> => {
            const box = await handles.nth(index).boundingBox();
            assert(box);
            return [box.x + box.width / 2, box.y + box.height / 2];
        };
        const [second, third, last] = [await centreOf(1), await centreOf(2), await centreOf(3)];
        await editor.drag(second, [second[0], last[1]]);
        await handles.nth(2).dblclick();
        await editor.settle();
        assert.equal(await editor.dialog.getByLabel("X coordinates").inputValue(), "[0; 2; 10]");
        await editor.page.mouse.dblclick(third[0], last[1]);
        await editor.settle();
        assert.equal(await editor.dialog.getByLabel("X coordinates").inputValue(), "[0; 2; 4; 10]");
        await editor.answer({});
        await editor.run();
        assertCurve(await editor.rows(), 1, (time) => Math.min(5 * time, 10));
    }),
);
