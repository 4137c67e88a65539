// Calc: a prompt on the interpreter's own workspace, with all that it prints.

import { messageOf, send } from "../connection";
import { clamp, element } from "../dom";
import { refreshFigures } from "../figures";
import { figures } from "../scopes/dock";
import { output } from "../state";

const MOST_ENTRIES = 500;

const log = element("pre.log", { role: "log" });
export const prompt = element("textarea", { rows: 1, spellcheck: false, ariaLabel: "Console" });
export const consolePane = element("div.console", {}, log, element("label.prompt", {}, "-->", prompt));

const history: string[] = [];
let recalled = 0;

function print(text: string, style: "output" | "input" | "error"): void {
    log.append(element("span", { className: style }, text));
    if (log.childElementCount > MOST_ENTRIES) {
        log.firstElementChild?.remove();
    }
    consolePane.scrollTop = consolePane.scrollHeight;
}

function setSource(source: string): void {
    prompt.value = source;
    prompt.rows = source.split("\n").length;
    consolePane.scrollTop = consolePane.scrollHeight;
}

async function submit(): Promise<void> {
    const source = prompt.value;
    setSource("");
    print(`--> ${source}\n`, "input");
    const echo = log.lastElementChild;
    try {
        const { isIncomplete, error } = await send<{ isIncomplete: boolean; error?: string }>("console", {
            source,
        });
        if (isIncomplete) {
            echo?.remove();
            setSource(`${source}\n${prompt.value}`);
            return;
        }
        print(error ? `${error}\n` : "", "error");
    } catch (error) {
        print(`${messageOf(error)}\n`, "error");
    }
    recalled = history.push(source);
    await refreshFigures(figures);
}

/** In a text of several lines the arrows move the cursor, unless the text was itself recalled. */
function recall(event: KeyboardEvent, step: number): void {
    if (prompt.rows === 1 || prompt.value === history[recalled]) {
        event.preventDefault();
        recalled = clamp(recalled + step, 0, history.length);
        setSource(history[recalled] ?? "");
    }
}

prompt.onkeydown = (event) => {
    if (event.key === "Enter" && !event.shiftKey && !event.ctrlKey) {
        event.preventDefault();
        void submit();
    } else if (event.key === "ArrowUp" || event.key === "ArrowDown") {
        recall(event, event.key === "ArrowUp" ? -1 : 1);
    }
};
prompt.oninput = () => (prompt.rows = prompt.value.split("\n").length);
consolePane.onclick = () => getSelection()?.isCollapsed && prompt.focus();
output.watch((text) => print(text, "output"));
