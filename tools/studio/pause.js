/** Work that waits for the end of a gesture. */

/** Those that are down on a picture or a slider. @type {Set<number>} */
const pointers = new Set();
addEventListener(
  "pointerdown",
  ({ target, pointerId }) =>
    target instanceof Element && target.closest("canvas[data-pen], svg, [type=range]") && pointers.add(pointerId),
  true,
);
for (const name of /** @type {const} */ (["pointerup", "pointercancel"]))
  addEventListener(name, ({ pointerId }) => pointers.delete(pointerId), true);
addEventListener("blur", () => pointers.clear());

export const isDragging = () => pointers.size > 0;

/**
 * Calls `task` once `wait` ms have passed since the last call of what is returned, and nothing is being dragged.
 * @param {() => void} task @param {number} wait @param {Element} owner is marked meanwhile
 */
export function afterPause(task, wait, owner) {
  let timer = 0;
  const cancel = () => {
    clearTimeout(timer);
    owner.removeAttribute("data-pausing");
  };
  const end = () => {
    if (isDragging()) return void (timer = setTimeout(end, 40));
    cancel();
    task();
  };
  const start = () => {
    clearTimeout(timer);
    owner.toggleAttribute("data-pausing", true);
    timer = setTimeout(end, wait);
  };
  return Object.assign(start, { cancel });
}
