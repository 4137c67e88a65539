// Type-to-insert: a search box at the pointer.

import { insertionPoint } from "../canvas/gestures";
import { thumbnail } from "../canvas/marks";
import { paper, sheet } from "../canvas/sheet";
import { send } from "../connection";
import { element, fill } from "../dom";
import { placeInWindow } from "../frame/menu";
import type { PaletteEntry } from "../protocol";
import { select } from "../state";
import { addBlock, descriptionOf, search } from "./catalog";

const MOST_SHOWN = 7;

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

    // A name that no palette has may still be an interfacing function of the user's.
    const insert = (entry: PaletteEntry | undefined) => {
        sheet.focus();
        void (entry
            ? addBlock(entry, at)
            : send<number[]>("add", { name: input.value.trim(), at }).then(select));
    };
    const row = (entry: PaletteEntry, index: number) =>
        element(
            "div.choice",
            { role: "option", ariaSelected: String(index === chosen), onclick: () => insert(entry) },
            element("span.picture", {}, thumbnail(entry.shape, 0.62)),
            element(
                "span.words",
                {},
                element(
                    "span.title",
                    {},
                    entry.title || entry.shape.name,
                    element("span.name", {}, entry.title && entry.shape.name),
                ),
                element("span.description", {}, descriptionOf(entry)),
            ),
        );
    const show = () => {
        found = search(input.value).slice(0, MOST_SHOWN);
        const hint = `Enter adds the block of the function ${input.value}.`;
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
