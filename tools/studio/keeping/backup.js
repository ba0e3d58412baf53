/** Designs with their files, as one file to keep or as a link to send. */
import { allEquipment, isEquipment, storeEquipment } from "../making/equipment.js";
import { copyOf, isDesign, storeDesign, storedDesign, storedDesigns } from "./designs.js";
import { keep, kept, keysIn, recall } from "./files.js";
import { newId, parsed } from "./storage.js";

/** @typedef {import("./designs.js").Design} Design */
/** @typedef {Record<string, {name: string, base64: string}>} Packed */

const MOST_LINK_LETTERS = 60_000;
const MOST_UNPACKED_BYTES = 8_000_000;
const BROKEN_LINK = "The link is cut off or changed, so it holds no design. Copy all of it, and try again.";

/** @param {ArrayBuffer} buffer */
function base64Of(buffer) {
  const bytes = new Uint8Array(buffer);
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

/** @param {string} base64 */
const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

/** @param {unknown} owner */
async function packFiles(owner) {
  await recall(owner);
  /** @type {Packed} */
  const packed = {};
  for (const key of keysIn(owner)) {
    const file = kept(key);
    if (file) packed[key] = { name: file.name, base64: base64Of(await file.arrayBuffer()) };
  }
  return packed;
}

/** A file that is here already stays as it is. @param {unknown} owner @param {Packed} packed */
async function unpackFiles(owner, packed) {
  await recall(owner);
  for (const key of keysIn(owner).filter((each) => !kept(each) && packed[each]))
    await keep(new File([bytesOf(packed[key].base64)], packed[key].name), "", key);
}

export async function backup() {
  const all = { designs: storedDesigns(), equipment: allEquipment() };
  const text = JSON.stringify({ "ayaori-backup": 1, ...all, files: await packFiles(all) });
  return new File([text], `ayaori-backup-${new Date().toISOString().slice(0, 10)}.json`);
}

/** @param {File} file */
export const isBackup = async (file) => (await file.slice(0, 64).text()).includes('"ayaori-backup"');

/** Nothing is written over: a design that differs from the one here becomes a copy. Returns what to say. @param {File} file */
export async function restore(file) {
  const { "ayaori-backup": format, designs, equipment = [], files = {} } = parsed(await file.text()) ?? {};
  if (format > 1) return `'${file.name}' is from a newer studio. Open it there.`;
  const broken = `'${file.name}' is cut off, or is no backup from this studio. Nothing was changed. Choose another.`;
  if (!Array.isArray(designs) || !designs.every((each) => isDesign(each?.design))) return broken;
  if (!Array.isArray(equipment) || !equipment.every(isEquipment)) return broken;
  try {
    await unpackFiles([designs, equipment], files);
  } catch {
    return broken;
  }
  /** @param {Design} design */
  const content = (design) => JSON.stringify({ ...design, id: undefined, name: design.name.replace(/ \d+$/, "") });
  const here = new Set(storedDesigns().flatMap(({ design, deleted }) => (deleted ? [] : content(design))));
  const added = designs.filter(({ design, deleted }) =>
    deleted ? !storedDesign(design.id) : !storedDesign(design.id) || !here.has(content(design)),
  );
  for (const { design, saved, equipment: used, deleted } of added)
    storeDesign(storedDesign(design.id) ? copyOf(design) : design, { saved, equipment: used, deleted });
  for (const each of equipment) if (!allEquipment().some(({ id }) => id === each.id)) storeEquipment(each);
  const same = designs.length - added.length;
  return `Designs restored: ${added.length}.${same > 0 ? ` Already here: ${same}.` : ""}`;
}

/** It throws a sentence for a design that is too large. @param {Design} design */
export async function linkTo({ finds, ...whole }) {
  const design = { ...whole, id: "", file: whole.recipe.wif ? undefined : whole.file, finds: finds?.slice(0, 12) };
  const text = JSON.stringify({ format: 1, design, files: await packFiles(design) });
  const zipped = await new Response(
    new Blob([text]).stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const code = base64Of(zipped).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  if (code.length > MOST_LINK_LETTERS || text.length > MOST_UNPACKED_BYTES)
    throw new Error("This design's pictures are too large for a link. Send its recipe, or the picture itself.");
  // The path of a page on a disk is of no use to anyone else, and may name its owner.
  return `${location.protocol === "file:" ? "ayaori.html" : location.origin + location.pathname}#design=${code}`;
}

/** @param {string} text */
export const isLink = (text) => text.includes("#design=");

/** It throws a sentence. @param {string} link @returns {Promise<Design>} */
export async function designIn(link) {
  // Mail breaks long lines.
  const code = link.replace(/\s/g, "").match(/#design=([\w-]*)/)?.[1] ?? "";
  let size = 0;
  const bounded = new TransformStream({
    transform: (bytes, out) => ((size += bytes.length) > MOST_UNPACKED_BYTES ? out.error() : out.enqueue(bytes)),
  });
  try {
    const zipped = new Blob([bytesOf(code.replaceAll("-", "+").replaceAll("_", "/"))]).stream();
    const reader = zipped.pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded).getReader();
    const parts = [];
    for (let part = await reader.read(); !part.done; part = await reader.read()) parts.push(part.value);
    const { format, design, files } = JSON.parse(await new Blob(parts).text());
    if (format === 1 && isDesign(design)) {
      await unpackFiles(design, files);
      return { ...design, id: newId() };
    }
  } catch {
    // There is one cause, and one way out.
  }
  throw new Error(BROKEN_LINK);
}
