import { amend, inkedLook, recipe } from "../design.js";
import { button, clamp } from "../dom.js";
import { elasticSlider, folded, group, inRecipe, pair, row, slider, toggle, when } from "../fields.js";
import { canvas } from "../stage/stage.js";
import { refresh } from "../store.js";
import { lookControls } from "./inks.js";
import { aboutScene, foliage, isTiled, presets, repeating } from "./plants.js";

/** A key that holds rows of numbers, like `0.3,0.9; 0.6,0.7`. @param {string} key @returns {number[][]} */
function numbersIn(key) {
  const text = String(inRecipe(key, "").get());
  return text === "none"
    ? []
    : text
        .split(/[;/\n]/)
        .filter((each) => each.trim())
        .map((each) =>
          each
            .trim()
            .split(/[\s,]+/)
            .map(Number),
        );
}

/** @param {string} key @param {number[][]} rows @param {unknown} [by] */
function setNumbers(key, rows, by) {
  amend({ [key]: rows.map((each) => each.join(",")).join("; ") }, by);
}

/** @param {string} key @param {number} place @param {() => number} line @returns {import("../fields.js").Binding} */
function numberIn(key, place, line = () => 0) {
  return {
    get: () => numbersIn(key)[line()]?.[place],
    set: (value, by) =>
      setNumbers(
        key,
        numbersIn(key).map((each, y) => each.map((old, x) => (y === line() && x === place ? value : old))),
        by,
      ),
  };
}

function branches() {
  let wanted = 0;
  const count = () => numbersIn("branches").length;
  const chosen = () => clamp(wanted, 0, Math.max(0, count() - 1));
  /** @param {number} place */
  const choose = (place) => {
    wanted = place;
    refresh();
  };
  const add = () => {
    wanted = count();
    setNumbers("branches", [...numbersIn("branches"), [0.3, 0.5, 0.2, 90, (137 * count()) % 360]]);
  };
  return group(
    "Branches",
    elasticSlider("Branch", { get: () => chosen() + 1, set: (number) => choose(number - 1) }, () => [
      1,
      Math.max(1, count()),
    ]),
    pair(
      slider("Reach α", numberIn("branches", 0, chosen), [0, 0.8, 0.01]),
      slider("Tip height β", numberIn("branches", 1, chosen), [-0.2, 1, 0.01]),
      slider("Fork height γ", numberIn("branches", 2, chosen), [0, 0.7, 0.01]),
      slider("Twist ξ", numberIn("branches", 3, chosen), [0, 360], "°"),
      slider("Turn φ", numberIn("branches", 4, chosen), [0, 360], "°"),
    ),
    row(
      button("Add a branch", add),
      when(
        () => count() > 1,
        button("Remove", () =>
          setNumbers(
            "branches",
            numbersIn("branches").filter((_, y) => y !== chosen()),
          ),
        ),
      ),
    ),
  );
}

function trunk() {
  const leads = () => numbersIn("leader").length > 0;
  return folded(
    "Trunk and habit",
    toggle("A leader goes on up", { get: leads, set: (on) => amend({ leader: on ? "0.25,137" : "none" }) }),
    when(
      leads,
      pair(
        slider("Leader's γ", numberIn("leader", 0), [0.06, 0.7, 0.005]),
        slider("Leader's ξ", numberIn("leader", 1), [0, 360], "°"),
      ),
    ),
    pair(
      slider("Foot radius", numberIn("radii", 0), [0.004, 0.08, 0.001]),
      slider("Base radius", numberIn("radii", 1), [0.002, 0.06, 0.001]),
      slider("Tip radius", numberIn("radii", 2), [0.001, 0.03, 0.001]),
      slider("Trunk taper", numberIn("taper", 0), [0.3, 1, 0.01]),
      slider("Branch taper", numberIn("taper", 1), [0.3, 1, 0.01]),
      slider(
        "Depth",
        { get: inRecipe("depth").get, set: (depth, by) => amend({ depth, twig: inRecipe("twig").get() }, by) },
        [0, 60],
      ),
      slider("Least twig", inRecipe("twig"), [0, 0.3, 0.005]),
      slider("Droop", inRecipe("droop"), [-1, 1.5, 0.05]),
      slider("Hanging shoots", inRecipe("trail"), [0, 0.7, 0.01]),
      slider("Bare trunk", inRecipe("bole"), [0, 0.6, 0.01]),
    ),
    toggle("Silhouette", inRecipe("silhouette")),
  );
}

/** @type {import("../stage/pen.js").Tool} */
const walk = {
  anywhere: true,
  start: (first) => {
    const { azimuth = 0, elevation = 0 } = recipe();
    const degrees = 240 / canvas.height;
    return ({ x, y }) => {
      if (x === first.x && y === first.y) return;
      const turned = Math.round(azimuth - degrees * (x - first.x));
      amend(
        {
          azimuth: ((turned % 360) + 360) % 360,
          elevation: Math.round(clamp(elevation + (degrees * (y - first.y)) / 2, -30, 90)),
        },
        first,
      );
    };
  },
};

/** A block tree is trained flat, and owes nothing to the model. */
const isModelled = () => inkedLook() !== "block";

/** @returns {import("../main.js").View} */
export function treeView() {
  presets("tree", ["azimuth", "elevation"]);
  return {
    about: "Every branch is a smaller copy of the whole tree.",
    controls: [
      lookControls(),
      when(
        isModelled,
        group(
          "Viewpoint",
          pair(
            slider("Round", inRecipe("azimuth", 0), [0, 359], "°"),
            slider("Above", inRecipe("elevation", 0), [-30, 90], "°"),
          ),
        ),
      ),
      when(isModelled, branches()),
      when(isModelled, trunk()),
      foliage(),
      repeating(),
      aboutScene(),
    ],
    tool: () => (isTiled() || !isModelled() ? undefined : walk),
    hint: () => (isTiled() || !isModelled() ? "" : "Drag to walk round it."),
  };
}
