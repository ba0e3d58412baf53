/** The controls of a scene's look, which trees, sketches and pavements share. */
import { catalogue } from "../api.js";
import { amend, inkedLook, recipe } from "../design.js";
import { group, inRecipe, segments, slider, when } from "../fields.js";

/** Colours that were chosen for a shaded scene would overrule a colourway. */
export const OWN_COLOURS = Object.fromEntries(
  ["ground", "bark", "leaf-colour", "blossom-colour", "joint-colour", "rock"].map((key) => [key, undefined]),
);

/** @param {string} look */
function choose(look) {
  const { generator, preset, layout, tile } = recipe();
  if (look !== "shaded") return amend({ ...OWN_COLOURS, look, inks: undefined, crisp: undefined });
  const { choices = [] } = catalogue.commands[generator].preset ?? {};
  // A sketch's later presets are in flat inks alone.
  const isFlatOnly = generator === "sketch" && choices.indexOf(preset) > choices.indexOf("paper");
  const shaded = { look: undefined, inks: undefined, colourway: undefined, layout: undefined };
  amend({ ...shaded, tile: tile || (layout && true), preset: isFlatOnly ? undefined : preset });
}

/** @template {HTMLElement} E @param {E} element */
export const whenShaded = (element) => when(() => !inkedLook(), element);

/** @param {import("../dom.js").Child[]} more */
export function lookControls(...more) {
  /** A colourway of one's own has only so many. @param {number} count @param {unknown} by */
  const setInks = (count, by) => {
    const listed = String(recipe().colourway).split(",").length - 1;
    amend({ inks: listed > 0 ? Math.min(count, listed) : count }, by);
  };
  return group(
    "Look",
    segments("Look", { get: () => inkedLook() ?? "shaded", set: choose }, ["shaded", "block", "engraved"]),
    when(() => inkedLook() === "block", slider("Inks", { get: inRecipe("inks").get, set: setInks }, [1, 6])),
    ...more,
  );
}
