// What the views of scopes share.

import uPlot from "uplot";
import type { Columns, Curve, Pair, RowWindow, Scope } from "../protocol";

export interface ScopeView {
    node: HTMLElement;
    /** Buttons of its own, for the title bar. */
    tools?: HTMLElement[];
    rows(): RowWindow;
    /** `ranges` has one for each signal. With none, the view fits the data. */
    draw(columns: Columns, ranges?: Pair[]): void;
    dispose?(): void;
}

/** `refresh` fetches the rows again, after the view has changed which it wants. */
export type ViewMaker = (scope: Scope, refresh: () => unknown, finalTime: number) => ScopeView;

export const ZOOM_HINT = "Drag to zoom, and double-click to go back";

/** More than any scope has. */
export const ALL_ROWS = 1e15;

const SPARE_COLOURS = [
    "#2563eb",
    "#ea580c",
    "#16a34a",
    "#dc2626",
    "#7c3aed",
    "#0891b2",
    "#ca8a04",
    "#db2777",
];

/** A curve for which the block has no style gets a colour of ours. */
export function curveOf(scope: Scope, index: number): Curve {
    const spare = SPARE_COLOURS[index % SPARE_COLOURS.length] ?? "black";
    return scope.curves[index] ?? { colour: spare, isDotted: false };
}

function tickLabels(_: uPlot, ticks: number[]): string[] {
    return ticks.map((tick) => {
        const size = Math.abs(tick);
        const rounded = Number(tick.toPrecision(10));
        return size >= 1e6 || (size < 1e-3 && size > 0)
            ? rounded.toExponential().replace("e+", "e")
            : String(rounded);
    });
}

export function axes(): uPlot.Axis[] {
    const common: uPlot.Axis = {
        stroke: "#64748b",
        font: "11px system-ui, sans-serif",
        grid: { stroke: "#e8ecf1", width: 1 },
        ticks: { show: false },
        values: tickLabels,
    };
    return [
        { ...common, size: 22, space: 60 },
        { ...common, size: 52, space: 26 },
    ];
}

/** A margin around the values, and some height for a constant. */
export function padded(low: number | null, high: number | null): Pair {
    if (low === null || high === null || !(high >= low)) {
        return [-1, 1];
    }
    const size = Math.max(Math.abs(low), Math.abs(high));
    if (size <= 1e-14) {
        return [-1, 1];
    }
    const isConstant = high - low <= 1e-9 * size;
    const margin = isConstant ? size * 0.1 : (high - low) * 0.07;
    return [low - margin, high + margin];
}

/** The lowest and highest of the values, and of a range that was seen before. */
export function extent(columns: Columns, [low, high]: Pair = [Infinity, -Infinity]): Pair {
    for (const column of columns) {
        for (const value of column) {
            low = Math.min(low, value ?? low);
            high = Math.max(high, value ?? high);
        }
    }
    return [low, high];
}

/** The x and y ranges that the user has dragged over, unless that was a mere click. The mark is wiped. */
export function takeSelection(chart: uPlot): [Pair, Pair] | undefined {
    const { left, top, width, height } = chart.select;
    chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    const across: Pair = [chart.posToVal(left, "x"), chart.posToVal(left + width, "x")];
    const up: Pair = [chart.posToVal(top + height, "y"), chart.posToVal(top, "y")];
    return width > 3 && height > 3 ? [across, up] : undefined;
}

/** A chart that keeps filling `holder`, above its legend. Gives it with the way to dispose of it. */
export function fittedChart(
    holder: HTMLElement,
    options: Omit<uPlot.Options, "width" | "height">,
): [uPlot, () => void] {
    const chart = new uPlot({ width: 300, height: 150, padding: [8, 14, 0, 0], ...options }, [[]], holder);
    const legend = chart.root.querySelector(".u-legend");
    const observer = new ResizeObserver(() => {
        chart.setSize({
            width: Math.max(holder.clientWidth, 100),
            height: Math.max(holder.clientHeight - (legend?.clientHeight ?? 0), 60),
        });
    });
    [holder, legend].forEach((node) => node && observer.observe(node));
    const dispose = () => {
        observer.disconnect();
        chart.destroy();
    };
    return [chart, dispose];
}

/** The columns of each input, without the times. */
export function bySignal(scope: Scope, columns: Columns): Columns[] {
    let start = 1;
    return scope.signals.map(({ width }) => columns.slice(start, (start += width)));
}

/** By rows. Empty until the scope has had an event. */
export function lastMatrix(scope: Scope, columns: Columns): Columns {
    const rows = columns[0]?.length ? (scope.signals[0]?.rows ?? 0) : 0;
    const cell = (row: number, column: number) => columns[1 + column * rows + row]?.at(-1) ?? null;
    return Array.from({ length: rows }, (_, row) =>
        Array.from({ length: scope.width / rows }, (_, column) => cell(row, column)),
    );
}
