/** Patterns that suit the equipment in use. Each has been through the same plan as the check beside the picture. */
import { run } from "./api.js";
import { newDesign, recipeOf } from "./design.js";
import { titled } from "./dom.js";
import { equipment, trade } from "./making/equipment.js";
import { SMALL_PATTERN, isSound, projectOf, requestFor } from "./making/plan.js";
import { valueOf } from "./making/words.js";

/** @typedef {{notation: string, label: string, structure?: string, name?: string}} Find */
/** @typedef {import("./keeping/designs.js").Design} Design */

/** `design` with the find as its pattern, in the structure that it was found for. @param {Find} find @param {Design} design @returns {Design} */
export function withFind({ notation, structure }, design = newDesign("shift", {}, "")) {
  const used = equipment()?.trade ?? "";
  const { kind, options } = design.pieces?.[used] ?? {};
  // Repairs and changes of colour were for another pattern.
  const piece = {
    kind,
    options: JSON.parse(JSON.stringify({ ...options, structure, "fix-floats": undefined, repair: undefined })),
  };
  return { ...design, recipe: recipeOf(notation), pieces: { ...design.pieces, [used]: piece } };
}

/** Its cloth or its knitting. @param {Design} design @returns {import("./cards.js").Drawing | undefined} */
export function madeUp(design) {
  const planned = trade()?.limits && projectOf(design, SMALL_PATTERN);
  return planned
    ? (side) => requestFor(planned, {}, { show: "near", width: side, height: side, zoom: 130 })
    : undefined;
}

/**
 * @param {import("./api.js").Options} taste more options for the search
 * @param {Design} [design] whose piece the finds are for
 * @returns {Promise<{finds: Find[], answer: import("./api.js").Answer}>}
 */
export async function find(taste, design, ticket = "") {
  const own = projectOf(design ?? newDesign("shift", {}, ""), SMALL_PATTERN)?.options ?? {};
  const limits = trade()?.limits?.(own) ?? {};
  const isWoven = "shafts" in limits;
  const structure = trade()?.limits && (taste.structure ?? limits.structure);
  const sheds = isWoven && own["floating-selvedge"] && taste.presets;
  const options = { ...taste, ...limits, structure, "repeated-sheds": sheds, json: true };
  const answer = await run({ command: "search", options }, ticket);
  /** @type {{notation: string, name?: string, style?: string, weaving: {shafts: number}, with_yarns?: {input: string, structure: string}}[]} */
  const results = answer.error ? [] : JSON.parse(answer.out).results;
  const found = results.map(({ notation, name, style, weaving, with_yarns: yarns }) => {
    const laid = yarns?.structure ?? (structure === "fairisle" || structure === "direct" ? undefined : structure);
    const kind = laid ? valueOf(laid) : titled(name ?? style ?? "pattern");
    return {
      notation: yarns?.input ?? notation,
      name,
      structure: laid,
      label: isWoven && !name ? `${kind}, ${weaving.shafts} shafts` : kind,
    };
  });
  const sound = await Promise.all(found.map((each) => !trade()?.limits || isSound(withFind(each, design))));
  return { finds: found.filter((_, i) => sound[i]), answer };
}
