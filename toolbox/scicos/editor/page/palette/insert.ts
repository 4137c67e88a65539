// Type-to-insert: a search box at the pointer.

import { insertionPoint } from "../canvas/gestures";
import { thumbnail } from "../canvas/marks";
import { paper, sheet } from "../canvas/sheet";
import { element, fill } from "../dom";
import { placeInWindow } from "../frame/menu";
import type { PaletteEntry } from "../protocol";
import { addBlock, freePlace } from "./adding";
import { descriptionOf, search } from "./catalog";

const MOST_SHOWN = 7;

function choiceRow(entry: PaletteEntry, isChosen: boolean, onclick: () => void): HTMLElement {
    const name = entry.shape.name;
    const title = element(
        "span.title",
        {},
        entry.title || name,
        element("span.name", {}, entry.title && name),
    );
    return element(
        "div.choice",
        { role: "option", ariaSelected: String(isChosen), onclick },
        element("span.picture", {}, thumbnail(entry.shape, 0.62)),
        element("span.words", {}, title, element("span.description", {}, descriptionOf(entry))),
    );
}

export function quickInsert(firstLetters = ""): void {
    const at = insertionPoint();
    const input = element("input", {
        value: firstLetters,
        placeholder: "Add a block…",
        ariaLabel: "Block to add",
    });
    const list = element("div", { role: "listbox" });
    const popup = element("div.popup.insert", {}, input, list);
    let found: PaletteEntry[] = [];
    let chosen = 0;

    const insert = (entry: PaletteEntry | undefined) =>
        void addBlock(entry ?? input.value.trim(), freePlace(at));
    const row = (entry: PaletteEntry, index: number) =>
        choiceRow(entry, index === chosen, () => insert(entry));
    const show = () => {
        found = search(input.value).slice(0, MOST_SHOWN);
        const hint = `No block matches. If ${input.value} is an interfacing function of yours, press Enter.`;
        fill(list, ...found.map(row), found.length === 0 && element("p.nothing", {}, hint));
    };
    input.oninput = () => {
        chosen = 0;
        show();
    };
    input.onkeydown = (event) => {
        event.stopPropagation();
        if (event.key === "Enter") {
            insert(found[chosen]);
        } else if (event.key === "Escape") {
            sheet.focus();
        } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
            event.preventDefault();
            chosen = (chosen + found.length + (event.key === "ArrowDown" ? 1 : -1)) % found.length;
            show();
        }
    };
    input.onblur = () => popup.remove();
    list.onpointerdown = (event) => event.preventDefault();

    show();
    const { x, y } = paper.localToClientPoint(...at);
    placeInWindow(popup, x - 20, y - 20);
    input.focus();
}
