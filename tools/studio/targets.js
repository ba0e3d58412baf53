/** What a pattern can be exported for. Every other option of the command is offered too, from its declaration. */
import { catalogue, isKnitted } from "./api.js";
import { isScene, notationOf, recipe } from "./design.js";
import { repeatWidth } from "./stage.js";
import { state } from "./store.js";

/** @typedef {import("./api.js").Options} Options */
/** @typedef {[label: string, ending: string, option?: string]} Format */
/**
 * @typedef {object} Target
 * @property {string} name
 * @property {() => string} command
 * @property {(given: Options) => Options} usual what it starts with, for the present pattern and beside what the user has given
 * @property {string[]} main the options that are shown first
 * @property {(options: Options) => Format[]} formats
 * @property {Record<string, import("./fields.js").Choice[]>} [choices]
 * @property {() => boolean} [whole] the command is the generator's own, and takes the recipe's keys as its options
 * @property {() => boolean} [offered]
 */

/** A full-colour picture has to become cells first. @param {number} colours @param {number} wanted cells across */
function asCells(colours, wanted) {
  const { kind = "cells", size = [1, 1] } = state.seen ?? {};
  // A scene is painted afresh at any size, but a photograph has only so many pixels.
  const across = kind === "picture" ? Math.min(wanted, size[0]) : wanted;
  return kind === "cells"
    ? {}
    : { colours, cells: `${across}x${Math.max(1, Math.round((across * size[1]) / size[0]))}` };
}

/** @param {Options} other */
const isPresent = (other) => notationOf(other) === notationOf(recipe());
const namedTiling = () => Object.values(catalogue.tilings).find((each) => isPresent(each.recipe));
/** The structure that the present pattern was found for, or named for. */
const foundStructure = () =>
  state.work.finds?.find(({ notation }) => notation === notationOf(recipe()))?.structure ??
  (namedTiling()?.structure || undefined);
/** @param {string | undefined} structure */
const ifWoven = (structure) => (isKnitted(structure) ? undefined : structure);
const asFound = () => (isKnitted(foundStructure()) ? { structure: foundStructure() } : {});
/** A tiling for a wall is woven at a smaller depth, which only the planner can choose. */
function forTiling() {
  const structure = ifWoven(foundStructure());
  return structure
    ? { structure, ...(structure === "summer-winter" && { treadling: "x" }) }
    : { structure: "auto", shafts: 8 };
}
const inFine = (/** @type {Options} */ given) =>
  state.seen?.fine && !given.stepped && (given.shape ?? "square") === "square" && !given.motif ? { fine: true } : {};
/** A draft whose yarns have an order of colours is shown in them, and so is taken in them. */
const inYarns = () => (state.seen?.colour_effect ? { "colour-effect": true } : {});

const isDeep = () => state.seen?.fine && Math.max(...state.seen.size) > 200;
/** A deep tiling's repeat is wider than a bed, and may be very long. @param {number} side */
const asPart = (side) => (isDeep() ? { stitches: side, rows: side } : {});

/** A jacquard takes a photograph as it is. */
const forJacquard = () => (state.seen?.kind === "picture" ? { fit: true } : asCells(7, 1320));
const jacquardOptions = () =>
  state.seen?.kind === "picture" ? ["warp", "weft", "crop", "contrast", "shades", "diffuse"] : ["enlarge", "fit"];

/** An arrangement is too large for a command line, and goes as its recipe. */
const isGrown = () => isScene() && recipe().generator !== "arrange";
const isColourful = () => (state.seen?.colours ?? 2) > 2;
/** A file of another role is asked for by that option, and its name gets this. @type {Record<string, string>} */
const ENDINGS = {
  back: "-back",
  "close-up": "-near",
  distant: "-far",
  "float-map": "-floats",
  separations: "-ink",
  proof: "-proof",
};

/** @param {import("./api.js").FileFormat[]} rows @param {string} [preview] @returns {Format[]} */
const formatsOf = (rows, preview = "") =>
  rows.map(({ label, role, extension }) => [
    label,
    `${role === "preview" ? preview : (ENDINGS[role] ?? "")}.${extension}`,
    role === "main" ? "output" : role,
  ]);

/** @param {Options} options */
const loomFormats = ({ loom = catalogue.commands.weave.loom.usual }) =>
  formatsOf(catalogue.looms[loom].formats, "-cloth");

/** A stored choice may be missing, and the command then says so. @param {Options} options */
const machineFormats = ({ machine }) =>
  formatsOf((catalogue.machines[machine] ?? catalogue.machines.hand).formats, "-fabric");

/** @param {"shafts" | "jacquard"} loom */
const structuresFor = (loom) => Object.keys(catalogue.structures).filter((name) => catalogue.structures[name][loom]);

