// Pictures of the diagram, and C from it.

import { send } from "../connection";
import { notify } from "../frame/notices";
import { hasInside, onlySelected, view } from "../state";
import { chooseFile, folderOf } from "./chooser";
import { checkBox, field, showModal, textBox } from "./modal";

export function exportPicture(): Promise<boolean> {
    return chooseFile({
        title: "Export a picture",
        verb: "Export",
        formats: { ".svg": "Vector image", ".png": "Bitmap", ".pdf": "Document" },
        suggestion: view.value.titles.at(-1)?.replace(/[/#]/g, "_"),
        use: (file) => send("export", { file }).then(() => notify(`Wrote ${file}`)),
    });
}

/** For the selected super block, or else the level in view. */
export function generateCode(): void {
    const selected = onlySelected();
    const block = [...view.value.path, ...(selected && hasInside(selected) ? [selected.number] : [])];
    const folder = textBox(`${folderOf(view.value.file)}generated`);
    const main = checkBox(true);
    const accept = async () => {
        const request = { isForMain: true, block, folder: folder.value, withMain: main.checked };
        notify(`Wrote\n${await send<string>("generate", request)}`);
    };
    showModal({
        title: "Generate C",
        subtitle: block.length > 0 ? "for the super block" : "for the whole diagram",
        body: [field("Folder", folder), field("With a main program", main)],
        accept,
    });
}
