import { byId, notify } from "./dom.js";
import { abandon, exchange, progressOf, start, stop } from "./engine.js";

export { abandon, progressOf, stop };

/** @typedef {Record<string, any>} Options by the names of a command's flags, or a recipe's keys */
/** @typedef {{command: string, options: Options, files?: File[], preview?: Options}} Request */
/**
 * @typedef {object} Answer
 * @property {string} [error] why the job was refused
 * @property {string} line the command that does the same
 * @property {string} out
 * @property {string[]} notes
 * @property {string[]} warnings
 * @property {Diagnostic[]} diagnostics
 * @property {{file: File, content: string}[]} files
 * @property {[string, string][]} [facts] a plan's report
 * @property {import("./stage/looks.js").PlanView} [view]
 */
/** @typedef {{level: string, code: string, text: string, fixes: {text: string, options: Options}[]}} Diagnostic */
/** @typedef {{label: string, role: string, extension: string}} FileFormat */
/** @typedef {{kind: string, placeholder: string, help: string, choices: string[], usual: string}} Declared */
/**
 * @typedef {object} Catalogue
 * @property {number} upload the largest request, in bytes
 * @property {Record<string, Record<string, Declared>>} commands
 * @property {Record<string, string[]>} palettes
 * @property {Record<string, string>} patterns
 * @property {Record<string, string[]>} colourways the ground and the inks, without #
 * @property {Record<string, {recipe: Options, description: string, colourways: string[]}>} designs
 * @property {string[]} leaves our own motifs
 * @property {string[]} offered_patterns those to show unasked
 * @property {Record<string, {type: string, shape: string}>} tiles
 * @property {Record<string, {recipe: Options, use: string, structure: string, palette: string}>} tilings
 * @property {Record<string, {shafts: boolean, jacquard: boolean}>} structures
 * @property {Record<string, {label: string, jacquard: boolean, formats: FileFormat[]}>} looms
 * @property {Record<string, {label: string, family: string, formats: FileFormat[], structures: string[], options: string[], needles: number | null, card?: number}>} machines
 * @property {Record<"print" | "design" | "scene", FileFormat[]>} formats
 */

/** @type {Catalogue} */
export const catalogue = await start().then(JSON.parse, (fault) => {
  notify(fault.message);
  throw fault;
});

let jobsInHand = 0;

/** @param {number} change */
function countJobs(change) {
  jobsInHand += change;
  byId("working").hidden = jobsInHand === 0;
}

/** @param {string} error @returns {Answer} */
function refusal(error) {
  return { error, line: "", out: "", notes: [], warnings: [], diagnostics: [], files: [] };
}

/** @param {File} file */
async function canRead(file) {
  try {
    await (file.size > 0 ? file.slice(0, 1) : file).arrayBuffer();
    return true;
  } catch {
    return false;
  }
}

export function newTicket() {
  // randomUUID() is missing on a host without https.
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}

/** @param {Request} request @param {string} ticket @returns {Promise<Answer>} */
export async function run(request, ticket = "") {
  const answer = await send(request, ticket);
  // A file that has gone is sent as an empty one, or fails the fetch as a lost server does.
  for (const file of answer.error ? (request.files ?? []) : []) {
    if (!(await canRead(file))) {
      return refusal(`The browser cannot read '${file.name}'. It may be a folder, or have moved. Choose it again.`);
    }
  }
  return answer;
}

/** @param {Request} request @param {string} ticket @returns {Promise<Answer>} */
async function send({ command, options, files = [], preview }, ticket) {
  const head = { command, options, preview, files: files.map(({ name, size }) => ({ name, size })) };
  const body = new Blob([JSON.stringify(head), "\n", ...files], { type: "application/octet-stream" });
  if (body.size > catalogue.upload) {
    return refusal(
      `The studio takes files up to ${catalogue.upload / 1e6} MB. Use a smaller one, or the command line.`,
    );
  }
  countJobs(1);
  try {
    const bytes = await exchange(body, ticket);
    let at = bytes.indexOf(10) + 1;
    const answer = JSON.parse(new TextDecoder().decode(bytes.subarray(0, at)));
    /** @param {{name: string, size: number, content: string}} listed */
    const unpacked = ({ name, size, content }) => {
      at += size;
      return { file: new File([bytes.subarray(at - size, at)], name, { type: body.type }), content };
    };
    return { ...refusal(""), ...answer, files: answer.files.map(unpacked) };
  } catch (fault) {
    return refusal(/** @type {Error} */ (fault).message);
  } finally {
    countJobs(-1);
  }
}

/** How long a job that has been overtaken may go on. Ending one is not free, and most are done by then. */
const GRACE = 400;

/**
 * Runs one request at a time, and of those that wait only the newest. A slow one that has been overtaken is ended.
 * A quick one is still delivered, so that a drag shows as it goes; `last` is false for it.
 */
export class Latest {
  /** @type {{request: Request, take: (answer: Answer, last: boolean) => unknown} | undefined} */
  #waiting;
  #ticket = "";
  #wanted = false;
  #timer = 0;

  /** @param {Request} request @param {(answer: Answer, last: boolean) => unknown} take */
  ask(request, take) {
    this.#waiting = { request, take };
    if (this.#ticket) this.#endSoon();
    else void this.#work();
  }

  /** Of the request in hand, from 0 to 1. */
  progress() {
    return this.#ticket ? progressOf(this.#ticket) : Promise.resolve(0);
  }

  /** Nothing that has been asked for is delivered. */
  drop() {
    this.#waiting = undefined;
    this.#wanted = false;
    if (this.#ticket) this.#endSoon();
  }

  #endSoon() {
    const ticket = this.#ticket;
    this.#timer ||= setTimeout(() => {
      this.#wanted = false;
      abandon(ticket);
    }, GRACE);
  }

  async #work() {
    while (this.#waiting) {
      const { request, take } = this.#waiting;
      this.#waiting = undefined;
      this.#wanted = true;
      this.#ticket = newTicket();
      const answer = await run(request, this.#ticket);
      if (this.#wanted) await Promise.resolve(take(answer, !this.#waiting)).catch(reportError);
      clearTimeout(this.#timer);
      this.#timer = 0;
    }
    this.#ticket = "";
  }
}

/** @param {Answer} answer @param {string} name */
export const fileIn = (answer, name) => answer.files.find(({ file }) => file.name === name)?.file;
