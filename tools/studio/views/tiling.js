import { Latest, catalogue, run } from "../api.js";
import { looking } from "../cards.js";
import { amend, chosenPalette, recipe, sourceOf } from "../design.js";
import { button, el, notify, titled } from "../dom.js";
import { elasticMenu, group, inRecipe, menu, pair, row, segments, toggle, when } from "../fields.js";
import { plain } from "../making/words.js";
import { spelt } from "../stage/pen.js";
import { edit, inTurn, refresh, watchValue } from "../store.js";
import { board } from "./board.js";
import { tray } from "./tray.js";

/** @typedef {{x: number, y: number, part: number, inside: boolean}} Square */

/** @typedef {{board: Square[], layout?: string, factor?: string, pivot?: string, factors: string[], pivots: string[], deepest: number}} Squares */

/** @param {number} number @returns {import("../fields.js").Choice} */
const numbered = (number) => [number, String(number)];
const isGlide = () => recipe().generator === "pg";
/** What the engine says of the present generator. @type {Squares} */
let present = { board: [], factors: [], pivots: [], deepest: 5 };

/** The command picks a generator. @param {string} command @param {import("../api.js").Options} options */
const pick = (command, options) => inTurn(() => takePicked(command, options));

/** @param {string} command @param {import("../api.js").Options} options */
async function takePicked(command, options) {
  const { error, files } = await run({ command, options: { ...options, depth: 1, output: "tile.json" } });
  notify(plain(error));
  if (error) return;
  const { generator, type, layout, factor, pivot, shape } = JSON.parse(await files[0].file.text());
  const depth = generator === "tiling" && factor === present.factor ? recipe().depth : undefined;
  amend({ generator, type, layout, factor, pivot, shape, depth });
}

function generatorEditor() {
  const latest = new Latest();
  /** @type {Square[]} */
  let squares = [];
  const side = () => Math.sqrt(squares.length);
  /** @param {import("../stage/pen.js").Point} cell */
  const squareAt = ({ x, y }) => squares[y * side() + x];
  const generator = () => {
    const { type, layout, factor, pivot, shape } = recipe();
    return { type, layout, factor, pivot, shape };
  };
  watchValue(generator, (options) =>
    latest.ask({ command: "reshape", options }, ({ error, out }) => {
      present = error ? { ...present, board: [] } : JSON.parse(out);
      squares = present.board;
      refresh();
    }),
  );
  /** @type {import("./board.js").Cells["colourAt"]} */
  const colourAt = (cell, pointed) => {
    const { part, inside } = squareAt(cell);
    const isCounterpart = pointed && squareAt(pointed)?.part === part;
    return inside ? (isCounterpart ? "#e0a93f" : "#1d3557") : isCounterpart ? "#f6e3b4" : "#fffefb";
  };
  /** @param {Square} square */
  const move = async (square) => {
    const { error, out } = await run({ command: "reshape", options: { ...generator(), to: spelt([square]) } });
    notify(plain(error));
    if (!error) amend({ shape: JSON.parse(out).shape });
  };
  const cells = () => ({ columns: side(), rows: side(), colourAt, dot: { x: (side() - 1) / 2, y: (side() - 1) / 2 } });
  return board("The generator's cells", cells, (cell) => {
    const square = squareAt(cell);
    void inTurn(() => move(square));
    return () => undefined;
  });
}

/** @returns {import("../main.js").View} */
export function tilingView() {
  const declared = () => catalogue.commands[recipe().generator];
  const isPanel = () => (recipe().view ?? "panel") === "panel";
  const view = {
    get: inRecipe("view", "panel").get,
    set: (/** @type {string} */ value) =>
      amend({
        view: value,
        shades: undefined,
        window: undefined,
        at: undefined,
        outline: undefined,
        fill: undefined,
        "fill-depth": undefined,
        motif: undefined,
      }),
  };
  const seed = () => Math.floor(1e6 * Math.random());
  const random = () => {
    const { layout, factor, pivot } = present;
    return isGlide()
      ? pick("pg", { random: true, side: factor, type: recipe().type, seed: seed() })
      : pick("tiling", { random: true, layout, factor, pivot, seed: seed() });
  };
  /** A change keeps the settings before it, and those after it are found anew. @param {"layout" | "factor" | "pivot"} key */
  const squares = (key) => ({
    get: () => present[key],
    set: (/** @type {string} */ value) =>
      pick("tiling", { layout: present.layout, ...(key === "pivot" && { factor: present.factor }), [key]: value }),
  });
  /** @param {string[]} offered @param {string} [own] */
  const withOwn = (offered, own) => (own && !offered.includes(own) ? [own, ...offered] : offered);
  const depths = () => Array.from({ length: Math.max(present.deepest, recipe().depth ?? 0) }, (_, i) => i + 1);
  tray(
    "Named tilings",
    () => [
      ...Object.entries(catalogue.tilings).map(([name, each]) => ({ ...each, name, label: titled(name) })),
      ...Object.entries(catalogue.tiles).map(([name, tile]) => ({
        name,
        label: titled(name),
        recipe: /** @type {import("../api.js").Options} */ ({ generator: "pg", ...tile }),
        palette: chosenPalette(),
      })),
    ],
    (item) =>
      (isGlide() ? ["type", "shape"] : ["layout", "factor", "shape", "colouring"]).every(
        (key) => item.recipe[key] === recipe()[key],
      ),
    (item) => edit((work) => Object.assign(work, { recipe: item.recipe, palette: item.palette })),
    { request: (item) => looking(sourceOf(item.recipe, "item", item.palette)) },
  );
  return {
    about: "One small shape, put in place of each of its own cells again and again, tiles the plane.",
    controls: [
      group(
        "Generator",
        generatorEditor(),
        el("p", { class: "faint" }, "Click a cell outside, and its counterpart inside moves there."),
        when(
          isGlide,
          segments("Glide", { get: () => recipe().type, set: (type) => pick("pg", { type }) }, [
            ["P", "Level P"],
            ["PL", "Level PL"],
            ["D", "Diagonal"],
          ]),
        ),
        pair(
          menu("Layout", squares("layout"), catalogue.commands.tiling.layout.choices),
          elasticMenu("Factor", squares("factor"), () => withOwn(present.factors, present.factor)),
          elasticMenu("Pivot", squares("pivot"), () => withOwn(present.pivots, present.pivot)),
        ),
        row(button("Random generator", random)),
      ),
      group(
        "Drawing",
        pair(
          elasticMenu("Depth", inRecipe("depth"), () => [[undefined, "Default"], ...depths().map(numbered)]),
          elasticMenu(
            "Colouring",
            {
              get: inRecipe("colouring", "tiles").get,
              set: (colouring) => amend({ colouring, ...(colouring === "parts" && { shades: undefined }) }),
            },
            () => declared().colouring.choices,
          ),
          when(
            () => isPanel() && !isGlide() && recipe().colouring !== "parts" && recipe().fill !== "signs",
            menu("Shades", inRecipe("shades"), [[undefined, "None"], ...[2, 3, 4, 5, 6, 8].map(numbered)]),
          ),
          menu("View", view, declared().view.choices),
          when(
            isPanel,
            menu(
              "Fill for a loom",
              { get: () => recipe().fill, set: (fill) => amend({ fill, "fill-depth": undefined, shades: undefined }) },
              [[undefined, "None"], ...declared().fill.choices],
            ),
          ),
        ),
        when(isPanel, toggle("Outlines", inRecipe("outline"))),
      ),
    ],
  };
}
