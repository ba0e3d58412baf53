/** What each kind of maker has, makes and takes away. Every other option of the command is offered too, from its declaration. */
import { catalogue } from "../api.js";
import { isScene } from "../design.js";
import { IN_INCHES, millimetresOf } from "./measures.js";

/** @typedef {import("../api.js").Options} Options */
/** @typedef {import("../fields.js").Choice} Choice */
/** @typedef {{label: string, ending: string, option: string}} Format */
/**
 * @typedef {object} Subject
 * @property {import("../keeping/designs.js").Design} design
 * @property {Pick<import("../store.js").Seen, "kind" | "size"> & Partial<import("../store.js").Seen>} seen
 * @property {Options} own the equipment's options
 */
/**
 * @typedef {object} Trade
 * @property {string} label
 * @property {string} about
 * @property {string} command
 * @property {string} ready the verdict on a sound plan
 * @property {Options} equipment what one starts with
 * @property {string[]} asked the equipment's options
 * @property {(own: Options) => string} name
 * @property {(subject: Subject) => Record<string, Options>} pieces the usual options of each, the likeliest first
 * @property {(subject: Subject, given: Options) => Options} usual for any piece of this pattern
 * @property {(subject: Subject, options: Options) => string[]} main the options that are shown first
 * @property {(options: Options) => Record<string, Choice[]>} [choices]
 * @property {(options: Options) => Format[]} formats
 * @property {(options: Options) => string[]} first the endings of the files that are offered first
 * @property {[near: string, whole: string, sheet: string]} looks
 * @property {"near" | "whole"} look how a pattern from the gallery is shown
 * @property {(options: Options) => Options | undefined} sheet the options that draw it; nothing for the machine's stitches
 * @property {(own: Options) => Options} [limits] for a search
 * @property {"woven" | "knitted" | "flat"} mode for thumbnails
 */

/** A file of another role is asked for by that option, and its name gets this. @type {Record<string, string>} */
const ENDINGS = {
  preview: "-picture",
  back: "-back",
  "close-up": "-near",
  distant: "-far",
  "float-map": "-floats",
  separations: "-ink",
  proof: "-proof",
};

/** @param {import("../api.js").FileFormat[]} rows @returns {Format[]} */
const formatsOf = (rows) =>
  rows.map(({ label, role, extension }) => ({
    label,
    ending: `${ENDINGS[role] ?? ""}.${extension}`,
    option: role === "main" ? "output" : role,
  }));

/** A full-colour picture has to become cells first. @param {Subject} subject @param {number} colours @param {number} wanted cells across */
function asCells({ seen: { kind, size } }, colours, wanted) {
  // A scene is painted afresh at any size, but a photograph has only so many pixels.
  const across = kind === "picture" ? Math.min(wanted, size[0]) : wanted;
  return kind === "cells"
    ? {}
    : { colours, cells: `${across}x${Math.max(1, Math.round((across * size[1]) / size[0]))}` };
}

/** @param {Subject} subject */
const reducing = ({ seen }) => (seen.kind === "cells" ? [] : ["colours", "cells"]);
/** A draft whose yarns have an order of colours is shown in them, and so is taken in them. @param {Subject} subject */
const inYarns = ({ seen }) => (seen.colour_effect ? { "colour-effect": true } : {});
/** @param {Subject} subject */
const isPhotograph = ({ seen }) => seen.kind === "picture";
/** @param {"shafts" | "jacquard"} loom */
const structuresFor = (loom) => Object.keys(catalogue.structures).filter((name) => catalogue.structures[name][loom]);
/** @param {Options} options */
const machineOf = ({ machine }) => catalogue.machines[machine] ?? catalogue.machines.hand;
/** @param {string[]} families @returns {Choice[]} */
const machinesOf = (...families) =>
  Object.entries(catalogue.machines)
    .filter(([, { family }]) => families.includes(family))
    .map(([name, { label }]) => [name, label]);

/** @param {Subject} subject @returns {Record<string, Options>} */
function wovenPieces({ design, own }) {
  const inches = /epi|in/.test(own.sett ?? "");
  const whole = { sett: own.sett ?? "8/cm", balance: true, "floating-selvedge": true };
  const pieces = {
    Towels: {
      ...whole,
      border: design.view === "draft" ? undefined : 16,
      finished: inches ? "17inx26in" : "44cmx66cm",
      pieces: 4,
      hem: inches ? "1in" : "2.5cm",
    },
    Scarf: { ...whole, finished: inches ? "10inx70in" : "26cmx180cm", fringe: inches ? "5in" : "12cm" },
    Runner: { ...whole, finished: inches ? "14inx48in" : "36cmx120cm", hem: inches ? "1in" : "2.5cm" },
  };
  const plain = { sett: null, reed: null, "yarn-count": null };
  return design.view === "draft" ? { "As drafted": plain, ...pieces } : { ...pieces, "One repeat": plain };
}

