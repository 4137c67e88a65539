// The last value of a matrix, as colours.

import { clamp, element, shortNumber } from "../dom";
import type { Columns, Pair } from "../protocol";
import { extent, lastMatrix, type ViewMaker } from "./chart";

/** From dark blue to yellow, getting lighter all the way. */
export function heatColour(value: number | null, [low, high]: Pair): string {
    if (value === null) {
        return "white";
    }
    const level = clamp((value - low) / (high - low || 1), 0, 1);
    return `oklch(${0.35 + 0.55 * level} 0.14 ${290 - 190 * level})`;
}

/** One pixel for each cell: the style sheet stretches them. */
function paint(canvas: HTMLCanvasElement, matrix: Columns, levels: Pair): void {
    canvas.height = matrix.length;
    canvas.width = matrix[0]?.length ?? 0;
    const context = canvas.getContext("2d");
    if (!context) {
        return;
    }
    for (const [row, cells] of matrix.entries()) {
        for (const [column, value] of cells.entries()) {
            context.fillStyle = heatColour(value, levels);
            context.fillRect(column, row, 1, 1);
        }
    }
}

export const matrixView: ViewMaker = (scope) => {
    const canvas = element("canvas.picture.cells");
    const readout = element("div.readout");
    let matrix: Columns = [];
    let legend = "";
    canvas.onpointermove = (event) => {
        const row = Math.floor((event.offsetY / canvas.clientHeight) * canvas.height);
        const column = Math.floor((event.offsetX / canvas.clientWidth) * canvas.width);
        readout.textContent = `u(${row + 1}, ${column + 1}) = ${shortNumber(matrix[row]?.[column])}`;
    };
    canvas.onpointerleave = () => (readout.textContent = legend);
    return {
        node: element("div.charts", {}, element("div.chart", {}, canvas), readout),
        rows: () => ({ last: 1 }),
        draw(columns, ranges) {
            matrix = lastMatrix(scope, columns);
            const [low, high] = ranges?.[0] ?? extent(matrix);
            paint(canvas, matrix, [low, high]);
            legend = high >= low ? `from ${shortNumber(low)} (dark) to ${shortNumber(high)} (light)` : "";
            readout.textContent = legend;
        },
    };
};
