/** node bundle.js WORK OUT EMSCRIPTEN: makes the page and the npm package from the programs that were built in WORK. */
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { CREDITS, noticesOf } from "./notices.js";

const MOST_PAGE_BYTES = 8_000_000;

const [work, out, emscripten] = process.argv.slice(2).map((given) => path.resolve(given));
const here = path.dirname(fileURLToPath(import.meta.url));
const studio = path.join(work, "studio");
const notices = noticesOf(path.join(work, "libraries"), emscripten);

/** @param {string} name */
const built = (name) => path.join(work, "ayaori", name);
/** @param {string} name */
const studioText = (name) => fs.readFileSync(path.join(studio, name), "utf8");
/** @param {string} text */
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
/** @param {string} text */
const hashOf = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** @param {string} entry @param {string[]} options */
function bundled(entry, ...options) {
  const given = [entry, "--bundle", "--target=es2022", "--log-level=error", "--minify-whitespace", ...options];
  return execFileSync("esbuild", given, { encoding: "utf8", maxBuffer: 1e8 });
}

/** @param {string} text @param {string | RegExp} old which has to be there @param {string} fresh */
function replaced(text, old, fresh) {
  const changed = text.replace(old, () => fresh);
  if (changed === text) throw new Error(`tools/studio/index.html has no ${old} for the bundle to replace.`);
  return changed;
}

function page() {
  fs.rmSync(studio, { recursive: true, force: true });
  fs.cpSync(path.join(here, "../studio"), studio, { recursive: true });
  fs.copyFileSync(path.join(here, "page/engine.js"), path.join(studio, "engine.js"));
  const script = bundled(path.join(studio, "main.js"), "--format=esm");
  const worker = bundled(
    path.join(here, "page/worker.js"),
    "--format=iife",
    "--define:import.meta.url=location.href",
    `--alias:ayaori-worker=${built("ayaori-worker.mjs")}`,
  );
  const engine = gzipSync(fs.readFileSync(built("ayaori-worker.wasm")), { level: 9 }).toString("base64");

  let html = studioText("index.html");
  const sheets = [...html.matchAll(/<link rel="stylesheet" href="(.+?)" \/>/g)];
  const style = sheets.map(([, name]) => studioText(name)).join("");
  html = replaced(html, /<link rel="stylesheet"[^]*<\/script>/, `<style>${style}</style>`);
  html = html.replaceAll(
    /"([\w-]+\.svg)"/g,
    (_, name) => `"data:image/svg+xml,${encodeURIComponent(studioText(name))}"`,
  );
  // The browser itself then holds the page to using no network.
  const policy =
    `default-src 'none'; script-src ${hashOf(script)} 'wasm-unsafe-eval'; worker-src blob:; ` +
    `style-src ${hashOf(style)}; img-src data: blob:; base-uri 'none'; form-action 'none'`;
  html = replaced(html, "<title>", `<meta http-equiv="Content-Security-Policy" content="${policy}" />\n<title>`);
  const licences = notices.map(
    ({ title, text }) => `<details><summary>${title}</summary><pre>${escaped(text)}</pre></details>`,
  );
  const end = [
    `<footer><details><summary>Licences</summary><p>${CREDITS}</p>${licences.join("\n")}</details></footer>`,
    `<script type="module">${script}</script>`,
    `<script type="text/plain" id="engine">${engine}</script>`,
    `<script type="text/plain" id="worker">${worker}</script>`,
    "</body>",
  ];
  return replaced(html, "</body>", end.join("\n"));
}

function manifest() {
  const project = fs.readFileSync(path.join(here, "../../CMakeLists.txt"), "utf8");
  const [, version, description] = project.match(/project\(ayaori VERSION (\S+) DESCRIPTION "(.+?)"/) ?? [];
  return {
    name: "ayaori",
    version,
    description,
    bin: { ayaori: "ayaori.mjs" },
    engines: { node: ">=18" },
    files: ["ayaori.mjs", "ayaori.wasm", "ayaori.html", "NOTICES.txt"],
  };
}

const html = page();
const bytes = Buffer.byteLength(html);
if (bytes > MOST_PAGE_BYTES) throw new Error(`The page has ${bytes} bytes, and may have ${MOST_PAGE_BYTES}.`);
const files = {
  "ayaori.html": html,
  "ayaori.mjs": bundled(
    path.join(here, "node/ayaori.js"),
    "--format=esm",
    "--platform=node",
    `--alias:ayaori-program=${built("ayaori.mjs")}`,
  ),
  "ayaori.wasm": fs.readFileSync(built("ayaori.wasm")),
  "package.json": `${JSON.stringify(manifest(), null, 2)}\n`,
  "NOTICES.txt": [CREDITS, ...notices.map(({ title, text }) => `== ${title} ==\n\n${text}`)].join("\n\n\n"),
};
fs.mkdirSync(out, { recursive: true });
for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(out, name), content);
fs.chmodSync(path.join(out, "ayaori.mjs"), 0o755);
console.log(
  `Wrote ${path.join(out, "ayaori.html")} (${(bytes / 1e6).toFixed(1)} MB), and the command ayaori.mjs beside it.`,
);
