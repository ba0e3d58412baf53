import { catalogue, isKnitted, newTicket, progressOf, run, stop } from "../api.js";
import { notationOf, recipe, recipeOf, replace, adopt, chosenPalette, stem } from "../design.js";
import { button, el, titled } from "../dom.js";
import { entry, folded, group, habit, menu, notationBox, pair, row, toggle, when } from "../fields.js";
import { edit, prefer, refresh, state, watch } from "../store.js";
import { tray } from "./tray.js";

/** It goes on while another view is open. */
const search = { ticket: "", done: 0, said: "" };

const isTiling = () => recipe().generator === "tiling";

/** @param {string} [like] */
async function find(like) {
  const seed = (state.habits.search.seed ?? 0) + 1;
  Object.assign(search, { ticket: newTicket(), done: 0, said: "" });
  prefer("search", { seed });
  const timer = setInterval(async () => {
    search.done = await progressOf(search.ticket);
    refresh();
  }, 200);
  const { structure, shafts, treadles, ...limits } = state.habits.search;
  const knitted = isKnitted(structure);
  const options = {
    ...limits,
    ...(!knitted && { shafts, treadles }),
    structure: knitted || shafts || treadles || limits["max-float"] ? structure : undefined,
    like,
    ...(like && { tilings: undefined }),
    json: true,
  };
  const { error, out, notes, warnings } = await run({ command: "search", options }, search.ticket);
  clearInterval(timer);
  Object.assign(search, { ticket: "", said: error || [...warnings, ...notes].join(" ") });
  if (!error) {
    /** @type {{notation: string, symmetry: string, weaving: {shafts: number}, with_yarns?: {input: string, structure: string}}[]} */
    const results = JSON.parse(out).results;
    edit((work) => {
      work.finds = results.map(({ notation, symmetry, weaving, with_yarns: own }) => ({
        notation: own?.input ?? notation,
        label: `${knitted ? structure : `${weaving.shafts} shafts`}, ${own?.structure ?? symmetry}`,
        structure: own?.structure ?? options.structure,
      }));
      if (work.finds.length > 0) work.recipes.search = recipeOf(work.finds[0].notation);
    });
  }
  refresh();
}

/** @returns {import("../main.js").View} */
export function searchView() {
  const declared = catalogue.commands.search;
  /** @param {string} label @param {string} name */
  const count = (label, name) => entry(label, habit("search", name), { type: "number", min: 1, placeholder: "any" });
  /** @param {string} label @param {string} name */
  const choice = (label, name) =>
    menu(label, habit("search", name), [
      [undefined, "Any"],
      ...declared[name].choices.filter((each) => each !== "ornament"),
    ]);
  const progress = el("progress", { "aria-label": "Search progress" });
  const said = el("p", { class: "faint", role: "status" });
  watch(() => {
    progress.value = search.done;
    said.textContent = search.said;
  });
  const finds = () =>
    state.work.finds ??
    catalogue.offered_patterns.map((name) => ({ notation: catalogue.patterns[name], label: titled(name) }));
  tray(
    () => finds().map(({ notation, label }) => ({ label, recipe: recipeOf(notation), zoom: 130 })),
    (item) => notationOf(item.recipe) === notationOf(recipe()),
    (item) => replace(item.recipe),
  );
  return {
    hint: () =>
      state.work.finds ? "" : "These are the named patterns. Find patterns puts ones for your loom in their place.",
    about: "Say what your loom can do. Every find keeps to it.",
    controls: [
      group(
        "Your loom",
        pair(count("Shafts", "shafts"), count("Treadles", "treadles")),
        pair(count("Longest float", "max-float"), choice("Structure", "structure")),
        folded("For knitting", pair(count("Card stitches", "card"), count("Knitted float", "knit-float"))),
      ),
      group(
        "Your taste",
        pair(choice("Style", "score"), choice("Symmetry", "symmetry")),
        toggle("Counterchange", habit("search", "counterchange")),
        toggle("Fractal tilings", habit("search", "tilings")),
        menu("Effort", habit("search", "candidates"), [
          [undefined, "A moment"],
          [40_000, "A few seconds"],
          [250_000, "A long look"],
        ]),
        when(
          () => !search.ticket,
          row(
            button("Find patterns", () => find(), { class: "primary" }),
            when(
              () => !isTiling(),
              button("More like this", () => find(notationOf(recipe()))),
            ),
          ),
        ),
        when(
          () => search.ticket,
          el(
            "div",
            { class: "group" },
            progress,
            button("Cancel", () => stop(search.ticket)),
          ),
        ),
        said,
      ),
      group(
        "This one",
        notationBox(),
        row(
          when(
            () => !isTiling(),
            button("Paint on it in Shift", () => adopt("shift", recipe(), stem(), chosenPalette())),
          ),
          when(
            isTiling,
            button("Reshape it in Tiling", () => adopt("tiling", recipe(), stem(), chosenPalette())),
          ),
        ),
      ),
    ],
  };
}
