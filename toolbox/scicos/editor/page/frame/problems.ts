// The faults of the last evaluation or run. Each leads to its blocks.

import { CircleAlert, TriangleAlert } from "lucide";
import { reveal } from "../canvas/viewport";
import { showLevel } from "../connection";
import { element, fill, icon } from "../dom";
import type { Fault } from "../protocol";
import { faults, numberHere, select, selectedItems, view } from "../state";

export const problemsPane = element("div.problems");

/** Goes to the deepest level that holds all the blocks at fault, and selects them. */
export async function showFault({ paths }: Fault): Promise<void> {
    const [first] = paths;
    if (!first) {
        return;
    }
    const depth = first.findIndex((number, at) =>
        paths.some((path) => path[at] !== number || path.length === at + 1),
    );
    const level = first.slice(0, depth);
    if (String(level) !== String(view.value.path)) {
        await showLevel(level);
    }
    select(paths.map(numberHere).filter((number) => number !== undefined));
    reveal(selectedItems());
}

function row(fault: Fault): HTMLElement {
    return element(
        fault.isError ? "button.error" : "button.warning",
        { onclick: () => void showFault(fault) },
        icon(fault.isError ? CircleAlert : TriangleAlert),
        element("span", {}, fault.message),
    );
}

faults.watch((list) =>
    fill(problemsPane, ...list.map(row), list.length === 0 && element("p.nothing", {}, "No problems.")),
);
