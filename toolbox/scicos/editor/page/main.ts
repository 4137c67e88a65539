// The page's entry: the editor, or only the figures of the prompt.

import "uplot/dist/uPlot.min.css";
import "./styles/base.css";
import "./styles/canvas.css";
import "./styles/dialogs.css";
import "./styles/frame.css";
import "./styles/palette.css";
import "./styles/panel.css";
import "./styles/scopes.css";
import "./styles/top.css";

import { listenToPointer } from "./canvas/gestures";
import { sheet } from "./canvas/sheet";
import { contextMenu } from "./commands";
import { ask, reportFailures, showLevel } from "./connection";
import { offerRecoveries } from "./dialogs/files";
import { element, splitter } from "./dom";
import { open } from "./editing";
import { refreshFigures, showFiguresPage } from "./figures";
import { showMenu } from "./frame/menu";
import { notices } from "./frame/notices";
import { panel } from "./frame/panel";
import { breadcrumb, firstSteps, topBar, zoomControls } from "./frame/toolbar";
import { listenToKeyboard } from "./keyboard";
import { catalog, loadCatalog } from "./palette/catalog";
import { sidebar } from "./palette/sidebar";
import { refreshRun } from "./run";
import { dock, figures } from "./scopes/dock";
import { view } from "./state";

function layOut(): void {
    const stage = element("div.stage", {}, sheet, breadcrumb(), zoomControls(), firstSteps(), notices);
    const middle = element("div.middle", {}, stage, splitter(panel, "height"), panel);
    document.body.append(
        topBar(),
        element("main.workspace", {}, sidebar, middle, splitter(dock, "width"), dock),
    );
}

/** Another tab may have changed the diagram meanwhile. */
async function catchUp(): Promise<void> {
    if ((await ask<number>("revision")) !== view.value.revision) {
        await showLevel(view.value.path);
    }
}

async function startEditor(): Promise<void> {
    layOut();
    listenToKeyboard();
    listenToPointer({ open, showMenu: (event) => showMenu(event.clientX, event.clientY, contextMenu()) });
    sheet.focus();

    // The level is kept in the address, so that a reload comes back to it.
    await showLevel(location.hash.slice(1).split("/").filter(Boolean).map(Number));
    view.watch(({ path }) =>
        history.replaceState(null, "", path.length ? `#${path.join("/")}` : location.pathname),
    );
    await Promise.all([loadCatalog(), offerRecoveries(), refreshRun(), refreshFigures(figures)]);
    // The user's palettes may have defined blocks that the diagram uses.
    if (catalog.value.some((entry) => entry.place)) {
        await showLevel(view.value.path);
    }
    window.onfocus = catchUp;
}

reportFailures();
void (location.search === "?figures" ? showFiguresPage() : startEditor());
