/** Thumbnails. They are drawn while they are in sight, two at a time, so that the stage never waits behind them. */
import { abandon, newTicket, run } from "./api.js";
import { el } from "./dom.js";
import { drawLook, lookIn } from "./stage/looks.js";

/** @typedef {(side: number) => import("./api.js").Request | Promise<import("./api.js").Request>} Drawing */

const LANES = 2;
/** @type {WeakMap<Element, Drawing>} */
const drawings = new WeakMap();
/** @type {Set<HTMLCanvasElement>} */
const waiting = new Set();
/** The tickets of those in hand. @type {Map<Element, string>} */
const running = new Map();

/** @param {HTMLCanvasElement} canvas */
async function draw(canvas) {
  const ticket = newTicket();
  running.set(canvas, ticket);
  const side = Math.max(64, Math.round(Math.min(2, 1.4 * devicePixelRatio) * canvas.clientWidth));
  const answer = await run(await /** @type {Drawing} */ (drawings.get(canvas))(side), ticket);
  if (running.get(canvas) !== ticket) return;
  running.delete(canvas);
  sight.unobserve(canvas);
  next();
  canvas.width = canvas.height = side;
  if (!answer.error) drawLook(canvas, await lookIn(answer), false);
  canvas.removeAttribute("data-waiting");
}

function next() {
  for (const canvas of waiting) {
    if (running.size >= LANES) return;
    waiting.delete(canvas);
    void draw(canvas);
  }
}

const sight = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      const canvas = /** @type {HTMLCanvasElement} */ (target);
      const ticket = running.get(canvas);
      if (isIntersecting && !ticket) waiting.add(canvas);
      if (isIntersecting) continue;
      waiting.delete(canvas);
      running.delete(canvas);
      // A quick one is over by then.
      if (ticket) setTimeout(() => abandon(ticket), 100);
      if (!canvas.isConnected) sight.unobserve(canvas);
    }
    next();
  },
  { rootMargin: "100px" },
);

/** The pattern by itself. @param {import("./design.js").Source} source @param {import("./api.js").Options} how @returns {Drawing} */
export function looking({ options, files }, how = {}) {
  return (side) => ({ command: "look", options: { ...options, ...how, width: side, height: side }, files });
}

/** @param {string} label @param {Drawing} drawing @param {() => unknown} click @param {string} [caption] */
export function card(label, drawing, click, caption) {
  const canvas = el("canvas", { width: 1, height: 1, "aria-hidden": "true", "data-waiting": true });
  drawings.set(canvas, drawing);
  sight.observe(canvas);
  return el(
    "button",
    { type: "button", class: "card", click },
    canvas,
    el("span", {}, label),
    caption && el("small", {}, caption),
  );
}
