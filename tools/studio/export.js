/** The dialog that runs a job for a machine, and shows its report, its warnings and its command. */
import { Latest, catalogue } from "./api.js";
import { isProgram, recipe, sourceToExport, stem } from "./design.js";
import { button, byId, downloadLink, el, fill, titled } from "./dom.js";
import { entry, folded, menu, toggle, when } from "./fields.js";
import { rowsOf, table } from "./report.js";
import { prefer, state, watch, watchValue, watching } from "./store.js";
import { TARGETS } from "./targets.js";

/** @typedef {import("./targets.js").Target} Target */
/** @typedef {import("./api.js").Options} Options */

/** These name files that the job reads. */
const UPLOADS = ["profile", "into", "motif", "template"];
/** The page has its own controls for these. */
const SETTLED = ["input", "palette", "loom", "machine", "threads", "json"];
/** These describe the user's machine and yarn, and are kept for good. The rest suit one design, and stay with it. */
const LASTING = [
  "shafts treadles liftplan shed sett weft-sett reed yarn-count waste take-up paper",
  "machine needles carriers stitch-number cast-on-stitch-number speed roller waste-carrier draw-carrier numbering gauge",
  "dpi preset roll roll-length screen compression",
].flatMap((names) => names.split(" "));

/** @type {Map<string, Options>} */
const ofDesign = new Map();

const dialog = /** @type {HTMLDialogElement} */ (byId("export"));
const latest = new Latest();
let pause = 0;
let polling = 0;

function stopWaiting() {
  clearTimeout(pause);
  clearInterval(polling);
  latest.drop();
}

/** @param {Target} target @param {string} name @param {import("./fields.js").Binding} binding @param {Map<string, File>} uploads */
function fieldFor(target, name, binding, uploads) {
  const { kind, help, choices, usual } = catalogue.commands[target.command()][name];
  const offered = target.choices?.[name] ?? choices;
  /** @param {{target: {files: File[]}}} event */
  const change = ({
    target: {
      files: [file],
    },
  }) => {
    if (file) uploads.set(name, file);
    else uploads.delete(name);
    binding.set(file?.name);
  };
  /** Several values of one option are typed with ; between. @type {import("./fields.js").Binding} */
  const list = { get: () => binding.get()?.join("; "), set: (text) => binding.set(text?.split(/\s*;\s*/)) };
  const label = name === "dpi" ? "DPI" : titled(name);
  let field;
  if (UPLOADS.includes(name))
    field = el("label", { class: "field" }, el("span", {}, label), el("input", { type: "file", change }));
  else if (kind === "flag") field = toggle(label, binding);
  else if (offered.length > 0)
    field = menu(label, binding, name === "machine" ? offered : [[undefined, "Default"], ...offered]);
  else
    field = entry(
      label,
      kind === "list" ? list : binding,
      {
        placeholder: usual,
        "aria-label": label,
        inputmode: kind === "number" ? "decimal" : undefined,
      },
      "input",
    );
  field.title = help;
  if (!offered.length && kind !== "flag") field.append(el("small", {}, help));
  return field;
}

/**
 * @param {HTMLElement} outcome @param {import("./api.js").Answer} answer @param {File[]} inputs
 * @param {(options: Options) => void} apply sets a fix's options
 */
function tell(outcome, { error, files, warnings, notes, diagnostics, out, line }, inputs, apply) {
  // Two warnings often share a fix.
  const fixes = new Map(
    diagnostics
      .filter(({ level }) => (level === "error") === Boolean(error))
      .flatMap((each) => each.fixes.map((fix) => [fix.text, fix.options])),
  );
  for (const link of outcome.querySelectorAll("a")) URL.revokeObjectURL(link.href);
  const links = files.map(({ file }) => downloadLink(file, { class: "button primary" }, `Download ${file.name}`));
  const needed = inputs.filter((file) => line.includes(file.name)).map((file) => downloadLink(file, {}, file.name));
  fill(
    outcome,
    error && el("p", { class: "refusal", role: "alert" }, error),
    links.length > 0 && el("div", { class: "row" }, ...links),
    files.length === 1 && el("p", { class: "faint" }, `It holds ${files[0].content}.`),
    ...warnings.map((text) => el("p", { class: "warning" }, text)),
    fixes.size > 0 &&
      el("div", { class: "row fixes" }, ...[...fixes].map(([text, options]) => button(text, () => apply(options)))),
    out && table(rowsOf(out)),
    ...notes.map((text) => el("p", { class: "faint" }, text)),
    line &&
      el(
        "div",
        { class: "group" },
        el("h3", {}, "The same from the command line"),
        el("code", { class: "notation", id: "command", tabindex: 0 }, line),
        needed.length > 0 && el("p", { class: "faint row" }, "It reads", ...needed),
      ),
  );
}

