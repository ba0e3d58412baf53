/** Labelled controls that follow a value. */
import { amend, recipe } from "./design.js";
import { button, el, fill, titled } from "./dom.js";
import { prefer, state, watch, watchValue } from "./store.js";

/** @typedef {{get: () => any, set: (value: any, by?: unknown) => void}} Binding */
/** @typedef {string | [any, string]} Choice a value, with its label if that is not the value's own name */
/** @typedef {import("./dom.js").Child} Child */

/** A key of the present recipe. Unset, it shows its preset's value. @param {string} key @param {any} [usual] @returns {Binding} */
export function inRecipe(key, usual) {
  return {
    get: () => recipe()[key] ?? state.seen?.settings?.[key] ?? usual,
    set: (value, by) => amend({ [key]: value }, by),
  };
}

/** @param {string} topic @param {string} key @returns {Binding} */
export function habit(topic, key) {
  return { get: () => state.habits[topic]?.[key], set: (value) => prefer(topic, { [key]: value }) };
}

/** @param {Choice} choice @returns {[any, string]} */
function labelled(choice) {
  return typeof choice === "string" ? [choice, /\d|^[pc][mg]+(-|$)/.test(choice) ? choice : titled(choice)] : choice;
}

/** @param {string} label @param {Binding} binding @param {() => number[]} range least, most and step @param {string} unit */
export function elasticSlider(label, binding, range, unit = "") {
  let drag = {};
  /** @type {HTMLInputElement} */
  const input = el("input", {
    type: "range",
    "aria-label": label,
    input: () => binding.set(input.valueAsNumber, drag),
    change: () => (drag = {}),
  });
  const output = el("output", { "aria-hidden": "true" });
  watch(() => {
    const [least, most, step = 1] = range();
    const value = binding.get();
    Object.assign(input, { min: least, max: most, step, value: value ?? least });
    output.value = value === undefined ? "" : `${Number(Number(value).toFixed(3))}${unit}`;
  });
  return el("div", { class: "field" }, el("span", {}, label), output, input);
}

/** @param {string} label @param {Binding} binding @param {number[]} range @param {string} [unit] */
export function slider(label, binding, range, unit) {
  return elasticSlider(label, binding, () => range, unit);
}

/** @param {string} label @param {Binding} binding @param {() => Choice[]} choices */
export function elasticMenu(label, binding, choices) {
  const all = () => choices().map(labelled);
  const change = () => binding.set(all()[select.selectedIndex][0]);
  /** @type {HTMLSelectElement} */
  const select = el("select", { "aria-label": label, change });
  watchValue(all, (shown) => fill(select, ...shown.map(([, text]) => el("option", {}, text))));
  watch(() => (select.selectedIndex = all().findIndex(([value]) => value === binding.get())));
  return el("label", { class: "field" }, el("span", {}, label), select);
}

/** @param {string} label @param {Binding} binding @param {Choice[]} choices */
export function menu(label, binding, choices) {
  return elasticMenu(label, binding, () => choices);
}

/** @param {string} label @param {Binding} binding @param {Choice[]} choices */
export function segments(label, binding, choices) {
  const buttons = choices.map(labelled).map(([value, text]) => {
    const one = button(text, () => binding.set(value));
    watch(() => one.setAttribute("aria-pressed", String(binding.get() === value)));
    return one;
  });
  return el("div", { class: "segments", role: "group", "aria-label": label }, ...buttons);
}

/** @param {string} label @param {Binding} binding */
export function toggle(label, binding) {
  /** @type {HTMLInputElement} */
  const input = el("input", { type: "checkbox", change: () => binding.set(input.checked || undefined) });
  watch(() => (input.checked = Boolean(binding.get())));
  return el("label", { class: "toggle" }, input, label);
}

/**
 * Left empty, it is unset.
 * @param {string} label
 * @param {Binding} binding
 * @param {import("./dom.js").Attributes} attributes
 * @param {"change" | "input"} moment when it is set: once it is left, or at each key
 */
export function entry(label, binding, attributes = {}, moment = "change") {
  /** @type {unknown} */
  let shown = null;
  const set = () => {
    const typed = input.value.trim();
    shown = typed === "" ? undefined : input.type === "number" ? input.valueAsNumber : typed;
    binding.set(shown);
  };
  /** @type {HTMLInputElement} */
  const input = el("input", { type: "text", spellcheck: "false", [moment]: set, ...attributes });
  watch(() => {
    const isTyping = moment === "input" && document.activeElement === input;
    if (shown !== binding.get() && !isTyping) input.value = (shown = binding.get()) ?? "";
  });
  return el("label", { class: "field" }, el("span", {}, label), input);
}

/** @template {HTMLElement} E @param {() => unknown} test @param {E} element */
export function when(test, element) {
  watch(() => (element.hidden = !test()));
  return element;
}

/** @param {string} title @param {Child[]} children */
export function group(title, ...children) {
  return el("div", { class: "group", role: "group", "aria-label": title }, el("h3", {}, title), ...children);
}

/** @param {string} title @param {Child[]} children */
export function folded(title, ...children) {
  return el("details", {}, el("summary", {}, title), el("div", { class: "group" }, ...children));
}

/** @param {Child[]} children */
export const pair = (...children) => el("div", { class: "pair" }, ...children);
/** @param {Child[]} children */
export const row = (...children) => el("div", { class: "row" }, ...children);

/** The present pattern's notation, to copy. */
export function notationBox() {
  const code = el("code", { class: "notation", tabindex: 0, role: "note", "aria-label": "Notation" });
  watch(() => {
    if (code.textContent !== state.seen?.notation) code.textContent = state.seen?.notation ?? "";
  });
  return when(() => state.seen?.notation, code);
}
