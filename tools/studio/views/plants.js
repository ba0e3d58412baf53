/** The controls that trees and sketches share. */
import { catalogue } from "../api.js";
import { amend, inkedLook, recipe, replace } from "../design.js";
import { button, el, fill, titled } from "../dom.js";
import { folded, group, inRecipe, menu, pair, row, slider, when } from "../fields.js";
import { table } from "../making/check.js";
import { state, watchValue } from "../store.js";
import { tray } from "./tray.js";

export const isTiled = () => Boolean(recipe().tile || recipe().group || recipe().wrap || recipe().layout);
export const ALONE = { tile: undefined, group: undefined, count: undefined, wrap: undefined, layout: undefined };

/** @param {string} label */
export function reseed(label) {
  return row(button(label, () => amend({ seed: (recipe().seed ?? 1) + 1 })));
}

/** What the generator reports of it. */
export function aboutScene() {
  const facts = el("div");
  watchValue(
    () => state.seen?.facts ?? [],
    (rows) => fill(facts, table(rows)),
  );
  return folded("About it", facts);
}

export function foliage() {
  return group(
    "Foliage",
    pair(
      menu("Leaves", inRecipe("leaves"), catalogue.commands.tree.leaves.choices),
      slider("Leaf size", inRecipe("leaf-size"), [0.3, 3, 0.05]),
      slider("Blossom", inRecipe("blossom"), [0, 1, 0.02]),
      slider("Variation", inRecipe("variation"), [0, 1, 0.02]),
    ),
    reseed("Another of this kind"),
  );
}

/** @param {import("../dom.js").Child[]} more */
export function repeating(...more) {
  const repeat = {
    get: () => (isTiled() ? (recipe().group ?? "p1") : undefined),
    set: (/** @type {string | undefined} */ name) =>
      amend({ size: undefined, "in-place": undefined, ...(name ? { group: name, layout: undefined } : ALONE) }),
  };
  const layout = {
    get: inRecipe("layout").get,
    set: (/** @type {string | undefined} */ name) =>
      amend({ size: undefined, "in-place": undefined, ...ALONE, layout: name }),
  };
  return group(
    "Repeat",
    pair(
      when(
        inkedLook,
        menu("Stems", layout, [[undefined, "One plant"], ...catalogue.commands[recipe().generator].layout.choices]),
      ),
      menu("Plane group", repeat, [[undefined, "None"], ...catalogue.commands.tree.group.choices]),
      when(isTiled, slider("Plants", inRecipe("count"), [1, 16])),
    ),
    ...more,
  );
}

/** A preset keeps the keys in `kept`, and how the plant repeats. @param {string} generator @param {string[]} kept */
export function presets(generator, kept) {
  const { choices, usual } = catalogue.commands[generator].preset;
  const lasting = [...kept, ...Object.keys(ALONE), "size", "seed", "ground", "look", "colourway"];
  tray(
    "Kinds",
    () => choices.map((preset) => ({ label: titled(preset), recipe: { generator, preset, look: recipe().look } })),
    (item) => item.recipe.preset === (recipe().preset ?? usual),
    (item) => replace({ ...item.recipe, ...Object.fromEntries(lasting.map((key) => [key, recipe()[key]])) }),
  );
}
