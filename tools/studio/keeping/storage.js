/** The browser's storage, by keys that all tabs share. What it will not take is held until the page closes. */
import { byId } from "../dom.js";

/** Text that could not be written; null for a key that could not be removed. @type {Map<string, string | null>} */
const held = new Map();
const FULL =
  "This browser's storage is full, so your latest changes are not kept. Save a backup, then delete old designs.";
const BARRED =
  "This browser does not let the studio keep anything, so your work lasts only until you close this page. Save a backup before you go.";

/** @type {Map<string, string>} */
const troubles = new Map();

/** It shows until its cause has gone. @param {string} cause @param {unknown} [fault] */
export function setTrouble(cause, fault) {
  const isFull = fault instanceof DOMException && fault.name === "QuotaExceededError";
  if (fault) troubles.set(cause, isFull ? FULL : BARRED);
  else troubles.delete(cause);
  byId("unkept").hidden = troubles.size === 0;
  byId("unkept-words").textContent = [...troubles.values()][0] ?? "";
}

/** Whether closing the page would lose something. */
export const holdsWork = () => [...held.keys()].some((key) => !key.includes("habits")) || troubles.has("files");

/** @param {string | null | undefined} text */
export function parsed(text) {
  try {
    return JSON.parse(text ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} key */
export function read(key) {
  try {
    return parsed(held.has(key) ? held.get(key) : localStorage.getItem(key));
  } catch (fault) {
    setTrouble("text", fault);
    return undefined;
  }
}

/** Undefined removes it. Whatever was held back before is tried again. @param {string} key @param {unknown} value */
export function write(key, value) {
  held.set(key, value === undefined ? null : JSON.stringify(value));
  let failure;
  // Removals come first, since they make room.
  for (const [each, text] of [...held].sort(([, a], [, b]) => (a?.length ?? 0) - (b?.length ?? 0))) {
    try {
      if (text === null) localStorage.removeItem(each);
      else localStorage.setItem(each, text);
      held.delete(each);
    } catch (fault) {
      failure = fault;
    }
  }
  setTrouble("text", failure);
}

/** The values of all keys that start so. @param {string} prefix */
export function readAll(prefix) {
  const keys = new Set(held.keys());
  try {
    for (const key of Object.keys(localStorage)) keys.add(key);
  } catch (fault) {
    setTrouble("text", fault);
  }
  return [...keys].filter((key) => key.startsWith(prefix)).flatMap((key) => read(key) ?? []);
}

/** Digits that no other tab will come to, in order of time. */
export function newId() {
  return `${Date.now()}${String(crypto.getRandomValues(new Uint32Array(1))[0]).padStart(10, "0")}`;
}
