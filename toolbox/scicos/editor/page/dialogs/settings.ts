// The context, and the setup of the simulation.

import { send } from "../connection";
import { element } from "../dom";
import { check, options } from "../run";
import { view } from "../state";
import { checkBox, codeBox, field, hint, numberIn, showModal, textBox } from "./modal";

interface Settings {
    context: string;
    finalTime: number | null;
    tolerances: (number | null)[];
}

/** Stands for an infinite setting, which JSON cannot carry. */
const ENDLESS = 1e100;

const SOLVER = 5;

const SOLVERS: [number, string][] = [
    [1, "BDF, Newton (stiff problems)"],
    [2, "BDF, fixed point"],
    [3, "Adams, Newton"],
    [4, "Adams, fixed point"],
    [5, "Dormand-Prince 5(4)"],
    [6, "Runge-Kutta-Fehlberg 5(4)"],
    [7, "Implicit Runge-Kutta 4(3)"],
    [8, "TR-BDF2"],
];

/** With their places in the diagram's `tol`. */
const TOLERANCES: [number, string][] = [
    [4, "Real-time scaling (seconds a unit, 0 for none)"],
    [0, "Absolute tolerance"],
    [1, "Relative tolerance"],
    [2, "Tolerance on time"],
    [3, "Longest integration interval"],
    [6, "Longest step (0 for no limit)"],
];

export async function editContext(): Promise<void> {
    let kept = (await send<Settings>("read_settings")).context;
    const box = codeBox(kept, 16);
    // The text is kept even when it fails, so that nothing typed is lost.
    const accept = async () => {
        if (box.value !== kept) {
            const text = box.value;
            await send("context", { text });
            kept = text;
        }
        const error = await send<string>("try_context");
        if (error) {
            throw new Error(`The text is kept, but there is an error ${error}`);
        }
        void check(false);
    };
    showModal({
        title: "Context",
        subtitle: view.value.titles.at(-1),
        body: [
            hint(
                "These instructions define variables for the parameters of the blocks here, and of those inside them.",
            ),
            field("Instructions", box),
        ],
        accept,
        isWide: true,
    });
}

/** The setup is the main diagram's, whichever level is in view. */
export async function sendSetup(finalTime: number, tolerances?: number[]): Promise<void> {
    await send("setup", { finalTime, tolerances, isForMain: true });
}

function solverMenu(code: number): HTMLSelectElement {
    const isKnown = SOLVERS.some(([known]) => known === code);
    const choices = isKnown ? SOLVERS : [...SOLVERS, [code, `As Xcos's solver ${code}`] as const];
    const entries = choices.map(([value, name]) =>
        element("option", { value: String(value), selected: value === code }, name),
    );
    return element("select", {}, ...entries);
}

export async function editSetup(): Promise<void> {
    const settings = await send<Settings>("read_settings", { isForMain: true });
    const finalTime = textBox(String(settings.finalTime ?? ENDLESS));
    const rows = TOLERANCES.map(([place, label]) => ({
        place,
        label,
        input: textBox(String(settings.tolerances[place] ?? ENDLESS)),
    }));
    const solver = solverMenu(settings.tolerances[SOLVER] ?? 1);
    const loops = checkBox(options.solvesLoops);
    const accept = () => {
        const tolerances = settings.tolerances.map(Number);
        rows.forEach(({ place, input }) => (tolerances[place] = numberIn(input)));
        tolerances[SOLVER] = Number(solver.value);
        options.solvesLoops = loops.checked;
        return sendSetup(numberIn(finalTime), tolerances);
    };
    showModal({
        title: "Simulation setup",
        body: [
            field("Final time", finalTime),
            field("Solver", solver),
            ...rows.map(({ label, input }) => field(label, input)),
            field("Solve algebraic loops (not saved)", loops),
        ],
        accept,
    });
}
