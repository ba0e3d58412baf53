/** The strip of thumbnails under the stage. It asks for nothing while it is folded, or while a gesture goes on. */
import { card, looking } from "../cards.js";
import { chosenPalette, sourceOf } from "../design.js";
import { byId, fill } from "../dom.js";
import { afterPause } from "../pause.js";
import { ARROWS } from "../stage/pen.js";
import { refresh, watch, watchValue } from "../store.js";

/** @typedef {{label: string, recipe: import("../api.js").Options, zoom?: number}} Item */

const fold = /** @type {HTMLDetailsElement} */ (byId("others"));
fold.addEventListener("toggle", refresh);
let rebuild = () => {};
const rebuildSoon = afterPause(() => rebuild(), 250, fold);

export const isTrayOpen = () => fold.open;

export function clearTray() {
  rebuildSoon.cancel();
  fold.hidden = true;
  fill(byId("tray"));
}

/**
 * It is one stop for the Tab key, and the arrow keys move along it.
 * @template {Item} T
 * @param {string} title
 * @param {() => T[]} items
 * @param {(item: T) => boolean} isChosen
 * @param {(item: T) => void} choose
 * @param {{request?: (item: T) => import("../cards.js").Drawing, folded?: boolean, with?: () => unknown}} how `with` is all else that the pictures follow
 */
export function tray(title, items, isChosen, choose, how = {}) {
  const { request = (item) => looking(sourceOf(item.recipe, "item", chosenPalette()), { zoom: item.zoom }) } = how;
  /** @type {[T, HTMLElement][]} */
  let shown = [];
  const mark = () => {
    const stop = shown.find(([item]) => isChosen(item)) ?? shown[0];
    for (const [item, one] of shown) {
      one.setAttribute("aria-pressed", String(isChosen(item)));
      one.tabIndex = one === stop[1] ? 0 : -1;
    }
  };
  rebuild = () => {
    const focused = shown.findIndex(([, one]) => one === document.activeElement);
    shown = items().map((item) => [item, card(item.label, request(item), () => choose(item))]);
    fill(byId("tray"), ...shown.map(([, one]) => one));
    mark();
    shown[focused]?.[1].focus();
  };
  byId("others-title").textContent = title;
  Object.assign(fold, { hidden: false, open: !how.folded });
  watchValue(
    () => fold.open && [items(), chosenPalette(), how.with?.()],
    (isOpen) => isOpen && (shown.length === 0 ? rebuild() : rebuildSoon()),
  );
  watch(mark);
  byId("tray").onkeydown = (event) => {
    const [right = 0, down = 0] = ARROWS[event.key] ?? [];
    if (right + down === 0) return;
    event.preventDefault();
    shown[shown.findIndex(([, one]) => one === event.target) + right + down]?.[1].focus();
  };
}
