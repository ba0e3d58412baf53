import { Latest, run } from "../api.js";
import { amend, carryOver, colours, notationOf, recipe, replace, resize, shiftRecipe } from "../design.js";
import { button, byId, contextOf, notify } from "../dom.js";
import { elasticSlider, entry, group, inRecipe, menu, pair, row, segments, when } from "../fields.js";
import { plain } from "../making/words.js";
import { afterPause } from "../pause.js";
import { cellsBetween, spelt } from "../stage/pen.js";
import { canvas, cornersOf, isCurrent, redraw, toPattern } from "../stage/stage.js";
import { inTurn, refresh, state, watchValue } from "../store.js";
import { isTrayOpen, tray } from "./tray.js";

/** @typedef {import("../stage/pen.js").Point} Point */

/** @returns {string[]} */
const rows = () => recipe().initial.split(",");

/** @param {number} width @param {number} height @param {unknown} by */
function setSize(width, height, by) {
  amend({ initial: resize(rows(), width, height).join(","), shift: recipe().shift % width }, by);
}

/** Any spelling that the command line reads. @param {string | undefined} text */
function typeIn(text) {
  return inTurn(async () => {
    const { error, out } = await run({ command: "look", options: { input: text ?? "", width: 1, height: 1 } });
    notify(plain(error));
    if (!error) replace(shiftRecipe(JSON.parse(out).notation));
  });
}

/** The colour that a cell there will flip to, as far as the picture tells. @param {Point} at */
function flippedAt({ x, y }) {
  const pixel = contextOf(canvas).getImageData(x, y, 1, 1).data;
  /** @param {string} colour */
  const away = (colour) =>
    Math.hypot(...[0, 1, 2].map((i) => pixel[i] - parseInt(colour.slice(1 + 2 * i, 3 + 2 * i), 16)));
  const [ground = "#ffffff", figure = "#000000"] = colours();
  return away(ground) < away(figure) ? figure : ground;
}

/** A painted cell shows at once, and its copies when the engine has answered. @param {() => number | undefined} brush */
function paintbrush(brush) {
  /** @type {{cell: Point, colour: string}[]} */
  let wet = [];
  /** @param {Point} at */
  const cellAt = (at) => ({ x: Math.floor(toPattern(at).x), y: Math.floor(toPattern(at).y) });
  /** A plan may start its piece above the pattern's first row. @param {Point} cell */
  const below = ({ x, y }) => {
    const height = state.seen?.size[1] ?? 1;
    return { x, y: y < 0 ? ((y % height) + height) % height : y };
  };
  /** @type {import("../stage/pen.js").Tool} */
  const tool = {
    taps: true,
    start: (first) => {
      const stroke = { state: brush() };
      const colour = stroke.state === undefined ? flippedAt(first) : (colours()[stroke.state] ?? "#888888");
      /** @type {Point[]} */
      const unsent = [];
      /** @type {Point | undefined} */
      let last;
      const send = async () => {
        if (unsent.length === 0) return;
        const options = { input: notationOf(recipe()), at: spelt(unsent.splice(0).map(below)), state: stroke.state };
        const { error, out } = await run({ command: "paint", options });
        if (error) return notify(plain(error));
        const { initial, state: painted } = JSON.parse(out);
        stroke.state = painted;
        amend({ initial }, stroke);
      };
      if (isCurrent()) wet = [];
      return (at) => {
        const cell = cellAt(at);
        if (last?.x === cell.x && last.y === cell.y) return;
        const cells = cellsBetween(last ?? cell, cell);
        last = cell;
        unsent.push(...cells);
        wet.push(...cells.map((each) => ({ cell: each, colour })));
        void inTurn(send).then(() => isCurrent() && redraw());
        redraw();
      };
    },
  };
  /** @param {CanvasRenderingContext2D} context */
  const decorate = (context) => {
    if (isCurrent()) wet = [];
    for (const { cell, colour } of wet) {
      context.fillStyle = colour;
      context.fill(new Path2D(`M${cornersOf(cell).join("L")}z`));
    }
  };
  return { tool, decorate };
}

