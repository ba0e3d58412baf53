import { amend, recipe } from "../design.js";
import { group, inRecipe, pair, segments, slider, toggle, when } from "../fields.js";
import { spelt } from "../stage/pen.js";
import { trace } from "../stage/overlays.js";
import { canvas, pen } from "../stage/stage.js";
import { refresh } from "../store.js";
import { lookControls, whenShaded } from "./inks.js";
import { ALONE, foliage, isTiled, presets, repeating } from "./plants.js";
import { rulePane } from "./rule-pane.js";

/** The stage's shorter side, in the stroke's units. */
const SIDE = 1100;

/** @returns {import("../main.js").View} */
export function sketchView() {
  /** In the canvas's pixels. @type {import("../stage/pen.js").Point[]} */
  let points = [];
  /** How the figure repeated before the stroke began. @type {import("../api.js").Options | undefined} */
  let tiled;
  /** @type {import("../stage/pen.js").Tool} */
  const tool = {
    flat: true,
    start: () => {
      const { tile, group: symmetry, count, wrap, layout } = recipe();
      tiled = isTiled()
        ? { tile, group: symmetry, count, wrap, layout, size: undefined, "in-place": undefined }
        : undefined;
      points = [];
      const scale = SIDE / Math.min(canvas.width, canvas.height);
      const size = `${Math.round(scale * canvas.width)}x${Math.round(scale * canvas.height)}`;
      return (at) => {
        const last = points.at(-1);
        if (last && scale * Math.hypot(at.x - last.x, at.y - last.y) < 8) return;
        points.push(at);
        // A click alone must not wipe out the figure.
        if (points.length < 3) return;
        amend(
          {
            ...ALONE,
            size,
            "in-place": true,
            stroke: spelt(points.map(({ x, y }) => ({ x: scale * x, y: scale * y }))),
          },
          points,
        );
      };
    },
    end: () => {
      if (tiled && points.length >= 3) amend(tiled, points);
      points = [];
      refresh();
    },
  };
  const stroke = {
    get: inRecipe("stroke", "spiral").get,
    set: (/** @type {string} */ name) => amend({ stroke: name, size: undefined, "in-place": undefined }),
  };
  presets("sketch", ["stroke", "in-place"]);
  return {
    about: "Draw a stroke, and the rule grows along it. The longer you draw, the bushier it gets.",
    controls: [
      lookControls(),
      whenShaded(rulePane()),
      group(
        "Stroke",
        segments("Stroke", stroke, ["spiral", "vine", "straight"]),
        whenShaded(
          pair(
            slider("Step", inRecipe("step"), [25, 220]),
            slider("Least branch", inRecipe("least"), [0.04, 0.8, 0.01]),
          ),
        ),
      ),
      foliage(),
      repeating(when(isTiled, toggle("Join the ends into an endless vine", inRecipe("wrap")))),
    ],
    tool: () => tool,
    hint: () => "Draw anywhere. By keyboard: the space bar lowers and lifts the pen, and the arrows move it.",
    decorate: (context) =>
      pen.isDown &&
      trace(
        context,
        points.slice(-12).map(({ x, y }) => [x, y]),
      ),
  };
}
