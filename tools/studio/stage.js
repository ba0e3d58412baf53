/** The large picture in the middle, with its toolbar. */
import { Latest } from "./api.js";
import { chosenPalette, isProgram, signature, source } from "./design.js";
import { byId, contextOf, fill, titled } from "./dom.js";
import { habit, segments, slider, toggle, when } from "./fields.js";
import { cornerOf, drawLook, lookIn } from "./looks.js";
import { Pen } from "./pen.js";
import { prefer, refresh, state, watch, watchValue } from "./store.js";

/** @typedef {import("./pen.js").Point} Point */
/**
 * What a view adds to the stage.
 * @typedef {object} Stagecraft
 * @property {() => import("./pen.js").Tool | undefined} [tool]
 * @property {() => string} [hint]
 * @property {(context: CanvasRenderingContext2D) => void} [decorate]
 */

const WALL_CENTIMETRES = 280;
const ACCENT = "#d6401f";

export const canvas = /** @type {HTMLCanvasElement} */ (byId("picture"));
const room = /** @type {HTMLImageElement} */ (byId("room"));
room.addEventListener("load", () => redraw());
const latest = new Latest();
/** @type {import("./looks.js").Look | undefined} */
let look;
/** @type {Stagecraft} */
let craft = {};
let pixels = { width: 0, height: 0 };
let notes = "";

const settings = () => state.habits.stage;
const isWall = () => settings().mode === "wall";
/** Only these two show each cell where the pattern has it. */
const isFaithful = () => settings().mode === "flat" || (settings().mode === "woven" && state.seen?.kind === "cells");
const tool = () => (isFaithful() ? craft.tool?.() : undefined);
export const pen = new Pen(canvas, tool, () => state.seen?.cell ?? canvas.height / 30, redraw);

/** The width of one repeat on a wall, in centimetres. */
export function repeatWidth() {
  return settings()[`repeat-${state.work.view}`] ?? (["shift", "motif", "search"].includes(state.work.view) ? 13 : 53);
}

/** In the cells of a pattern, or in the pixels that a scene's recipe counts in. @param {Point} at */
export function toPattern({ x, y }) {
  const { corner, scale } = placing();
  return { x: (x - corner.x) / scale, y: (y - corner.y) / scale };
}

export function placing() {
  return {
    corner: look ? cornerOf(canvas, look) : { x: 0, y: 0 },
    scale: look ? (look.seen.cell ?? look.picture.width / look.seen.size[0]) : 1,
  };
}

/** A line that shows on any ground. @param {CanvasRenderingContext2D} context @param {number[][]} points @param {boolean} closed */
export function trace(context, points, closed = false) {
  const unit = canvas.width / Math.max(1, canvas.clientWidth);
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  if (closed) context.closePath();
  for (const [colour, width] of /** @type {const} */ ([
    ["#fffffff0", 5],
    [ACCENT, 2.2],
  ])) {
    Object.assign(context, { strokeStyle: colour, lineWidth: unit * width, lineJoin: "round", lineCap: "round" });
    context.stroke();
  }
}

/** @param {CanvasRenderingContext2D} context @param {number} x @param {number} y @param {number} radius */
export function dot(context, x, y, radius) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  Object.assign(context, { fillStyle: ACCENT, strokeStyle: "#fff", lineWidth: radius / 2.5 });
  context.fill();
  context.stroke();
}

/** @param {CanvasRenderingContext2D} context @param {NonNullable<import("./store.js").Seen["lattice"]>} lattice @param {number} cell */
function drawLattice(context, { copies, centre, nearest, unit }, cell) {
  const rings = unit.map((ring) => ring.map(([x, y]) => [cell * x, cell * y]));
  context.beginPath();
  context.rect(0, 0, canvas.width, canvas.height);
  for (const ring of rings) ring.forEach(([x, y], i) => (i === 0 ? context.moveTo(x, y) : context.lineTo(x, y)));
  context.fillStyle = "#fffefb70";
  context.fill("evenodd");
  for (const ring of rings) trace(context, ring, true);
  const [x, y] = centre.map((place) => cell * (place + 0.5));
  for (const [right, down] of nearest)
    trace(context, [
      [x, y],
      [x + cell * right, y + cell * down],
    ]);
  for (const [column, row] of copies) dot(context, cell * (column + 0.5), cell * (row + 0.5), canvas.height / 130);
}

