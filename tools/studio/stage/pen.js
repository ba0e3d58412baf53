/** One way to draw on a canvas with a mouse, a pen, a finger or the keyboard. Places are in the canvas's own pixels. */
import { clamp } from "../dom.js";

/** @typedef {{x: number, y: number}} Point */
/**
 * @typedef {object} Tool
 * @property {(at: Point) => (at: Point) => void} start returns what follows the stroke, from its first place on
 * @property {() => void} [end]
 * @property {boolean} [flat] it draws only on the pattern itself
 * @property {boolean} [anywhere] it needs no place in the pattern
 * @property {boolean} [taps] the space bar makes a dot, where it otherwise lowers and lifts the pen
 */

/** @type {Record<string, number[]>} */
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Pen {
  /** Where the keyboard or the pointer is. @type {Point | undefined} */
  cursor;
  byKeyboard = false;
  /** @type {{follow: (at: Point) => void, tool: Tool} | undefined} */
  #stroke;
  #tool;

  /** @param {HTMLCanvasElement} canvas @param {() => Tool | undefined} tool @param {() => number} step an arrow key's move @param {() => void} redraw */
  constructor(canvas, tool, step, redraw) {
    this.#tool = tool;
    /** @param {PointerEvent} event */
    const place = (event) => {
      const box = canvas.getBoundingClientRect();
      this.byKeyboard = false;
      return within(
        ((event.clientX - box.x) * canvas.width) / box.width,
        ((event.clientY - box.y) * canvas.height) / box.height,
      );
    };
    /** @param {number} x @param {number} y */
    const within = (x, y) => (this.cursor = { x: clamp(x, 0, canvas.width - 1), y: clamp(y, 0, canvas.height - 1) });
    canvas.addEventListener("pointerdown", (event) => {
      if (event.button !== 0 || !event.isPrimary) return;
      canvas.setPointerCapture(event.pointerId);
      this.#lower(place(event));
    });
    canvas.addEventListener("pointermove", (event) => {
      if (!event.isPrimary || (this.#stroke && this.byKeyboard)) return;
      const at = place(event);
      this.#stroke?.follow(at);
      redraw();
    });
    for (const name of ["pointerup", "pointercancel", "pointerleave", "blur"]) {
      canvas.addEventListener(name, () => {
        this.#lift();
        this.cursor = undefined;
        redraw();
      });
    }
    canvas.addEventListener("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (!tool() || (!arrow && event.key !== " " && event.key !== "Enter")) return;
      event.preventDefault();
      const { x, y } = this.cursor ?? { x: canvas.width / 2, y: canvas.height / 2 };
      const at = within(x + step() * (arrow?.[0] ?? 0), y + step() * (arrow?.[1] ?? 0));
      this.byKeyboard = true;
      if (arrow) this.#stroke?.follow(at);
      else if (this.#stroke) this.#lift();
      else this.#lower(at);
      if (this.#stroke?.tool.taps) this.#lift();
      redraw();
    });
  }

  get isDown() {
    return this.#stroke !== undefined;
  }

  /** @param {Point} at */
  #lower(at) {
    const tool = this.#tool();
    this.#stroke = tool && { tool, follow: tool.start(at) };
    this.#stroke?.follow(at);
  }

  #lift() {
    const stroke = this.#stroke;
    this.#stroke = undefined;
    stroke?.tool.end?.();
  }
}

/** The cells from `from` to `to`, so that a quick stroke leaves no gaps. @param {Point} from @param {Point} to */
export function cellsBetween(from, to) {
  const count = Math.max(1, Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return Array.from({ length: count }, (_, i) => ({
    x: Math.round(from.x + ((to.x - from.x) * (i + 1)) / count),
    y: Math.round(from.y + ((to.y - from.y) * (i + 1)) / count),
  }));
}

/** As a recipe has them. @param {Point[]} points */
export function spelt(points) {
  return points.map(({ x, y }) => `${Number(x.toFixed(1))},${Number(y.toFixed(1))}`).join(" ");
}
