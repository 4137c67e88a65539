// Signals and events against time: one chart for each input. Zooming fetches the rows of the new range.

import { MoveHorizontal } from "lucide";
import uPlot from "uplot";
import { element, iconButton, shortNumber } from "../dom";
import type { Columns } from "../protocol";
import { axes, bySignal, curveColour, fittedChart, padded, type ViewMaker } from "./chart";

const MOST_CURVES = 64;

/** A run that is this much longer than the time that the scope shows is followed, not shown whole. */
const LONG_RUN = 20;

const eventBars = uPlot.paths.bars?.({ size: [1, 2, 2] });

function curve(label: string, index: number, isEvent: boolean): uPlot.Series {
    const colour = curveColour(index);
    const value: uPlot.Series.Value = (chart, value, series, row) =>
        shortNumber(row === null ? chart.data[series]?.at(-1) : value);
    const look = isEvent ? { paths: eventBars, fill: colour, width: 0 } : { width: 1.5 };
    return { label, stroke: colour, value, points: { show: false }, pxAlign: 0, ...look };
}

/** Each event input gets bars of its own height, so that all show when they fire together. */
function eventHeights(columns: Columns): Columns {
    return columns
        .slice(1)
        .map((fired, input) => fired.map((flag) => (flag ? columns.length - 1 - input : null)));
}

export const timeView: ViewMaker = (scope, refresh, finalTime) => {
    const isEvent = scope.kind === "event";
    const node = element("div.charts", { title: "Drag to zoom, and double-click to go back" });
    let zoomed: [number, number] | undefined;
    let follows = scope.setting > 0 && finalTime > LONG_RUN * scope.setting;
    let range: [number, number] = [0, 1];

    const zoomTo = (wanted: typeof zoomed) => {
        zoomed = wanted;
        refresh();
    };
    const zoomToSelection = (chart: uPlot) => {
        const { left, width } = chart.select;
        if (width > 3) {
            zoomTo([chart.posToVal(left, "x"), chart.posToVal(left + width, "x")]);
        }
        chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    };
    node.ondblclick = () => zoomTo(undefined);

    let curves = 0;
    const widths = isEvent ? [scope.width] : scope.signals.map((signal) => signal.width);
    const charts = widths.map((width, input) => {
        const series = Array.from(
            { length: Math.max(0, Math.min(width, MOST_CURVES - curves)) },
            (_, index) => {
                const name = `u${widths.length > 1 ? input + 1 : ""}${width > 1 ? `(${index + 1})` : ""}`;
                return curve(isEvent ? `event ${index + 1}` : name, curves++, isEvent);
            },
        );
        return fittedChart(node.appendChild(element("div.chart")), {
            series: [{ ...curve("t", 0, false), stroke: undefined }, ...series],
            scales: {
                x: { time: false, range: () => range },
                y: { range: (_, low, high) => (isEvent ? [0, width + 0.2] : padded(low, high)) },
            },
            axes: axes().map((axis, index) => ({ ...axis, show: !isEvent || index === 0 })),
            padding: [8, 14, 0, isEvent ? 14 : 0],
            legend: { show: series.length <= 8 },
            cursor: { y: false, drag: { setScale: false }, sync: { key: String(scope.path) } },
            hooks: { setSelect: [zoomToSelection] },
        });
    });

    const followButton = iconButton(MoveHorizontal, "Show the whole run, or only its end", () => {
        follows = !follows;
        followButton.ariaPressed = String(!follows);
        zoomTo(undefined);
    });
    followButton.ariaPressed = String(!follows);

    return {
        node,
        tools: scope.setting > 0 && finalTime > scope.setting ? [followButton] : [],
        rows() {
            const buckets = Math.max(Math.round(node.clientWidth), 300);
            return zoomed
                ? { buckets, from: zoomed[0], to: zoomed[1] }
                : { buckets, span: follows ? scope.setting : 0 };
        },
        draw(columns) {
            const times = (columns[0] ?? []) as number[];
            const newest = times.at(-1) ?? 0;
            const end = follows
                ? Math.max(newest, scope.setting)
                : Math.max(newest, Math.min(finalTime, scope.setting));
            range = zoomed ?? [follows ? end - scope.setting : 0, end || 1];
            const groups = isEvent ? [eventHeights(columns)] : bySignal(scope, columns);
            charts.forEach(([chart], index) => {
                chart.setData([times, ...(groups[index] ?? [])]);
                chart.setLegend({ idx: chart.cursor.idx ?? undefined });
            });
        },
        dispose: () => charts.forEach(([, dispose]) => dispose()),
    };
};
