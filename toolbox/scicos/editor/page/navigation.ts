// Going from one level of the diagram to another.

import { reveal } from "./canvas/viewport";
import { showLevel } from "./connection";
import type { Item, Path } from "./protocol";
import { numberHere, select, selectedItems, view } from "./state";

export function enter(block: Item): Promise<unknown> {
    return showLevel([...view.value.path, block.number]);
}

export async function leave(): Promise<void> {
    const path = view.value.path;
    await showLevel(path.slice(0, -1));
    select(path.slice(-1));
}

/** Goes to the deepest level that holds all these blocks, and selects them. */
export async function showBlocks(paths: Path[]): Promise<void> {
    const [first] = paths;
    if (!first) {
        return;
    }
    const depth = first.findIndex((number, at) =>
        paths.some((path) => path[at] !== number || path.length === at + 1),
    );
    const level = first.slice(0, depth);
    if (String(level) !== String(view.value.path)) {
        await showLevel(level);
    }
    select(paths.map(numberHere).filter((number) => number !== undefined));
    reveal(selectedItems());
}
