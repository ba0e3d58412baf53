/** For tools/benchmark --studio: what a gesture costs, from the event to the frame on the canvas. */
import { User, address, launch } from "./studio.js";

const browser = await launch();

async function bench(trade, options, view) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: "en-GB" });
  await page.goto(`${address}#designs`);
  const user = new User(page);
  await user.workWith(trade, options, view);
  return user;
}

/** The median of 81 frames, in ms. */
async function frameTime(trade, options, look) {
  const user = await bench(trade, options, "shift");
  await user.set("Notation", "rosette");
  await user.press(look);
  const times = await user.page.evaluate(async () => {
    const canvas = document.querySelector("#picture");
    const slider = document.querySelector("input[aria-label=Shift]");
    const all = [];
    slider.dispatchEvent(new PointerEvent("pointerdown"));
    for (let i = 0; i < 81; i += 1) {
      const drawn = new Promise((done) =>
        new MutationObserver((_, observer) => canvas.ariaBusy === "false" && done(observer.disconnect())).observe(
          canvas,
          { attributes: true },
        ),
      );
      const start = performance.now();
      slider.value = i % 2 === 0 ? "6" : "0";
      slider.dispatchEvent(new Event("input"));
      await drawn;
      // Reading a pixel makes the browser finish its drawing.
      canvas.getContext("2d").getImageData(0, 0, 1, 1);
      all.push(performance.now() - start);
    }
    return all;
  });
  await user.page.close();
  return times.sort((a, b) => a - b)[times.length >> 1];
}

async function traffic(view, places) {
  const user = await bench("print", { roll: "53cm" }, view);
  const sizes = [];
  user.page.on("requestfinished", (request) => sizes.push(request.sizes().then((each) => each.responseBodySize)));
  await user.drag(places);
  const bytes = (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0);
  await user.page.close();
  return `${sizes.length} | ${(bytes / 1e6).toFixed(1)} MB`;
}

const loom = { shafts: 8, treadles: 10, sett: "8/cm" };
const flat = await frameTime("shaft", loom, "Pattern");
console.log("\n| A frame while the rosette's shift is dragged | Time | Ratio to the flat one |\n|---|---|---|");
for (const [name, time] of [
  ["flat", flat],
  ["woven, as the plan of four towels", await frameTime("shaft", loom, "Cloth")],
  ["knitted, as the plan of a hat", await frameTime("hand", { gauge: "24x28" }, "Fabric")],
])
  console.log(`| ${name} | ${time.toFixed(0)} ms | ${(time / flat).toFixed(1)} |`);

if (!process.env.AYAORI_PAGE) {
  const stroke = Array.from({ length: 31 }, (_, i) => [0.15 + i / 43, 0.6 - 0.3 * Math.sin(i / 7.5)]);
  console.log("\n| Gesture, with the check that follows it | Requests | Answers |\n|---|---|---|");
  console.log(`| a painted cell | ${await traffic("shift", [[0.5, 0.5]])} |`);
  console.log(`| a sketch stroke of 31 points | ${await traffic("sketch", stroke)} |`);
}
await browser.close();
