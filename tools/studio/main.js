import { button, byId, el, fileButton, fill, notify, titled } from "./dom.js";
import { startExport } from "./export.js";
import { when } from "./fields.js";
import { startGallery } from "./gallery.js";
import { recall } from "./kept-files.js";
import { recallMotifs } from "./motifs.js";
import { openFile, saveRecipe } from "./opening.js";
import { startPalette } from "./palette.js";
import { startReport } from "./report.js";
import { setStage, startStage } from "./stage.js";
import { canRedo, canUndo, redo, state, undo, visit, watch, watchValue, watching } from "./store.js";
import { arrangeView } from "./views/arrange.js";
import { fileView } from "./views/file.js";
import { motifView } from "./views/motif.js";
import { pavementView } from "./views/pavement.js";
import { searchView } from "./views/search.js";
import { shiftView } from "./views/shift.js";
import { sketchView } from "./views/sketch.js";
import { tilingView } from "./views/tiling.js";
import { treeView } from "./views/tree.js";

/**
 * @typedef {object} Workbench
 * @property {string} about
 * @property {import("./dom.js").Child[]} controls
 * @property {(file: File) => unknown} [receive] takes a file that is dropped on its controls
 * @typedef {Workbench & import("./stage.js").Stagecraft} View
 */

/** @type {Record<string, () => View>} */
const VIEWS = {
  shift: shiftView,
  motif: motifView,
  search: searchView,
  tiling: tilingView,
  arrange: arrangeView,
  sketch: sketchView,
  tree: treeView,
  pavement: pavementView,
  file: fileView,
};

/** @type {View | undefined} */
let present;

/** @param {string} name */
function show(name) {
  const isGallery = !(name in VIEWS);
  byId("gallery").hidden = !isGallery;
  byId("bench").hidden = isGallery;
  byId("bench").dataset.view = name;
  state.seen = undefined;
  notify();
  fill(byId("tray"));
  watching("view", () => (present = VIEWS[name]?.()));
  setStage(present ?? {});
  fill(
    byId("controls"),
    el("div", { class: "group" }, el("h2", {}, titled(name)), el("p", { class: "faint" }, present?.about)),
    ...(present?.controls ?? []),
  );
  byId("controls").scrollTop = 0;
  if (location.hash !== `#${name}`) history[location.hash ? "pushState" : "replaceState"](null, "", `#${name}`);
}

function startHeader() {
  const tabs = ["gallery", ...Object.keys(VIEWS)].map((name) => {
    const tab = button(titled(name), () => visit(name));
    watch(() => tab.setAttribute("aria-current", state.work.view === name ? "page" : "false"));
    return when(() => name !== "file" || state.work.file, tab);
  });
  fill(byId("views"), ...tabs);
  const back = button("Undo", undo, { "aria-keyshortcuts": "Control+Z" });
  const forward = button("Redo", redo, { "aria-keyshortcuts": "Control+Shift+Z" });
  const save = button("Save recipe", saveRecipe);
  watch(() => {
    back.disabled = !canUndo();
    forward.disabled = !canRedo();
    save.disabled = state.work.view === "gallery";
  });
  fill(byId("actions"), back, forward, fileButton("Open…", openFile), save);
}

function listen() {
  addEventListener("popstate", () => {
    document.querySelector("dialog")?.close();
    visit(location.hash.slice(1) in VIEWS ? location.hash.slice(1) : "gallery");
  });
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    const typing = event.target instanceof HTMLInputElement && ["text", "number"].includes(event.target.type);
    if (
      !(event.ctrlKey || event.metaKey) ||
      !["z", "y"].includes(key) ||
      typing ||
      document.querySelector("dialog[open]")
    )
      return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo)();
  });
  addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("receiving");
  });
  addEventListener("dragleave", () => document.body.classList.remove("receiving"));
  addEventListener("drop", (event) => {
    document.body.classList.remove("receiving");
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0 || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    for (const file of state.work.view === "arrange" ? files : [files[0]]) void (present?.receive ?? openFile)(file);
  });
}

if (state.work.file) await recall(state.work.file.key);
await recallMotifs(state.work.recipes.arrange?.motifs);
startHeader();
startGallery();
watchValue(() => state.work.view, show);
startStage();
startExport();
startPalette();
startReport();
listen();
