// Zooming and panning. Each level remembers where it was left.

import { g } from "@joint/core";
import { clamp, drag } from "../dom";
import type { Item, Pair } from "../protocol";
import { isShape, view, Watched } from "../state";
import { paper, pointOf, sheet } from "./sheet";

const LEAST_ZOOM = 0.05;
const MOST_ZOOM = 6;
const USUAL_ZOOM = 1.25;
const MOST_FITTED_ZOOM = 1.5;
const MARGIN = 50;

export const zoom = new Watched(1);

const remembered = new Map<string, DOMMatrix>();
let shownLevel: string | undefined;

/** Until the user moves the view, it fits the diagram again when the window or a panel changes size. */
let isFitted = false;

function place(scale: number, x: number, y: number): void {
    isFitted = false;
    paper.matrix(paper.svg.createSVGMatrix().translate(x, y).scale(scale));
    sheet.classList.toggle("distant", scale < 0.35);
    zoom.set(scale);
}

export function centre(): Pair {
    const box = sheet.getBoundingClientRect();
    return pointOf({ clientX: box.x + box.width / 2, clientY: box.y + box.height / 2 });
}

export function zoomBy(factor: number, [x, y] = centre()): void {
    const scale = clamp(zoom.value * factor, LEAST_ZOOM, MOST_ZOOM);
    const { tx, ty } = paper.translate();
    place(scale, tx + x * (zoom.value - scale), ty + y * (zoom.value - scale));
}

function panBy(x: number, y: number): void {
    const { tx, ty } = paper.translate();
    place(zoom.value, tx + x, ty + y);
}

export function boundsOf(items: Item[]): g.Rect | undefined {
    const boxes = items.flatMap((item) =>
        isShape(item) ? [new g.Rect(...item.box)] : item.route.map(([x, y]) => new g.Rect(x, y, 0, 0)),
    );
    return boxes.length > 0 ? boxes.reduce((all, box) => all.union(box)) : undefined;
}

function centreOn({ x, y }: g.Point, scale: number): void {
    place(
        scale,
        Math.round(sheet.clientWidth / 2 - x * scale),
        Math.round(sheet.clientHeight / 2 - y * scale),
    );
}

export function fit(): void {
    const bounds = boundsOf(view.value.items)?.inflate(12);
    if (!bounds) {
        place(USUAL_ZOOM, 0, 0);
        return;
    }
    const room = Math.min(
        (sheet.clientWidth - MARGIN) / bounds.width,
        (sheet.clientHeight - 2 * MARGIN) / bounds.height,
    );
    centreOn(bounds.center(), clamp(room, LEAST_ZOOM, MOST_FITTED_ZOOM));
    isFitted = true;
}

export function reveal(items: Item[]): void {
    const bounds = boundsOf(items);
    if (bounds && !paper.getArea().containsRect(bounds)) {
        centreOn(bounds.center(), zoom.value);
    }
}

/** For a new diagram. */
export function forgetViewports(): void {
    remembered.clear();
    fit();
}

export function startPanning(start: PointerEvent): void {
    let last = start;
    drag((event) => {
        panBy(event.clientX - last.clientX, event.clientY - last.clientY);
        last = event;
    });
}

view.watch(({ path }) => {
    if (String(path) === shownLevel) {
        return;
    }
    if (shownLevel !== undefined && !isFitted) {
        remembered.set(shownLevel, paper.matrix());
    }
    shownLevel = String(path);
    const matrix = remembered.get(shownLevel);
    if (matrix) {
        place(matrix.a, matrix.e, matrix.f);
    } else {
        fit();
    }
});

// A pinch on a touchpad comes as a wheel with Ctrl.
sheet.addEventListener(
    "wheel",
    (event) => {
        event.preventDefault();
        if (event.ctrlKey || event.metaKey) {
            zoomBy(Math.exp(-clamp(event.deltaY, -25, 25) / 150), pointOf(event));
        } else if (event.shiftKey) {
            panBy(-event.deltaY - event.deltaX, 0);
        } else {
            panBy(-event.deltaX, -event.deltaY);
        }
    },
    { passive: false },
);

let lastWidth = 0;

// When the scopes appear, a diagram that was all in view stays so.
new ResizeObserver(() => {
    const bounds = boundsOf(view.value.items);
    const area = paper.getArea();
    const before = new g.Rect(area.x, area.y, lastWidth / zoom.value, area.height);
    if (isFitted || (bounds && before.containsRect(bounds) && !area.containsRect(bounds))) {
        fit();
    }
    lastWidth = sheet.clientWidth;
}).observe(sheet);
