import { catalogue, run } from "../api.js";
import { adopt, amend, chosenPalette, isProgram, listed, recipe, shiftRecipe, source, stem } from "../design.js";
import { button, downloadLink, el, fill } from "../dom.js";
import { entry, group, inRecipe, menu, notationBox, pair, row, toggle, when } from "../fields.js";
import { saveKcode } from "../opening.js";
import { state, watch, watchValue } from "../store.js";
import { tray } from "./tray.js";

/** The picture with what was read laid over it. It goes when the reading changes. */
function overlay() {
  const shown = el("div", { class: "group" });
  const show = async () => {
    const { options, files } = source();
    const answer = await run({
      command: "check",
      options: { ...options, palette: undefined, overlay: "what-was-read.png" },
      files,
    });
    const link = answer.files[0] && downloadLink(answer.files[0].file, {}, "");
    link?.append(
      el("img", {
        src: link.href,
        width: "100%",
        alt: "Each cell with a spot of the colour that was read; doubtful ones are framed in red",
      }),
    );
    fill(shown, link ?? el("p", { class: "faint" }, answer.error ?? "This file is not read from a picture."));
  };
  watchValue(recipe, () => fill(shown));
  return when(() => recipe().cells, el("div", { class: "group" }, row(button("Show what was read", show)), shown));
}

/** @returns {import("../main.js").View} */
export function fileView() {
  const name = el("code", { class: "notation", id: "file-name" });
  watch(() => (name.textContent = state.work.file?.name ?? ""));
  const paint = () =>
    adopt("shift", shiftRecipe(state.seen?.notation ?? ""), stem(), chosenPalette() ?? listed(state.seen?.palette));
  /** @param {string} kind */
  const is = (kind) => () => state.work.file?.kind === kind;
  const onDisk = () =>
    (state.work.file?.patterns ?? []).map((place) => ({
      label: `${place.pattern}, track ${place.track}`,
      recipe: place,
      key: state.work.file?.key,
    }));
  tray(
    onDisk,
    (item) => item.recipe.pattern === recipe().pattern && item.recipe.track === recipe().track,
    (item) => amend(item.recipe),
    (item) => ({ options: { ...source().options, ...item.recipe }, files: source().files }),
  );
  return {
    about: "A picture, a chart, a draft or a knitting machine's disk, as the command line reads it.",
    controls: [
      name,
      when(
        is("picture"),
        group(
          "Reading it",
          pair(
            entry("Colours", inRecipe("colours"), { type: "number", min: 2, placeholder: "its own" }),
            entry("Cells", inRecipe("cells"), { placeholder: "auto, 40x30" }),
          ),
          when(
            () => /\.(xlsx|f?ods)$/i.test(state.work.file?.name ?? ""),
            entry("Sheet", inRecipe("worksheet"), { placeholder: "the first with a chart" }),
          ),
          overlay(),
        ),
      ),
      when(
        is("draft"),
        menu("First end and pick", inRecipe("origin", "top-right"), catalogue.commands.render.origin.choices),
      ),
      when(isProgram, row(button("Save k-code for a Kniterate", saveKcode, { class: "primary" }))),
      when(() => !isProgram(), toggle("Swap figure and ground", inRecipe("invert"))),
      when(() => state.seen?.notation, group("Notation", notationBox(), row(button("Paint on it in Shift", paint)))),
    ],
  };
}
