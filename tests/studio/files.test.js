import assert from "node:assert/strict";
import fs from "node:fs";
import { inBrowser, inFolder, shell } from "./studio.js";

/** The dialog's file has to equal what `command` writes, and what the dialog's own command does. */
async function matches(user, name, command) {
  const downloaded = await user.download(user.page.getByRole("link", { name: `Download ${name}` }));
  for (const link of await user.page.locator("dialog p a").all()) await user.download(link);
  for (const each of [command, await user.text("#command")].filter(Boolean)) {
    fs.rmSync(inFolder(name));
    shell(each);
    if (process.env.AYAORI_PAGE && name.endsWith(".tif")) {
      // The system's libtiff packs the same pixels with another library.
      fs.writeFileSync(inFolder("downloaded.tif"), downloaded);
      shell(`tiffcmp downloaded.tif ${name}`);
    } else {
      assert.ok(downloaded.equals(fs.readFileSync(inFolder(name))), each);
    }
  }
}

await inBrowser({
  async "A photographed chart shows what was read, and a workbook its other sheets"(user, page) {
    for (const name of ["tilted.jpg", "yoke.xlsx"])
      fs.copyFileSync(new URL(`../cases/${name}`, import.meta.url), inFolder(name));
    await user.open("tilted.jpg");
    await user.changes(() => user.set("Cells", "auto"));
    await user.press("Show what was read");
    assert.ok(
      (await page.locator("#controls img").evaluate((image) => image.decode().then(() => image.naturalWidth))) >= 480,
    );
    await user.open("yoke.xlsx");
    await user.changes(() => user.set("Sheet", "Bare"));
  },

  async "Three clicks lead from the gallery to a WIF; it, a knitout file and a TIFF equal the command line's"(
    user,
    page,
  ) {
    await page.getByRole("button", { name: /Rosette/ }).click();
    await user.settle();
    await user.press("Shaft loom");
    await matches(user, "rosette.wif", "ayaori weave rosette -o rosette.wif");
    await user.set("Shafts", 4, "dialog");
    assert.match(await user.text(".refusal"), /needs 6 shafts/);
    assert.equal(await page.locator("dialog a").count(), 0);
    await user.press("Use a loom with 6 shafts");
    assert.equal(await user.field("Shafts", "dialog").inputValue(), "6");
    await matches(user, "rosette.wif", "ayaori weave rosette --shafts 6 -o rosette.wif");
    await user.press("Close");
    await user.press("Knitting machine");
    await user.set("Machine", "Shima Seiki SWG");
    await user.field("Stitches").fill("48");
    await matches(user, "rosette.k", "ayaori knit rosette --machine swg --stitches 48 -o rosette.k");
    await user.set("Machine", "Brother KH-930");
    assert.equal(
      `Warning: ${await user.text(".warning")}`,
      shell("ayaori knit rosette --machine kh930 --stitches 48 -o a.img 2>&1 | grep Warning"),
    );
    await page.keyboard.press("Escape");
    await user.press("Print");
    await user.set("Repeat", "4cm", "dialog");
    await matches(user, "rosette.tif", "ayaori print rosette --repeat 4cm -o rosette.tif");
  },

  async "Every target gives a file at once, for a pattern, a tiling and a tree"(user, page) {
    for (const view of ["Search", "Tiling", "Tree"]) {
      await user.press(view);
      if (view === "Tree") await user.press("Paper", "#tray");
      for (const target of await page.locator(".targets button:visible").allInnerTexts()) {
        if (target === "Mill (JC5)") continue;
        await user.press(target);
        // Three colours do not go on a card.
        if (view !== "Tiling" || target !== "Punch card") {
          assert.match(await user.text(".outcome"), /^Download /, `${view}, ${target}`);
        }
        if (target === "Shaft loom" && view === "Tree") assert.match(await user.text(".outcome"), /one piece of cloth/);
        // What suits one design must not spoil the next.
        if (target === "Print" && view === "Search") await user.set("Shape", "Circle");
        if (target === "Picture") await matches(user, `${view.toLowerCase()}.png`);
        await user.press("Close");
      }
    }
  },

  async "A weaver plans towels, and a houndstooth is knitted in its colours"(user, page) {
    await page.getByRole("button", { name: /Gooseeye/ }).click();
    await user.settle();
    await user.press("Shaft loom");
    await user.set("Sett", "24epi", "dialog");
    await user.set("Finished", "17inx26in", "dialog");
    await user.set("Pieces", 4, "dialog");
    await user.press("Add floating selvedges");
    await matches(
      user,
      "gooseeye.wif",
      "ayaori weave gooseeye --palette madder --sett 24epi --finished 17inx26in --pieces 4 --floating-selvedge -o gooseeye.wif",
    );
    await user.press("Close");
    fs.copyFileSync(new URL("../cases/houndstooth.wif", import.meta.url), inFolder("hound.wif"));
    await user.open("hound.wif");
    await user.press("Hand knitting");
    assert.match(await user.text("#command"), /--colour-effect/);
  },

  async "A knitter gets a hat's pattern, a repaired tuck card and a Kniterate's own file"(user, page) {
    await page.getByRole("button", { name: /Rosette/ }).click();
    await user.settle();
    await user.press("Hand knitting");
    await user.set("Gauge", "24x28", "dialog");
    await user.set("Piece", "Hat");
    assert.match(await user.text(".outcome"), /the pattern, on 2 pages[^]*Crown/);
    await user.press("Close");
    await user.press("Punch card");
    await user.set("Structure", "Tuck");
    await user.press("Change the fewest cells");
    assert.equal(await page.locator("dialog .warning").count(), 0);
    await user.press("Close");
    await user.press("Knitting machine");
    await user.set("File", "For the machine (KC)");
    await matches(user, "command.kc", "ayaori knit rosette --machine kniterate -o command.kc");
  },

  async "A photograph goes to a jacquard whole, and to a mill through its template"(user, page) {
    shell("convert rose: rose.jpg");
    await user.open("rose.jpg");
    await user.press("Jacquard");
    await user.set("Ends", 220, "dialog");
    await user.set("Warp", "ffffff", "dialog");
    await matches(user, "rose.tif", "ayaori weave rose.jpg --loom tc2 --ends 220 --warp ffffff -o rose.tif");
    await user.press("Close");
    fs.copyFileSync(new URL("../fuzz/cases/jc5/good-three-areas", import.meta.url), inFolder("mill.jc5"));
    await user.press("Mill (JC5)");
    await page.locator("dialog").getByLabel("Template").setInputFiles(inFolder("mill.jc5"));
    await user.settle();
    await matches(user, "rose.jc5", "ayaori weave rose.jpg --loom jc5 --template mill.jc5 -o rose.jc5");
  },

  async "Files open, outlast a reload, and their names stay text"(user, page) {
    const name = "<img src=x onerror=alert(1)> it's 綾.wif";
    shell(
      "ayaori weave 1110@1 -o twill.wif && ayaori pg --type D --palette sea -o tiling.png && echo '01 x?' > bad.txt",
    );
    fs.renameSync(inFolder("twill.wif"), inFolder(name));
    await user.open(name);
    await page.reload();
    await page.locator(".verdict.sound").waitFor();
    assert.equal(await user.text("#file-name"), name);
    assert.equal(await user.text(".verdict"), "Sound cloth on 4 shafts");
    await user.press("Hand knitting");
    await user.set("File", "Written rows (text)");
    assert.match(shell(await user.text("#command")), /4 stitches by 4 rows/);
    await user.press("Close");
    await user.open("tiling.png");
    assert.equal(await page.locator("nav [aria-current=page]").innerText(), "Tiling");
    shell("ayaori render tiling.png -o wanted.json");
    assert.deepEqual(await user.recipe(), JSON.parse(fs.readFileSync(inFolder("wanted.json"))));
    shell("ayaori pavement --field waves --size 300x200 -o road.json && convert rose: rose.jpg");
    await user.open("road.json");
    assert.deepEqual(
      await user.recipe(),
      JSON.parse(shell("ayaori pavement --field waves --size 300x200 -o same.json >/dev/null; cat same.json")),
    );
    await user.changes(() => user.open("rose.jpg"));
    await user.changes(() => user.set("Colours", 3));
    shell("ayaori knit key --machine kh930 -o one.dat && ayaori knit daisy --machine kh930 --into one.dat -o two.dat");
    await user.changes(() => user.open("two.dat"));
    await user.changes(() => user.press("902, track 1"));
    assert.match(await user.text(".verdict"), /4 shafts/);
    shell("ayaori knit key --machine swg -o key.k");
    await user.open("key.k");
    assert.match(await user.text("#trouble"), /knitting program/);
    assert.equal(await page.locator("#make").isVisible(), false);
    shell("ayaori knit key --machine kniterate -o key.knitout -o key.kc");
    await user.open("key.knitout");
    const kcode = await user.download(page.getByRole("button", { name: /Save k-code/ }));
    assert.ok(kcode.equals(fs.readFileSync(inFolder("key.kc"))));
    shell("ayaori weave 1100@1 --ends 8 --picks 8 --warp 4*ff0000,4*ffffff -o hound.wif");
    await user.open("hound.wif");
    const reddest = await page.locator("#picture").evaluate((canvas) =>
      canvas
        .getContext("2d")
        .getImageData(0, 0, 99, 99)
        .data.reduce((most, red, i, all) => (i % 4 ? most : Math.max(most, red - all[i + 1])), 0),
    );
    assert.ok(reddest > 150);
    await user.open("bad.txt");
    assert.match(await user.text("#trouble"), /'bad.txt'/);
  },

  async "A Brother emulator's folder goes out and comes in as a zip"(user, page) {
    await page.getByRole("button", { name: /Snowflake/ }).click();
    await user.press("Knitting machine");
    await user.set("Machine", "Brother KH-930");
    await user.set("File", "Emulator's folder (ZIP)");
    await matches(user, "snowflake.zip", "ayaori knit snowflake --machine kh930 -o snowflake.zip");
    await user.press("Close");
    shell("ayaori knit key --machine kh930 --into snowflake.zip -o img/ && zip -qr both.zip img");
    await user.open("both.zip");
    await user.changes(() => user.press("902, track 1"));
  },

  async "A long export shows its progress, and can be cancelled and started again"(user, page) {
    await user.press("Tree", "nav");
    await user.press("Print");
    await user.field("Repeat", "dialog").fill("80cm");
    await page.waitForFunction(() => document.querySelector("dialog progress")?.value > 0);
    await user.press("Cancel", "dialog");
    assert.match(await user.text(".outcome"), /^It was cancelled/);
    await page.getByRole("button", { name: "Start again" }).click();
    await page.locator("dialog progress").waitFor();
    await user.set("Repeat", "3cm", "dialog");
    assert.match(await user.text(".outcome"), /^Download tree.tif/);
  },

  async "A file that has gone since it was picked up is named, and the server is not blamed"(user, page) {
    shell("echo 1100@1 > gone.txt");
    const picker = await page.evaluateHandle(() => Object.assign(document.createElement("input"), { type: "file" }));
    await picker.setInputFiles(inFolder("gone.txt"));
    fs.rmSync(inFolder("gone.txt"));
    await user.press("Shift", "nav");
    await picker.evaluate((input) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(input.files[0]);
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    });
    await page.getByText("The browser cannot read 'gone.txt'").waitFor();
  },
});

await inBrowser(
  {
    async "On a tablet each view fits, has labels on all its controls, and takes a finger"(user, page) {
      for (const view of ["Gallery", "Motif", "Search", "Tiling", "Sketch", "Tree", "Pavement", "Shift"]) {
        await user.press(view, "nav");
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 768, view);
        const unnamed = (await page.locator("body").ariaSnapshot()).match(
          /- (button|slider|combobox|textbox|checkbox|spinbutton|application)(?! ").*/g,
        );
        assert.equal(unnamed, null, view);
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
