/** The licences of all that is built into the WebAssembly, in their own words. */
import fs from "node:fs";
import path from "node:path";

/** Each library's files, from the top of its source. @type {Record<string, string[]>} */
const FILES = {
  boost: ["LICENSE_1_0.txt"],
  cairo: ["COPYING", "COPYING-MPL-1.1"],
  "dejavu-core": ["doc/fonts-dejavu-core/copyright"],
  "dejavu-mono": ["doc/fonts-dejavu-mono/copyright"],
  fmt: ["LICENSE.rst"],
  freetype: ["LICENSE.TXT", "docs/FTL.TXT"],
  glm: ["copying.txt"],
  json: ["LICENSE.MIT"],
  lcms2: ["LICENSE"],
  "libjpeg-turbo": ["LICENSE.md", "README.ijg"],
  libpng: ["LICENSE"],
  libtiff: ["LICENSE.md"],
  giflib: ["COPYING"],
  libwebp: ["COPYING", "PATENTS"],
  libzip: ["LICENSE"],
  pixman: ["COPYING"],
  pugixml: ["LICENSE.md"],
  qpdf: ["NOTICE.md", "LICENSE.txt"],
  zlib: ["LICENSE"],
};
const RUNTIME_FILES = ["LICENSE", "system/lib/libc/musl/COPYRIGHT", "system/lib/libcxx/LICENSE.TXT"];

export const CREDITS =
  "Ayaori is built with the libraries below, each unchanged. It is based in part on the work of the Independent JPEG " +
  "Group and of the FreeType Team. cairo is used under the Mozilla Public License 1.1. The source of each is the " +
  "file that is named with it, in Debian's archive.";

/** @param {string} libraries the folder that they were built in @param {string} emscripten its folder */
export function noticesOf(libraries, emscripten) {
  /** @param {string} folder @param {string[]} names */
  const texts = (folder, names) =>
    names.map((name) => fs.readFileSync(path.join(folder, name), "utf8").trim()).join("\n\n");
  const rows = texts(libraries, ["used.txt"]).split("\n");
  return [
    ...rows.map((row) => {
      const [name, version, file] = row.split(" ");
      if (!FILES[name]) throw new Error(`tools/wasm/notices.js does not list the licence of ${name}.`);
      const licence = texts(path.join(libraries, "sources", `${name}-${version}`), FILES[name]);
      return { title: `${name} ${version}`, text: `Source: ${path.basename(file)}\n\n${licence}` };
    }),
    { title: "Emscripten, musl and libc++", text: texts(emscripten, RUNTIME_FILES) },
  ];
}
