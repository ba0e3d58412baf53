import assert from "node:assert/strict";
import { inBrowser, shell } from "./studio.js";

const arc = (count, place) => Array.from({ length: count + 1 }, (_, i) => place(i / count));

await inBrowser({
  async "Arrange: add pictures, drag one, reload, and open the recipe again"(user, page) {
    shell(`convert -size 90x60 xc:white -fill teal -draw 'ellipse 45,30 40,20 0,360' pod.png &&
echo '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="3" fill="red"/></svg>' > berry.svg`);
    await user.press("Arrange");
    await user.changes(() => user.open("pod.png", "Add pictures…"));
    await user.changes(() => user.set("Count", 4));
    const places = async () => (await user.recipe()).places.split("; ").map((each) => each.split(",").map(Number));
    const before = await places();
    await user.changes(() =>
      user.drag([
        [0.2, 0.2],
        [0.22, 0.2],
        [0.25, 0.2],
      ]),
    );
    const moved = (await places()).filter((place, i) => String(place) !== String(before[i]));
    assert.equal(moved.length, 1);
    assert.ok(before.some(([, x, y, turn]) => x !== moved[0][1] && y === moved[0][2] && turn === moved[0][3]));
    await user.changes(() => user.press("Even out"));
    await user.press("Remove");
    await user.changes(() => user.drag([[0.2, 0.2]]));
    assert.equal((await places()).length, 3);
    await user.changes(() => user.open("berry.svg", "Add pictures…"));
    await user.changes(() => user.press("Half-drop", "#tray"));
    const picture = await user.picture();
    await page.reload();
    await user.settle();
    assert.equal(await user.picture(), picture);
    assert.equal((await user.recipe()).motifs.split(" ").length, 2);
    await user.changes(() => user.press("Remove 1"));
    await user.open("arrange.json");
    assert.equal(await user.picture(), picture);
  },
  async "Shift: paint, shift, rule, overlays, undo and a reload"(user, page) {
    await user.press("Shift");
    await user.set("Notation", "7:(1000000)|2;01");
    assert.equal(await user.field("Notation").inputValue(), "1000000@2");
    assert.equal(await page.locator("#tray button").count(), 8);
    const before = await user.picture();
    await user.changes(() =>
      user.drag([
        [0.015, 0.015],
        [0.06, 0.015],
      ]),
    );
    assert.match(await user.field("Notation").inputValue(), /^0000000@2/);
    await user.press("Undo");
    assert.equal(await user.picture(), before);
    await page.locator("#picture").focus();
    await user.changes(async () => {
      for (const key of ["ArrowRight", "Space"]) await page.keyboard.press(key);
      await page.locator("#picture").blur();
      await user.settle();
    });
    const painted = await user.field("Notation").inputValue();
    assert.equal([...painted].filter((digit, i) => digit !== "1000000@2"[i]).length, 1);
    await page.keyboard.press("Control+z");
    await user.press("Redo");
    await user.changes(() => user.set("Shift", 3));
    await user.changes(() => user.press("Swap colours"));
    await user.changes(() => user.press("shift 1", "#tray"));
    await user.set("Notation", "1111111110@3");
    await user.changes(() => user.set("Lattice", true));
    await user.changes(() => user.set("Long floats", true));
    assert.match(await user.text("#check"), /floats of 9/);
    await user.changes(() => user.press("Madder palette"));
    await user.changes(() => user.set("Ground", "#336699"));
    for (const mode of ["Woven", "Knitted", "Wall"]) await user.changes(() => user.press(mode));
    const wall = await user.picture();
    await page.reload();
    await page.locator("#picture[aria-busy=false]").waitFor();
    await user.settle();
    assert.equal(await user.picture(), wall);
    assert.deepEqual(await user.recipe(), {
      ayaori: 1,
      generator: "shift",
      initial: "1111111110",
      shift: 3,
      palette: ["#336699", "#8c2129"],
    });
  },

  async "Motif: draw, take a picture, apply a group and recover a swatch"(user, page) {
    await user.press("Motif");
    await user.changes(() =>
      user.drag(
        [
          [0.02, 0.02],
          [0.2, 0.02],
        ],
        ".board",
      ),
    );
    for (const width of [2, 12]) await user.set("Width", width);
    assert.equal((await user.recipe()).motif[0], "111000011000");
    shell("printf '111\\n100\\n110\\n100\\n' > f.txt && ayaori render f.txt --scale 40 -o f.bmp");
    await user.open("f.bmp", "From a picture…");
    await user.set("Margin", 2);
    await user.set("Drop", 3);
    assert.equal(await user.text("#controls .notation"), shell("ayaori motif f.txt --margin 2 --drop 3"));
    await user.changes(() => user.set("Plane group", "p4g"));
    assert.match(await user.text("#check"), /Symmetry\s+p4g/);
    shell("ayaori render 1101000@2:10 --size 30x30 | sed '3s/^1/0/' > swatch.txt");
    await user.open("swatch.txt", "Choose a swatch…");
    assert.equal(await page.locator("nav [aria-current=page]").innerText(), "Shift");
    assert.equal(await user.field("Notation").inputValue(), "1101000@2:10");
  },

  async "Search: find, ask for more like one, and cancel"(user, page) {
    await user.press("Search");
    await user.set("Shafts", 5);
    await user.changes(() => user.press("Find patterns"));
    const labels = await page.locator("#tray button").allInnerTexts();
    assert.equal(labels.filter((label) => parseInt(label) <= 5).length, 12);
    await user.changes(() =>
      page
        .locator("#tray button")
        .nth(3)
        .click()
        .then(() => user.settle()),
    );
    assert.match(await user.text(".verdict"), /Sound cloth/);
    await user.changes(() => user.press("More like this"));
    await user.set("Shafts", 24);
    await user.set("Effort", "A long look");
    await page.getByRole("button", { name: "Find patterns" }).click();
    await page
      .waitForFunction(() => document.querySelector("progress").value > 0, null, { polling: 50 })
      .catch(() => undefined);
    await user.press("Cancel");
    assert.match(await user.text("#controls"), /best so far/);
  },

  async "Search: a knitted structure's finds go to the needles as they are"(user, page) {
    await user.press("Search");
    await user.set("Shafts", 5);
    await user.set("Structure", "Mosaic");
    await user.changes(() => user.press("Find patterns"));
    assert.match(await user.text("#tray button >> nth=0"), /^mosaic/);
    await user.press("Hand knitting");
    assert.match(await user.text("#command"), /--structure mosaic/);
    assert.equal(await page.locator("dialog .warning").count(), 0);
  },

  async "Tiling: every layout is edited by the same click"(user) {
    await user.press("Tiling");
    await user.changes(() => user.set("Layout", "p4"));
    await user.changes(() => user.set("Factor", "3"));
    const before = await user.recipe();
    await user.changes(() => user.drag([[0.8, 0.5]], ".board"));
    const { generator, layout, factor, pivot, shape } = await user.recipe();
    assert.deepEqual([generator, layout, factor], ["tiling", "p4", "3"]);
    assert.notEqual(shape, before.shape);
    assert.equal(
      JSON.parse(shell(`ayaori tiling --layout p4 --pivot=${pivot} --shape '${shape}' --depth 2 --json`)).area,
      81,
    );
    await user.changes(() => user.set("Shades", "3"));
  },

  async "Tiling: a cell outside takes its counterpart's place"(user, page) {
    await user.press("Tiling");
    await user.press("Fir", "#tray");
    const before = await user.recipe();
    await user.changes(() => user.drag([[0.8, 0.5]], ".board"));
    const after = await user.recipe();
    assert.notEqual(after.shape, before.shape);
    const report = JSON.parse(shell(`ayaori pg --type ${after.type} --shape '${after.shape}' --depth 2 --json`));
    assert.deepEqual([report.n, report.gaps, report.overlaps], [3, 0, 0]);
    await user.changes(() => user.press("Diagonal"));
    await user.changes(() => user.set("Colour 1", "#00ff00"));
    await user.changes(() => user.set("Outlines", true));
    const { palette } = await user.recipe();
    assert.equal(new Set(palette).size, palette.length);
    await user.press("Undo");
    await user.press("Motif");
    await user.press("Redo");
    assert.equal((await user.recipe()).outline, true);
    await page.goBack();
    assert.equal(await user.text("nav [aria-current=page]"), "Motif");
    await user.changes(() => user.press("Woven"));
  },

  async "Sketch: the figure grows while the stroke is drawn, and follows its handles"(user, page) {
    await user.press("Sketch");
    const pictures = [await user.picture()];
    const midway = async () => {
      await user.settle();
      pictures.push(await user.picture());
    };
    await user.drag(
      arc(30, (t) => [0.15 + 0.7 * t, 0.6 - 0.3 * Math.sin(4 * t)]),
      "#picture",
      midway,
    );
    assert.equal(new Set([...pictures, await user.picture()]).size, 3);
    assert.equal((await user.recipe()).stroke.split(" ").length, 31);
    await user.changes(() =>
      user.drag(
        [
          [0.5, 0.5],
          [-0.6, 1.5],
        ],
        '[aria-label="Child 2: direction and length"]',
      ),
    );
    await user.changes(() =>
      user.drag(
        [
          [0.5, 0.5],
          [0.5, -0.5],
        ],
        '[aria-label="Handle for twist"]',
      ),
    );
    await user.changes(() =>
      page
        .getByLabel("Handle for thickness")
        .press("ArrowUp")
        .then(() => user.settle()),
    );
    const [angle, , twist, thickness] = (await user.recipe())["rule-a"].split(" ")[1].slice(2).split(",").map(Number);
    assert.ok(angle < -50 && twist > 30 && thickness > 0.55, `${[angle, twist, thickness]}`);
    await user.changes(() => user.set("Plane group", "p6"));
  },

  async "Tree: parameters, a walk round it, and a map that does not contract"(user) {
    await user.press("Tree");
    await user.changes(() => user.press("Paper", "#tray"));
    await user.changes(() => user.drag(arc(4, (t) => [0.6 - 0.2 * t, 0.5])));
    assert.ok((await user.recipe()).azimuth > 30);
    await user.changes(() => user.set("Reach α", 0.5));
    await user.set("Reach α", 0.8);
    assert.match(await user.text("#trouble"), /does not contract/);
    await user.press("Undo");
    await user.changes(() => user.press("Knitted"));
  },

  async "Pavement: an outline, a hole and a guide"(user) {
    await user.press("Pavement");
    await user.press("Outline");
    await user.changes(() =>
      user.drag(arc(40, (t) => [0.5 + 0.36 * Math.cos(6.5 * t), 0.5 + 0.42 * Math.sin(6.5 * t)])),
    );
    await user.press("Hole");
    for (const corner of [
      [0.45, 0.4],
      [0.6, 0.45],
      [0.5, 0.6],
    ])
      await user.drag([corner]);
    await user.changes(() => user.press("Finish"));
    await user.press("Guide");
    await user.changes(() => user.drag(arc(10, (t) => [0.3 + 0.4 * t, 0.25 + 0.1 * t])));
    const { outline, guides } = await user.recipe();
    assert.deepEqual([outline.split(";").length, guides.split(" ").length], [2, 11]);
    assert.match(await user.text("#check"), /Holes\s+none/);
  },
});
