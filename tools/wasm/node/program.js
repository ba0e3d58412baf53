/** Runs the WebAssembly command line on real files, and gives it what tools/src/wasm/node.cpp asks for. */
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import createProgram from "ayaori-program";
import { instantiated } from "../instantiated.js";
import { interruptCalls } from "./interrupts.js";

/** @param {string} name */
const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

/** From the root, with the links followed as far as the path exists. @param {string} name @returns {string} */
function resolved(name) {
  try {
    return fs.realpathSync.native(name);
  } catch {
    const parent = path.dirname(name);
    return parent === name ? path.resolve(name) : path.join(resolved(parent), path.basename(name));
  }
}

/** Descriptors whose reader has gone. @type {Set<number>} */
const unread = new Set();

/** Emscripten takes every path for a file that can seek, and gives up on a pipe that is not ready. @param {import("ayaori-program").Program} program */
function allowPipes({ FS, ERRNO_CODES }) {
  const open = FS.open;
  FS.open = (...given) => {
    const stream = open(...given);
    const status = fs.fstatSync(stream.nfd);
    return Object.assign(stream, { seekable: status.isFile() || status.isDirectory() });
  };
  const pause = new Int32Array(new SharedArrayBuffer(4));
  for (const way of /** @type {const} */ (["read", "write"])) {
    const ofFile = FS[way];
    FS[way] = (stream, heap, at, length, position) => {
      if (stream.seekable) return ofFile(stream, heap, at, length, position);
      for (;;) {
        try {
          const bytes = heap.subarray(at, at + length);
          return way === "read" ? fs.readSync(stream.nfd, bytes) : fs.writeSync(stream.nfd, bytes);
        } catch (fault) {
          const { code = "EIO" } = /** @type {NodeJS.ErrnoException} */ (fault);
          // Windows reports the end of a pipe as an error.
          if (code === "EOF" && way === "read") return 0;
          if (code === "EPIPE" || code === "EOF") unread.add(stream.nfd);
          if (code !== "EAGAIN") throw new FS.ErrnoError(ERRNO_CODES[code] ?? ERRNO_CODES.EIO);
          Atomics.wait(pause, 0, 0, 2);
        }
      }
    };
  }
}

/**
 * Returns the exit status.
 * @param {{given: string[], state: Int32Array, port: import("./interrupts.js").Port, screen: Record<number, number[]>}} settings
 */
export async function runProgram({ given, state, port, screen }) {
  /** An address past 2 GB arrives as a negative number. @param {number} at @returns {string} */
  const textAt = (at) => program.UTF8ToString(at >>> 0);
  const host = {
    ...interruptCalls(state, port, textAt),
    /** @param {number} descriptor @param {number} down */
    node_terminal_side: (descriptor, down) => screen[descriptor][down],
    /** @param {number} descriptor */
    node_has_lost_reader: (descriptor) => unread.has(descriptor),
    /** @param {number} name @param {number} at @param {number} room */
    node_resolve(name, at, room) {
      const bytes = Buffer.from(`${resolved(textAt(name)).replaceAll(path.sep, "/")}\0`);
      if (bytes.length <= room) program.HEAPU8.set(bytes, at >>> 0);
      return bytes.length <= room;
    },
  };
  const program = await createProgram({
    host,
    instantiateWasm: instantiated(new WebAssembly.Module(fs.readFileSync(beside("ayaori.wasm")))),
    preRun: ({ ENV }) => Object.assign(ENV, { NO_COLOR: process.env.NO_COLOR, AYAORI_PAGE: beside("ayaori.html") }),
  });
  allowPipes(program);
  // The program knows only the slash. On Windows a backslash has no other use in our arguments.
  return program.callMain(given.map((argument) => argument.replaceAll(path.sep, "/")));
}
