/** No work is lost: not to another design, another tab, a new release or a full disk. */
import assert from "node:assert/strict";
import fs from "node:fs";
import { User, address, inBrowser, inFolder, shell } from "./studio.js";

const notation = (user) => user.field("Notation").inputValue();
const names = async (page) => (await page.locator("#designs > .shelf .card > span").allInnerTexts()).sort();

async function begin(user, name, text) {
  await user.go("shift");
  await user.press("Copy");
  await user.set("Name", name);
  await user.set("Notation", text);
}

async function anotherTab(page, place) {
  const tab = await page.context().newPage();
  await tab.goto(address + place);
  const user = new User(tab);
  await user.settle();
  return user;
}

await inBrowser({
  async "A click in the gallery leaves a design as it is; it can be copied, renamed, deleted and brought back"(
    user,
    page,
  ) {
    await begin(user, "Mine", "1100@1");
    await user.press("Gallery");
    await user.choose("Rosette");
    await user.set("Shift", 1);
    await user.press("My designs");
    assert.deepEqual(await names(page), ["Mine", "rosette"]);
    await user.press("Copy Mine");
    await user.press("Rename Mine 2");
    await user.set("New name", "<b>Twill</b>");
    await user.press("Rename it");
    await user.press("Delete rosette");
    assert.deepEqual(await names(page), ["<b>Twill</b>", "Mine"]);
    await user.press("Bring it back");
    await page.reload();
    await user.settle();
    assert.deepEqual(await names(page), ["<b>Twill</b>", "Mine", "rosette"]);
    assert.equal(await page.locator("#designs [data-waiting]").count(), 0);
    await user.choose("Mine", "#designs");
    assert.equal(await notation(user), "1100@1");
  },

  async "Tabs keep their own designs, follow each other in one, and keep both sides of a clash"(user, page) {
    await begin(user, "First", "1100@1");
    const other = await anotherTab(page, "#designs");
    await begin(other, "Second", "11100@2");
    await user.set("Notation", "110@1");
    assert.equal(await notation(other), "11100@2");
    await other.press("My designs");
    await other.choose("First", "#designs");
    await other.set("Notation", "1110@1");
    await user.settle();
    assert.equal(await notation(user), "1110@1");
    // A tab hears nothing of what it stores itself, and so is like one that was asleep.
    await page.evaluate(() => {
      const key = `ayaori-design-${history.state.id}`;
      const stored = JSON.parse(localStorage.getItem(key));
      stored.design.recipe.initial = "11110";
      localStorage.setItem(key, JSON.stringify({ ...stored, revision: "later", parent: stored.revision }));
    });
    await user.set("Shift", 3);
    assert.match(await user.text("#notice"), /Yours is kept as “First 2”/);
    assert.deepEqual([await notation(user), await notation(other)], ["1110@3", "11110@1"]);
  },

  async "A backup brings back designs, their files and the equipment, and writes over nothing"(user, page) {
    shell("convert rose: rose.png");
    await user.workWith("jacquard", { ends: 220 }, "designs");
    await user.open("rose.png");
    const picture = await user.picture();
    await begin(user, "Twill", "1100@1");
    await user.press("My designs");
    const file = JSON.parse(await user.download(page.getByRole("button", { name: "Save a backup" })));
    fs.writeFileSync(inFolder("backup.json"), JSON.stringify(file));
    fs.writeFileSync(inFolder("cut.json"), JSON.stringify(file).slice(0, 300));
    await user.choose("Twill", "#designs");
    await user.set("Shift", 2);
    await user.open("backup.json");
    assert.deepEqual(await names(page), ["Twill", "Twill 2", "rose"]);
    await user.open("cut.json");
    assert.match(await user.text("#notice"), /cut off.*Nothing was changed/);

    const elsewhere = await page.context().browser().newPage({ viewport: page.viewportSize() });
    await elsewhere.goto(`${address}#designs`);
    const fresh = new User(elsewhere);
    await fresh.open("backup.json", "Restore a backup…");
    await fresh.choose("rose", "#designs");
    await fresh.press("Whole cloth");
    assert.equal(await fresh.picture(), picture);
    await elsewhere.close();
  },

  async "A link carries a design and its piece, and a broken one says so"(user, page) {
    await user.workWith("hand", { gauge: "24x28" }, "designs");
    await begin(user, "Für dich", "110100@2");
    await user.press("Cowl");
    await user.press("Share…");
    const link = await user.field("Link").inputValue();
    assert.doesNotMatch(link, /^file:/);
    const other = await anotherTab(page, link.slice(link.indexOf("#")));
    assert.deepEqual([await other.field("Name").inputValue(), await notation(other)], ["Für dich", "110100@2"]);
    assert.equal(await other.text("#make [aria-pressed=true]"), "Cowl");
    await other.press("My designs");
    await other.press("Open a link…");
    await other.set("Paste its link", link.slice(0, -20));
    await other.press("Open it");
    assert.match(await other.text("#notice"), /cut off/);
  },

  async "What the first studio stored is brought over, once"(user, page) {
    const stored = fs.readFileSync(new URL("../fixtures/studio-storage-1.txt", import.meta.url), "utf8");
    await user.settle();
    await page.evaluate(async (text) => {
      localStorage.setItem("ayaori-studio-1", text);
      const opening = indexedDB.open("ayaori-studio", 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore("files");
      await new Promise((done) => (opening.onsuccess = done));
      const change = opening.result.transaction("files", "readwrite");
      change.objectStore("files").put(new File(["0110\n1001\n"], "band.txt"), JSON.parse(text).work.file.key);
      await new Promise((done) => (change.oncomplete = done));
    }, stored);
    await page.reload();
    await user.settle();
    assert.deepEqual(await names(page), ["band", "birds", "rosette", "tiling", "tree"]);
    await user.choose("band", "#designs");
    await user.press("Correct it in the editor");
    assert.deepEqual((await user.recipe()).motif, ["1001", "0110"]);
    await user.press("My designs");
    await user.choose("rosette", "#designs");
    assert.deepEqual(await user.recipe(), {
      ayaori: 1,
      generator: "shift",
      initial: "1101000",
      shift: 2,
      palette: ["#336699", "#8c2129"],
    });
    await user.field("Working with").selectOption({ label: "Shaft loom" });
    await user.settle();
    assert.match(await page.locator("#command").textContent(), /--shafts 12.*--sett 30epi/);
    await user.press("My designs");
    await user.press("Delete tree");
    await user.unfold("Bin");
    await user.press("Empty the bin");
    await user.press("Delete them for good");
    await page.reload();
    await user.settle();
    assert.deepEqual(await names(page), ["band", "birds", "rosette", "tiling"]);
  },

  async "Full storage and barred storage are both said, and the work can still be saved"(user, page) {
    await begin(user, "Late", "1100@1");
    await page.evaluate(() => {
      for (let size = 1 << 22, i = 0; size > 0; size >>= 1) {
        try {
          for (;;) localStorage.setItem(`filler${i++}`, "x".repeat(size));
        } catch {
          // A smaller piece may still fit.
        }
      }
    });
    await user.set("Notation", `${"10".repeat(40)}1@3`);
    assert.match(await user.text("#unkept"), /storage is full/);
    const { designs } = JSON.parse(await user.download(page.getByRole("button", { name: "Save a backup" })));
    assert.equal(designs[0].design.recipe.shift, 3);
    await page.evaluate(() => localStorage.removeItem("filler1") ?? localStorage.removeItem("filler0"));
    await user.set("Shift", 4);
    assert.equal(await page.locator("#unkept").isVisible(), false);

    await page.context().addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Access is denied.", "SecurityError");
        },
      }),
    );
    const barred = await anotherTab(page, "#shift");
    await barred.changes(() => barred.set("Shift", 2));
    assert.match(await barred.text("#unkept"), /does not let the studio keep/);
    await barred.press("My designs");
    assert.deepEqual(await names(barred.page), ["shift"]);
  },
});
