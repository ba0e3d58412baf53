/** Buttons that run a job and save its files. */
import { Latest } from "../api.js";
import { recipe, sourceToExport } from "../design.js";
import { button, download, downloadLink, el, fill } from "../dom.js";
import { entry, folded, pair, row, when } from "../fields.js";
import { inTurn, isSaved, save, state, watchValue } from "../store.js";
import { outputsFor, project, requestFor } from "./plan.js";
import { pictureFormats } from "./trades.js";
import { plain, refusalIn } from "./words.js";

/** @typedef {import("./trades.js").Format} Format */
/** @typedef {import("../api.js").Request} Request */

const latest = new Latest();
let polling = 0;

export function dropDownload() {
  clearInterval(polling);
  latest.drop();
}

/** @param {import("./plan.js").Project} planned */
export function firstFormats({ trade, options }) {
  return trade.first(options).flatMap((ending) => trade.formats(options).find((each) => each.ending === ending) ?? []);
}

/** Where a download shows its progress, and then its files. */
function outcomeBox() {
  const box = el("div", { class: "group outcome", "aria-live": "polite" });
  /** @param {import("../dom.js").Child[]} children */
  const show = (...children) => {
    for (const link of box.querySelectorAll("a")) URL.revokeObjectURL(link.href);
    fill(box, ...children);
  };
  /** @param {import("../api.js").Answer} answer */
  const finish = (answer) => {
    clearInterval(polling);
    const files = answer.files.map(({ file }) => file);
    // The check beside it has said the rest.
    const said = document.getElementById("check")?.textContent ?? "";
    const warnings = answer.diagnostics.filter(({ level, text }) => level === "warning" && !said.includes(plain(text)));
    if (files.length === 1) download(files[0]);
    show(
      answer.error && el("p", { class: "refusal" }, refusalIn(answer)),
      files.length > 1 && row(button(`Save all ${files.length} files`, () => saveAll(files), { class: "primary" })),
      ...answer.files.map(({ file, content }) =>
        el("p", { class: "faint" }, files.length === 1 && "Saved ", downloadLink(file, {}, file.name), `: ${content}.`),
      ),
      ...warnings.map(({ text }) => el("p", { class: "warning" }, plain(text))),
    );
    box.scrollIntoView({ block: "nearest" });
    if (files.length > 0 && !isSaved()) save();
  };
  /** It waits for the edits in hand. @param {() => Request | undefined} requestOf */
  const start = (requestOf) =>
    inTurn(() => {
      const request = requestOf();
      dropDownload();
      if (!request) return;
      const bar = el("progress", { "aria-label": "Progress" });
      const cancel = () => {
        dropDownload();
        show(el("p", { class: "faint" }, "It was cancelled."));
      };
      show(el("div", { class: "row waiting" }, bar, button("Cancel", cancel)));
      latest.ask(request, finish);
      polling = setInterval(async () => {
        const done = await latest.progress();
        if (done > 0) bar.value = done;
      }, 400);
    });
  // Files that no longer match the picture are not left on offer.
  watchValue(
    () => [{ ...state.work, name: "" }, project()?.options],
    () => {
      if (box.querySelector("progress"))
        return show(
          el("p", { class: "faint" }, "The design changed, so the download was stopped."),
          void dropDownload(),
        );
      show();
    },
  );
  return { box, start };
}

/** A browser drops downloads that come too close together. @param {File[]} files */
async function saveAll(files) {
  for (const file of files) {
    download(file);
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
}

/** @param {Format & {own: boolean}} format @param {import("../api.js").Options} sizes @returns {Request} */
function pictureRequest(format, { scale, size, cell }) {
  const { options, files } = sourceToExport();
  const { generator, ...keys } = recipe();
  const outputs = outputsFor([format]);
  const inPixels = /\.(png|tif|bmp)$/.test(format.ending);
  if (format.option === "cut")
    return {
      command: generator,
      options: { ...keys, motif: keys.motif && `${keys.motif.join(",")}@0`, size, cell, ...outputs },
    };
  if (format.own) return { command: generator, options: { ...keys, scale, ...outputs } };
  const cells = state.seen?.kind === "cells";
  const more = {
    size,
    scale: scale ?? (cells && inPixels ? 8 : undefined),
    "colour-effect": state.seen?.colour_effect,
  };
  return { command: "render", options: { ...options, ...more, ...outputs }, files };
}

/** @param {import("./plan.js").Project | undefined} planned */
export function downloadPanel(planned) {
  const { box, start } = outcomeBox();
  /** @param {Format} format */
  const make = (format) =>
    start(() => {
      const now = project();
      return now && requestFor(now, outputsFor([format]));
    });
  const first = planned ? firstFormats(planned) : [];
  const rest =
    planned?.trade.formats(planned.options).filter(({ ending }) => !first.some((each) => each.ending === ending)) ?? [];
  /** @type {import("../api.js").Options} */
  const sizes = {};
  /** @param {string} label @param {string} name @param {string} placeholder */
  const size = (label, name, placeholder) =>
    entry(label, { get: () => sizes[name], set: (value) => (sizes[name] = value) }, { placeholder });
  const pictures = pictureFormats(state.work);
  return {
    buttons: el(
      "div",
      { class: "group", id: "downloads" },
      ...first.map((format, i) =>
        button(`Download: ${format.label}`, () => make(format), { class: i === 0 ? "primary planned" : "planned" }),
      ),
      box,
    ),
    others: folded(
      "Other files",
      rest.length > 0 && row(...rest.map((format) => button(format.label, () => make(format), { class: "planned" }))),
      el("h3", {}, "The pattern alone"),
      pair(
        size("Scale", "scale", "pixels to a cell"),
        when(() => state.seen?.kind === "cells", size("Cells", "size", "like 120x80")),
        pictures.some(({ option }) => option === "cut") && size("A cutter's cell", "cell", "like 5mm"),
      ),
      el(
        "div",
        { class: "row", id: "pictures" },
        ...pictures.map((format) => button(format.label, () => start(() => pictureRequest(format, sizes)))),
      ),
    ),
  };
}
