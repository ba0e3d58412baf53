import { catalogue, fileIn, run } from "../api.js";
import { amend, carryOver, newDesign, recipe, source } from "../design.js";
import { button, el, fill, notify } from "../dom.js";
import { entry, group, inRecipe, menu, pair, row, when } from "../fields.js";
import { equipment } from "../making/equipment.js";
import { project, requestFor } from "../making/plan.js";
import { refusalIn } from "../making/words.js";
import { inTurn, openDesign, refresh, state, watch, watchValue } from "../store.js";
import { draftEditor } from "./draft-editor.js";

/** @typedef {import("./draft-editor.js").Draft} Draft */

/** These make a piece of a repeat. */
const OF_THE_PIECE =
  "finished size pieces hem fringe border balance floating-selvedge shrinkage draw-in sett weft-sett reed yarn-count".split(
    " ",
  );
/** These have had their effect once the draft is made. */
const OF_THE_DRAFT =
  "structure treadling own enlarge mirror invert fix-floats approximate rethread warp weft colours cells".split(" ");
const SPARE_YARNS = ["#a8402a", "#e0a93f", "#3c6b45", "#1d3557", "#f3ead7", "#7a4b7d"];

/** One repeat of the plan's own draft, as a new design. */
export async function editAsDraft() {
  const planned = project();
  if (!planned) return;
  const plain = Object.fromEntries(OF_THE_PIECE.map((name) => [name, undefined]));
  const { sett } = planned.options;
  const answer = await run(
    requestFor(planned, { ...plain, sett, title: state.work.name, output: "draft.wif" }, { files: true }),
  );
  if (answer.error) return notify(refusalIn(answer));
  const options = Object.fromEntries(Object.entries(planned.changes).filter(([name]) => !OF_THE_DRAFT.includes(name)));
  const more = {
    name: `${state.work.name} draft`,
    palette: undefined,
    pieces: { shaft: { kind: planned.kind, options } },
  };
  await carryOver("draft", { wif: await answer.files[0].file.text() }, more, "near");
}

/** A straight twill on all the loom's shafts, to change. */
export async function newDraft() {
  const shafts = Math.max(4, Math.min(32, equipment()?.options.shafts ?? 4));
  const threads = shafts * Math.ceil(24 / shafts);
  // It does not come round before the last shaft.
  const twill = shafts === 4 ? "1100" : `111${"0011".repeat(8).slice(0, shafts - 4)}0`;
  const answer = await run({
    command: "weave",
    options: { input: `${twill}@1`, ends: threads, picks: threads, title: "My draft", output: "draft.wif" },
  });
  if (answer.error) return notify(refusalIn(answer));
  await openDesign(newDesign("draft", { wif: await answer.files[0].file.text() }, "My draft"), { look: "near" });
}

/** @param {() => Draft | undefined} draft @param {(edit: string, by: unknown) => void} change */
function yarnWells(draft, change) {
  const list = el("div", { class: "row" });
  let drag = {};
  watchValue(
    () =>
      draft()
        ?.yarns.slice(0, 24)
        .map(({ name }) => name) ?? [],
    (names) => {
      const wells = names.map((name, i) => {
        const input = el("input", {
          type: "color",
          input: ({ target }) => change(`dye ${i + 1} ${target.value}`, drag),
          change: () => (drag = {}),
        });
        return el("label", { class: "well" }, input, el("span", {}, name || `Yarn ${i + 1}`));
      });
      fill(list, ...wells);
    },
  );
  watch(() =>
    list.querySelectorAll("input").forEach((input, i) => (input.value = draft()?.yarns[i]?.colour.slice(0, 7) ?? "")),
  );
  return list;
}

/** @returns {import("../main.js").View} */
export function draftView() {
  const { id } = state.work;
  /** @type {Draft | undefined} */
  let draft;
  /** The text that `draft` was read from; null before that. @type {string | undefined | null} */
  let known = null;
  /** @type {{edit: string, by: unknown}[]} */
  const unsent = [];
  /** Colours that no thread has yet. @type {string[]} */
  const added = [];
  const said = el("p", { class: "faint" });

  /** @param {string} [edits] @param {unknown} [by] @returns {Promise<void>} */
  const send = async (edits, by) => {
    const { options, files } = source();
    const answer = await run({ command: "redraft", options: { input: options.input, edits }, files });
    if (answer.error && !edits) return void (said.textContent = refusalIn(answer));
    if (answer.error) {
      notify(refusalIn(answer));
      return send();
    }
    known = (await fileIn(answer, "draft.wif")?.text()) ?? recipe().wif;
    /** @type {Draft} */
    const next = {
      ...JSON.parse(answer.out),
      drawdown: new Uint8Array((await fileIn(answer, "drawdown")?.arrayBuffer()) ?? []),
    };
    // Marks that are still on their way stay as they were made.
    if (unsent.length === 0) draft = next;
    if (next.left_out.length > 0)
      said.textContent = `An edited draft leaves out these parts of its file: ${next.left_out.join(", ")}.`;
    if (edits) amend({ wif: known }, by);
    refresh();
  };
  /** @param {string} edit @param {unknown} [by] */
  const change = (edit, by) => {
    unsent.push({ edit, by });
    void inTurn(() => {
      const others = unsent.findIndex((each) => each.by !== unsent[0].by);
      const batch = unsent.splice(0, others < 0 ? Infinity : others);
      return batch.length > 0 && send(batch.map((each) => each.edit).join(";"), batch[0].by);
    });
  };
  watchValue(
    () => recipe().wif ?? "",
    () => recipe().wif !== known && void inTurn(() => state.work.id === id && recipe().wif !== known && send()),
  );
  const yarns = () => [...new Set([...(draft?.yarns.slice(0, 24).map(({ colour }) => colour) ?? []), ...added])];
  const addYarn = () => {
    added.push(
      SPARE_YARNS.find((each) => !yarns().includes(each)) ??
        `#${(0x404040 + 0x171309 * added.length).toString(16).slice(-6)}`,
    );
    refresh();
  };
  /** @param {string} label @param {() => number | undefined} get */
  const count = (label, get) =>
    entry(
      label,
      { get, set: (number) => number && change(`${label.toLowerCase()} ${Math.round(number)}`) },
      { type: "number", min: 1 },
    );
  return {
    about:
      "Click or drag in the threading, the tie-up or the treadling. Paint the strips along the edges to change a thread's yarn.",
    easel: draftEditor(() => draft, yarns, change),
    controls: [
      group(
        "Draft",
        pair(
          count("Ends", () => draft?.warp.length),
          count("Picks", () => draft?.weft.length),
          count("Shafts", () => draft?.shafts),
          when(
            () => draft?.tie_up,
            count("Treadles", () => draft?.tie_up?.length),
          ),
        ),
        when(() => draft?.sinking, el("p", { class: "faint" }, "The marked shafts sink.")),
        menu("The cloth starts at", inRecipe("origin", "top-right"), catalogue.commands.render.origin.choices),
        said,
      ),
      group(
        "Yarns",
        yarnWells(() => draft, change),
        row(button("Add a yarn", addYarn)),
      ),
    ],
  };
}
