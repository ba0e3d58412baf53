/** The panel that says what is made of the design, whether it will work, and gives its files. */
import { catalogue } from "../api.js";
import { isProgram } from "../design.js";
import { button, byId, el, fill } from "../dom.js";
import { folded, row, segments } from "../fields.js";
import { state, watchValue, watching } from "../store.js";
import { editAsDraft } from "../views/draft.js";
import { checkPanel, dropCheck } from "./check.js";
import { downloadPanel, dropDownload } from "./downloads.js";
import { equipment, tradeButtons } from "./equipment.js";
import { UPLOADS, optionField } from "./option-fields.js";
import { changePiece, choosePiece, inPiece, project } from "./plan.js";
import { labelOf, valueOf } from "./words.js";

/** @typedef {import("./plan.js").Project} Project */

/** The page has its own controls for these. */
const SETTLED = "input palette loom machine piece threads json page sheet worksheet pattern track area origin".split(
  " ",
);
const OF_PHOTOGRAPHS = "crop levels contrast shades diffuse shuttles".split(" ");
const OF_SHAFTS =
  "treadling floating-selvedge border balance draft-is shafts approximate treadles liftplan tie-up shed rethread tabby hem".split(
    " ",
  );

/** Whether it means anything to this maker. @param {string} name @param {Project} planned */
function applies(name, { name: trade, options, trade: { command } }) {
  const { placeholder } = catalogue.commands[command][name];
  if (SETTLED.includes(name) || (placeholder === "FILE" && !UPLOADS.includes(name))) return false;
  if (command === "weave") return !(trade === "shaft" ? [...OF_PHOTOGRAPHS, "template"] : OF_SHAFTS).includes(name);
  const isSomeones =
    command === "knit" && Object.values(catalogue.machines).some((each) => each.options.includes(name));
  return !isSomeones || catalogue.machines[options.machine].options.includes(name);
}

/** @param {Project} planned */
const isRound = ({ options }) => ["hat", "cowl"].includes(options.piece);

/** What fixes and other options have changed, each with a way to take it back. @param {string[]} shown */
function changeList(shown) {
  const list = el("div", { class: "row changes" });
  const others = () => Object.entries(project()?.changes ?? {}).filter(([name]) => !shown.includes(name));
  watchValue(others, (all) => {
    const chips = all.map(([name, value]) => {
      const label = labelOf(name);
      const text =
        value === null
          ? `No ${label.toLowerCase()}`
          : value === true
            ? label
            : `${label}: ${value.name ?? valueOf(value)}`;
      return button(`${text} ×`, () => changePiece({ [name]: undefined }), { "aria-label": `Take back: ${text}` });
    });
    fill(list, ...chips);
  });
  return list;
}

/** @param {Project} planned */
function piecePanel(planned) {
  const { trade, subject, options, kinds } = planned;
  const choices = trade.choices?.(options) ?? {};
  /** @param {string} name @param {boolean} helped */
  const field = (name, helped) =>
    optionField(trade.command, name, inPiece(name), {
      choices: choices[name],
      helped,
      stripes: planned.name === "shaft",
      isRound: isRound(planned),
    });
  const main = trade.main(subject, options);
  const rest = Object.keys(catalogue.commands[trade.command]).filter(
    (name) => !main.includes(name) && applies(name, planned),
  );
  const { check, report, command } = checkPanel();
  const { buttons, others } = downloadPanel(planned);
  return [
    kinds.length > 1 &&
      segments(
        "Piece",
        { get: () => project()?.kind, set: choosePiece },
        kinds.map((kind) => [kind, kind]),
      ),
    el("div", { class: "pair" }, ...main.map((name) => field(name, false))),
    changeList(main),
    check,
    buttons,
    planned.name === "shaft" &&
      state.work.view !== "draft" &&
      row(button("Edit as a draft", editAsDraft, { class: "planned" })),
    el(
      "div",
      { class: "folds" },
      folded("The whole plan", report),
      folded("All options", ...rest.map((name) => field(name, true))),
      others,
      folded("The same as a command", command),
    ),
  ];
}

function build() {
  const planned = project();
  const make = byId("make");
  const opened = [...make.querySelectorAll("details[open] > summary")].map((each) => each.textContent);
  const focused =
    make.contains(document.activeElement) && (document.activeElement?.ariaLabel ?? document.activeElement?.textContent);
  delete make.dataset.verdict;
  byId("jump-verdict").textContent = "";
  const asking = () => {
    const { buttons, others } = downloadPanel(undefined);
    return [
      el("p", {}, "What do you work with? The picture, the check and the files then follow it."),
      tradeButtons(),
      others,
      buttons,
    ];
  };
  fill(make, el("h2", {}, "Make it"), ...(planned ? piecePanel(planned) : equipment() ? [] : asking()));
  for (const summary of make.querySelectorAll("summary"))
    summary.parentElement?.toggleAttribute("open", opened.includes(summary.textContent));
  /** @type {HTMLElement[]} */
  const controls = [
    ...make.querySelectorAll("button"),
    ...make.querySelectorAll("input"),
    ...make.querySelectorAll("select"),
  ];
  controls.find((each) => (each.ariaLabel ?? each.textContent) === focused)?.focus();
}

export function startMake() {
  const shape = () => {
    const planned = project();
    if (state.screen !== "bench" || isProgram()) return undefined;
    return [
      state.work.id,
      state.work.recipe.generator,
      equipment()?.id,
      planned && [
        planned.kinds,
        isRound(planned),
        planned.options.machine,
        planned.trade.main(planned.subject, planned.options),
      ],
    ];
  };
  watchValue(shape, (shown) => {
    dropCheck();
    dropDownload();
    byId("make").hidden = !shown;
    watching("make", () => (shown ? build() : fill(byId("make"))));
  });
}
