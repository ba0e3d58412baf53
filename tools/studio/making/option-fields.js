/** A control for any option of a command, from its declaration. */
import { catalogue } from "../api.js";
import { button, el, fileButton } from "../dom.js";
import { entry, menu, row, toggle, when } from "../fields.js";
import { keep } from "../keeping/files.js";
import { watch } from "../store.js";
import { measureField, measureFor, yarnsField } from "./measures.js";
import { labelOf, plain, valueOf } from "./words.js";

/** These name files that the job reads. Their value is a kept file's key and name. */
export const UPLOADS = ["profile", "into", "motif", "template"];

/** @param {string} label @param {import("../fields.js").Binding} binding */
function fileField(label, binding) {
  const name = el("span", { class: "faint" });
  watch(() => (name.textContent = binding.get()?.name ?? ""));
  const choose = async (/** @type {File} */ file) => binding.set({ key: await keep(file), name: file.name });
  return el(
    "div",
    { class: "field", role: "group", "aria-label": label },
    el("span", {}, label),
    row(
      fileButton("Choose a file…", choose),
      name,
      when(
        binding.get,
        button("Remove", () => binding.set(undefined)),
      ),
    ),
  );
}

/**
 * @param {string} command @param {string} name @param {import("../fields.js").Binding} binding
 * @param {{choices?: import("../fields.js").Choice[], helped?: boolean, stripes?: boolean, isRound?: boolean}} how
 */
export function optionField(command, name, binding, { choices, helped, stripes, isRound } = {}) {
  const declared = catalogue.commands[command][name];
  const { kind, placeholder, usual } = declared;
  const label = labelOf(name);
  const offered = (choices ?? declared.choices).map((each) =>
    typeof each === "string" ? [each, valueOf(each)] : each,
  );
  const measure = measureFor(name, placeholder, isRound);
  /** Several values of one option are typed with ; between. @type {import("../fields.js").Binding} */
  const list = { get: () => binding.get()?.join("; "), set: (text) => binding.set(text?.split(/\s*;\s*/)) };
  const isNumber = kind === "number" && placeholder === "N";
  const unset = name === "shuttles" ? "No: in shades" : usual ? `${valueOf(usual)}, as usual` : "The usual";
  let field;
  if (UPLOADS.includes(name)) field = fileField(label, binding);
  else if (kind === "flag") field = toggle(label, binding);
  else if (measure) field = measureField(label, binding, measure);
  else if (name === "warp" || name === "weft") field = yarnsField(label, binding, Boolean(stripes));
  else if (offered.length > 0)
    field = menu(
      label,
      binding,
      /** @type {import("../fields.js").Choice[]} */ (name === "machine" ? offered : [[undefined, unset], ...offered]),
    );
  else
    field = entry(label, kind === "list" ? list : binding, {
      placeholder: usual,
      "aria-label": label,
      type: isNumber ? "number" : "text",
    });
  const help = plain(declared.help.replace(/[;,] may be repeated$/, ""));
  const isSpeltOut = measure || offered.length > 0 || name === "warp" || name === "weft";
  if (kind === "flag") field.title = help;
  else if (helped && !isSpeltOut) field.append(el("small", {}, help));
  return field;
}
