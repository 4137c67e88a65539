// Where a link can start or end: at a port, or on another link.

import { g } from "@joint/core";
import { EVENT, IMPLICIT, type Link, type Pair, type Port, type Shape } from "../protocol";
import { isLink, view } from "../state";
import { distance, isLevel, nearestSegment, plus } from "./routes";
import { shapesIn, snapped } from "./sheet";
import { zoom } from "./viewport";

const BRANCH_DISTANCE = 30;

export interface PortEnd {
    at: Pair;
    signal: number;
    shape: Shape;
    port: Port;
}

export interface BranchEnd {
    at: Pair;
    signal: number;
    link: Link;
}

export type End = PortEnd | BranchEnd;

export function portEnds(shape: Shape): PortEnd[] {
    return shape.ports.map((port) => ({
        at: plus([shape.box[0], shape.box[1]], port.at),
        signal: port.signal,
        shape,
        port,
    }));
}

export function nearest(ends: PortEnd[], point: Pair): PortEnd | undefined {
    return ends.toSorted((a, b) => distance(a.at, point) - distance(b.at, point))[0];
}

/** The reach lies mostly outside the block, so that a small one can still be dragged. */
export function portNear(point: Pair): PortEnd | undefined {
    const reach = Math.min(9 / zoom.value, 9);
    const ends = shapesIn(new g.Rect(...point, 0, 0).inflate(2 * reach))
        .filter((shape) => shape.kind !== "split")
        .flatMap(portEnds);
    return nearest(
        ends.filter((end) => distance(plus(end.at, end.port.outward, 4), point) <= reach),
        point,
    );
}

export function branchOn(link: Link, point: Pair): BranchEnd {
    const { start, end, closest } = nearestSegment(link.route, point);
    const onGrid: Pair = isLevel(start, end)
        ? [snapped(closest[0]), closest[1]]
        : [closest[0], snapped(closest[1])];
    return { at: nearestSegment([start, end], onGrid).closest, signal: link.signal, link };
}

/** A port takes one link, so a second one from an output branches off the first. */
export function freeEnd(end: PortEnd): End {
    if (!end.port.isLinked || (end.port.isInput && end.signal !== IMPLICIT)) {
        return end;
    }
    const touches = (link: Link) =>
        [link.route[0], link.route.at(-1)].some((point) => point && distance(point, end.at) < 3);
    const link = view.value.items.filter(isLink).find((link) => link.signal === end.signal && touches(link));
    if (!link) {
        return end;
    }
    // At most half way along, so that the new split does not fall on an earlier one.
    const { start, end: corner } = nearestSegment(link.route, end.at);
    return branchOn(
        link,
        plus(end.at, end.port.outward, Math.min(BRANCH_DISTANCE, distance(start, corner) / 2)),
    );
}

export function isInput(end: End): boolean {
    return "port" in end && end.port.isInput;
}

export function leavesLevel(end: End): boolean {
    if ("port" in end) {
        return end.port.outward[1] === 0;
    }
    const { start, end: stop } = nearestSegment(end.link.route, end.at);
    return !isLevel(start, stop);
}

function signalName(signal: number): string {
    return signal === EVENT ? "an event port" : signal === IMPLICIT ? "a square port" : "a regular port";
}

/** Why these two cannot be joined, if so. */
export function refusal(first: End, second: End): string | undefined {
    if (first.signal !== second.signal) {
        return `This link comes from ${signalName(first.signal)}, so it must go to ${signalName(first.signal)}.`;
    }
    if ([first, second].some((end) => "port" in end && end.port.isLinked)) {
        return "That input has a link already.";
    }
    if ("link" in first && "link" in second && first.link === second.link) {
        return "A link cannot branch into itself.";
    }
    if ("port" in first && "port" in second && first.port === second.port) {
        return "A link needs two ports.";
    }
    if (first.signal !== IMPLICIT && isInput(first) === isInput(second)) {
        return "A link goes from an output to an input.";
    }
    return undefined;
}

export function endRequest(end: End): object {
    if ("port" in end) {
        return { block: end.shape.number, port: end.port.number, isInput: end.port.isInput };
    }
    const route = end.link.route;
    const cut = nearestSegment(route, end.at).index + 1;
    const before = [...route.slice(0, cut), end.at];
    const after = [end.at, ...route.slice(cut)];
    return { link: end.link.number, at: end.at, before: before.flat(), after: after.flat() };
}
