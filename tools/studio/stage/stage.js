/** The large picture in the middle, with its toolbar: the pattern, or what the plan makes of it. */
import { Latest } from "../api.js";
import { isBlank, isProgram, signature, source } from "../design.js";
import { byId, contextOf, fill } from "../dom.js";
import { habit, segments, slider, toggle, when } from "../fields.js";
import { equipment, trade } from "../making/equipment.js";
import { project, requestFor } from "../making/plan.js";
import { isForMakers, plain, refusalIn } from "../making/words.js";
import { afterPause, isDragging } from "../pause.js";
import { isEditing, prefer, refresh, state, watch, watchValue } from "../store.js";
import { drawLook, drawMarks, lookIn, matrixOf } from "./looks.js";
import { dot, drawLattice, trace } from "./overlays.js";
import { Pen } from "./pen.js";
import { room } from "./scenery.js";
import { clearSheet, dropSheet, showSheet } from "./sheet.js";

/** @typedef {import("./pen.js").Point} Point */
/**
 * What a view adds to the stage.
 * @typedef {object} Stagecraft
 * @property {() => import("./pen.js").Tool | undefined} [tool]
 * @property {() => string} [hint]
 * @property {(context: CanvasRenderingContext2D) => void} [decorate]
 */

/** About the pixels of a gesture's frame. */
const COARSE_PIXELS = 30_000;
/** A change that comes this many ms after the last is part of a gesture. */
const GESTURE = 200;

export const canvas = /** @type {HTMLCanvasElement} */ (byId("picture"));
room.addEventListener("load", () => redraw());
const [frames, facts] = [new Latest(), new Latest()];
/** @type {import("./looks.js").Look | undefined} */
let look;
/** From the canvas to the pattern. @type {DOMMatrix | undefined} */
let matrix;
/** @type {Stagecraft} */
let craft = {};
let pixels = { width: 0, height: 0 };
let notes = "";
/** The plan was refused, so the pattern stands in for it. */
let refused = false;
let lastChange = 0;
let isSlow = false;

const settings = () => state.habits.stage;
/** @returns {string} */
const wanted = () => (!trade() || isBlank() || isProgram() ? "pattern" : settings().look);

/** Where the picture has no one place for each cell, a press goes to the pattern. @type {import("./pen.js").Tool} */
const toPatternFirst = {
  taps: true,
  start: () => {
    prefer("stage", { look: "pattern" });
    return () => undefined;
  },
};
const tool = () => {
  const own = craft.tool?.();
  return own && (own.flat ? wanted() !== "pattern" : !own.anywhere && !matrix) ? look && toPatternFirst : own;
};
const cellSide = () =>
  matrix && state.seen?.kind === "cells" ? 1 / Math.hypot(matrix.a, matrix.b) : canvas.height / 30;
export const pen = new Pen(canvas, tool, cellSide, redraw);

/** In the cells of a pattern, or in the pixels that a scene's recipe counts in. @param {Point} at @returns {Point} */
export function toPattern(at) {
  const { x, y } = (matrix ?? new DOMMatrix()).transformPoint(at);
  return { x, y };
}

/** @param {number[]} place in the pattern */
export function onStage([x, y]) {
  const at = (matrix?.inverse() ?? new DOMMatrix()).transformPoint({ x, y });
  return [at.x, at.y];
}

/** On the stage. @param {Point} cell */
export const cornersOf = ({ x, y }) =>
  [
    [x, y],
    [x + 1, y],
    [x + 1, y + 1],
    [x, y + 1],
  ].map(onStage);

/** Whether the picture is that of the design as it stands. */
export const isCurrent = () => canvas.ariaBusy !== "true" && !isEditing();

export function redraw() {
  const context = contextOf(canvas);
  if (!look) return context.clearRect(0, 0, canvas.width, canvas.height);
  drawLook(canvas, look);
  drawMarks(canvas, look, state.pointed);
  const { cell = 0, lattice } = look.seen ?? {};
  if (look.floats) context.drawImage(look.floats, 0, 0, cell * look.floats.width, cell * look.floats.height);
  if (lattice) drawLattice(context, lattice, cell);
  if (!tool() || tool() === toPatternFirst) return;
  craft.decorate?.(context);
  if (pen.cursor && state.seen?.kind === "cells") {
    const { x, y } = toPattern(pen.cursor);
    trace(context, cornersOf({ x: Math.floor(x), y: Math.floor(y) }), true);
  } else if (pen.cursor && pen.byKeyboard) {
    dot(context, pen.cursor.x, pen.cursor.y, canvas.height / (pen.isDown ? 140 : 80));
  }
}

