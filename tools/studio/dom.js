/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} Attributes */

/**
 * Text only ever becomes a text node, so nothing that a user names can become markup.
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes functions are listeners
 * @param {Child[]} children
 */
function dressed(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name, value);
    } else if (value !== undefined && value !== false) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  fill(element, ...children);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function el(tag, attributes = {}, ...children) {
  return dressed(document.createElement(tag), attributes, children);
}

/** @param {string} tag @param {Attributes} attributes @param {Child[]} children */
export function shape(tag, attributes = {}, ...children) {
  return dressed(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {Element} element @param {Child[]} children */
export function fill(element, ...children) {
  element.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {HTMLCanvasElement} canvas */
export function contextOf(canvas) {
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
}

/** @param {string} label @param {() => unknown} click @param {Attributes} attributes */
export function button(label, click, attributes = {}) {
  return el("button", { type: "button", click, ...attributes }, label);
}

/** `max-float` as `Max float`. @param {string} name */
export function titled(name) {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");
}

/** @param {number} value @param {number} least @param {number} most */
export function clamp(value, least, most) {
  return Math.min(most, Math.max(least, value));
}

/** Shows `text` under the header until it is dismissed; nothing hides it. @param {string} [text] @param {Child} [action] */
export function notify(text, action) {
  const notice = byId("notice");
  notice.hidden = !text;
  fill(
    notice,
    el("span", {}, text),
    action,
    button("Dismiss", () => notify()),
  );
}

/** @param {string} label @param {(file: File) => unknown} take @param {boolean} multiple */
export function fileButton(label, take, multiple = false) {
  const change = () => {
    for (const file of input.files ?? []) take(file);
    input.value = "";
  };
  const input = el("input", { type: "file", hidden: true, multiple, change });
  return el(
    "span",
    {},
    button(label, () => input.click()),
    input,
  );
}

/** @param {File} file @param {Attributes} attributes @param {string} label */
export function downloadLink(file, attributes, label) {
  return el("a", { href: URL.createObjectURL(file), download: file.name, ...attributes }, label);
}

/** Hands it to the browser to save. @param {File} file */
export function download(file) {
  const link = downloadLink(file, {}, "");
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Shows the one dialog, with a way to close it. @param {string} title @param {Child[]} children */
export function showDialog(title, ...children) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("dialog"));
  const heading = el(
    "div",
    { class: "heading" },
    el("h2", { id: "dialog-title" }, title),
    button("Close", closeDialog),
  );
  fill(dialog, heading, ...children);
  if (dialog.open) heading.querySelector("button")?.focus();
  else dialog.showModal();
}

export function closeDialog() {
  /** @type {HTMLDialogElement} */ (byId("dialog")).close();
}
