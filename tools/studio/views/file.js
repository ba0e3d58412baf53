import { Latest, run } from "../api.js";
import { looking } from "../cards.js";
import { amend, carryOver, isProgram, listed, recipe, shiftRecipe, source } from "../design.js";
import { button, el, fill, notify } from "../dom.js";
import { entry, folded, group, inRecipe, notationBox, pair, row, segments, toggle, when } from "../fields.js";
import { plain, refusalIn } from "../making/words.js";
import { saveKcode } from "../opening.js";
import { state, watchValue } from "../store.js";
import { LARGEST_MOTIF } from "./motif.js";
import { cropping, isWovenPhotograph, photographControls } from "./photograph.js";
import { tray } from "./tray.js";

const isPixels = () => /\.(png|jpe?g|gif|webp|bmp|tiff?|pcx|p[bgpn]m)$/i.test(state.work.file?.name ?? "");

/** The chart's picture with what was read laid over it. */
function overlay() {
  const latest = new Latest();
  const shown = el("div", { class: "editor reading", tabindex: 0, role: "region", "aria-label": "What was read" });
  watchValue(recipe, ({ cells }) => {
    latest.drop();
    if (!cells || !isPixels()) return fill(shown);
    const { options, files } = source();
    latest.ask(
      { command: "look", options: { ...options, width: 1, height: 1, overlay: "what-was-read.png" }, files },
      (answer) => {
        const file = answer.files.find((each) => each.file.name === "what-was-read.png")?.file;
        const words = "Each cell has a spot of the colour that was read, and doubtful ones are framed in red.";
        const image =
          file &&
          el("img", {
            src: URL.createObjectURL(file),
            alt: words,
            load: ({ target }) => URL.revokeObjectURL(target.src),
          });
        const warnings = answer.diagnostics
          .filter(({ level }) => level === "warning")
          .map(({ text }) => el("p", { class: "warning" }, plain(text)));
        fill(shown, image, file && el("small", {}, words), ...warnings);
      },
    );
  });
  return shown;
}

/** Its cells, as a new design. */
async function toEditor() {
  const { options, files } = source();
  const answer = await run({
    command: "look",
    options: { ...options, width: 1, height: 1, rows: LARGEST_MOTIF },
    files,
  });
  const { rows, palette } = JSON.parse(answer.out || "{}");
  if (rows)
    await carryOver("motif", { generator: "motif", motif: rows, margin: 0, drop: 0 }, { palette: listed(palette) });
  else
    notify(
      refusalIn(answer) ||
        `The editor takes up to ${LARGEST_MOTIF} cells each way, in up to 36 colours. Give it fewer cells or colours here first.`,
    );
}

function programReport() {
  const report = el("pre", { tabindex: 0 });
  const { options, files } = source();
  void run({ command: "check", options: { input: options.input }, files }).then(
    ({ out }) => (report.textContent = plain(out)),
  );
  return group("In the simulator", report, row(button("Save k-code for a Kniterate", saveKcode, { class: "primary" })));
}

function reading() {
  const kind = {
    get: () => Boolean(recipe().cells),
    set: (/** @type {boolean} */ isChart) => amend({ cells: isChart ? "auto" : undefined }),
  };
  const cells = {
    get: () => (recipe().cells === "auto" ? undefined : recipe().cells),
    set: (/** @type {string | undefined} */ size) => amend({ cells: size ?? "auto" }),
  };
  return group(
    "Reading it",
    isPixels() &&
      segments("It is", kind, [
        [false, "A picture"],
        [true, "A chart of squares"],
      ]),
    pair(
      when(
        () => !isWovenPhotograph(),
        entry("Colours", inRecipe("colours"), { type: "number", min: 2, placeholder: "its own" }),
      ),
      when(kind.get, entry("Squares", cells, { placeholder: "found, or 40x30" })),
    ),
    /\.(xlsx|f?ods)$/i.test(state.work.file?.name ?? "") &&
      entry("Sheet", inRecipe("worksheet"), { placeholder: "the first with a chart" }),
  );
}

/** @returns {import("../main.js").View} */
export function fileView() {
  const { name = "", kind, patterns = [] } = state.work.file ?? {};
  const hasCells = () => state.seen?.kind === "cells";
  if (patterns.length > 0) {
    tray(
      "Patterns on the disk",
      () => patterns.map((place) => ({ label: `${place.pattern}, track ${place.track}`, recipe: place })),
      (item) => item.recipe.pattern === recipe().pattern && item.recipe.track === recipe().track,
      (item) => amend(item.recipe),
      { request: (item) => looking(source(), item.recipe) },
    );
  }
  const paint = () =>
    carryOver("shift", shiftRecipe(state.seen?.notation ?? ""), { palette: listed(state.seen?.palette) });
  return {
    about: "Your file stays as it is. These settings say how it is read.",
    easel: overlay(),
    controls: [
      el("code", { class: "notation", id: "file-name", tabindex: 0, role: "note", "aria-label": "File" }, name),
      isProgram() && programReport(),
      photographControls(),
      kind === "picture" && reading(),
      when(
        hasCells,
        el(
          "div",
          { class: "group" },
          toggle("Swap figure and ground", inRecipe("invert")),
          row(button("Correct it in the editor", toEditor)),
        ),
      ),
      when(() => state.seen?.notation, folded("Notation", notationBox(), row(button("Paint on the repeat", paint)))),
    ],
    ...cropping(),
  };
}
