// A block's dialog. The fields are whatever its interfacing function asks for.

import { send } from "../connection";
import { element } from "../dom";
import type { Form, Shape } from "../protocol";
import { helpOn, showBlockHelp } from "./help";
import { codeBox, field, hint, showModal, textBox } from "./modal";

const TYPING_PAUSE_MILLISECONDS = 150;

export async function editParameters(shape: Shape): Promise<void> {
    const number = shape.number;
    const form = await send<Form>("parameters", { number });
    if (form.fields.length + form.code.length === 0 && !form.error) {
        showBlockHelp(shape.name, "This block has no parameters.");
        return;
    }
    const rows = form.fields.map(({ label, text }) => ({
        label,
        input: textBox(text),
        value: element("output.value"),
        error: element("span.error"),
    }));
    const code = form.code.map(({ label, text }) => ({
        label,
        box: codeBox(text, Math.min(text.split("\n").length + 1, 18)),
    }));

    const show = ({ fields, error, warning }: Form) => {
        rows.forEach((row, index) => {
            const checked = fields[index];
            const value = checked?.value.replace(/%([sz])\b/g, "$1") ?? "";
            const isEcho = !value || value === checked?.text.replaceAll(" ", "");
            row.value.textContent = row.value.title = checked?.error || isEcho ? "" : `= ${value}`;
            row.error.textContent = checked?.error ?? "";
            row.input.ariaInvalid = String(checked?.error !== undefined);
        });
        modal.complain(
            [warning, fields.some((checked) => checked.error) ? "" : error].filter(Boolean).join("\n"),
        );
    };
    let timer: ReturnType<typeof setTimeout> | undefined;
    const answers = () => rows.map((row) => row.input.value);
    const commit = async () => {
        clearTimeout(timer);
        const texts = code.length > 0 ? code.map(({ box }) => box.value) : undefined;
        const outcome = await send<Form>("parameters", {
            number,
            answers: answers(),
            code: texts,
            commits: true,
        });
        show(outcome);
        rows.find((row) => row.input.ariaInvalid === "true")?.input.focus();
        return outcome.error === undefined;
    };
    for (const { input } of rows) {
        input.oninput = () => {
            clearTimeout(timer);
            timer = setTimeout(
                () => void send<Form>("parameters", { number, answers: answers() }).then(show),
                TYPING_PAUSE_MILLISECONDS,
            );
        };
    }

    const modal = showModal({
        title: form.title || shape.name,
        subtitle: form.title && shape.name,
        body: [
            hint(shape.kind === "masked" ? "" : helpOn(shape.name)),
            ...rows.map((row) => field(row.label, row.input, row.value, row.error)),
            ...code.map(({ label, box }) => field(label, box)),
        ],
        accept: commit,
        others: { Apply: async () => void (await commit()) },
        isWide: true,
    });
    show(form);
    await modal.closed;
    clearTimeout(timer);
}
