/** What the command line does under Node.js that is not the engine's work: files, pipes, signals and its package. */
import assert from "node:assert/strict";
import test from "node:test";
import { portable, root } from "./builds.js";

function output(line, shop = portable()) {
  const { status, stdout, stderr } = shop.run(line);
  assert.equal(status, 0, stderr);
  return stdout.trim();
}

test("Its npm package installs a command that works outside the checkout", () => {
  const line = `npm pack --silent '${root}build/web' >/dev/null
    npm install --silent --offline --global --prefix "$PWD/a b" ./ayaori-*.tgz
    'a b/bin/ayaori' weave 1100@1 -o a.wif -o a.pdf >/dev/null
    'a b/bin/ayaori' render a.wif | xargs
    pdftotext a.pdf - | grep -c '4 shafts'
    ls "$('a b/bin/ayaori' studio 2>&1 | sed 's/.*Open \\(.*\\) in a browser.*/\\1/' || true)" | sed "s,$PWD/,,"`;
  assert.equal(output(line), "1100 0110 0011 1001\n1\na b/lib/node_modules/ayaori/ayaori.html");
});

test("It reads pipes, and writes to one that is slow or closes early", () => {
  assert.equal(output("(sleep 1; echo 110110@1) | ayaori recover -"), "110@1");
  assert.equal(output("ayaori recover <(echo 110110@1)"), "110@1");
  assert.equal(output("ayaori render 10@1 --size 999x2000 | (sleep 1; wc -c)"), "2000000");
  assert.equal(output("ayaori render 10@1 --size 4x900000 -o - -o a.png | head -1; ls"), "1010\na.png");
});

test("A terminal gets a picture, unless NO_COLOR is set", () => {
  assert.ok(output("script -qec 'ayaori render 10@1' /dev/null").includes("\x1b["));
  assert.equal(output("NO_COLOR=1 script -qec 'ayaori render 10@1' /dev/null | tr -d '\\r' | xargs"), "10 01");
});

test("An input is not written over, and a link stays a link", () => {
  const shop = portable();
  output("echo 1100@1 > a.txt; ln -s a.txt b.txt", shop);
  assert.match(shop.run("ayaori render a.txt -o b.txt").stderr, /is an input/);
  assert.equal(output("ayaori render 10@1 -o b.txt; readlink b.txt; xargs < a.txt", shop), "a.txt\n10 01");
});

test("A full disk is named, and leaves no file", () => {
  const shop = portable();
  const { status, stderr } = shop.run("ulimit -f 1; ayaori render 10@1 --size 900x900 -o a.bmp");
  assert.deepEqual([status, /Make room/.test(stderr), shop.files()], [1, true, []]);
});

/** A shell's background jobs ignore SIGINT unless it has job control. */
const interrupted = (job, ready) => `set -m; ${job} & until ${ready}; do sleep 0.1; done; kill -INT $!; wait $!`;

test("Ctrl-C gives a search's best so far", () => {
  const job = "ayaori search --candidates 90000000 --top 2";
  const { status, stdout, stderr } = portable().run(interrupted(job, "(( $(ps -o times= $!) >= 2 ))"));
  assert.deepEqual([status, stdout.match(/@/g)?.length], [0, 2]);
  assert.match(stderr, /stopped after/);
});

test("Ctrl-C ends any other job, and leaves no file", () => {
  const shop = portable();
  output("ayaori tree -o a.json", shop);
  const { status } = shop.run(interrupted("ayaori print a.json --repeat 80cm -o a.tif", "ls .ayaori-* &>/dev/null"));
  assert.deepEqual([status, shop.files()], [130, ["a.json"]]);
});
