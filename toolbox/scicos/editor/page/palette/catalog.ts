// The blocks that can be added, and the search among them.

import { send } from "../connection";
import type { PaletteEntry } from "../protocol";
import { Watched } from "../state";

export const catalog = new Watched<PaletteEntry[]>([]);

/** The library comes once; the user's palettes each time. */
export async function loadCatalog(): Promise<void> {
    const library = catalog.value.filter((entry) => entry.place === undefined);
    const loaded = await send<PaletteEntry[]>("palettes", { withLibrary: library.length === 0 });
    catalog.set([...library, ...loaded.filter((entry) => entry.shape.kind !== "split")]);
}

/** The text of a block's help, without its call forms and its example. */
export function descriptionOf(entry: PaletteEntry): string {
    const text = entry.help.slice(entry.help.indexOf("\n\n") + 1);
    return (text.split("\nExample:")[0] ?? "").trim().replaceAll("\n", " ");
}

/** Older names stay out of the way, but can be searched for. */
export function isAlias(entry: PaletteEntry): boolean {
    return /\b(1997|older|other|earlier) name of/.test(entry.help);
}

function scoreOf(entry: PaletteEntry, word: string): number {
    const name = entry.shape.name.toLowerCase();
    const title = entry.title.toLowerCase();
    const tests = [
        name === word,
        title.startsWith(word) || name.startsWith(word),
        title.includes(word) || name.includes(word),
        entry.palette.toLowerCase().startsWith(word) || descriptionOf(entry).toLowerCase().includes(word),
        entry.shape.marks.some((mark) => "text" in mark && mark.text.toLowerCase().includes(word)),
    ];
    const best = tests.indexOf(true);
    return best < 0 ? Infinity : best;
}

export function search(query: string): PaletteEntry[] {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    const scored = catalog.value.map((entry) => {
        const habit = entry.rank > 0 ? entry.rank / 100 : isAlias(entry) ? 0.9 : 0.5;
        const isExact = entry.shape.name === query.trim();
        // Someone who types a word wants the usual block, though an old one may bear just that name.
        const fit = words.reduce((sum, word) => sum + Math.max(scoreOf(entry, word), 0.7), 0);
        return { entry, score: isExact ? 0 : fit + habit };
    });
    return scored
        .filter(({ score }) => score < Infinity)
        .sort((a, b) => a.score - b.score)
        .map(({ entry }) => entry);
}
