import { catalogue, run } from "../api.js";
import { amend, carryOver, recipe, replace, resize, shiftRecipe } from "../design.js";
import { button, clamp, el, fileButton, notify } from "../dom.js";
import {
  elasticSlider,
  entry,
  folded,
  group,
  inRecipe,
  menu,
  notationBox,
  pair,
  row,
  slider,
  toggle,
  when,
} from "../fields.js";
import { plain, refusalIn } from "../making/words.js";
import { stemOf } from "../opening.js";
import { inTurn, state } from "../store.js";
import { motifEditor, rows, shiftMotif } from "./motif-editor.js";
import { tray } from "./tray.js";

export const LARGEST_MOTIF = 200;
/** Cells along a picture that has to shrink. */
const TRACED = 48;
const GROUPS = catalogue.commands.wallpaper.group.choices;

/** The motif under a plane group, or with none in columns. @param {string} [name] */
function under(name) {
  const { motif, margin, counterchange } = recipe();
  return name
    ? { generator: "wallpaper", motif, margin, group: name, counterchange }
    : { generator: "motif", motif, margin, drop: 0 };
}

/** @param {File} file */
function trace(file) {
  return inTurn(async () => {
    const answer = await run({ command: "trace", options: { input: file.name, most: TRACED }, files: [file] });
    notify(refusalIn(answer));
    if (!answer.error)
      amend({ motif: JSON.parse(answer.out), drop: recipe().drop === 0 ? 0 : undefined, vectors: undefined });
  });
}

/** @param {File} file @param {number} tolerance */
async function recover(file, tolerance) {
  const options = { input: file.name, tolerance: `${tolerance}%`, colours: 2 };
  const whole = await run({ command: "recover", options, files: [file] });
  // A screenshot of a chart has many pixels to a cell.
  const chart = await run({ command: "recover", options: { ...options, cells: "auto" }, files: [file] });
  const best = !chart.error && (whole.error || chart.out.length < whole.out.length) ? chart : whole;
  if (!best.error) await carryOver("shift", shiftRecipe(best.out.trim()), { name: stemOf(file) });
  notify(refusalIn(best) || plain([...best.warnings, ...best.notes].join(" ")));
}

function sizing() {
  /** @param {string} label @param {0 | 1} side */
  const field = (label, side) => {
    const size = () => [rows()[0].length, rows().length];
    const set = (/** @type {number} */ count = size()[side]) => {
      const [width, height] = Object.assign(size(), { [side]: clamp(Math.round(count), 1, LARGEST_MOTIF) });
      amend({ motif: resize(rows(), width, height), drop: recipe().drop >= height ? 0 : recipe().drop });
    };
    return entry(label, { get: () => size()[side], set }, { type: "number", min: 1, max: LARGEST_MOTIF });
  };
  /** @type {[string, string, number, number][]} */
  const ways = [
    ["←", "left", -1, 0],
    ["→", "right", 1, 0],
    ["↑", "up", 0, -1],
    ["↓", "down", 0, 1],
  ];
  return group(
    "Motif",
    pair(field("Width", 0), field("Height", 1)),
    el(
      "div",
      { class: "segments", role: "group", "aria-label": "Shift" },
      ...ways.map(([sign, way, right, down]) =>
        button(sign, () => shiftMotif(right, down), { "aria-label": `Shift ${way}`, title: `Shift ${way}` }),
      ),
    ),
    row(
      button("Flip", () => amend({ motif: rows().map((line) => [...line].reverse().join("")) })),
      button("Clear", () => amend({ motif: rows().map((line) => "0".repeat(line.length)) })),
      fileButton("From a picture…", trace),
    ),
  );
}

/** @returns {import("../main.js").View} */
export function motifView() {
  let tolerance = 1;
  const isDropped = () => recipe().generator === "motif";
  const drop = {
    get: inRecipe("drop").get,
    set: (/** @type {number} */ count, /** @type {unknown} */ by) => amend({ drop: count, vectors: undefined }, by),
  };
  tray(
    "Other ways to repeat it",
    () => [undefined, ...GROUPS].map((name) => ({ label: name ?? "plain", name, recipe: under(name), zoom: 130 })),
    ({ name }) => name === recipe().group,
    ({ name }) => replace(under(name)),
    { folded: true },
  );
  return {
    about: "Draw one repeat, or drop a picture here. The pencil rubs out where it starts on its own colour.",
    easel: motifEditor(),
    controls: [
      sizing(),
      group(
        "Repeat",
        menu("Plane group", { get: () => recipe().group, set: (name) => replace(under(name)) }, [
          [undefined, "None: side by side"],
          ...GROUPS,
        ]),
        pair(
          slider("Margin", inRecipe("margin"), [0, 12]),
          when(
            isDropped,
            elasticSlider("Drop", drop, () => [0, rows().length + 2 * recipe().margin - 1]),
          ),
          when(() => !isDropped(), toggle("Counterchange", inRecipe("counterchange"))),
        ),
      ),
      folded(
        "Notation and swatches",
        notationBox(),
        when(
          () => state.seen?.notation,
          row(button("Paint on the repeat", () => carryOver("shift", shiftRecipe(state.seen?.notation ?? "")))),
        ),
        menu("Wrong cells to forgive in a swatch", { get: () => tolerance, set: (share) => (tolerance = share) }, [
          [0, "None"],
          [1, "1%"],
          [3, "3%"],
          [8, "8%"],
        ]),
        row(fileButton("Find a swatch's repeat…", (file) => recover(file, tolerance))),
      ),
    ],
    receive: trace,
  };
}