/** @param {string} [text] */
function showTrouble(text = "") {
  canvas.classList.toggle("stale", Boolean(text));
  const said = text && isProgram() ? "This is a knitting program, so there is no pattern to show." : text;
  Object.assign(byId("trouble"), { hidden: !text, textContent: said });
}

/** @param {import("./looks.js").Look} next @param {typeof pixels} size @param {boolean} last */
function present(next, size, last) {
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
  look = next;
  matrix = matrixOf(canvas, next);
  // A picture that was made into cells for the plan is still drawn on in its own pixels.
  const [across, down] = String(next.view && project()?.options.cells)
    .split("x")
    .map(Number);
  if (matrix && across && state.seen)
    matrix = new DOMMatrix().scale(state.seen.size[0] / across, state.seen.size[1] / down).multiply(matrix);
  canvas.ariaBusy = String(!last);
  redraw();
}

/** @param {number} coarse */
function askForPattern(coarse) {
  const { options, files } = source();
  const { zoom, floats, lattice } = settings();
  const [size, id] = [pixels, state.work.id];
  // On a smaller screen cells would round to another size, and move under the pen.
  const times = state.seen?.kind === "cells" ? 1 : coarse;
  const limit = floats && equipment()?.trade === "shaft" && (project()?.options["max-float"] ?? 7);
  const screen = { width: Math.ceil(size.width / times), height: Math.ceil(size.height / times) };
  if (times > 1) refine();
  askForFacts.cancel();
  frames.ask(
    {
      command: "look",
      options: { ...options, ...screen, zoom, lattice: lattice && state.work.view === "shift", floats: limit },
      files,
    },
    async (answer, last) => {
      const next = answer.error ? undefined : await lookIn(answer);
      if (id !== state.work.id) return;
      if (next?.seen) {
        state.seen = next.seen;
        next.seen.zoom *= times;
        notes = plain(
          answer.diagnostics
            .filter((each) => each.level === "note" && isForMakers(each))
            .map(({ text }) => text)
            .join(" "),
        );
        present(next, size, last);
      }
      // A stroke that is still being drawn is often too short, or not yet closed.
      if (next || (last && !pen.isDown)) showTrouble(refusalIn(answer));
      canvas.ariaBusy = String(!last);
      refresh();
    },
  );
}

/** What the controls need to know of the pattern, while the stage shows something else. */
const askForFacts = afterPause(learnFacts, 120, byId("toolbar"));

function learnFacts() {
  const { options, files } = source();
  const id = state.work.id;
  facts.ask({ command: "look", options: { ...options, width: 16, height: 16 }, files }, (answer) => {
    if (id !== state.work.id) return;
    if (answer.error) return askForPattern(1);
    state.seen = JSON.parse(answer.out);
    refresh();
  });
}

/** @param {import("../making/plan.js").Project} planned @param {string} show @param {number} coarse */
function askForPlan(planned, show, coarse) {
  const [size, id, start] = [pixels, state.work.id, performance.now()];
  const { finished, size: measures, wall, roll, sett, gauge } = planned.options;
  if (coarse > 1) refine();
  const preview = { show, ...size, zoom: settings().zoom, coarse, marks: coarse === 1 };
  frames.ask(requestFor(planned, {}, preview), async (answer, last) => {
    refused = !answer.view;
    if (refused) return last && askForPattern(coarse);
    const next = await lookIn(answer);
    if (id !== state.work.id) return;
    if (coarse === 1) isSlow = performance.now() - start > 600;
    const inches = /in|ft|yd|epi/.test(finished ?? measures ?? wall ?? roll ?? sett ?? gauge ?? "");
    notes = "";
    showTrouble();
    present(
      { ...next, show, inches, isHemmed: Boolean(planned.options.hem), isWall: planned.name === "print" && !measures },
      size,
      last,
    );
    // A place that lies outside the part which is shown from near.
    if (state.pointed && show === "near" && coarse === 1 && last && !answer.view?.marked.includes(state.pointed)) {
      if (answer.diagnostics.some(({ code }) => code === state.pointed)) prefer("stage", { look: "whole" });
      else state.pointed = "";
    }
    refresh();
  });
}

