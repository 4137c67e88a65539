// The geometry of links while the pointer is changing them. The scene has the last word on every route.

import { g } from "@joint/core";
import type { Pair } from "../protocol";

export function plus([x, y]: Pair, [dx, dy]: Pair, times = 1): Pair {
    return [x + dx * times, y + dy * times];
}

export function distance(a: Pair, b: Pair): number {
    return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

export function isLevel(a: Pair, b: Pair): boolean {
    return Math.abs(a[1] - b[1]) < Math.abs(a[0] - b[0]);
}

export interface Segment {
    index: number;
    start: Pair;
    end: Pair;
    closest: Pair;
}

export function nearestSegment(route: Pair[], point: Pair): Segment {
    const segments = route.slice(1).map((end, index): Segment => {
        const start = route[index] ?? end;
        const line = new g.Line(new g.Point(...start), new g.Point(...end));
        const { x, y } = line.closestPoint(new g.Point(...point));
        return { index, start, end, closest: [x, y] };
    });
    return segments.reduce((best, next) =>
        distance(next.closest, point) < distance(best.closest, point) ? next : best,
    );
}

/** The route with its first point moved, and the next corner following it. */
function withStartMoved(route: Pair[], offset: Pair): Pair[] {
    const [first, second, ...rest] = route;
    if (!first || !second) {
        return route;
    }
    const along: Pair = isLevel(first, second) ? [0, offset[1]] : [offset[0], 0];
    if (rest.length > 0) {
        return [plus(first, offset), plus(second, along), ...rest];
    }
    const middle = plus(first, plus(second, first, -1), 0.5);
    return [plus(first, offset), plus(middle, along), middle, second];
}

export function stretched(route: Pair[], offset: Pair, movesStart: boolean, movesEnd: boolean): Pair[] {
    if (movesStart && movesEnd) {
        return route.map((point) => plus(point, offset));
    }
    return movesStart ? withStartMoved(route, offset) : withStartMoved(route.toReversed(), offset).reverse();
}

/** The route with one segment pushed sideways to `point`. A segment at a port leaves a stub there. */
export function withSegmentAt(route: Pair[], { index, start, end }: Segment, point: Pair): Pair[] {
    const stub = Math.min(15 / distance(start, end), 1 / 3);
    const isFirst = index === 0;
    const isLast = index === route.length - 2;
    const from = isFirst ? plus(start, plus(end, start, -1), stub) : start;
    const to = isLast ? plus(end, plus(start, end, -1), stub) : end;
    const pushed = ([x, y]: Pair): Pair => (isLevel(start, end) ? [x, point[1]] : [point[0], y]);
    return [
        ...(isFirst ? [start, from] : route.slice(0, index)),
        pushed(from),
        pushed(to),
        ...(isLast ? [to, end] : route.slice(index + 2)),
    ];
}

/** The corners and the end of a right-angled way from `from` to `to`. */
export function elbow(from: Pair, to: Pair, leavesLevel: boolean, arrivesLevel = !leavesLevel): Pair[] {
    if (leavesLevel !== arrivesLevel) {
        return [leavesLevel ? [to[0], from[1]] : [from[0], to[1]], to];
    }
    const middle = plus(from, plus(to, from, -1), 0.5);
    const corners: Pair[] = leavesLevel
        ? [
              [middle[0], from[1]],
              [middle[0], to[1]],
          ]
        : [
              [from[0], middle[1]],
              [to[0], middle[1]],
          ];
    return [...corners, to];
}
