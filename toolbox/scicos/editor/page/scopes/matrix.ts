// The last value of a matrix: as colours, or as numbers. A display also shows them on its block.

import { touch } from "../canvas/sheet";
import { element, fill, shortNumber, svg } from "../dom";
import type { Columns, Scope } from "../protocol";
import { isShape, numberHere, view } from "../state";
import { extent, type ViewMaker } from "./chart";

const MOST_SHOWN = 12;

/** By rows. Empty until the scope has had an event. */
export function lastMatrix(scope: Scope, columns: Columns): Columns {
    const rows = columns[0]?.length ? (scope.signals[0]?.rows ?? 0) : 0;
    const cell = (row: number, column: number) => columns[1 + column * rows + row]?.at(-1) ?? null;
    return Array.from({ length: rows }, (_, row) =>
        Array.from({ length: scope.width / rows }, (_, column) => cell(row, column)),
    );
}

/** From dark blue to yellow, getting lighter all the way. */
export function heatColour(value: number | null, low: number, high: number): string {
    const level = Math.min(Math.max(((value ?? low) - low) / (high - low || 1), 0), 1);
    return value === null ? "white" : `oklch(${0.35 + 0.55 * level} 0.14 ${290 - 190 * level})`;
}

export const matrixView: ViewMaker = (scope) => {
    const canvas = element("canvas.picture.cells");
    const readout = element("div.readout");
    let matrix: Columns = [];
    let scale = "";
    canvas.onpointermove = (event) => {
        const row = Math.floor((event.offsetY / canvas.clientHeight) * canvas.height);
        const column = Math.floor((event.offsetX / canvas.clientWidth) * canvas.width);
        readout.textContent = `u(${row + 1}, ${column + 1}) = ${shortNumber(matrix[row]?.[column])}`;
    };
    canvas.onpointerleave = () => (readout.textContent = scale);
    return {
        node: element("div.charts", {}, element("div.chart", {}, canvas), readout),
        rows: () => ({ last: 1 }),
        draw(columns) {
            matrix = lastMatrix(scope, columns);
            const [low, high] = extent(matrix);
            canvas.height = matrix.length;
            canvas.width = matrix[0]?.length ?? 0;
            const context = canvas.getContext("2d");
            matrix.forEach((cells, row) =>
                cells.forEach((value, column) => {
                    Object.assign(context ?? {}, { fillStyle: heatColour(value, low, high) });
                    context?.fillRect(column, row, 1, 1);
                }),
            );
            readout.textContent = scale =
                high >= low ? `from ${shortNumber(low)} (dark) to ${shortNumber(high)} (light)` : "";
        },
    };
};

function showOnBlock(scope: Scope, lines: string[]): void {
    const isHere = scope.path.length === view.value.path.length + 1;
    const shape = view.value.items
        .filter(isShape)
        .find((item) => isHere && item.number === numberHere(scope.path));
    const node = shape && lines.length > 0 ? touch(shape.number) : undefined;
    if (!shape || !node) {
        return;
    }
    const [, , width, height] = shape.box;
    const size = Math.min(
        13,
        height / (1.25 * lines.length),
        (width - 6) / (0.56 * Math.max(...lines.map((line) => line.length))),
    );
    const isInside = (text: SVGTextElement) =>
        Number(text.getAttribute("y")) > 0 && Number(text.getAttribute("y")) < height;
    [...node.querySelectorAll("text")].filter(isInside).forEach((text) => text.remove());
    lines.forEach((line, index) => {
        const y = height / 2 + (index - (lines.length - 1) / 2) * 1.2 * size + 0.35 * size;
        node.appendChild(
            svg("text", { x: width / 2, y, "font-size": size, "text-anchor": "middle" }),
        ).textContent = line;
    });
}

export const displayView: ViewMaker = (scope) => {
    const node = element("table.display");
    const decimals = Math.min(Math.max(scope.setting, 0), 15);
    return {
        node,
        rows: () => ({ last: 1 }),
        draw(columns) {
            const texts = lastMatrix(scope, columns)
                .slice(0, MOST_SHOWN)
                .map((cells) => cells.slice(0, MOST_SHOWN).map((value) => value?.toFixed(decimals) ?? "–"));
            fill(
                node,
                ...texts.map((cells) => element("tr", {}, ...cells.map((text) => element("td", {}, text)))),
            );
            showOnBlock(
                scope,
                texts.map((cells) => cells.join("  ")),
            );
        },
    };
};
