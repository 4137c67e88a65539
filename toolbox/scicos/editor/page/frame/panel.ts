// The panel under the diagram, with the console and the problems as tabs.

import { X } from "lucide";
import { button, element, iconButton } from "../dom";
import { faults, output } from "../state";
import { consolePane, prompt } from "./console";
import { problemsPane } from "./problems";

const consoleTab = button("Console", toggleConsole, "tab");
const problemsTab = button("Problems", () => show(problemsPane.hidden ? problemsPane : undefined), "tab");
const closeButton = iconButton(X, "Close the panel", () => show(undefined));

export const panel = element(
    "section.panel",
    {},
    element("header", {}, consoleTab, problemsTab, element("span.spring"), closeButton),
    consolePane,
    problemsPane,
);

function show(pane: HTMLElement | undefined): void {
    consolePane.hidden = pane !== consolePane;
    problemsPane.hidden = pane !== problemsPane;
    consoleTab.ariaPressed = String(!consolePane.hidden);
    problemsTab.ariaPressed = String(!problemsPane.hidden);
    closeButton.hidden = !pane;
    panel.classList.toggle("closed", !pane);
    if (pane === consolePane) {
        consoleTab.classList.remove("news");
        consolePane.scrollTop = consolePane.scrollHeight;
    }
}

export function toggleConsole(): void {
    show(consolePane.hidden ? consolePane : undefined);
    prompt.focus();
}

faults.watch((list) => {
    problemsTab.textContent = list.length ? `Problems (${list.length})` : "Problems";
    if (list.length > 0 || !problemsPane.hidden) {
        show(list.length > 0 ? problemsPane : undefined);
    }
});
output.watch(() => consoleTab.classList.toggle("news", Boolean(consolePane.hidden)));
faults.set([]);
show(undefined);
