// A block's dialog. The fields are whatever its interfacing function asks for.

import { send } from "../connection";
import { element } from "../dom";
import type { Field, Form, Shape } from "../protocol";
import { CurveEditor, tablePlace } from "./curve";
import { helpOn, showBlockHelp } from "./help";
import { codeBox, field, hint, showModal, textBox } from "./modal";

const TYPING_PAUSE_MILLISECONDS = 150;
const MOST_CODE_ROWS = 18;

/** "1 2" and "[1,2]" say the same. */
function wordsOf(text: string): string {
    return text.replace(/[\s,;[\]]+/g, " ").trim();
}

/** A field, with its value or its error beside it. */
class Row {
    readonly input: HTMLInputElement;
    readonly node: HTMLElement;
    private readonly value = element("output.value");
    private readonly error = element("span.error");

    constructor({ label, text }: Field) {
        this.input = textBox(text);
        this.node = field(label, this.input, this.value, this.error);
        this.node.hidden = label === "Not used";
    }

    show({ text, value, error }: Field): void {
        const plain = value.replace(/%([sz])\b/g, "$1");
        const isEcho = !plain || plain === text.replaceAll(" ", "") || wordsOf(plain) === wordsOf(text);
        this.value.textContent = this.value.title = error || isEcho ? "" : `= ${plain}`;
        // A syntax error also has a place and a quotation, which the field makes needless.
        this.error.textContent = error?.split("\n")[0]?.replace(/^parameter:\d+: /, "") ?? "";
        this.input.ariaInvalid = String(error !== undefined);
    }
}

/** What is wrong that no field shows. */
function complaintOf({ fields, error, warning }: Form): string {
    const isAtField = fields.some((checked) => checked.error);
    return [warning, isAtField ? "" : error].filter(Boolean).join("\n");
}

export async function editParameters({ number, name, kind }: Shape): Promise<void> {
    const form = await send<Form>("parameters", { number });
    if (form.fields.length + form.code.length === 0 && !form.error) {
        showBlockHelp(name, "This block has no parameters.");
        return;
    }
    const rows = form.fields.map((asked) => new Row(asked));
    const code = form.code.map(({ label, text }) => ({
        label,
        box: codeBox(text, Math.min(text.split("\n").length + 1, MOST_CODE_ROWS)),
    }));
    const table = tablePlace(form.fields);
    const writeTable = (texts: string[]) => {
        rows.slice(table, table + 2).forEach(({ input }, axis) => (input.value = texts[axis] ?? ""));
        void tryAnswers();
    };
    const curve = table >= 0 ? new CurveEditor(writeTable) : undefined;
    const show = (checked: Form) => {
        checked.fields.forEach((asked, index) => rows[index]?.show(asked));
        curve?.show(checked.fields[table], checked.fields[table + 1]);
        modal.complain(complaintOf(checked));
    };

    let timer: ReturnType<typeof setTimeout> | undefined;
    const tryAnswers = async (more: object = {}) => {
        clearTimeout(timer);
        const answers = rows.map((row) => row.input.value);
        const checked = await send<Form>("parameters", { number, answers, ...more });
        show(checked);
        return checked.error === undefined;
    };
    const commit = async () => {
        const texts = code.length > 0 ? code.map(({ box }) => box.value) : undefined;
        const isAccepted = await tryAnswers({ code: texts, commits: true });
        rows.find((row) => row.input.ariaInvalid === "true")?.input.focus();
        return isAccepted;
    };
    for (const { input } of rows) {
        input.oninput = () => {
            clearTimeout(timer);
            timer = setTimeout(() => void tryAnswers(), TYPING_PAUSE_MILLISECONDS);
        };
    }

    const modal = showModal({
        title: form.title || name,
        subtitle: form.title && name,
        body: [
            hint(kind === "masked" ? "" : helpOn(name)),
            ...rows.map((row) => row.node),
            curve?.node,
            ...code.map(({ label, box }) => field(label, box)),
        ],
        accept: commit,
        others: { Apply: async () => void (await commit()) },
        isWide: true,
    });
    show(form);
    await modal.closed;
    curve?.dispose();
    clearTimeout(timer);
}
