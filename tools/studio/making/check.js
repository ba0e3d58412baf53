/** The verdict on the plan, its diagnostics with their fixes, and its report. */
import { Latest } from "../api.js";
import { isBlank, signature } from "../design.js";
import { button, byId, downloadLink, el, fill } from "../dom.js";
import { afterPause } from "../pause.js";
import { pointAt } from "../stage/stage.js";
import { refresh, state, watchValue } from "../store.js";
import { firstFormats } from "./downloads.js";
import { changePiece, outputsFor, project, requestFor } from "./plan.js";
import { isForMakers, plain, valueOf } from "./words.js";

/** @typedef {import("../api.js").Answer} Answer */

/** The plan's pictures can mark these. */
const PLACED =
  "long-float comes-apart repeated-shed edge-missed layers-caught structure-rule third-colour broken-join broken-loop seam no-match".split(
    " ",
  );
/** Of the report, these are too important to stay folded away: the second if the picture is on the purl face. */
const KEY_FACTS = ["Finished size", "Face"];
const latest = new Latest();

/** @param {[string, string][]} rows a finding with no subject goes on from the one before */
export function table(rows) {
  const cells = rows.flatMap(([subject, finding], i) =>
    finding ? [(subject || i === 0) && el("dt", {}, subject), el("dd", {}, plain(finding))] : [],
  );
  return el("dl", {}, ...cells);
}

/** @param {import("../api.js").Diagnostic} diagnostic */
function itemFor({ level, code, text, fixes }) {
  const where = PLACED.includes(code) && button("Show where", () => pointAt(code), { class: "quiet" });
  const buttons = fixes.map((fix) => button(fix.text, () => changePiece(fix.options)));
  return el(
    "div",
    { class: level === "error" ? "refusal" : level },
    el("p", {}, plain(text)),
    (where || buttons.length > 0) && el("div", { class: "row" }, ...buttons, where),
  );
}

/** @param {any} plan its JSON */
function summaryOf({
  structure,
  shafts,
  treadles,
  ends,
  picks,
  cast_on: castOn,
  stitches,
  rows,
  colours,
  panels,
  rolls,
  width_px: width,
  height_px: height,
}) {
  /** @param {number | undefined} number @param {string} noun */
  const counted = (number, noun) =>
    number && `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : noun === "stitch" ? "es" : "s"}`;
  return [
    structure && valueOf(structure === "direct" ? "direct weave" : structure),
    counted(shafts, "shaft"),
    counted(treadles, "treadle"),
    counted(ends, "end"),
    !shafts && counted(picks, "pick"),
    counted(castOn ?? stitches, "stitch"),
    !castOn && counted(rows, "row"),
    counted(colours, "colour"),
    panels > 1 ? counted(panels, "panel") : width && `${width} × ${height} pixels`,
    counted(rolls, "roll"),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Answer} answer @param {File[]} inputs */
function commandBox({ line }, inputs) {
  const needed = inputs.filter((file) => line.includes(file.name)).map((file) => downloadLink(file, {}, file.name));
  return [
    el(
      "code",
      { class: "notation", id: "command", tabindex: 0, role: "note", "aria-label": "Command" },
      line.replace(/ --json\b/, ""),
    ),
    needed.length > 0 && el("p", { class: "faint row" }, "It reads", ...needed),
  ];
}

/** The parts of the Make panel that follow the plan. */
export function checkPanel() {
  const verdict = el("p", { class: "verdict", role: "status" });
  const summary = el("p", { class: "faint" });
  const items = el("div", { class: "group" });
  const check = el("div", { class: "group", id: "check" }, verdict, summary, items);
  const report = el("div", { id: "report" });
  const command = el("div", { class: "group" });
  /** @param {string} kind @param {string} text */
  const say = (kind, text) => {
    for (const each of [verdict, byId("jump-verdict")])
      Object.assign(each, { className: `verdict ${kind}`, textContent: text });
    byId("make").dataset.verdict = kind;
  };
  /** @param {Answer} answer @param {File[]} inputs @param {string} ready */
  const show = (answer, inputs, ready) => {
    const { error, out, facts = [] } = answer;
    const isTold = !error || answer.diagnostics.at(-1)?.level === "error";
    const all = isTold ? answer.diagnostics : [{ level: "error", code: "refused", text: error, fixes: [] }];
    const shown = ["error", "warning", "note"].flatMap((level) =>
      error && level !== "error" ? [] : all.filter((each) => each.level === level && isForMakers(each)),
    );
    const warnings = shown.filter(({ level }) => level === "warning").length;
    if (error) say("unsound", "This cannot be made as it is");
    else if (warnings > 0)
      say("doubtful", warnings === 1 ? "One thing to look at first" : `${warnings} things to look at first`);
    else say("sound", ready);
    summary.textContent = error ? "" : summaryOf(JSON.parse(out));
    // A fix that was pressed has gone, and the keyboard needs somewhere to be.
    if (items.contains(document.activeElement)) check.focus({ preventScroll: true });
    const key = facts.filter(
      ([subject, finding]) => KEY_FACTS.includes(subject) && (subject !== "Face" || finding.includes("purl")),
    );
    fill(
      items,
      ...shown.map(itemFor),
      ...key.map(([subject, finding]) => el("p", { class: "note" }, `${subject}: ${plain(finding)}`)),
    );
    fill(report, table(facts));
    for (const link of command.querySelectorAll("a")) URL.revokeObjectURL(link.href);
    fill(command, ...commandBox(answer, inputs));
    check.ariaBusy = "false";
    state.report = facts.map(([, finding]) => finding).join("\n");
    refresh();
  };
  const ask = afterPause(
    () => {
      const planned = project();
      if (!planned || !check.isConnected) return;
      const request = requestFor(planned, { ...outputsFor(firstFormats(planned)), json: true }, { fixes: true });
      latest.ask(request, (answer) => show(answer, request.files ?? [], planned.trade.ready));
    },
    150,
    check,
  );
  check.tabIndex = -1;
  say("", "Checking…");
  watchValue(
    () => [signature(), state.work.name, project()?.options],
    () => {
      latest.drop();
      check.ariaBusy = String(!isBlank());
      if (!isBlank()) return ask();
      ask.cancel();
      say("blank", "Draw something first");
      for (const each of [summary, items, report, command]) fill(each);
    },
  );
  return { check, report, command };
}

export const dropCheck = () => latest.drop();
