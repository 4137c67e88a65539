// Signals and events against time: one chart for each input. Zooming fetches the rows of the new range.

import { MoveHorizontal } from "lucide";
import uPlot from "uplot";
import { element, iconButton, shortNumber } from "../dom";
import type { Columns, Curve, Pair, RowWindow, Scope } from "../protocol";
import {
    axes,
    bySignal,
    curveOf,
    fittedChart,
    padded,
    type ScopeView,
    takeSelection,
    type ViewMaker,
    ZOOM_HINT,
} from "./chart";

/** As in traces.h. */
const MOST_CURVES = 64;
const MOST_IN_LEGEND = 8;

/** So few points are marked: a line would not show where they are, and a lone one not at all. */
const MOST_MARKED = 20;

/** A run that is this much longer than the time that the scope shows is followed, not shown whole. */
const LONG_RUN = 20;

const eventBars = uPlot.paths.bars?.({ size: [1, 2, 2] });

/** The legend shows the values under the cursor, or else the last ones. */
const legendValue: uPlot.Series.Value = (chart, value, series, row) =>
    shortNumber(row === null ? chart.data[series]?.at(-1) : value);

function curveSeries(label: string, { colour, isDotted }: Curve): uPlot.Series {
    const show = (chart: uPlot) => isDotted || chart.data[0].length <= MOST_MARKED;
    const points = { show, size: 4, fill: colour };
    const series = { label, stroke: colour, value: legendValue, points, width: 1.5, pxAlign: 0 };
    return isDotted ? { ...series, paths: () => null } : series;
}

function eventSeries(scope: Scope): uPlot.Series[] {
    return Array.from({ length: scope.width }, (_, index) => {
        const { colour } = curveOf(scope, index);
        const series = curveSeries(`event ${index + 1}`, { colour, isDotted: false });
        return { ...series, paths: eventBars, points: { show: false }, fill: colour, width: 0 };
    });
}

/** For each input, the series of its elements. */
function signalSeries(scope: Scope): uPlot.Series[][] {
    let count = 0;
    return scope.signals.map(({ width }, input) => {
        const name = scope.variable ?? (scope.signals.length > 1 ? `u${input + 1}` : "u");
        return Array.from({ length: Math.min(width, MOST_CURVES - count) }, (_, index) =>
            curveSeries(width > 1 ? `${name}(${index + 1})` : name, curveOf(scope, count++)),
        );
    });
}

/** Each event input gets bars of its own height, so that all show when they fire together. */
function eventHeights([, ...inputs]: Columns): Columns {
    return inputs.map((fired, input) => fired.map((flag) => (flag ? inputs.length - input : null)));
}

class TimeView implements ScopeView {
    readonly node = element("div.charts", { title: ZOOM_HINT, ondblclick: () => this.zoomTo(undefined) });
    readonly tools: HTMLElement[] = [];
    private readonly charts: ReturnType<typeof fittedChart>[];
    private follows: boolean;
    private zoomed: Pair | undefined;
    private timeRange: Pair = [0, 1];
    private valueRanges: Pair[] = [];

    constructor(
        private readonly scope: Scope,
        private readonly refresh: () => unknown,
        private readonly finalTime: number,
    ) {
        this.follows = scope.span > 0 && finalTime > LONG_RUN * scope.span;
        const groups = this.isEvent ? [eventSeries(scope)] : signalSeries(scope);
        this.charts = groups.map((series, input) => this.addChart(series, input));
        if (scope.span > 0 && finalTime > scope.span) {
            this.tools.push(this.followButton());
        }
    }

    rows(): RowWindow {
        const buckets = Math.max(Math.round(this.node.clientWidth), 300);
        if (this.zoomed) {
            return { buckets, from: this.zoomed[0], to: this.zoomed[1] };
        }
        return { buckets, span: this.follows ? this.scope.span : 0 };
    }

    draw(columns: Columns, ranges: Pair[] = []): void {
        const times = (columns[0] ?? []) as number[];
        this.timeRange = this.zoomed ?? this.rangeUpTo(times.at(-1) ?? 0);
        this.valueRanges = this.isEvent ? [[0, this.scope.width + 0.2]] : ranges;
        const groups = this.isEvent ? [eventHeights(columns)] : bySignal(this.scope, columns);
        this.charts.forEach(([chart], index) => {
            chart.setData([times, ...(groups[index] ?? [])]);
            chart.setLegend({ idx: chart.cursor.idx ?? undefined });
        });
    }

    dispose(): void {
        this.charts.forEach(([, dispose]) => dispose());
    }

    private get isEvent(): boolean {
        return this.scope.kind === "event";
    }

    private rangeUpTo(newest: number): Pair {
        const span = this.scope.span;
        if (this.follows) {
            return [Math.max(newest - span, 0), Math.max(newest, span)];
        }
        return [0, Math.max(newest, Math.min(this.finalTime, span)) || 1];
    }

    private zoomTo(range: Pair | undefined): void {
        this.zoomed = range;
        this.refresh();
    }

    private addChart(series: uPlot.Series[], input: number): ReturnType<typeof fittedChart> {
        return fittedChart(this.node.appendChild(element("div.chart")), {
            series: [{ label: "t", value: legendValue }, ...series],
            scales: {
                x: { time: false, range: () => this.timeRange },
                y: { range: (_, low, high) => this.valueRanges[input] ?? padded(low, high) },
            },
            axes: axes().map((axis, index) => ({ ...axis, show: !this.isEvent || index === 0 })),
            padding: [8, 14, 0, this.isEvent ? 14 : 0],
            legend: { show: series.length <= MOST_IN_LEGEND },
            cursor: { y: false, drag: { setScale: false }, sync: { key: String(this.scope.path) } },
            hooks: { setSelect: [(chart) => this.zoomTo(takeSelection(chart)?.[0] ?? this.zoomed)] },
        });
    }

    private followButton(): HTMLElement {
        const button = iconButton(MoveHorizontal, "Show the whole run, or only its end", () => {
            this.follows = !this.follows;
            button.ariaPressed = String(!this.follows);
            this.zoomTo(undefined);
        });
        button.ariaPressed = String(!this.follows);
        return button;
    }
}

export const timeView: ViewMaker = (scope, refresh, finalTime) => new TimeView(scope, refresh, finalTime);
