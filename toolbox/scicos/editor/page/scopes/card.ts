// The card of a scope: its view, under a title bar with the tools that all scopes have.

import { Download, Maximize2, UnfoldVertical } from "lucide";
import { ask } from "../connection";
import { type Child, download, element, iconButton } from "../dom";
import { showBlocks } from "../navigation";
import type { Columns, Scope, ScopeData } from "../protocol";
import { bySignal, extent, type ScopeView, type ViewMaker } from "./chart";
import { displayView } from "./display";
import { matrixView } from "./matrix";
import { planeView } from "./plane";
import { spaceView } from "./space";
import { timeView } from "./time";

const VIEWS: Record<Scope["kind"], ViewMaker> = {
    time: timeView,
    event: timeView,
    plane: planeView,
    space: spaceView,
    surface: spaceView,
    matrix: matrixView,
    display: displayView,
};

/** The user's choices to fit or not. Each lasts from run to run, until the block is given other ranges. */
const fitChoices = new Map<string, boolean>();

export function card(title: string, body: HTMLElement, ...tools: Child[]): HTMLElement {
    const heading = element("header", {}, element("h3", { title }, title), ...tools);
    return element("section.card", { ariaLabel: title }, heading, body);
}

function leavesRanges(scope: Scope, columns: Columns): boolean {
    const signals = bySignal(scope, columns);
    return scope.ranges.some(([lowest, highest], index) => {
        const [low, high] = extent(signals[index] ?? []);
        const slack = 1e-3 * (highest - lowest);
        return low < lowest - slack || high > highest + slack;
    });
}

function countText({ count, dropped }: ScopeData): string {
    const all = `${count.toLocaleString("en")} ${count === 1 ? "point" : "points"}`;
    return dropped ? `${all}, last ${(count - dropped).toLocaleString("en")} kept` : all;
}

/** How many charts' worth of the dock's height a scope asks for. */
function heightOf({ kind, signals }: Scope): number {
    if (kind === "display") {
        return 0;
    }
    return kind === "time" ? signals.length : 1.4;
}

export class ScopeCard {
    readonly node: HTMLElement;
    readonly view: ScopeView;
    private readonly count = element("span.count");
    private readonly caution = element("p.caution");
    private readonly fitButton = iconButton(UnfoldVertical, "Fit the data", () => this.toggleFit());

    constructor(
        readonly scope: Scope,
        private readonly index: number,
        private readonly refresh: () => unknown,
        finalTime: number,
    ) {
        this.view = VIEWS[scope.kind](scope, refresh, finalTime);
        const charts = heightOf(scope);
        this.node = card(
            scope.variable ? `Variable ${scope.variable}` : scope.name,
            this.view.node,
            this.count,
            scope.ranges.length > 0 && this.fitButton,
            ...(this.view.tools ?? []),
            iconButton(Download, "Export CSV", () => this.exportRows()),
            charts > 0 && iconButton(Maximize2, "Enlarge", () => this.enlarge()),
        );
        this.view.node.before(this.caution);
        this.node.classList.add("scope");
        this.node.querySelector("h3")?.addEventListener("click", () => void showBlocks([scope.path]));
        if (charts > 0) {
            this.node.style.flex = `${charts} 0 ${60 + 135 * charts}px`;
            this.node.style.maxHeight = `${120 + 280 * charts}px`;
        }
    }

    draw(data: ScopeData): void {
        this.view.draw(data.columns, this.fits ? undefined : this.scope.ranges);
        this.fitButton.ariaPressed = String(this.fits);
        this.count.textContent = countText(data);
        this.caution.textContent = this.cautionFor(data);
    }

    private cautionFor({ columns, count }: ScopeData): string {
        const { variable, keptPoints } = this.scope;
        if (variable && count > keptPoints) {
            return `${variable} keeps only the last ${keptPoints.toLocaleString("en")} samples.`;
        }
        return !this.fits && leavesRanges(this.scope, columns)
            ? "Some points are out of the block’s range."
            : "";
    }

    private get fitKey(): string {
        return JSON.stringify([this.scope.path, this.scope.ranges]);
    }

    private get fits(): boolean {
        return fitChoices.get(this.fitKey) ?? this.scope.fits;
    }

    private toggleFit(): void {
        fitChoices.set(this.fitKey, !this.fits);
        this.refresh();
    }

    private enlarge(): void {
        this.node.classList.toggle("enlarged");
        this.refresh();
    }

    private async exportRows(): Promise<void> {
        const text = await ask<string>("csv", { scope: this.index });
        const stem = (this.scope.variable ?? this.scope.name).replace(/[^\p{L}\p{N}]+/gu, "_");
        download(`${stem}.csv`, new Blob([text], { type: "text/csv" }));
    }
}
