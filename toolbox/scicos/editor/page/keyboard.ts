// Keys: the commands' shortcuts, arrows that nudge, and letters that start a search for a block.

import { cancelLinking, isLinking } from "./canvas/linking";
import { GRID, sheet } from "./canvas/sheet";
import { commands } from "./commands";
import { nudge } from "./editing";
import { type Command, isEnabled } from "./frame/menu";
import { leave } from "./navigation";
import { quickInsert } from "./palette/insert";
import type { Pair } from "./protocol";
import { select, selectedShapes, selection, view } from "./state";

const ARROWS: Record<string, Pair> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
};

/** These also work in a text box, which has no use of its own for their keys. */
const EVERYWHERE: Command[] = [
    commands.save,
    commands.saveAs,
    commands.open,
    commands.run,
    commands.restart,
    commands.end,
    commands.console,
    commands.find,
];

function chordOf(event: KeyboardEvent): string {
    const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
    const modifiers = [
        (event.ctrlKey || event.metaKey) && "Ctrl",
        event.altKey && "Alt",
        event.shiftKey && "Shift",
    ];
    return [...modifiers.filter(Boolean), key].join("+");
}

function escape(): void {
    const enlarged = document.querySelector(".enlarged");
    if (enlarged) {
        enlarged.classList.remove("enlarged");
    } else if (isLinking()) {
        cancelLinking();
    } else if (document.activeElement !== sheet) {
        sheet.focus();
    } else if (selection.value.size > 0) {
        select([]);
    } else if (view.value.path.length > 0) {
        void leave();
    }
}

/** Leaving a box hands in its text, so that a final time just typed counts for the run or the save. */
function runFromTextBox(command: Command, box: HTMLElement): unknown {
    if (box.matches("input")) {
        sheet.focus();
    }
    return command.run();
}

function actionFor(event: KeyboardEvent): (() => unknown) | undefined {
    const target = event.target as HTMLElement;
    const isTyping =
        target.matches("input, textarea, select") ||
        (event.key === "Enter" && target.matches("button, summary"));
    const hasTextSelected = getSelection()?.isCollapsed === false && target !== sheet;
    const command = Object.values(commands).find(({ keys }) => keys?.includes(chordOf(event)));
    if (event.key === "Escape") {
        return escape;
    }
    if (isTyping || hasTextSelected) {
        return command && EVERYWHERE.includes(command) ? () => runFromTextBox(command, target) : undefined;
    }
    if (command) {
        return () => isEnabled(command) && command.run();
    }
    const arrow = ARROWS[event.key];
    const step = event.shiftKey ? 1 : GRID;
    if (arrow && selectedShapes().length > 0) {
        return () => nudge([arrow[0] * step, arrow[1] * step]);
    }
    const isLetter = /^[\p{L}\p{N}]$/u.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey;
    return isLetter ? () => quickInsert(event.key) : undefined;
}

export function listenToKeyboard(): void {
    window.addEventListener("keydown", (event) => {
        const action = document.querySelector("dialog[open]") ? undefined : actionFor(event);
        if (action) {
            event.preventDefault();
            void action();
        }
    });
}
