/** The engine's sentences, for someone who has seen controls and no flags. */
import { titled } from "../dom.js";

/** @type {Record<string, string>} */
const LABELS = {
  finished: "Finished size",
  pieces: "Number of pieces",
  border: "Border, in ends",
  selvedge: "Selvedge, in ends",
  "floating-selvedge": "Floating selvedges",
  balance: "Matching edges",
  "max-float": "Longest float",
  "max-held": "Rows that a stitch is held",
  "fix-floats": "Bind long floats",
  "keep-floats": "Leave long floats",
  "keep-rows": "Keep the rows as drawn",
  repair: "Repair the pattern",
  liftplan: "Liftplan, for a table loom or a dobby",
  waste: "Loom waste",
  warp: "Warp colours",
  weft: "Weft colours",
  round: "In the round",
  numbering: "Row numbers for",
  needles: "Needles on the bed",
  cells: "Cells across and down",
  invert: "Swap figure and ground",
  shuttles: "In colour",
  mirror: "Swap left and right",
  repeat: "Width of the repeat",
  roll: "Width of the roll",
  dpi: "Dots to the inch",
  preset: "Print service",
  profile: "Colour profile",
  template: "The mill's template",
  "pdf-x": "PDF/X",
};
/** @type {Record<string, string>} */
const VALUES = {
  fairisle: "Stranded",
  "summer-winter": "Summer and winter",
  "silver-reed": "Silver Reed",
  "knit-purl": "Knit and purl",
  a4: "A4",
  a3: "A3",
};
/** The page does these in its own way, so a sentence that advises one is left out. */
const UNSAID = /`(float-map|json|list|loom|overlay|preview)\b|--(float-map|json|list|loom|overlay|preview)\b|(^| )-o /;

/** @param {string} name */
export const labelOf = (name) => LABELS[name] ?? titled(name);

/** @param {unknown} value */
export function valueOf(value) {
  const text = String(value).replace(/^(satin|twill)(\d+)$/, "$2-end $1");
  return VALUES[text] ?? (/\d|^[pc][mg]+(-|$)/.test(text) ? text : titled(text));
}

/** A user's own words stand in single quotes, and stay as they are. @param {string} [text] */
export function plain(text = "") {
  const sentences = text
    .replace(/^'[^']*\.json': /, "")
    .replace(/ \((without )?--[^)]*\)/g, "")
    .split(/(?<=\.) (?=[A-Z`-])/);
  const kept = sentences.filter((each) => !UNSAID.test(each));
  return (kept.length > 0 ? kept : sentences)
    .join(" ")
    .replace(
      /(?<=^|[\s(])(?:('[^']*')(?=$|[\s.,:;)?])|`([a-z][a-z-]*)( [^`]*)?`|--([a-z][a-z-]*))/g,
      (_, own, name, value, flag) => own ?? `“${labelOf(name ?? flag)}${value ? `:${value}` : ""}”`,
    );
}

/** Why a job was refused; or else nothing. @param {import("../api.js").Answer} answer */
export function refusalIn({ error, diagnostics }) {
  const last = diagnostics.at(-1);
  return error ? plain(last?.level === "error" && last.fixes.length === 0 ? last.text : error) : "";
}

/** One note is about the notation, which a maker need not see. @param {import("../api.js").Diagnostic} diagnostic */
export const isForMakers = ({ code }) => code !== "several-rows";
