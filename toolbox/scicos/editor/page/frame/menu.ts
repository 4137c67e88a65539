// Pop-up menus, for the menu bar and the right button alike.

import type { IconNode } from "lucide";
import { element, icon } from "../dom";

export interface Command {
    label: string;
    run: () => unknown;
    /** Such as "Ctrl+Shift+Z". The first is the one shown. */
    keys?: string[];
    icon?: IconNode;
    isEnabled?: () => boolean;
}

export type Entry = Command | "separator";

let close: (() => void) | undefined;

export function isEnabled(command: Command): boolean {
    return command.isEnabled?.() ?? true;
}

export function placeInWindow(popup: HTMLElement, x: number, y: number): void {
    document.body.append(popup);
    popup.style.left = `${Math.max(4, Math.min(x, innerWidth - popup.offsetWidth - 4))}px`;
    popup.style.top = `${Math.max(4, Math.min(y, innerHeight - popup.offsetHeight - 4))}px`;
}

function entryNode(entry: Entry): HTMLElement {
    if (entry === "separator") {
        return element("hr");
    }
    const onclick = () => {
        close?.();
        void entry.run();
    };
    return element(
        "button",
        { role: "menuitem", ariaLabel: entry.label, disabled: !isEnabled(entry), onclick },
        entry.icon ? icon(entry.icon) : element("span.icon"),
        entry.label,
        element("kbd", {}, entry.keys?.[0]),
    );
}

function moveFocus(menu: HTMLElement, step: number): void {
    const choices = [...menu.querySelectorAll<HTMLElement>("button:enabled")];
    const place = choices.indexOf(document.activeElement as HTMLElement);
    choices.at(place < 0 && step < 0 ? -1 : (place + step) % choices.length)?.focus();
}

export function showMenu(x: number, y: number, entries: Entry[], onClose?: () => void): void {
    close?.();
    const focused = document.activeElement as HTMLElement | null;
    const menu = element("div.popup.menu", { role: "menu", tabIndex: -1 }, ...entries.map(entryNode));
    const listening = new AbortController();
    close = () => {
        close = undefined;
        listening.abort();
        menu.remove();
        focused?.focus();
        onClose?.();
    };
    menu.onkeydown = (event) => {
        event.stopPropagation();
        if (event.key === "Escape") {
            close?.();
        } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
            moveFocus(menu, event.key === "ArrowDown" ? 1 : -1);
        }
    };
    const closeIfOutside = (event: Event) => menu.contains(event.target as Node) || close?.();
    window.addEventListener("pointerdown", closeIfOutside, { capture: true, signal: listening.signal });
    placeInWindow(menu, x, y);
    menu.focus();
}

export function menuBar(menus: Record<string, Entry[]>): HTMLElement {
    const titles = Object.entries(menus).map(([name, entries]) => {
        const title = element("button", { ariaHasPopup: "menu" }, name);
        const open = () => {
            const { left, bottom } = title.getBoundingClientRect();
            showMenu(left, bottom + 4, entries, () => (title.ariaExpanded = "false"));
            title.ariaExpanded = "true";
        };
        title.onclick = open;
        title.onmousedown = (event) => event.preventDefault();
        title.onpointerenter = () => close && open();
        return title;
    });
    return element("nav.menus", {}, ...titles);
}
