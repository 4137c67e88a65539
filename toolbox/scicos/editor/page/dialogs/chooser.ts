// Choosing a file on the interpreter's machine.

import { File, Folder, FolderUp } from "lucide";
import { send } from "../connection";
import { element, fill, icon } from "../dom";
import { view } from "../state";
import { field, showModal, textBox } from "./modal";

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

export async function chooseFile({ title, verb, formats, suggestion, use }: Choice): Promise<boolean> {
    const extensions = Object.keys(formats);
    const name = textBox(suggestion === undefined ? "" : suggestion + extensions[0]);
    const format = element(
        "select",
        {},
        ...extensions.map((value) => element("option", { value }, `${formats[value]} (${value})`)),
    );
    const place = element("p.place");
    const list = element("div.files");
    let listing: Listing = { folder: "", entries: [] };
    let approved = "";

    const pathOf = (entry: string) =>
        /^[/~]/.test(entry) ? entry : `${listing.folder.replace(/\/$/, "")}/${entry}`;
    const row = (entry: string, isFolder: boolean) =>
        element(
            "button",
            {
                type: "button",
                onclick: () => (isFolder ? void enter(pathOf(entry)) : (name.value = entry)),
                ondblclick: () => isFolder || modal.submit(),
            },
            icon(entry === ".." ? FolderUp : isFolder ? Folder : File),
            entry,
        );
    const enter = async (folder: string) => {
        listing = await send<Listing>("list_folder", { folder });
        const shown = listing.entries
            .filter(
                (entry) =>
                    !entry.name.startsWith(".") && (entry.isFolder || extensionOf(entry.name) in formats),
            )
            .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name));
        place.textContent = listing.folder;
        fill(list, row("..", true), ...shown.map((entry) => row(entry.name, entry.isFolder)));
    };
    const accept = async () => {
        let file = pathOf(name.value.trim());
        const kindOf = (path: string) => send<string>("file_kind", { file: path });
        if ((await kindOf(file)) === "folder") {
            await enter(file);
            name.value = "";
            return false;
        }
        if (suggestion !== undefined && !(extensionOf(file) in formats)) {
            file += format.value;
        }
        if (
            suggestion !== undefined &&
            file !== approved &&
            file !== view.value.file &&
            (await kindOf(file))
        ) {
            approved = file;
            throw new Error(`${file} exists. Press ${verb} again to replace it.`);
        }
        await use(file);
        lastFolder = file.replace(/[^/]*$/, "");
        return true;
    };
    format.onchange = () => (name.value = name.value.replace(/(\.[^./]+)?$/, format.value));

    await enter(lastFolder ?? view.value.file.replace(/[^/]*$/, "")).catch(() => enter(""));
    const hasFormats = suggestion !== undefined && extensions.length > 1;
    const modal = showModal({
        title,
        verb,
        body: [place, list, field("File name", name), hasFormats && field("Format", format)],
        accept,
    });
    name.focus();
    return modal.closed;
}
