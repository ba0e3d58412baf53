/** Each line of commands.txt has to do the same in both builds. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { native, portable } from "./builds.js";

/** Releases of cairo place letters a fraction of a pixel apart, so sheets are compared at a quarter of their size. */
const LETTERING = 0.015;

/** The root of the mean squared difference of the pixels, from 0 to 1. */
function difference(a, b, size) {
  const [first, second] = [a, b].map((file) => `${file}[${size}]`);
  const { stderr } = spawnSync("compare", ["-metric", "RMSE", first, second, "null:"], { encoding: "utf8" });
  return Number(stderr.match(/\((.+)\)$/)?.[1] ?? 1);
}

function firstPage(file) {
  assert.equal(spawnSync("qpdf", ["--check", file]).status, 0, file);
  spawnSync("pdftoppm", ["-png", "-singlefile", "-scale-to", "1200", file, `${file}-page`]);
  return `${file}-page.png`;
}

/** Libraries of other versions may pack the same pixels into other bytes. A file with lettering has `sheet` or `plan` in its name. */
function assertAlike(a, b) {
  const name = path.basename(a);
  if (fs.statSync(a).isDirectory() || fs.readFileSync(a).equals(fs.readFileSync(b))) return;
  assert.match(name, /\.(png|tif|pdf)$/, `${name} has other bytes`);
  const lettered = /sheet|plan/.test(name);
  const [first, second] = name.endsWith(".pdf") ? [firstPage(a), firstPage(b)] : [a, b];
  const found = difference(first, second, lettered ? "25%" : "100%");
  assert.ok(found <= (lettered ? LETTERING : 0), `The pixels of ${name} differ by ${found}`);
}

const list = process.argv[2] ?? new URL("commands.txt", import.meta.url);
for (const line of fs.readFileSync(list, "utf8").split("\n")) {
  if (!line || line.startsWith("#")) continue;
  test(line, () => {
    const [first, second] = [native(), portable()];
    const refused = line.startsWith("! ");
    const command = line.slice(refused ? 2 : 0);
    const expected = first.run(command);
    if (!process.argv[2]) assert.equal(expected.status !== 0, refused, expected.stderr);
    assert.deepEqual(second.run(command), expected);
    assert.deepEqual(second.files(), first.files());
    for (const name of first.files()) assertAlike(path.join(first.folder, name), path.join(second.folder, name));
  });
}
