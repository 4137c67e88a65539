// One input against another: curves, animated points, and balls. uPlot gives the axes and the zoom.

import type uPlot from "uplot";
import { element, shortNumber } from "../dom";
import type { Columns, Curve, Pair, Scope } from "../protocol";
import {
    ALL_ROWS,
    axes,
    bySignal,
    curveOf,
    extent,
    fittedChart,
    padded,
    takeSelection,
    type ViewMaker,
    ZOOM_HINT,
} from "./chart";

/** uPlot draws its axes only when it has some data. */
const PLACEHOLDER: uPlot.AlignedData = [
    [0, 1],
    [0, 1],
];

function pixelOf(chart: uPlot, x: number, y: number): Pair {
    return [chart.valToPos(x, "x", true), chart.valToPos(y, "y", true)];
}

function paintSpot(context: CanvasRenderingContext2D, at: Pair, radii: Pair): void {
    context.beginPath();
    context.ellipse(...at, ...radii, 0, 0, 2 * Math.PI);
    context.fill();
}

/** Those of a ball, in pixels, or else those of the spot at the head of a curve. */
function headRadii(chart: uPlot, radius: number | undefined): Pair {
    if (radius === undefined) {
        return [4 * devicePixelRatio, 4 * devicePixelRatio];
    }
    const [origin, corner] = [pixelOf(chart, 0, 0), pixelOf(chart, radius, radius)];
    return [Math.abs(corner[0] - origin[0]), Math.abs(corner[1] - origin[1])];
}

function paintCurve(chart: uPlot, points: Pair[], { colour, isDotted, radius }: Curve): void {
    const context = chart.ctx;
    const width = 1.5 * devicePixelRatio;
    context.strokeStyle = context.fillStyle = colour;
    context.lineWidth = width;
    if (isDotted) {
        points.forEach((point) => paintSpot(context, point, [width, width]));
    } else {
        context.beginPath();
        points.forEach((point) => context.lineTo(...point));
        context.stroke();
    }
    const head = points.at(-1);
    if (head) {
        paintSpot(context, head, headRadii(chart, radius));
    }
}

function paint(chart: uPlot, scope: Scope, [xs = [], ys = []]: Columns[]): void {
    const { left, top, width, height } = chart.bbox;
    chart.ctx.save();
    chart.ctx.beginPath();
    chart.ctx.rect(left, top, width, height);
    chart.ctx.clip();
    xs.forEach((column, index) => {
        const points = column.flatMap((x, row) => {
            const y = ys[index]?.[row] ?? null;
            return x === null || y === null ? [] : [pixelOf(chart, x, y)];
        });
        paintCurve(chart, points, curveOf(scope, index));
    });
    chart.ctx.restore();
}

function cursorText(chart: uPlot): string {
    const { left = -1, top = -1 } = chart.cursor;
    if (left < 0) {
        return "";
    }
    return `x ${shortNumber(chart.posToVal(left, "x"), 4)}   y ${shortNumber(chart.posToVal(top, "y"), 4)}`;
}

export const planeView: ViewMaker = (scope) => {
    const holder = element("div.chart");
    const readout = element("div.readout");
    const node = element("div.charts", { title: ZOOM_HINT }, holder, readout);
    let signals: Columns[] = [];
    let given: Pair[] | undefined;
    let zoomed: Pair[] | undefined;

    // An animation's frame must hold still, so a fitted one only grows.
    let seen: Pair[] = [];
    const rangeOf = (axis: 0 | 1) => (zoomed ?? given)?.[axis] ?? padded(...(seen[axis] ?? extent([])));
    const zoomTo = (ranges: Pair[] | undefined) => {
        zoomed = ranges;
        chart.setData(PLACEHOLDER);
    };
    const [chart, dispose] = fittedChart(holder, {
        series: [{}, { paths: () => null, points: { show: false } }],
        scales: { x: { time: false, range: () => rangeOf(0) }, y: { range: () => rangeOf(1) } },
        axes: axes(),
        legend: { show: false },
        cursor: { points: { show: false }, drag: { x: true, y: true, setScale: false } },
        hooks: {
            draw: [(drawn) => paint(drawn, scope, signals)],
            setSelect: [(dragged) => zoomTo(takeSelection(dragged) ?? zoomed)],
            setCursor: [(pointed) => (readout.textContent = cursorText(pointed))],
        },
    });
    node.ondblclick = () => zoomTo(undefined);
    return {
        node,
        rows: () => ({ last: scope.keptPoints || ALL_ROWS }),
        draw(columns, ranges) {
            signals = bySignal(scope, columns);
            given = ranges;
            seen = signals.map((signal, axis) => extent(signal, seen[axis]));
            chart.setData(PLACEHOLDER);
        },
        dispose,
    };
};