/** @param {string[]} families @returns {import("./fields.js").Choice[]} */
const machinesOf = (...families) =>
  Object.entries(catalogue.machines)
    .filter(([, { family }]) => families.includes(family))
    .map(([name, { label }]) => [name, label]);

/** @type {Record<string, Format[]>} */
const SCENE_FILES = {
  tree: [["Mesh (OBJ)", ".obj"]],
  pavement: [
    ["Height map (16-bit PNG)", "-height.png", "height-map"],
    ["Normal map (PNG)", "-normals.png", "normal-map"],
  ],
};

/** @type {Target[]} */
export const TARGETS = [
  {
    name: "Shaft loom",
    command: () => "weave",
    usual: () => ({
      ...asCells(2, 22),
      ...(state.seen?.kind !== "cells" && { structure: "summer-winter" }),
      ...(state.work.view === "search" && {
        shafts: state.habits.search.shafts,
        treadles: state.habits.search.treadles,
        structure: ifWoven(foundStructure() ?? state.habits.search.structure),
      }),
      ...(isColourful() && { structure: "taquete" }),
      ...(recipe().generator === "tiling" && state.work.view === "tiling" && forTiling()),
      ...(state.habits.stage["max-float"] !== 7 && { "max-float": state.habits.stage["max-float"] }),
    }),
    main: "shafts treadles structure sett finished pieces floating-selvedge balance fix-floats liftplan".split(" "),
    choices: { structure: [["auto", "Choose for me"], ...structuresFor("shafts")] },
    formats: loomFormats,
  },
  {
    name: "Jacquard",
    command: () => "weave",
    usual: () => ({ loom: "tc2", ends: 1320, ...(isDeep() && { picks: 1320 }), ...forJacquard() }),
    get main() {
      return ["ends", "picks", "sett", "structure", ...jacquardOptions(), "selvedge"];
    },
    choices: { structure: structuresFor("jacquard") },
    formats: loomFormats,
  },
  {
    name: "Mill (JC5)",
    command: () => "weave",
    usual: () => ({ loom: "jc5", ...forJacquard() }),
    get main() {
      return ["template", "picks", "structure", ...jacquardOptions()];
    },
    choices: { structure: structuresFor("jacquard") },
    formats: loomFormats,
  },
  {
    name: "Knitting machine",
    command: () => "knit",
    usual: () => ({ machine: "kniterate", ...asCells(2, 120), ...asPart(200), ...asFound(), ...inYarns() }),
    main: ["machine", "structure", "stitches", "rows", "mirror", "fix-floats"],
    choices: { machine: machinesOf("knitout", "brother", "ayab") },
    formats: machineFormats,
  },
  {
    name: "Punch card",
    command: () => "knit",
    usual: () => ({ machine: "card24", ...asCells(2, 24), ...asFound(), ...inYarns() }),
    main: ["machine", "numbering", "structure", "paper", "mirror", "fix-floats"],
    choices: { machine: machinesOf("card") },
    formats: machineFormats,
  },
  {
    name: "Hand knitting",
    command: () => "knit",
    usual: () => ({ machine: "hand", ...asCells(3, 60), ...asFound(), ...inYarns() }),
    main: ["gauge", "piece", "size", "structure", "stitches", "rows", "round", "fix-floats"],
    get choices() {
      return { structure: catalogue.machines.hand.structures };
    },
    formats: machineFormats,
  },
  {
    name: "Print",
    command: () => "print",
    usual: (given) => ({
      ...(!given.cell && !state.seen?.sized && { repeat: `${repeatWidth()}cm` }),
      ...inFine({ ...state.habits.Print, ...given }),
      ...inYarns(),
    }),
    get main() {
      return [
        "repeat",
        "preset",
        "dpi",
        "size",
        "wall",
        "layout",
        state.seen?.kind === "cells" ? "shape" : "colours",
        "fit",
      ];
    },
    choices: {
      layout: ["straight", "half-drop", "brick", "mirror", "mirror-across", "mirror-down", "1/3-drop", "1/4-drop"],
    },
    formats: () => formatsOf(catalogue.formats.print),
  },
  {
    name: "Picture",
    command: () => (isGrown() ? recipe().generator : "render"),
    whole: isGrown,
    usual: () => (state.seen?.kind === "cells" ? { scale: 8, ...inYarns() } : {}),
    get main() {
      return isScene() ? ["scale"] : ["size", "scale"];
    },
    formats: () =>
      isScene()
        ? [...formatsOf(catalogue.formats.scene), ...(SCENE_FILES[recipe().generator] ?? [])]
        : formatsOf(catalogue.formats.design),
  },
  {
    name: "Cutter",
    command: () => recipe().generator,
    whole: () => true,
    offered: () => ["pg", "tiling"].includes(recipe().generator),
    usual: () => ({}),
    main: ["cell", "size"],
    formats: () => [["Whole tiles (SVG)", "-cut.svg", "cut"]],
  },
];
