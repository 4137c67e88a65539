// The curve editor: the points of a table, drawn under the two fields that hold them. Dragging rewrites the fields.

import type uPlot from "uplot";
import { clamp, drag, element, fill } from "../dom";
import type { Field, Pair } from "../protocol";
import { axes, extent, fittedChart, padded } from "../scopes/chart";
import { hint } from "./modal";

/** The labels of two fields in a row that hold a table's x and y. */
const TABLE_LABELS = [
    ["X coordinates", "Y coordinates"],
    ["Dates", "Values"],
];

/** Where the field of x is, or -1 when the dialog has no table. */
export function tablePlace(fields: Field[]): number {
    return fields.findIndex(({ label }, index) =>
        TABLE_LABELS.some(([x, y]) => label === x && fields[index + 1]?.label === y),
    );
}

function pointsOf(xField: Field | undefined, yField: Field | undefined): Pair[] {
    const [xs = [], ys = []] = [xField?.numbers, yField?.numbers];
    const points = xs.map((x, index): Pair => [x ?? NaN, ys[index] ?? NaN]);
    const isSound = xs.length === ys.length && points.flat().every(Number.isFinite);
    return isSound ? points.sort((a, b) => a[0] - b[0]) : [];
}

/** To the round step that is about a hundredth of the range. */
function rounded(value: number, [low, high]: Pair): number {
    const step = 10 ** Math.floor(Math.log10((high - low) / 30));
    return Number((Math.round(value / step) * step).toPrecision(12));
}

export class CurveEditor {
    private readonly holder = element("div.chart");
    private readonly handles = element("div");
    readonly node = element(
        "div.curve",
        {},
        this.holder,
        hint("Drag a point. Double-click to add one, or on one to remove it."),
    );
    readonly dispose: () => void;

    private readonly chart: uPlot;
    private points: Pair[] = [];
    private ranges: [Pair, Pair] = [padded(null, null), padded(null, null)];
    private isDragging = false;

    /** `write` gets the new texts of the two fields. */
    constructor(private readonly write: (texts: string[]) => void) {
        [this.chart, this.dispose] = fittedChart(this.holder, {
            series: [{}, { stroke: "#2563eb", width: 1.5, points: { show: false } }],
            scales: { x: { time: false, range: () => this.ranges[0] }, y: { range: () => this.ranges[1] } },
            axes: axes(),
            legend: { show: false },
            cursor: { show: false },
            hooks: { draw: [() => this.placeHandles()] },
        });
        this.chart.over.append(this.handles);
        this.chart.over.ondblclick = (event) => this.add(this.pointAt(event));
    }

    show(xField: Field | undefined, yField: Field | undefined): void {
        if (this.isDragging) {
            return;
        }
        this.points = pointsOf(xField, yField);
        this.ranges = [padded(...extent([this.column(0)])), padded(...extent([this.column(1)]))];
        this.redraw();
    }

    private column(axis: 0 | 1): number[] {
        return this.points.map((point) => point[axis]);
    }

    private redraw(): void {
        if (this.handles.childElementCount !== this.points.length) {
            fill(this.handles, ...this.points.map((_, index) => this.handle(index)));
        }
        this.chart.setData([this.column(0), this.column(1)]);
    }

    private placeHandles(): void {
        this.points.forEach(([x, y], index) => {
            const handle = this.handles.children[index] as HTMLElement;
            handle.style.left = `${this.chart.valToPos(x, "x")}px`;
            handle.style.top = `${this.chart.valToPos(y, "y")}px`;
        });
    }

    private handle(index: number): HTMLElement {
        const onpointerdown = (event: PointerEvent) => {
            event.preventDefault();
            this.dragPoint(index);
        };
        const ondblclick = (event: MouseEvent) => {
            event.stopPropagation();
            if (this.points.length > 1) {
                this.change(this.points.toSpliced(index, 1));
            }
        };
        return element("div.handle", { onpointerdown, ondblclick });
    }

    private pointAt({ clientX, clientY }: MouseEvent): Pair {
        const { left, top, width } = this.chart.over.getBoundingClientRect();
        const x = this.chart.posToVal(clamp(clientX - left, 0, width), "x");
        const y = this.chart.posToVal(clientY - top, "y");
        return [rounded(x, this.ranges[0]), rounded(y, this.ranges[1])];
    }

    /** The axes hold still meanwhile, and the point stays between its neighbours. */
    private dragPoint(index: number): void {
        const before = this.points;
        const move = (event: PointerEvent) => {
            const [x, y] = this.pointAt(event);
            const isBetween =
                x > (before[index - 1]?.[0] ?? -Infinity) && x < (before[index + 1]?.[0] ?? Infinity);
            this.points = before.with(index, [isBetween ? x : (this.points[index]?.[0] ?? x), y]);
            this.redraw();
        };
        const end = () => {
            this.isDragging = false;
            if (this.points !== before) {
                this.change(this.points);
            }
        };
        this.isDragging = true;
        drag(move, end);
    }

    /** While the fields hold no sound table, a new point would wipe out what the user is typing. */
    private add(point: Pair): void {
        if (this.points.length > 0 && !this.column(0).includes(point[0])) {
            this.change([...this.points, point].sort((a, b) => a[0] - b[0]));
        }
    }

    private change(points: Pair[]): void {
        this.points = points;
        this.redraw();
        this.write([`[${this.column(0).join("; ")}]`, `[${this.column(1).join("; ")}]`]);
    }
}
