// What the interpreter sends. The C files beside this folder build these shapes.

export type Pair = [number, number];
export type Box = [x: number, y: number, width: number, height: number];

/** The numbers of the super blocks on the way to a level, or to a block. */
export type Path = number[];

export type Mark =
    | { path: string; stroke: string; fill: string; width: number }
    | { text: string; at: Pair; fill: string; size: number; anchor: string; isBold: boolean };

export const EVENT = -1;
export const IMPLICIT = 2;

export interface Port {
    number: number;
    isInput: boolean;
    signal: number;
    at: Pair;
    outward: Pair;
    isLinked: boolean;
}

export interface Shape {
    kind: "block" | "super" | "masked" | "split" | "text";
    number: number;
    name: string;
    box: Box;
    marks: Mark[];
    ports: Port[];
}

export interface Link {
    kind: "link";
    number: number;
    signal: number;
    from: number;
    to: number;
    route: Pair[];
    marks: Mark[];
}

export type Item = Shape | Link;

export interface View {
    revision: number;
    file: string;
    path: Path;
    titles: string[];
    isModified: boolean;
    canUndo: boolean;
    canRedo: boolean;
    finalTime: number | null;
    items: Item[];
}

export interface PaletteEntry {
    palette: string;
    title: string;
    help: string;
    shape: Shape;
    /** Among the common blocks, from 1; else 0. */
    rank: number;
    /** In a palette of the user's. */
    place?: number;
}

export interface Field {
    label: string;
    text: string;
    value: string;
    /** Those of a real value that is not too large. */
    numbers?: (number | null)[];
    error?: string;
}

export interface Form {
    title?: string;
    fields: Field[];
    code: { label: string; text: string }[];
    warning?: string;
    error?: string;
}

export interface Fault {
    message: string;
    isError: boolean;
    paths: Path[];
}

export interface Curve {
    colour: string;
    /** Its points are marked, and not joined. */
    isDotted: boolean;
    /** Of a ball. */
    radius?: number;
}

export interface Scope {
    name: string;
    kind: "time" | "event" | "plane" | "space" | "matrix" | "surface" | "display";
    path: Path;
    signals: { rows: number; width: number }[];
    /** Of all the signals together. */
    width: number;
    /** The lowest and highest value to show, for each signal. */
    ranges: Pair[];
    /** The ranges were not set, or the block is one that follows its signals. */
    fits: boolean;
    curves: Curve[];
    /** The time shown, or 0 for all. */
    span: number;
    /** How many of the last points an animation or a variable keeps, or 0 for all. */
    keptPoints: number;
    decimals: number;
    /** That a TOWS_c block sets. */
    variable?: string;
}

export interface Slider {
    block: number;
    name: string;
    lowest: number;
    highest: number;
    divisor: number;
    position: number;
}

export interface RunStatus {
    number: number;
    state: "idle" | "running" | "paused" | "finished";
    time: number;
    finalTime: number | null;
    compilations: number;
    scopes: Scope[];
    sliders: Slider[];
    faults: Fault[];
}

/** The rows of a scope that the page wants. */
export type RowWindow = { last: number } | { buckets: number; from?: number; to?: number; span?: number };

/** The times, then each value. Null stands for a number that is not finite. */
export type Columns = (number | null)[][];

export interface ScopeData {
    columns: Columns;
    /** Of all the rows so far, and of those among them that were forgotten. */
    count: number;
    dropped: number;
}

export interface Answer<Result> {
    result: Result;
    error?: string;
    view?: View;
    output?: string;
}