/** @param {Target} target */
function open(target) {
  const command = target.command();
  const declared = catalogue.commands[command];
  const whole = target.whole?.();
  /** @type {Map<string, File>} */
  const uploads = new Map();
  const design = JSON.stringify([target.name, state.work.view, stem()]);
  /** @type {Options} */
  const fleeting = ofDesign.get(design) ?? {};
  ofDesign.set(design, fleeting);
  for (const name of UPLOADS) delete fleeting[name];
  /** @returns {Options} */
  const chosen = () =>
    Object.fromEntries(
      Object.entries({ ...target.usual(fleeting), ...state.habits[target.name], ...fleeting }).filter(
        ([name]) => name in declared,
      ),
    );
  /** @param {string} name @returns {import("./fields.js").Binding} */
  const bindingOf = (name) => ({
    get: () => chosen()[name],
    set: (value) => {
      const lasts = LASTING.includes(name) || (name === "ends" && "loom" in chosen());
      if (!lasts) fleeting[name] = value;
      prefer(target.name, lasts ? { [name]: value } : {});
    },
  });
  const formats = () => target.formats(chosen());
  const format = () => formats().find(([label]) => label === state.habits[target.name]?.format) ?? formats()[0];
  /** @type {HTMLSelectElement} */
  const formatMenu = el("select", {
    "aria-label": "File",
    change: () => prefer(target.name, { format: formatMenu.value }),
  });
  const main = [
    ...target.main,
    ...(state.seen?.kind !== "cells" && "colours" in target.usual({}) ? ["colours", "cells"] : []),
  ].filter((name) => name in declared);
  const rest = Object.keys(declared).filter(
    (name) =>
      !whole &&
      !main.includes(name) &&
      !SETTLED.includes(name) &&
      (declared[name].placeholder !== "FILE" || UPLOADS.includes(name)),
  );
  const outcome = el("div", { class: "panel outcome", "aria-live": "polite" }, el("p", { class: "faint" }, "Working…"));

  const bar = el("progress", { "aria-label": "Progress" });
  const cancel = () => {
    stopWaiting();
    outcome.ariaBusy = "false";
    fill(
      outcome,
      el("p", { class: "faint" }, "It was cancelled."),
      el(
        "div",
        { class: "row" },
        button("Start again", () => ask(request())),
      ),
    );
  };
  const waiting = el("div", { class: "row waiting" }, bar, button("Cancel", cancel));

  // A click on a file that is out of date gets the new one, when it comes.
  let wanted = false;
  outcome.addEventListener("click", (event) => {
    if (outcome.ariaBusy !== "true" || !(event.target instanceof HTMLAnchorElement)) return;
    event.preventDefault();
    wanted = event.target.matches(".primary");
  });
  /** @param {import("./api.js").Answer} answer @param {File[]} inputs */
  const show = (answer, inputs) => {
    clearInterval(polling);
    tell(outcome, answer, inputs, (options) => {
      for (const [name, value] of Object.entries(options)) bindingOf(name).set(value ?? undefined);
    });
    outcome.ariaBusy = "false";
    if (wanted && !answer.error) outcome.querySelector("a")?.click();
    wanted = false;
  };
  const request = () => {
    const { options, files } = sourceToExport();
    const { generator, ...keys } = recipe();
    const [, ending, option = "output"] = format();
    const pattern = whole && generator ? { ...keys, motif: keys.motif && `${keys.motif.join(",")}@0` } : options;
    // A Kniterate runs a file of one name only.
    const given = Object.entries({
      ...pattern,
      ...chosen(),
      [option]: (ending === ".kc" ? "command" : stem()) + ending,
    }).filter(([, value]) => value !== undefined);
    return { command, options: Object.fromEntries(given), files: [...files, ...uploads.values()] };
  };
  /** @param {ReturnType<typeof request>} asked */
  const ask = (asked) => {
    stopWaiting();
    outcome.ariaBusy = "true";
    // Half a word is not worth a refusal.
    const typing = document.activeElement?.matches("dialog input[type=text]");
    pause = setTimeout(() => latest.ask(asked, (answer) => show(answer, asked.files)), typing ? 350 : 0);
    // A quick job is done before the first of these.
    polling = setInterval(async () => {
      if (!waiting.isConnected) outcome.prepend(waiting);
      const done = await latest.progress();
      if (done > 0) bar.value = done;
      else bar.removeAttribute("value");
    }, 500);
  };
  watching("dialog", () => {
    /** @param {string} name */
    const field = (name) => fieldFor(target, name, bindingOf(name), uploads);
    fill(
      dialog,
      el(
        "header",
        {},
        el("h2", { id: "export-title" }, target.name),
        button("Close", () => dialog.close()),
      ),
      el(
        "div",
        { class: "panel" },
        el("label", { class: "field" }, el("span", {}, "File"), formatMenu),
        ...main.map(field),
        rest.length > 0 && folded("All options", ...rest.map(field)),
      ),
      outcome,
    );
    watchValue(formats, (all) =>
      fill(formatMenu, ...all.map((each) => el("option", { selected: each[0] === format()[0] }, each[0]))),
    );
    watchValue(request, ask);
  });
  dialog.showModal();
}

export function startExport() {
  const buttons = TARGETS.map((target) =>
    when(
      target.offered ?? (() => true),
      button(target.name, () => open(target)),
    ),
  );
  watch(() => (byId("make").hidden = isProgram()));
  fill(byId("make"), el("h3", {}, "Export for"), el("div", { class: "targets" }, ...buttons));
  dialog.addEventListener("close", () => {
    if (dialog.open) return;
    stopWaiting();
    watching("dialog", () => undefined);
  });
}
