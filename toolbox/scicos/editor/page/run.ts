// Running the simulation, and following it while it goes on.

import { ask, send } from "./connection";
import { sleep } from "./dom";
import { notify } from "./frame/notices";
import { showBlocks } from "./navigation";
import type { RunStatus, ScopeData, View } from "./protocol";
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

/** The check that found the faults which are listed, if a check did, and the revision that it saw. */
let lastCheck: { compiles: boolean; revision: number } | undefined;

export function isUnderWay(): boolean {
    return status.value.state === "running" || status.value.state === "paused";
}

function listFaults(next: RunStatus): boolean {
    const areNew = JSON.stringify(next.faults) !== JSON.stringify(faults.value);
    if (areNew) {
        faults.set(next.faults);
    }
    return areNew;
}

function showFirstError(): void {
    void showBlocks(faults.value.find((fault) => fault.isError)?.paths ?? []);
}

function take(next: RunStatus): void {
    const isFromRun = isUnderWay();
    isStale = setUpScopes(next, refreshRun) || isStale;
    status.set(next);
    if (listFaults(next) && isFromRun) {
        lastCheck = undefined;
        showFirstError();
    }
}

/** The pause after each frame grows with its cost, so that a long trace never takes much from the simulation. */
async function refreshUntilStill(): Promise<void> {
    while (isStale) {
        isStale = false;
        const started = performance.now();
        const number = status.value.number;
        const answer = await ask<{ status: RunStatus; data: ScopeData[] }>("watch", {
            windows: rowWindows(),
        });
        const cost = performance.now() - started;
        if (answer.status.number < status.value.number) {
            continue;
        }
        if (answer.status.number === number) {
            drawScopes(answer.data);
        }
        take(answer.status);
        if (answer.status.state === "running") {
            isStale = true;
            await sleep(Math.min(FRAME_MILLISECONDS + 6 * cost, 500));
        }
    }
}

export function refreshRun(): Promise<void> {
    isStale = true;
    refreshing ??= refreshUntilStill().finally(() => (refreshing = undefined));
    return refreshing;
}

async function control(action: string, request: Record<string, unknown> = {}): Promise<RunStatus> {
    const next = await send<RunStatus>(action, request);
    take(next);
    void refreshRun();
    return next;
}

/** The faults are shown even if they are the same as before: the user has asked again. */
async function controlChecking(action: "restart" | "check", compiles: boolean): Promise<void> {
    const { state, faults: found } = await control(action, { ...options, compiles });
    const hasFailedToStart = action === "restart" && state === "finished";
    lastCheck = hasFailedToStart ? undefined : { compiles, revision: view.value.revision };
    faults.set(found);
    showFirstError();
}

/** A fault that has been mended leaves the list by itself. */
function checkAgain({ revision }: View): void {
    if (lastCheck && lastCheck.revision !== revision && faults.value.length > 0 && !isUnderWay()) {
        lastCheck.revision = revision;
        void control("check", { ...options, compiles: lastCheck.compiles, onlyIfFaulty: true });
    }
}

view.watch(checkAgain);

// A new view draws displays without their numbers.
view.watch(() => status.value.scopes.some((scope) => scope.kind === "display") && void refreshRun());

export function restart(): Promise<void> {
    return controlChecking("restart", true);
}

export function end(): Promise<unknown> {
    return control("end");
}

export function runOrPause(): Promise<unknown> {
    return isUnderWay() ? control("pause", { continues: status.value.state === "paused" }) : restart();
}

export function check(compiles: boolean): Promise<void> {
    return controlChecking("check", compiles);
}

export async function checkAloud(compiles: boolean): Promise<void> {
    await check(compiles);
    if (faults.value.length === 0) {
        notify(compiles ? "The diagram compiles." : "Every parameter is evaluated.");
    }
}
