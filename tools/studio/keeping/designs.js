/** My designs. Each has a key of its own, so that tabs never write over each other's. */
import { discard, keysIn } from "./files.js";
import { newId, read, readAll, write } from "./storage.js";

/** @typedef {import("../api.js").Options} Options */
/**
 * @typedef {object} OpenFile
 * @property {string} key
 * @property {string} name
 * @property {"draft" | "disk" | "knitout" | "picture"} kind
 * @property {{track: number, pattern: number}[]} [patterns] those of a disk
 */
/** @typedef {{kind?: string, options?: Options}} Piece what is made of a design; null takes a usual option away */
/**
 * What undo and redo go through.
 * @typedef {object} Design
 * @property {string} id
 * @property {string} name
 * @property {string} view
 * @property {Options} recipe a file has its options for reading, and an edited draft its `wif`
 * @property {string} [palette] a name or a list of colours
 * @property {OpenFile} [file]
 * @property {{notation: string, label: string, structure?: string}[]} [finds]
 * @property {Record<string, Piece>} [pieces] by trade
 */
/**
 * @typedef {object} Stored
 * @property {1} format
 * @property {Design} design
 * @property {string} revision
 * @property {string} [parent] the revision that it was made from
 * @property {number} saved
 * @property {string} [equipment] what it was last worked on with
 * @property {boolean} [deleted]
 */

export const DESIGN_KEY = "ayaori-design-";
const VIEW_NAMES = "shift motif search tiling arrange sketch tree pavement draft file".split(" ");

/** For what comes from a link or a backup. @param {any} design @returns {design is Design} */
export function isDesign(design) {
  const { id, name, view, recipe, palette = "" } = design ?? {};
  const isText = [id, name, palette].every((each) => typeof each === "string");
  if (!isText || !VIEW_NAMES.includes(view) || typeof recipe !== "object" || !recipe) return false;
  if (view === "shift") return typeof recipe.initial === "string";
  return view !== "motif" || (Array.isArray(recipe.motif) && typeof recipe.motif[0] === "string");
}

/** @param {string} id @returns {Stored | undefined} */
export const storedDesign = (id) => read(DESIGN_KEY + id);

/** The latest first, with the deleted ones. @returns {Stored[]} */
export function storedDesigns() {
  return readAll(DESIGN_KEY)
    .filter((each) => isDesign(each.design))
    .sort((a, b) => b.saved - a.saved);
}

/** @param {Design} design @param {Partial<Stored>} more */
export function storeDesign(design, more = {}) {
  const before = storedDesign(design.id);
  /** @type {Stored} */
  const stored = {
    format: 1,
    saved: Date.now(),
    equipment: before?.equipment,
    ...more,
    design,
    revision: newId(),
    parent: before?.revision,
  };
  write(DESIGN_KEY + design.id, stored);
  return stored;
}

/** `name`, with a number if another design has it. @param {string} name */
export function freeName(name) {
  const taken = new Set(storedDesigns().map(({ design }) => design.name));
  const stem = taken.has(name) ? name.replace(/ \d+$/, "") : name;
  let free = name;
  for (let number = 2; taken.has(free); number += 1) free = `${stem} ${number}`;
  return free;
}

/** @param {Design} design @returns {Design} */
export const copyOf = (design) => ({ ...structuredClone(design), id: newId(), name: freeName(design.name) });

/** With the files that nothing else needs. */
export function emptyBin() {
  const deleted = storedDesigns().filter((each) => each.deleted);
  for (const { design } of deleted) write(DESIGN_KEY + design.id, undefined);
  const needed = keysIn(readAll("ayaori-"));
  for (const key of keysIn(deleted)) if (!needed.includes(key)) void discard(key);
}
