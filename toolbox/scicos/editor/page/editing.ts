// Actions on the selection.

import { moveShapes } from "./canvas/dragging";
import { branchOn } from "./canvas/ends";
import { insertionPoint } from "./canvas/gestures";
import { startLinking } from "./canvas/linking";
import { boundsOf } from "./canvas/viewport";
import { send } from "./connection";
import { editNote } from "./dialogs/appearance";
import { editParameters } from "./dialogs/parameters";
import { enter } from "./navigation";
import { quickInsert } from "./palette/insert";
import type { Item, Pair } from "./protocol";
import { isLink, isShape, numbersOf, select, selectedItems, selectedShapes, selection, view } from "./state";

export function onSelection<Result>(action: string, request: Record<string, unknown> = {}): Promise<Result> {
    return send<Result>(action, { numbers: [...selection.value], ...request });
}

/** What a double click does. */
export function open(item: Item | undefined): void {
    if (!item) {
        quickInsert();
    } else if (item.kind === "link") {
        startLinking(branchOn(item, insertionPoint()));
    } else if (item.kind === "super") {
        void enter(item);
    } else if (item.kind === "text") {
        void editNote(item);
    } else if (item.kind !== "split") {
        void editParameters(item);
    }
}

export async function cut(): Promise<void> {
    const numbers = [...selection.value];
    await send("copy", { numbers });
    await send("remove", { numbers });
}

export async function paste(): Promise<void> {
    select(await send<number[]>("paste", { at: insertionPoint() }));
}

export async function duplicate(): Promise<void> {
    select(await onSelection<number[]>("duplicate", { offset: [20, 20] }));
}

export async function group(): Promise<void> {
    select([await send<number>("group", { numbers: numbersOf(selectedShapes()) })]);
}

export function nudge(offset: Pair): Promise<unknown> {
    return moveShapes(selectedShapes(), () => offset);
}

/** `fraction` is 0 for the left or the top, 0.5 for the middles, and 1 for the right or the bottom. */
export function align(axis: 0 | 1, fraction: number): Promise<unknown> {
    const shapes = selectedShapes();
    const { x = 0, y = 0, width = 0, height = 0 } = boundsOf(shapes) ?? {};
    const lineOf = (box: number[]) => (box[axis] ?? 0) + fraction * (box[axis + 2] ?? 0);
    const line = lineOf([x, y, width, height]);
    return moveShapes(shapes, ({ box }) => (axis === 0 ? [line - lineOf(box), 0] : [0, line - lineOf(box)]));
}

/** The guide's Align: moves the block at the end of a link, so that the link is straight. */
export async function straighten(): Promise<void> {
    const link = selectedItems().find(isLink);
    const shape = view.value.items.filter(isShape).find((item) => item.number === link?.to);
    const [first, second] = link?.route ?? [];
    const last = link?.route.at(-1);
    if (link && shape && first && second && last) {
        await moveShapes([shape], () =>
            first[1] === second[1] ? [0, first[1] - last[1]] : [first[0] - last[0], 0],
        );
    }
}

/** The selected links, or else all. */
export function reroute(): Promise<unknown> {
    const links = (selectedItems().some(isLink) ? selectedItems() : view.value.items).filter(isLink);
    return send("reroute", { numbers: numbersOf(links), route: [] });
}