/** @param {boolean} isCoarse */
function ask(isCoarse) {
  refine.cancel();
  const [shown, planned] = [wanted(), project()];
  const pages = shown === "sheet" ? planned?.trade.sheet(planned.options) : undefined;
  byId("sheet").hidden = !pages;
  canvas.style.visibility = pages ? "hidden" : "";
  dropSheet();
  if (state.screen !== "bench" || pixels.width === 0) return;
  canvas.ariaBusy = String(!pages);
  const coarse = isCoarse
    ? Math.min(16, Math.round(Math.sqrt((pixels.width * pixels.height) / COARSE_PIXELS))) || 1
    : 1;
  if (shown === "pattern") return askForPattern(coarse);
  if (!planned) return;
  if (!pages) return askForPlan(planned, shown === "sheet" ? "stitches" : shown, coarse);
  frames.drop();
  showTrouble();
  if (isCoarse) refine();
  else void showSheet(planned, pages);
}

const refine = afterPause(() => ask(false), GESTURE, canvas);

/** Shows the place of a diagnostic. @param {string} code */
export function pointAt(code) {
  state.pointed = state.pointed === code ? "" : code;
  if (state.pointed && !look?.view?.marked.includes(code))
    prefer("stage", { look: settings().look === "near" ? "whole" : "near" });
  byId("stage").scrollIntoView({ block: "nearest" });
  redraw();
  refresh();
}

/** Forgets the last design's picture. @param {Stagecraft} next */
export function setStage(next) {
  frames.drop();
  facts.drop();
  askForFacts.cancel();
  craft = next;
  look = matrix = undefined;
  notes = "";
  lastChange = 0;
  isSlow = refused = false;
  clearSheet();
  showTrouble();
  redraw();
}

function hint() {
  const own = craft.hint?.() ?? "";
  if (wanted() === "sheet" && !byId("sheet").hidden)
    return own && "These are the pages as they will print. To draw, choose another view.";
  if (look?.seen?.floats_found) return "Long floats: red along an end, blue along a pick.";
  if (look?.floats) return "No float is too long.";
  if (refused && wanted() !== "pattern") return "It cannot be made as it is, so this is the pattern alone.";
  if (look?.marks) return "Pink marks the places that the check speaks of.";
  return notes || (tool() === toPatternFirst ? "Click to draw on the pattern itself." : own);
}

function startToolbar() {
  /** On a phone the picture may lie below an editor. @param {string} next */
  const choose = (next) => {
    state.pointed = "";
    prefer("stage", { look: next });
    byId("stage").scrollIntoView({ block: "nearest" });
  };
  const isPattern = () => wanted() === "pattern" && state.seen?.kind === "cells";
  const tabs = segments("Show", { get: wanted, set: choose }, ["pattern", "near", "whole", "sheet"]);
  watch(() => trade()?.looks.forEach((label, i) => (tabs.children[i + 1].textContent = label)));
  const zooms = () =>
    wanted() === "pattern" ? state.seen?.kind === "cells" || state.seen?.tiles : wanted() === "near";
  fill(
    byId("toolbar"),
    when(() => trade() && !isProgram(), tabs),
  );
  fill(
    byId("viewing"),
    when(() => isPattern() && state.work.view === "shift", toggle("Lattice", habit("stage", "lattice"))),
    when(
      () => isPattern() && equipment()?.trade === "shaft" && state.seen?.colours === 2,
      toggle("Long floats", habit("stage", "floats")),
    ),
    when(zooms, slider("Zoom", habit("stage", "zoom"), [30, 300, 10], "%")),
  );
}

export function startStage() {
  startToolbar();
  watchValue(
    () => [state.screen, signature(), wanted() === "pattern"],
    () => {
      if (state.screen !== "bench" || wanted() === "pattern") return;
      if (state.seen) askForFacts();
      else learnFacts();
    },
  );
  watchValue(
    () => {
      const { zoom, floats, lattice } = settings();
      return [
        state.screen,
        signature(),
        wanted(),
        pixels,
        zoom,
        floats,
        lattice,
        wanted() !== "pattern" && project()?.options,
      ];
    },
    () => {
      const now = performance.now();
      const isGesture =
        Boolean(look) && (isDragging() ? now - lastChange < 1000 || !state.seen?.cell : now - lastChange < GESTURE);
      lastChange = look ? now : 0;
      ask(isGesture || isSlow);
    },
  );
  watch(() => {
    canvas.toggleAttribute("data-pen", tool() !== undefined);
    byId("hint").textContent = hint();
  });
  new ResizeObserver(([{ contentRect: box }]) => {
    const ratio = Math.min(devicePixelRatio, 2, 1800 / Math.max(1, box.width, box.height));
    pixels = { width: Math.round(ratio * box.width), height: Math.round(ratio * box.height) };
    refresh();
  }).observe(canvas);
}
