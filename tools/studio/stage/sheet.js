/** The pages that will be printed: a draft, a chart, a card or a proof. */
import { run, abandon, newTicket } from "../api.js";
import { byId, el, fill } from "../dom.js";
import { requestFor } from "../making/plan.js";
import { refusalIn } from "../making/words.js";

const MOST_PAGES = 6;
const sheet = byId("sheet");
let ticket = "";

export function dropSheet() {
  if (ticket) abandon(ticket);
  ticket = "";
  sheet.ariaBusy = "false";
}

/** @param {{file: File, content: string}} page */
function imageOf({ file, content }) {
  const type = file.name.endsWith(".svg") ? "image/svg+xml" : "image/png";
  return el("img", {
    src: URL.createObjectURL(new Blob([file], { type })),
    alt: content,
    class: file.name.split(".")[0],
  });
}

export function clearSheet() {
  for (const image of sheet.querySelectorAll("img")) URL.revokeObjectURL(image.src);
  fill(sheet);
}

/** @param {import("../making/plan.js").Project} planned @param {import("../api.js").Options} options */
export async function showSheet(planned, options) {
  dropSheet();
  const own = (ticket = newTicket());
  sheet.ariaBusy = "true";
  for (let page = 1, pages = 1; page <= Math.min(pages, MOST_PAGES); page += 1) {
    const answer = await run(requestFor(planned, { ...options, page: options.page && page }, { files: true }), own);
    if (ticket !== own) return;
    if (page === 1) clearSheet();
    if (answer.error) sheet.append(el("p", { class: "refusal" }, refusalIn(answer)));
    sheet.append(...answer.files.map(imageOf));
    pages = Number(answer.files[0]?.content.match(/^page \d+ of (\d+)/)?.[1] ?? 1);
    if (page === MOST_PAGES && pages > page) sheet.append(el("p", {}, `The download has all ${pages} pages.`));
  }
  ticket = "";
  sheet.ariaBusy = "false";
}
