// Not a test: prints how the editor copes with 1,000 blocks and with a million points. `make bench-editor` runs it.

import { chainToScope } from "./fixtures/diagrams";
import { closeBrowser, Editor } from "./fixtures/editor";

const THOUSAND_BLOCKS = `
    kinds = ["GAINBLK", "CLR", "SATURATION", "INTEGRAL_m"];
    for k = 1:1000
        name = kinds(1 + modulo(k, 4));
        if modulo(k, 40) == 1 then
            name = "GENSIN_f";
        end
        block = evstr(name + "(""define"")");
        block.graphics.exprs(1) = string(k / 1000);
        block.graphics.orig = [80 * modulo(k - 1, 40), 80 * floor((k - 1) / 40) + 10 * modulo(k, 3)];
        scs_m.objs(k) = block;
    end
    for k = find(modulo(1:1000, 40) <> 1)
        scs_m = scicos_connect(scs_m, k - 1, k);
    end`;

const MILLION_POINTS = `${chainToScope(["GENSIN_f"], ["CLR"])}
    scs_m.objs(4).graphics.exprs = ["0.001"; "0"];
    scs_m.props.tf = 1000;`;

function report(what: string, samples: number[], unit = "ms"): void {
    const median = [...samples].sort((a, b) => a - b)[samples.length >> 1] ?? NaN;
    console.log(`${what}: ${median.toFixed(unit === "ms" ? 0 : 2)} ${unit} (median of ${samples.length})`);
}

async function timed(action: () => unknown): Promise<number> {
    const start = performance.now();
    await action();
    return performance.now() - start;
}

async function repeated(count: number, measure: (round: number) => Promise<number>): Promise<number[]> {
    const samples = [];
    for (let round = 0; round < count; round++) {
        samples.push(await measure(round));
    }
    return samples;
}

async function measureLargeDiagram(editor: Editor): Promise<void> {
    editor.evaluate(`scs_m = scicos_diagram(); ${THOUSAND_BLOCKS}\n scicos_write("large.cosf", scs_m);`);
    await editor.open();
    const { page } = editor;
    const open = async () => {
        await editor.stop("SIGINT");
        await page.goto("about:blank");
        return timed(async () => {
            await editor.start(["edit", "large.cosf"]);
            await page.goto(editor.address);
            await page.waitForFunction(() => document.querySelector('[data-number="1000"]'));
            await editor.painted();
        });
    };
    report("1,000 blocks, from the command to the picture", await repeated(3, open));
    await editor.settle();

    const block = page.locator('[data-number="500"]');
    const [x, y] = await editor.pointOn(block);
    await page.mouse.move(x, y);
    await page.mouse.down();
    const step = (round: number) => timed(() => page.mouse.move(x + round, y + round));
    report("a frame of a drag", await repeated(31, step));
    report("the edit at its end", [await timed(() => page.mouse.up().then(() => editor.settle()))]);
}

/** Both runs are made by the editor's interpreter, the first with no scope kept and the second with the page. */
async function measureLongRun(editor: Editor): Promise<void> {
    await editor.openBuilt(MILLION_POINTS);
    const ratio = async () => {
        const alone = await timed(() =>
            editor.post({ action: "console", source: "scicos_simulate(scs_m);" }),
        );
        const watched = await editor.page.evaluate(async () => {
            const start = performance.now();
            const controls = document.querySelector<HTMLElement>(".running");
            controls?.querySelector<HTMLElement>(".run")?.click();
            for (const state of ["running", "finished"]) {
                while (controls?.dataset.state !== state) {
                    await new Promise((done) => setTimeout(done, 2));
                }
            }
            return performance.now() - start;
        });
        console.log(`  ${alone.toFixed(0)} ms alone, ${watched.toFixed(0)} ms watched`);
        return watched / alone;
    };
    report("a million points with a live scope, against none", await repeated(5, ratio), "times");
}

for (const measure of [measureLargeDiagram, measureLongRun]) {
    const editor = new Editor();
    await measure(editor).finally(() => editor.dispose());
}
await closeBrowser();
