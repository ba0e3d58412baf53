#!/usr/bin/env node
/** The command line. The program has a thread of its own, since a busy main thread would hear no Ctrl-C. */
import tty from "node:tty";
import { MessageChannel, Worker, isMainThread, parentPort, workerData } from "node:worker_threads";
import { removeTemporaryFiles, sharedState, watchInterrupts } from "./interrupts.js";
import { runProgram } from "./program.js";

/** Characters across and down, or zeros if it is no terminal. @param {1 | 2} descriptor */
function terminalSize(descriptor) {
  if (!tty.isatty(descriptor)) return [0, 0];
  const { columns, rows } = descriptor === 1 ? process.stdout : process.stderr;
  return columns > 0 ? [columns, rows] : [80, 24];
}

if (isMainThread) {
  const { port1, port2 } = new MessageChannel();
  const state = sharedState();
  watchInterrupts(state, port1);
  const screen = { 1: terminalSize(1), 2: terminalSize(2) };
  const worker = new Worker(new URL(import.meta.url), {
    workerData: { given: process.argv.slice(2), state, port: port2, screen },
    transferList: [port2],
    // The program writes to the descriptors itself.
    stdout: true,
    stderr: true,
    resourceLimits: { stackSizeMb: 8 },
  });
  worker.on("message", (status) => process.exit(status));
  worker.on("error", (fault) => {
    removeTemporaryFiles(port1);
    console.error(`ayaori: The job broke off (${fault.message}). Make it smaller, or use Node.js 18 or later.`);
    process.exit(1);
  });
} else {
  parentPort?.postMessage(await runProgram(workerData));
}
