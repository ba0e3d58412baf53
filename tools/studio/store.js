/** What the page shows, who watches it, and how the open design is changed and kept. */
import { notify } from "./dom.js";
import { DESIGN_KEY, copyOf, freeName, storeDesign, storedDesign } from "./keeping/designs.js";
import { recall } from "./keeping/files.js";
import { parsed, read, write } from "./keeping/storage.js";

/** @typedef {import("./api.js").Options} Options */
/** @typedef {import("./keeping/designs.js").Design} Design */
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
 * @property {string[]} [rows]
 * @property {Options} [recipe]
 * @property {Options} [settings] the values of the recipe's keys that are left to a preset or a default
 * @property {[string, string][]} [facts]
 * @property {[number, number]} [floats]
 * @property {boolean} [floats_found]
 * @property {{copies: number[][], centre: number[], nearest: number[][], unit: number[][][]}} [lattice]
 */

const HABIT_KEY = "ayaori-habits-";
const MOST_STEPS = 200;

export const state = {
  /** @type {"gallery" | "designs" | "bench"} */
  screen: "gallery",
  /** It has no id until a design has been opened. @type {Design} */
  work: { id: "", name: "", view: "", recipe: {} },
  /** How the work is shown and searched for. These are kept, but not undone. @type {Record<string, Options>} */
  habits: {
    stage: { look: "pattern", zoom: 100, ...read(`${HABIT_KEY}stage`) },
    search: { ...read(`${HABIT_KEY}search`) },
    making: { ...read(`${HABIT_KEY}making`) },
  },
  /** @type {Seen | undefined} */
  seen: undefined,
  /** The findings of the latest plan, a line each. */
  report: "",
  /** The code of the diagnostic whose place is being shown. */
  pointed: "",
  /** It rises whenever My designs or the equipment may have changed. */
  kept: 0,
};

/** @type {Map<string, {past: Design[], future: Design[]}>} */
const histories = new Map();
/** @type {unknown} */
let gesture;
/** That of the stored design which the open one was made from. @type {string | undefined} */
let revision;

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
  const outer = part;
  parts.get(name)?.splice(0);
  parts.set((part = name), []);
  try {
    build();
  } finally {
    part = outer;
  }
}

/** Calls `update` whenever what `get` returns has changed. @template T @param {() => T} get @param {(value: T) => void} update */
export function watchValue(get, update) {
  /** @type {string | null} */
  let known = null;
  watch(() => {
    const value = get();
    const text = JSON.stringify(value);
    if (text === known) return;
    known = text;
    update(value);
  });
}

export function refresh() {
  for (const updates of parts.values()) for (const update of updates) update();
}

/** After a change to My designs or the equipment. */
export function refreshKept() {
  state.kept += 1;
  refresh();
}

function steps() {
  if (!histories.has(state.work.id)) histories.set(state.work.id, { past: [], future: [] });
  return /** @type {{past: Design[], future: Design[]}} */ (histories.get(state.work.id));
}

/** A design that has not been changed is not among My designs. The tab's history holds it, for a reload. @param {"pushState" | "replaceState"} how */
function record(how) {
  const { screen, work } = state;
  const place = screen === "bench" ? work.view : screen;
  history[how]({ screen, id: work.id, fresh: revision ? undefined : work }, "", `#${place}`);
}

/** Both versions are kept, when two tabs have changed one design at once. */
function branch() {
  const history = steps();
  state.work = copyOf(state.work);
  const { id } = state.work;
  histories.set(id, { past: history.past.map((each) => ({ ...each, id })), future: [] });
  revision = undefined;
  notify(`Another tab changed this design at the same time. Yours is kept as “${state.work.name}”.`);
}

/** Puts the open design among My designs. */
export function save() {
  const stored = storedDesign(state.work.id);
  if (stored && stored.revision !== revision) branch();
  const isNew = revision === undefined;
  if (isNew) state.work = { ...state.work, name: freeName(state.work.name) };
  revision = storeDesign(state.work, { equipment: state.habits.making.equipment }).revision;
  if (isNew) record("replaceState");
  refreshKept();
}

export const isSaved = () => revision !== undefined;

