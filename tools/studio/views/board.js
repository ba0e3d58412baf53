/** A small grid of cells to click or draw on. */
import { contextOf, el } from "../dom.js";
import { Pen } from "../stage/pen.js";
import { watch } from "../store.js";

/** @typedef {import("../stage/pen.js").Point} Point */
/** @typedef {{columns: number, rows: number, colourAt: (cell: Point, pointed?: Point) => string, dot?: Point}} Cells */

const SIDE = 600;

/** @param {string} label @param {() => Cells} cells @param {(cell: Point) => (cell: Point) => void} start as a tool's, but in cells */
export function board(label, cells, start) {
  const canvas = el("canvas", {
    class: "board",
    tabindex: 0,
    role: "application",
    "data-pen": true,
    "aria-label": label,
    "aria-description": "The arrow keys move, and the space bar acts on a cell.",
  });
  const side = () => Math.max(2, Math.floor(SIDE / Math.max(1, cells().columns, cells().rows)));
  /** @param {Point} at */
  const cellAt = ({ x, y }) => ({ x: Math.floor(x / side()), y: Math.floor(y / side()) });
  const redraw = () => {
    const { columns, rows, colourAt, dot } = cells();
    const size = side();
    Object.assign(canvas, { width: columns * size, height: rows * size, hidden: columns === 0 });
    const context = contextOf(canvas);
    const pointed = pen.cursor && cellAt(pen.cursor);
    for (let i = 0; i < columns * rows; i += 1) {
      const cell = { x: i % columns, y: Math.floor(i / columns) };
      Object.assign(context, {
        fillStyle: colourAt(cell, pointed),
        strokeStyle: "#8a7f6a40",
        lineWidth: size > 8 ? 2 : 0.1,
      });
      context.fillRect(cell.x * size, cell.y * size, size, size);
      context.strokeRect(cell.x * size, cell.y * size, size, size);
    }
    Object.assign(context, { fillStyle: "#d6401f", strokeStyle: "#d6401f", lineWidth: 5 });
    if (pointed) context.strokeRect(pointed.x * size, pointed.y * size, size, size);
    if (dot) {
      context.arc((dot.x + 0.5) * size, (dot.y + 0.5) * size, size / 8, 0, 2 * Math.PI);
      context.fill();
    }
  };
  /** @type {import("../stage/pen.js").Tool} */
  const tool = {
    taps: true,
    start: (first) => {
      const follow = start(cellAt(first));
      return (at) => follow(cellAt(at));
    },
  };
  const pen = new Pen(canvas, () => tool, side, redraw);
  watch(redraw);
  return canvas;
}
