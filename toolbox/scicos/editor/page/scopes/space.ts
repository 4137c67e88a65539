// Curves and surfaces in three dimensions. Dragging turns them, and the wheel zooms.

import { drag, element, shortNumber } from "../dom";
import type { Columns, Pair, Scope } from "../protocol";
import { ALL_ROWS, bySignal, curveOf, extent, lastMatrix, type ViewMaker } from "./chart";
import { heatColour } from "./matrix";

type Triple = [number, number, number];

interface Stroke {
    points: Triple[];
    colour: string;
    /** Its last point is marked. */
    hasHead?: boolean;
}

function curvesOf(scope: Scope, columns: Columns): Stroke[] {
    const [xs = [], ys = [], zs = []] = bySignal(scope, columns);
    return xs.map((curve, index) => ({
        points: curve.map((x, row): Triple => [x ?? NaN, ys[index]?.[row] ?? NaN, zs[index]?.[row] ?? NaN]),
        colour: curveOf(scope, index).colour,
        hasHead: true,
    }));
}

function meshOf(scope: Scope, columns: Columns, given: Pair | undefined): Stroke[] {
    const matrix = lastMatrix(scope, columns);
    const levels = given ?? extent(matrix);
    const corner = (row: number, column: number): Triple[] => {
        const height = matrix[row]?.[column];
        return height === undefined || height === null ? [] : [[row + 1, column + 1, height]];
    };
    return matrix.flatMap((cells, row) =>
        cells.map((height, column) => ({
            points: [...corner(row + 1, column), ...corner(row, column), ...corner(row, column + 1)],
            colour: heatColour(height, levels),
        })),
    );
}

const AXES = [0, 1, 2] as const;

/** The far edges of the unit cube's floor. */
const FLOOR: Triple[] = [
    [1, 0, 0],
    [1, 1, 0],
    [0, 1, 0],
];

/** A canvas that shows the unit cube from any side. */
class Space {
    readonly canvas = element("canvas.picture", { title: "Drag to turn" });
    strokes: Stroke[] = [];
    /** What the cube's edges stand for. */
    ranges: Pair[] = [];

    private readonly context = this.canvas.getContext("2d") as CanvasRenderingContext2D;
    private turn = -0.6;
    private tilt = 0.45;
    private zoom = 1;

    constructor() {
        this.canvas.onpointerdown = () =>
            drag((event) => {
                this.turn += event.movementX / 100;
                this.tilt += event.movementY / 100;
                this.paint();
            });
        this.canvas.onwheel = (event) => {
            event.preventDefault();
            this.zoom *= event.deltaY < 0 ? 1.1 : 1 / 1.1;
            this.paint();
        };
    }

    paint(): void {
        this.canvas.width = this.canvas.clientWidth * devicePixelRatio;
        this.canvas.height = this.canvas.clientHeight * devicePixelRatio;
        this.trace(FLOOR, "#e2e8f0", 1);
        this.ranges.forEach((range, axis) => this.paintAxis(axis, range));
        for (const { points, colour, hasHead } of this.strokes) {
            const inCube = points.map((point) => this.inCube(point));
            this.trace(inCube, colour, 1.4);
            const head = inCube.at(-1);
            if (head && hasHead) {
                this.paintSpot(head, colour);
            }
        }
    }

    private paintSpot(point: number[], colour: string): void {
        this.context.fillStyle = colour;
        this.context.beginPath();
        this.context.arc(...this.project(point), 4 * devicePixelRatio, 0, 2 * Math.PI);
        this.context.fill();
    }

    private paintAxis(axis: number, [low, high]: Pair): void {
        const tip = (length: number) => AXES.map((other) => (other === axis ? length : 0));
        this.trace([tip(0), tip(1)], "#94a3b8", 1);
        if (high >= low) {
            this.context.font = `${11 * devicePixelRatio}px system-ui`;
            this.context.fillStyle = "#64748b";
            this.context.textAlign = "center";
            const label = `${"xyz"[axis]}: ${shortNumber(low, 3)} to ${shortNumber(high, 3)}`;
            this.context.fillText(label, ...this.project(tip(1.12)));
        }
    }

    private inCube(point: Triple): number[] {
        return this.ranges.map(([low, high], axis) => ((point[axis] ?? 0) - low) / (high - low || 1));
    }

    private project([x = 0, y = 0, z = 0]: number[]): Pair {
        const { width, height } = this.canvas;
        const size = 0.55 * this.zoom * Math.min(width, height);
        const across = (x - 0.5) * Math.cos(this.turn) - (y - 0.5) * Math.sin(this.turn);
        const away = (x - 0.5) * Math.sin(this.turn) + (y - 0.5) * Math.cos(this.turn);
        const up = (z - 0.5) * Math.cos(this.tilt) + away * Math.sin(this.tilt);
        return [width / 2 + size * across, height / 2 - size * up];
    }

    private trace(points: number[][], colour: string, width: number): void {
        this.context.strokeStyle = colour;
        this.context.lineWidth = width * devicePixelRatio;
        this.context.beginPath();
        points.forEach((point) => this.context.lineTo(...this.project(point)));
        this.context.stroke();
    }
}

export const spaceView: ViewMaker = (scope) => {
    const isSurface = scope.kind === "surface";
    const space = new Space();
    const observer = new ResizeObserver(() => space.paint());
    observer.observe(space.canvas);

    // An animation's frame must hold still, so a fitted one only grows.
    let seen: Pair[] = [];
    const curveRows = scope.keptPoints ? Math.max(scope.keptPoints, 2) : ALL_ROWS;
    return {
        node: element("div.charts", {}, element("div.chart", {}, space.canvas)),
        rows: () => ({ last: isSurface ? 1 : curveRows }),
        draw(columns, ranges = []) {
            space.strokes = isSurface ? meshOf(scope, columns, ranges[0]) : curvesOf(scope, columns);
            const points = space.strokes
                .flatMap((stroke) => stroke.points)
                .filter((point) => point.every(Number.isFinite));
            seen = AXES.map((axis) => extent([points.map((point) => point[axis])], seen[axis]));
            // A surface's one range is that of its heights.
            const given = isSurface ? [undefined, undefined, ranges[0]] : ranges;
            space.ranges = seen.map((range, axis) => given[axis] ?? range);
            space.paint();
        },
        dispose: () => observer.disconnect(),
    };
};
