/** Fields for lengths, setts, gauges and yarns, which the commands take as text. */
import { button, el, fill } from "../dom.js";
import { watchValue } from "../store.js";

/** @typedef {import("../fields.js").Binding} Binding */

export const IN_INCHES = navigator.language === "en-US";
/** @type {Record<string, number>} */
const UNITS = { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8, yd: 914.4 };

/** Not a number, if it is no length. @param {string} text */
export function millimetresOf(text) {
  const [, number, unit] = text.trim().match(/^([\d.]+)\s*([a-z]+)$/) ?? [];
  return Number(number) * UNITS[unit];
}

/** @param {number} number */
const rounded = (number) => Number(number.toFixed(2));

/** @param {number} millimetres @param {boolean} inches */
export function spellLength(millimetres, inches) {
  if (inches) return `${Number((millimetres / 25.4).toFixed(1))} in`;
  return millimetres >= 2000 ? `${rounded(millimetres / 1000)} m` : `${Number((millimetres / 10).toFixed(1))} cm`;
}

/**
 * Some numbers and a unit.
 * @typedef {object} Measure
 * @property {string[]} parts a name for each number
 * @property {Record<string, string>} units each one's label, by its spelling
 * @property {(text: string) => {numbers: number[], unit: string} | undefined} parse
 * @property {(numbers: number[], unit: string) => string} spell
 * @property {(unit: string) => number} [size] of each unit, so that a change of unit keeps the measure
 */

/** @param {string[]} parts @returns {Measure} */
const lengths = (parts) => ({
  parts,
  units: { cm: "cm", m: "m", mm: "mm", in: "in", ft: "ft", yd: "yd" },
  parse(text) {
    const unit = text.match(/mm|cm|m|in|ft|yd/)?.[0];
    return unit
      ? { numbers: text.split("x").map((each) => rounded(millimetresOf(each) / UNITS[unit])), unit }
      : undefined;
  },
  spell: (numbers, unit) => numbers.map((number) => number + unit).join("x"),
  size: (unit) => UNITS[unit],
});

/** @param {string} inch how a count to the inch is spelt @returns {Measure} */
const counts = (inch) => ({
  parts: [""],
  units: { "/cm": "per cm", "/10cm": "per 10 cm", [inch]: "per inch" },
  parse: (text) => ({ numbers: [parseFloat(text)], unit: text.match(/\/10cm|\/cm/)?.[0] ?? inch }),
  spell: ([number], unit) => number + unit,
  size: (unit) => ({ "/cm": 1, "/10cm": 0.1 })[unit] ?? 1 / 2.54,
});

/** @type {Measure} */
const GAUGE = {
  parts: ["stitches", "rows"],
  units: { "": "in 10 cm", "/4in": "in 4 in" },
  parse: (text) => ({ numbers: text.split("x").map(parseFloat), unit: text.includes("in") ? "/4in" : "" }),
  spell: (numbers, unit) => numbers.join("x") + unit,
};

/** @param {string} name @param {string} placeholder as the command's help has it @param {boolean} [isRound] @returns {Measure | undefined} */
export function measureFor(name, placeholder, isRound) {
  if (name === "gauge") return GAUGE;
  if (placeholder === "SETT") return counts(name === "reed" ? "dpi" : "epi");
  if (placeholder === "LENxLEN")
    return lengths([isRound && name === "size" ? "circumference" : "width", name === "wall" ? "height" : "length"]);
  return placeholder === "LEN" && name !== "cell" ? lengths([""]) : undefined;
}

