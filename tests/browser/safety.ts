// Who may talk to the server, text that stays text, and work that is never lost.

import assert from "node:assert/strict";
import { request } from "node:http";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { chainToScope } from "./fixtures/diagrams";
import { withEditor } from "./fixtures/editor";

const ACTIONS = `add move resize orient remove duplicate connect reroute group mask label note icon colour
                 parameters try_context watch csv slide undo restore discard read_mask view`;
const MEMBERS = "path number numbers offsets box from to route answers at text windows scope block name";

function statusOf(
    address: string,
    headers: Record<string, string> = {},
    body?: string,
): Promise<number | undefined> {
    return new Promise((resolve, reject) => {
        const method = body === undefined ? "GET" : "POST";
        request(address, { method, headers, agent: false }, (response) =>
            resolve(response.resume().statusCode),
        )
            .on("error", reject)
            .end(body);
    });
}

test(
    "a request needs the token, our Host and our Origin, and a modest size",
    withEditor(async (editor) => {
        editor.write("browser", '#!/bin/sh\nprintf %s "$1" > given.part && mv given.part given');
        editor.evaluate('unix("chmod +x browser");');
        await editor.start(["edit"], { BROWSER: "./browser" });
        const { origin, port, hostname } = new URL(editor.address);
        assert.equal(hostname, "127.0.0.1");
        const write = (name: string) =>
            JSON.stringify({ action: "console", source: `mputl("x", "${name}");` });
        const command = `${editor.address}command`;

        for (const path of ["/", "/main.js", "/figures", "/command", `/${"0".repeat(32)}/command`]) {
            assert.equal(await statusOf(origin + path), 403);
            assert.equal(await statusOf(origin + path, {}, write("refused")), 403);
        }
        assert.equal(await statusOf(command, { Host: `example.test:${port}` }, write("refused")), 403);
        assert.equal(await statusOf(command, { Origin: "http://example.test" }, write("refused")), 403);
        assert.equal(await statusOf(command, { Origin: "null" }, write("refused")), 403);
        assert.equal(await statusOf(command, { "Content-Length": String(5 << 20) }, ""), 413);
        assert.equal(await statusOf(command, { Origin: origin }, write("allowed")), 200);
        assert(editor.has("allowed") && !editor.has("refused"));

        // The browser's command line gets an address that works once, and not the token.
        while (!editor.has("given")) {
            await setTimeout(20);
        }
        assert.notEqual(editor.read("given"), editor.address);
        assert.equal(await statusOf(editor.read("given")), 303);
        assert.equal(await statusOf(editor.read("given")), 403);
    }),
);

test(
    "malformed requests get an answer, and leave the editor working",
    withEditor(async (editor) => {
        await editor.start(["-e", `scs_m = scicos_diagram(); ${chainToScope(["GENSIN_f"])} scicos(scs_m);`]);
        for (const body of ["", "[", "3", "{}", '{"action": "nonsense"}', "[".repeat(5000)]) {
            assert((await editor.post(body)).error, body);
        }
        for (const action of ACTIONS.split(/\s+/)) {
            for (const value of [1, 4, -1, 1e300, "x", [], [1, 2], [{}], {}, null]) {
                const members = MEMBERS.split(" ").map((name) => [name, value] as const);
                await editor.post({ action, ...Object.fromEntries(members) });
            }
        }
        assert((await editor.post('{"action": "view"}')).view);
    }),
);

test(
    "labels and file names stay text",
    withEditor(async (editor) => {
        const label = "<img src=x onerror=alert(1)><script>";
        await editor.openBuilt(chainToScope(["GENSIN_f"]));
        await editor.click(editor.block("CSCOPE"));
        await editor.press("F2");
        await editor.answer({ Label: label });
        await editor.run();
        assert.equal(await editor.block("CSCOPE").textContent(), label);
        assert.equal(await editor.page.locator(".card h3").textContent(), label);
        await editor.press("Control+s");
        await editor.answer({ "File name": `${label}.zcos` });
        assert.equal(await editor.page.locator(".breadcrumb").textContent(), label);
        assert.equal(await editor.page.locator("body img, body script").count(), 0);

        await editor.choose("File", "Export a picture…");
        await editor.answer({ "File name": "picture.svg" });
        assert.match(editor.read("picture.svg"), /<svg/);
        assert.doesNotMatch(editor.read("picture.svg"), /<img|<script/);
    }),
);

test(
    "unsaved work survives a reload, a closed tab and a killed interpreter",
    withEditor(async (editor) => {
        await editor.open("edit", "work.cosf");
        await editor.typeBlock("gain", [600, 400]);
        await editor.setParameters(editor.block("GAINBLK"), { Gain: "42" });
        await editor.page.reload();
        await editor.block("GAINBLK").getByText("42").waitFor();
        await editor.visit();
        assert.equal(await editor.block("GAINBLK").textContent(), "42");

        await editor.kill();
        await editor.open();
        assert.deepEqual(await editor.names(), []);
        await editor.page.getByRole("button", { name: "Restore" }).click();
        await editor.block("GAINBLK").getByText("42").waitFor();
        await editor.press("Control+s");
        assert.match(editor.read("work.cosf"), /GAINBLK[^]*"42"/);

        await editor.kill();
        await editor.open();
        assert.equal(await editor.page.locator(".banner").count(), 0);
    }),
);
