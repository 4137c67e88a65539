// The panel beside the diagram, with a card for each scope, slider and figure.

import { Download, Maximize2 } from "lucide";
import { ask } from "../connection";
import { download, element, fill, iconButton, shortNumber } from "../dom";
import type { Columns, RowWindow, RunStatus, Scope, Slider } from "../protocol";
import type { ScopeView, ViewMaker } from "./chart";
import { displayView, matrixView } from "./matrix";
import { planeView } from "./plane";
import { spaceView } from "./space";
import { timeView } from "./time";

const VIEWS: Record<Scope["kind"], ViewMaker> = {
    time: timeView,
    event: timeView,
    plane: planeView,
    balls: planeView,
    space: spaceView,
    surface: spaceView,
    matrix: matrixView,
    display: displayView,
};

const sliders = element("div.group");
const scopes = element("div.group");
export const figures = element("div.group");
export const dock = element("aside.dock", { ariaLabel: "Scopes" }, sliders, scopes, figures);

let shownRun = -1;
let views: { view: ScopeView; count: HTMLElement }[] = [];

export function card(title: string, body: HTMLElement, ...tools: HTMLElement[]): HTMLElement {
    const heading = element("header", {}, element("h3", {}, title), ...tools);
    return element("section.card", { ariaLabel: title }, heading, body);
}

async function exportRows(scope: Scope, index: number): Promise<void> {
    const text = await ask<string>("csv", { scope: index });
    download(`${scope.name.replace(/[^\p{L}\p{N}]+/gu, "_")}.csv`, new Blob([text], { type: "text/csv" }));
}

function scopeCard(scope: Scope, index: number, refresh: () => unknown, finalTime: number): HTMLElement {
    const view = VIEWS[scope.kind](scope, refresh, finalTime);
    const count = element("span.count");
    views.push({ view, count });
    const enlarge = () => {
        node.classList.toggle("enlarged");
        refresh();
    };
    const tools = [...(view.tools ?? []), iconButton(Download, "Export CSV", () => exportRows(scope, index))];
    if (scope.kind !== "display") {
        tools.push(iconButton(Maximize2, "Enlarge", enlarge));
    }
    const node = card(scope.name, view.node, count, ...tools);
    const charts = scope.kind === "time" ? scope.signals.length : scope.kind === "display" ? 0 : 1.4;
    node.style.flex = `${charts} 0 ${charts ? `${40 + 135 * charts}px` : "auto"}`;
    node.style.maxHeight = charts ? `${120 + 280 * charts}px` : "";
    return node;
}

function sliderCard({ block, name, lowest, highest, divisor, position }: Slider): HTMLElement {
    const input = element("input", {
        type: "range",
        min: String(lowest),
        max: String(highest),
        ariaLabel: name,
    });
    input.step = String((highest - lowest) / 200);
    input.valueAsNumber = position;
    const value = element("span.count", {}, shortNumber(position / divisor));
    input.oninput = () => {
        value.textContent = shortNumber(input.valueAsNumber / divisor);
        void ask("slide", { block, position: input.valueAsNumber });
    };
    return card(name, input, value);
}

/** Makes the cards of a new run, and gives whether it did. */
export function setUpScopes(status: RunStatus, refresh: () => unknown): boolean {
    if (status.sliders.length === 0) {
        sliders.querySelectorAll("input").forEach((input) => (input.disabled = true));
    }
    if (status.number === shownRun) {
        return false;
    }
    shownRun = status.number;
    views.forEach(({ view }) => view.dispose?.());
    views = [];
    fill(sliders, ...status.sliders.map(sliderCard));
    fill(
        scopes,
        ...status.scopes.map((scope, index) =>
            scopeCard(scope, index, refresh, status.finalTime ?? Infinity),
        ),
    );
    dock.hidden &&= status.scopes.length === 0;
    return true;
}

export function rowWindows(): RowWindow[] {
    return views.map(({ view }) => view.rows());
}

export function drawScopes(facts: Scope[], data: Columns[]): void {
    views.forEach(({ view, count }, index) => {
        const [scope, columns] = [facts[index], data[index]];
        if (scope && columns) {
            view.draw(columns, scope);
            const kept = scope.dropped
                ? `, last ${(scope.count - scope.dropped).toLocaleString("en")} kept`
                : "";
            count.textContent = `${scope.count.toLocaleString("en")} ${scope.count === 1 ? "point" : "points"}${kept}`;
        }
    });
}
