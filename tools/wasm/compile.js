/**
 * node compile.js COMPILER ARGUMENT...: compiles, and fails for a function that clang would get wrong.
 *
 * With WebAssembly exceptions, clang 21 loses a value that changes inside a `try` if a destructor outside it needs that
 * value: an object that was released is then destroyed again. In its IR, a phi of a catchswitch feeds a phi of a cleanup.
 */
import { spawnSync } from "node:child_process";

/** @param {string} definition one function's IR */
function losesValue(definition) {
  const blocks = definition.split("\n\n");
  /** @param {string} block */
  const phis = (block) => block.split("\n").filter((line) => line.includes(" = phi "));
  const lost = blocks
    .filter((block) => block.includes(" = catchswitch "))
    .flatMap(phis)
    .map((line) => line.trim().split(" ")[0]);
  return blocks
    .filter((block) => block.includes(" = cleanuppad "))
    .flatMap(phis)
    .some((line) => lost.some((name) => line.includes(`[ ${name},`)));
}

const [compiler, ...given] = process.argv.slice(2);
const { status, stderr } = spawnSync(compiler, [...given, "-mllvm", "-print-before=win-eh-prepare"], {
  stdio: ["ignore", "inherit", "pipe"],
  encoding: "latin1",
  maxBuffer: 5e8,
});
const [messages, ...definitions] = stderr.split("*** IR Dump Before");
process.stderr.write(messages, "latin1");
const wrong = definitions.filter((each) => each.includes(" = catchswitch ") && losesValue(each));
for (const each of wrong) {
  console.error(
    `error: clang would miscompile ${each.match(/^define .*?@(\S+?)\(/m)?.[1]}. ` +
      "Move its try block into a function of its own that is not inlined: see tools/wasm/compile.js.",
  );
}
process.exitCode = wrong.length > 0 ? 1 : (status ?? 1);
