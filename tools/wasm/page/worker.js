/** Runs the page's jobs, one at a time, on tools/src/wasm/worker.cpp. */
import createEngine from "ayaori-worker";
import { instantiated } from "../instantiated.js";

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */
/** @typedef {{done: number} | {interim: Bytes} | {answer: Bytes, memory: number} | {broke: true}} Report */

/** @type {Awaited<ReturnType<typeof createEngine>>} */
let engine;
let request = new Uint8Array();
/** @type {Bytes} */
let answer;

/** @param {Report} report @param {Bytes} [bytes] are handed over, and not copied */
function post(report, bytes) {
  postMessage(report, { transfer: bytes ? [bytes.buffer] : [] });
}

const host = {
  /** @param {number} at */
  page_read_request: (at) => engine.HEAPU8.set(request, at),
  /** @param {number} done */
  page_progress: (done) => post({ done }),
  /** @param {number} at @param {number} length @param {number} interim */
  page_answer(at, length, interim) {
    answer = engine.HEAPU8.slice(at, at + length);
    if (interim) post({ interim: answer }, answer);
  },
};

/** @param {MessageEvent<{module: WebAssembly.Module, body?: ArrayBuffer}>} message */
onmessage = async ({ data: { module, body } }) => {
  try {
    engine ??= await createEngine({ host, instantiateWasm: instantiated(module) });
    request = new Uint8Array(body ?? new ArrayBuffer(0));
    if (body) engine._ayaori_run(request.length);
    else engine._ayaori_catalogue();
    post({ answer, memory: engine.HEAPU8.length }, answer);
  } catch {
    post({ broke: true });
  }
  request = new Uint8Array();
};
