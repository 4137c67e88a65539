// Opening, saving and leaving the diagram.

import { forgetViewports } from "../canvas/viewport";
import { send } from "../connection";
import { element } from "../dom";
import { notify, showBanner } from "../frame/notices";
import { refreshRun } from "../run";
import { select, view } from "../state";
import { chooseFile, extensionOf } from "./chooser";
import { askText, showModal } from "./modal";

const MOST_OFFERS = 3;

const WRITABLE = {
    ".cosf": "Scilet, as text",
    ".cos": "Scilet, binary",
    ".zcos": "Xcos",
    ".xcos": "Xcos, as XML",
};

function title(): string {
    return view.value.titles[0] ?? "";
}

async function saveTo(file: string): Promise<true> {
    await send("save", { file });
    notify(`Saved ${view.value.file}`);
    return true;
}

export function saveAs(): Promise<boolean> {
    return chooseFile({
        title: "Save as",
        verb: "Save",
        formats: WRITABLE,
        suggestion: title(),
        use: saveTo,
    });
}

export function save(): Promise<boolean> {
    return extensionOf(view.value.file) in WRITABLE ? saveTo(view.value.file) : saveAs();
}

/** Whether the diagram may go: it is saved, or the user gives up the changes. */
async function mayLeave(): Promise<boolean> {
    if (!view.value.isModified) {
        return true;
    }
    const body = [element("p", {}, `“${title()}” has changes that are not saved.`)];
    return showModal({
        title: "Save the changes?",
        body,
        verb: "Save",
        accept: save,
        others: { "Don’t save": () => true },
    }).closed;
}

async function replaceDiagram(action: string, request: Record<string, unknown>): Promise<void> {
    await send(action, request);
    select([]);
    forgetViewports();
    await refreshRun();
}

export async function newDiagram(): Promise<void> {
    if (await mayLeave()) {
        await replaceDiagram("open", { file: "" });
    }
}

export async function openDiagram(): Promise<void> {
    if (await mayLeave()) {
        const formats = { ...WRITABLE, ".ssp": "Xcos" };
        await chooseFile({
            title: "Open",
            verb: "Open",
            formats,
            use: (file) => replaceDiagram("open", { file }),
        });
    }
}

export async function openDemo(): Promise<void> {
    if (!(await mayLeave())) {
        return;
    }
    const demos = await send<{ file: string; name: string; description: string }[]>("list_demos");
    const rows = demos.map(({ file, name, description }) => {
        const onclick = () => replaceDiagram("open", { file, isCopy: true }).then(() => modal.submit());
        return element("button.demo", { type: "button", onclick }, element("strong", {}, name), description);
    });
    const modal = showModal({ title: "Demos", body: rows, isWide: true });
}

export function rename(): void {
    askText("Rename", "Name", title(), (name) => send("rename", { name }));
}

export async function exit(): Promise<void> {
    if (await mayLeave()) {
        await send("exit");
        document.body.replaceChildren(
            element("p.farewell", {}, "The editor is closed. You can close this tab."),
        );
    }
}

export async function offerRecoveries(): Promise<void> {
    const copies = await send<{ name: string; title: string; time: number }[]>("recoveries");
    const newest = copies.toSorted((a, b) => b.time - a.time).slice(0, MOST_OFFERS);
    for (const { name, title, time } of newest) {
        showBanner(`“${title}” has unsaved work from ${new Date(1000 * time).toLocaleString()}.`, {
            Restore: async () => (await mayLeave()) && replaceDiagram("restore", { name }),
            Discard: () => send("discard", { name }),
            Later: () => undefined,
        });
    }
}
