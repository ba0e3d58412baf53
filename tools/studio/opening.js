/** Opening any file or link, and handing a design on. */
import { run } from "./api.js";
import { listed, newDesign, shiftRecipe, sourceToExport, stem } from "./design.js";
import { button, closeDialog, download, el, notify, showDialog } from "./dom.js";
import { row } from "./fields.js";
import { designIn, isBackup, linkTo, restore } from "./keeping/backup.js";
import { keep } from "./keeping/files.js";
import { trade } from "./making/equipment.js";
import { plain, refusalIn } from "./making/words.js";
import { drawn, keepMotifs } from "./motifs.js";
import { openDesign, refreshKept, resume, state, visit } from "./store.js";

/** @type {Record<string, string>} */
const VIEW_OF = {
  shift: "shift",
  motif: "motif",
  wallpaper: "motif",
  pg: "tiling",
  tiling: "tiling",
  sketch: "sketch",
  tree: "tree",
  pavement: "pavement",
  arrange: "arrange",
};

/** @param {File} file */
export function stemOf(file) {
  return file.name.replace(/\.[^.]*$/, "") || "pattern";
}

/** A recipe, a notation or one of our PNGs opens where it can be edited. Anything else is shown as it is. @param {File} picked @returns {Promise<void>} */
async function show(picked) {
  const answer = await run({
    command: "look",
    options: { input: picked.name, width: 16, height: 16, whole: true },
    files: [picked],
  });
  if (answer.error && !answer.line) return notify(answer.error);
  if (answer.error && (await isBackup(picked))) {
    notify(await restore(picked));
    refreshKept();
    return visit("designs");
  }
  // The engine of the single page has no SVG renderer.
  const pixels = answer.error && (await drawn(picked, 3000));
  if (pixels) return show(pixels);
  /** @type {Partial<import("./store.js").Seen>} */
  const { recipe, notation, palette, draft, kind: seenAs } = answer.error ? {} : JSON.parse(answer.out);
  const view = VIEW_OF[recipe?.generator];
  if (recipe && view) {
    const keys = view === "shift" && notation ? shiftRecipe(notation) : { ...recipe, palette: undefined };
    if (view === "arrange") Object.assign(keys, { motifs: await keepMotifs(recipe.motifs) });
    return openDesign(newDesign(view, keys, stemOf(picked), { palette: listed(palette) }), { saved: true });
  }
  // What is no one pattern may still be a disk of them, or a knitting program.
  const checked =
    answer.error && (await run({ command: "check", options: { input: picked.name, json: true }, files: [picked] }));
  const found = JSON.parse((checked && checked.out) || "{}");
  const patterns = found.patterns?.map((/** @type {{track: number, pattern: number}} */ { track, pattern }) => ({
    track,
    pattern,
  }));
  const kind = patterns ? "disk" : found.errors ? "knitout" : draft ? "draft" : "picture";
  /** @type {import("./keeping/designs.js").OpenFile} */
  const file = { key: await keep(picked), name: picked.name, kind, patterns };
  const design = newDesign(draft ? "draft" : "file", patterns?.[0] ?? {}, stemOf(picked), { file });
  const look = draft ? "near" : seenAs === "picture" && trade()?.look === "whole" ? "whole" : "pattern";
  return openDesign(design, { look, saved: !answer.error || kind !== "picture" });
}

/** @param {File} picked */
export async function openFile(picked) {
  notify();
  const header = /** @type {HTMLElement} */ (document.querySelector("header"));
  header.ariaBusy = "true";
  try {
    await show(picked);
  } finally {
    header.ariaBusy = "false";
  }
}

/** @param {string} link @param {boolean} isAddress the page has come to it, and so has to leave it */
export async function openLink(link, isAddress = false) {
  try {
    const design = await designIn(link);
    closeDialog();
    await (isAddress ? resume({ screen: "bench", fresh: design }) : openDesign(design));
  } catch (fault) {
    closeDialog();
    if (isAddress) await resume({ screen: "gallery" });
    notify(/** @type {Error} */ (fault).message);
  }
}

export function askForLink() {
  const input = el("input", { type: "text", spellcheck: "false" });
  showDialog(
    "Open a shared design",
    el("label", { class: "field" }, el("span", {}, "Paste its link"), input),
    row(button("Open it", () => openLink(input.value), { class: "primary" })),
  );
  input.focus();
}

export async function share() {
  const link = await linkTo(state.work).catch((fault) => void notify(fault.message));
  if (!link) return;
  const input = el("input", { type: "text", readonly: true, value: link });
  const said = el("span", { class: "faint", role: "status" });
  const copy = async () => {
    input.select();
    const copied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    said.textContent = copied ? "Copied." : "It is selected. Copy it as you would any text.";
  };
  showDialog(
    "Share this design",
    el(
      "p",
      {},
      "The link holds the whole design, and nothing is uploaded. Whoever gets it can paste it in any copy of the studio, under My designs.",
    ),
    el("label", { class: "field" }, el("span", {}, "Link"), input),
    row(button("Copy the link", copy, { class: "primary" }), said),
  );
}

/** @param {string} command @param {string} output */
async function saveAs(command, output) {
  const { options, files } = sourceToExport();
  const answer = await run({ command, options: { ...options, output }, files });
  notify(refusalIn(answer) || plain(answer.warnings.join(" ")));
  for (const { file } of answer.files) download(file);
}

export const saveRecipe = () => saveAs("render", `${stem()}.json`);
export const saveKcode = () => saveAs("knit", "command.kc");
