// Putting a new block in the diagram.

import { g } from "@joint/core";
import { shapesIn, sheet } from "../canvas/sheet";
import { reveal } from "../canvas/viewport";
import { send } from "../connection";
import type { Pair, PaletteEntry } from "../protocol";
import { isBlock, select, selectedItems } from "../state";

const STRIDE = 100;
const ELBOW_ROOM = 20;

/** The point, or the first to its right where a block would not hide another. */
export function freePlace([x, y]: Pair): Pair {
    while (shapesIn(new g.Rect(x, y, 0, 0).inflate(ELBOW_ROOM)).some(isBlock)) {
        x += STRIDE;
    }
    return [x, y];
}

/** A name that no palette has may still be an interfacing function of the user's. */
export async function addBlock(block: PaletteEntry | string, at: Pair): Promise<void> {
    const request =
        typeof block === "string"
            ? { name: block }
            : { name: block.shape.name, palette: block.palette, place: block.place };
    sheet.focus();
    select(await send<number[]>("add", { ...request, at }));
    reveal(selectedItems());
}
