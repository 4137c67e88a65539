// What the views of scopes share.

import uPlot from "uplot";
import type { Columns, RowWindow, Scope } from "../protocol";

export interface ScopeView {
    node: HTMLElement;
    /** Buttons of its own, for the title bar. */
    tools?: HTMLElement[];
    rows(): RowWindow;
    draw(columns: Columns, scope: Scope): void;
    dispose?(): void;
}

/** `refresh` fetches the rows again, after the view has changed which it wants. */
export type ViewMaker = (scope: Scope, refresh: () => unknown, finalTime: number) => ScopeView;

const COLOURS = ["#2563eb", "#ea580c", "#16a34a", "#dc2626", "#7c3aed", "#0891b2", "#ca8a04", "#db2777"];

export function curveColour(index: number): string {
    return COLOURS[index % COLOURS.length] ?? "black";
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
export function padded(low: number | null, high: number | null): uPlot.Range.MinMax {
    if (low === null || high === null || !(high >= low)) {
        return [-1, 1];
    }
    const size = Math.max(Math.abs(low), Math.abs(high));
    const margin =
        high - low > 1e-9 * size && size > 1e-14 ? (high - low) * 0.07 : size > 1e-14 ? size * 0.1 : 1;
    return [low - margin, high + margin];
}

export function extent(columns: Columns): [number, number] {
    let [low, high] = [Infinity, -Infinity];
    for (const value of columns.flat()) {
        low = Math.min(low, value ?? low);
        high = Math.max(high, value ?? high);
    }
    return [low, high];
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
