/** A grid of cells that may be larger than its place on the page. It zooms and scrolls, and only what shows is drawn. */
import { button, clamp, contextOf, el } from "../dom.js";
import { ARROWS, Pen } from "../stage/pen.js";
import { state, watch } from "../store.js";

/** @typedef {import("../stage/pen.js").Point} Point */
/** In cells from the corner where the grid starts. @typedef {{scroll: Point, columns: number, rows: number, side: number}} Sight */
/**
 * @typedef {object} Sheet
 * @property {string} label
 * @property {boolean} [fromRight] the grid starts at the top right
 * @property {() => [number, number]} size all its cells
 * @property {() => [number, number]} [fitted] the cells that have to show at first
 * @property {(context: CanvasRenderingContext2D, sight: Sight) => void} draw in units of a cell, from that corner
 * @property {(place: Point, scroll: Point) => ((place: Point, scroll: Point) => void)} start as a tool's, but in places on the screen
 * @property {() => void} [end]
 * @property {() => boolean} [taps]
 * @property {() => boolean} moves a drag scrolls, and draws nothing
 * @property {(place: Point, scroll: Point) => string} describe for those who go by the keyboard
 */

/** @param {Sheet} sheet */
export function pane({ label, fromRight, size, fitted = size, draw, start, end, taps, moves, describe }) {
  const canvas = el("canvas", {
    tabindex: 0,
    role: "application",
    "data-pen": true,
    "aria-label": label,
    "aria-description": "The arrow keys move, and the space bar acts on a cell.",
  });
  const spacer = el("div", {}, canvas);
  const scroller = el("div", { class: "scroller", dir: fromRight ? "rtl" : undefined }, spacer);
  const status = el("small", { role: "status" });
  /** The page's pixels along a cell, once the user has chosen. @type {number | undefined} */
  let chosen;
  const fitting = () =>
    clamp(Math.floor(Math.min(scroller.offsetWidth / fitted()[0], scroller.offsetHeight / fitted()[1])), 3, 48);
  const side = () => chosen ?? fitting();
  const ratio = () => canvas.width / Math.max(1, canvas.clientWidth);
  const scroll = () => ({
    x: Math.ceil(Math.abs(scroller.scrollLeft) / side()),
    y: Math.ceil(scroller.scrollTop / side()),
  });
  /** @param {Point} at */
  const placeOf = ({ x, y }) => ({
    x: Math.floor((fromRight ? canvas.width - 1 - x : x) / ratio() / side()),
    y: Math.floor(y / ratio() / side()),
  });
  const { id } = state.work;
  const redraw = () => {
    // It hears of its own removal, when another design is open already.
    if (state.work.id !== id) return;
    const cell = side();
    const [width, height] = size().map((cells) => cells * cell);
    Object.assign(spacer.style, { width: `${width}px`, height: `${height}px` });
    const [across, down] = [Math.min(width, scroller.clientWidth), Math.min(height, scroller.clientHeight)];
    const dots = Math.min(2, Math.ceil(devicePixelRatio));
    Object.assign(canvas, { width: dots * across, height: dots * down });
    Object.assign(canvas.style, { width: `${across}px`, height: `${down}px`, cursor: moves() ? "grab" : "" });
    const context = contextOf(canvas);
    context.setTransform(dots * cell * (fromRight ? -1 : 1), 0, 0, dots * cell, fromRight ? canvas.width : 0, 0);
    draw(context, { scroll: scroll(), columns: Math.ceil(across / cell), rows: Math.ceil(down / cell), side: cell });
    const pointed = pen.cursor && !moves() && placeOf(pen.cursor);
    if (!pointed) return;
    Object.assign(context, { strokeStyle: "#d6401f", lineWidth: 2 / cell });
    context.strokeRect(pointed.x, pointed.y, 1, 1);
    status.ariaLive = pen.byKeyboard ? "polite" : "off";
    status.textContent = describe(pointed, scroll());
  };
  /** @type {import("../stage/pen.js").Tool} */
  const tool = {
    get taps() {
      return !moves() && (taps?.() ?? true);
    },
    start: (first) => {
      const [left, top] = [scroller.scrollLeft, scroller.scrollTop];
      if (moves())
        return ({ x, y }) => scroller.scrollTo(left - (x - first.x) / ratio(), top - (y - first.y) / ratio());
      const follow = start(placeOf(first), scroll());
      return (at) => follow(placeOf(at), scroll());
    },
    end,
  };
  // At an edge, the arrows move the grid under the cursor.
  canvas.addEventListener("keydown", (event) => {
    const [right = 0, down = 0] = ARROWS[event.key] ?? [];
    const step = side() * ratio();
    const next = pen.cursor && { x: pen.cursor.x + right * step, y: pen.cursor.y + down * step };
    if (!next || (next.x >= 0 && next.y >= 0 && next.x < canvas.width && next.y < canvas.height)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    scroller.scrollBy(right * side(), down * side());
  });
  const pen = new Pen(
    canvas,
    () => tool,
    () => side() * ratio(),
    redraw,
  );
  /** @param {number} times */
  const zoom = (times) => {
    const before = side();
    const [left, top] = [scroller.scrollLeft, scroller.scrollTop];
    chosen = clamp(times > 1 ? Math.ceil(before * times) : Math.floor(before * times), 3, 96);
    redraw();
    const grown = chosen / before - 1;
    scroller.scrollTo(
      left + grown * (left + (fromRight ? 0 : scroller.clientWidth / 2)),
      top + grown * (top + (fromRight ? 0 : scroller.clientHeight / 2)),
    );
  };
  scroller.addEventListener("scroll", redraw);
  scroller.addEventListener(
    "wheel",
    (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      zoom(event.deltaY < 0 ? 1.1 : 0.91);
    },
    { passive: false },
  );
  new ResizeObserver(redraw).observe(scroller);
  watch(redraw);
  const fit = () => {
    chosen = undefined;
    redraw();
  };
  const zooming = el(
    "div",
    { class: "segments", role: "group", "aria-label": "Zoom" },
    button("−", () => zoom(0.75), { "aria-label": "Zoom out" }),
    button("Fit", fit),
    button("+", () => zoom(1.33), { "aria-label": "Zoom in" }),
  );
  return {
    redraw,
    elements: [el("div", { class: "pane" }, scroller), el("div", { class: "row spread" }, status, zooming)],
  };
}

/** A button for each colour, of which one is pressed. @param {() => {colour: string, label: string}[]} colours @param {import("../fields.js").Binding} binding */
export function swatches(colours, binding) {
  const list = el("div", { class: "row swatches", role: "group", "aria-label": "Colour to draw with" });
  watch(() => {
    const all = colours();
    while (list.children.length > all.length) list.lastChild?.remove();
    all.forEach(({ colour, label }, i) => {
      const one = /** @type {HTMLElement} */ (
        list.children[i] ?? list.appendChild(button("", () => binding.set(i), { class: "swatch" }))
      );
      Object.assign(one, { ariaLabel: `Draw with ${label}`, title: label, ariaPressed: String(binding.get() === i) });
      one.style.background = colour;
    });
  });
  return list;
}
