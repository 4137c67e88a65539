// A real Scilet and a real Chromium, driven as a person would: with the mouse and the keyboard.

import assert from "node:assert/strict";
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";

const SCILET = process.env.SCILET ?? "build/scilet";
const PATIENCE_MILLISECONDS = 30000;
const HALO = 3;

type Side = "left" | "right" | "top" | "bottom";
type Point = [number, number];

let browser: Promise<Browser> | undefined;

function launch(): Promise<Browser> {
    const found = () =>
        execFileSync(
            "sh",
            ["-c", "command -v chromium || command -v chromium-browser || command -v google-chrome"],
            { encoding: "utf8" },
        );
    return chromium.launch({
        executablePath: process.env.CHROMIUM ?? found().trim(),
        args: ["--disable-gpu", "--disable-quic"],
    });
}

export async function closeBrowser(): Promise<void> {
    await (await browser)?.close();
}

/** A Scilet with no page on it yet, in a folder of its own. */
export class Scilet {
    readonly folder = mkdtempSync(join(tmpdir(), "scilet-browser-"));
    address = "";
    printed = "";
    child: ChildProcess | undefined;

    private get options() {
        const places = {
            XDG_STATE_HOME: join(this.folder, ".state"),
            XDG_CONFIG_HOME: join(this.folder, ".config"),
        };
        return {
            cwd: this.folder,
            env: { ...process.env, ...places, BROWSER: "", DISPLAY: "", WAYLAND_DISPLAY: "" },
        };
    }

    write(name: string, text: string): void {
        writeFileSync(join(this.folder, name), text);
    }

    read(name: string): string {
        return readFileSync(join(this.folder, name), "utf8");
    }

    /** Runs code in another Scilet, and gives what it prints. */
    evaluate(code: string): string {
        return execFileSync(SCILET, ["-e", code], { ...this.options, encoding: "utf8" });
    }

    async start(words: string[], variables: Record<string, string> = {}): Promise<void> {
        const child = spawn(SCILET, words, { ...this.options, env: { ...this.options.env, ...variables } });
        this.child = child;
        this.printed = "";
        this.address = await new Promise((resolve, reject) => {
            const gather = (bytes: Buffer) => {
                this.printed += String(bytes);
                const address = /http:\S+(?=\n)/.exec(this.printed);
                return address && resolve(address[0]);
            };
            child.stdout.on("data", gather);
            child.stderr.on("data", gather);
            child.on("close", () => reject(new Error(`Scilet ended with no address: ${this.printed}`)));
        });
    }

    /** Gives the exit status. With no signal, it only waits. */
    async stop(signal?: NodeJS.Signals): Promise<number | null> {
        const child = this.child;
        this.child = undefined;
        if (child && child.exitCode === null) {
            const closed = once(child, "close");
            const lastResort = setTimeout(() => child.kill("SIGKILL"), PATIENCE_MILLISECONDS);
            child.kill(signal ?? 0);
            await closed;
            clearTimeout(lastResort);
        }
        return child ? child.exitCode : 0;
    }

    /** Under the sanitizers, the status also tells of leaks. */
    async dispose(): Promise<void> {
        const status = await this.stop("SIGINT");
        rmSync(this.folder, { recursive: true });
        assert.equal(status, 0, this.printed);
    }
}

export class Editor extends Scilet {
    page!: Page;
    private readonly complaints: string[] = [];

    async open(...words: string[]): Promise<void> {
        await this.start(words.length > 0 ? words : ["edit"]);
        await this.visit();
    }

    /** Opens a diagram that `code` builds as scs_m. */
    async openBuilt(code: string): Promise<void> {
        await this.open("-e", `scs_m = scicos_diagram(); scs_m.props.tf = 10;\n${code}\nscicos(scs_m);`);
    }

    /** Closes the tab, if there is one, and opens another. */
    async visit(): Promise<void> {
        await this.page?.close();
        browser ??= launch();
        this.page = await (await browser).newPage({ viewport: { width: 1400, height: 860 } });
        this.page.setDefaultTimeout(PATIENCE_MILLISECONDS);
        this.page.on("pageerror", (error) => this.complaints.push(error.stack ?? error.message));
        const isOurs = (address: string) => new URL(address).origin === new URL(this.address).origin;
        this.page.on(
            "request",
            (request) => isOurs(request.url()) || this.complaints.push(`fetched ${request.url()}`),
        );
        await this.page.goto(this.address);
        await this.page.locator(".tile, .gallery").first().waitFor();
        await this.settle();
    }

    override async dispose(): Promise<void> {
        await this.page?.close();
        await super.dispose();
        assert.deepEqual(this.complaints, []);
    }

    /** Until every command that the page has sent is answered. */
    async settle(): Promise<void> {
        await this.page.waitForFunction(() => document.body.ariaBusy !== "true");
    }

    async press(keys: string): Promise<void> {
        await this.page.keyboard.press(keys);
        await this.settle();
    }

    async choose(menu: string, label: string): Promise<void> {
        await this.page.locator(".menus button", { hasText: menu }).click();
        await this.page.locator(`.menu [aria-label="${label}"]`).click();
        await this.settle();
    }

    block(name: string): Locator {
        return this.page.locator(`.sheet [data-name="${name}"]`);
    }

    get links(): Locator {
        return this.page.locator(".sheet .link");
    }

