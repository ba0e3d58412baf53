import { abandon, catalogue, newTicket, progressOf, stop } from "../api.js";
import { looking } from "../cards.js";
import { carryOver, chosenPalette, notationOf, recipe, recipeOf, sourceOf } from "../design.js";
import { button, el } from "../dom.js";
import { elasticMenu, folded, group, habit, menu, notationBox, pair, row, toggle, when } from "../fields.js";
import { find, madeUp, withFind } from "../finds.js";
import { equipment, nameOf, trade } from "../making/equipment.js";
import { project } from "../making/plan.js";
import { plain, refusalIn, valueOf } from "../making/words.js";
import { edit, prefer, refresh, state, watch, watchValue } from "../store.js";
import { tray } from "./tray.js";

const isTiling = () => recipe().generator === "tiling";

/** Those that a search takes, and the equipment can make. */
function structures() {
  const own = project()?.trade.choices?.(project()?.options ?? {}).structure ?? [];
  // To a search, "double" is the woven one.
  const isKnitting = trade()?.command === "knit";
  return trade()?.limits
    ? catalogue.commands.search.structure.choices.filter(
        (name) => own.includes(name) && !(isKnitting && name === "double"),
      )
    : [];
}

/** @returns {import("../main.js").View} */
export function searchView() {
  const declared = catalogue.commands.search;
  const search = { ticket: "", done: 0, said: "" };
  let polling = 0;
  const leave = () => {
    clearInterval(polling);
    if (search.ticket) abandon(search.ticket);
    search.ticket = "";
  };
  /** @param {string} [like] */
  const start = async (like) => {
    leave();
    const ticket = newTicket();
    Object.assign(search, { ticket, done: 0, said: "" });
    prefer("search", { seed: (state.habits.search.seed ?? 0) + 1 });
    polling = setInterval(async () => (progress.value = await progressOf(ticket)), 200);
    const { score, symmetry, counterchange, tilings, candidates, seed, structure } = state.habits.search;
    const taste = { score, symmetry, counterchange, candidates, seed, like, tilings: !like && tilings, top: 16 };
    const { finds, answer } = await find(
      { ...taste, structure: structures().includes(structure) ? structure : undefined },
      state.work,
      ticket,
    );
    if (search.ticket !== ticket) return;
    clearInterval(polling);
    const none = finds.length === 0 ? ["Nothing was found that suits this piece. Try again, or ask for less."] : [];
    Object.assign(search, { ticket: "", said: refusalIn(answer) || plain([...none, ...answer.warnings].join(" ")) });
    if (finds.length > 0) edit((work) => Object.assign(work, withFind(finds[0], work), { finds: finds.slice(0, 12) }));
    refresh();
  };
  /** @param {string} label @param {string} name */
  const choice = (label, name) =>
    menu(label, habit("search", name), [
      [undefined, "Any"],
      ...declared[name].choices.filter((each) => each !== "ornament"),
    ]);
  const progress = el("progress", { "aria-label": "Search progress", value: 0 });
  const [said, suits] = [el("p", { class: "faint", role: "status" }), el("p", { class: "faint" })];
  watch(() => {
    const used = equipment();
    said.textContent = search.said;
    suits.textContent = used && trade()?.limits ? `Every find is checked for: ${nameOf(used)}.` : "";
  });
  tray(
    "Finds",
    () => (state.work.finds ?? []).map((each) => ({ ...each, recipe: recipeOf(each.notation) })),
    (item) => notationOf(item.recipe) === notationOf(recipe()),
    (item) => edit((work) => Object.assign(work, withFind(item, work))),
    {
      request: (item) =>
        madeUp(withFind(item, state.work)) ?? looking(sourceOf(item.recipe, "item", chosenPalette()), { zoom: 130 }),
      with: () => equipment()?.id,
    },
  );
  // Finds are for one piece of equipment.
  let first = true;
  watchValue(equipment, () => {
    if (!first || !state.work.finds) queueMicrotask(start);
    first = false;
  });
  const structure = {
    get: () => structures().find((each) => each === state.habits.search.structure),
    set: habit("search", "structure").set,
  };
  return {
    about: "Ayaori invents patterns, and keeps the handsome ones.",
    leave,
    controls: [
      group(
        "Your taste",
        pair(choice("Style", "score"), choice("Symmetry", "symmetry")),
        when(
          () => structures().length > 0,
          elasticMenu("Look for", structure, () => [
            [undefined, "The usual"],
            ...structures().map((name) => /** @type {[string, string]} */ ([name, valueOf(name)])),
          ]),
        ),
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
            button("Find patterns", () => start(), { class: "primary" }),
            when(
              () => !isTiling(),
              button("More like this", () => start(notationOf(recipe()))),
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
        suits,
      ),
      row(
        when(
          () => !isTiling(),
          button("Paint on this one", () => carryOver("shift", recipe())),
        ),
        when(
          isTiling,
          button("Reshape this one", () => carryOver("tiling", recipe())),
        ),
      ),
      folded("Notation", notationBox()),
    ],
  };
}
