// The faults of the last evaluation or run. Each leads to its blocks.

import { CircleAlert, TriangleAlert } from "lucide";
import { element, fill, icon } from "../dom";
import { showBlocks } from "../navigation";
import type { Fault } from "../protocol";
import { faults } from "../state";

export const problemsPane = element("div.problems");

function row(fault: Fault): HTMLElement {
    return element(
        fault.isError ? "button.error" : "button.warning",
        { onclick: () => void showBlocks(fault.paths) },
        icon(fault.isError ? CircleAlert : TriangleAlert),
        element("span", {}, fault.message),
    );
}

faults.watch((list) =>
    fill(problemsPane, ...list.map(row), list.length === 0 && element("p.nothing", {}, "No problems.")),
);
