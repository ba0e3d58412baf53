/** The four parts of a draft, with end 1 and pick 1 at the top right. Only the drawdown scrolls both ways. */
import { el } from "../dom.js";
import { row, segments, when } from "../fields.js";
import { cellsBetween } from "../stage/pen.js";
import { refresh } from "../store.js";
import { pane, swatches } from "./pane.js";

/** @typedef {import("../stage/pen.js").Point} Point */
/** @typedef {{on: number[], yarn: number}} Thread */
/**
 * As the engine gives it. Shafts, treadles and yarns count from 0.
 * @typedef {object} Draft
 * @property {Thread[]} warp
 * @property {Thread[]} weft
 * @property {number} shafts
 * @property {number[][] | null} tie_up
 * @property {boolean} sinking
 * @property {{colour: string, name: string}[]} yarns
 * @property {string[]} left_out
 * @property {Uint8Array} drawdown
 */
/** @typedef {{part: "yarn" | "frame" | "cloth", index: number}} Band */

/** The strip of yarns, and the line of numbers. */
const MARGIN = 2;

/** What lies `place` cells from the top or from the right. @param {number} place @param {number} frames shafts or treadles @param {number} threads @param {number} scroll @returns {Band | undefined} */
function bandAt(place, frames, threads, scroll) {
  const thread = place - MARGIN - frames - 1 + scroll;
  if (place === 0) return { part: "yarn", index: 0 };
  if (place >= MARGIN && place < MARGIN + frames) return { part: "frame", index: MARGIN + frames - 1 - place };
  return place > MARGIN + frames && thread < threads ? { part: "cloth", index: thread } : undefined;
}

/** @param {Draft} draft */
const columnsOf = (draft) => draft.tie_up?.length ?? draft.shafts;

/**
 * One square: what it is called, its colour, and for one that can be changed the list or the thread that it stands for.
 * @param {Draft} draft @param {Point} place @param {Point} scroll
 * @returns {{name: string, colour?: string, part: string, first: number, second?: number, marks?: number[], thread?: Thread} | undefined}
 */
function squareAt(draft, { x, y }, scroll) {
  const across = bandAt(x, columnsOf(draft), draft.warp.length, scroll.x);
  const down = bandAt(y, draft.shafts, draft.weft.length, scroll.y);
  if (!across || !down) return undefined;
  const [u, v] = [across.index, down.index];
  /** @param {Thread} thread */
  const dyed = (thread) => draft.yarns[thread.yarn].colour;
  switch (`${across.part} ${down.part}`) {
    case "cloth cloth":
      return {
        name: "",
        part: "drawdown",
        first: u,
        second: v,
        colour: dyed(draft.drawdown[v * draft.warp.length + u] ? draft.warp[u] : draft.weft[v]),
      };
    case "cloth yarn":
      return { name: "Colour of end", part: "warp", first: u, colour: dyed(draft.warp[u]), thread: draft.warp[u] };
    case "yarn cloth":
      return { name: "Colour of pick", part: "weft", first: v, colour: dyed(draft.weft[v]), thread: draft.weft[v] };
    case "cloth frame":
      return { name: "Threading: end", part: "threading", first: u, second: v, marks: draft.warp[u].on };
    case "frame cloth":
      return {
        name: `${draft.tie_up ? "Treadling" : "Liftplan"}: pick`,
        part: "treadling",
        first: v,
        second: u,
        marks: draft.weft[v].on,
      };
    case "frame frame":
      return draft.tie_up
        ? { name: "Tie-up: treadle", part: "tie-up", first: u, second: v, marks: draft.tie_up[u] }
        : undefined;
  }
}

/** @param {CanvasRenderingContext2D} context @param {string} text @param {number} x @param {number} y @param {number} side @param {string} colour */
function write(context, text, x, y, side, colour) {
  context.save();
  context.translate(x + 0.5, y + 0.55);
  context.scale(-1 / side, 1 / side);
  Object.assign(context, {
    font: `${Math.min(12, 0.75 * side)}px system-ui, sans-serif`,
    textAlign: "center",
    textBaseline: "middle",
    fillStyle: colour,
  });
  context.fillText(text, 0, 0);
  context.restore();
}

