// The palettes beside the diagram.

import { ChevronRight, Search } from "lucide";
import { thumbnail } from "../canvas/marks";
import { pointOf, sheet } from "../canvas/sheet";
import { centre, zoom } from "../canvas/viewport";
import { send } from "../connection";
import { showBlockHelp } from "../dialogs/help";
import { drag, element, fill, icon } from "../dom";
import { showMenu } from "../frame/menu";
import type { PaletteEntry } from "../protocol";
import { addBlock, freePlace } from "./adding";
import { catalog, descriptionOf, isAlias, loadCatalog, search } from "./catalog";

const COMMON = "Common";
const FIRST_PALETTES = [
    "Sources",
    "Sinks",
    "Linear",
    "NonLinear",
    "Branching",
    "Events",
    "Threshold",
    "Electrical",
];

export const searchBox = element("input", {
    type: "search",
    placeholder: "Search blocks",
    ariaLabel: "Search blocks",
});
const shelves = element("div.shelves");
export const sidebar = element(
    "aside.palettes",
    {},
    element("label.search", {}, icon(Search), searchBox),
    shelves,
);

const opened = new Set([COMMON]);

function addAtCentre(entry: PaletteEntry): void {
    void addBlock(entry, freePlace(centre()));
}

function dragOut(start: PointerEvent, entry: PaletteEntry): void {
    start.preventDefault();
    const ghost = element("div.ghost", {}, thumbnail(entry.shape, zoom.value));
    drag(
        (event) => {
            ghost.style.translate = `calc(${event.clientX}px - 50%) calc(${event.clientY}px - 50%)`;
            document.body.append(ghost);
        },
        (event) => {
            ghost.remove();
            if (sheet.contains(event.target as Node)) {
                void addBlock(entry, pointOf(event));
            }
        },
    );
}

function showTileMenu(event: MouseEvent, entry: PaletteEntry): void {
    event.preventDefault();
    const remove = () =>
        send("remove_from_palette", { palette: entry.palette, place: entry.place }).then(loadCatalog);
    showMenu(event.clientX, event.clientY, [
        { label: "Add to the diagram", run: () => addAtCentre(entry) },
        { label: "Help", run: () => showBlockHelp(entry.shape.name) },
        { label: "Remove from the palette", run: remove, isEnabled: () => entry.place !== undefined },
    ]);
}

function tile(entry: PaletteEntry): HTMLElement {
    const name = entry.shape.name;
    return element(
        "button.tile",
        {
            title: `${name}\n${descriptionOf(entry)}`,
            ariaLabel: name,
            onpointerdown: (event) => event.button === 0 && dragOut(event, entry),
            ondblclick: () => addAtCentre(entry),
            onclick: (event) => event.detail === 0 && addAtCentre(entry),
            oncontextmenu: (event) => showTileMenu(event, entry),
        },
        element("span.picture", {}, thumbnail(entry.shape, 0.9)),
        element("span.title", {}, entry.title || name),
        element("span.name", {}, entry.title && name),
    );
}

function shelf(name: string, entries: PaletteEntry[]): HTMLElement {
    const tiles = element("div.tiles");
    const caption = name.replace("NonLinear", "Nonlinear").replace(/([a-z])([A-Z])/g, "$1 $2");
    const summary = element("summary", {}, icon(ChevronRight), entries[0]?.place ? name : caption);
    summary.append(element("span.count", {}, String(entries.length)));
    const details = element("details", { open: opened.has(name) }, summary, tiles);
    details.ontoggle = () => {
        opened[details.open ? "add" : "delete"](name);
        fill(tiles, ...(details.open ? entries.map(tile) : []));
    };
    return details;
}

function orderOf(entry: PaletteEntry): number {
    const place = FIRST_PALETTES.indexOf(entry.palette);
    return entry.place !== undefined ? -1 : place < 0 ? FIRST_PALETTES.length : place;
}

function allShelves(): HTMLElement[] {
    const common = catalog.value.filter((entry) => entry.rank > 0).sort((a, b) => a.rank - b.rank);
    const listed = catalog.value
        .filter((entry) => entry.place !== undefined || !isAlias(entry))
        .sort((a, b) => orderOf(a) - orderOf(b) || a.palette.localeCompare(b.palette));
    const names = new Set(listed.map((entry) => entry.palette));
    const entriesOf = (name: string) => listed.filter((entry) => entry.palette === name);
    return [shelf(COMMON, common), ...[...names].map((name) => shelf(name, entriesOf(name)))];
}

function matches(query: string): HTMLElement {
    const tiles = search(query).map(tile);
    return tiles.length ? element("div.tiles", {}, ...tiles) : element("p.nothing", {}, "No block matches.");
}

function show(): void {
    fill(shelves, ...(searchBox.value.trim() ? [matches(searchBox.value)] : allShelves()));
}

catalog.watch(show);
searchBox.oninput = show;
searchBox.onkeydown = (event) => {
    const first = event.key === "Enter" && searchBox.value ? search(searchBox.value)[0] : undefined;
    if (first) {
        event.stopPropagation();
        addAtCentre(first);
    }
};
