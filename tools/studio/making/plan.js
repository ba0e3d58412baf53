/** The one request that the picture, the verdict and the files all come from. */
import { catalogue, run } from "../api.js";
import { sourceToExport, stem } from "../design.js";
import { kept } from "../keeping/files.js";
import { edit, state } from "../store.js";
import { equipment } from "./equipment.js";
import { TRADES } from "./trades.js";

/** @typedef {import("../api.js").Options} Options */
/** @typedef {import("./trades.js").Subject} Subject */
/**
 * @typedef {object} Project
 * @property {string} name the trade's
 * @property {import("./trades.js").Trade} trade
 * @property {Subject} subject
 * @property {string[]} kinds
 * @property {string} kind
 * @property {Options} changes the user's own, for this piece
 * @property {Options} options
 */

/** What `design` is on the equipment in use. @param {Subject["design"]} design @param {Subject["seen"] | undefined} seen @returns {Project | undefined} */
export function projectOf(design, seen) {
  const used = equipment();
  if (!used || !seen) return undefined;
  const trade = TRADES[used.trade];
  const subject = { design, seen, own: used.options };
  const pieces = trade.pieces(subject);
  const { kind: wanted = "", options: changes = {} } = design.pieces?.[used.trade] ?? {};
  const kind = wanted in pieces ? wanted : Object.keys(pieces)[0];
  const given = { ...used.options, ...pieces[kind], ...changes };
  const usual = trade.usual(subject, given);
  // A usual null takes away what the piece would have.
  const gone = Object.fromEntries(Object.entries(usual).filter(([, value]) => value === null));
  const options = Object.entries({ ...usual, ...JSON.parse(JSON.stringify(given)), ...gone, ...changes }).filter(
    ([name, value]) => value !== null && value !== undefined && name in catalogue.commands[trade.command],
  );
  return {
    name: used.trade,
    trade,
    subject,
    kinds: Object.keys(pieces),
    kind,
    changes,
    options: Object.fromEntries(options),
  };
}

/** Every field asks for it after every change. @type {{from: unknown[], made?: Project}} */
let latest = { from: [] };

export function project() {
  const from = [state.work, state.seen, equipment()];
  if (from.some((each, i) => each !== latest.from[i])) latest = { from, made: projectOf(state.work, state.seen) };
  return latest.made;
}

/** @param {Project} planned @param {Options} more @param {Options} [preview] @returns {import("../api.js").Request} */
export function requestFor({ trade, subject, options }, more = {}, preview = undefined) {
  const { options: reading, files } = sourceToExport(subject.design, subject.seen.palette ?? []);
  const uploads = Object.entries(options).filter(([, value]) => value.key);
  const all = {
    ...reading,
    ...options,
    ...Object.fromEntries(uploads.map(([name, file]) => [name, file.name])),
    ...more,
  };
  return {
    command: trade.command,
    options: all,
    files: [...files, ...uploads.flatMap(([, { key }]) => kept(key) ?? [])],
    preview,
  };
}

/** The options that write those files. @param {import("./trades.js").Format[]} formats */
export function outputsFor(formats) {
  /** @type {Record<string, string[]>} */
  const outputs = {};
  // A Kniterate runs a file of one name only.
  for (const { option, ending } of formats)
    (outputs[option] ??= []).push((ending === ".kc" ? "command" : stem()) + ending);
  return outputs;
}

/** Null takes an option away, and undefined gives it back its usual value. @param {Options} changes @param {unknown} [by] */
export function changePiece(changes, by) {
  const { name = "", kind } = project() ?? {};
  edit((work) => {
    const options = JSON.parse(JSON.stringify({ ...work.pieces?.[name]?.options, ...changes }));
    work.pieces = { ...work.pieces, [name]: { kind, options } };
  }, by);
}

/** What was said of the last piece's size goes with it. @param {string} kind */
export function choosePiece(kind) {
  const planned = project();
  if (!planned) return;
  const sizes = Object.values(planned.trade.pieces(planned.subject)).flatMap(Object.keys);
  const lasting = ["sett", "reed", "yarn-count", "gauge", "repeat"];
  const options = Object.entries(planned.changes).filter(([name]) => !sizes.includes(name) || lasting.includes(name));
  edit(
    (work) => void (work.pieces = { ...work.pieces, [planned.name]: { kind, options: Object.fromEntries(options) } }),
  );
}

/** @param {string} name @returns {import("../fields.js").Binding} */
export function inPiece(name) {
  return {
    get: () => project()?.options[name],
    set(value, by) {
      const planned = project();
      if (!planned) return;
      const pieces = { [planned.name]: { kind: planned.kind, options: { ...planned.changes, [name]: undefined } } };
      const usual = projectOf({ ...state.work, pieces: JSON.parse(JSON.stringify(pieces)) }, state.seen)?.options[name];
      changePiece({ [name]: value === usual ? undefined : (value ?? null) }, by);
    },
  };
}

/** What is known of a small pattern before the engine has seen it. @type {Subject["seen"]} */
export const SMALL_PATTERN = { kind: "cells", size: [24, 24] };

/** Whether the check would find nothing against it, and would leave its cells as they are. @param {Subject["design"]} design */
export async function isSound(design) {
  const planned = projectOf(design, SMALL_PATTERN);
  if (!planned) return true;
  const { error, diagnostics, view } = await run(requestFor(planned, {}, { show: "near", width: 8, height: 8 }));
  const isKept = Boolean(view?.cells) || planned.options.structure !== "auto";
  return !error && isKept && diagnostics.every(({ level }) => level === "note");
}
