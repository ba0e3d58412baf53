/** The gallery's own patterns. */
import { catalogue } from "./api.js";
import { BIRD, shiftRecipe } from "./design.js";

/** @typedef {{name: string, caption: string, view: string, recipe: import("./api.js").Options, palette?: string, mode?: string, zoom?: number, colourways?: string[]}} Exhibit */

const HOOK = ["111110", "000010", "011010", "010010", "011110", "000000"];

/** @param {string} mode @param {string[][]} rows a named pattern, its palette and its caption @returns {Exhibit[]} */
function named(mode, rows) {
  return rows.map(([name, palette, caption]) => ({
    name,
    caption,
    palette,
    mode,
    zoom: mode === "knitted" ? 170 : 140,
    view: "shift",
    recipe: shiftRecipe(catalogue.patterns[name]),
  }));
}

/** @param {string} name @param {number} [zoom] @returns {Exhibit} */
function tiling(name, zoom) {
  const { recipe, use, structure, palette } = catalogue.tilings[name];
  const mode = { direct: "woven", fairisle: "knitted" }[structure] ?? "flat";
  return { name, palette, caption: use === "wall" ? "fractal tiling" : use, view: "tiling", recipe, mode, zoom };
}

/** @param {string} name @param {string} caption @param {import("./api.js").Options} recipe @returns {Exhibit} */
function scene(name, caption, recipe) {
  return { name, caption, view: recipe.generator, recipe, zoom: 130 };
}

/** Each has a title, whether it is for print, and its patterns. @type {[string, boolean, Exhibit[]][]} */
export const SHELVES = [
  [
    "Diamonds and flowers",
    false,
    named("woven", [
      ["rosette", "indigo", "6 shafts"],
      ["gooseeye", "madder", "4 shafts"],
      ["tracery", "sea", "7 shafts"],
      ["river", "saffron", "7 shafts"],
      ["primrose", "moss", "8 shafts"],
      ["octagon", "plum", "12 shafts"],
    ]),
  ],
  [
    "Block prints and toiles",
    true,
    Object.entries(catalogue.designs).map(([name, { recipe, colourways }]) => ({
      ...scene(name, "", recipe),
      colourways,
    })),
  ],
  [
    "Leaves and vines",
    true,
    [
      scene("autumn", "tossed leaves", { generator: "arrange", ground: "#1d2f3c" }),
      scene("rambler", "sketched vine", { generator: "sketch", stroke: "vine", group: "pm" }),
      tiling("peony"),
      scene("orchard", "tile of trees", {
        generator: "tree",
        preset: "cherry",
        tile: true,
        count: 4,
        ground: "#dfe8e2",
      }),

      scene("ferns", "sketched sprigs", {
        generator: "sketch",
        preset: "fern",
        group: "p2",
        count: 2,
        ground: "#16302b",
        "leaf-colour": "#9fc98a",
        bark: "#c9c48a",
      }),
      tiling("surf", 70),
    ],
  ],
  [
    "Dragons and other tilings",
    true,
    [tiling("dragon"), tiling("starflower", 80), tiling("ginkgo"), tiling("ikat"), tiling("aster"), tiling("serape")],
  ],
  [
    "New houndstooths",
    false,
    [
      tiling("puppytooth", 130),
      tiling("tern", 130),
      tiling("tulip", 130),
      tiling("fishhook"),
      tiling("starlight"),
      tiling("pinwheel", 150),
    ],
  ],
  [
    "Stars and motifs",
    false,
    [
      ...named("knitted", [
        ["snowflake", "madder", "stranded"],
        ["compass", "sea", "stranded"],
        ["chevron", "saffron", "stranded"],
        ["daisy", "plum", "stranded"],
      ]),
      {
        name: "birds",
        caption: "drawn motif",
        view: "motif",
        palette: "indigo",
        mode: "knitted",
        zoom: 150,
        recipe: { generator: "motif", motif: BIRD, margin: 1 },
      },
      {
        name: "fret",
        caption: "plane group",
        view: "motif",
        palette: "moss",
        mode: "knitted",
        zoom: 150,
        recipe: { generator: "wallpaper", motif: HOOK, group: "p4m", margin: 0 },
      },
    ],
  ],
  [
    "Trees and stones",
    true,
    [
      scene("willow", "tree", { generator: "tree", preset: "willow" }),
      scene("blossom", "sketch", { generator: "sketch" }),
      scene("fans", "stone pavement", { generator: "pavement", field: "fans", tile: true, size: "1000x1000" }),
      scene("coral", "sketch", { generator: "sketch", preset: "coral", group: "p3", ground: "#eaf2ee" }),
      scene("tide", "stone pavement", {
        generator: "pavement",
        field: "waves",
        rock: "slate",
        tile: true,
        size: "1000x1000",
        stone: 40,
      }),
      tiling("arbour"),
    ],
  ],
];
