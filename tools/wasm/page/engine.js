/** How the one-file page reaches the engine: a few workers, each with its own copy of the WebAssembly. */

/**
 * @typedef {object} Job
 * @property {Blob | null} body null asks for the catalogue
 * @property {string} ticket
 * @property {(answer: Uint8Array<ArrayBuffer>) => void} resolve
 * @property {(fault: Error) => void} reject
 * @property {number} done
 * @property {Uint8Array<ArrayBuffer>} [interim] the answer that it has so far
 * @property {Worker} [worker]
 */

/** Two for thumbnails, one for the stage, and one for a search or an export. */
const MOST_WORKERS = 4;
/** A worker's memory never shrinks, so one that has grown past this is not used again. */
const MOST_IDLE_BYTES = 200e6;

const TOO_OLD =
  "This browser cannot run the studio. Use Chrome, Edge, Firefox or Safari from 2023 or later, with WebAssembly allowed.";
const BROKE_OFF = "The job broke off, most likely for want of memory. Your work is kept. Make the job smaller.";

/** Running or waiting, oldest first. @type {Set<Job>} */
const jobs = new Set();
/** @type {Worker[]} */
const idle = [];
/** @type {{module: WebAssembly.Module, script: string}} */
let program;

/** The text of one of the page's data blocks, which is then let go. @param {string} id */
function takeBlock(id) {
  const block = document.getElementById(id);
  block?.remove();
  return block?.textContent ?? "";
}

/** @param {string} base64 of a gzip file */
function unpacked(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** @param {Job} job @param {boolean} reusable whether its worker can take another */
function finish(job, reusable) {
  jobs.delete(job);
  if (job.worker) {
    job.worker.onmessage = job.worker.onerror = null;
    if (reusable) idle.push(job.worker);
    else job.worker.terminate();
  }
  dispatch();
}

/** @param {Job} job @param {string} reason */
function fail(job, reason) {
  finish(job, false);
  job.reject(new Error(reason));
}

/** @param {Job} job @param {import("./worker.js").Report} report */
function take(job, report) {
  if ("done" in report) job.done = report.done;
  else if ("interim" in report) job.interim = report.interim;
  else if ("broke" in report) fail(job, BROKE_OFF);
  else {
    finish(job, report.memory <= MOST_IDLE_BYTES);
    job.resolve(report.answer);
  }
}

function dispatch() {
  for (const job of [...jobs].slice(0, MOST_WORKERS).filter((each) => !each.worker)) {
    job.worker = idle.pop() ?? new Worker(program.script);
    job.worker.onmessage = ({ data }) => take(job, data);
    job.worker.onerror = () => fail(job, BROKE_OFF);
    // In WebKit, a worker of a page from a disk cannot read a Blob.
    Promise.resolve(job.body?.arrayBuffer()).then(
      (body) => job.worker?.postMessage({ module: program.module, body }, body ? [body] : []),
      () => fail(job, "The browser cannot read the job's files. Choose them again."),
    );
  }
}

/** The text of the catalogue. */
export async function start() {
  const packed = takeBlock("engine");
  const script = takeBlock("worker");
  if (!script) throw new Error("This file is cut off, or was saved from a browser's window. Download it again.");
  try {
    const module = await WebAssembly.compile(await unpacked(packed));
    program = { module, script: URL.createObjectURL(new Blob([script], { type: "text/javascript" })) };
    return new TextDecoder().decode(await exchange(null, ""));
  } catch {
    throw new Error(TOO_OLD);
  }
}

/**
 * The packed answer to a packed request. It throws a sentence for the user.
 * @param {Blob | null} body @param {string} ticket @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
export function exchange(body, ticket) {
  return new Promise((resolve, reject) => {
    jobs.add({ body, ticket, resolve, reject, done: 0 });
    dispatch();
  });
}

/** @param {string} ticket */
const jobWith = (ticket) => [...jobs].find((job) => ticket && job.ticket === ticket);

/** A busy worker hears nothing, so it is ended; a search has posted its best so far. @param {string} ticket */
export function stop(ticket) {
  const job = jobWith(ticket);
  if (job?.interim) {
    finish(job, false);
    job.resolve(job.interim);
  } else if (job) {
    fail(job, "It was stopped.");
  }
}

/** Nobody waits for its answer any more. */
export const abandon = stop;

/** From 0 to 1. @param {string} ticket */
export async function progressOf(ticket) {
  return jobWith(ticket)?.done ?? 0;
}
