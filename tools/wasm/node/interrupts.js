/** Both ends of tools/src/cli/interrupts.hpp: the main thread hears a signal, and the program's thread is told. */
import fs from "node:fs";
import { receiveMessageOnPort } from "node:worker_threads";

/** @typedef {import("node:worker_threads").MessagePort} Port carries the names of temporary files */

/** Places in the shared state. */
const [CATCHING, INTERRUPTED, LOCK] = [0, 1, 2];

export const sharedState = () => new Int32Array(new SharedArrayBuffer(12));

/** The program has the lock while it publishes its files, and the main thread once it is ending. @param {Int32Array} state */
function lock(state) {
  while (Atomics.compareExchange(state, LOCK, 0, 1) !== 0) Atomics.wait(state, LOCK, 1);
}

/** @param {Port} port */
export function removeTemporaryFiles(port) {
  for (let file; (file = receiveMessageOnPort(port));) fs.rmSync(file.message, { force: true });
}

/** On the main thread. @param {Int32Array} state @param {Port} port */
export function watchInterrupts(state, port) {
  let first = 0;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => {
      if (signal === "SIGINT" && Atomics.load(state, CATCHING)) {
        Atomics.store(state, INTERRUPTED, 1);
        first ||= Date.now();
        // `timeout` and some shells send the signal twice at once.
        if (Date.now() - first < 1000) return;
      }
      lock(state);
      removeTemporaryFiles(port);
      process.removeAllListeners(signal);
      process.kill(process.pid, signal === "SIGHUP" && process.platform === "win32" ? "SIGTERM" : signal);
    });
  }
}

/** On the program's thread. @param {Int32Array} state @param {Port} port @param {(at: number) => string} textAt */
export function interruptCalls(state, port, textAt) {
  return {
    /** @param {number} file */
    node_remove_on_interrupt: (file) => port.postMessage(textAt(file)),
    node_catch_interrupt: () => Atomics.store(state, CATCHING, 1),
    node_was_interrupted: () => Atomics.load(state, INTERRUPTED),
    /** @param {number} held */
    node_hold_interrupts(held) {
      if (held) return lock(state);
      Atomics.store(state, LOCK, 0);
      Atomics.notify(state, LOCK);
    },
  };
}