/** It is set once all its numbers are there, and unset when none is. @param {string} label @param {Binding} binding @param {Measure} measure */
export function measureField(label, binding, { parts, units, parse, spell, size }) {
  let unit = Object.keys(units).find((each) => !IN_INCHES || /in|pi/.test(each)) ?? "";
  const set = () => {
    const numbers = inputs.map((input) => input.valueAsNumber);
    if (numbers.every(Number.isNaN)) binding.set(undefined);
    else if (!numbers.some(Number.isNaN)) binding.set(spell(numbers, unit));
  };
  const convert = () => {
    for (const input of inputs.filter((each) => each.value && size))
      input.valueAsNumber = rounded((input.valueAsNumber * (size?.(unit) ?? 1)) / (size?.(select.value) ?? 1));
    unit = select.value;
    set();
  };
  const inputs = parts.map((part) =>
    el("input", {
      type: "number",
      min: 0,
      step: "any",
      placeholder: part,
      "aria-label": part ? `${label}, ${part}` : label,
      change: set,
    }),
  );
  /** @type {HTMLSelectElement} */
  const select = el(
    "select",
    { "aria-label": `${label}, unit`, change: convert },
    ...Object.entries(units).map(([value, text]) => el("option", { value }, text)),
  );
  watchValue(binding.get, (text) => {
    const given = text === undefined ? undefined : parse(String(text));
    inputs.forEach((input, i) => (input.value = Number.isFinite(given?.numbers[i]) ? String(given?.numbers[i]) : ""));
    select.value = unit = given?.unit ?? unit;
  });
  const between = inputs.flatMap((input, i) => (i > 0 ? [el("span", { "aria-hidden": "true" }, "×"), input] : [input]));
  const heading = parts.length > 1 ? `${label}: ${parts.join(" × ")}` : label;
  return el("div", { class: "field" }, el("span", {}, heading), el("div", { class: "measure" }, ...between, select));
}

/** An order of colours like `4*1d3557,f3ead7`. @param {string} label @param {Binding} binding @param {boolean} counted each has a number of threads */
export function yarnsField(label, binding, counted) {
  const list = el("div", { class: "row yarns" });
  /** @returns {{count: number, colour: string}[]} */
  const stripes = () =>
    String(binding.get() ?? "")
      .split(",")
      .filter(Boolean)
      .map((each) => ({ count: each.includes("*") ? parseInt(each) : 1, colour: each.replace(/.*\*|#/g, "").trim() }));
  /** @param {ReturnType<typeof stripes>} all */
  const set = (all) =>
    binding.set(all.map(({ count, colour }) => (count > 1 ? `${count}*` : "") + colour).join(",") || undefined);
  /** @param {number} place @param {object} change */
  const alter = (place, change) => set(stripes().map((each, i) => (i === place ? { ...each, ...change } : each)));
  const spare = ["1d3557", "f3ead7", "a8402a", "e0a93f", "3c6b45", "16151a"];
  const add = () => {
    const colour = spare.find((each) => !binding.get()?.includes(each)) ?? spare[0];
    set([...stripes(), { count: counted ? 8 : 1, colour }]);
  };
  watchValue(stripes, (all) => {
    const focused = [...list.querySelectorAll("input, button")].indexOf(
      /** @type {Element} */ (document.activeElement),
    );
    const wells = all.map(({ count, colour }, i) =>
      el(
        "span",
        { class: "row" },
        counted &&
          el("input", {
            type: "number",
            min: 1,
            value: count,
            "aria-label": `${label} ${i + 1}, threads`,
            change: ({ target }) => alter(i, { count: target.valueAsNumber || 1 }),
          }),
        el("input", {
          type: "color",
          value: `#${colour}`,
          "aria-label": `${label} ${i + 1}`,
          change: ({ target }) => alter(i, { colour: target.value.slice(1) }),
        }),
      ),
    );
    fill(
      list,
      ...wells,
      button(all.length > 0 ? "Add" : "Choose", add, {
        "aria-label": `${all.length > 0 ? "Add" : "Choose"}: ${label}`,
      }),
      all.length > 0 && button("Remove", () => set(all.slice(0, -1)), { "aria-label": `Remove the last: ${label}` }),
    );
    /** @type {HTMLElement | undefined} */ (list.querySelectorAll("input, button")[focused])?.focus();
  });
  return el("div", { class: "field" }, el("span", {}, label), list);
}
