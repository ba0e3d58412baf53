import { notify } from "./dom.js";

/** @typedef {import("./api.js").Options} Options */
/**
 * @typedef {object} OpenFile
 * @property {string} key
 * @property {string} name
 * @property {"draft" | "disk" | "knitout" | "picture"} kind
 * @property {{track: number, pattern: number}[]} [patterns] those of a disk
 */
/**
 * What undo and redo go through.
 * @typedef {object} Work
 * @property {string} view
 * @property {Record<string, Options>} recipes one for each view; the file view has its options for reading
 * @property {Record<string, string>} palettes a name or a list of colours, for each view
 * @property {Record<string, string>} names the stem of each view's files
 * @property {OpenFile} [file]
 * @property {{notation: string, label: string, structure?: string}[]} [finds]
 */
/**
 * What the engine has said of the present pattern.
 * @typedef {object} Seen
 * @property {"cells" | "picture" | "scene"} kind
 * @property {[number, number]} size
 * @property {[number, number]} picture
 * @property {number} zoom
 * @property {boolean} tiles
 * @property {boolean} [fine] it can be printed without stair-steps
 * @property {boolean} [sized] it is a picture with a size of its own
 * @property {number} [cell]
 * @property {boolean} [draft]
 * @property {boolean} [colour_effect] it is a draft, shown in the colours of its yarns
 * @property {number} [colours]
 * @property {string[]} [palette]
 * @property {string} [notation]
 * @property {Options} [recipe]
 * @property {Options} [settings] the values of the recipe's keys that are left to a preset or a default
 * @property {[string, string][]} [facts]
 * @property {[number, number]} [floats]
 * @property {boolean} [floats_found]
 * @property {{copies: number[][], centre: number[], nearest: number[][], unit: number[][][]}} [lattice]
 */

const KEY = "ayaori-studio-1";
const MOST_STEPS = 200;

function stored() {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? "{}") ?? {};
  } catch {
    return {};
  }
}

export const state = {
  /** @type {Work} */
  work: { view: "gallery", recipes: {}, palettes: {}, names: {}, ...stored().work },
  /** How the work is shown, and the user's own machines. These are kept, but not undone. @type {Record<string, Options>} */
  habits: {
    stage: { mode: "flat", zoom: 100, floats: false, lattice: false, "max-float": 7 },
    search: { shafts: 8, "max-float": 7 },
    ...stored().habits,
  },
  /** @type {Seen | undefined} */
  seen: undefined,
};

/** @typedef {{work: Work, from: string}} Step the work to go to, and the view in which the change shows before that */
/** @type {Step[]} */
const past = [];
/** @type {Step[]} */
const future = [];
/** @type {unknown} */
let gesture;

/** Watchers, by the part of the page that they belong to. @type {Map<string, (() => void)[]>} */
const parts = new Map([["page", []]]);
let part = "page";

/** Calls `update` now and after every change. @param {() => void} update */
export function watch(update) {
  parts.get(part)?.push(update);
  update();
}

/** What `build` watches is forgotten when that part is next built. @param {string} name @param {() => void} build */
export function watching(name, build) {
  parts.set((part = name), []);
  build();
  part = "page";
}

/** Calls `update` whenever what `read` returns has changed. @template T @param {() => T} read @param {(value: T) => void} update */
export function watchValue(read, update) {
  /** @type {string | null} */
  let known = null;
  watch(() => {
    const value = read();
    const text = JSON.stringify(value);
    if (text === known) return;
    known = text;
    update(value);
  });
}

export function refresh() {
  for (const updates of parts.values()) for (const update of updates) update();
}

function changed() {
  try {
    localStorage.setItem(KEY, JSON.stringify({ work: state.work, habits: state.habits }));
  } catch {
    notify("This browser has no room to keep your work for next time. Save the recipe.");
  }
  refresh();
}

/** Edits that follow one another with the same `by` are undone as one. @param {(work: Work) => void} change @param {unknown} [by] */
export function edit(change, by) {
  const work = structuredClone(state.work);
  change(work);
  if (JSON.stringify(work) === JSON.stringify(state.work)) return;
  if (by === undefined || by !== gesture) past.push({ work: state.work, from: work.view });
  past.splice(0, past.length - MOST_STEPS);
  future.length = 0;
  gesture = by;
  state.work = work;
  changed();
}

/** @param {string} view */
export function visit(view) {
  state.work = { ...state.work, view };
  changed();
}

/** @param {string} topic @param {Options} changes */
export function prefer(topic, changes) {
  state.habits[topic] = { ...state.habits[topic], ...changes };
  changed();
}

/** @param {Step[]} from @param {Step[]} to */
function travel(from, to) {
  const step = from.pop();
  if (!step) return;
  to.push({ work: { ...state.work, view: step.from }, from: step.work.view });
  gesture = undefined;
  state.work = step.work;
  changed();
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;
