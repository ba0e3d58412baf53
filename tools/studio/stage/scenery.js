/** What stands round a finished piece: its measures, its fringes and its fellows, or the room that it papers. */
import { byId } from "../dom.js";
import { spellLength } from "../making/measures.js";

/** @typedef {import("./looks.js").Look} Look */
/** @typedef {import("./looks.js").PlanView} PlanView */
/** @typedef {import("./looks.js").Frame} Frame */

export const room = /** @type {HTMLImageElement} */ (byId("room"));
/** In millimetres: the room's picture, its sofa's middle, and the line of its floor. */
const ROOM = { width: 8000, height: 2800, middle: 3950, floor: 2540 };

/** The canvas's pixels to one of the page's. @param {HTMLCanvasElement} canvas */
export const unitOf = (canvas) => canvas.width / Math.max(1, canvas.clientWidth);

/** @param {Look} look @param {PlanView} view */
const isFurnished = ({ isWall }, { millimetres: [width, height] = [0, 0] }) =>
  Boolean(isWall) && Math.min(width, height) >= 1800;

/** The others lie under the first, each this share of its width further along. @param {PlanView} view */
const spreadOf = ({ pieces }) => Array.from({ length: Math.min(pieces, 6) }, (_, i) => 0.09 * i);

/** Of the first piece. @param {HTMLCanvasElement} canvas @param {Look} look @param {PlanView} view @returns {Frame} */
export function frameWithin(canvas, look, view) {
  const [width, height] = (!view.round && view.millimetres) || view.picture;
  const [above, below] = view.millimetres
    ? [view.fringe, view.fringe + (isFurnished(look, view) ? ROOM.height - ROOM.floor : 0)]
    : [0, 0];
  const all = { width: width * (1 + Math.max(...spreadOf(view))), height: above + height + below };
  const isMeasured = look.show === "whole" && view.millimetres;
  const margin = unitOf(canvas) * (look.show === "near" ? 0 : isMeasured && !view.round ? 34 : 14);
  const scale = Math.min((canvas.width - 2 * margin) / all.width, (canvas.height - 2 * margin) / all.height);
  return {
    x: Math.round((canvas.width - scale * all.width) / 2),
    y: Math.round((canvas.height - scale * all.height) / 2 + scale * above),
    width: scale * width,
    height: scale * height,
  };
}

/** A line with its length written on it. @param {CanvasRenderingContext2D} context @param {string} text @param {number[]} from @param {number} length @param {boolean} upright */
function dimension(context, text, [x, y], length, upright) {
  const unit = unitOf(context.canvas);
  context.save();
  context.translate(x, y);
  if (upright) context.rotate(-Math.PI / 2);
  Object.assign(context, { strokeStyle: "#6b645b", lineWidth: unit, fillStyle: "#4a453f", textAlign: "center" });
  context.font = `${12.5 * unit}px system-ui, sans-serif`;
  context.stroke(new Path2D(`M0 ${-4 * unit}v${8 * unit}M0 0h${length}m0 ${-4 * unit}v${8 * unit}`));
  context.fillText(text, length / 2, -6 * unit);
  context.restore();
}

/** Each end's colour is that of the edge that it leaves. @param {CanvasRenderingContext2D} context @param {HTMLCanvasElement} picture @param {Frame} frame @param {number} length */
function drawFringes(context, picture, { x, y, width, height }, length) {
  const count = Math.max(6, Math.round(width / (4 * unitOf(context.canvas))));
  for (let i = 0; i < count; i += 1) {
    const [from, to] = [((i + 0.3) * picture.width) / count, x + ((i + 0.25) * width) / count];
    const long = length * (0.94 + 0.03 * ((i * 7) % 3));
    context.drawImage(picture, from, 0, 1, 1, to, y - long, width / count / 2, long);
    context.drawImage(picture, from, picture.height - 1, 1, 1, to, y + height, width / count / 2, long);
  }
}

/** @param {CanvasRenderingContext2D} context @param {Frame} frame @param {number} scale pixels to a millimetre */
function drawRoom(context, { x, y, width, height }, scale) {
  context.save();
  context.clip(new Path2D(`M${x} ${y}h${width}V${context.canvas.height}H${x}z`));
  const stretch = Math.max(1, width / (scale * ROOM.width));
  for (const each of stretch > 1 ? [-1, 1, 0] : [0]) {
    const left = x + width / 2 + scale * (each * ROOM.width - ROOM.middle);
    if (room.complete)
      context.drawImage(room, left, y + height - scale * ROOM.floor, scale * ROOM.width, scale * ROOM.height);
  }
  context.restore();
}

/** @param {CanvasRenderingContext2D} context @param {Frame} frame @param {[number, number]} cells */
function drawGrid(context, { x, y, width, height }, [columns, rows]) {
  if (width / columns < 5) return;
  context.fillStyle = "#8a7f6a66";
  for (let i = 0; i <= columns; i += 1) context.fillRect(x + (i * width) / columns, y, 1, height);
  for (let i = 0; i <= rows; i += 1) context.fillRect(x, y + (i * height) / rows, width, 1);
}

/** @param {CanvasRenderingContext2D} context @param {Look} look @param {PlanView} view @param {Frame} frame */
export function drawScenery(context, look, view, frame) {
  const { canvas } = context;
  const { picture, inches = false } = look;
  const unit = unitOf(canvas);
  const { x, y, width, height } = frame;
  // A hat comes with a table of this colour.
  context.fillStyle = view.round ? "#fcfaf5" : "#e6e0d2";
  context.fillRect(0, 0, canvas.width, canvas.height);
  const scale = view.millimetres ? width / view.millimetres[0] : 0;
  for (const share of spreadOf(view).reverse()) {
    const placed = { ...frame, x: x + share * width };
    context.save();
    if (!view.round) Object.assign(context, { shadowColor: "#0005", shadowBlur: 8 * unit, shadowOffsetY: 2 * unit });
    if (view.fringe > 0) drawFringes(context, picture, placed, scale * view.fringe);
    context.imageSmoothingQuality = "high";
    context.drawImage(picture, placed.x, y, width, height);
    context.restore();
  }
  if (look.show === "stitches") drawGrid(context, frame, view.picture);
  if (look.show !== "whole" || !view.millimetres) return;
  if (isFurnished(look, view)) drawRoom(context, frame, scale);
  context.fillStyle = "#4a453f";
  for (const share of view.joins) context.fillRect(x + share * width, y - 6 * unit, unit, 6 * unit);
  const [across, along] = view.millimetres.map((length) => spellLength(length, inches));
  if (view.round) {
    Object.assign(context, { font: `${14 * unit}px system-ui, sans-serif`, textAlign: "center" });
    context.fillText(`${across} round, and ${along} long`, canvas.width / 2, canvas.height - 14 * unit);
  } else {
    dimension(context, across, [x, y - scale * view.fringe - 12 * unit], width, false);
    dimension(
      context,
      look.isHemmed ? `${along}, with its hems unfolded` : along,
      [x - 12 * unit, y + height],
      height,
      true,
    );
  }
}
