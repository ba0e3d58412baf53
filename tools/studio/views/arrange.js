import { catalogue, run } from "../api.js";
import { amend, recipe, source, sourceOf } from "../design.js";
import { button, el, fileButton, fill, notify } from "../dom.js";
import { entry, group, inRecipe, menu, pair, row, segments, slider, when } from "../fields.js";
import { card, looking } from "../cards.js";
import { cutOut } from "../motifs.js";
import { spelt } from "../stage/pen.js";
import { toPattern } from "../stage/stage.js";
import { inTurn, refresh, state, watchValue } from "../store.js";
import { tray } from "./tray.js";

/** @typedef {import("../api.js").Options} Options */

const AFRESH = { places: undefined, tidy: undefined };
const REFITTED = { ...AFRESH, size: undefined, count: undefined, gap: undefined };
const PLAIN = { ...REFITTED, layout: undefined, group: undefined, turn: undefined, vary: undefined };
/** @type {[string, Options][]} */
const REPEATS = [
  ["Toss", {}],
  ["Straight", { layout: "straight" }],
  ["Half-drop", { layout: "half-drop" }],
  ["Brick", { layout: "brick" }],
  ["Mirror", { layout: "mirror" }],
  ["Ogee", { group: "cm" }],
  ["Pinwheel", { group: "p4" }],
  ["Wreath", { group: "p6" }],
];
/** @type {Record<string, string>} */
const HINTS = {
  move: "Drag a motif to move it. Its copies follow.",
  turn: "Drag a motif by its tip to turn it, and outwards to enlarge it.",
  copy: "Drag a copy out of a motif.",
  remove: "Click a motif to take it away.",
};

/** @returns {string[]} */
const motifs = () => recipe().motifs?.split(" ") ?? catalogue.leaves;

/** A setting that packs the motifs again. @param {string} key @returns {import("../fields.js").Binding} */
const packing = (key) => ({ get: inRecipe(key).get, set: (value, by) => amend({ ...AFRESH, [key]: value }, by) });

/** The first picture takes the place of our own leaves. @param {File} file */
function add(file) {
  return inTurn(async () => {
    const { key, words } = await cutOut(file);
    notify(words);
    if (key) amend({ ...REFITTED, motifs: [recipe().motifs, key].filter(Boolean).join(" ") });
  });
}

function motifList() {
  const list = el("div", { class: "motifs" });
  watchValue(motifs, (all) => {
    const cards = all.map((motif, index) => {
      const alone = sourceOf(
        { generator: "arrange", motifs: motif, layout: "straight", size: "200x200", gap: 16 },
        "motif",
      );
      const without = () =>
        amend({ ...REFITTED, motifs: all.filter((_, other) => other !== index).join(" ") || undefined });
      return card(`Remove ${index + 1}`, looking(alone, { zoom: 143 }), without);
    });
    fill(list, ...cards);
  });
  return list;
}

/** @param {() => string} gesture @returns {import("../stage/pen.js").Tool} */
function dragging(gesture) {
  return {
    get taps() {
      return gesture() === "remove";
    },
    start: (first) => {
      const [drag, from, kind] = [{}, toPattern(first), gesture()];
      /** The arrangement when the drag's turn came. @type {import("../design.js").Source | undefined} */
      let before;
      /** @type {import("../stage/pen.js").Point | undefined} */
      let wanted;
      const { size, gap } = state.seen?.settings ?? {};
      const send = async () => {
        if (!wanted) return;
        before ??= source();
        const options = { input: before.options.input, gesture: kind, stroke: spelt([from, wanted]) };
        wanted = undefined;
        const { error, out } = await run({ command: "drag", options, files: before.files });
        if (!error) amend({ ...AFRESH, count: undefined, size, gap, ...JSON.parse(out) }, drag);
      };
      return (at) => {
        if (at === first && kind !== "remove") return;
        wanted = toPattern(at);
        void inTurn(send);
      };
    },
  };
}

/** @returns {import("../main.js").View} */
export function arrangeView() {
  let gesture = "move";
  const tool = dragging(() => gesture);
  const choose = (/** @type {string} */ next) => {
    gesture = next;
    refresh();
  };
  const symmetry = {
    get: () => recipe().group,
    set: (/** @type {string | undefined} */ name) => amend({ ...PLAIN, group: name }),
  };
  // More or fewer of them on the same tile.
  const count = {
    get: inRecipe("count").get,
    set: (/** @type {number} */ number, /** @type {unknown} */ by) =>
      amend({ ...AFRESH, size: state.seen?.settings?.size, count: number }, by),
  };
  tray(
    "Repeats",
    () =>
      REPEATS.map(([label, keys]) => ({
        label,
        keys,
        recipe: { generator: "arrange", motifs: recipe().motifs, ground: recipe().ground, ...keys },
      })),
    ({ keys }) => (keys.layout ?? "toss") === (recipe().layout ?? "toss") && keys.group === recipe().group,
    ({ keys }) => amend({ ...PLAIN, ...keys }),
  );
  return {
    about: "Your own paintings become a seamless repeat. They may have a clear background, or be on plain paper.",
    controls: [
      group("Motifs", motifList(), row(fileButton("Add pictures…", add, true))),
      group(
        "By hand",
        segments("By hand", { get: () => gesture, set: choose }, Object.keys(HINTS)),
        row(
          button("Toss again", () => amend({ ...AFRESH, seed: (recipe().seed ?? 1) + 1 })),
          when(
            () => recipe().places,
            button("Even out", () => amend({ places: state.seen?.settings?.places, tidy: true })),
          ),
        ),
      ),
      group(
        "Repeat",
        pair(
          slider("Count", count, [1, 80]),
          slider("Gap", packing("gap"), [0, 150], " px"),
          slider("Turn", packing("turn"), [0, 180, 5], "°"),
          slider("Vary size", packing("vary"), [0, 0.7, 0.05]),
          menu("Plane group", symmetry, [[undefined, "None"], ...catalogue.commands.arrange.group.choices]),
          entry("Tile, in pixels", packing("size")),
        ),
      ),
    ],
    receive: add,
    tool: () => tool,
    hint: () => HINTS[gesture],
  };
}
