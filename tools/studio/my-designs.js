/** The screen of the user's own designs. */
import { card, looking } from "./cards.js";
import { isScene, source } from "./design.js";
import { button, byId, closeDialog, download, el, fileButton, fill, notify, showDialog } from "./dom.js";
import { row } from "./fields.js";
import { backup } from "./keeping/backup.js";
import { copyOf, emptyBin, storeDesign, storedDesigns } from "./keeping/designs.js";
import { recall } from "./keeping/files.js";
import { allEquipment, nameOf } from "./making/equipment.js";
import { TRADES } from "./making/trades.js";
import { askForLink, openFile } from "./opening.js";
import { openDesign, refile, refreshKept, state, watchValue } from "./store.js";

/** @typedef {import("./keeping/designs.js").Stored} Stored */

export const saveBackup = async () => download(await backup());

/** @param {Stored} stored */
export function designCard({ design, saved, equipment }) {
  const used = allEquipment().find(({ id }) => id === equipment);
  const isCells = !isScene(design) && design.view !== "file" && design.view !== "tiling";
  const mode = design.view === "draft" ? "woven" : used && isCells ? TRADES[used.trade].mode : "flat";
  const request = async (/** @type {number} */ side) => {
    await recall(design);
    return looking(source(design), { mode, zoom: 140 })(side);
  };
  const day = new Date(saved).toLocaleDateString(undefined, { day: "numeric", month: "short" });
  return card(design.name, request, () => (notify(), openDesign(design)), used ? `${day} · ${nameOf(used)}` : day);
}

/** @param {Stored} stored */
function rename({ design: { id, name } }) {
  const done = () => {
    closeDialog();
    refile(id, {}, input.value.trim() || name);
  };
  /** @type {HTMLInputElement} */
  const input = el("input", {
    type: "text",
    value: name,
    maxlength: 80,
    keyup: ({ key }) => key === "Enter" && input.value !== name && done(),
  });
  showDialog(
    "Rename",
    el("label", { class: "field" }, el("span", {}, "New name"), input),
    row(button("Rename it", done, { class: "primary" })),
  );
  input.select();
}

/** @param {Stored} stored */
function entryFor(stored) {
  const { design, deleted, equipment } = stored;
  /** @param {string} label @param {() => unknown} click */
  const action = (label, click) => button(label, click, { class: "quiet", "aria-label": `${label} ${design.name}` });
  const bringBack = () => (notify(), refile(design.id, { deleted: undefined }));
  const remove = () => {
    refile(design.id, { deleted: true });
    const back = button("Bring it back", bringBack);
    notify(`“${design.name}” is in the bin.`, back);
    back.focus();
  };
  const copy = () => {
    storeDesign(copyOf(design), { equipment });
    refreshKept();
  };
  const actions = deleted
    ? [action("Bring back", bringBack)]
    : [action("Rename", () => rename(stored)), action("Copy", copy), action("Delete", remove)];
  return el("div", { class: "entry" }, designCard(stored), row(...actions));
}

function askToEmpty() {
  const empty = () => {
    emptyBin();
    closeDialog();
    notify();
    refreshKept();
  };
  showDialog(
    "Empty the bin?",
    el("p", {}, "The designs in it cannot be brought back afterwards."),
    row(button("Delete them for good", empty, { class: "primary" })),
  );
}

export function startDesigns() {
  const [shelf, bin] = [el("div", { class: "shelf" }), el("div", { class: "shelf" })];
  const none = el(
    "p",
    { class: "faint" },
    "There are none yet. A design comes here as soon as you change it or download it.",
  );
  const binned = el(
    "details",
    {},
    el("summary", {}, "Bin"),
    el("div", { class: "group" }, row(button("Empty the bin", askToEmpty)), bin),
  );
  fill(
    byId("designs"),
    el("h2", {}, "My designs"),
    el(
      "p",
      { class: "lead" },
      "They are kept in this browser, on this computer. A backup is one file that holds them all, and your equipment.",
    ),
    row(
      button("Save a backup", saveBackup),
      fileButton("Restore a backup…", openFile),
      button("Open a link…", askForLink),
    ),
    none,
    shelf,
    binned,
  );
  watchValue(
    () => state.screen === "designs" && state.kept,
    () => {
      const all = state.screen === "designs" ? storedDesigns() : [];
      fill(shelf, ...all.filter(({ deleted }) => !deleted).map(entryFor));
      fill(bin, ...all.filter(({ deleted }) => deleted).map(entryFor));
      none.hidden = shelf.childElementCount > 0;
      binned.hidden = bin.childElementCount === 0;
    },
  );
}
