// One input against another: curves, animated points, and balls. uPlot gives the axes and the zoom.

import type uPlot from "uplot";
import { element, shortNumber } from "../dom";
import type { Columns, Scope } from "../protocol";
import { axes, bySignal, curveColour, extent, fittedChart, padded, type ViewMaker } from "./chart";

type Range = uPlot.Range.MinMax;

function paint(chart: uPlot, scope: Scope, xs: Columns, ys: Columns): void {
    const context = chart.ctx;
    const { left, top, width, height } = chart.bbox;
    const across = (x: number) => chart.valToPos(x, "x", true);
    const down = (y: number) => chart.valToPos(y, "y", true);
    context.save();
    context.beginPath();
    context.rect(left, top, width, height);
    context.clip();
    context.lineWidth = 1.5 * devicePixelRatio;
    xs.forEach((curve, index) => {
        const points = curve.flatMap((x, row) => {
            const y = ys[index]?.[row] ?? null;
            return x === null || y === null ? [] : [[across(x), down(y)] as const];
        });
        context.strokeStyle = context.fillStyle = curveColour(index);
        context.beginPath();
        points.forEach((point) => context.lineTo(...point));
        context.stroke();

        const head = points.at(-1);
        const radius = scope.radii[index];
        const radii = radius ? [across(radius) - across(0), down(0) - down(radius)] : [4 * devicePixelRatio];
        if (head) {
            context.beginPath();
            context.ellipse(...head, Math.abs(radii[0] ?? 0), Math.abs(radii.at(-1) ?? 0), 0, 0, 2 * Math.PI);
            context.fill();
        }
    });
    context.restore();
}

export const planeView: ViewMaker = (scope) => {
    const holder = element("div.chart");
    const readout = element("div.readout");
    const node = element(
        "div.charts",
        { title: "Drag to zoom, and double-click to go back" },
        holder,
        readout,
    );
    const isAnimated = scope.kind === "balls" || scope.setting > 0;
    const [left, right, low, high] = scope.bounds;
    let [xs, ys]: [Columns, Columns] = [[], []];
    let zoomed: [Range, Range] | undefined;

    // An animation's frame must hold still, so it only grows from the one that the block gives.
    let seen: [number[], number[]] =
        isAnimated && right > left
            ? [
                  [left, right],
                  [low, high],
              ]
            : [[], []];
    const rangeOf = (axis: 0 | 1): Range => {
        const [least, most] = extent([seen[axis]]);
        return zoomed?.[axis] ?? (isAnimated && most > least ? [least, most] : padded(least, most));
    };
    const redraw = () =>
        chart.setData([
            [0, 1],
            [0, 1],
        ]);
    const zoomToSelection = () => {
        const { left, top, width, height } = chart.select;
        if (width > 3 && height > 3) {
            zoomed = [
                [chart.posToVal(left, "x"), chart.posToVal(left + width, "x")],
                [chart.posToVal(top + height, "y"), chart.posToVal(top, "y")],
            ];
            redraw();
        }
        chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    };
    const showCursor = () => {
        const { left = -1, top = -1 } = chart.cursor;
        const place = () =>
            `x ${shortNumber(chart.posToVal(left, "x"), 4)}   y ${shortNumber(chart.posToVal(top, "y"), 4)}`;
        readout.textContent = left < 0 ? "" : place();
    };
    const [chart, dispose] = fittedChart(holder, {
        series: [{}, { paths: () => null, points: { show: false } }],
        scales: { x: { time: false, range: () => rangeOf(0) }, y: { range: () => rangeOf(1) } },
        axes: axes(),
        legend: { show: false },
        cursor: { points: { show: false }, drag: { x: true, y: true, setScale: false } },
        hooks: {
            draw: [(drawn) => paint(drawn, scope, xs, ys)],
            setSelect: [zoomToSelection],
            setCursor: [showCursor],
        },
    });
    node.ondblclick = () => {
        zoomed = undefined;
        redraw();
    };
    return {
        node,
        rows: () => ({ last: isAnimated ? Math.max(scope.setting, 1) : 1e15 }),
        draw(columns) {
            [xs = [], ys = []] = bySignal(scope, columns);
            seen = [
                extent([seen[0], ...xs]).filter(Number.isFinite),
                extent([seen[1], ...ys]).filter(Number.isFinite),
            ];
            redraw();
        },
        dispose,
    };
};
