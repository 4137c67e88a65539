// The JointJS paper, kept in step with the view. Only the items that differ are drawn again.

import { dia, g } from "@joint/core";
import { element, svg } from "../dom";
import type { Item, Link, Pair, Shape, View } from "../protocol";
import { faults, isShape, numberHere, selection, view } from "../state";
import { drawItem, routeData } from "./marks";

export const GRID = 10;

/** The scene has done the layout, so a view only holds the marks. */
class ItemView extends dia.ElementView {
    override render(): this {
        const item = this.model.get("item") as Item;
        this.el.replaceChildren(...drawItem(item));
        this.el.classList.add(item.kind === "link" ? "link" : "shape");
        this.el.setAttribute("data-number", String(item.number));
        this.el.setAttribute("data-name", item.kind === "link" ? "" : item.name);
        this.updateTransformation();
        return this;
    }

    override update(): void {}
}

const graph = new dia.Graph();

export const sheet = element("div.sheet.marks", { tabIndex: 0, ariaLabel: "Diagram" });

export const paper = new dia.Paper({
    el: sheet.appendChild(element("div")),
    model: graph,
    width: "100%",
    height: "100%",
    gridSize: 2 * GRID,
    drawGrid: { name: "dot", args: { color: "#c3cad4", thickness: 1 } },
    elementView: ItemView,
    sorting: dia.Paper.sorting.APPROX,
    // gestures.ts reads the pointer, since every edit is the interpreter's to make.
    guard: () => true,
    preventDefaultViewAction: false,
    preventDefaultBlankAction: false,
});

/** Above the diagram, in its coordinates. */
export const overlay = paper.getLayerNode(dia.Paper.Layers.FRONT).appendChild(svg("g", { class: "overlay" }));

interface Drawn {
    item: Item;
    cell: dia.Element;
    /** Empty once the page has changed the drawing by itself. */
    signature: string;
}

const drawn = new Map<number, Drawn>();

function signatureOf(item: Item): string {
    return JSON.stringify(isShape(item) ? [item.name, item.box.slice(2), item.marks] : item.marks);
}

function newCell(item: Item): dia.Element {
    const [x, y, width, height] = isShape(item) ? item.box : [0, 0, 0, 0];
    const z = isShape(item) ? 2 : 1;
    const cell: dia.Element = new dia.Element({
        type: "item",
        position: { x, y },
        size: { width, height },
        z,
    });
    return cell.set("item", item);
}

function redraw({ items }: View): void {
    const stale = new Map(drawn);
    const added: dia.Element[] = [];
    for (const item of items) {
        const signature = signatureOf(item);
        const old = drawn.get(item.number);
        const cell = old?.signature === signature ? old.cell : newCell(item);
        if (cell === old?.cell) {
            stale.delete(item.number);
        } else {
            added.push(cell);
        }
        drawn.set(item.number, { item, cell, signature });
        if (isShape(item)) {
            cell.position(item.box[0], item.box[1]);
        }
    }
    for (const [number, old] of stale) {
        if (drawn.get(number) === old) {
            drawn.delete(number);
        }
    }
    if (added.length === items.length) {
        graph.resetCells(added);
    } else {
        graph.removeCells([...stale.values()].map((old) => old.cell));
        graph.addCells(added);
    }
    showFaults();
}

function nodeOf(number: number): Element | undefined {
    const cell = drawn.get(number)?.cell;
    return cell && paper.findViewByModel(cell)?.el;
}

export function itemAt(target: EventTarget | null): Item | undefined {
    const node = target instanceof Element ? target.closest("[data-number]") : null;
    return drawn.get(Number(node?.getAttribute("data-number")))?.item;
}

export function shapesIn(area: g.Rect): Shape[] {
    const cells = graph.findElementsInArea(area);
    const items = cells.map((cell) => drawn.get((cell.get("item") as Item).number)?.item);
    return items.filter((item) => item !== undefined).filter(isShape);
}

export function pointOf(event: { clientX: number; clientY: number }): Pair {
    const { x, y } = paper.clientToLocalPoint(event.clientX, event.clientY);
    return [x, y];
}

export function snapped(value: number): number {
    return g.snapToGrid(value, GRID);
}

// These two show an edit before it is made. The next view undoes them.

export function previewPlace(shape: Shape, [x, y]: Pair): void {
    drawn.get(shape.number)?.cell.position(x, y);
}

export function previewRoute(link: Link, route: Pair[]): void {
    touch(link.number)
        ?.querySelectorAll("path")
        .forEach((path) => path.setAttribute("d", routeData(route)));
}

/** The node of an item, for a change that must not outlast the view. */
export function touch(number: number): Element | undefined {
    const entry = drawn.get(number);
    if (entry) {
        entry.signature = "";
    }
    return nodeOf(number);
}

function flag(name: string, numbers: Iterable<number | undefined>): void {
    sheet.querySelectorAll(`.${name}`).forEach((node) => node.classList.remove(name));
    for (const number of numbers) {
        nodeOf(number ?? 0)?.classList.add(name);
    }
}

function showFaults(): void {
    const blamed = (isError: boolean) =>
        faults.value
            .filter((fault) => fault.isError === isError)
            .flatMap((fault) => fault.paths.map(numberHere));
    flag("faulty", blamed(true));
    flag("doubtful", blamed(false));
}

view.watch(redraw);
faults.watch(showFaults);
selection.watch((numbers) => flag("selected", numbers));
