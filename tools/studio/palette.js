/** The colours: a palette for a pattern of cells, and for a scene the colours of its parts. */
import { catalogue } from "./api.js";
import { amend, chosenPalette, colours, inkedLook, isProgram, listed, recipe } from "./design.js";
import { byId, el, fill, titled } from "./dom.js";
import { edit, state, watch } from "./store.js";
import { OWN_COLOURS } from "./views/inks.js";

/** @typedef {{label: string, colour: string, set: (colour: string, by: unknown) => void}} Well */

/** @type {Record<string, string>} */
const PARTS = {
  bark: "Bark",
  "leaf-colour": "Leaves",
  "blossom-colour": "Blossom",
  ground: "Ground",
  "joint-colour": "Joints",
};
const MOST_WELLS = 12;

/** @param {string} palette @param {unknown} [by] */
function choose(palette, by) {
  edit((work) => void (work.palette = palette), by);
}

/** @returns {Well[]} */
function inkWells() {
  const { colourway = "", inks = 1 } = { ...state.seen?.settings, ...recipe() };
  /** @type {string[]} */
  const all = catalogue.colourways[colourway] ?? colourway.split(/[ ,]+/);
  return all.slice(0, 1 + inks).map((colour, place) => ({
    label: place === 0 ? "Ground" : `Ink ${place}`,
    colour,
    set: (chosen, by) =>
      amend({ ...OWN_COLOURS, inks, colourway: listed(all.map((each, i) => (i === place ? chosen : each))) }, by),
  }));
}

/** @returns {Well[]} */
function wells() {
  if (inkedLook() && state.work.view !== "file") return inkWells();
  const [palette, settings] = [colours(), state.seen?.settings];
  if (settings && state.seen?.kind === "scene" && state.work.view !== "file") {
    /** @type {string[]} */
    const rock = settings.rock?.split(",") ?? [];
    /** @type {Well[]} */
    const stones = rock.slice(0, MOST_WELLS - 1).map((colour, place) => ({
      label: place === 0 ? "Accent" : `Stone ${place}`,
      colour,
      set: (chosen, by) => amend({ rock: listed(rock.map((each, i) => (i === place ? chosen : each))) }, by),
    }));
    return stones.concat(
      Object.entries(PARTS)
        .filter(([key]) => key in catalogue.commands[settings.generator])
        .map(([key, label]) => ({
          label,
          colour: recipe()[key] ?? settings[key] ?? (state.seen?.tiles ? "#f5efe0" : "#ffffff"),
          set: (colour, by) => amend({ [key]: colour }, by),
        })),
    );
  }
  return palette.slice(0, MOST_WELLS).map((colour, place) => ({
    label: place === 0 ? "Ground" : `Colour ${place}`,
    colour,
    set: (chosen, by) => choose(listed(palette.map((each, i) => (i === place ? chosen : each))) ?? "", by),
  }));
}

/** @param {string} label @param {string[]} shown a few of its colours @param {() => unknown} click */
export function chip(label, shown, click) {
  const stripes = shown.map((colour) => {
    const stripe = el("i");
    stripe.style.background = `#${colour.replace("#", "")}`;
    return stripe;
  });
  return el("button", { type: "button", class: "chip", title: label, "aria-label": label, click }, ...stripes);
}

/** @param {Record<string, string[]>} table @param {string} noun @param {() => unknown} chosen @param {(name: string) => void} set */
function chipRow(table, noun, chosen, set) {
  const all = Object.entries(table).map(([name, each]) => {
    const one = chip(`${titled(name)} ${noun}`, [each[0], each[3], each[1]], () => set(name));
    watch(() => one.setAttribute("aria-pressed", String(chosen() === name)));
    return one;
  });
  return el("div", { class: "chips" }, ...all);
}

export function startPalette() {
  const chips = chipRow(catalogue.palettes, "palette", chosenPalette, choose);
  const colourway = () => recipe().colourway ?? state.seen?.settings?.colourway;
  const colourways = chipRow(catalogue.colourways, "colourway", colourway, (name) =>
    amend({ ...OWN_COLOURS, colourway: name }),
  );
  let drag = {};
  // The inputs stay, so that a colour picker stays open while its colour is tried.
  const inputs = Array.from({ length: MOST_WELLS }, (_, place) =>
    el("input", {
      type: "color",
      input: (event) => wells()[place]?.set(event.target.value, drag),
      change: () => (drag = {}),
    }),
  );
  const labels = inputs.map((input) => el("label", { class: "well" }, input, el("span")));
  fill(byId("palette"), el("h3", {}, "Colours"), chips, colourways, el("div", { class: "row" }, ...labels));
  watch(() => {
    const all = wells();
    // A draft has yarns of its own.
    byId("palette").hidden =
      isProgram() || state.work.view === "draft" || (state.seen !== undefined && all.length === 0);
    chips.hidden = state.seen?.kind === "scene";
    colourways.hidden = !inkedLook() || state.work.view === "file";
    inputs.forEach((input, place) => {
      labels[place].hidden = place >= all.length;
      if (labels[place].hidden) return;
      const { label, colour } = all[place];
      labels[place].children[1].textContent = label;
      input.value = `#${colour.replace("#", "").slice(0, 6)}`;
    });
  });
}
