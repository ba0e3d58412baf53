/** The present view's design, and how a job is told of it. */
import { catalogue } from "./api.js";
import { kept } from "./kept-files.js";
import { edit, state } from "./store.js";

/** @typedef {import("./api.js").Options} Options */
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

/** @type {Record<string, Options>} */
const FIRST = {
  shift: shiftRecipe("00011001110111110011000100@5"),
  motif: { generator: "motif", motif: BIRD, margin: 1 },
  search: shiftRecipe(catalogue.patterns.rosette),
  tiling: Object.values(catalogue.tilings)[0].recipe,
  sketch: { generator: "sketch" },
  tree: { generator: "tree", preset: "cherry" },
  arrange: { generator: "arrange" },
  pavement: { generator: "pavement", field: "fans", tile: true, size: "1000x1000" },
};

/** @returns {Options} */
export function recipe() {
  return state.work.recipes[state.work.view] ?? FIRST[state.work.view] ?? {};
}

/** A value that is undefined takes its key out. @param {Options} changes @param {unknown} [by] */
export function amend(changes, by) {
  replace({ ...recipe(), ...changes }, by);
}

/** @param {Options} whole @param {unknown} [by] */
export function replace(whole, by) {
  edit((work) => void (work.recipes[work.view] = whole), by);
}

/** Opens a design in `view`. @param {string} view @param {Options} whole @param {string} name @param {string} [palette] */
export function adopt(view, whole, name, palette) {
  edit((work) => {
    work.view = view;
    work.recipes[view] = whole;
    work.names[view] = name;
    work.palettes[view] = palette ?? "";
  });
}

export function stem() {
  return state.work.names[state.work.view] || state.work.view;
}

export function isScene() {
  return ["sketch", "tree", "pavement", "arrange"].includes(recipe().generator);
}

/** @param {Options} whole @param {string} name @param {string} [palette] @returns {Source} */
export function sourceOf(whole, name, palette) {
  if (whole.generator === "shift") {
    const named = Object.keys(catalogue.patterns).find((each) => catalogue.patterns[each] === notationOf(whole));
    return { options: { input: named ?? notationOf(whole), palette }, files: [] };
  }
  // The work holds the key of each motif, and the recipe gets its picture.
  const parts = JSON.stringify({ ayaori: 1, ...whole }, null, 2).split(/(motif-\d+)/);
  const file = new File([...parts.map((part) => kept(part) ?? part), "\n"], `${name}.json`);
  return { options: { input: file.name, palette }, files: [file] };
}

/** A knitting program is checked, but has no pattern to show or to export. */
export function isProgram() {
  return state.work.view === "file" && state.work.file?.kind === "knitout";
}

export function chosenPalette() {
  return (!isScene() && state.work.palettes[state.work.view]) || undefined;
}

/** @returns {Source} */
export function source() {
  const { view, file } = state.work;
  if (view !== "file" || !file) return sourceOf(recipe(), stem(), chosenPalette());
  const bytes = kept(file.key);
  return { options: { input: file.name, palette: chosenPalette(), ...recipe() }, files: bytes ? [bytes] : [] };
}

/** For a job that writes files: a list of colours is as long as the stage has shown it. @returns {Source} */
export function sourceToExport() {
  const { options, files } = source();
  return {
    options: { ...options, palette: options.palette?.includes(",") ? listed(state.seen?.palette) : options.palette },
    files,
  };
}

/** @param {string[]} [colours] */
export function listed(colours) {
  return colours?.map((colour) => colour.replace("#", "")).join(",");
}

/** It differs whenever the pattern may. */
export function signature() {
  const { view, file } = state.work;
  return [view, recipe(), view === "file" && file?.key];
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