function stripOfShifts() {
  const latest = new Latest();
  /** @type {{label: string, zoom: number, recipe: import("../api.js").Options}[]} */
  let items = [];
  const ask = () => {
    const { initial } = recipe();
    if (state.work.view !== "shift") return;
    latest.ask({ command: "shifts", options: { input: notationOf(recipe()) } }, ({ out }) => {
      items = JSON.parse(out || "[]").map((/** @type {{shift: number, rule: string}} */ { shift, rule }) => ({
        label: `shift ${shift}${rule ? ` : ${rule}` : ""}`,
        zoom: 120,
        recipe: { generator: "shift", initial, shift, rule: rule || undefined },
      }));
      refresh();
    });
  };
  const askSoon = afterPause(ask, 150, byId("tray"));
  tray(
    "Every shift",
    () => items,
    (item) => notationOf(item.recipe) === notationOf(recipe()),
    (item) => amend({ shift: item.recipe.shift, rule: item.recipe.rule }),
    { folded: true },
  );
  watchValue(
    () => isTrayOpen() && [recipe().initial, recipe().rule?.length > 2 && recipe().rule],
    (isOpen) => isOpen && askSoon(),
  );
}

/** Its rectangular repeat, where each cell can be drawn by itself. */
async function toEditor() {
  const { out } = await run({
    command: "look",
    options: { input: notationOf(recipe()), width: 1, height: 1, rows: 200 },
  });
  const { rows: motif } = JSON.parse(out || "{}");
  if (motif) await carryOver("motif", { generator: "motif", motif, margin: 0, drop: 0 });
  else notify("Its repeat has over 200 cells one way, which is too many for the editor. Paint on it here.");
}

/** @returns {import("../main.js").View} */
export function shiftView() {
  /** @type {number | undefined} */
  let brush;
  const { tool, decorate } = paintbrush(() => brush);
  const hasTwoStates = () => !/[^01,]/.test(recipe().initial) && (recipe().rule ?? "10") === "10";
  stripOfShifts();
  return {
    about:
      "Paint one cell on the picture, and all its copies follow. The block of rows repeats, moved to the right each time.",
    controls: [
      group(
        "Repeat",
        elasticSlider("Shift", inRecipe("shift"), () => [0, rows()[0].length - 1]),
        when(
          hasTwoStates,
          segments("Rule", inRecipe("rule"), [
            [undefined, "Keep colours"],
            ["10", "Swap colours"],
          ]),
        ),
        when(() => !hasTwoStates(), entry("Rule", inRecipe("rule"), { placeholder: "like 120" })),
      ),
      group(
        "Block",
        pair(
          elasticSlider(
            "Width",
            { get: () => rows()[0].length, set: (width, by) => setSize(width, rows().length, by) },
            () => [2, Math.max(96, rows()[0].length)],
          ),
          elasticSlider(
            "Rows",
            { get: () => rows().length, set: (height, by) => setSize(rows()[0].length, height, by) },
            () => [1, Math.max(32, rows().length)],
          ),
        ),
        menu("Brush", { get: () => brush, set: (value) => (brush = value) }, [
          [undefined, "Flip the cell"],
          [0, "Ground"],
          [1, "Colour 1"],
          [2, "Colour 2"],
          [3, "Colour 3"],
        ]),
        entry("Notation", { get: () => notationOf(recipe()), set: typeIn }),
        row(
          button("Clear", () => amend({ initial: recipe().initial.replace(/[^,]/g, "0") })),
          button("Open in the editor", toEditor),
        ),
      ),
    ],
    tool: () => tool,
    decorate,
    hint: () => "Click or drag to paint. By keyboard: the arrows move and the space bar paints.",
  };
}
