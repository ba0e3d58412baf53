import assert from "node:assert/strict";
import fs from "node:fs";
import { inBrowser, inFolder, shell } from "./studio.js";

/** The button's file has to equal what `command` writes, or else what the panel's own command does. */
async function matches(user, label, name, command) {
  const downloaded = await user.take(label);
  for (const link of await user.page.locator(".folds p a:visible").all()) await user.download(link);
  fs.rmSync(inFolder(name));
  shell(command ?? (await user.page.locator("#command").textContent()));
  if (process.env.AYAORI_PAGE && name.endsWith(".tif")) {
    // The system's libtiff packs the same pixels with another library.
    fs.writeFileSync(inFolder("downloaded.tif"), downloaded);
    shell(`tiffcmp downloaded.tif ${name}`);
  } else {
    assert.ok(downloaded.equals(fs.readFileSync(inFolder(name))), command);
  }
}

/** Opens a pattern by its name, as a text file of its notation would. */
async function openNamed(user, name) {
  shell(`ayaori render ${name} -o ${name}.json`);
  await user.open(`${name}.json`);
}

const copyCase = (name, as = name) => fs.copyFileSync(new URL(`../cases/${name}`, import.meta.url), inFolder(as));

await inBrowser({
  async "A photographed chart shows what was read and can be corrected, and a workbook has other sheets"(user, page) {
    copyCase("tilted.jpg");
    copyCase("yoke.xlsx");
    await user.open("tilted.jpg");
    await user.changes(() => user.press("A chart of squares"));
    assert.ok((await page.locator("#easel img").evaluate((image) => image.naturalWidth)) >= 480);
    await user.press("Correct it in the editor");
    assert.deepEqual((await user.recipe()).motif, shell("ayaori render tilted.jpg --cells auto -o -").split("\n"));
    await user.open("yoke.xlsx");
    await user.changes(() => user.set("Sheet", "Bare"));
  },

  async "A WIF, a knitout file and a TIFF equal the command line's"(user) {
    await user.workWith("shaft", { shafts: 4 }, "designs");
    await openNamed(user, "rosette");
    await user.press("One repeat");
    await user.set("Structure", "Direct");
    assert.match(await user.text(".refusal"), /needs 6 shafts/);
    assert.equal(await user.page.locator("#downloads button:visible").count(), 0);
    await user.press("Use a loom with 6 shafts");
    await matches(user, "Draft (WIF)", "rosette.wif", "ayaori weave rosette --shafts 6 -o rosette.wif");
    await user.press("Take back: Shafts: 6");
    assert.match(await user.text(".refusal"), /needs 6 shafts/);

    await user.workWith("machine", { machine: "swg" }, "designs");
    await user.choose("rosette");
    await user.field("Working with").selectOption("machine");
    await user.press("Swatch");
    await user.set("Stitches", 48);
    await matches(
      user,
      "Download",
      "rosette.k",
      "ayaori knit rosette --machine swg --stitches 48 --rows 60 -o rosette.k",
    );
    await matches(user, "Download", "rosette.k");

    await user.workWith("print", {}, "designs");
    await user.choose("rosette");
    await user.field("Working with").selectOption("print");
    await user.set("Width of the repeat", 4);
    await matches(user, "Download: TIFF", "rosette.tif", "ayaori print rosette --repeat 4cm -o rosette.tif");
    await user.unfold("Other files");
    await user.download(user.page.locator("#pictures button").first());
    assert.equal(shell("identify -format %w rosette.png"), "96");
  },

  async "Every trade has a plan and its pages for a pattern, a tiling and a tree, and shows no flag"(user, page) {
    const trades = {
      shaft: { shafts: 8 },
      jacquard: { ends: 220 },
      hand: {},
      card: {},
      machine: { machine: "kh940" },
      print: { roll: "53cm" },
    };
    for (const [trade, options] of Object.entries(trades)) await user.workWith(trade, options, "designs");
    for (const view of ["shift", "tiling", "tree"]) {
      await user.go(view);
      if (view === "tree") await user.press("Paper", "#tray");
      await page
        .locator("#toolbar .segments button")
        .nth(view === "shift" ? 3 : 1)
        .click();
      for (const trade of Object.keys(trades)) {
        await user.field("Working with").selectOption(trade);
        await user.settle();
        // What cannot be made has a way out, or says what to do.
        const refusal = await page.locator("#check .refusal").allInnerTexts();
        assert.ok(refusal.length === 0 || ["hand", "card"].includes(trade), `${view}, ${trade}: ${refusal}`);
        if (view === "shift" && refusal.length === 0 && trade !== "machine")
          assert.ok(
            await page
              .locator("#sheet img")
              .first()
              .evaluate((image) => image.naturalWidth > 100),
            trade,
          );
        const words = await page.locator("#bench").evaluate((bench) => {
          const tips = [...bench.querySelectorAll("[title]")].map((each) => each.title);
          return [bench.textContent.replace(bench.querySelector("#command").textContent, ""), ...tips].join(" ");
        });
        assert.doesNotMatch(words, /--[a-z]|`|\s-o\s/, `${view}, ${trade}`);
      }
    }
  },

  async "A warning marks its place, and its fix takes both away"(user, page) {
    const pink = () =>
      page.locator("#picture").evaluate((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return data.filter((red, i) => i % 4 === 0 && red === 255 && data[i + 1] === 30).length;
      });
    await user.workWith("card", { machine: "card24" }, "designs");
    await openNamed(user, "rosette");
    await user.set("Structure", "Tuck");
    await user.press("Show where");
    assert.ok((await pink()) > 100);
    await user.press("Change the fewest cells");
    assert.deepEqual([await user.text("#check .verdict"), await pink()], ["Ready to knit", 0]);
  },

  async "A houndstooth is knitted in its colours, and a Kniterate gets its own file"(user) {
    copyCase("houndstooth.wif", "hound.wif");
    await user.workWith("machine", { machine: "kniterate" }, "designs");
    await user.open("hound.wif");
    await user.press("One repeat");
    await matches(
      user,
      "Download",
      "command.kc",
      "ayaori knit hound.wif --colour-effect --machine kniterate -o command.kc",
    );
  },

  async "A photograph goes to a mill through its template, which is kept with the equipment"(user, page) {
    shell("convert rose: rose.jpg");
    fs.copyFileSync(new URL("../fuzz/cases/jc5/good-three-areas", import.meta.url), inFolder("mill.jc5"));
    await user.open("rose.jpg");
    await user.choose("Jacquard mill");
    await user.open("mill.jc5", "Choose a file…");
    await user.press("Use this");
    await page.reload();
    await user.settle();
    await matches(
      user,
      "Download",
      "rose.jc5",
      "ayaori weave rose.jpg --loom jc5 --template mill.jc5 --fit -o rose.jc5",
    );
  },

  async "Files open, outlast a reload, and their names stay text"(user, page) {
    const name = "<img src=x onerror=alert(1)> it's 綾.txt";
    shell("ayaori pg --type D --palette sea -o tiling.png && echo '01 x?' > bad.txt");
    fs.writeFileSync(inFolder(name), "1110\n0111\n1011\n1101\n");
    await user.workWith("hand", {}, "designs");
    await user.open(name);
    await user.press("Chart only");
    await page.reload();
    await user.settle();
    assert.equal(await user.text("#file-name"), name);
    assert.match(shell(await page.locator("#command").textContent()), /4 stitches by 4 rows/);
    await user.open("tiling.png");
    shell("ayaori render tiling.png -o wanted.json");
    assert.deepEqual(await user.recipe(), JSON.parse(fs.readFileSync(inFolder("wanted.json"))));
    shell("ayaori pavement --field waves --size 300x200 -o road.json && convert rose: rose.jpg");
    await user.open("road.json");
    assert.deepEqual(
      await user.recipe(),
      JSON.parse(shell("ayaori pavement --field waves --size 300x200 -o same.json >/dev/null; cat same.json")),
    );
    await user.changes(() => user.open("rose.jpg"));
    await user.changes(() => user.set("Colours", 3, "#controls"));
    shell("ayaori knit key --machine kh930 -o one.dat && ayaori knit daisy --machine kh930 --into one.dat -o two.dat");
    await user.changes(() => user.open("two.dat"));
    await user.changes(() => user.press("902, track 1"));
    shell("ayaori knit key --machine kniterate -o key.knitout -o key.kc");
    await user.open("key.knitout");
    assert.match(await user.text("#trouble"), /knitting program/);
    assert.equal(await page.locator("#make").isVisible(), false);
    const kcode = await user.download(page.getByRole("button", { name: /Save k-code/ }));
    assert.ok(kcode.equals(fs.readFileSync(inFolder("key.kc"))));
    await user.open("bad.txt");
    assert.match(await user.text("#trouble"), /'bad.txt'/);
  },

  async "A Brother emulator's folder goes out and comes in as a zip"(user) {
    await user.workWith("machine", { machine: "kh930" }, "designs");
    await openNamed(user, "snowflake");
    await user.press("One repeat");
    await matches(user, "Emulator's folder", "snowflake.zip", "ayaori knit snowflake --machine kh930 -o snowflake.zip");
    shell("ayaori knit key --machine kh930 --into snowflake.zip -o img/ && zip -qr both.zip img");
    await user.open("both.zip");
    await user.changes(() => user.press("902, track 1"));
  },

  async "A long download shows its progress, and can be cancelled"(user, page) {
    await user.workWith("print", { dpi: 300 }, "tree");
    await user.set("Width of the repeat", 80);
    await page.getByRole("button", { name: "Download: TIFF" }).click();
    await page.waitForFunction(() => document.querySelector("#downloads progress")?.value > 0);
    await user.press("Cancel", "#make");
    assert.equal(await user.text(".outcome"), "It was cancelled.");
    await user.set("Width of the repeat", 1);
    await user.take("Download: TIFF");
    assert.match(await user.text(".outcome"), /^Saved tree.tif/);
  },

  async "A file that has gone since it was picked up is named, and the server is not blamed"(user, page) {
    shell("echo 1100@1 > gone.txt");
    const picker = await page.evaluateHandle(() => Object.assign(document.createElement("input"), { type: "file" }));
    await picker.setInputFiles(inFolder("gone.txt"));
    fs.rmSync(inFolder("gone.txt"));
    await user.settle();
    await picker.evaluate((input) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(input.files[0]);
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    });
    await page.getByText("The browser cannot read 'gone.txt'").waitFor();
  },
});
