// What a new user gets wrong, and how the editor takes it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { chainToScope } from "./fixtures/diagrams";
import { withEditor } from "./fixtures/editor";

test(
    "blocks that are typed in one place do not hide each other",
    withEditor(async (editor) => {
        await editor.open();
        await editor.typeBlock("GAINBLK", [600, 400]);
        await editor.typeBlock("CLR", [600, 400]);
        const [gainRight] = await editor.pointOn(editor.block("GAINBLK"), "right");
        const [plantLeft] = await editor.pointOn(editor.block("CLR"), "left");
        assert(plantLeft > gainRight);
    }),
);

test(
    "a fault leaves the list once it is mended, and opening a diagram still runs none of its code",
    withEditor(async (editor) => {
        editor.evaluate(`scs_m = scicos_diagram();
                         scs_m.props.context = "mputl(""x"", ""ran"");";
                         scicos_write("other.cosf", scs_m);`);
        await editor.openBuilt(chainToScope(["GENSIN_f"], ["GAINBLK", "missing"]));
        const fault = editor.page.locator(".problems .error");
        await editor.press("Control+Enter");
        await fault.waitFor();
        await editor.setParameters(editor.block("GAINBLK"), { Gain: "2" });
        await fault.waitFor({ state: "detached" });
        assert.deepEqual(await editor.names(".faulty"), []);

        await editor.press("Control+z");
        await editor.press("Control+Enter");
        await fault.waitFor();
        await editor.press("Control+o");
        await editor.answer({ "File name": "other.cosf" });
        await fault.waitFor({ state: "detached" });
        assert(!editor.has("ran"));
    }),
);

test(
    "a warning comes back with each run, until it is mended",
    withEditor(async (editor) => {
        await editor.openBuilt(`${chainToScope(["GENSIN_f"])} scs_m.objs($) = null();
                                [scs_m.objs(2).graphics.pein, scs_m.objs(3).graphics.peout] = (0, 0);`);
        const warning = editor.page.locator(".problems .warning");
        await editor.run();
        await editor.run();
        assert.match(await warning.innerText(), /Connect a clock/);
        await editor.trigger(editor.block("CLOCK_c"), editor.block("CSCOPE"));
        await warning.waitFor({ state: "detached" });
    }),
);

test(
    "a context that never ends can be interrupted from its dialog, which is accepted only once",
    withEditor(async (editor) => {
        await editor.open();
        await editor.press("Control+e");
        await editor.dialog.getByLabel("Instructions").fill("while %t, end");
        const started = editor.page.waitForRequest((request) => /try_context/.test(request.postData() ?? ""));
        await editor.page.keyboard.press("Control+Enter");
        await editor.page.keyboard.press("Control+Enter");
        await started;
        await editor.dialog.getByRole("button", { name: "Interrupt" }).click();
        await editor.dialog.getByText("Interrupted").waitFor();
        await editor.answer({ Instructions: "k = 1" });
    }),
);

test(
    "a file is replaced only after a question, to which Enter says no",
    withEditor(async (editor) => {
        editor.write("old.cosf", "precious");
        await editor.open();
        await editor.press("Control+s");
        await editor.dialog.getByLabel("File name").fill("old");
        const question = editor.page.getByRole("dialog", { name: "Replace the file?" });
        await editor.press("Enter");
        await question.waitFor();
        await editor.press("Enter");
        await question.waitFor({ state: "detached" });
        assert.equal(editor.read("old.cosf"), "precious");

        await editor.dialog.locator(".primary").click();
        await question.getByRole("button", { name: "Replace" }).click();
        await editor.page.getByText("Saved").waitFor();
        assert.match(editor.read("old.cosf"), /scicos_diagram/);
    }),
);