/** Edits that follow one another with the same `by` are undone as one. @param {(work: Design) => void} change @param {unknown} [by] */
export function edit(change, by) {
  const work = structuredClone(state.work);
  change(work);
  if (JSON.stringify(work) === JSON.stringify(state.work)) return;
  const { past, future } = steps();
  if (by === undefined || by !== gesture) past.push(state.work);
  past.splice(0, past.length - MOST_STEPS);
  future.length = 0;
  gesture = by;
  state.work = work;
  save();
}

/** Edits that wait for the engine. */
let queue = Promise.resolve();
let queued = 0;

/** Runs `task` when those before it have ended, so that each edit starts from the one before. @param {() => unknown} task */
export function inTurn(task) {
  queued += 1;
  document.body.ariaBusy = "true";
  queue = queue
    .then(task)
    .catch(reportError)
    .then(() => {
      queued -= 1;
      document.body.ariaBusy = String(queued > 0);
    });
  return queue;
}

export const isEditing = () => queued > 0;

/** What is stored under its id takes the place of `design`. @param {Design} design */
async function take(design) {
  const stored = storedDesign(design.id);
  await recall(stored?.design ?? design);
  revision = stored?.revision;
  gesture = undefined;
  Object.assign(state, { work: stored?.design ?? design, seen: undefined, report: "", pointed: "" });
  if (stored?.equipment) state.habits.making.equipment = stored.equipment;
}

/** @param {Design} design @param {{look?: string, saved?: boolean}} how */
export function openDesign(design, { look, saved } = {}) {
  return inTurn(async () => {
    await take(design);
    state.screen = "bench";
    if (look) keepHabit("stage", { look, zoom: 100 });
    record("pushState");
    if (saved) save();
    else refresh();
  });
}

/** @param {typeof state.screen} screen */
export function visit(screen) {
  return inTurn(() => {
    if (screen === state.screen) return;
    state.screen = screen;
    record("pushState");
    refresh();
  });
}

/** Goes to where the tab's history says, after a reload or a step back. @param {{screen: typeof state.screen, id?: string, fresh?: Design}} place */
export function resume({ screen, id, fresh }) {
  return inTurn(async () => {
    const design = (id && storedDesign(id)?.design) || fresh;
    if (design?.id) await take(design);
    state.screen = screen === "bench" && !design ? "designs" : screen;
    record("replaceState");
    refresh();
  });
}

/** @param {string} topic @param {Options} changes */
function keepHabit(topic, changes) {
  state.habits[topic] = { ...state.habits[topic], ...changes };
  write(HABIT_KEY + topic, state.habits[topic]);
}

/** @param {string} topic @param {Options} changes */
export function prefer(topic, changes) {
  keepHabit(topic, changes);
  refresh();
}

/** @param {"past" | "future"} from @param {"past" | "future"} to */
function travel(from, to) {
  return inTurn(() => {
    const step = steps()[from].pop();
    if (!step) return;
    steps()[to].push(state.work);
    gesture = undefined;
    state.work = { ...step, name: state.work.name };
    save();
  });
}

export const undo = () => travel("past", "future");
export const redo = () => travel("future", "past");
export const canUndo = () => steps().past.length > 0;
export const canRedo = () => steps().future.length > 0;

/** A name is no step to undo. @param {string} id @param {Partial<import("./keeping/designs.js").Stored>} changes @param {string} [name] */
export function refile(id, changes, name) {
  const isOpen = id === state.work.id;
  const stored = storedDesign(id);
  if (isOpen && name) state.work = { ...state.work, name };
  if (!stored) return isOpen ? save() : undefined;
  const { design, saved, deleted } = stored;
  const filed = storeDesign({ ...design, name: name ?? design.name }, { saved, deleted, ...changes });
  if (isOpen && revision === stored.revision) revision = filed.revision;
  refreshKept();
}

// A change from another tab shows here at once, and can be undone here too.
addEventListener("storage", ({ key, newValue }) => {
  /** @type {import("./keeping/designs.js").Stored | undefined} */
  const stored = key === DESIGN_KEY + state.work.id ? parsed(newValue) : undefined;
  if (key?.startsWith(HABIT_KEY)) return;
  void inTurn(async () => {
    if (stored?.design.id === state.work.id && stored.revision !== revision) {
      if (stored.parent !== revision) {
        branch();
        return save();
      }
      await recall(stored.design);
      steps().past.push(state.work);
      [state.work, revision, gesture] = [stored.design, stored.revision, undefined];
    }
    refreshKept();
  });
});
