/** The open design, and how a job is told of it. */
import { catalogue } from "./api.js";
import { kept } from "./keeping/files.js";
import { newId } from "./keeping/storage.js";
import { edit, openDesign, state } from "./store.js";

/** @typedef {import("./api.js").Options} Options */
/** @typedef {import("./keeping/designs.js").Design} Design */
/** @typedef {{options: Options, files: File[]}} Source */

/** @param {string} notation */
export function shiftRecipe(notation) {
  const [initial, shift, rule] = notation.split(/[@:]/);
  return { generator: "shift", initial, shift: Number(shift), rule };
}

/** Of a search's find. @param {string} notation @returns {Options} */
export function recipeOf(notation) {
  if (notation.includes("@")) return shiftRecipe(notation);
  const [layout, factor, pivot, shape, depth, colouring] = notation.split(":");
  return { generator: "tiling", layout, factor, pivot, shape, depth: Number(depth), colouring };
}

/** @param {Options} recipe */
export function notationOf({ generator, initial, shift, rule, layout, factor, pivot, shape, depth, colouring }) {
  if (generator === "tiling") return [layout, factor, pivot, shape, depth, colouring].join(":");
  return `${initial}@${shift}${rule ? `:${rule}` : ""}`;
}

export const BIRD = [
  "000000011000",
  "100000111110",
  "110000111000",
  "111111111000",
  "011111111000",
  "001111110000",
  "000010100000",
  "000110110000",
];

/** Each view's recipe before any edit. @type {Record<string, Options>} */
export const FIRST = {
  shift: shiftRecipe("00011001110111110011000100@5"),
  motif: { generator: "motif", motif: BIRD, margin: 1 },
  search: shiftRecipe(catalogue.patterns.rosette),
  tiling: Object.values(catalogue.tilings)[0].recipe,
  sketch: { generator: "sketch" },
  tree: { generator: "tree", preset: "cherry" },
  arrange: { generator: "arrange" },
  pavement: { generator: "pavement", field: "fans", tile: true, size: "1000x1000" },
};

export const recipe = () => state.work.recipe;

/** A value that is undefined takes its key out. @param {Options} changes @param {unknown} [by] */
export function amend(changes, by) {
  replace({ ...recipe(), ...changes }, by);
}

/** @param {Options} whole @param {unknown} [by] */
export function replace(whole, by) {
  edit((work) => void (work.recipe = whole), by);
}

/** @param {string} view @param {Options} whole @param {string} name @param {Partial<Design>} more @returns {Design} */
export function newDesign(view, whole, name, more = {}) {
  return { id: newId(), name, view, recipe: whole, ...more };
}

/** Goes on with the open design in another view, as a new design. @param {string} view @param {Options} whole @param {Partial<Design>} more @param {string} [look] */
export function carryOver(view, whole, more = {}, look = undefined) {
  const { name, palette, pieces } = state.work;
  return openDesign(newDesign(view, whole, name, { palette, pieces, ...more }), { look });
}

/** The name of its files. */
export function stem(design = state.work) {
  return design.name.replace(/[\\/:*?"|]+/g, " ").replace(/^[-. ]+|[. ]+$/g, "") || design.view;
}

export function isScene(design = state.work) {
  return ["sketch", "tree", "pavement", "arrange"].includes(design.recipe.generator);
}

/** Of a scene in flat inks, `block` or `engraved`. Some presets and options imply it, so the engine says. @returns {string | undefined} */
export function inkedLook() {
  const look = recipe().look ?? state.seen?.settings?.look;
  return look === "shaded" ? undefined : look;
}

/** Nothing has been drawn yet. */
export const isBlank = () => state.work.view === "motif" && !/[^0,]/.test(recipe().motif.join());

/** @param {Options} whole @param {string} name @param {string} [palette] @returns {Source} */
export function sourceOf(whole, name, palette) {
  if (whole.generator === "shift") {
    const named = Object.keys(catalogue.patterns).find((each) => catalogue.patterns[each] === notationOf(whole));
    // The sheets take their title from it.
    if (named === name) return { options: { input: named, palette }, files: [] };
  }
  // The work holds the key of each motif, and the recipe gets its picture.
  const parts = JSON.stringify({ ayaori: 1, ...whole }, null, 2).split(/(motif-\d+)/);
  const file = new File([...parts.map((part) => kept(part) ?? part), "\n"], `${name}.json`);
  return { options: { input: file.name, palette }, files: [file] };
}

/** A knitting program is checked, but has no pattern to show or to export. */
export const isProgram = () => state.work.file?.kind === "knitout";

export function chosenPalette(design = state.work) {
  return (!isScene(design) && design.palette) || undefined;
}

/** @returns {Source} */
export function source(design = state.work) {
  const palette = chosenPalette(design);
  if (design.view !== "file" && design.view !== "draft") return sourceOf(design.recipe, stem(design), palette);
  const { wif, ...reading } = design.recipe;
  const file = wif ? new File([wif], `${stem(design)}-draft.wif`) : kept(design.file?.key ?? "");
  return { options: { input: file?.name ?? design.file?.name, palette, ...reading }, files: file ? [file] : [] };
}

/** The colours in use, and any that have been added for drawing. */
export function colours(design = state.work, shown = state.seen?.palette ?? []) {
  const own = design.palette?.includes(",") ? design.palette.split(",").map((each) => `#${each}`) : [];
  return shown.length > own.length ? shown : own;
}

/** For a job that writes files: a list of colours is at least as long as the stage has shown it. @returns {Source} */
export function sourceToExport(design = state.work, shown = state.seen?.palette) {
  const { options, files } = source(design);
  const palette = options.palette?.includes(",") ? listed(colours(design, shown)) : options.palette;
  return { options: { ...options, palette }, files };
}

/** @param {string[]} [all] */
export function listed(all) {
  return all?.map((colour) => colour.replace("#", "")).join(",");
}

/** It differs whenever the pattern may. */
export function signature() {
  return [state.work.id, recipe(), chosenPalette()];
}

/** The rows before the last resizing, and after it. @type {{whole: string[], cut: string}} */
let resized = { whole: [], cut: "" };

/** Rows are cut, or filled out with ground. What is cut comes back, until the rows are edited. @param {string[]} rows @param {number} width @param {number} height */
export function resize(rows, width, height) {
  const whole = rows.join() === resized.cut ? resized.whole : rows;
  const cut = Array.from({ length: height }, (_, y) => (whole[y] ?? "").padEnd(width, "0").slice(0, width));
  resized = { whole, cut: cut.join() };
  return cut;
}
