/** For tools/benchmark --web: how soon the gallery is on screen, served and as one file. */
import { address, launch } from "../studio/studio.js";

const browser = await launch();

/** From the start of loading, the least of five times: to the first picture, and to the last that is in sight. */
async function secondsFor(url) {
  const least = [Infinity, Infinity];
  for (let run = 0; run < 5; run++) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(url, { waitUntil: "commit" });
    for (const [i, enough] of ["some", "every"].entries()) {
      const time = await page.waitForFunction((how) => {
        const seen = [...document.querySelectorAll(".card canvas")].filter(
          (each) => each.getBoundingClientRect().top < innerHeight,
        );
        return seen.length > 0 && seen[how]((each) => !each.hasAttribute("data-waiting")) && performance.now();
      }, enough);
      least[i] = Math.min(least[i], (await time.jsonValue()) / 1000);
    }
    await page.close();
  }
  return least;
}

const served = await secondsFor(address);
const oneFile = await secondsFor(new URL("../../build/web/ayaori.html", import.meta.url).href);
await browser.close();
console.log("\n| The gallery in Chromium | Served | One file | Ratio |\n|---|---|---|---|");
for (const [i, name] of ["its first picture", "all twelve in sight"].entries()) {
  console.log(
    `| ${name} | ${served[i].toFixed(2)} s | ${oneFile[i].toFixed(2)} s | ${(oneFile[i] / served[i]).toFixed(1)} |`,
  );
}
