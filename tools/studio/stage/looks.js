/** The engine's previews, as something that a canvas can show. */
import { fileIn } from "../api.js";
import { contextOf, el } from "../dom.js";
import { drawScenery, frameWithin } from "./scenery.js";

/** @typedef {import("../store.js").Seen} Seen */
/**
 * @typedef {object} PlanView
 * @property {[number, number]} picture
 * @property {[number, number]} [stretch] the canvas's pixels to each of the picture's; without it, it is fitted
 * @property {[number, number]} [millimetres]
 * @property {boolean} round
 * @property {number} pieces
 * @property {number} fringe
 * @property {number[]} joins
 * @property {number[]} [cells] a matrix from the picture's pixels to the pattern's cells
 * @property {string[]} marked the codes of the bits of `marks`
 */
/**
 * The pattern by itself has `seen`, and a plan has `view`.
 * @typedef {object} Look
 * @property {HTMLCanvasElement} picture
 * @property {Seen} [seen]
 * @property {HTMLCanvasElement} [floats]
 * @property {PlanView} [view]
 * @property {Uint8Array} [marks]
 * @property {string} [show] which of the plan's views it is
 * @property {boolean} [inches]
 * @property {boolean} [isWall]
 * @property {boolean} [isHemmed]
 */
/** @typedef {{x: number, y: number, width: number, height: number}} Frame */

/** @param {File | undefined} file @param {[number, number]} size */
async function canvasOf(file, [width, height]) {
  const canvas = el("canvas", { width, height });
  if (file) contextOf(canvas).putImageData(new ImageData(new Uint8ClampedArray(await file.arrayBuffer()), width), 0, 0);
  return canvas;
}

/** @param {import("../api.js").Answer} answer @returns {Promise<Look>} */
export async function lookIn(answer) {
  const { view } = answer;
  if (view) {
    const marks = await fileIn(answer, "marks")?.arrayBuffer();
    return {
      view,
      picture: await canvasOf(fileIn(answer, "picture"), view.picture),
      marks: marks && new Uint8Array(marks),
    };
  }
  /** @type {Seen} */
  const seen = JSON.parse(answer.out);
  return {
    seen,
    picture: await canvasOf(fileIn(answer, "picture"), seen.picture),
    floats: seen.floats && (await canvasOf(fileIn(answer, "floats"), seen.floats)),
  };
}

/** Where the picture lies on the canvas. @param {HTMLCanvasElement} canvas @param {Look} look @returns {Frame} */
function frameOf(canvas, look) {
  const { seen, view, picture } = look;
  if (view && !view.stretch) return frameWithin(canvas, look, view);
  // A scene is fitted to the canvas, and a coarse picture of it was fitted to a smaller one.
  const zoom = seen?.zoom ?? 1;
  const [across, down] = view?.stretch ?? [zoom, zoom];
  const [width, height] = [across * picture.width, down * picture.height];
  /** @param {number} room @param {number} side */
  const inset = (room, side) =>
    seen && (seen.tiles || seen.kind === "cells") ? 0 : Math.max(0, Math.round((room - side) / 2));
  return { x: inset(canvas.width, width), y: inset(canvas.height, height), width, height };
}

/** From the canvas's pixels to the pattern's cells, or the pixels that a scene's recipe counts in. @param {HTMLCanvasElement} canvas @param {Look} look */
export function matrixOf(canvas, look) {
  const { seen, view, picture } = look;
  const { x, y, width, height } = frameOf(canvas, look);
  if (view)
    return (
      view.cells && new DOMMatrix(view.cells).scale(picture.width / width, picture.height / height).translate(-x, -y)
    );
  return new DOMMatrix().scale(1 / (seen?.cell ?? width / (seen?.size[0] ?? 1))).translate(-x, -y);
}

/** @param {HTMLCanvasElement} canvas @param {Look} look @param {boolean} withScenery */
export function drawLook(canvas, look, withScenery = true) {
  const { seen, view, picture } = look;
  const context = contextOf(canvas);
  const frame = frameOf(canvas, look);
  context.clearRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingEnabled =
    seen?.kind === "cells" ? seen.zoom < 3 && !Number.isInteger(seen.zoom) : look.show !== "stitches";
  const tiles = seen?.tiles && context.createPattern(picture, "repeat");
  if (tiles) {
    tiles.setTransform(new DOMMatrix().scale(seen.zoom));
    context.fillStyle = tiles;
    context.fillRect(0, 0, canvas.width, canvas.height);
  } else if (view && !view.stretch && withScenery) {
    drawScenery(context, look, view, frame);
  } else {
    context.drawImage(picture, frame.x, frame.y, frame.width, frame.height);
  }
}

/** @type {WeakMap<Look, {code: string, layer: HTMLCanvasElement}>} */
const layers = new WeakMap();

/** Outlines the places of all diagnostics; or of the one with `code`, and fades the rest. @param {HTMLCanvasElement} canvas @param {Look} look @param {string} code */
export function drawMarks(canvas, look, code) {
  const { marks, view, picture } = look;
  if (!marks || !view) return;
  const { x, y, width, height } = frameOf(canvas, look);
  const context = contextOf(canvas);
  if (layers.get(look)?.code !== code) {
    const isPointed = view.marked.includes(code);
    const bits = isPointed ? 1 << view.marked.indexOf(code) : 255;
    const row = picture.width;
    const reach = Math.max(1, Math.round((row / width) * (canvas.width / canvas.clientWidth) * 1.5));
    const image = new ImageData(row, picture.height);
    const isThick = look.show !== "stitches";
    for (let i = 0; i < marks.length; i += 1) {
      if (marks[i] & bits) {
        const isEdge =
          isThick && [-reach, reach, -reach * row, reach * row].some((step) => !((marks[i + step] ?? 255) & bits));
        image.data.set([255, 30, 120, isEdge ? 255 : isThick ? 50 : 140], 4 * i);
      } else if (isPointed) {
        image.data.set([255, 254, 251, 150], 4 * i);
      }
    }
    const layer = el("canvas", { width: row, height: picture.height });
    contextOf(layer).putImageData(image, 0, 0);
    layers.set(look, { code, layer });
  }
  context.drawImage(/** @type {{layer: HTMLCanvasElement}} */ (layers.get(look)).layer, x, y, width, height);
}
