/** The first page. It follows the equipment in use. */
import { catalogue } from "./api.js";
import { card, looking } from "./cards.js";
import { FIRST, newDesign, sourceOf } from "./design.js";
import { byId, el, fill, notify, titled } from "./dom.js";
import { find, madeUp, withFind } from "./finds.js";
import { storedDesigns } from "./keeping/designs.js";
import { equipment, nameOf, trade, tradeButtons } from "./making/equipment.js";
import { designCard } from "./my-designs.js";
import { chip } from "./palette.js";
import { SHELVES } from "./shelves.js";
import { openDesign, state, watchValue } from "./store.js";
import { newDraft } from "./views/draft.js";

/** @typedef {import("./finds.js").Find} Find */

/** @param {import("./keeping/designs.js").Design} design @param {string} [look] */
const open = (design, look) => (notify(), openDesign(design, { look: look ?? trade()?.look ?? "pattern" }));

/** @param {import("./shelves.js").Exhibit} exhibit */
function exhibitCard({ name, caption, view, recipe, palette, mode = "flat", zoom, colourways }) {
  const own = trade()?.mode;
  // A knitter has no use for shafts.
  const said =
    own && own !== "woven" && caption.includes("shafts")
      ? undefined
      : own && own !== "knitted" && /card|stranded/.test(caption)
        ? undefined
        : caption;
  const drawing = looking(sourceOf(recipe, name, palette), { mode: own && mode !== "flat" ? own : mode, zoom });
  const one = card(titled(name), drawing, () => open(newDesign(view, recipe, name, { palette })), said);
  if (!colourways) return one;
  const chips = colourways.map((colourway) => {
    const [ground, line, , leaves] = catalogue.colourways[colourway];
    return chip(`${titled(colourway)}: ${titled(name)}`, [ground, leaves, line], () =>
      open(newDesign(view, { ...recipe, colourway }, name)),
    );
  });
  return el("div", { class: "entry" }, one, el("div", { class: "chips" }, ...chips));
}

/** @param {Find} found @param {number} place */
function findCard(found, place) {
  const palettes = Object.keys(catalogue.palettes).slice(0, 6);
  const view = found.notation.includes("@") ? "shift" : "tiling";
  const design = () =>
    withFind(
      found,
      newDesign(view, {}, found.name ?? found.label.split(",")[0], { palette: palettes[place % palettes.length] }),
    );
  return card(found.label, /** @type {import("./cards.js").Drawing} */ (madeUp(design())), () => open(design()));
}

/** Searches that have been made, by the equipment that they were for. @type {Map<string, Promise<Find[]>>} */
const searched = new Map();

/** @param {string} title @param {import("./api.js").Options[]} searches */
function suitedShelf(title, ...searches) {
  const key = JSON.stringify([equipment()?.options, equipment()?.trade, searches]);
  const finds =
    searched.get(key) ??
    Promise.all(searches.map((taste) => find(taste))).then((all) => all.flatMap((each) => each.finds));
  searched.set(key, finds);
  const shelf = el("div", { class: "shelf", "aria-busy": "true" }, el("p", { class: "faint" }, "Looking…"));
  const section = el("section", {}, el("h3", {}, title), shelf);
  void finds.then((all) => {
    fill(shelf, ...all.map(findCard));
    shelf.ariaBusy = "false";
    section.hidden = all.length === 0;
  });
  return section;
}

function starts() {
  const name = equipment()?.trade;
  const isCloth = Boolean(trade()?.limits);
  /** @param {string} view @param {string} title */
  const first = (view, title) => () =>
    open(newDesign(view, FIRST[view], title), view === "search" ? undefined : "pattern");
  const blank = () => {
    const side = catalogue.machines[equipment()?.options.machine]?.card;
    const width = side && side % 12 !== 0 ? side : 12;
    const recipe = { generator: "motif", motif: Array(12).fill("0".repeat(width)), margin: 0, drop: 0 };
    return open(newDesign("motif", recipe, "My drawing"));
  };
  const file = () => /** @type {HTMLElement} */ (document.querySelector("#actions input[type=file]")).click();
  /** @type {[unknown, string, string, () => unknown][]} */
  const all = [
    [!isCloth && name, "Open a photograph", "or any picture of your own", file],
    [true, "Draw a motif", "square by square, in a few colours", blank],
    [!name || name === "shaft", "Write a draft", "threading, tie-up and treadling", newDraft],
    [
      isCloth || !name,
      "Open a file",
      name === "shaft" ? "a WIF, a chart or a picture" : "a chart, a picture or a disk",
      file,
    ],
    [true, "Search", "for new patterns that suit you", first("search", "My finds")],
    [isCloth || !name, "Paint on a repeat", "every copy follows", first("shift", "My repeat")],
    [true, "Shape a tiling", "dragons and houndstooths", first("tiling", "My tiling")],
    [!isCloth, "Arrange paintings", "toss them into a repeat", first("arrange", "My arrangement")],
    [!isCloth, "Sketch a plant", "it grows along your stroke", first("sketch", "My sketch")],
    [!isCloth, "Grow a tree", "branch by branch", first("tree", "My tree")],
    [!isCloth, "Lay stones", "in fans, or along your strokes", first("pavement", "My pavement")],
  ];
  const buttons = all
    .filter(([offered]) => offered)
    .map(([, label, about, click]) =>
      el("button", { type: "button", class: "choice", click }, el("span", {}, label), el("small", {}, about)),
    );
  return el("section", {}, el("h3", {}, "Start your own"), el("div", { class: "choices" }, ...buttons));
}

/** @param {typeof SHELVES} shelves */
const exhibits = (shelves) =>
  shelves.map(([title, , all]) =>
    el("section", {}, el("h3", {}, title), el("div", { class: "shelf" }, ...all.map(exhibitCard))),
  );

function build() {
  const used = equipment();
  const recent = storedDesigns()
    .filter(({ deleted }) => !deleted)
    .slice(0, 6);
  const carryOn =
    recent.length > 0 &&
    el("section", {}, el("h3", {}, "Carry on with"), el("div", { class: "shelf" }, ...recent.map(designCard)));
  if (!used) {
    return [
      el("h2", {}, "What do you work with?"),
      el(
        "p",
        { class: "lead" },
        "Say it once. The patterns, the check and the files then follow it. Or look round first.",
      ),
      tradeButtons(),
      carryOn,
      ...exhibits(SHELVES),
      starts(),
    ];
  }
  const isCloth = Boolean(trade()?.limits);
  const shelves = isCloth
    ? [
        suitedShelf("Ready to make", { presets: true }, { presets: true, tilings: true }),
        suitedShelf("Found for you", { top: 12 }),
      ]
    : exhibits(SHELVES.filter(([, forPrint]) => forPrint));
  const rest = isCloth ? "More patterns, which may need changes to fit" : "Small patterns";
  return [
    el("h2", {}, "Choose a pattern, or start your own"),
    el("p", { class: "lead" }, `For: ${nameOf(used)}`),
    starts(),
    carryOn,
    ...shelves,
    el("details", {}, el("summary", {}, rest), ...exhibits(SHELVES.filter(([, forPrint]) => isCloth || !forPrint))),
  ];
}

export function startGallery() {
  watchValue(
    () => state.screen === "gallery" && [equipment(), state.kept],
    (shown) => fill(byId("gallery"), ...(shown ? build() : [])),
  );
}
