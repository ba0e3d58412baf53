/** Opening any file, and saving its recipe or its k-code. */
import { run } from "./api.js";
import { adopt, listed, shiftRecipe, sourceToExport, stem } from "./design.js";
import { downloadLink, notify } from "./dom.js";
import { keep } from "./kept-files.js";
import { drawn, keepMotifs } from "./motifs.js";
import { edit, prefer } from "./store.js";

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
  // The engine of the single page has no SVG renderer.
  const pixels = answer.error && (await drawn(picked, 3000));
  if (pixels) return show(pixels);
  /** @type {Partial<import("./store.js").Seen>} */
  const { recipe, notation, palette, draft } = answer.error ? {} : JSON.parse(answer.out);
  const view = VIEW_OF[recipe?.generator];
  if (recipe && view) {
    const keys = view === "shift" && notation ? shiftRecipe(notation) : { ...recipe, palette: undefined };
    if (view === "arrange") Object.assign(keys, { motifs: await keepMotifs(recipe.motifs) });
    return adopt(view, keys, stemOf(picked), listed(palette));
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
  // A copy, since the file on the disk may change or go.
  const key = await keep(new File([await picked.arrayBuffer()], picked.name));
  if (draft) prefer("stage", { mode: "woven" });
  edit((work) => {
    Object.assign(work, { view: "file", file: { key, name: picked.name, kind, patterns } });
    work.recipes.file = patterns?.[0] ?? {};
    work.palettes.file = "";
    work.names.file = stemOf(picked);
  });
}

/** @param {File} picked */
export async function openFile(picked) {
  notify();
  document.body.ariaBusy = "true";
  try {
    await show(picked);
  } finally {
    document.body.ariaBusy = "false";
  }
}

/** @param {string} command @param {string} output */
async function saveAs(command, output) {
  const { options, files } = sourceToExport();
  const answer = await run({ command, options: { ...options, output }, files });
  notify(answer.error || answer.warnings.join(" "));
  for (const { file } of answer.files) downloadLink(file, {}, "").click();
}

export const saveRecipe = () => saveAs("render", `${stem()}.json`);
export const saveKcode = () => saveAs("knit", "command.kc");
