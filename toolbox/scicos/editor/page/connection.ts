// Talking with the interpreter. Addresses are relative, so each carries the token that is in the page's own.

import { notify, showBanner } from "./frame/notices";
import type { Answer, Path, View } from "./protocol";
import { output, select, selection, view } from "./state";

type Arguments = Record<string, unknown>;

const PATIENCE_MILLISECONDS = 1500;

let queue: Promise<unknown> = Promise.resolve();
let waiting = 0;

class Disconnected extends Error {}

function show(next: View): void {
    const isSameLevel = String(next.path) === String(view.value.path);
    const kept = next.items.filter((item) => isSameLevel && selection.value.has(item.number));
    view.set(next);
    select(kept.map((item) => item.number));
}

async function post<Result>(address: string, request: Arguments): Promise<Result> {
    const response = await fetch(address, { method: "POST", body: JSON.stringify(request) }).catch(
        () => undefined,
    );
    if (!response || response.status === 410) {
        throw new Disconnected();
    }
    if (!response.ok) {
        throw new Error(await response.text());
    }
    const answer = (await response.json()) as Answer<Result>;
    if (answer.output) {
        output.set(answer.output);
    }
    if (answer.view) {
        show(answer.view);
    }
    if (answer.error !== undefined) {
        throw new Error(answer.error);
    }
    return answer.result;
}

/** Nothing behind an open dialog can be clicked, so the offer goes in the dialog. */
function offerInterrupt(): () => void {
    const dialog = [...document.querySelectorAll("dialog[open] form")].at(-1);
    const interrupt = () => fetch("interrupt", { method: "POST" });
    return showBanner("The interpreter is busy.", { Interrupt: interrupt }, dialog);
}

async function sendNow<Result>(action: string, given: Arguments): Promise<Result> {
    let dismiss = () => {};
    const timer = setTimeout(() => (dismiss = offerInterrupt()), PATIENCE_MILLISECONDS);
    const revision = action === "view" ? undefined : view.value.revision;
    try {
        return await post<Result>("command", { action, path: view.value.path, revision, ...given });
    } finally {
        clearTimeout(timer);
        dismiss();
        document.body.ariaBusy = String(--waiting > 0);
    }
}

/** Commands go one at a time, in order, each about the level that is in view when its turn comes. */
export function send<Result = unknown>(action: string, given: Arguments = {}): Promise<Result> {
    document.body.ariaBusy = String(++waiting > 0);
    const sent = queue.then(() => sendNow<Result>(action, given));
    queue = sent.catch(() => undefined);
    return sent;
}

/** For what the interpreter answers even in the middle of a simulation. */
export function ask<Result = unknown>(action: string, given: Arguments = {}): Promise<Result> {
    return post<Result>("watch", { action, ...given });
}

export function showLevel(path: Path): Promise<unknown> {
    return send("view", { path });
}

export function messageOf(error: unknown): string {
    if (error instanceof Disconnected) {
        return "Scilet has ended. When you start the editor again, it offers any unsaved work.";
    }
    return error instanceof Error ? error.message : String(error);
}

/** No command needs a handler of its own to have its failure shown. */
export function reportFailures(): void {
    window.addEventListener("unhandledrejection", (event) => {
        event.preventDefault();
        notify(messageOf(event.reason), "error");
    });
}