    /** The names of the blocks in view that also match `state`, such as ".selected". */
    async names(state = ""): Promise<string[]> {
        const shapes = this.page.locator(`.sheet .shape${state}`);
        return (
            await shapes.evaluateAll((nodes) => nodes.map((node) => node.getAttribute("data-name") ?? ""))
        ).sort();
    }

    /** A block's centre in the window, or a place on one of its sides. */
    async pointOn(block: Locator, side?: Side, fraction = 0.5): Promise<Point> {
        const box = await block.locator(".halo").boundingBox();
        assert(box);
        const across = side === "left" ? 0 : side === "right" ? 1 : side ? fraction : 0.5;
        const down = side === "top" ? 0 : side === "bottom" ? 1 : side ? fraction : 0.5;
        return [
            box.x + HALO + across * (box.width - 2 * HALO),
            box.y + HALO + down * (box.height - 2 * HALO),
        ];
    }

    async drag(from: Point, to: Point): Promise<void> {
        await this.page.mouse.move(...from);
        await this.page.mouse.down();
        await this.page.mouse.move(...to, { steps: 3 });
        await this.page.mouse.up();
        await this.settle();
    }

    async click(block: Locator, clickCount = 1): Promise<void> {
        await this.page.mouse.click(...(await this.pointOn(block)), { clickCount });
        await this.settle();
    }

    async dragFromPalette(name: string, to: Point): Promise<void> {
        await this.page.getByLabel("Search blocks").fill(name);
        const box = await this.page.locator(`.tile[aria-label="${name}"]`).first().boundingBox();
        assert(box);
        await this.drag([box.x + box.width / 2, box.y + 25], to);
    }

    async typeBlock(words: string, at: Point): Promise<void> {
        await this.page.mouse.click(...at);
        await this.page.keyboard.type(words);
        await this.press("Enter");
    }

    /** From the first output of one block to an input of another. */
    async link(from: Locator, to: Locator, fraction = 0.5): Promise<void> {
        await this.drag(await this.pointOn(from, "right"), await this.pointOn(to, "left", fraction));
    }

    async trigger(from: Locator, to: Locator): Promise<void> {
        await this.drag(await this.pointOn(from, "bottom"), await this.pointOn(to, "top"));
    }

    get dialog(): Locator {
        return this.page.locator("dialog[open]").last();
    }

    /** Fills in the open dialog, by the starts of its labels, and accepts it. */
    async answer(fields: Record<string, string>): Promise<void> {
        for (const [label, text] of Object.entries(fields)) {
            await this.dialog.locator(`[aria-label^="${label}"]`).fill(text);
        }
        await this.dialog.locator(".primary").click();
        await this.page.locator("dialog").waitFor({ state: "detached" });
        await this.settle();
    }

    async setParameters(block: Locator, fields: Record<string, string>): Promise<void> {
        await this.click(block, 2);
        await this.answer(fields);
    }

    async waitForRun(state: string): Promise<void> {
        await this.page.locator(`.running[data-state="${state}"]`).waitFor();
    }

    async run(): Promise<void> {
        await this.page.locator("button.run").click();
        await this.settle();
        await this.waitForRun("finished");
    }

    /** The rows of a scope, through its own export. */
    async rows(scope = 0): Promise<number[][]> {
        const [download] = await Promise.all([
            this.page.waitForEvent("download"),
            this.page.getByLabel("Export CSV").nth(scope).click(),
        ]);
        const lines = readFileSync(await download.path(), "utf8")
            .trim()
            .split("\n");
        return lines.slice(1).map((line) => line.split(",").map(Number));
    }

    /** Gives all that the console shows afterwards. */
    async calculate(source: string): Promise<string> {
        const prompt = this.page.locator(".prompt textarea");
        if (!(await prompt.isVisible())) {
            await this.press("Control+j");
        }
        await prompt.fill(source);
        await this.press("Enter");
        return this.page.locator(".log").innerText();
    }
}

/** The body of a test that has an editor, not yet opened, which is put away afterwards. */
export function withEditor(body: (editor: Editor) => Promise<void>): () => Promise<void> {
    return async () => {
        const editor = new Editor();
        try {
            await body(editor);
        } catch (error) {
            if (process.env.SCREENSHOTS) {
                await editor.page?.screenshot({
                    path: join(process.env.SCREENSHOTS, `failure-${Date.now()}.png`),
                });
            }
            await editor.dispose().catch((other) => console.error(other));
            throw error;
        }
        await editor.dispose();
    };
}

export function assertCurve(rows: number[][], column: number, expected: (time: number) => number): void {
    assert(rows.length > 10, `only ${rows.length} rows`);
    for (const row of rows) {
        const [time = NaN, value = NaN] = [row[0], row[column]];
        assert(Math.abs(value - expected(time)) < 2e-3, `at t = ${time}: ${value}, not ${expected(time)}`);
    }
}

/** Code for openBuilt: a chain of blocks that ends in a scope with a clock. Each is a name, then parameters. */
export function chainToScope(...blocks: string[][]): string {
    const added = [...blocks, ["CSCOPE"], ["CLOCK_c"]].map(([name, ...exprs]) => {
        const parameters = exprs.map((text) => `"${text}"`).join("; ");
        return `scs_m = scicos_add(scs_m, "${name}", [${parameters}]);`;
    });
    const scope = blocks.length + 1;
    const chain = Array.from({ length: scope }, (_, index) => index + 1).join(", ");
    return `${added.join("\n")} scs_m = scicos_trigger(scicos_connect(scs_m, ${chain}), ${scope + 1}, ${scope});`;
}
