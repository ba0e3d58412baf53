/** Drawing a motif cell by cell. */
import { amend, colours, listed, recipe } from "../design.js";
import { button, el } from "../dom.js";
import { row, segments, when } from "../fields.js";
import { cellsBetween } from "../stage/pen.js";
import { edit, refresh, state } from "../store.js";
import { pane, swatches } from "./pane.js";

/** @typedef {import("../stage/pen.js").Point} Point */

const MOST_COLOURS = 8;
const SPARE_COLOURS = ["#a8402a", "#e0a93f", "#3c6b45", "#1d3557", "#7a4b7d", "#5f9ea8", "#26242a", "#ffffff"];

/** @returns {string[]} */
export const rows = () => recipe().motif;

/** The cells of one colour that touch `first` by their sides. @param {string[]} motif @param {Point} first */
function areaAt(motif, first) {
  const found = new Map([[`${first.x},${first.y}`, first]]);
  for (const { x, y } of found.values()) {
    for (const next of [
      { x: x - 1, y },
      { x: x + 1, y },
      { x, y: y - 1 },
      { x, y: y + 1 },
    ]) {
      const name = `${next.x},${next.y}`;
      if (motif[next.y]?.[next.x] === motif[first.y][first.x] && !found.has(name)) found.set(name, next);
    }
  }
  return [...found.values()];
}

/** What goes out at one side comes in at the other. @param {number} right @param {number} down */
export function shiftMotif(right, down) {
  const [width, height] = [rows()[0].length, rows().length];
  const cut = (width - right) % width;
  amend({
    motif: rows()
      .map((_, y) => rows()[(y - down + height) % height])
      .map((line) => line.slice(cut) + line.slice(0, cut)),
  });
}

export function motifEditor() {
  /** @type {{tool: string, colour: number, mirror: string}} */
  const hand = { tool: "pencil", colour: 1, mirror: "off" };
  /** @param {keyof hand} key @returns {import("../fields.js").Binding} */
  const held = (key) => ({ get: () => hand[key], set: (value) => (Object.assign(hand, { [key]: value }), refresh()) });
  /** @param {string[]} motif @param {Point[]} cells @param {string} digit */
  const painted = (motif, cells, digit) => {
    const grid = motif.map((line) => [...line]);
    for (const { x, y } of cells.filter((cell) => motif[cell.y]?.[cell.x])) {
      for (const column of ["across", "both"].includes(hand.mirror) ? [x, motif[0].length - 1 - x] : [x])
        for (const line of ["down", "both"].includes(hand.mirror) ? [y, motif.length - 1 - y] : [y])
          grid[line][column] = digit;
    }
    return grid.map((line) => line.join(""));
  };
  /** @param {Point} place @param {Point} scroll */
  const cellAt = (place, scroll) => ({ x: place.x + scroll.x, y: place.y + scroll.y });
  /** @type {import("./pane.js").Sheet["start"]} */
  const start = (place, scrolled) => {
    const [first, before, stroke] = [cellAt(place, scrolled), rows(), {}];
    const own = hand.colour.toString(36);
    // A pencil that starts on its own colour rubs out.
    const digit = hand.tool === "pencil" && before[first.y]?.[first.x] === own ? "0" : own;
    let last = first;
    return (at, scroll) => {
      const cell = cellAt(at, scroll);
      if (hand.tool === "pencil") amend({ motif: painted(rows(), cellsBetween(last, cell), digit) }, stroke);
      else if (hand.tool === "line")
        amend({ motif: painted(before, [first, ...cellsBetween(first, cell)], digit) }, stroke);
      else if (before[first.y]?.[first.x]) amend({ motif: painted(before, areaAt(before, first), digit) }, stroke);
      last = cell;
    };
  };
  /** @type {import("./pane.js").Sheet["draw"]} */
  const draw = (context, { scroll, columns, rows: shown, side }) => {
    const [motif, palette] = [rows(), colours()];
    const [width, height] = [Math.min(columns, motif[0].length - scroll.x), Math.min(shown, motif.length - scroll.y)];
    for (let i = 0; i < width * height; i += 1) {
      const [x, y] = [i % width, Math.floor(i / width)];
      const value = parseInt(motif[y + scroll.y][x + scroll.x], 36);
      context.fillStyle = palette[value] ?? (value === 0 ? "#ffffff" : "#555555");
      context.fillRect(x, y, 1, 1);
    }
    context.fillStyle = "#8a7f6a66";
    for (let x = 1; x < width && side > 5; x += 1) context.fillRect(x, 0, 1 / side, height);
    for (let y = 1; y < height && side > 5; y += 1) context.fillRect(0, y, width, 1 / side);
    context.fillStyle = "#2f6fd0";
    if (["across", "both"].includes(hand.mirror))
      context.fillRect(motif[0].length / 2 - scroll.x - 1 / side, 0, 2 / side, height);
    if (["down", "both"].includes(hand.mirror))
      context.fillRect(0, motif.length / 2 - scroll.y - 1 / side, width, 2 / side);
  };
  /** @param {number} place */
  const colourName = (place) => (place === 0 ? "the ground" : `colour ${place}`);
  const { elements } = pane({
    label: "The motif's cells",
    size: () => [rows()[0].length, rows().length],
    draw,
    start,
    taps: () => hand.tool !== "line",
    moves: () => hand.tool === "move",
    describe: (place, scroll) => {
      const { x, y } = cellAt(place, scroll);
      return `Column ${x + 1}, row ${y + 1} from the top: ${colourName(parseInt(rows()[y]?.[x] ?? "0", 36))}`;
    },
  });
  const add = () => {
    const all = colours();
    hand.colour = all.length;
    edit(
      (work) => void (work.palette = listed([...all, SPARE_COLOURS.find((each) => !all.includes(each)) ?? "#888888"])),
    );
  };
  return el(
    "div",
    { class: "editor" },
    segments("Tool", held("tool"), ["pencil", "line", "fill", "move"]),
    row(
      swatches(() => colours().map((colour, i) => ({ colour, label: colourName(i) })), held("colour")),
      when(
        () => state.seen && colours().length < MOST_COLOURS,
        button("+", add, { "aria-label": "Add a colour", title: "Add a colour" }),
      ),
    ),
    row(
      el("small", {}, "Mirror"),
      segments("Mirror drawing", held("mirror"), ["off", ["across", "Left, right"], ["down", "Up, down"], "both"]),
    ),
    ...elements,
  );
}
