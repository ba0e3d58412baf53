/** Opened files, which are too large for localStorage. The last few outlast a reload. */
const MOST_KEPT = 8;
/** An arrangement's motifs are kept apart, so that opening files never pushes them out. */
export const MOTIF = "motif-";
const MOST_MOTIFS = 80;
let latest = 0;

/** @type {Map<string, File>} */
const files = new Map();

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
function result(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function shelf() {
  const opening = indexedDB.open("ayaori-studio", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("files");
  return (await result(opening)).transaction("files", "readwrite").objectStore("files");
}

/** Returns its key. @param {File} file @param {string} kind */
export async function keep(file, kind = "") {
  latest = Math.max(latest + 1, Date.now());
  const key = `${kind}${latest}`;
  files.set(key, file);
  try {
    const store = await shelf();
    await result(store.put(file, key));
    const alike = (await result(store.getAllKeys())).filter(
      (each) => String(each).startsWith(MOTIF) === (kind === MOTIF),
    );
    for (const old of alike.slice(0, kind === MOTIF ? -MOST_MOTIFS : -MOST_KEPT)) store.delete(old);
  } catch {
    // A private window has no such store. The file then lasts as long as the page.
  }
  return key;
}

/** @param {string} key */
export async function recall(key) {
  try {
    const file = await result((await shelf()).get(key));
    if (file) files.set(key, file);
  } catch {
    // The stage then says that the file did not come, and asks for it.
  }
}

/** @param {string} key */
export function kept(key) {
  return files.get(key);
}
