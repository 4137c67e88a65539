// Runs that are paused and changed, the console, and figures.

import assert from "node:assert/strict";
import { test } from "node:test";
import { chainToScope } from "./fixtures/diagrams";
import { type Editor, withEditor } from "./fixtures/editor";

const IN_REAL_TIME = "scs_m.props.tf = 1e4; scs_m.props.tol(5) = 0.1;";

async function waitForValue(editor: Editor, value: string): Promise<void> {
    await editor.page.locator(".u-legend .u-value").nth(1).getByText(value, { exact: true }).waitFor();
}

function distinctValues(rows: number[][]): unknown[] {
    return [...new Set(rows.map((row) => row[1]))];
}

test(
    "a run takes new parameters and sliders as it goes, with no new compilation",
    withEditor(async (editor) => {
        const slider = chainToScope(["TKSCALE", "0", "10", "1"], ["GAINBLK", "2"]);
        await editor.openBuilt(`${slider} scs_m = scicos_trigger(scs_m, 4, 1); ${IN_REAL_TIME}`);
        await editor.press("Control+Enter");
        await waitForValue(editor, "10");
        await editor.setParameters(editor.block("GAINBLK"), { Gain: "3" });
        await waitForValue(editor, "15");
        await editor.page.getByRole("slider").press("End");
        await waitForValue(editor, "30");
        await editor.setParameters(editor.block("CSCOPE"), { Highest: "20" });
        await editor.page.getByText("out of the block’s range").waitFor();

        await editor.page.locator("button.run").click();
        await editor.waitForRun("paused");
        const paused = await editor.rows();
        await editor.page.getByRole("slider").press("Home");
        assert.deepEqual(await editor.rows(), paused);
        await editor.page.getByText("Continue").click();
        await waitForValue(editor, "0");
        await editor.choose("Simulate", "End");
        await editor.waitForRun("finished");
        const rows = await editor.rows();
        assert.deepEqual(distinctValues(rows), [10, 15, 30, 0]);
        rows.forEach(([time = NaN], index) => assert(Math.abs(time - 0.1 * (index + 1)) < 1e-6));

        const answered = editor.page.waitForResponse((response) =>
            /"restart"/.test(response.request().postData() ?? ""),
        );
        await editor.choose("Simulate", "Restart");
        assert.match(await (await answered).text(), /"compilations":1\b/);
        await waitForValue(editor, "15");
        await editor.choose("Simulate", "End");
    }),
);

test(
    "the console shares the workspace, and can be interrupted",
    withEditor(async (editor) => {
        await editor.openBuilt(chainToScope(["CONST_m", "level"]).replace("CSCOPE", "TOWS_c"));
        await editor.calculate("level = 21;");
        await editor.run();
        assert.match(await editor.calculate("doubled = 2 * A.values($)"), /doubled {2}=\s+42\./);
        await editor.page.locator(".prompt textarea").fill("while %t, end");
        await editor.page.keyboard.press("Enter");
        await editor.page.getByRole("button", { name: "Interrupt" }).click();
        await editor.settle();
        assert.match(await editor.calculate("level + 1"), /Interrupted[^]*22\./);
    }),
);

test(
    "a run with no event at all can be paused",
    withEditor(async (editor) => {
        await editor.openBuilt(`
            scs_m = scicos_connect(scicos_add(scicos_add(scs_m, "GENSIN_f"), "INTEGRAL_f"), 1, 2);
            [scs_m.props.tf, scs_m.props.tol(4)] = (1e12, 1e12);`);
        await editor.press("Control+Enter");
        await editor.page.getByText(/t = [1-9]/).waitFor();
        await editor.press("Control+Enter");
        await editor.waitForRun("paused");
    }),
);

test(
    "figures show in the browser, from the prompt and from the console",
    withEditor(async (editor) => {
        await editor.open();
        await editor.calculate("plot(1:3);");
        await editor.page.waitForFunction(
            () => document.querySelector<HTMLImageElement>(".dock img")?.naturalWidth,
        );
        await editor.calculate("close();");
        await editor.page.locator(".dock img").waitFor({ state: "detached" });

        await editor.stop("SIGINT");
        await editor.open(
            "-e",
            `_show_figure(3, "Waves", "<svg xmlns=""http://www.w3.org/2000/svg""/>"); halt("");`,
        );
        await editor.page.getByRole("img", { name: "Waves" }).waitFor({ state: "attached" });
        editor.child?.stdin?.end();
        assert.equal(await editor.stop(), 0);
    }),
);
