// Labels, notes, icons, colours and sizes.

import { insertionPoint } from "../canvas/gestures";
import { send } from "../connection";
import { element } from "../dom";
import type { Item, Shape } from "../protocol";
import { select, selection } from "../state";
import { askText, checkBox, codeBox, field, hint, numberIn, showModal, textBox } from "./modal";

interface Appearance {
    label: string;
    icon: string;
    size: number;
    isBold: boolean;
}

const COLOURS = [
    ...["#ffffff", "#e5e7eb", "#fecaca", "#fed7aa", "#fef08a", "#bbf7d0", "#a5f3fc", "#bfdbfe", "#ddd6fe"],
    ...["#263238", "#6b7280", "#dc2626", "#ea580c", "#ca8a04", "#16a34a", "#0891b2", "#2563eb", "#7c3aed"],
];

function appearanceOf({ number }: Item): Promise<Appearance> {
    return send<Appearance>("read_appearance", { number });
}

/** With no note, it adds one. */
export async function editNote(note?: Item): Promise<void> {
    const at = insertionPoint();
    const old = note ? await appearanceOf(note) : { label: "", size: 14, isBold: false };
    const text = codeBox(old.label, 4);
    const size = textBox(String(old.size));
    const bold = checkBox(old.isBold);
    const accept = async () => {
        if (!text.value.trim()) {
            throw new Error("A note needs some text.");
        }
        const request = {
            number: note?.number,
            at,
            text: text.value,
            size: numberIn(size),
            isBold: bold.checked,
        };
        select([await send<number>("note", request)]);
    };
    showModal({
        title: "Text",
        body: [field("Text", text), field("Size", size), field("Bold", bold)],
        accept,
    });
}

export async function editLabel(item: Item): Promise<void> {
    if (item.kind === "text") {
        return editNote(item);
    }
    askText("Label", "Label", (await appearanceOf(item)).label, (text) =>
        send("label", { number: item.number, text }),
    );
}

export async function editIcon(shape: Shape): Promise<void> {
    const box = codeBox((await appearanceOf(shape)).icon, 6);
    const rules =
        "Each line is text, in which {1} stands for the first parameter; or “path” and an SVG path in a square " +
        "of side 100; or “outline” and one of box, triangle, circle and none. With no lines, the block has its own icon.";
    showModal({
        title: "Icon",
        body: [hint(rules), field("Lines", box)],
        accept: () => send("icon", { number: shape.number, text: box.value.trim() }),
    });
}

export function editColour(): void {
    const numbers = [...selection.value];
    const picker = element("input", { type: "color", value: "#bfdbfe" });
    const swatches = COLOURS.map((colour) => {
        const swatch = element("button.swatch", { type: "button", ariaLabel: colour });
        swatch.style.background = colour;
        swatch.onclick = () => {
            picker.value = colour;
            modal.submit();
        };
        return swatch;
    });
    const modal = showModal({
        title: "Colour",
        body: [element("div.swatches", {}, ...swatches), field("Another colour", picker)],
        accept: () => send("colour", { numbers, colour: picker.value }),
        others: { "Usual colour": () => send("colour", { numbers, colour: "" }).then(() => true) },
    });
}

export function editSize({ number, box: [x, y, oldWidth, oldHeight] }: Shape): void {
    const width = textBox(String(oldWidth));
    const height = textBox(String(oldHeight));
    showModal({
        title: "Resize",
        body: [field("Width", width), field("Height", height)],
        accept: () => send("resize", { number, box: [x, y, numberIn(width), numberIn(height)] }),
    });
}