/** @param {Subject} subject @param {number} ends */
function onJacquard(subject, ends) {
  const { draft, kind, size } = subject.seen;
  if (draft) return { picks: ends };
  if (kind !== "cells") return { fit: true, ...(kind === "scene" && asCells(subject, 7, ends)) };
  if (subject.design.view === "file" && size[0] > 200) return {};
  // A satin needs several threads to a cell before the pattern shows.
  const enlarge = Math.max(1, Math.round(ends / (6 * size[0])));
  return { picks: ends, enlarge: enlarge > 1 ? enlarge : undefined };
}

const jacquard = /** @type {const} */ ({ command: "weave", ready: "Ready to weave", look: "whole", mode: "flat" });
/** @type {Pick<Trade, "looks" | "sheet" | "choices" | "pieces">} */
const jacquardViews = {
  looks: ["Threads", "Whole cloth", "Sheet"],
  sheet: () => ({ output: "sheet.svg" }),
  choices: () => ({
    structure: structuresFor("jacquard"),
    shuttles: [3, 4, 6, 8].map((count) => [count, `${count} wefts`]),
  }),
  pieces: () => ({ Cloth: {} }),
};

/** @type {Pick<Trade, "command" | "ready" | "mode" | "formats">} */
const knitting = {
  command: "knit",
  ready: "Ready to knit",
  mode: "knitted",
  formats: (options) => formatsOf(machineOf(options).formats),
};

/** @param {Subject} subject @param {number} colours @param {number} across */
const inStitches = (subject, colours, across) => ({ ...asCells(subject, colours, across), ...inYarns(subject) });
/** A deep tiling's repeat is wider than a bed, and may be very long. @param {Subject["seen"]} seen */
const asPart = (seen) => (seen.fine && Math.max(...seen.size) > 200 ? { stitches: 120, rows: 120 } : {});
/** What was drawn cell by cell is knitted so. @param {Subject} subject @param {Options} given */
const asDrawn = ({ seen, own }, given) =>
  seen.kind === "cells" && (given.gauge ?? own.gauge) ? { "keep-rows": true } : {};

/** @param {Subject} subject @returns {Record<string, Options>} */
function printedPieces({ design, seen, own }) {
  const isSmall = seen.kind === "cells" && !seen.fine && Math.max(...seen.size) < 120;
  const repeat = isSmall ? "13cm" : (own.roll ?? "53cm");
  const tile = seen.sized && design.view === "file" ? {} : { repeat };
  const rolled = own.roll || /wallpaper|roll/.test(own.preset ?? "");
  // A wall is never quite square, so the paper runs past it.
  const wall = /in/.test(own.roll ?? "") ? { wall: "12ftx8ft", bleed: "1in" } : { wall: "3.6mx2.5m", bleed: "2cm" };
  const Tile = { ...tile, ...(rolled && tile.repeat && { fit: true }) };
  if (!rolled) return { Tile, Length: { ...tile, size: "1mx1m" } };
  const repeats = { Wall: { repeat, fit: true, ...wall }, Tile };
  return seen.kind === "picture" ? { Mural: { ...wall, centre: true }, ...repeats } : repeats;
}

/** A mural is as wide as it has to be to cover the wall. @param {Subject} subject @param {Options} given */
function covering({ seen: { size } }, { wall, repeat, cell, bleed }) {
  const [width, height] = String(wall)
    .split("x")
    .map((side) => millimetresOf(side) + 2 * (millimetresOf(bleed ?? "") || 0));
  return repeat || cell || !(height > 0)
    ? {}
    : { repeat: `${Math.ceil(Math.max(width, (height * size[0]) / size[1]))}mm` };
}

