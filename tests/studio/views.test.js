import assert from "node:assert/strict";
import fs from "node:fs";
import { inBrowser, inFolder, shell } from "./studio.js";

const arc = (count, place) => Array.from({ length: count + 1 }, (_, i) => place(i / count));

await inBrowser({
  async "Arrange: add pictures, drag one, reload, and open the recipe again"(user, page) {
    shell(`convert -size 90x60 xc:white -fill teal -draw 'ellipse 45,30 40,20 0,360' pod.png &&
echo '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="3" fill="red"/></svg>' > berry.svg`);
    await user.go("arrange");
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
    await user.workWith("shaft", { shafts: 12 }, "shift");
    await user.set("Notation", "7:(1000000)|2;01");
    assert.equal(await user.field("Notation").inputValue(), "1000000@2");
    await user.unfold("Every shift");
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
    await user.changes(() => user.press("Madder palette"));
    await user.changes(() => user.set("Ground", "#336699"));
    await page.getByText("Every shift").click();
    await user.changes(() => user.press("Cloth"));
    const cloth = await user.picture();
    await page.reload();
    await page.locator("#picture[aria-busy=false]").waitFor();
    await user.settle();
    assert.equal(await user.picture(), cloth);
    assert.deepEqual(await user.recipe(), {
      ayaori: 1,
      generator: "shift",
      initial: "1111111110",
      shift: 3,
      palette: ["#336699", "#8c2129"],
    });
  },

  async "Quick clicks all count, and cost few requests"(user, page) {
    await user.workWith("hand", { gauge: "24x28" }, "shift");
    await user.set("Notation", `${"0".repeat(40)}1@7`);
    const box = await page.locator("#picture").boundingBox();
    const cell = Math.round(Math.min(box.width, box.height) / 30);
    // Nothing can answer between these.
    await page.locator("#picture").evaluate(
      (canvas, [x, y, side]) => {
        canvas.setPointerCapture = () => undefined;
        for (let i = 0; i < 8; i += 1)
          for (const name of ["pointerdown", "pointerup"])
            canvas.dispatchEvent(
              new PointerEvent(name, { isPrimary: true, clientX: x + (2 * i + 0.5) * side, clientY: y + side / 2 }),
            );
      },
      [box.x, box.y, cell],
    );
    await user.settle();
    assert.equal(await user.field("Notation").inputValue(), `${"10".repeat(8)}${"0".repeat(24)}1@7`);
    let requests = 0;
    page.on("request", (request) => (requests += request.url().includes("api/run") ? 1 : 0));
    await user.changes(() => user.drag([[0.5, 0.5]]));
    assert.ok(requests <= 3, `${requests} requests`);
  },

  async "Drawing works in the cloth, in the knitting and on the wall"(user) {
    const changed = async () =>
      [...(await user.field("Notation").inputValue())].filter((digit, i) => digit !== "110010,011001,100110@0"[i])
        .length;
    for (const [trade, options, look] of [
      ["shaft", { shafts: 8 }, "Cloth"],
      ["card", { machine: "card24" }, "Fabric"],
      ["print", { roll: "53cm" }, "Wall"],
    ]) {
      await user.workWith(trade, options, "shift");
      await user.field("Working with").selectOption(trade);
      await user.set("Notation", "110010,011001,100110@0");
      await user.press(look);
      await user.changes(() => user.drag([[0.5, 0.3]]));
      assert.equal(await changed(), 1, look);
    }
  },

  async "Motif: pencil, line, fill, mirror, colours, shift, resize and zoom"(user, page) {
    await user.workWith("hand", { gauge: "24x28" });
    await user.choose("Draw a motif");
    assert.equal(await user.text("#check .verdict"), "Draw something first");
    await user.set("Width", 6);
    await user.set("Height", 4);
    const draw = (...cells) =>
      user.drag(
        cells.map(([x, y]) => [(x + 0.5) / 6, (y + 0.5) / 4]),
        "#easel canvas",
      );
    await user.press("Line");
    await user.press("Left, right");
    await draw([0, 0], [0, 3], [2, 2]);
    await user.press("Off");
    await user.press("Add a colour");
    await user.press("Fill");
    await user.changes(() => draw([2, 0]));
    await user.press("Pencil");
    await draw([0, 3], [1, 3]);
    await user.press("Shift right");
    for (const width of [2, 6]) await user.set("Width", width);
    const { motif, palette } = await user.recipe();
    assert.deepEqual([motif, palette.length], [["112222", "001221", "000110", "022000"], 3]);
    for (let i = 0; i < 3; i += 1) await user.press("Zoom in");
    await user.press("Move");
    const scrolled = () => page.locator(".scroller").evaluate((pane) => pane.scrollLeft);
    const before = await scrolled();
    await user.drag(
      [
        [0.5, 0.5],
        [0.7, 0.5],
      ],
      "#easel canvas",
    );
    assert.ok((await scrolled()) < before);
    assert.deepEqual((await user.recipe()).motif, motif);
  },

  async "Motif: take a picture, apply a group and recover a swatch"(user) {
    await user.go("motif");
    shell("printf '111\\n100\\n110\\n100\\n' > f.txt && ayaori render f.txt --scale 40 -o f.bmp");
    await user.open("f.bmp", "From a picture…");
    await user.set("Margin", 2);
    await user.set("Drop", 3);
    await user.unfold("Notation and swatches");
    assert.equal(await user.text("#controls .notation"), shell("ayaori motif f.txt --margin 2 --drop 3"));
    await user.changes(() => user.set("Plane group", "p4g"));
    assert.match(shell(`ayaori check ${await user.text("#controls .notation")}`), /Symmetry\s+p4g/);
    shell("ayaori render 1101000@2:10 --size 30x30 | sed '3s/^1/0/' > swatch.txt");
    await user.open("swatch.txt", "Find a swatch's repeat…");
    assert.equal(await user.field("Notation").inputValue(), "1101000@2:10");
  },

  async "Draft: an opened WIF is edited in all four parts, and keeps its threading and its yarns"(user, page) {
    shell(
      "ayaori weave 1100@1 --ends 8 --picks 8 --warp 4*ff0000,4*ffffff --yarn red=ff0000 --title Hound -o hound.wif",
    );
    // A threading that a new draft of the same cloth would not have.
    const odd = fs
      .readFileSync(inFolder("hound.wif"), "utf8")
      .replace(/\[THREADING\][^[]*/, "[THREADING]\n1=3\n2=4\n3=1\n4=2\n5=3\n6=4\n7=1\n8=2\n");
    fs.writeFileSync(inFolder("hound.wif"), odd);
    const sections = (text) =>
      Object.fromEntries(
        [...String(text).matchAll(/^\[(.+)\]\s+([^[]*)/gm)].map(([, name, lines]) => [
          name,
          lines.trim().split(/\s*\n/),
        ]),
      );
    const before = sections(odd);
    await user.workWith("shaft", { shafts: 8, treadles: 10, sett: "8/cm" });
    await user.open("hound.wif");
    // The draft has 15 squares each way, counted here from the top right.
    const click = (x, y) => user.drag([[1 - (x + 0.5) / 15, (y + 0.5) / 15]], "#easel canvas");
    await user.changes(() => click(8, 5));
    await click(2, 7);
    const tied = before.TIEUP[0].slice(2).split(",");
    const shaft = [1, 2, 3, 4].find((each) => !tied.includes(String(each)));
    await click(5, 6 - shaft);
    await user.press("Add a yarn");
    await page.locator(".swatch").last().click();
    await click(9, 0);
    const after = sections(await user.take("Download: Draft (WIF)"));
    assert.deepEqual(after.THREADING, ["1=3", "2=1", "3=1", "4=2", "5=3", "6=4", "7=1", "8=2"]);
    assert.deepEqual(after.TREADLING, ["1=4", ...before.TREADLING.slice(1)]);
    assert.deepEqual(after.TIEUP.slice(0, 4), [`1=${[...tied, shaft].sort()}`, ...before.TIEUP.slice(1)]);
    assert.deepEqual(after["COLOR TABLE"], [...before["COLOR TABLE"], "4=168,64,42"]);
    assert.deepEqual([after["PRIVATE AYAORI YARNS"], after.TEXT], [before["PRIVATE AYAORI YARNS"], before.TEXT]);
    for (let i = 0; i < 4; i += 1) await user.press("Undo");
    assert.deepEqual(sections(await user.take("Download: Draft (WIF)")).THREADING, before.THREADING);
  },

  async "Search: the check passes every find, for a loom and for a card"(user, page) {
    for (const [trade, options] of [
      ["shaft", { shafts: 4, treadles: 6, sett: "8/cm" }],
      ["card", { machine: "card24" }],
    ]) {
      await user.workWith(trade, options);
      await user.choose("Search");
      await page.getByRole("button", { name: "Find patterns" }).waitFor();
      await user.settle();
      const finds = await page.locator("#tray button").all();
      assert.ok(finds.length >= 8, `${finds.length} finds`);
      for (const each of finds.filter((_, i) => i % 2 === 1)) {
        await user.changes(() => each.click().then(() => user.settle()));
        assert.match(await user.text("#check .verdict"), /^Ready to/);
      }
    }
    assert.doesNotMatch(await user.text("#bench"), /shaft/i);
    await user.set("Look for", "Mosaic");
    await user.changes(() => user.press("Find patterns"));
    await user.unfold("The same as a command");
    assert.match(await user.text("#command"), /--structure mosaic/);
    assert.equal(await user.text("#check .verdict"), "Ready to knit");
  },

  async "Search: more like one, and a cancelled search keeps its best"(user, page) {
    await user.go("search");
    await user.changes(() => user.press("More like this"));
    await user.set("Effort", "A long look");
    await page.getByRole("button", { name: "Find patterns" }).click();
    await page.waitForFunction(() => document.querySelector("#controls progress").value > 0.002, null, { polling: 50 });
    await user.press("Cancel");
    assert.match(await user.text("#controls"), /best so far/);
  },

  async "Tiling: every layout is edited by the same click"(user) {
    await user.go("tiling");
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
    await user.go("tiling");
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
    await user.go("motif");
    await page.goBack();
    await user.press("Redo");
    assert.equal((await user.recipe()).outline, true);
  },

  async "Sketch: the figure grows while the stroke is drawn, and follows its handles"(user, page) {
    await user.go("sketch");
    const pictures = [await user.picture()];
    const midway = async () => {
      await user.settle("#working");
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
    await user.go("tree");
    await user.changes(() => user.press("Paper", "#tray"));
    await user.changes(() => user.drag(arc(4, (t) => [0.6 - 0.2 * t, 0.5])));
    assert.ok((await user.recipe()).azimuth > 30);
    await user.changes(() => user.set("Reach α", 0.5));
    await user.set("Reach α", 0.8);
    assert.match(await user.text("#trouble"), /does not contract/);
    await user.press("Undo");
    assert.equal(await user.text("#trouble"), "");
  },

  async "A named wallpaper opens in each of its colourways, and changes its inks and its look"(user) {
    await user.workWith("print", { roll: "53cm" });
    await user.press("Woad: River willow");
    await user.press("Pattern");
    shell("ayaori render river-willow:woad -o wanted.json");
    assert.deepEqual(await user.recipe(), JSON.parse(fs.readFileSync(inFolder("wanted.json"))));
    await user.changes(() => user.press("Sepia colourway"));
    await user.changes(() => user.set("Inks", 2));
    await user.changes(() => user.set("Ink 1", "#aa0000"));
    for (const look of ["Engraved", "Shaded"]) await user.changes(() => user.press(look));
    assert.equal(await user.text("#check .verdict"), "Ready to print");
  },

  async "Pavement: an outline, a hole and a guide"(user) {
    await user.go("pavement");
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
    await user.unfold("About it");
    assert.match(await user.text("#controls"), /Holes\s+none/);
  },
});
