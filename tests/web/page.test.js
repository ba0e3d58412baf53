/** What only the one-file page has to do. The studio's own tests run on it too. */
import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import { inBrowser, inFolder, shell } from "../studio/studio.js";

const html = fs.readFileSync(inFolder("ayaori.html"));

await inBrowser({
  async "With no network, it leads from the gallery to a WIF, a knitting chart and a wallpaper tile"(user, page) {
    await page.context().setOffline(true);
    await page.reload();
    await user.press("Gallery");
    await user.choose("Gooseeye");
    await user.choose("Shaft loom");
    await user.press("Use this");
    await user.press("One repeat");
    await user.take("Draft (WIF)");
    assert.equal(shell("ayaori render gooseeye.wif"), shell("ayaori render gooseeye"));
    await user.set("Working with", "Add another…");
    await user.choose("Knitting needles");
    await user.press("Use this");
    await user.take("Download");
    assert.match(shell("pdftotext gooseeye.pdf -"), /stitches/);
    assert.match(shell("pdffonts gooseeye.pdf"), /DejaVuSans .* yes yes yes/);
    await user.set("Working with", "Add another…");
    await user.choose("Wallpaper");
    await user.set("Width of the roll", "", "dialog");
    await user.press("Use this");
    await user.press("Gallery");
    await user.choose("Rambler");
    await user.set("Width of the repeat", 10.16);
    await user.take("TIFF");
    assert.equal(shell("identify -format %w,%x rambler.tif"), "600,150");
  },

  async "A job that runs out of memory is refused, and the work goes on"(user) {
    await user.workWith("print", { compression: "none" }, "shift");
    await user.press("Length");
    await user.set("Size, length", 95);
    const before = await user.recipe();
    await user.press("Download: TIFF");
    assert.match(await user.text(".refusal"), /not enough memory.*Make it smaller/);
    await user.set("Size, length", 0.1);
    await user.take("TIFF");
    assert.deepEqual(await user.recipe(), before);
  },

  async "The page keeps drawing while a search runs"(user, page) {
    await user.go("search");
    await user.set("Effort", "A long look");
    await page.getByRole("button", { name: "Find patterns" }).click();
    await page.waitForFunction(() => document.querySelector("#controls progress").value > 0.002);
    const before = await user.picture();
    await page.locator("#tray button").nth(3).click();
    while ((await user.picture()) === before) assert.ok(await page.getByRole("button", { name: "Cancel" }).isVisible());
    await user.press("Cancel");
    assert.match(await user.text("#controls [role=status]"), /best so far/);
  },

  async "It has the licence of each library"(user, page) {
    await user.press("Gallery");
    await page.getByText("Licences").click();
    const listed = await page.locator("footer details details summary").allInnerTexts();
    const sources = fs.readFileSync(new URL("../../tools/wasm/libraries/sources.txt", import.meta.url), "utf8");
    for (const [name] of sources.matchAll(/^[a-z]\S*/gm))
      assert.ok(
        listed.some((each) => each.startsWith(`${name} `)),
        name,
      );
    await page.getByText(/^libtiff \d/).click();
    assert.match(await user.text("footer"), /Sam Leffler/);
  },

  async "It works from a static host, which is asked for nothing else"(user, page) {
    const asked = [];
    const host = http.createServer((request, response) => {
      asked.push(request.url);
      response.setHeader("Content-Type", "text/html").end(html);
    });
    await once(host.listen(0, "127.0.0.1"), "listening");
    try {
      page.removeAllListeners("request");
      await page.goto(`http://127.0.0.1:${host.address().port}/some/folder/`);
      await user.changes(() => user.choose("Rosette"));
      assert.deepEqual(asked, ["/some/folder/"]);
    } finally {
      host.close().closeAllConnections();
    }
  },

  async "A browser without WebAssembly, and a download that was cut off, are each told what to do"(user, page) {
    page.removeAllListeners("pageerror").removeAllListeners("request");
    fs.writeFileSync(inFolder("cut.html"), html.subarray(0, html.length >> 1));
    await page.goto(`file://${inFolder("cut.html")}`);
    await page.getByText("Download it again").waitFor();
    await page.addInitScript(() => delete globalThis.WebAssembly);
    await page.goto(`file://${inFolder("ayaori.html")}`);
    await page.getByText("This browser cannot run the studio").waitFor();
  },
});
