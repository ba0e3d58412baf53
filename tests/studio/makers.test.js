/** Five makers, each from the first page to a file with no warning left; and every screen under axe, large and small. */
import assert from "node:assert/strict";
import fs from "node:fs";
import { inBrowser, inFolder, shell } from "./studio.js";

const axe = fs.readFileSync(new URL("node_modules/axe-core/axe.min.js", import.meta.url), "utf8");

/** With AYAORI_SCREENS, a picture of each goes into that folder. */
async function inspect(user, name) {
  const { page } = user;
  const { width } = page.viewportSize();
  if (process.env.AYAORI_SCREENS)
    await page.screenshot({ path: `${process.env.AYAORI_SCREENS}/${name}-${width}.png`, fullPage: width < 700 });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, name);
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false, resultTypes: ["violations"] }));
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].target}`),
    [],
  );
}

async function arrive(user, trade) {
  await user.press("Gallery");
  await user.choose(trade);
  await user.press("Use this");
}

const firstOf = async (user, shelf) => {
  await user.page.locator("section", { hasText: shelf }).locator(".card").first().click();
  await user.settle();
};

const towels = async (user) => {
  await user.press("Gallery");
  await inspect(user, "welcome");
  await user.choose("Shaft loom");
  await inspect(user, "equipment");
  await user.press("Use this");
  await inspect(user, "gallery");
  await firstOf(user, "Ready to make");
  assert.equal(await user.text("#check .verdict"), "Ready to weave");
  await user.press("Finished piece");
  await inspect(user, "towels");
  await user.take("Draft to print");
  await user.take("Draft (WIF)");
  assert.match(shell("pdftotext gooseeye.pdf -"), /4 pieces/);
  assert.deepEqual(JSON.parse(shell("ayaori check gooseeye.wif --json")).weaving.shafts, 4);
  await user.press("Printed draft");
  await inspect(user, "pages");
  await user.press("Edit as a draft");
  assert.equal(await user.text("#check .verdict"), "Ready to weave");
  await inspect(user, "draft");
  await user.press("My designs");
  await inspect(user, "designs");
};

const hat = async (user, page) => {
  await arrive(user, "Knitting needles");
  assert.doesNotMatch(await user.text("#gallery"), /shaft/i);
  await user.choose("Draw a motif");
  await user.press("Both");
  await user.drag(
    [
      [0.47, 0.12],
      [0.12, 0.47],
    ],
    "#easel canvas",
  );
  await page.locator("#easel canvas").focus();
  for (const key of ["ArrowLeft", "ArrowRight", "Space"]) await page.keyboard.press(key);
  await page.locator("#easel canvas").blur();
  await user.settle();
  await inspect(user, "drawing");
  await user.press("Break the floats with single stitches");
  assert.equal(await user.text("#check .verdict"), "Ready to knit");
  await inspect(user, "hat");
  await user.take("Download");
  assert.match(shell("pdftotext 'My drawing.pdf' -"), /cast on 120[^]*Crown/);
};

await inBrowser({
  "Towels on four shafts": towels,
  "A hat from one's own drawing": hat,

  async "A card for a Brother, from a gallery of patterns that fit it"(user, page) {
    await arrive(user, "Punch-card machine");
    assert.ok((await page.locator("#gallery .card:visible").count()) >= 12);
    await firstOf(user, "Found for you");
    assert.equal(await user.text("#check .verdict"), "Ready to knit");
    await user.press("Card", "#toolbar");
    await inspect(user, "card");
    fs.writeFileSync(inFolder("card.pdf"), await user.take("To print"));
    assert.match(shell("pdfinfo card.pdf"), /A4/);
  },

  async "A photograph on a TC2 is woven whole and once, or as it is cropped"(user) {
    shell("convert rose: -resize 700x460! rose.png");
    await arrive(user, "Jacquard loom");
    await user.open("rose.png");
    assert.equal(await user.text("#check .verdict"), "Ready to weave");
    await inspect(user, "photograph");
    await user.take("TIFF");
    assert.equal(shell("identify -format %wx%h rose.tif"), "1320x862");
    const chosen = shell("ayaori weave rose.png --loom tc2 --ends 1320 --selvedge 4 --fit").match(/levels (\d+),(\d+)/);
    assert.deepEqual([await user.field("Black").inputValue(), await user.field("White").inputValue()], chosen.slice(1));
    await user.changes(() => user.set("Lightness", 1.5));
    await user.set("Part to weave", "Drag out a part");
    await user.drag([
      [0.3, 0.3],
      [0.4, 0.5],
      [0.5, 0.7],
    ]);
    await inspect(user, "crop");
    await user.take("TIFF");
    assert.ok(shell("identify -format %h rose.tif") > 2000);
  },

  async "A wall of dragons"(user, page) {
    await arrive(user, "Wallpaper");
    await user.choose("Dragon");
    assert.equal(await user.text("#check .verdict"), "Ready to print");
    await inspect(user, "wall");
    await user.set("Wall, width", 1);
    await user.press("Download: TIFF");
    assert.deepEqual(await page.locator(".outcome a").allInnerTexts(), [
      "dragon-01.tif",
      "dragon-02.tif",
      "dragon-plan.pdf",
    ]);
    await user.download(page.getByRole("link", { name: "dragon-01.tif" }));
    assert.match(shell("tiffinfo dragon-01.tif"), /Width: 3130 Image Length: 15000/);
  },
});

await inBrowser(
  { "Towels on a phone": towels, "A hat on a phone": hat },
  { viewport: { width: 390, height: 844 }, hasTouch: true },
);

await inBrowser(
  {
    async "On a tablet each other view fits, is clean under axe, and takes a finger"(user, page) {
      await user.workWith("print", { roll: "53cm" }, "designs");
      for (const view of ["search", "tiling", "arrange", "sketch", "tree", "pavement", "shift"]) {
        await user.go(view);
        if (view === "shift") await user.unfold("All options");
        await inspect(user, view);
      }
      await user.changes(() =>
        page
          .locator("#picture")
          .tap()
          .then(() => user.settle()),
      );
    },
  },
  { viewport: { width: 768, height: 1024 }, hasTouch: true },
);
