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

export function showModal({ title, subtitle, body, verb, accept, others = {}, isWide }: ModalOptions): Modal {
    const complaint = element("p.complaint", { role: "alert" });
    const dialog = element(isWide ? "dialog.wide" : "dialog", { ariaLabel: title });
    const attempt = async (action: (() => unknown) | undefined, closes: (outcome: unknown) => boolean) => {
        complaint.textContent = "";
        try {
            if (closes(await action?.())) {
                dialog.close("accepted");
            }
        } catch (error) {
            complaint.textContent = messageOf(error);
        }
    };
    const form = element(
        "form",
        {},
        element("h2", {}, title, element("small", {}, subtitle)),
        element("div.body", {}, ...body),
        complaint,
        element(
            "footer",
            {},
            ...Object.entries(others).map(([label, action]) =>
                button(label, () => attempt(action, (outcome) => outcome === true)),
            ),
            element("span.spring"),
            accept && button("Cancel", () => dialog.close()),
            element(
                "button.primary",
                { type: "submit", autofocus: !accept },
                verb ?? (accept ? "OK" : "Close"),
            ),
        ),
    );
    form.onsubmit = (event) => {
        event.preventDefault();
        void attempt(accept, (outcome) => outcome !== false);
    };
    dialog.onkeydown = (event) => {
        event.stopPropagation();
        if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
            form.requestSubmit();
        }
    };
    const closed = new Promise<boolean>((resolve) => {
        dialog.onclose = () => {
            dialog.remove();
            resolve(dialog.returnValue === "accepted");
        };
    });
    dialog.append(form);
    document.body.append(dialog);
    dialog.showModal();
    form.querySelector("input")?.select();
    return {
        closed,
        submit: () => form.requestSubmit(),
        complain: (message) => (complaint.textContent = message),
    };
}

export function field(label: string, control: HTMLElement, ...notes: Child[]): HTMLElement {
    control.ariaLabel = label;
    return element("label.field", {}, element("span.label", {}, label), control, ...notes);
}

export function textBox(value: string): HTMLInputElement {
    return element("input", { value, spellcheck: false, autocomplete: "off" });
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
