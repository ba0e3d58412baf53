import { amend, inkedLook, recipe } from "../design.js";
import { button, clamp, titled } from "../dom.js";
import { folded, group, inRecipe, menu, pair, row, segments, slider, toggle, when } from "../fields.js";
import { spelt } from "../stage/pen.js";
import { dot, trace } from "../stage/overlays.js";
import { onStage, redraw, toPattern } from "../stage/stage.js";
import { refresh, state, watch } from "../store.js";
import { lookControls, whenShaded } from "./inks.js";
import { aboutScene, reseed } from "./plants.js";
import { tray } from "./tray.js";

/** @typedef {import("../stage/pen.js").Point} Point */

/** Least distance between the points of a stroke, in the picture's pixels. */
const STEP = 14;
const NO_FIELD = { field: undefined, angle: undefined, guides: undefined, laying: undefined };
/** @type {Record<string, import("../api.js").Options>} */
const FIELDS = {
  fans: { field: "fans" },
  circles: { field: "circles" },
  waves: { field: "waves" },
  straight: { angle: 0 },
  diagonal: { angle: 45 },
};

/** @param {string} [text] @returns {number[][][]} */
function pathsIn(text = "") {
  return text.split(/[;\n]/).map((path) =>
    path
      .trim()
      .split(/\s+/)
      .map((point) => point.split(",").map(Number)),
  );
}

/** @param {string} job @param {Point[]} points */
function lay(job, points) {
  const { outline, guides } = recipe();
  const [width, height] = state.seen?.size ?? [1000, 1000];
  const size = `${width}x${height}`;
  if (job === "guide") {
    amend({ ...NO_FIELD, guides: [guides, spelt(points)].filter(Boolean).join("; ") });
  } else if (job === "hole") {
    amend({ size, outline: `${outline ?? `0,0 ${width},0 ${width},${height} 0,${height}`}; ${spelt(points)}` });
  } else {
    amend({ ...NO_FIELD, size, guides, outline: spelt(points) });
  }
}

/** A ring that is drawn by hand often runs on past its start, and would then cross itself. @param {Point[]} points */
function closed(points) {
  /** @param {Point} a @param {Point} b @param {Point} c */
  const side = (a, b, c) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  const last = Math.ceil((2 * points.length) / 3);
  for (let end = last; end + 1 < points.length; end += 1) {
    for (let start = 0; start < points.length / 3 && start + 2 < end; start += 1) {
      const [a, b, c, d] = [points[start], points[start + 1], points[end], points[end + 1]];
      if (side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b))
        return points.slice(side(a, c, d) === 0 ? start : start + 1, end + 1);
    }
  }
  const away = points.map(({ x, y }, i) => (i < last ? Infinity : Math.hypot(x - points[0].x, y - points[0].y)));
  const nearest = away.indexOf(Math.min(...away));
  return points.length > 8 && away[nearest] < 4 * STEP ? points.slice(0, nearest) : points;
}

