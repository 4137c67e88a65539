// The figures that scripts draw. Each is shown as an image, in which nothing can run.

import { Download } from "lucide";
import { download, element, fill, iconButton, sleep } from "./dom";
import { card } from "./scopes/card";

interface Figure {
    number: number;
    title: string;
    svg: string;
}

const POLL_MILLISECONDS = 300;

let version = '"0"';

function figureCard({ number, title, svg }: Figure): HTMLElement {
    const picture = new Blob([svg], { type: "image/svg+xml" });
    const image = element("img", { src: URL.createObjectURL(picture), alt: title });
    const save = iconButton(Download, "Save as SVG", () => download(`figure_${number}.svg`, picture));
    return card(title || `Figure ${number}`, image, save);
}

export async function refreshFigures(holder: HTMLElement): Promise<void> {
    const response = await fetch("figures", { headers: { "If-None-Match": version } });
    if (response.ok) {
        version = response.headers.get("ETag") ?? version;
        const cards = ((await response.json()) as Figure[]).map(figureCard);
        holder.querySelectorAll("img").forEach((image) => URL.revokeObjectURL(image.src));
        fill(holder, ...cards);
    }
}

/** The page that the prompt opens. The figures stay when Scilet ends. */
export async function showFiguresPage(): Promise<void> {
    const gallery = document.body.appendChild(element("main.gallery"));
    document.title = "Figures – Scilet";
    try {
        for (;;) {
            await refreshFigures(gallery);
            await sleep(POLL_MILLISECONDS);
        }
    } catch {
        document.title = "Figures – Scilet has ended";
    }
}
