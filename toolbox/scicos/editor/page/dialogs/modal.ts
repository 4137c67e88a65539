// The frame that all dialogs share.

import { messageOf } from "../connection";
import { button, type Child, element } from "../dom";

interface ModalOptions {
    title: string;
    subtitle?: string;
    body: Child[];
    /** The main button's label. With no `accept`, it only closes the dialog. */
    verb?: string;
    /** A failure is shown in the dialog, which stays open; so it does for `false`. */
    accept?: () => unknown;
    /** Further buttons. Those that give `true` close the dialog as the main one does. */
    others?: Record<string, () => unknown>;
    isWide?: boolean;
}

export interface Modal {
    /** Settles when the dialog closes, to whether it was accepted. */
    closed: Promise<boolean>;
    submit(): void;
    complain(message: string): void;
}

type Attempt = (action: (() => unknown) | undefined, closes: (outcome: unknown) => boolean) => Promise<void>;

function footer(
    { verb, accept, others = {} }: ModalOptions,
    attempt: Attempt,
    cancel: () => void,
): HTMLElement {
    const otherButtons = Object.entries(others).map(([label, action]) =>
        button(label, () => attempt(action, (outcome) => outcome === true)),
    );
    const mainLabel = verb ?? (accept ? "OK" : "Close");
    return element(
        "footer",
        {},
        ...otherButtons,
        element("span.spring"),
        accept && button("Cancel", cancel),
        element("button.primary", { type: "submit", autofocus: !accept }, mainLabel),
    );
}

/** Settles when the dialog closes, to whether it was accepted. */
function present(dialog: HTMLDialogElement, form: HTMLFormElement): Promise<boolean> {
    dialog.onkeydown = (event) => {
        event.stopPropagation();
        if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
            form.requestSubmit();
        }
    };
    dialog.append(form);
    document.body.append(dialog);
    dialog.showModal();
    form.querySelector("input")?.select();
    return new Promise((resolve) => {
        dialog.onclose = () => {
            dialog.remove();
            resolve(dialog.returnValue === "accepted");
        };
    });
}

export function showModal(options: ModalOptions): Modal {
    const { title, subtitle, body, accept, isWide } = options;
    const complaint = element("p.complaint", { role: "alert" });
    const dialog = element(isWide ? "dialog.wide" : "dialog", { ariaLabel: title });

    // A second Enter, while the interpreter is still at the first, must not make the edit twice.
    let isWorking = false;
    const attempt: Attempt = async (action, closes) => {
        if (isWorking) {
            return;
        }
        isWorking = true;
        complaint.textContent = "";
        try {
            if (closes(await action?.())) {
                dialog.close("accepted");
            }
        } catch (error) {
            complaint.textContent = messageOf(error);
        }
        isWorking = false;
    };
    const form = element(
        "form",
        {},
        element("h2", {}, title, element("small", {}, subtitle)),
        element("div.body", {}, ...body),
        complaint,
        footer(options, attempt, () => dialog.close()),
    );
    form.onsubmit = (event) => {
        event.preventDefault();
        void attempt(accept, (outcome) => outcome !== false);
    };
    return {
        closed: present(dialog, form),
        submit: () => form.requestSubmit(),
        complain: (message) => (complaint.textContent = message),
    };
}

export function confirm(title: string, question: string, verb: string): Promise<boolean> {
    return showModal({ title, body: [element("p", {}, question)], verb, accept: () => true }).closed;
}

export function field(label: string, control: HTMLElement, ...notes: Child[]): HTMLElement {
    control.ariaLabel = label;
    return element("label.field", {}, element("span.label", {}, label), control, ...notes);
}

export function textBox(value: string): HTMLInputElement {
    return element("input", { value, spellcheck: false, autocomplete: "off" });
}

export function checkBox(checked: boolean): HTMLInputElement {
    return element("input", { type: "checkbox", checked });
}

export function codeBox(value: string, rows: number): HTMLTextAreaElement {
    return element("textarea", { value, rows, spellcheck: false, wrap: "off" });
}

export function hint(text: string): HTMLElement {
    return element("p.hint", {}, text);
}

export function numberIn(input: HTMLInputElement): number {
    const value = Number(input.value);
    if (input.value.trim() === "" || !Number.isFinite(value) || value < 0) {
        input.focus();
        throw new Error(`${input.ariaLabel}: "${input.value}" must be a number that is not negative.`);
    }
    return value;
}

export function askText(
    title: string,
    label: string,
    value: string,
    accept: (text: string) => unknown,
): void {
    const input = textBox(value);
    showModal({ title, body: [field(label, input)], accept: () => accept(input.value) });
}
