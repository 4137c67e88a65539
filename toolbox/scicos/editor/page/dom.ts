// Building the page. Strings always become text nodes, so no label can become markup.

import { createElement, type IconNode } from "lucide";

export type Child = Node | string | false | undefined;

type Properties<Tag extends keyof HTMLElementTagNameMap> = Partial<Omit<HTMLElementTagNameMap[Tag], "style">>;

/** `selector` is a tag, with classes after dots. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
    selector: Tag | `${Tag}.${string}`,
    properties: Properties<NoInfer<Tag>> = {},
    ...children: Child[]
): HTMLElementTagNameMap[Tag] {
    const [tag, ...classes] = selector.split(".");
    const node = Object.assign(document.createElement(tag as Tag), properties);
    node.classList.add(...classes);
    fill(node, ...children);
    return node;
}

export function fill(parent: Element, ...children: Child[]): void {
    parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

type Attributes = Record<string, string | number>;

export function setAttributes(node: Element, attributes: Attributes): void {
    for (const name in attributes) {
        node.setAttribute(name, String(attributes[name]));
    }
}

export function svg(tag: string, attributes: Attributes = {}): SVGElement {
    const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
    setAttributes(node, attributes);
    return node;
}

export function icon(shape: IconNode): SVGElement {
    return createElement(shape, { class: "icon", "aria-hidden": "true" });
}

export function button(label: string, action: () => unknown, style = "plain"): HTMLButtonElement {
    return element(`button.${style}` as "button", { type: "button", onclick: () => void action() }, label);
}

export function iconButton(shape: IconNode, label: string, action: () => unknown): HTMLButtonElement {
    const properties = { type: "button" as const, title: label, ariaLabel: label };
    return element("button.tool", { ...properties, onclick: () => void action() }, icon(shape));
}

/** Follows the pointer, wherever it goes, until its button is released. */
export function drag(move: (event: PointerEvent) => void, end?: (event: PointerEvent) => void): void {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const finish = (event: PointerEvent) => {
        listening.abort();
        end?.(event);
    };
    window.addEventListener("pointermove", move, options);
    window.addEventListener("pointerup", finish, options);
    window.addEventListener("pointercancel", finish, options);
}

/** A bar that resizes `panel` when dragged. It lies before the panel, to its left or above it. */
export function splitter(panel: HTMLElement, dimension: "width" | "height"): HTMLElement {
    const bar = element(dimension === "width" ? "div.splitter.upright" : "div.splitter");
    bar.onpointerdown = (start) => {
        start.preventDefault();
        const box = panel.getBoundingClientRect();
        drag((event) => {
            const size = dimension === "width" ? box.right - event.clientX : box.bottom - event.clientY;
            panel.style[dimension] = `${Math.max(size, 100)}px`;
        });
    };
    return bar;
}

export function download(name: string, content: Blob): void {
    const href = URL.createObjectURL(content);
    element("a", { href, download: name }).click();
    URL.revokeObjectURL(href);
}

export function shortNumber(value: number | null | undefined, digits = 5): string {
    return value === null || value === undefined ? "–" : String(Number(value.toPrecision(digits)));
}

export function clamp(value: number, least: number, most: number): number {
    return Math.min(Math.max(value, least), most);
}

export function sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
