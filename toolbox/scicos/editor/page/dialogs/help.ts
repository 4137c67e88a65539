// Help on blocks, and on the keyboard and the mouse.

import { thumbnail } from "../canvas/marks";
import { element } from "../dom";
import type { Command } from "../frame/menu";
import { catalog, descriptionOf } from "../palette/catalog";
import { hint, showModal } from "./modal";

const GESTURES: [string, string][] = [
    ["Add a block", "Type its name"],
    ["Link two ports", "Drag, or click on each corner"],
    ["Branch a link", "Ctrl+drag or double-click on it"],
    ["Copy blocks", "Ctrl+drag"],
    ["Add to the selection", "Shift+click"],
    ["Nudge", "Arrows"],
    ["Pan", "Wheel, or Space+drag"],
    ["Zoom", "Ctrl+wheel"],
];

function entryNamed(name: string) {
    return catalog.value.find((entry) => entry.shape.name === name);
}

export function helpOn(name: string): string {
    const entry = entryNamed(name);
    return entry ? descriptionOf(entry) : "";
}

export function showBlockHelp(name: string, remark = ""): void {
    const entry = entryNamed(name);
    const text = helpOn(name) || "This block is not in the library, and has no help.";
    showModal({
        title: entry?.title || name,
        subtitle: entry && `${name}, in ${entry.palette}`,
        body: [
            element("div.about", {}, entry && thumbnail(entry.shape, 1.4), element("p", {}, text)),
            hint(remark),
        ],
    });
}

export function showShortcuts(commands: Command[]): void {
    const keyed = commands.flatMap(({ label, keys }) => (keys ? [[label.replace("…", ""), keys[0]]] : []));
    const rows = [...GESTURES, ...keyed].map(([label, keys]) =>
        element("div", {}, label, element("kbd", {}, keys)),
    );
    showModal({ title: "Keyboard and mouse", body: [element("div.shortcuts", {}, ...rows)], isWide: true });
}
