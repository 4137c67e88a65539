// The bar along the top, and the controls that float over the diagram.

import { ChevronRight, Pause, Play } from "lucide";
import { zoom, zoomBy } from "../canvas/viewport";
import { commands, MENUS } from "../commands";
import { showLevel } from "../connection";
import { numberIn, textBox } from "../dialogs/modal";
import { sendSetup } from "../dialogs/settings";
import { button, element, fill, icon, iconButton, shortNumber } from "../dom";
import { runOrPause, status } from "../run";
import { selection, view } from "../state";
import { type Command, isEnabled, menuBar } from "./menu";

function toolFor(command: Command): HTMLElement {
    const tool = iconButton(command.icon ?? [], command.label.replace("…", ""), command.run);
    tool.title += command.keys ? ` (${command.keys[0]})` : "";
    tool.onmousedown = (event) => event.preventDefault();
    const update = () => (tool.disabled = !isEnabled(command));
    [selection, status].forEach((source) => source.watch(update));
    return tool;
}

function tools(...list: Command[]): HTMLElement {
    return element("div.tools", {}, ...list.map(toolFor));
}

function finalTimeBox(): HTMLElement {
    const box = Object.assign(textBox(""), { ariaLabel: "Final time", title: "Final time" });
    const show = () => (box.value = String(view.value.finalTime ?? Infinity));
    box.onfocus = () => box.select();
    box.onchange = async () => {
        try {
            await sendSetup(numberIn(box));
        } finally {
            show();
        }
    };
    view.watch(show);
    return box;
}

const RUN_LABELS = { idle: "Run", running: "Pause", paused: "Continue", finished: "Run" };

function runControls(): HTMLElement {
    const run = element("button.primary.run", { onclick: () => void runOrPause(), title: "Ctrl+Enter" });
    const clock = element("output.clock", { ariaLabel: "Time" });
    const progress = element("progress", { max: 1, value: 0 });
    const controls = element(
        "div.running",
        {},
        element("div.time", {}, clock, element("span", {}, "/"), finalTimeBox(), progress),
        run,
        tools(commands.restart, commands.end, commands.setup),
    );
    status.watch(({ state, time, finalTime: end }) => {
        if (controls.dataset.state !== state) {
            fill(run, icon(state === "running" ? Pause : Play), RUN_LABELS[state]);
        }
        controls.dataset.state = state;
        clock.textContent = `t = ${shortNumber(time)}`;
        progress.value = end ? time / end : 0;
    });
    return controls;
}

export function topBar(): HTMLElement {
    return element(
        "header.top",
        {},
        element("span.brand", {}, "Scilet"),
        menuBar(MENUS),
        tools(commands.open, commands.save),
        tools(commands.undo, commands.redo),
        tools(commands.flip, commands.rotate, commands.group, commands.context),
        element("span.spring"),
        runControls(),
    );
}

export function breadcrumb(): HTMLElement {
    const trail = element("nav.breadcrumb", { ariaLabel: "Level" });
    view.watch(({ titles, path, isModified, file }) => {
        const steps = titles.map((title, depth) =>
            button(title, () => showLevel(path.slice(0, depth)), "step"),
        );
        fill(
            trail,
            ...steps.flatMap((step, depth) => [depth > 0 && icon(ChevronRight), step]),
            isModified && element("span.modified", {}, "edited"),
        );
        trail.title = file;
        document.title = `${isModified ? "• " : ""}${titles[0]} – Scilet`;
    });
    return trail;
}

export function zoomControls(): HTMLElement {
    const percent = button("", () => zoomBy(1 / zoom.value), "percent");
    zoom.watch((scale) => (percent.textContent = `${Math.round(100 * scale)}%`));
    return element(
        "div.zoom",
        {},
        toolFor(commands.zoomOut),
        percent,
        toolFor(commands.zoomIn),
        toolFor(commands.fit),
    );
}

export function firstSteps(): HTMLElement {
    const advice = element(
        "div.first-steps",
        { hidden: true },
        element("strong", {}, "Type a block’s name, or drag one from the palette."),
        "Drag from a port to another to link them. Double-click a block for its parameters.",
    );
    view.watch(({ items }) => (advice.hidden = items.length > 0));
    return advice;
}
