/** The engine's previews, as something that a canvas can show. */
import { run } from "./api.js";
import { contextOf, el } from "./dom.js";

/** @typedef {import("./store.js").Seen} Seen */
/** @typedef {{seen: Seen, picture: HTMLCanvasElement, floats?: HTMLCanvasElement}} Look */

/** @param {import("./api.js").Answer} answer @returns {Promise<Look>} */
export async function lookIn(answer) {
  /** @type {Seen} */
  const seen = JSON.parse(answer.out);
  /** @param {string} name @param {[number, number]} size */
  const canvasOf = async (name, [width, height]) => {
    const [{ file }] = answer.files.filter((each) => each.file.name === name);
    const canvas = el("canvas", { width, height });
    contextOf(canvas).putImageData(new ImageData(new Uint8ClampedArray(await file.arrayBuffer()), width), 0, 0);
    return canvas;
  };
  return {
    seen,
    picture: await canvasOf("picture", seen.picture),
    floats: seen.floats && (await canvasOf("floats", seen.floats)),
  };
}

/** Where the picture's top left comes: one that is smaller than the canvas and does not tile is in the middle. @param {HTMLCanvasElement} canvas @param {Look} look */
export function cornerOf(canvas, { seen, picture }) {
  /** @param {number} room @param {number} side */
  const inset = (room, side) => (seen.tiles || seen.kind === "cells" ? 0 : Math.round((room - side) / 2));
  return { x: inset(canvas.width, picture.width), y: inset(canvas.height, picture.height) };
}

/** @param {HTMLCanvasElement} canvas @param {Look} look */
export function drawLook(canvas, look) {
  const { seen, picture } = look;
  const context = contextOf(canvas);
  context.clearRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingEnabled = !Number.isInteger(seen.zoom) && seen.zoom < 3;
  if (seen.tiles) {
    context.fillStyle = context.createPattern(picture, "repeat") ?? "";
    context.fillRect(0, 0, canvas.width, canvas.height);
  } else {
    const { x, y } = cornerOf(canvas, look);
    context.drawImage(picture, x, y, seen.zoom * picture.width, seen.zoom * picture.height);
  }
}

/** Thumbnails are drawn when they come into sight, two at a time, so that the stage never waits behind them. */
const lanes = [Promise.resolve(), Promise.resolve()];
/** @type {WeakMap<Element, () => Promise<void>>} */
const painters = new WeakMap();
const sight = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
      sight.unobserve(target);
      lanes.push(
        Promise.resolve(lanes.shift()).then(() => (target.isConnected ? painters.get(target)?.() : undefined)),
      );
    }
  },
  { rootMargin: "200px" },
);

/**
 * @param {string} label
 * @param {import("./design.js").Source} source its options may say how it is to be shown
 * @param {() => void} click
 * @param {string} [caption]
 */
export function card(label, { options, files }, click, caption) {
  const canvas = el("canvas", { width: 1, height: 1, "aria-hidden": "true", "data-waiting": true });
  painters.set(canvas, async () => {
    const side = Math.max(64, Math.round(2 * canvas.clientWidth));
    const answer = await run({ command: "look", options: { ...options, width: side, height: side }, files });
    canvas.width = canvas.height = side;
    if (!answer.error) drawLook(canvas, await lookIn(answer));
    canvas.removeAttribute("data-waiting");
  });
  sight.observe(canvas);
  return el(
    "button",
    { type: "button", class: "card", click },
    canvas,
    el("span", {}, label),
    caption && el("small", {}, caption),
  );
}
