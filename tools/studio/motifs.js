/** Pictures as the motifs of an arrangement. The work holds their keys, since they are too large for it. */
import { run } from "./api.js";
import { contextOf, el } from "./dom.js";
import { MOTIF, keep } from "./keeping/files.js";

/** The browser's own rendering of an SVG, with `side` pixels along its longer side. @param {File} file @param {number} side */
export async function drawn(file, side) {
  if (!/\.svg$/i.test(file.name)) return undefined;
  const image = el("img", { src: URL.createObjectURL(new Blob([file], { type: "image/svg+xml" })) });
  try {
    await image.decode();
    const [width, height] = [image.naturalWidth || side, image.naturalHeight || side];
    const scale = side / Math.max(width, height);
    const canvas = el("canvas", { width: Math.ceil(scale * width), height: Math.ceil(scale * height) });
    contextOf(canvas).drawImage(image, 0, 0, canvas.width, canvas.height);
    /** @type {Blob | null} */
    const png = await new Promise((resolve) => canvas.toBlob(resolve));
    return png ? new File([png], file.name.replace(/svg$/i, "png")) : undefined;
  } catch {
    // The engine then says what is wrong with it.
    return undefined;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** @param {File} picked @returns {Promise<{key?: string, words: string}>} */
export async function cutOut(picked) {
  const file = (await drawn(picked, 1200)) ?? picked;
  const { error, files, notes } = await run({ command: "cut-out", options: { input: file.name }, files: [file] });
  return error
    ? { words: error }
    : { key: await keep(files[0].file, MOTIF), words: notes.map((note) => `${picked.name}: ${note}`).join(" ") };
}

/** A recipe's `motifs`, with a key for each picture. @param {string} motifs */
export async function keepMotifs(motifs) {
  const keys = motifs
    .trim()
    .split(/\s+/)
    .map((motif) => (motif.startsWith("data:") ? keep(new File([motif], "motif"), MOTIF) : motif));
  return (await Promise.all(keys)).join(" ");
}
