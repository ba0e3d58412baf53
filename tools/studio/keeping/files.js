/** Opened files and motifs, which are too large for localStorage. A design holds their keys. */
import { newId, setTrouble } from "./storage.js";

export const MOTIF = "motif-";

/** @type {Map<string, File>} */
const files = new Map();
/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
function result(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** It ends when the change is on the disk. @template T @param {(store: IDBObjectStore) => IDBRequest<T>} use */
async function inStore(use) {
  if (!database) {
    const opening = indexedDB.open("ayaori-studio", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    database = result(opening);
  }
  const transaction = (await database).transaction("files", "readwrite");
  const request = use(transaction.objectStore("files"));
  await new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  return request.result;
}

/** Returns its key. @param {File} picked @param {string} kind */
export async function keep(picked, kind = "", key = kind + newId()) {
  // A copy, since the file on the disk may change or go.
  const file = new File([await picked.arrayBuffer()], picked.name);
  files.set(key, file);
  await inStore((store) => store.put(file, key)).catch((fault) => setTrouble("files", fault ?? true));
  return key;
}

/** The keys of the files that a design or a piece of equipment needs. @param {unknown} owner */
export function keysIn(owner) {
  /** @type {Set<string>} */
  const keys = new Set();
  JSON.stringify(owner, (name, value) => {
    if (name === "key" && typeof value === "string") keys.add(value);
    if (name === "motifs" && typeof value === "string")
      for (const word of value.split(" ")) if (word.startsWith(MOTIF)) keys.add(word);
    return value;
  });
  return [...keys];
}

/** After this, kept() has the owner's files. One that has gone is asked for by the job that needs it. @param {unknown} owner */
export async function recall(owner) {
  for (const key of keysIn(owner).filter((each) => !files.has(each))) {
    const file = await inStore((store) => store.get(key)).catch(() => undefined);
    if (file) files.set(key, file);
  }
}

/** @param {string} key */
export function kept(key) {
  return files.get(key);
}

/** @param {string} key */
export function discard(key) {
  return inStore((store) => store.delete(key)).catch(() => undefined);
}
