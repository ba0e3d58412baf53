import assert from "node:assert/strict";
import fs from "node:fs";
import http from "node:http";
import test from "node:test";
import { setTimeout } from "node:timers/promises";
import { address, folder, inFolder, server, shell } from "./studio.js";

const { port } = new URL(address);

function send(route, { method = "GET", headers = {}, body } = {}) {
  return new Promise((resolve, reject) => {
    const request = http.request(
      { host: "127.0.0.1", port, path: route, method, headers, agent: false },
      async (response) => {
        const chunks = [];
        for await (const chunk of response) chunks.push(chunk);
        resolve({ status: response.statusCode, headers: response.headers, text: Buffer.concat(chunks).toString() });
      },
    );
    request.on("error", reject).end(body);
  });
}

async function post(body, ticket = "") {
  const { status, text } = await send(`/api/run?ticket=${ticket}`, { method: "POST", body });
  return { status, ...JSON.parse(text.split("\n")[0]) };
}

const run = (command, options, ticket) => post(JSON.stringify({ command, options }), ticket);

test("It listens on loopback only, and shares its port with no other studio", () => {
  const hex = Number(port).toString(16).toUpperCase().padStart(4, "0");
  const listening = shell(
    `cat /proc/net/tcp /proc/net/tcp6 2>/dev/null | awk '$4 == "0A" { print $2 }' | grep :${hex}`,
  );
  assert.equal(listening, `0100007F:${hex}`);
  assert.throws(() => shell(`timeout 20 ayaori studio --no-browser --port ${port}`), /is taken/);
});

test("A foreign Host or Origin gets 403", async () => {
  const page = await send("/", { headers: { Host: `localhost:${port}`, Origin: `http://localhost:${port}` } });
  assert.equal(page.status, 200);
  assert.match(page.headers["content-security-policy"], /default-src 'self'/);
  for (const headers of [
    { Host: `studio.example:${port}` },
    { Host: `localhost.example:${port}` },
    { Origin: "http://studio.example" },
    { Origin: "null" },
    { Origin: "http://127.0.0.1:1" },
  ]) {
    assert.equal((await send("/", { headers })).status, 403);
    assert.equal((await send("/api/run", { method: "POST", headers })).status, 403);
  }
});

test("No request reaches the disk", async () => {
  fs.writeFileSync(inFolder("chart.txt"), "01\n10\n");
  for (const input of ["chart.txt", inFolder("chart.txt"), "-"]) {
    assert.match((await run("render", { input, output: "-" })).error, /does not read the disk/);
  }
  assert.match((await run("sketch", { stroke: "chart.txt" })).error, /does not read the disk/);
  assert.match(
    (await run("print", { input: "10@1", profile: "chart.txt", output: "a.tif" })).error,
    /does not read the disk/,
  );
  assert.equal((await run("render", { input: "10@1", output: inFolder("made.txt") })).files.length, 1);
  assert.deepEqual(fs.readdirSync(folder), ["chart.txt"]);
  for (const route of ["/chart.txt", "/../chart.txt", "/views/../../chart.txt"]) {
    assert.equal((await send(route)).status, 404);
  }
});

test("Bad requests are refused with a reason, and the server goes on", async () => {
  const cases = [
    ["", /one line of JSON/],
    ["[1, 2]", /one line of JSON/],
    [Buffer.from([255, 0, 254, 10, 3]), /one line of JSON/],
    ["[".repeat(100_000), /lists within lists/],
    ['{"command": "check", "files": [{"name": "a", "size": 99}]}\nshort', /shorter than the files/],
    ['{"command": "studio"}', /no command/],
    ['{"command": "check", "options": 7}', /options are named/],
    ['{"command": "check", "options": {"inptu": "10@1"}}', /Did you mean 'input'/],
    ['{"command": "check", "options": {"input": {"a": 1}}}', /takes text/],
    ['{"command": "check"}', /'input' is missing/],
    ['{"command": "look", "options": {"input": "10@1", "width": 1e9}}', /--width/],
  ];
  for (const [body, reason] of cases) assert.match((await post(body)).error, reason);
  const large = await post(Buffer.alloc(64_000_001));
  assert.deepEqual([large.status, /past the limit/.test(large.error)], [413, true]);
  assert.equal((await send("/", { method: "PUT" })).status, 405);
  assert.match((await send("/", { headers: { Range: "bytes=0-1,999999-9999999" } })).text, /^<!doctype html>/);
  assert.equal(JSON.parse((await run("check", { input: "10000@2", json: true })).out).weaving.shafts, 5);
  assert.equal(server.exitCode, null);
});

test("Work is capped, and can be stopped", async () => {
  const huge = await run("print", { input: "10@1", size: "2mx3m", compression: "none", output: "a.tif" });
  assert.match(huge.error, /not enough memory.*1.5 GB.*command line/);
  const search = run("search", { candidates: 1e9, json: true }, "search");
  const tiling = run("pg", { depth: 8, outline: true, output: "a.png" }, "tiling");
  const stop = (ticket) => send(`/api/stop?ticket=${ticket}`, { method: "POST" });
  const nagging = setInterval(() => stop("tiling"), 20);
  assert.match((await tiling.finally(() => clearInterval(nagging))).error, /stopped/);
  while (JSON.parse((await send("/api/progress?ticket=search")).text).done < 1e-6);
  await stop("search");
  const { out, warnings } = await search;
  assert.equal(JSON.parse(out).complete, false);
  assert.match(warnings[0], /best so far/);
});

test("Jobs whose callers hang up are ended, and leave their places to others", async () => {
  const body = JSON.stringify({ command: "search", options: { candidates: 1e9, threads: 1 } });
  const calls = [0, 1, 2, 3, 4].map((i) => {
    const call = http.request({
      host: "127.0.0.1",
      port,
      path: `/api/run?ticket=left${i}`,
      method: "POST",
      agent: false,
    });
    call.on("error", () => undefined).on("response", (response) => response.on("error", () => undefined));
    return call.end(body);
  });
  const workers = () => Number(shell(`pgrep -c -P ${server.pid} || true`));
  while (workers() < 4) await setTimeout(20);
  for (const call of calls) call.destroy();
  // The search's own end is a minute away.
  for (let tries = 0; tries < 200 && workers() > 0; tries += 1) await setTimeout(50);
  assert.equal(workers(), 0);
  assert.equal((await run("recover", { input: "110110@1" })).out.trim(), "110@1");
});

test("Painting a cell gives it that state, under any rule", async () => {
  for (const input of ["1101000@2", "1101000@3:10", "0120,2100@1:120"]) {
    for (const [x, y, state] of [
      [0, 0, 0],
      [9, 5, 1],
      [3, 7, 0],
      [20, 10, 1],
    ]) {
      const { initial } = JSON.parse((await run("paint", { input, at: `${x},${y}`, state })).out);
      const rows = shell(`ayaori render ${initial}@${input.split("@")[1]} --size 21x11`).split("\n");
      assert.equal(rows[y][x], String(state));
    }
  }
});
