// Running the simulation, and following it while it goes on.

import { ask, send } from "./connection";
import { notify } from "./frame/notices";
import { showFault } from "./frame/problems";
import type { Columns, RunStatus } from "./protocol";
import { drawScopes, rowWindows, setUpScopes } from "./scopes/dock";
import { faults, view, Watched } from "./state";

const FRAME_MILLISECONDS = 40;

export const status = new Watched<RunStatus>({
    number: 0,
    state: "idle",
    time: 0,
    finalTime: 0,
    compilations: 0,
    scopes: [],
    sliders: [],
    faults: [],
});

export const options = { solvesLoops: false };

let refreshing: Promise<void> | undefined;
let isStale = false;

export function isUnderWay(): boolean {
    return status.value.state === "running" || status.value.state === "paused";
}

function take(next: RunStatus): void {
    const hasNewFaults = JSON.stringify(next.faults) !== JSON.stringify(status.value.faults);
    isStale = setUpScopes(next, refreshRun) || isStale;
    status.set(next);
    if (hasNewFaults) {
        showFaults();
    }
}

function showFaults(): void {
    faults.set(status.value.faults);
    const error = faults.value.find((fault) => fault.isError);
    if (error) {
        void showFault(error);
    }
}

/** The pause after each frame grows with its cost, so that a long trace never takes much from the simulation. */
async function refreshUntilStill(): Promise<void> {
    while (isStale) {
        isStale = false;
        const started = performance.now();
        const number = status.value.number;
        const answer = await ask<{ status: RunStatus; data: Columns[] }>("watch", { windows: rowWindows() });
        const cost = performance.now() - started;
        if (answer.status.number < status.value.number) {
            continue;
        }
        if (answer.status.number === number) {
            drawScopes(answer.status.scopes, answer.data);
        }
        take(answer.status);
        if (answer.status.state === "running") {
            isStale = true;
            await new Promise((resolve) => setTimeout(resolve, Math.min(FRAME_MILLISECONDS + 6 * cost, 500)));
        }
    }
}

export function refreshRun(): Promise<void> {
    isStale = true;
    refreshing ??= refreshUntilStill().finally(() => (refreshing = undefined));
    return refreshing;
}

async function control(action: string, request: Record<string, unknown> = {}): Promise<void> {
    const next = await send<RunStatus>(action, request);
    if (action === "restart" || action === "check") {
        status.set({ ...status.value, faults: next.faults });
        showFaults();
    }
    take(next);
    void refreshRun();
}

// A new view draws displays without their numbers.
view.watch(() => status.value.scopes.some((scope) => scope.kind === "display") && void refreshRun());

export function restart(): Promise<void> {
    return control("restart", options);
}

export function end(): Promise<void> {
    return control("end");
}

export function runOrPause(): Promise<void> {
    return isUnderWay() ? control("pause", { continues: status.value.state === "paused" }) : restart();
}

export function check(compiles: boolean): Promise<void> {
    return control("check", { ...options, compiles });
}

export async function checkAloud(compiles: boolean): Promise<void> {
    await check(compiles);
    if (faults.value.length === 0) {
        notify(compiles ? "The diagram compiles." : "Every parameter is evaluated.");
    }
}
