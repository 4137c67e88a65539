// The last value of a display as numbers, in its card and on its block.

import { touch } from "../canvas/sheet";
import { clamp, element, fill, svg } from "../dom";
import type { Path, Shape } from "../protocol";
import { isShape, numberHere, view } from "../state";
import { lastMatrix, type ViewMaker } from "./chart";

const MOST_SHOWN = 12;
const LARGEST_SIZE = 13;
const LINE_HEIGHT = 1.2;
const DIGIT_WIDTH = 0.56;

function blockInView(path: Path): Shape | undefined {
    const isHere = path.length === view.value.path.length + 1;
    return view.value.items.filter(isShape).find((item) => isHere && item.number === numberHere(path));
}

function showOnBlock({ number, box: [, , width, height] }: Shape, lines: string[]): void {
    const node = touch(number);
    for (const text of node?.querySelectorAll("text") ?? []) {
        const [x, y] = [Number(text.getAttribute("x")), Number(text.getAttribute("y"))];
        const isCaption = x < 0 || x > width || y < 0 || y > height;
        if (!isCaption) {
            text.remove();
        }
    }
    const longest = Math.max(...lines.map((line) => line.length));
    const size = Math.min(
        LARGEST_SIZE,
        height / (1.25 * lines.length),
        (width - 6) / (DIGIT_WIDTH * longest),
    );
    lines.forEach((line, index) => {
        const y = height / 2 + ((index - (lines.length - 1) / 2) * LINE_HEIGHT + 0.35) * size;
        const text = svg("text", { x: width / 2, y, "font-size": size, "text-anchor": "middle" });
        text.textContent = line;
        node?.append(text);
    });
}

function tableRow(texts: string[]): HTMLElement {
    return element("tr", {}, ...texts.map((text) => element("td", {}, text)));
}

export const displayView: ViewMaker = (scope) => {
    const node = element("table.display");
    const decimals = clamp(scope.decimals, 0, 15);
    return {
        node,
        rows: () => ({ last: 1 }),
        draw(columns) {
            const texts = lastMatrix(scope, columns)
                .slice(0, MOST_SHOWN)
                .map((cells) => cells.slice(0, MOST_SHOWN).map((value) => value?.toFixed(decimals) ?? "–"));
            fill(node, ...texts.map(tableRow));
            const block = blockInView(scope.path);
            const lines = texts.map((cells) => cells.join("  "));
            if (block && lines.length > 0) {
                showOnBlock(block, lines);
            }
        },
    };
};
