// What a drag does: move the selection, push a link's segment, resize a block, or select a region.

import { g } from "@joint/core";
import { send } from "../connection";
import { drag, setAttributes, svg } from "../dom";
import type { Link, Pair, Shape } from "../protocol";
import { isLink, numbersOf, select, selectedShapes, selection, view } from "../state";
import { distance, isLevel, nearestSegment, plus, stretched, withSegmentAt } from "./routes";
import { overlay, pointOf, previewPlace, previewRoute, shapesIn, sheet, snapped } from "./sheet";

const CLICK_SLACK = 4;
const MAGNET = 6;

interface Gesture {
    /** Gets the pointer's place, and its offset from the start, in the diagram. */
    move(point: Pair, offset: Pair): void;
    end(): void;
    click?(): void;
}

function follow(start: PointerEvent, gesture: Gesture): void {
    const origin = pointOf(start);
    let hasMoved = false;
    drag(
        (event) => {
            hasMoved ||=
                distance([event.clientX, event.clientY], [start.clientX, start.clientY]) > CLICK_SLACK;
            if (hasMoved) {
                sheet.classList.add("dragging");
                gesture.move(pointOf(event), plus(pointOf(event), origin, -1));
            }
        },
        () => {
            sheet.classList.remove("dragging");
            return hasMoved ? gesture.end() : gesture.click?.();
        },
    );
}

/** The offsets along one axis at which a link to a block that stays would be straight. */
function straighteningOffsets(links: Link[], moved: ReadonlySet<number>, axis: 0 | 1): number[] {
    return links.flatMap((link) => {
        const route = moved.has(link.from) ? link.route : link.route.toReversed();
        const [first, second] = route;
        const last = route.at(-1);
        const isAcross = first && second && isLevel(first, second) === (axis === 1);
        return isAcross && last && moved.has(link.from) !== moved.has(link.to)
            ? [last[axis] - first[axis]]
            : [];
    });
}

export function moveShapes(shapes: Shape[], offsetOf: (shape: Shape) => Pair): Promise<unknown> {
    return send("move", { numbers: numbersOf(shapes), offsets: shapes.flatMap(offsetOf) });
}

/** With Ctrl or Alt, the drag leaves the blocks where they were and places copies. */
export function dragSelection(start: PointerEvent, grabbed: Shape, click: () => void): void {
    const shapes = selectedShapes();
    const moved = new Set(numbersOf(shapes));
    const copies = start.ctrlKey || start.altKey;
    const links = view.value.items
        .filter(isLink)
        .filter((link) => !copies && (moved.has(link.from) || moved.has(link.to)));
    const magnets = [straighteningOffsets(links, moved, 0), straighteningOffsets(links, moved, 1)] as const;
    const settle = (wanted: number, axis: 0 | 1) => {
        const anchor = grabbed.box[axis] + (grabbed.kind === "split" ? grabbed.box[2] / 2 : 0);
        return (
            magnets[axis].find((magnet) => Math.abs(magnet - wanted) < MAGNET) ??
            snapped(anchor + wanted) - anchor
        );
    };
    let offset: Pair = [0, 0];
    follow(start, {
        move(_, [x, y]) {
            offset = [settle(x, 0), settle(y, 1)];
            shapes.forEach((shape) => previewPlace(shape, plus([shape.box[0], shape.box[1]], offset)));
            for (const link of links) {
                previewRoute(link, stretched(link.route, offset, moved.has(link.from), moved.has(link.to)));
            }
        },
        end() {
            if (copies) {
                void send<number[]>("duplicate", { numbers: [...moved], offset }).then(select);
            } else if (offset[0] !== 0 || offset[1] !== 0) {
                void moveShapes(shapes, () => offset);
            }
        },
        click,
    });
}

export function dragSegment(start: PointerEvent, link: Link): void {
    const segment = nearestSegment(link.route, pointOf(start));
    const settle = (value: number, axis: 0 | 1) =>
        link.route.map((point) => point[axis]).find((place) => Math.abs(place - value) < MAGNET) ??
        snapped(value);
    let route = link.route;
    follow(start, {
        move([x, y]) {
            route = withSegmentAt(link.route, segment, [settle(x, 0), settle(y, 1)]);
            previewRoute(link, route);
        },
        end: () => void send("reroute", { numbers: [link.number], route: route.flat() }),
    });
}

function dragFrame(start: PointerEvent, areaFor: (point: Pair) => g.Rect, end: (area: g.Rect) => void): void {
    const frame = svg("rect", { class: "frame" });
    let area = new g.Rect();
    follow(start, {
        move(point) {
            area = areaFor(point);
            setAttributes(frame, { ...area.toJSON() });
            overlay.append(frame);
        },
        end() {
            frame.remove();
            end(area);
        },
    });
}

function between([x, y]: Pair, [otherX, otherY]: Pair): g.Rect {
    return new g.Rect(x, y, otherX - x, otherY - y).normalize();
}

export function dragCorner(start: PointerEvent, shape: Shape, opposite: Pair): void {
    dragFrame(
        start,
        ([x, y]) => between(opposite, plus(opposite, [snapped(x - opposite[0]), snapped(y - opposite[1])])),
        ({ x, y, width, height }) =>
            void send("resize", { number: shape.number, box: [x, y, width, height] }),
    );
}

export function dragRegion(start: PointerEvent): void {
    const corner = pointOf(start);
    dragFrame(
        start,
        (point) => between(corner, point),
        (area) => {
            const isWithin = (link: Link) => link.route.every(([x, y]) => area.containsPoint({ x, y }));
            const links = view.value.items.filter(isLink).filter(isWithin);
            select([...selection.value, ...numbersOf([...shapesIn(area), ...links])]);
        },
    );
}
