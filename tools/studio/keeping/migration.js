/** The first studio kept one design for each view, and the settings of each export, under one key. That is left as it is. */
import { storeDesign, storedDesign } from "./designs.js";
import { read, write } from "./storage.js";

const OLD_KEY = "ayaori-studio-1";
/** What has been brought over, so that what is deleted stays deleted. */
const DONE_KEY = "ayaori-brought-over";
/** @type {Record<string, string>} */
const TRADE_OF = {
  "Shaft loom": "shaft",
  Jacquard: "jacquard",
  "Mill (JC5)": "mill",
  "Knitting machine": "machine",
  "Punch card": "card",
  "Hand knitting": "hand",
  Print: "print",
};

/** It is the same in every tab. @param {unknown} value */
function idFor(value) {
  let hash = 0;
  for (const letter of JSON.stringify(value)) hash = (Math.imul(hash, 31) + letter.charCodeAt(0)) >>> 0;
  return `old${hash}`;
}

/** @param {any} old @param {Record<string, import("../api.js").Options>} first @returns {import("./designs.js").Design[]} */
function designsIn(old, first) {
  const { recipes = {}, palettes = {}, names = {}, file, finds } = old.work ?? {};
  const stage = old.habits?.stage ?? {};
  const views = new Set([...Object.keys(recipes), ...Object.keys(palettes).filter((view) => palettes[view])]);
  return [...views]
    .filter((view) => (view === "file" ? file : (recipes[view] ?? first[view])))
    .map((view) => {
      const repeat = stage[`repeat-${view}`];
      const design = {
        name: names[view] || view,
        view: view === "file" && file.kind === "draft" ? "draft" : view,
        recipe: recipes[view] ?? first[view] ?? {},
        palette: palettes[view] || undefined,
        file: view === "file" ? file : undefined,
        finds: view === "search" ? finds : undefined,
        pieces: repeat && { print: { options: { repeat: `${repeat}cm` } } },
      };
      return { id: idFor(design), ...design };
    });
}

/**
 * @param {Record<string, import("../api.js").Options>} first each view's recipe before any edit
 * @param {(equipment: import("../making/equipment.js").Equipment) => void} addEquipment
 * @returns {number} how many designs were new
 */
export function bringOver(first, addEquipment) {
  const old = read(OLD_KEY);
  if (!old) return 0;
  /** @type {string[]} */
  const done = read(DONE_KEY) ?? [];
  const designs = designsIn(old, first).filter(({ id }) => !done.includes(id) && !storedDesign(id));
  for (const design of designs) storeDesign(design);
  const habits = old.habits ?? {};
  const limit = habits.stage?.["max-float"] ?? 7;
  const equipment = Object.entries(TRADE_OF).flatMap(([name, trade]) => {
    const { format, ...options } = { ...(trade === "shaft" && limit !== 7 && { "max-float": limit }), ...habits[name] };
    const id = idFor([name, options]);
    return (format || Object.keys(options).length > 0) && !done.includes(id) ? [{ id, trade, name, options }] : [];
  });
  equipment.forEach(addEquipment);
  const { shafts, treadles, ...taste } = habits.search ?? {};
  if (done.length === 0 && (shafts !== 8 || treadles) && (shafts || treadles) && !habits["Shaft loom"]?.shafts)
    addEquipment({ id: idFor(habits.search), trade: "shaft", name: "Loom from Search", options: { shafts, treadles } });
  if (!read("ayaori-habits-search")) write("ayaori-habits-search", taste);
  write(DONE_KEY, [...new Set([...done, "all", ...[...designs, ...equipment].map(({ id }) => id)])]);
  return designs.length;
}