export function redraw() {
  const context = contextOf(canvas);
  if (!look) return context.clearRect(0, 0, canvas.width, canvas.height);
  drawLook(canvas, look);
  const { cell = 0, lattice } = look.seen;
  if (look.floats) context.drawImage(look.floats, 0, 0, cell * look.floats.width, cell * look.floats.height);
  if (lattice) drawLattice(context, lattice, cell);
  if (isWall() && room.complete) {
    const width = (canvas.height * room.naturalWidth) / room.naturalHeight;
    context.imageSmoothingEnabled = true;
    context.drawImage(room, (canvas.width - width) / 2, 0, width, canvas.height);
  }
  if (!tool()) return;
  craft.decorate?.(context);
  if (pen.cursor && cell > 0) {
    const [x, y] = [pen.cursor.x, pen.cursor.y].map((place) => cell * Math.floor(place / cell));
    trace(
      context,
      [
        [x, y],
        [x + cell, y],
        [x + cell, y + cell],
        [x, y + cell],
      ],
      true,
    );
  } else if (pen.cursor && pen.byKeyboard) {
    dot(context, pen.cursor.x, pen.cursor.y, canvas.height / (pen.isDown ? 140 : 80));
  }
}

function lookOptions() {
  const { mode, zoom, floats, lattice } = settings();
  return isWall()
    ? { ...pixels, span: Math.max(1, Math.round((repeatWidth() * pixels.height) / WALL_CENTIMETRES)) }
    : { ...pixels, mode, zoom, lattice, floats: floats && settings()["max-float"] };
}

/** The user has seen controls, and neither flags nor the recipe's file. @param {string} error */
function inOurWords(error = "") {
  if (error && isProgram())
    return "This is a knitting program, so there is no pattern to show. The check has run it in the simulator.";
  const plain = state.work.view === "file" ? error : error.replace(/^'.*?\.json': /, "");
  return plain.replace(/--([a-z-]+)/g, (_, name) => titled(name));
}

/** @param {string} [error] */
function showTrouble(error) {
  canvas.classList.toggle("stale", Boolean(error));
  Object.assign(byId("trouble"), { hidden: !error, textContent: inOurWords(error) });
}

export function update() {
  if (state.work.view === "gallery" || pixels.width === 0) return;
  const { options, files } = source();
  const size = pixels;
  canvas.setAttribute("aria-busy", "true");
  latest.ask({ command: "look", options: { ...options, ...lookOptions() }, files }, async (answer, last) => {
    const view = state.work.view;
    const next = answer.error ? undefined : await lookIn(answer);
    if (view !== state.work.view) return;
    if (next) {
      if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
      look = next;
      state.seen = next.seen;
      notes = answer.notes.join(" ");
    }
    // A stroke that is still being drawn is often too short, or not yet closed.
    if (next || (last && !pen.isDown)) showTrouble(answer.error);
    canvas.setAttribute("aria-busy", String(!last));
    redraw();
    refresh();
  });
}

/** Forgets the last view's picture. @param {Stagecraft} next */
export function setStage(next) {
  latest.drop();
  craft = next;
  look = undefined;
  notes = "";
  showTrouble();
  redraw();
}

export function startStage() {
  const hasCells = () => state.seen?.kind === "cells" && isFaithful();
  const repeat = {
    get: repeatWidth,
    set: (/** @type {number} */ width) => prefer("stage", { [`repeat-${state.work.view}`]: width }),
  };
  fill(
    byId("toolbar"),
    segments("Show as", habit("stage", "mode"), ["flat", "woven", "knitted", "wall"]),
    when(hasCells, toggle("Lattice", habit("stage", "lattice"))),
    when(() => hasCells() && state.seen?.colours === 2, toggle("Long floats", habit("stage", "floats"))),
    when(
      () => !isWall() && (state.seen?.kind === "cells" || state.seen?.tiles),
      slider("Zoom", habit("stage", "zoom"), [30, 300, 10], "%"),
    ),
    when(isWall, slider("Repeat", repeat, [3, 140], " cm")),
  );
  watchValue(() => [signature(), chosenPalette(), lookOptions()], update);
  watch(() => {
    canvas.toggleAttribute("data-pen", tool() !== undefined);
    const limit = settings()["max-float"];
    const legend = look?.seen.floats_found
      ? `Floats over ${limit}: red along an end, blue along a pick.`
      : look?.floats && `No float is over ${limit}.`;
    const hint = byId("hint");
    hint.textContent = legend || notes || (isFaithful() && craft.hint?.()) || "";
    hint.title = hint.textContent;
  });
  new ResizeObserver(([{ contentRect: box }]) => {
    const ratio = Math.min(devicePixelRatio, 2, 2200 / Math.max(1, box.width, box.height));
    pixels = { width: Math.round(ratio * box.width), height: Math.round(ratio * box.height) };
    refresh();
  }).observe(canvas);
}
