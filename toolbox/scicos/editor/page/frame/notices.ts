// Messages over the canvas: notes that fade, and banners that wait for an answer.

import { button, element } from "../dom";

export const notices = element("div.notices", { role: "status" });

let lastNote: HTMLElement | undefined;

export function notify(message: string, kind: "error" | "news" = "news"): void {
    const note = element(kind === "error" ? "div.notice.error" : "div.notice", {}, message);
    note.onclick = () => note.remove();
    lastNote?.remove();
    lastNote = note;
    notices.append(note);
    setTimeout(() => note.remove(), kind === "error" ? 9000 : 2500);
}

/** Gives the function that takes the banner away, as each of its buttons also does. */
export function showBanner(
    message: string,
    actions: Record<string, () => unknown>,
    holder: Element = notices,
): () => void {
    const banner = element("div.notice.banner", {}, element("span", {}, message));
    for (const [label, action] of Object.entries(actions)) {
        banner.append(
            button(label, () => {
                banner.remove();
                return action();
            }),
        );
    }
    holder.append(banner);
    return () => banner.remove();
}
