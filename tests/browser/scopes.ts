// What the scopes show.

import assert from "node:assert/strict";
import { test } from "node:test";
import { chainToScope } from "./fixtures/diagrams";
import { type Editor, withEditor } from "./fixtures/editor";

interface RowWindow {
    span?: number;
    from?: number;
    to?: number;
}

/** Does something that makes the page ask for rows of the wanted kind, and gives their columns. */
async function fetched(
    editor: Editor,
    isWanted: (window: RowWindow) => boolean,
    action: () => Promise<unknown>,
) {
    const windowOf = (body: string | null) =>
        (JSON.parse(body ?? "{}") as { windows?: RowWindow[] }).windows?.[0];
    const [answer] = await Promise.all([
        editor.page.waitForResponse((response) => isWanted(windowOf(response.request().postData()) ?? {})),
        action(),
    ]);
    const { result } = (await answer.json()) as { result: { data: { columns: number[][] }[] } };
    return result.data[0]?.columns ?? [];
}

/** Until the first chart has a line of this colour across it, at this share of its height from the bottom. */
async function waitForLine(editor: Editor, colour: number[], share: number): Promise<void> {
    const isDrawn = ([wanted, height]: [number[], number]) => {
        const canvas = document.querySelector("canvas");
        const area = document.querySelector<HTMLElement>(".u-over");
        if (!canvas || !area) {
            return false;
        }
        const x = area.offsetLeft + area.offsetWidth / 100;
        const y = area.offsetTop + (1 - height) * area.offsetHeight;
        const pixels = canvas.getContext("2d")?.getImageData(x, y - 2, 1, 5).data ?? [];
        const isNear = (start: number) =>
            wanted.every((level, at) => Math.abs((pixels[start + at] ?? 0) - level) < 60);
        return [0, 4, 8, 12, 16].some(isNear);
    };
    await editor.page.waitForFunction(isDrawn, [colour, share] as [number[], number]);
}

const RED = [0xd3, 0x2f, 0x2f];
const BLUE = [0x25, 0x63, 0xeb];

test(
    "a scope takes its range and its colours from its block, and can fit the data",
    withEditor(async (editor) => {
        await editor.openBuilt(`${chainToScope(["CONST_m", "3"])}
            scs_m.objs(3).graphics.exprs = ["0.1"; "0"];
            scs_m.objs(2).graphics.exprs([1, 5, 6]) = ["5"; "2"; "6"];`);
        await editor.run();
        await waitForLine(editor, RED, 0.25);

        await editor.setParameters(editor.block("CSCOPE"), { Styles: "2", Lowest: "-1", Highest: "1" });
        await editor.run();
        await editor.page.getByText("out of the block’s range").waitFor();
        await editor.page.getByLabel("Fit the data").click();
        await waitForLine(editor, BLUE, 0.5);
        await editor.run();
        await editor.page.locator('[aria-label="Fit the data"][aria-pressed="true"]').waitFor();
    }),
);

test(
    "the card of a TOWS_c block tells when the variable cannot hold the run",
    withEditor(async (editor) => {
        await editor.openBuilt(
            chainToScope(["GENSIN_f"]).replace('"CSCOPE", []', '"TOWS_c", ["20"; "wave"; "0"]'),
        );
        await editor.run();
        await editor.page.getByText("wave keeps only the last 20 samples").waitFor();
    }),
);

test(
    "a million points keep their peak, and zoom down to single ones",
    withEditor(async (editor) => {
        // Of all the samples, only the one at 777.7 is not zero.
        const spike = chainToScope(["TIME_f"], ["EXPRESSION", "1", "7 * (abs(u1 - 777.7) < 0.0005)", "0"]);
        await editor.openBuilt(
            `${spike} scs_m.objs(4).graphics.exprs = ["0.001"; "0"]; scs_m.props.tf = 1000 - 0.0005;`,
        );
        await editor.run();
        await editor.page.getByText("1,000,000 points").waitFor();
        const showAll = () => editor.page.getByLabel("Show the whole run").click();
        const [times = [], values = []] = await fetched(editor, ({ span }) => span === 0, showAll);
        assert(times.length < 3000 && times[0] === 0);
        assert.equal(Math.max(...values), 7);

        const box = await editor.page.locator(".u-over").boundingBox();
        assert(box);
        const zoom = () => editor.drag([box.x + 100, box.y + 30], [box.x + 108, box.y + 30]);
        const isWithin =
            (length: number) =>
            ({ from = 0, to = Infinity }: RowWindow) =>
                to - from < length;
        await fetched(editor, isWithin(100), zoom);
        const [near = []] = await fetched(editor, isWithin(1), zoom);
        assert(Math.abs((near[11] ?? 0) - (near[10] ?? 0) - 0.001) < 1e-6);
    }),
);

test(
    "each kind of scope shows its signal",
    withEditor(async (editor) => {
        await editor.openBuilt(`
            [scs_m, clock] = scicos_add(scs_m, "CLOCK_c");
            [scs_m, wave] = scicos_add(scs_m, "GENSIN_f");
            [scs_m, table] = scicos_add(scs_m, "CONST_m", "[1.25 2; 3 4]");
            scopes = list("CSCOPXY", [wave wave], "CANIMXY", [wave wave], "CSCOPXY3D", [wave wave wave], ..
                          "CEVENTSCOPE", [], "CMATVIEW", table, "CMAT3D", table, "AFFICH_m", table);
            for k = 1:2:length(scopes)
                [scs_m, scope] = scicos_add(scs_m, scopes(k));
                scs_m = scicos_trigger(scs_m, clock, scope);
                for port = 1:length(scopes(k + 1))
                    scs_m = scicos_connect(scs_m, scopes(k + 1)(port), [scope, port]);
                end
            end
            scs_m.objs(scope).graphics.exprs([1 6]) = ["[2 2]"; "2"];`);
        await editor.run();
        await editor.block("AFFICH_m").getByText("3.00  4.00").waitFor();
        assert.deepEqual(await editor.page.locator(".display td").allInnerTexts(), [
            "1.25",
            "2.00",
            "3.00",
            "4.00",
        ]);
        // Axes and grids are pale, so a pixel that has little red belongs to a signal.
        await editor.page.waitForFunction(() => {
            const hasSignal = (canvas: HTMLCanvasElement) => {
                const pixels =
                    canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
                return pixels.some((level, at) => at % 4 === 0 && level < 70 && pixels[at + 3] === 255);
            };
            return [...document.querySelectorAll("canvas")].filter(hasSignal).length === 6;
        });
    }),
);
