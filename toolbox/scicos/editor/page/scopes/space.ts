// Curves and surfaces in three dimensions. Dragging turns them, and the wheel zooms.

import { drag, element, shortNumber } from "../dom";
import type { Columns, Pair, Scope } from "../protocol";
import { bySignal, curveColour, extent, type ViewMaker } from "./chart";
import { heatColour, lastMatrix } from "./matrix";

type Triple = [number, number, number];

interface Stroke {
    points: Triple[];
    colour: string;
}

function curvesOf(scope: Scope, columns: Columns): Stroke[] {
    const [xs = [], ys = [], zs = []] = bySignal(scope, columns);
    return xs.map((curve, index) => ({
        points: curve.map((x, row): Triple => [x ?? NaN, ys[index]?.[row] ?? NaN, zs[index]?.[row] ?? NaN]),
        colour: curveColour(index),
    }));
}

function meshOf(scope: Scope, columns: Columns): Stroke[] {
    const matrix = lastMatrix(scope, columns);
    const [low, high] = extent(matrix);
    const corner = (row: number, column: number): Triple[] => {
        const height = matrix[row]?.[column];
        return height === undefined || height === null ? [] : [[row + 1, column + 1, height]];
    };
    return matrix.flatMap((cells, row) =>
        cells.map((height, column) => ({
            points: [...corner(row + 1, column), ...corner(row, column), ...corner(row, column + 1)],
            colour: heatColour(height, low, high),
        })),
    );
}

export const spaceView: ViewMaker = (scope) => {
    const canvas = element("canvas.picture", { title: "Drag to turn" });
    const camera = { turn: -0.6, tilt: 0.45, zoom: 1 };
    const seen: Pair[] = [0, 1, 2].map(() => [Infinity, -Infinity]);
    let strokes: Stroke[] = [];

    /** From the unit cube. */
    const project = ([x = 0, y = 0, z = 0]: number[]): Pair => {
        const size = 0.55 * camera.zoom * Math.min(canvas.width, canvas.height);
        const across = (x - 0.5) * Math.cos(camera.turn) - (y - 0.5) * Math.sin(camera.turn);
        const away = (x - 0.5) * Math.sin(camera.turn) + (y - 0.5) * Math.cos(camera.turn);
        const up = (z - 0.5) * Math.cos(camera.tilt) + away * Math.sin(camera.tilt);
        return [canvas.width / 2 + size * across, canvas.height / 2 - size * up];
    };
    const inCube = (point: Triple) =>
        seen.map(([low, high], axis) => ((point[axis] ?? 0) - low) / (high - low || 1));

    const paint = () => {
        canvas.width = canvas.clientWidth * devicePixelRatio;
        canvas.height = canvas.clientHeight * devicePixelRatio;
        const context = canvas.getContext("2d");
        if (!context) {
            return;
        }
        const trace = (points: number[][], colour: string, width: number) => {
            Object.assign(context, { strokeStyle: colour, lineWidth: width * devicePixelRatio });
            context.beginPath();
            points.forEach((point) => context.lineTo(...project(point)));
            context.stroke();
        };
        Object.assign(context, {
            font: `${11 * devicePixelRatio}px system-ui`,
            fillStyle: "#64748b",
            textAlign: "center",
        });
        trace(
            [
                [1, 0, 0],
                [1, 1, 0],
                [0, 1, 0],
            ],
            "#e2e8f0",
            1,
        );
        seen.forEach(([low, high], axis) => {
            const tip = (length: number) => [0, 1, 2].map((other) => (other === axis ? length : 0));
            trace([tip(0), tip(1)], "#94a3b8", 1);
            if (high >= low) {
                context.fillText(
                    `${"xyz"[axis]}: ${shortNumber(low, 3)} to ${shortNumber(high, 3)}`,
                    ...project(tip(1.12)),
                );
            }
        });
        strokes.forEach(({ points, colour }) => trace(points.map(inCube), colour, 1.4));
    };
    canvas.onpointerdown = () =>
        drag((event) => {
            camera.turn += event.movementX / 100;
            camera.tilt += event.movementY / 100;
            paint();
        });
    canvas.onwheel = (event) => {
        event.preventDefault();
        camera.zoom *= event.deltaY < 0 ? 1.1 : 1 / 1.1;
        paint();
    };
    const observer = new ResizeObserver(paint);
    observer.observe(canvas);
    return {
        node: element("div.charts", {}, element("div.chart", {}, canvas)),
        rows: () => ({
            last: scope.kind === "surface" ? 1 : scope.setting > 0 ? Math.max(scope.setting, 2) : 1e15,
        }),
        draw(columns) {
            strokes = scope.kind === "surface" ? meshOf(scope, columns) : curvesOf(scope, columns);
            const points = strokes
                .flatMap((stroke) => stroke.points)
                .filter((point) => point.every(Number.isFinite));
            seen.forEach(
                (range, axis) =>
                    (seen[axis] = extent([
                        range.filter(Number.isFinite),
                        points.map((point) => point[axis] ?? 0),
                    ])),
            );
            paint();
        },
        dispose: () => observer.disconnect(),
    };
};
