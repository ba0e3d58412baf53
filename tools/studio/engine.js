/** How the served page reaches the engine. The one-file page has tools/wasm/page/engine.js in place of this. */

/** @type {Map<string, AbortController>} */
const calls = new Map();

/** The text of the catalogue. */
export async function start() {
  return (await fetch("api/catalogue")).text();
}

/** The packed answer to a packed request. It throws a sentence for the user. @param {Blob} body @param {string} ticket */
export async function exchange(body, ticket) {
  const call = new AbortController();
  calls.set(ticket, call);
  try {
    const response = await fetch(`api/run?ticket=${ticket}`, { method: "POST", body, signal: call.signal });
    return new Uint8Array(await response.arrayBuffer());
  } catch {
    throw new Error("The studio does not answer. Run 'ayaori studio' again; your work is kept in this browser.");
  } finally {
    calls.delete(ticket);
  }
}

/** Nobody waits for its answer any more. The server ends a job when its caller hangs up. @param {string} ticket */
export function abandon(ticket) {
  calls.get(ticket)?.abort();
}

/** A search ends with its best so far, and any other job at once. @param {string} ticket */
export function stop(ticket) {
  fetch(`api/stop?ticket=${ticket}`, { method: "POST" }).catch(() => undefined);
}

/** From 0 to 1. @param {string} ticket @returns {Promise<number>} */
export function progressOf(ticket) {
  return fetch(`api/progress?ticket=${ticket}`)
    .then(async (response) => (await response.json()).done)
    .catch(() => 0);
}
