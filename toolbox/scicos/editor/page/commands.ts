// Every command once, with its keys. The menus, the tool bar and the keyboard all read this table.

import * as icons from "lucide";
import { fit, zoomBy } from "./canvas/viewport";
import { send } from "./connection";
import { editColour, editIcon, editLabel, editNote, editSize } from "./dialogs/appearance";
import { exportPicture, generateCode } from "./dialogs/exports";
import * as files from "./dialogs/files";
import { showBlockHelp, showShortcuts } from "./dialogs/help";
import { editMask } from "./dialogs/mask";
import { addFunctionToPalette, addSelectionToPalette, saveAsBlock } from "./dialogs/own_blocks";
import { editContext, editSetup } from "./dialogs/settings";
import * as editing from "./editing";
import type { Command, Entry } from "./frame/menu";
import { toggleConsole } from "./frame/panel";
import { enter, leave } from "./navigation";
import { quickInsert } from "./palette/insert";
import { searchBox, sidebar } from "./palette/sidebar";
import type { Item } from "./protocol";
import * as run from "./run";
import { dock } from "./scopes/dock";
import {
    hasInside,
    isBlock,
    isLink,
    numbersOf,
    onlySelected,
    select,
    selectedItems,
    selectedShapes,
    selection,
    view,
} from "./state";

type Rest = Omit<Command, "label" | "run">;

function command(label: string, action: () => unknown, rest: Rest = {}): Command {
    return { label, run: action, ...rest };
}

/** A command for the one selected item, if it is of the right kind. */
function onOne<Kind extends Item>(
    label: string,
    fits: (item: Item) => item is Kind,
    action: (item: Kind) => unknown,
    rest: Rest = {},
): Command {
    const target = () => {
        const item = onlySelected();
        return item && fits(item) ? item : undefined;
    };
    const run = () => {
        const item = target();
        return item && action(item);
    };
    return command(label, run, { ...rest, isEnabled: () => target() !== undefined });
}

const isLabelled = (item: Item): item is Item => item.kind !== "split";

const anything = { isEnabled: () => selection.value.size > 0 };
const shapes = { isEnabled: () => selectedShapes().length > 0 };
const blocks = { isEnabled: () => selectedItems().some(isBlock) };
const several = { isEnabled: () => selectedShapes().length > 1 };

function findBlock(): void {
    sidebar.hidden = false;
    searchBox.select();
    searchBox.focus();
}

export const commands = {
    new: command("New", files.newDiagram, { icon: icons.FilePlus }),
    open: command("Open…", files.openDiagram, { icon: icons.FolderOpen, keys: ["Ctrl+O"] }),
    demos: command("Demos…", files.openDemo),
    save: command("Save", files.save, { icon: icons.Save, keys: ["Ctrl+S"] }),
    saveAs: command("Save as…", files.saveAs, { keys: ["Ctrl+Shift+S"] }),
    rename: command("Rename…", files.rename),
    export: command("Export a picture…", exportPicture, { icon: icons.Image }),
    generate: command("Generate C…", generateCode),
    exit: command("Exit", files.exit, { icon: icons.LogOut }),

    undo: command("Undo", () => send("undo"), {
        icon: icons.Undo2,
        keys: ["Ctrl+Z"],
        isEnabled: () => view.value.canUndo,
    }),
    redo: command("Redo", () => send("redo"), {
        icon: icons.Redo2,
        keys: ["Ctrl+Shift+Z", "Ctrl+Y"],
        isEnabled: () => view.value.canRedo,
    }),
    cut: command("Cut", editing.cut, { icon: icons.Scissors, keys: ["Ctrl+X"], ...shapes }),
    copy: command("Copy", () => editing.onSelection("copy"), {
        icon: icons.Copy,
        keys: ["Ctrl+C"],
        ...shapes,
    }),
    paste: command("Paste", editing.paste, { icon: icons.ClipboardPaste, keys: ["Ctrl+V"] }),
    duplicate: command("Duplicate", editing.duplicate, { keys: ["Ctrl+D"], ...shapes }),
    remove: command("Delete", () => editing.onSelection("remove"), {
        icon: icons.Trash2,
        keys: ["Delete", "Backspace"],
        ...anything,
    }),
    selectAll: command("Select all", () => select(numbersOf(view.value.items)), { keys: ["Ctrl+A"] }),
    insert: command("Add a block…", () => quickInsert(), { icon: icons.SquarePlus }),
    note: command("Add text…", () => editNote(), { icon: icons.Type }),

    parameters: onOne("Parameters…", isBlock, editing.open, {
        icon: icons.SlidersHorizontal,
        keys: ["Enter"],
    }),
    label: onOne("Label…", isLabelled, editLabel, { icon: icons.Tag, keys: ["F2"] }),
    flip: command("Flip", () => editing.onSelection("orient", { turns: false }), {
        icon: icons.ArrowLeftRight,
        keys: ["Ctrl+F"],
        ...blocks,
    }),
    rotate: command("Rotate", () => editing.onSelection("orient", { turns: true }), {
        icon: icons.RotateCwSquare,
        keys: ["Ctrl+R"],
        ...blocks,
    }),
    resize: onOne("Resize…", isBlock, editSize),
    colour: command("Colour…", editColour, { icon: icons.PaintBucket, ...anything }),
    icon: onOne("Icon…", isBlock, editIcon),
    group: command("Region to super block", editing.group, {
        icon: icons.Group,
        keys: ["Ctrl+G"],
        ...blocks,
    }),
    enter: onOne("Look inside", hasInside, enter, { keys: ["Alt+ArrowDown"] }),
    mask: onOne("Mask…", hasInside, editMask),
    newBlock: command("Save as a new block…", saveAsBlock, {
        isEnabled: () => onlySelected()?.kind === "super" || view.value.path.length > 0,
    }),
    toPalette: command("Add to a palette…", addSelectionToPalette, blocks),
    addNew: command("Add a block of your own…", addFunctionToPalette),
    blockHelp: onOne("Help on this block", isBlock, ({ name }) => showBlockHelp(name), {
        icon: icons.CircleHelp,
        keys: ["F1"],
    }),

    straighten: onOne("Align the link’s ports", isLink, editing.straighten),
    reroute: command("Route links afresh", editing.reroute, { icon: icons.Route }),

    zoomIn: command("Zoom in", () => zoomBy(1.25), {
        icon: icons.Plus,
        keys: ["Ctrl+=", "Ctrl+Shift++", "Ctrl++"],
    }),
    zoomOut: command("Zoom out", () => zoomBy(0.8), { icon: icons.Minus, keys: ["Ctrl+-"] }),
    fit: command("Fit", fit, { icon: icons.Scan, keys: ["Ctrl+0"] }),
    leave: command("Up one level", leave, {
        keys: ["Alt+ArrowUp"],
        isEnabled: () => view.value.path.length > 0,
    }),
    find: command("Search the palettes", findBlock, { icon: icons.Search, keys: ["Ctrl+K"] }),
    palettes: command("Palettes", () => (sidebar.hidden = !sidebar.hidden), { icon: icons.PanelLeft }),
    scopes: command("Scopes", () => (dock.hidden = !dock.hidden), { icon: icons.PanelRight }),
    console: command("Console (Calc)", toggleConsole, { icon: icons.Terminal, keys: ["Ctrl+J"] }),

    run: command("Run, pause or continue", run.runOrPause, { icon: icons.Play, keys: ["Ctrl+Enter"] }),
    restart: command("Restart", run.restart, { icon: icons.RotateCcw, keys: ["Ctrl+Shift+Enter"] }),
    end: command("End", run.end, { icon: icons.Square, keys: ["Ctrl+."], isEnabled: run.isUnderWay }),
    context: command("Context…", editContext, { icon: icons.Variable, keys: ["Ctrl+E"] }),
    setup: command("Setup…", editSetup, { icon: icons.Settings }),
    evaluate: command("Eval", () => run.checkAloud(false)),
    compile: command("Compile", () => run.checkAloud(true), { icon: icons.ListChecks }),

    shortcuts: command("Keyboard and mouse", (): void => showShortcuts(Object.values(commands)), {
        icon: icons.Keyboard,
    }),
};