/** @type {Record<string, Trade>} */
export const TRADES = {
  shaft: {
    label: "Shaft loom",
    about: "a floor, table or dobby loom",
    command: "weave",
    ready: "Ready to weave",
    equipment: { shafts: 4, treadles: 6, sett: IN_INCHES ? "20epi" : "8/cm" },
    asked: ["shafts", "treadles", "liftplan", "shed", "sett", "reed", "waste", "paper"],
    name: ({ shafts }) => (shafts ? `${shafts}-shaft loom` : "Shaft loom"),
    pieces: wovenPieces,
    usual: (subject) => (subject.seen.draft ? {} : { structure: "auto", ...asCells(subject, 2, 22) }),
    main: (subject, { finished }) => [
      ...(finished ? ["finished", "sett", "pieces", "border"] : []),
      "structure",
      ...reducing(subject),
    ],
    choices: () => ({ structure: [["auto", "Choose for me"], ...structuresFor("shafts")] }),
    formats: () => formatsOf(catalogue.looms.shaft.formats),
    first: () => [".pdf", ".wif"],
    looks: ["Cloth", "Finished piece", "Printed draft"],
    look: "near",
    sheet: () => ({ output: "page.svg", sheet: "repeats", page: 1 }),
    limits: ({ shafts = 8, treadles, liftplan, "max-float": longest }) => ({
      shafts,
      treadles: liftplan ? undefined : treadles,
      "max-float": longest,
    }),
    mode: "woven",
  },
  jacquard: {
    ...jacquard,
    ...jacquardViews,
    label: "Jacquard loom",
    about: "a TC2, for photographs too",
    equipment: { ends: 1320, sett: IN_INCHES ? "45epi" : "18/cm" },
    asked: ["ends", "sett", "warp", "paper"],
    name: ({ ends }) => `TC2 with ${ends} ends`,
    usual: (subject, { ends = subject.own.ends ?? 1320 }) => ({
      loom: "tc2",
      ends,
      selvedge: 4,
      ...onJacquard(subject, ends),
    }),
    main: (subject) => ["warp", "weft", "structure", ...(isPhotograph(subject) ? ["shuttles"] : ["enlarge", "picks"])],
    formats: () => formatsOf(catalogue.looms.tc2.formats),
    first: () => [".tif", ".pdf"],
  },
  hand: {
    ...knitting,
    label: "Knitting needles",
    about: "a hat, a cowl or a scarf by hand",
    equipment: { gauge: "24x28" },
    asked: ["gauge", "paper"],
    name: ({ gauge }) => (gauge ? `Needles, ${parseFloat(gauge)} stitches` : "Needles"),
    pieces: ({ own: { gauge = "24x28" }, seen }) => ({
      Hat: { gauge, piece: "hat", size: "53cmx21cm" },
      Cowl: { gauge, piece: "cowl", size: "58cmx24cm" },
      Scarf: { gauge, piece: "scarf", size: "22cmx160cm", round: true },
      "Chart only": asPart(seen),
    }),
    usual: (subject, given) => ({
      machine: "hand",
      ...inStitches(subject, 2, 40),
      ...(!given.piece && asDrawn(subject, given)),
    }),
    main: (subject, { piece }) => [
      ...(piece ? ["size"] : ["stitches", "rows", "round"]),
      "gauge",
      "structure",
      ...reducing(subject),
    ],
    choices: () => ({ structure: catalogue.machines.hand.structures }),
    first: () => [".pdf"],
    looks: ["Fabric", "Finished piece", "Chart"],
    look: "whole",
    sheet: () => ({ output: "chart.svg", sheet: "repeats" }),
    limits: () => ({ structure: "fairisle" }),
  },
  card: {
    ...knitting,
    label: "Punch-card machine",
    about: "Brother, Silver Reed, Toyota, Passap",
    equipment: { machine: "card24", numbering: "brother", gauge: "28x36" },
    asked: ["machine", "numbering", "needles", "gauge", "paper"],
    name: (own) => `${own.numbering === "brother" ? "Brother, " : ""}${machineOf(own).label}`,
    pieces: ({ own: { gauge = "28x36" } }) => ({ Card: {}, Scarf: { gauge, size: "24cmx160cm" } }),
    usual: (subject, given) => ({
      machine: "card24",
      paper: IN_INCHES ? "letter" : "a4",
      ...inStitches(subject, 2, machineOf(subject.own).card ?? 24),
      ...asDrawn(subject, given),
    }),
    main: (subject, { size }) => [...(size ? ["size"] : []), "structure", "mirror", ...reducing(subject)],
    choices: (options) => ({ machine: machinesOf("card"), structure: machineOf(options).structures }),
    first: () => [".pdf", ".svg"],
    looks: ["Fabric", "Finished piece", "Card"],
    look: "near",
    sheet: () => ({ output: "card.png", paper: undefined }),
    limits: (own) => ({ structure: "fairisle", card: machineOf(own).card ?? 24 }),
  },
  machine: {
    ...knitting,
    label: "Electronic knitting machine",
    about: "Brother, AYAB, Kniterate, Shima Seiki",
    equipment: { machine: "kh930", gauge: "28x36" },
    asked: ["machine", "needles", "gauge"],
    name: (own) => machineOf(own).label,
    pieces: ({ own: { gauge = "28x36" }, seen }) => ({
      Scarf: { gauge, size: "24cmx160cm" },
      Swatch: { stitches: 60, rows: 60 },
      "One repeat": asPart(seen),
    }),
    usual: (subject, given) => ({ machine: "kniterate", ...inStitches(subject, 2, 60), ...asDrawn(subject, given) }),
    main: (subject, { size }) => [
      ...(size ? ["size"] : ["stitches", "rows"]),
      "structure",
      "mirror",
      ...reducing(subject),
    ],
    choices: (options) => ({
      machine: machinesOf("knitout", "brother", "ayab"),
      structure: machineOf(options).structures,
    }),
    first: (options) =>
      ({ kniterate: [".kc"], swg: [".k"], ayab: [".png"] })[String(options.machine)] ?? [".img", ".zip"],
    looks: ["Fabric", "Finished piece", "Stitches"],
    look: "near",
    sheet: () => undefined,
    limits: () => ({ structure: "fairisle" }),
  },
  print: {
    label: "Wallpaper or fabric printer",
    about: "a roll, a print service or a mill",
    command: "print",
    ready: "Ready to print",
    equipment: { roll: IN_INCHES ? "27in" : "53cm", dpi: 150 },
    asked: ["roll", "dpi", "preset", "profile", "paper"],
    name: ({ roll, preset }) => (preset ? String(preset).replaceAll("-", " ") : roll ? `Roll of ${roll}` : "Printer"),
    pieces: printedPieces,
    usual: (subject, given) => ({
      ...(subject.seen.fine &&
        !given.stepped &&
        (given.shape ?? "square") === "square" &&
        !given.motif && { fine: true }),
      ...(given.cell && { repeat: null }),
      ...(given.wall && covering(subject, given)),
      ...inYarns(subject),
    }),
    main: ({ seen }, { wall, size }) => [
      ...(wall ? ["wall"] : size ? ["size"] : []),
      "repeat",
      "layout",
      ...(seen.kind !== "cells" ? (seen.settings?.inks ? [] : ["colours"]) : seen.fine ? [] : ["shape"]),
    ],
    choices: () => ({
      layout: ["straight", "half-drop", "brick", "mirror", "mirror-across", "mirror-down", "1/3-drop", "1/4-drop"],
    }),
    formats: () => formatsOf(catalogue.formats.print),
    first: () => [".tif", "-proof.pdf"],
    looks: ["Close up", "Wall", "Proof"],
    look: "whole",
    sheet: ({ wall }) => ({ proof: "proof.svg", plan: wall ? "plan.svg" : undefined }),
    mode: "flat",
  },
  mill: {
    ...jacquard,
    ...jacquardViews,
    label: "Jacquard mill",
    about: "JC5 files; experimental",
    equipment: {},
    asked: ["template", "sett"],
    name: () => "Mill",
    usual: (subject) => ({ loom: "jc5", ...onJacquard(subject, 1320) }),
    main: (subject) => ["structure", ...(isPhotograph(subject) ? [] : ["enlarge", "picks"])],
    formats: () => formatsOf(catalogue.looms.jc5.formats),
    first: () => [".jc5", ".pdf"],
  },
};

/** @type {Record<string, Format[]>} */
const OWN_FILES = {
  tree: [{ label: "Mesh (OBJ)", ending: ".obj", option: "output" }],
  pavement: [
    { label: "Height map (16-bit PNG)", ending: "-height.png", option: "height-map" },
    { label: "Normal map (PNG)", ending: "-normals.png", option: "normal-map" },
  ],
  pg: [{ label: "Whole tiles for a cutter (SVG)", ending: "-cut.svg", option: "cut" }],
  tiling: [{ label: "Whole tiles for a cutter (SVG)", ending: "-cut.svg", option: "cut" }],
};

/** The pattern itself, for any maker. Those that are `own` come from its generator's command. @param {Subject["design"]} design */
export function pictureFormats(design) {
  // An arrangement is too large for a command line, and goes as its recipe.
  const own = isScene(design) && design.recipe.generator !== "arrange";
  return [
    ...formatsOf(catalogue.formats[isScene(design) ? "scene" : "design"]).map((format) => ({ ...format, own })),
    ...(OWN_FILES[design.recipe.generator] ?? []).map((format) => ({ ...format, own: true })),
  ];
}
