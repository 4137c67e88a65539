// Users' palettes, and making a block of one's own from a super block.

import { send } from "../connection";
import { element } from "../dom";
import { notify } from "../frame/notices";
import { catalog, loadCatalog } from "../palette/catalog";
import { onlySelected, selection } from "../state";
import { chooseFile } from "./chooser";
import { field, hint, showModal, textBox } from "./modal";

const FIRST_PALETTE = "My blocks";
const SCRIPTS = { ".sci": "Functions" };

interface Addition {
    palette: string;
    numbers?: number[];
    name?: string;
    file?: string;
}

async function addToPalette(addition: Addition): Promise<void> {
    await send("add_to_palette", { numbers: [], name: "", file: "", ...addition });
    await loadCatalog();
    notify(`Added to the palette “${addition.palette}”.`);
}

function paletteField(): [HTMLInputElement, HTMLElement] {
    const names = new Set(catalog.value.filter((entry) => entry.place).map((entry) => entry.palette));
    const input = textBox([...names][0] ?? FIRST_PALETTE);
    const known = element(
        "datalist",
        { id: "palette-names" },
        ...[...names].map((value) => element("option", { value })),
    );
    input.setAttribute("list", known.id);
    return [input, field("Palette", input, known)];
}

export function addSelectionToPalette(): void {
    const [palette, row] = paletteField();
    showModal({
        title: "Add to a palette",
        body: [hint("The blocks keep their parameters. A new name makes a new palette."), row],
        accept: () => addToPalette({ palette: palette.value, numbers: [...selection.value] }),
    });
}

/** AddNew. */
export function addFunctionToPalette(): void {
    const [palette, row] = paletteField();
    const name = textBox("");
    const file = textBox("");
    const use = (chosen: string) => {
        file.value = chosen;
        name.value ||= chosen.replace(/^.*\/|\.sci$/g, "");
        return Promise.resolve();
    };
    showModal({
        title: "Add a block of your own",
        body: [
            hint("The file, if you give one, is loaded each time that the editor starts."),
            field("Interfacing function", name),
            field("File that defines it", file),
            row,
        ],
        accept: () =>
            addToPalette({ palette: palette.value, name: name.value.trim(), file: file.value.trim() }),
        others: {
            "Choose the file…": () =>
                void chooseFile({ title: "Interfacing function", verb: "Choose", formats: SCRIPTS, use }),
        },
    });
}

/** Newblk, for the selected super block or else the one in view. */
export function saveAsBlock(): Promise<boolean> {
    const block = onlySelected();
    const number = block?.kind === "super" ? block.number : undefined;
    const use = async (file: string) => {
        const name = await send<string>("new_block", { number, file });
        await addToPalette({ palette: FIRST_PALETTE, name, file });
    };
    return chooseFile({
        title: "Save as a new block",
        verb: "Save",
        formats: SCRIPTS,
        suggestion: "MY_BLOCK",
        use,
    });
}
