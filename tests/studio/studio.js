/** A studio of its own for a test file, a browser on it, and a folder in which to use the command line. */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import test from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

export const program = process.env.AYAORI ?? fileURLToPath(new URL("../../build/ayaori", import.meta.url));
export const folder = fs.mkdtempSync(path.join(os.tmpdir(), "ayaori-studio-"));
export const inFolder = (name) => path.join(folder, name);
process.on("exit", () => fs.rmSync(folder, { recursive: true }));

/** With AYAORI_PAGE, the tests open a copy of that one file, and there is no server. */
const onePage = process.env.AYAORI_PAGE;
export const server = onePage
  ? undefined
  : spawn(program, ["studio", "--port", "0", "--no-browser"], {
      cwd: folder,
      stdio: ["ignore", "pipe", "ignore"],
    });
export const address = server
  ? String(await once(server.stdout, "data")).trim()
  : pathToFileURL(inFolder("ayaori.html")).href;
if (server) {
  server.stdout.destroy();
  server.unref();
  process.on("exit", () => server.kill());
} else {
  fs.copyFileSync(onePage, inFolder("ayaori.html"));
}

export function shell(command) {
  const env = {
    ...process.env,
    PATH: `${path.dirname(program)}:${path.dirname(program)}/tests/bin:${process.env.PATH}`,
  };
  return execFileSync("sh", ["-c", command], { cwd: folder, env, stdio: "pipe", encoding: "utf8" }).trim();
}

/** What a user does, by the names that the page shows. */
export class User {
  constructor(page) {
    this.page = page;
  }

  /** Until the page has nothing more to ask; or, in the middle of a gesture, until it has its answers. */
  async settle(busy = "#working, [aria-busy=true], [data-pausing]") {
    await this.page.locator("nav button").first().waitFor();
    await this.page.evaluate(async (selector) => {
      const deadline = performance.now() + 120_000;
      for (let quietSince = performance.now(); performance.now() - quietSince < 60;) {
        await new Promise((done) => requestAnimationFrame(done));
        const waiting = [...document.querySelectorAll(selector)].find((each) => each.checkVisibility());
        if (waiting) quietSince = performance.now();
        if (waiting && quietSince > deadline) throw new Error(`${waiting.id || waiting.className} stays busy.`);
      }
    }, busy);
  }

  async press(name, within = "body") {
    await this.page.locator(within).getByRole("button", { name, exact: true }).first().click();
    await this.settle();
  }

  /** A card or a tile, whose name has a caption after it. */
  async choose(name, within = "body") {
    await this.page
      .locator(within)
      .getByRole("button", { name: new RegExp(`^${name}`) })
      .first()
      .click();
    await this.settle();
  }

  /** Opens a fold. */
  async unfold(title) {
    await this.page.locator("details:not([open]) > summary").filter({ hasText: title, visible: true }).click();
    await this.settle();
  }

  /** As a user who said so on an earlier day, and has now come to that address. */
  async workWith(trade, options, place = "") {
    await this.page.evaluate(
      ([equipment, hash]) => {
        localStorage.setItem(`ayaori-equipment-${equipment.id}`, JSON.stringify(equipment));
        localStorage.setItem("ayaori-habits-making", JSON.stringify({ equipment: equipment.id }));
        history.replaceState(null, "", `#${hash}`);
      },
      [{ id: trade, trade, options }, place],
    );
    await this.page.reload();
    await this.settle();
  }

  /** A new design in that view, or the latest one. */
  async go(view) {
    await this.settle();
    await this.page.evaluate((hash) => {
      history.pushState(null, "", `#${hash}`);
      dispatchEvent(new PopStateEvent("popstate"));
    }, view);
    await this.settle();
  }

  /** Presses one of the Make panel's buttons, and returns the file's bytes. */
  async take(label) {
    const bytes = await this.download(this.page.locator("#make").getByRole("button", { name: label }).first());
    await this.settle();
    return bytes;
  }

  field(label, within = "body") {
    return this.page.locator(within).getByLabel(label, { exact: true }).filter({ visible: true }).first();
  }

  async set(label, value, within) {
    const field = this.field(label, within);
    if (typeof value === "boolean") await field.setChecked(value);
    else if (await field.evaluate((element) => element.tagName === "SELECT"))
      await field.selectOption({ label: value });
    else await field.fill(String(value)).then(() => field.blur());
    await this.settle();
  }

  /** Places are shares of the element's width and height. `midway` runs with the button still down. */
  async drag(places, selector = "#picture", midway = async () => undefined) {
    await this.page.locator(selector).scrollIntoViewIfNeeded();
    const box = await this.page.locator(selector).boundingBox();
    for (const [i, [x, y]] of places.entries()) {
      await this.page.mouse.move(box.x + x * box.width, box.y + y * box.height);
      if (i === 0) await this.page.mouse.down();
      if (i === places.length >> 1) await midway();
    }
    await this.page.mouse.up();
    await this.settle();
  }

  async open(name, label = "Open…") {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.press(label)]);
    await chooser.setFiles(inFolder(name));
    await this.settle();
  }

  /** Saves it in the folder under its own name, and returns its bytes. */
  async download(locator) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), locator.click()]);
    await download.saveAs(inFolder(download.suggestedFilename()));
    return fs.readFileSync(inFolder(download.suggestedFilename()));
  }

  async recipe() {
    return JSON.parse(await this.download(this.page.getByRole("button", { name: "Save recipe" })));
  }

  text(selector) {
    return this.page.locator(selector).innerText();
  }

  picture() {
    return this.page.locator("#picture").evaluate(async (canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Uint8Array(await crypto.subtle.digest("SHA-1", data)).join();
    });
  }

  /** The picture has to differ afterwards, and the stage to have no complaint. */
  async changes(action) {
    const before = await this.picture();
    await action();
    assert.equal(await this.text("#trouble"), "");
    assert.notEqual(await this.picture(), before);
  }
}

export async function launch() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? shell("command -v chromium || command -v chromium-browser || command -v google-chrome"),
    args: ["--disable-gpu"],
    // In the C locale of a bare system, Chromium cannot open a file whose name is not ASCII.
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
}

/** Runs each story as a test, in a new profile. An error in the console fails it. STORY is a pattern for the names to run. */
export async function inBrowser(stories, settings = {}) {
  const browser = await launch();
  for (const [name, story] of Object.entries(stories)) {
    if (process.env.STORY && !name.match(process.env.STORY)) continue;
    await test(name, async () => {
      const context = await browser.newContext({
        viewport: { width: 1280, height: 800 },
        locale: "en-GB",
        ...settings,
      });
      const page = await context.newPage();
      const errors = [];
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      page.on("pageerror", (error) => errors.push(error.stack));
      page.on(
        "request",
        (request) =>
          request.url().includes(address) ||
          /^(blob|data):/.test(request.url()) ||
          errors.push(`It asked for ${request.url()}`),
      );
      const user = new User(page);
      try {
        await page.goto(`${address}#designs`);
        await story(user, page);
        assert.deepEqual(errors, []);
      } finally {
        await context.close();
      }
    });
  }
  await browser.close();
}
