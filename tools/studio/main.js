import { FIRST, newDesign } from "./design.js";
import { button, byId, closeDialog, el, fileButton, fill, notify } from "./dom.js";
import { entry, row, when } from "./fields.js";
import { startGallery } from "./gallery.js";
import { isLink } from "./keeping/backup.js";
import { copyOf, storedDesigns } from "./keeping/designs.js";
import { recall } from "./keeping/files.js";
import { bringOver } from "./keeping/migration.js";
import { holdsWork } from "./keeping/storage.js";
import { allEquipment, equipmentMenu, storeEquipment } from "./making/equipment.js";
import { startMake } from "./making/make.js";
import { saveBackup, startDesigns } from "./my-designs.js";
import { openFile, openLink, saveRecipe, share } from "./opening.js";
import { startPalette } from "./palette.js";
import { setStage, startStage } from "./stage/stage.js";
import {
  canRedo,
  canUndo,
  isSaved,
  openDesign,
  redo,
  refile,
  resume,
  state,
  undo,
  visit,
  watch,
  watchValue,
  watching,
} from "./store.js";
import { arrangeView } from "./views/arrange.js";
import { draftView } from "./views/draft.js";
import { fileView } from "./views/file.js";
import { motifView } from "./views/motif.js";
import { pavementView } from "./views/pavement.js";
import { searchView } from "./views/search.js";
import { shiftView } from "./views/shift.js";
import { sketchView } from "./views/sketch.js";
import { tilingView } from "./views/tiling.js";
import { clearTray } from "./views/tray.js";
import { treeView } from "./views/tree.js";

/**
 * @typedef {object} Workbench
 * @property {string} about
 * @property {import("./dom.js").Child[]} controls
 * @property {HTMLElement} [easel] an editor that stands beside the picture
 * @property {(file: File) => unknown} [receive] takes a file that is dropped on its controls
 * @property {() => void} [leave]
 * @typedef {Workbench & import("./stage/stage.js").Stagecraft} View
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
  draft: draftView,
  file: fileView,
};

/** @type {View | undefined} */
let present;

function show() {
  const { screen, work } = state;
  for (const each of ["gallery", "designs", "bench"]) byId(each).hidden = each !== screen;
  byId("bench").dataset.view = work.view;
  present?.leave?.();
  clearTray();
  watching("view", () => (present = screen === "bench" ? VIEWS[work.view]() : undefined));
  setStage(present ?? {});
  fill(byId("easel"), present?.easel);
  fill(byId("controls"), el("p", { class: "faint" }, present?.about), ...(present?.controls ?? []));
  byId("design").scrollTop = 0;
  scrollTo(0, 0);
  // What was pressed has gone with its screen.
  if (screen === "bench" && !document.activeElement?.closest("header")) byId("picture").focus({ preventScroll: true });
}

function startHeader() {
  /** @param {typeof state.screen} screen @param {() => string} label */
  const tab = (screen, label) => {
    const one = button("", () => (notify(), visit(screen)));
    watch(() => {
      one.setAttribute("aria-current", state.screen === screen ? "page" : "false");
      one.textContent = label();
    });
    return when(label, one);
  };
  fill(
    byId("screens"),
    tab("gallery", () => "Gallery"),
    tab("designs", () => "My designs"),
    tab("bench", () => state.work.name),
  );
  fill(byId("actions"), equipmentMenu(), fileButton("Open…", openFile));
  byId("unkept").append(button("Save a backup", saveBackup));
  byId("jump").append(button("Make it", () => byId("make").focus(), { class: "primary" }));
}

function startNaming() {
  const back = button("Undo", undo, { "aria-keyshortcuts": "Control+Z" });
  const forward = button("Redo", redo, { "aria-keyshortcuts": "Control+Shift+Z" });
  const kept = el("small");
  watch(() => {
    back.disabled = !canUndo();
    forward.disabled = !canRedo();
    kept.textContent = holdsWork()
      ? "Not kept: save a backup."
      : isSaved()
        ? "Kept in My designs."
        : "It goes into My designs when you change it.";
  });
  const name = {
    get: () => state.work.name,
    set: (/** @type {string | undefined} */ text) => refile(state.work.id, {}, text ?? "Untitled"),
  };
  const copy = () => openDesign(copyOf(state.work), { saved: true });
  byId("toolbar").append(el("div", { class: "row", id: "undoing" }, back, forward));
  fill(
    byId("naming"),
    el("h2", {}, "Design"),
    entry("Name", name, { maxlength: 80 }),
    row(button("Copy", copy), button("Share…", share), button("Save recipe", saveRecipe)),
    kept,
  );
}

/** After a reload, a step back, or a change of address. The first studio's addresses name a view. */
function follow() {
  const place = location.hash.slice(1);
  closeDialog();
  if (history.state?.screen) return resume(history.state);
  if (isLink(location.hash)) return openLink(location.hash, true);
  if (!Object.hasOwn(VIEWS, place)) return resume({ screen: place === "designs" ? "designs" : "gallery" });
  const latest = storedDesigns().find(({ design, deleted }) => design.view === place && !deleted)?.design;
  return resume({ screen: "bench", id: latest?.id, fresh: FIRST[place] && newDesign(place, FIRST[place], place) });
}

function listen() {
  addEventListener("popstate", follow);
  addEventListener("beforeunload", (event) => holdsWork() && event.preventDefault());
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    const typing = event.target instanceof HTMLInputElement && ["text", "number"].includes(event.target.type);
    const isHeeded = state.screen === "bench" && !typing && !document.querySelector("dialog[open]");
    if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || !isHeeded) return;
    event.preventDefault();
    void (key === "y" || event.shiftKey ? redo : undo)();
  });
  addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("receiving");
  });
  addEventListener("dragleave", () => document.body.classList.remove("receiving"));
  addEventListener("drop", (event) => {
    document.body.classList.remove("receiving");
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    if (document.querySelector("dialog[open]")) return;
    const takesAll = present?.receive && state.work.view === "arrange";
    for (const file of takesAll ? files : [files[0]]) void (present?.receive ?? openFile)(file);
  });
}

const brought = bringOver(FIRST, storeEquipment);
await recall(allEquipment());
await follow();
startHeader();
watchValue(() => [state.screen, state.screen === "bench" && state.work.id], show);
startGallery();
startDesigns();
startStage();
startNaming();
startPalette();
startMake();
listen();
if (brought > 0) notify("Your work from the earlier studio is in My designs.");