type Name = keyof typeof commands;

/** Groups of commands, with separators between them. */
function menu(...groups: (Name | Command)[][]): Entry[] {
    const commandOf = (entry: Name | Command) => (typeof entry === "string" ? commands[entry] : entry);
    return groups.flatMap((group): Entry[] => ["separator", ...group.map(commandOf)]).slice(1);
}

function alignments(axis: 0 | 1, ...sides: [string, icons.IconNode][]): Command[] {
    return sides.map(([side, icon], index) =>
        command(`Align ${side}`, () => editing.align(axis, index / 2), { icon, ...several }),
    );
}

export const MENUS: Record<string, Entry[]> = {
    File: menu(["new", "open", "demos"], ["save", "saveAs", "rename"], ["export", "generate"], ["exit"]),
    Edit: menu(
        ["undo", "redo"],
        ["cut", "copy", "paste", "duplicate", "remove", "selectAll"],
        ["insert", "note"],
    ),
    Block: menu(
        ["parameters", "label", "colour", "icon"],
        ["group", "enter", "mask", "newBlock"],
        ["toPalette", "addNew"],
    ),
    Arrange: menu(
        ["flip", "rotate", "resize"],
        alignments(
            0,
            ["left", icons.AlignStartVertical],
            ["centres", icons.AlignCenterVertical],
            ["right", icons.AlignEndVertical],
        ),
        alignments(
            1,
            ["top", icons.AlignStartHorizontal],
            ["middles", icons.AlignCenterHorizontal],
            ["bottom", icons.AlignEndHorizontal],
        ),
        ["straighten", "reroute"],
    ),
    View: menu(["zoomIn", "zoomOut", "fit", "leave"], ["find", "palettes", "scopes", "console"]),
    Simulate: menu(["run", "restart", "end"], ["context", "setup"], ["evaluate", "compile"]),
    Help: menu(["blockHelp", "shortcuts"]),
};

export function contextMenu(): Entry[] {
    const item = onlySelected();
    if (selection.value.size === 0) {
        return menu(["insert", "note", "paste"], ["context", "setup"], ["fit", "leave"]);
    }
    if (item?.kind === "link") {
        return menu(["label", "colour"], ["straighten", "reroute"], ["remove"]);
    }
    const inside: Name[] = item && hasInside(item) ? ["enter", "mask", "newBlock"] : ["group"];
    return menu(["parameters", "label", "colour"], ["flip", "rotate"], ["cut", "copy", "remove"], inside, [
        "toPalette",
        "blockHelp",
    ]);
}
