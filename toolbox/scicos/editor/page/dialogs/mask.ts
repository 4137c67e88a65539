// The mask of a super block: the variables that its own dialog sets for the diagram inside.

import { X } from "lucide";
import { send } from "../connection";
import { element, iconButton } from "../dom";
import type { Shape } from "../protocol";
import { field, hint, showModal, textBox } from "./modal";

interface Variable {
    name: string;
    label: string;
    text: string;
}

const HEADINGS = ["Variable", "Label", "Value"];

function row({ name, label, text }: Variable): HTMLElement {
    const inputs = [name, label, text].map((value, column) =>
        Object.assign(textBox(value), { ariaLabel: HEADINGS[column] }),
    );
    const node: HTMLElement = element(
        "div.row",
        {},
        ...inputs,
        iconButton(X, "Remove", () => node.remove()),
    );
    return node;
}

export async function editMask({ number }: Shape): Promise<void> {
    const mask = await send<{ title: string; variables: Variable[] }>("read_mask", { number });
    const title = textBox(mask.title);
    const blank = { name: "", label: "", text: "" };
    const rows = element("div", {}, ...(mask.variables.length ? mask.variables : [blank]).map(row));
    const accept = () => {
        const table = [...rows.children]
            .map((node) => [...node.querySelectorAll("input")].map((input) => input.value.trim()))
            .filter(([name]) => name);
        return send("mask", {
            number,
            title: title.value,
            names: table.map(([name]) => name),
            labels: table.map(([name, label]) => label || name),
            texts: table.map(([, , text]) => text || "0"),
        });
    };
    showModal({
        title: "Mask",
        body: [
            hint("The blocks inside can use these variables. With none, the block is a plain super block."),
            field("Title of the dialog", title),
            element("div.row.headings", {}, ...HEADINGS.map((heading) => element("span", {}, heading))),
            rows,
        ],
        accept,
        others: { "Add a variable": () => rows.appendChild(row(blank)).querySelector("input")?.focus() },
        isWide: true,
    });
}
