// Decides what the pointer is about to do on the diagram.

import { fill, setAttributes, svg } from "../dom";
import { IMPLICIT, type Item, type Pair, type Shape } from "../protocol";
import { faults, isBlock, numberHere, onlySelected, select, selection } from "../state";
import { dragCorner, dragRegion, dragSegment, dragSelection } from "./dragging";
import { branchOn, freeEnd, type PortEnd, portNear } from "./ends";
import { isLinking, startLinking } from "./linking";
import { plus } from "./routes";
import { itemAt, overlay, pointOf, sheet } from "./sheet";
import { centre, startPanning } from "./viewport";

interface Handlers {
    open(item: Item | undefined): void;
    showMenu(event: MouseEvent): void;
}

const handles = overlay.appendChild(svg("g", { class: "handles" }));
const portRing = overlay.appendChild(svg("circle", { class: "target", r: 0 }));

let pointer: Pair | undefined;
let isSpaceDown = false;

/** Where a new or pasted block goes. */
export function insertionPoint(): Pair {
    return pointer ?? centre();
}

function showHandles(): void {
    const shape = onlySelected();
    fill(handles, ...(shape && isBlock(shape) ? cornerHandles(shape) : []));
}

function cornerHandles(shape: Shape): SVGElement[] {
    const [left, top, width, height] = shape.box;
    const corners: Pair[] = [
        [0, 0],
        [1, 0],
        [0, 1],
        [1, 1],
    ];
    return corners.map(([across, down]) => {
        const x = left + across * (width + 6) - 5.5;
        const y = top + down * (height + 6) - 5.5;
        const handle = svg("rect", {
            class: across === down ? "falling" : "rising",
            x,
            y,
            width: 5,
            height: 5,
        });
        handle.onpointerdown = (event) => {
            event.stopPropagation();
            dragCorner(event, shape, [left + (1 - across) * width, top + (1 - down) * height]);
        };
        return handle;
    });
}

/** A linked input leaves the pointer to its link. */
function startingPort(event: PointerEvent): PortEnd | undefined {
    const end = portNear(pointOf(event));
    return end && !(end.port.isLinked && end.port.isInput && end.signal !== IMPLICIT) ? end : undefined;
}

function hover(event: PointerEvent): void {
    pointer = pointOf(event);
    if (event.buttons !== 0 || isLinking()) {
        portRing.setAttribute("r", "0");
        return;
    }
    const port = startingPort(event);
    const [x, y] = port ? plus(port.at, port.port.outward, 3) : [0, 0];
    setAttributes(portRing, { cx: x, cy: y, r: port ? 7 : 0 });
    sheet.classList.toggle("at-port", port !== undefined);

    const item = itemAt(event.target);
    const blamed = faults.value.filter(
        (fault) => item && fault.paths.some((path) => numberHere(path) === item.number),
    );
    sheet.title = blamed.map((fault) => fault.message).join("\n") || (item && isBlock(item) ? item.name : "");
}

function toggle(number: number): void {
    const numbers = new Set(selection.value);
    if (!numbers.delete(number)) {
        numbers.add(number);
    }
    selection.set(numbers);
}

function press(event: PointerEvent): void {
    if (event.button === 1 || (event.button === 0 && isSpaceDown)) {
        event.preventDefault();
        startPanning(event);
        return;
    }
    if (isLinking()) {
        return;
    }
    const item = itemAt(event.target);
    if (!event.shiftKey && !(item && selection.value.has(item.number))) {
        select(item ? [item.number] : []);
    }
    if (event.button !== 0) {
        return;
    }
    const port = startingPort(event);
    if (port) {
        select([]);
        startLinking(freeEnd(port));
    } else if (!item) {
        dragRegion(event);
    } else if (event.shiftKey) {
        toggle(item.number);
    } else if (item.kind !== "link") {
        dragSelection(event, item, () => select([item.number]));
    } else if (event.ctrlKey || event.altKey) {
        startLinking(branchOn(item, pointOf(event)));
    } else {
        dragSegment(event, item);
    }
}

function holdSpace(isDown: boolean): void {
    isSpaceDown = isDown;
    sheet.classList.toggle("panning", isDown);
}

export function listenToPointer(handlers: Handlers): void {
    selection.watch(showHandles);
    sheet.onpointerdown = press;
    sheet.onpointermove = hover;
    sheet.onpointerleave = () => (pointer = undefined);
    sheet.ondblclick = (event) => isLinking() || handlers.open(itemAt(event.target));
    sheet.oncontextmenu = (event) => {
        event.preventDefault();
        if (!isLinking()) {
            handlers.showMenu(event);
        }
    };
    window.addEventListener("keydown", (event) => event.key === " " && holdSpace(event.target === sheet));
    window.addEventListener("keyup", (event) => event.key === " " && holdSpace(false));
    // A key that is released in another window sends nothing here.
    window.addEventListener("blur", () => holdSpace(false));
}
