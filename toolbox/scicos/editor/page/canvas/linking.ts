// Drawing a link: drag from one end to the other, or click on the first, on any corners, and on the last.

import { send } from "../connection";
import { svg } from "../dom";
import { notify } from "../frame/notices";
import { EVENT, IMPLICIT, type Pair } from "../protocol";
import { isBlock, isShape, view } from "../state";
import {
    branchOn,
    type End,
    endRequest,
    freeEnd,
    isInput,
    leavesLevel,
    nearest,
    portEnds,
    portNear,
    refusal,
} from "./ends";
import { routeData } from "./marks";
import { distance, elbow, isLevel, nearestSegment } from "./routes";
import { GRID, itemAt, overlay, pointOf, sheet, snapped } from "./sheet";

let drawing: LinkDrawing | undefined;

export function isLinking(): boolean {
    return drawing !== undefined;
}

export function cancelLinking(): void {
    drawing?.stop();
}

export function startLinking(first: End): void {
    cancelLinking();
    drawing = new LinkDrawing(first);
}

function ring(className: string, [cx, cy]: Pair, radius: number): SVGElement {
    return svg("circle", { class: className, cx, cy, r: radius });
}

class LinkDrawing {
    private readonly route: Pair[];
    private readonly listening = new AbortController();
    private readonly group = overlay.appendChild(svg("g"));
    private readonly line: SVGElement;
    private target = svg("g");

    constructor(private readonly first: End) {
        this.route = [first.at];
        this.line = svg("path", { class: first.signal === EVENT ? "draft event" : "draft" });
        const welcoming = view.value.items
            .filter(isShape)
            .flatMap((shape) => (shape.kind === "split" ? [] : portEnds(shape)))
            .filter((end) => !refusal(first, end));
        this.group.append(this.line, ...welcoming.map((end) => ring("welcoming", end.at, 5)), this.target);
        const options = { signal: this.listening.signal };
        window.addEventListener("pointermove", (event) => this.follow(event), options);
        window.addEventListener("pointerup", (event) => this.release(event), options);
        sheet.classList.add("linking");
    }

    stop(): void {
        this.listening.abort();
        this.group.remove();
        sheet.classList.remove("linking");
        drawing = undefined;
    }

    /** Anywhere on a block will do for its nearest port that fits. */
    private endAt(event: PointerEvent): End | undefined {
        const point = pointOf(event);
        const port = portNear(point);
        const item = itemAt(event.target);
        if (port) {
            return isInput(this.first) || port.signal === IMPLICIT ? freeEnd(port) : port;
        }
        if (item?.kind === "link") {
            // Close to where the new link would meet it squarely, it does.
            const [pointed, square] = [branchOn(item, point), nearestSegment(item.route, this.last).closest];
            return distance(pointed.at, square) <= GRID ? { ...pointed, at: square } : pointed;
        }
        if (!item || !isBlock(item) || ("shape" in this.first && this.first.shape === item)) {
            return undefined;
        }
        const ends = portEnds(item);
        const welcoming = ends.filter((end) => !refusal(this.first, end));
        return nearest(welcoming, point) ?? nearest(ends, point);
    }

    private get last(): Pair {
        return this.route.at(-1) ?? this.first.at;
    }

    private wayTo(event: PointerEvent, end: End | undefined): Pair[] {
        const before = this.route.at(-2);
        const startsLevel = before ? !isLevel(before, this.last) : leavesLevel(this.first);
        if (end) {
            return elbow(this.last, end.at, before ? !leavesLevel(end) : startsLevel, leavesLevel(end));
        }
        const point = pointOf(event).map((value, axis) => {
            const inLine = this.last[axis] ?? value;
            return Math.abs(value - inLine) < 6 ? inLine : snapped(value);
        });
        return elbow(this.last, point as Pair, startsLevel);
    }

    private follow(event: PointerEvent): void {
        const end = this.endAt(event);
        this.line.setAttribute("d", routeData([...this.route, ...this.wayTo(event, end)]));
        const isAway = end && distance(end.at, this.first.at) > 0;
        const target = isAway
            ? ring(refusal(this.first, end) ? "target refused" : "target", end.at, 7)
            : svg("g");
        this.target.replaceWith(target);
        this.target = target;
    }

    private release(event: PointerEvent): void {
        const end = this.endAt(event);
        const isAtStart = distance(end?.at ?? pointOf(event), this.first.at) < (end ? 1 : 12);
        if (this.route.length === 1 && isAtStart) {
            return; // a click, after which the link follows the pointer
        }
        if (event.button !== 0 || !sheet.contains(event.target as Node)) {
            this.stop();
        } else if (end) {
            this.finish(end, this.route.length > 1 ? [...this.route, ...this.wayTo(event, end)] : []);
        } else {
            this.addCorners(this.wayTo(event, end));
        }
    }

    private addCorners(corners: Pair[]): void {
        for (const corner of corners) {
            if (distance(corner, this.last) > 0) {
                this.route.push(corner);
            }
        }
    }

    private finish(second: End, route: Pair[]): void {
        this.stop();
        const reason = refusal(this.first, second);
        if (reason) {
            notify(reason, "error");
            return;
        }
        const [from, to] = isInput(this.first) ? [second, this.first] : [this.first, second];
        void send("connect", {
            signal: from.signal,
            from: endRequest(from),
            to: endRequest(to),
            route: (from === this.first ? route : route.toReversed()).flat(),
        });
    }
}

view.watch(cancelLinking);