/** @returns {import("../main.js").View} */
export function pavementView() {
  let job = "guide";
  /** @type {Point[]} */
  let points = [];
  let before = 0;
  const finish = () => {
    if (points.length >= (job === "guide" ? 2 : 3)) lay(job, job === "guide" ? points : closed(points));
    points = [];
    redraw();
    refresh();
  };
  /** @type {import("../stage/pen.js").Tool} */
  const tool = {
    start: () => {
      before = points.length;
      return (at) => {
        const [width, height] = recipe().tile ? [Infinity, Infinity] : (state.seen?.size ?? [0, 0]);
        const point = { x: clamp(toPattern(at).x, 1, width - 1), y: clamp(toPattern(at).y, 1, height - 1) };
        const last = points.at(-1);
        if (!last || Math.hypot(point.x - last.x, point.y - last.y) > STEP) points.push(point);
      };
    },
    // A drag is a whole stroke. Clicks are corners, until one falls on the first or on the last.
    end: () => {
      const [first, last] = [points[0], points[points.length - 1]];
      const isBack = points.length > 3 && Math.hypot(first.x - last.x, first.y - last.y) < 2 * STEP;
      if (isBack && points.length === before + 1) points.pop();
      if (isBack || points.length === before || points.length > before + 2) finish();
      else refresh();
    },
  };
  const choose = (/** @type {string} */ next) => {
    if (next !== "guide") amend({ tile: undefined });
    [job, points] = [next, []];
    refresh();
  };
  const tile = {
    get: () => recipe().tile,
    set: (/** @type {boolean} */ on) =>
      amend({ tile: on, outline: undefined, field: recipe().field === "outline" ? undefined : recipe().field }),
  };
  // A tile has no outline to draw.
  watch(() => (job = recipe().tile ? "guide" : job));
  tray(
    "Fields",
    () =>
      Object.entries(FIELDS).map(([name, keys]) => ({
        label: titled(name),
        keys,
        zoom: 140,
        recipe: {
          generator: "pavement",
          tile: true,
          size: "400x400",
          stone: 24,
          rock: recipe().rock,
          look: inkedLook(),
          colourway: recipe().colourway,
          ...keys,
        },
      })),
    ({ keys }) => keys.field === recipe().field && keys.angle === recipe().angle,
    ({ keys }) => amend({ ...NO_FIELD, ...keys }),
  );
  return {
    about: "Square stones settle along the road's edge, or along the strokes that you draw.",
    controls: [
      lookControls(whenShaded(toggle("Crisp joints", inRecipe("crisp")))),
      group(
        "Draw",
        segments("Draw", { get: () => job, set: choose }, ["guide", "outline", "hole"]),
        row(
          when(() => points.length > 0, button("Finish", finish, { class: "primary" })),
          when(
            () => recipe().guides,
            button("Clear guides", () => amend({ guides: undefined })),
          ),
          when(
            () => recipe().outline,
            button("Clear outline", () => amend({ outline: undefined })),
          ),
        ),
        toggle("Seamless tile", tile),
      ),
      group(
        "Stones",
        whenShaded(
          menu("Rock", { get: () => recipe().rock ?? "porphyry", set: inRecipe("rock").set }, [
            "porphyry",
            "granite",
            "sandstone",
            "slate",
          ]),
        ),
        when(
          () => ["fans", "circles"].includes(recipe().field),
          segments(
            "Laying",
            { get: inRecipe("laying", "packed").get, set: (laying) => amend({ laying, grade: undefined }) },
            ["packed", "coursed"],
          ),
        ),
        pair(
          slider("Size", inRecipe("stone"), [12, 90]),
          slider(
            "Larger inside",
            { get: inRecipe("grade").get, set: (grade, by) => amend({ grade, laying: undefined }, by) },
            [0.4, 2.5, 0.05],
            "×",
          ),
          slider("Joint", inRecipe("joint"), [0, 0.2, 0.005]),
          whenShaded(slider("Roughness", inRecipe("roughness"), [0, 1, 0.05])),
        ),
        whenShaded(
          folded(
            "Shape and light",
            pair(
              slider("Height", inRecipe("height"), [0.02, 0.5, 0.01]),
              slider("Roundness D", inRecipe("inset"), [0, 0.5, 0.01]),
              slider("Light", inRecipe("light"), [-180, 180, 5], "°"),
            ),
          ),
        ),
        reseed("Lay them again"),
      ),
      aboutScene(),
    ],
    tool: () => tool,
    hint: () => `Drag to draw ${job === "outline" ? "the" : "a"} ${job}, or click its corners and then Finish.`,
    decorate: (context) => {
      const [[left, top], [right, bottom]] = [[0, 0], state.seen?.size ?? [0, 0]].map(onStage);
      Object.assign(context, { strokeStyle: "#ddd6c7", lineWidth: 1 });
      if (!recipe().tile) context.strokeRect(left, top, right - left, bottom - top);
      if (job === "guide" && recipe().guides)
        for (const path of pathsIn(recipe().guides)) trace(context, path.map(onStage));
      const drawn = points.map(({ x, y }) => onStage([x, y]));
      trace(context, drawn);
      if (drawn.length > 0) dot(context, drawn[0][0], drawn[0][1], 6);
    },
  };
}
