// The panel beside the diagram, with a card for each scope, slider and figure.

import { ask } from "../connection";
import { element, fill, shortNumber } from "../dom";
import type { RowWindow, RunStatus, ScopeData, Slider } from "../protocol";
import { card, ScopeCard } from "./card";

const sliders = element("div.group");
const scopes = element("div.group");
export const figures = element("div.group");
export const dock = element("aside.dock", { ariaLabel: "Scopes" }, sliders, scopes, figures);

/** The run and the settings that the cards were made for. */
let shown = "";
let cards: ScopeCard[] = [];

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

/** Makes the cards of a new run or of new settings, and gives whether it did. */
export function setUpScopes(status: RunStatus, refresh: () => unknown): boolean {
    if (status.sliders.length === 0) {
        sliders.querySelectorAll("input").forEach((input) => (input.disabled = true));
    }
    const wanted = JSON.stringify([status.number, status.scopes]);
    if (wanted === shown) {
        return false;
    }
    shown = wanted;
    const enlarged = cards.findIndex(({ node }) => node.classList.contains("enlarged"));
    cards.forEach(({ view }) => view.dispose?.());
    cards = status.scopes.map(
        (scope, index) => new ScopeCard(scope, index, refresh, status.finalTime ?? Infinity),
    );
    cards[enlarged]?.node.classList.add("enlarged");

    const recordersLast = cards.toSorted((a, b) => Number(!!a.scope.variable) - Number(!!b.scope.variable));
    fill(scopes, ...recordersLast.map(({ node }) => node));
    fill(sliders, ...status.sliders.map(sliderCard));
    dock.hidden &&= status.scopes.length + status.sliders.length === 0;
    return true;
}

export function rowWindows(): RowWindow[] {
    return cards.map(({ view }) => view.rows());
}

export function drawScopes(data: ScopeData[]): void {
    data.forEach((rows, index) => cards[index]?.draw(rows));
}
