/** The looms, machines, needles and printers that the user has. */
import { catalogue } from "../api.js";
import { button, closeDialog, el, fill, showDialog } from "../dom.js";
import { entry, row, when } from "../fields.js";
import { recall } from "../keeping/files.js";
import { newId, readAll, write } from "../keeping/storage.js";
import { isSaved, prefer, refile, refresh, refreshKept, state, watchValue, watching } from "../store.js";
import { optionField } from "./option-fields.js";
import { TRADES } from "./trades.js";

/** @typedef {{id: string, trade: string, name?: string, options: import("../api.js").Options}} Equipment */

const EQUIPMENT_KEY = "ayaori-equipment-";
/** @type {{at: number, all: Equipment[]}} */
let known = { at: -1, all: [] };

/** @param {any} each @returns {each is Equipment} */
export const isEquipment = (each) =>
  typeof each?.id === "string" &&
  Object.hasOwn(TRADES, each.trade) &&
  typeof each.options === "object" &&
  Boolean(each.options);

/** @returns {Equipment[]} */
export function allEquipment() {
  if (known.at !== state.kept) {
    known = {
      at: state.kept,
      all: readAll(EQUIPMENT_KEY)
        .filter(isEquipment)
        .sort((a, b) => a.id.localeCompare(b.id)),
    };
  }
  return known.all;
}

/** @param {Equipment} each */
export function storeEquipment(each) {
  write(EQUIPMENT_KEY + each.id, each);
  state.kept += 1;
}

/** The one in use, if there is one. @returns {Equipment | undefined} */
export const equipment = () =>
  allEquipment().find(({ id }) => id === state.habits.making.equipment) ?? allEquipment()[0];
/** @returns {import("./trades.js").Trade | undefined} */
export const trade = () => TRADES[equipment()?.trade ?? ""];
/** @param {Equipment} each */
export const nameOf = (each) =>
  each.name || TRADES[each.trade].name({ ...TRADES[each.trade].equipment, ...each.options });

/** @param {string} id */
async function use(id) {
  await recall(allEquipment());
  prefer("making", { equipment: id });
  if (state.screen === "bench" && isSaved()) refile(state.work.id, { equipment: id });
}

/** @param {Equipment} given @param {boolean} isNew */
function describe(given, isNew) {
  const each = structuredClone(given);
  const { label, command, asked, choices } = TRADES[each.trade];
  const complaint = el("p", { class: "refusal", role: "alert", hidden: true });
  const done = async () => {
    if (each.trade === "mill" && !each.options.template)
      return Object.assign(complaint, {
        hidden: false,
        textContent: "Choose a file that the mill's loom already weaves.",
      });
    if (each.options.liftplan) delete each.options.treadles;
    storeEquipment(each);
    closeDialog();
    if (isNew && state.screen === "bench") prefer("stage", { look: TRADES[each.trade].look });
    await use(each.id);
  };
  const remove = () => {
    write(EQUIPMENT_KEY + each.id, undefined);
    closeDialog();
    refreshKept();
  };
  /** @param {string} name */
  const field = (name) => {
    const set = (/** @type {unknown} */ value) => {
      // Most looms have two treadles more than shafts.
      if (name === "shafts" && value && each.options.treadles === each.options.shafts + 2)
        each.options.treadles = Number(value) + 2;
      each.options[name] = value;
      // A print service has its own roll and resolution.
      if (name === "preset" && value) each.options = { ...each.options, roll: undefined, dpi: undefined };
      refresh();
    };
    const control = optionField(
      command,
      name,
      { get: () => each.options[name], set },
      { choices: choices?.(each.options)[name] },
    );
    return when(() => name !== "treadles" || !each.options.liftplan, control);
  };
  // Options that were brought over from elsewhere can be seen and changed too.
  const names = [...new Set([...asked, ...Object.keys(each.options)])].filter(
    (name) => name in catalogue.commands[command],
  );
  watching("dialog", () =>
    showDialog(
      label,
      el("p", { class: "faint" }, "Leave as it is what you do not know. You can change it later, or for one piece."),
      el("div", { class: "pair" }, ...names.map(field)),
      entry("A name for it, if you like", { get: () => each.name, set: (name) => (each.name = name) }),
      complaint,
      row(button("Use this", done, { class: "primary" }), !isNew && button("Remove it", remove)),
    ),
  );
}

/** A button for each trade. */
export function tradeButtons() {
  const all = Object.entries(TRADES).map(([name, { label, about, equipment: options }]) => {
    const click = () => describe({ id: newId(), trade: name, options }, true);
    return el("button", { type: "button", class: "choice", click }, el("span", {}, label), el("small", {}, about));
  });
  return el("div", { class: "choices" }, ...all);
}

const askEquipment = () => showDialog("What do you work with?", tradeButtons());

/** For the header. */
export function equipmentMenu() {
  const change = () => {
    const { value } = select;
    select.value = equipment()?.id ?? "";
    return value ? use(value) : askEquipment();
  };
  /** @type {HTMLSelectElement} */
  const select = el("select", { "aria-label": "Working with", change });
  const shown = () => ({ all: allEquipment().map((each) => [each.id, nameOf(each)]), chosen: equipment()?.id });
  watchValue(shown, ({ all, chosen }) => {
    fill(select, ...[...all, ["", "Add another…"]].map(([value, text]) => el("option", { value }, text)));
    select.value = chosen ?? "";
  });
  const alter = () => describe(/** @type {Equipment} */ (equipment()), false);
  return when(
    equipment,
    el(
      "div",
      { class: "row", id: "equipment" },
      select,
      button("Change", alter, { "aria-label": "Change the equipment" }),
    ),
  );
}