/** @param {CanvasRenderingContext2D} context @param {Draft} draft @param {import("./pane.js").Sight} sight */
function drawDraft(context, draft, { scroll, columns, rows, side }) {
  const line = side > 5 ? 1 / side : 0;
  for (let i = 0; i < columns * rows; i += 1) {
    const [x, y] = [i % columns, Math.floor(i / columns)];
    const square = squareAt(draft, { x, y }, scroll);
    if (!square) continue;
    const isMarked = square.marks?.includes(square.second ?? -1);
    context.fillStyle = square.part === "drawdown" ? (square.colour ?? "") : "#b9b09d";
    context.fillRect(x, y, 1 + line, 1 + line);
    if (square.part === "drawdown") continue;
    context.fillStyle = square.colour ?? (isMarked ? "#26242a" : "#fffefb");
    context.fillRect(x + line, y + line, 1 - line, 1 - line);
    if (isMarked && side >= 11) write(context, String((square.second ?? 0) + 1), x, y, side, "#fff");
  }
  const step = side >= 9 ? 4 : 10;
  for (let x = 0; x < columns; x += 1) {
    const { part, index = 0 } = bandAt(x, columnsOf(draft), draft.warp.length, scroll.x) ?? {};
    if (part === "cloth" && (index === 0 || (index + 1) % step === 0) && side >= 7)
      write(context, String(index + 1), x, 1, side, "#4a453f");
  }
  for (let y = 0; y < rows; y += 1) {
    const { part, index = 0 } = bandAt(y, draft.shafts, draft.weft.length, scroll.y) ?? {};
    if (part === "cloth" && (index === 0 || (index + 1) % step === 0) && side >= 7)
      write(context, String(index + 1), 1, y, side * (index > 98 ? 1.2 : 1), "#4a453f");
  }
}

/**
 * A mark shows at once, and the drawdown follows when the engine has answered.
 * @param {() => Draft | undefined} draftNow @param {() => string[]} yarns the colours to paint with
 * @param {(edit: string, by: unknown) => void} change
 */
export function draftEditor(draftNow, yarns, change) {
  const hand = { tool: "mark", colour: 0 };
  /** @param {keyof hand} key @returns {import("../fields.js").Binding} */
  const held = (key) => ({ get: () => hand[key], set: (value) => (Object.assign(hand, { [key]: value }), refresh()) });
  /** @type {import("./pane.js").Sheet["start"]} */
  const start = (first, scrolled) => {
    const stroke = {};
    const begun = draftNow() && squareAt(/** @type {Draft} */ (draftNow()), first, scrolled);
    const clears = begun?.marks?.includes(begun.second ?? -1);
    let last = first;
    return (place, scroll) => {
      const draft = draftNow();
      for (const each of cellsBetween(last, place)) {
        const square = draft && squareAt(draft, each, scroll);
        if (!square || square.part !== begun?.part) continue;
        const { part, first: index, second = 0, marks, thread } = square;
        if (thread && square.colour !== yarns()[hand.colour]) {
          const colour = yarns()[hand.colour];
          if (!draft.yarns.some((yarn) => yarn.colour === colour)) draft.yarns.push({ colour, name: "" });
          thread.yarn = draft.yarns.findIndex((yarn) => yarn.colour === colour);
          change(`${part} ${index + 1} ${colour}`, stroke);
        } else if (marks && marks.includes(second) === clears) {
          const adds = part === "tie-up" || (part === "treadling" && (!draft.tie_up || hand.tool === "add"));
          const verbs = { threading: ["thread", "unthread"], treadling: [adds ? "press" : "tread", "release"] }[
            part
          ] ?? ["tie", "untie"];
          marks.splice(
            0,
            Infinity,
            ...(clears ? marks.filter((mark) => mark !== second) : adds ? [...marks, second] : [second]),
          );
          change(`${verbs[clears ? 1 : 0]} ${index + 1} ${second + 1}`, stroke);
        }
      }
      last = place;
      redraw();
    };
  };
  /** @param {number} ends @param {number} picks @returns {[number, number]} */
  const extent = (ends, picks) => {
    const draft = draftNow();
    return draft
      ? [
          MARGIN + columnsOf(draft) + 1 + Math.min(ends, draft.warp.length),
          MARGIN + draft.shafts + 1 + Math.min(picks, draft.weft.length),
        ]
      : [1, 1];
  };
  const { redraw, elements } = pane({
    label: "The draft",
    fromRight: true,
    size: () => extent(Infinity, Infinity),
    fitted: () => extent(26, 26),
    draw: (context, sight) => draftNow() && drawDraft(context, /** @type {Draft} */ (draftNow()), sight),
    start,
    moves: () => hand.tool === "move",
    describe: (place, scroll) => {
      const draft = draftNow();
      const square = draft && squareAt(draft, place, scroll);
      if (!square) return "";
      const { name, part, first, second = 0, marks } = square;
      if (part === "drawdown") return `End ${first + 1}, pick ${second + 1}`;
      const frame = part === "treadling" && draft.tie_up ? "treadle" : "shaft";
      return `${name} ${first + 1}${marks ? `, ${frame} ${second + 1}${marks.includes(second) ? ", marked" : ""}` : ""}`;
    },
  });
  const tools = segments("Tool", held("tool"), ["mark", ["add", "Two feet"], "move"]);
  when(() => draftNow()?.tie_up, /** @type {HTMLElement} */ (tools.children[1]));
  return el(
    "div",
    { class: "editor" },
    row(
      tools,
      swatches(() => yarns().map((colour, i) => ({ colour, label: `yarn ${i + 1}` })), held("colour")),
    ),
    ...elements,
  );
}
