// Choosing a file on the interpreter's machine.

import { File, Folder, FolderUp } from "lucide";
import { send } from "../connection";
import { element, fill, icon } from "../dom";
import { view } from "../state";
import { confirm, field, showModal, textBox } from "./modal";

interface Listing {
    folder: string;
    entries: { name: string; isFolder: boolean }[];
}

interface Choice {
    title: string;
    verb: string;
    /** Each extension, with its description. The first is the usual one. */
    formats: Record<string, string>;
    /** Given when the file is to be written: the name to suggest, without an extension. */
    suggestion?: string;
    /** A failure is shown in the dialog. */
    use: (file: string) => Promise<unknown>;
}

let lastFolder: string | undefined;

export function extensionOf(name: string): string {
    return /\.[^./]+$/.exec(name)?.[0].toLowerCase() ?? "";
}

/** With its last slash. */
export function folderOf(file: string): string {
    return file.replace(/[^/]*$/, "");
}

function kindOf(file: string): Promise<"file" | "folder" | ""> {
    return send("file_kind", { file });
}

async function mayWrite(file: string): Promise<boolean> {
    const isOthers = file !== view.value.file && (await kindOf(file)) !== "";
    return !isOthers || confirm("Replace the file?", `${file} exists already.`, "Replace");
}

/** One folder at a time, with its files of the wanted formats. */
class FolderList {
    readonly place = element("p.place");
    readonly rows = element("div.files");
    private folder = "";

    constructor(
        private readonly extensions: string[],
        private readonly pick: (name: string, isFinal: boolean) => void,
    ) {}

    pathOf(name: string): string {
        return /^[/~]/.test(name) ? name : `${this.folder.replace(/\/$/, "")}/${name}`;
    }

    async enter(wanted: string): Promise<void> {
        const { folder, entries } = await send<Listing>("list_folder", { folder: wanted });
        const shown = entries
            .filter(({ name }) => !name.startsWith("."))
            .filter(({ name, isFolder }) => isFolder || this.extensions.includes(extensionOf(name)))
            .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name));
        this.folder = this.place.textContent = folder;
        const rows = shown.map(({ name, isFolder }) =>
            isFolder ? this.folderRow(name) : this.fileRow(name),
        );
        fill(this.rows, this.folderRow(".."), ...rows);
    }

    /** The second click of a double click would fall on a row of the next folder. */
    private folderRow(name: string): HTMLElement {
        const onclick = (event: MouseEvent) => event.detail <= 1 && void this.enter(this.pathOf(name));
        return element("button", { type: "button", onclick }, icon(name === ".." ? FolderUp : Folder), name);
    }

    private fileRow(name: string): HTMLElement {
        const row = element("button", { type: "button" }, icon(File), name);
        let isPicked = false;
        row.onclick = (event) => {
            if (event.detail <= 1 || isPicked) {
                isPicked = true;
                this.pick(name, event.detail > 1);
            }
        };
        return row;
    }
}

function formatMenu(formats: Choice["formats"], name: HTMLInputElement): HTMLSelectElement {
    const options = Object.entries(formats).map(([value, description]) =>
        element("option", { value }, `${description} (${value})`),
    );
    const menu = element("select", {}, ...options);
    menu.onchange = () => (name.value = name.value.replace(/(\.[^./]+)?$/, menu.value));
    return menu;
}

export async function chooseFile({ title, verb, formats, suggestion, use }: Choice): Promise<boolean> {
    const extensions = Object.keys(formats);
    const writes = suggestion !== undefined;
    const name = textBox(writes ? suggestion + extensions[0] : "");
    const format = formatMenu(formats, name);
    const list = new FolderList(extensions, (picked, isFinal) => {
        name.value = picked;
        if (isFinal) {
            modal.submit();
        }
    });
    const accept = async () => {
        if (!name.value.trim()) {
            throw new Error("Type the file’s name, or pick one in the list.");
        }
        const typed = list.pathOf(name.value.trim());
        if ((await kindOf(typed)) === "folder") {
            await list.enter(typed);
            name.value = "";
            return false;
        }
        const file = writes && !extensions.includes(extensionOf(typed)) ? typed + format.value : typed;
        if (writes && !(await mayWrite(file))) {
            return false;
        }
        await use(file);
        lastFolder = folderOf(file);
        return true;
    };

    await list.enter(lastFolder ?? folderOf(view.value.file)).catch(() => list.enter(""));
    const formatField = writes && extensions.length > 1 && field("Format", format);
    const body = [list.place, list.rows, field("File name", name), formatField];
    const modal = showModal({ title, verb, body, accept });
    name.focus();
    return modal.closed;
}
