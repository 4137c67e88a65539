// What the page knows. The interpreter owns the diagram; this is only the last view of it, and the selection.

import type { Fault, Item, Link, Path, Shape, View } from "./protocol";

/** A value that tells of its changes. */
export class Watched<Value> {
    private readonly listeners: ((value: Value) => void)[] = [];

    constructor(private current: Value) {}

    get value(): Value {
        return this.current;
    }

    set(value: Value): void {
        this.current = value;
        this.listeners.forEach((listener) => listener(value));
    }

    watch(listener: (value: Value) => void): void {
        this.listeners.push(listener);
    }
}

export const view = new Watched<View>({
    revision: 0,
    file: "",
    path: [],
    titles: [""],
    isModified: false,
    canUndo: false,
    canRedo: false,
    finalTime: 0,
    items: [],
});

export const selection = new Watched<ReadonlySet<number>>(new Set());
export const faults = new Watched<Fault[]>([]);

/** The last text that the interpreter printed. */
export const output = new Watched("");

export function select(numbers: Iterable<number>): void {
    selection.set(new Set(numbers));
}

export function isShape(item: Item): item is Shape {
    return item.kind !== "link";
}

export function isLink(item: Item): item is Link {
    return item.kind === "link";
}

export function isBlock(item: Item): item is Shape {
    return item.kind === "block" || item.kind === "super" || item.kind === "masked";
}

export function hasInside(item: Item): item is Shape {
    return item.kind === "super" || item.kind === "masked";
}

export function selectedItems(): Item[] {
    return view.value.items.filter((item) => selection.value.has(item.number));
}

export function selectedShapes(): Shape[] {
    return selectedItems().filter(isShape);
}

export function numbersOf(items: Item[]): number[] {
    return items.map((item) => item.number);
}

export function onlySelected(): Item | undefined {
    return selection.value.size === 1 ? selectedItems()[0] : undefined;
}

/** The object of the level in view that is, or holds, the block at `path`. */
export function numberHere(path: Path): number | undefined {
    const level = view.value.path;
    return level.every((number, depth) => path[depth] === number) ? path[level.length] : undefined;
}
