/** The two builds of the command, each with a folder to work in. */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const script = path.join(root, "build/web/ayaori.mjs");

process.env.PATH = `${path.join(root, "build/tests/bin")}:${process.env.PATH}`;

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "ayaori-web-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

/** An empty folder, in which `ayaori` is `program`. */
function workshop(program) {
  const top = fs.mkdtempSync(path.join(scratch, "shop-"));
  const folder = path.join(top, "work");
  fs.mkdirSync(folder);
  fs.symlinkSync(program, path.join(top, "ayaori"));
  const env = { ...process.env, PATH: `${top}:${process.env.PATH}`, LC_ALL: "C.UTF-8" };
  return {
    folder,
    files: () => fs.readdirSync(folder, { recursive: true }).sort(),
    run(line) {
      const options = {
        cwd: folder,
        env,
        encoding: "utf8",
        maxBuffer: 1e9,
        timeout: 120_000,
        stdio: ["ignore", "pipe", "pipe"],
      };
      const { status, stdout, stderr } = spawnSync("bash", ["-e", "-o", "pipefail", "-c", line], options);
      return { status, stdout, stderr };
    },
  };
}

export const native = () => workshop(path.join(root, "build/ayaori"));
export const portable = () => workshop(script);
