/** The controls of a photograph on a jacquard. */
import { button, clamp, el } from "../dom.js";
import { group, menu, pair, row, slider, toggle, when } from "../fields.js";
import { equipment } from "../making/equipment.js";
import { changePiece, inPiece, project } from "../making/plan.js";
import { trace } from "../stage/overlays.js";
import { onStage, redraw, toPattern } from "../stage/stage.js";
import { prefer, state } from "../store.js";

export const isWovenPhotograph = () =>
  state.seen?.kind === "picture" && ["jacquard", "mill"].includes(equipment()?.trade ?? "");
const isCropping = () => isWovenPhotograph() && state.habits.stage.look === "pattern";

/** Drags out the part that is woven, on the photograph itself. @returns {import("../stage/stage.js").Stagecraft} */
export function cropping() {
  /** Left, top, right and bottom, while it is dragged. @type {number[] | undefined} */
  let box;
  /** @param {import("../stage/pen.js").Point} at */
  const pixelAt = (at) =>
    [toPattern(at).x, toPattern(at).y].map((place, i) => Math.round(clamp(place, 0, state.seen?.size[i] ?? 0)));
  /** @type {import("../stage/pen.js").Tool} */
  const tool = {
    start: (first) => (at) => {
      const [[x, y], [u, v]] = [pixelAt(first), pixelAt(at)];
      box = [Math.min(x, u), Math.min(y, v), Math.max(x, u), Math.max(y, v)];
    },
    end: () => {
      const [left = 0, top = 0, right = 0, bottom = 0] = box ?? [];
      box = undefined;
      if (Math.min(right - left, bottom - top) >= 8)
        changePiece({ crop: `${right - left}x${bottom - top}+${left}+${top}` });
      redraw();
    },
  };
  return {
    tool: () => (isCropping() ? tool : undefined),
    hint: () =>
      isCropping()
        ? "Drag across the part to weave. By keyboard: the space bar starts and ends, and the arrows move."
        : "",
    decorate: (context) => {
      const [, width, height, x, y] = (String(project()?.options.crop).match(/^(\d+)x(\d+)\+(\d+)\+(\d+)$/) ?? []).map(
        Number,
      );
      const [left, top, right, bottom] = box ?? [x, y, x + width, y + height];
      if (!(right > left)) return;
      const corners = [
        [left, top],
        [right, top],
        [right, bottom],
        [left, bottom],
      ].map(onStage);
      context.fillStyle = "#fffefbb0";
      context.fill(
        new Path2D(`M0 0H${context.canvas.width}V${context.canvas.height}H0zM${corners.join("L")}z`),
        "evenodd",
      );
      trace(context, corners, true);
    },
  };
}

export function photographControls() {
  /** Black, white, gamma and contrast. Until one is moved, they are those that the planner has chosen. */
  const tones = () => {
    const [, levels = "0,255", contrast = 0] = state.report.match(/levels ([\d,.]+); contrast (-?\d+)/) ?? [];
    const own = /^\d/.test(inPiece("levels").get()) ? inPiece("levels").get() : levels;
    return [...[...own.split(","), 1].slice(0, 3), inPiece("contrast").get() ?? contrast].map(Number);
  };
  /** @param {number} place @returns {import("../fields.js").Binding} */
  const tone = (place) => ({
    get: () => tones()[place],
    set(value, by) {
      const [black, white, gamma, contrast] = Object.assign(tones(), { [place]: value });
      changePiece({ levels: [black, white, gamma].join(), contrast }, by);
    },
  });
  const crop = {
    get: () => (/\+/.test(inPiece("crop").get()) ? "own" : inPiece("crop").get()),
    set: (/** @type {string | undefined} */ shape) =>
      shape === "own" ? prefer("stage", { look: "pattern" }) : changePiece({ crop: shape }),
  };
  const isSet = () => ["levels", "contrast", "shades"].some((name) => inPiece(name).get() !== undefined);
  return when(
    isWovenPhotograph,
    group(
      "Photograph",
      menu("Part to weave", crop, [
        [undefined, "All of it"],
        ["own", "Drag out a part"],
        ["1:1", "A square"],
        ["3:4", "Upright, 3:4"],
        ["4:3", "Wide, 4:3"],
      ]),
      pair(
        slider("Lightness", tone(2), [0.4, 2.5, 0.05]),
        slider("Contrast", tone(3), [-100, 100]),
        slider("Black", tone(0), [0, 120]),
        slider("White", tone(1), [135, 255]),
        menu("Shades", inPiece("shades"), [
          [undefined, "The usual"],
          ...[3, 5, 7, 13, 25, 49].map((count) => /** @type {[number, string]} */ ([count, String(count)])),
        ]),
        toggle("Scatter them", inPiece("diffuse")),
      ),
      when(() => !isSet(), el("p", { class: "faint" }, "The tones are set for you, until you move one of these.")),
      when(
        isSet,
        row(
          button("Set the tones for me", () =>
            changePiece({ levels: undefined, contrast: undefined, shades: undefined }),
          ),
        ),
      ),
    ),
  );
}
