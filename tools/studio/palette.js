/** The colours: a palette for a pattern of cells, and for a scene the colours of its parts. */
import { catalogue } from "./api.js";
import { amend, chosenPalette, colours, isProgram, listed, recipe } from "./design.js";
import { byId, el, fill, titled } from "./dom.js";
import { edit, state, watch } from "./store.js";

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
function wells() {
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

/** @param {[string, string[]]} named */
function chip([name, all]) {
  const stripes = [all[0], all[3], all[1]].map((colour) => {
    const stripe = el("i");
    stripe.style.background = colour;
    return stripe;
  });
  const one = el(
    "button",
    {
      type: "button",
      class: "chip",
      title: titled(name),
      "aria-label": `${titled(name)} palette`,
      click: () => choose(name),
    },
    ...stripes,
  );
  watch(() => one.setAttribute("aria-pressed", String(chosenPalette() === name)));
  return one;
}

export function startPalette() {
  const chips = el("div", { class: "row chips" }, ...Object.entries(catalogue.palettes).map(chip));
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
  fill(byId("palette"), el("h3", {}, "Colours"), chips, el("div", { class: "row" }, ...labels));
  watch(() => {
    const all = wells();
    // A draft has yarns of its own.
    byId("palette").hidden =
      isProgram() || state.work.view === "draft" || (state.seen !== undefined && all.length === 0);
    chips.hidden = state.seen?.kind === "scene";
    inputs.forEach((input, place) => {
      labels[place].hidden = place >= all.length;
      if (labels[place].hidden) return;
      const { label, colour } = all[place];
      labels[place].children[1].textContent = label;
      input.value = `#${colour.replace("#", "").slice(0, 6)}`;
    });
  });
}
