/** The paper's first pane: a rule's children, with a handle for direction and length, one for twist and one for thickness. */
import { amend } from "../design.js";
import { button, clamp, fill, shape } from "../dom.js";
import { group, inRecipe, pair, row, segments, slider, when } from "../fields.js";
import { ARROWS } from "../stage/pen.js";
import { refresh, watch } from "../store.js";

/** @typedef {import("../stage/pen.js").Point} Point */
/** @typedef {{kind: string, angle: number, length: number, twist: number, thickness: number}} Child */
/** @typedef {{child: Child, base: Point, tip: Point, along: Point}} Placed */

/** The parent's length, and how far the thickest child's handle is from it. */
const UNIT = 125;
const GIRTH = 22;
const FOOT = { x: 150, y: 270 };

/** @param {string} key @returns {Child[]} */
function childrenIn(key) {
  return String(inRecipe(key, "").get())
    .toLowerCase()
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => {
      const [angle = 0, length = 1, twist = 0, thickness = 1] = word.slice(2).split(",").filter(Boolean).map(Number);
      return { kind: word[0], angle, length, twist, thickness };
    });
}

/** @param {string} key @param {Child[]} children @param {unknown} [by] */
function setChildren(key, children, by) {
  const words = children.map(
    ({ kind, angle, length, twist, thickness }) =>
      `${kind}:${Math.round(angle)},${Number(length.toFixed(3))},${Math.round(twist)},${Number(thickness.toFixed(3))}`,
  );
  amend({ [key]: words.join(" ") }, by);
}

/** @param {Child[]} children @returns {Placed[]} */
function placed(children) {
  let start = FOOT;
  return children.map((child) => {
    const base = start;
    const along = { x: Math.sin((child.angle * Math.PI) / 180), y: -Math.cos((child.angle * Math.PI) / 180) };
    const tip = { x: base.x + UNIT * child.length * along.x, y: base.y + UNIT * child.length * along.y };
    if (child.kind === "b") start = tip;
    return { child, base, tip, along };
  });
}

/** A place `share` of the way along a child, and `aside` to its right. @param {Placed} one @param {number} share @param {number} aside */
function beside({ base, tip, along }, share, aside) {
  return {
    x: base.x + share * (tip.x - base.x) - aside * along.y,
    y: base.y + share * (tip.y - base.y) + aside * along.x,
  };
}

/** @param {Placed} one @param {Point} at */
const asideOf = ({ base, along }, { x, y }) => (y - base.y) * along.x - (x - base.x) * along.y;

/** Where each handle is, what dragging it to a place does, and what an arrow key does. */
const HANDLES = {
  "direction and length": {
    /** @param {Placed} one */
    place: (one) => one.tip,
    /** @param {Placed} one @param {Point} at */
    drag: ({ base }, { x, y }) => ({
      angle: (Math.atan2(x - base.x, base.y - y) * 180) / Math.PI,
      length: Math.hypot(x - base.x, y - base.y) / UNIT,
    }),
    /** @param {Child} child @param {number[]} arrow */
    nudge: (child, [right, down]) => ({ angle: child.angle + 3 * right, length: child.length - 0.02 * down }),
  },
  twist: {
    /** @param {Placed} one */
    place: (one) => beside(one, 0.68, one.child.twist / 5),
    /** @param {Placed} one @param {Point} at */
    drag: (one, at) => ({ twist: 5 * asideOf(one, at) }),
    /** @param {Child} child @param {number[]} arrow */
    nudge: (child, [right, down]) => ({ twist: child.twist + 10 * (right - down) }),
  },
  thickness: {
    /** @param {Placed} one */
    place: (one) => beside(one, 0.3, -8 - GIRTH * one.child.thickness),
    /** @param {Placed} one @param {Point} at */
    drag: (one, at) => ({ thickness: (-8 - asideOf(one, at)) / GIRTH }),
    /** @param {Child} child @param {number[]} arrow */
    nudge: (child, [right, down]) => ({ thickness: child.thickness + 0.04 * (right - down) }),
  },
};

/** Within what still ends. The direction of `a` comes from the stroke alone. @param {Child} child */
function bounded({ kind, angle, length, twist, thickness }) {
  return {
    kind,
    angle: kind === "a" ? 0 : clamp(angle, -150, 150),
    length: clamp(length, 0.1, kind === "c" ? 0.9 : 1.05),
    twist: clamp(twist, -180, 180),
    thickness: clamp(thickness, 0.05, 1),
  };
}

export function rulePane() {
  let key = "rule-a";
  let wanted = 1;
  const chosen = () => Math.min(wanted, childrenIn(key).length - 1);
  /** @param {Partial<Child>} changes @param {unknown} [by] */
  const change = (changes, by) =>
    setChildren(
      key,
      childrenIn(key).map((child, i) => (i === chosen() ? bounded({ ...child, ...changes }) : child)),
      by,
    );
  const wood = shape("g");
  const knobs = shape("g");
  const pane = /** @type {SVGSVGElement} */ (
    shape(
      "svg",
      { class: "rule", viewBox: "0 0 300 250", role: "group", "aria-label": "The rule's handles" },
      wood,
      knobs,
    )
  );

  /** The first handles are the tips. The last two belong to whichever child is chosen. @param {keyof typeof HANDLES} name @param {string} mark @param {number} [own] */
  const handle = (name, mark, own) => {
    /** @type {object | undefined} */
    let drag;
    const one = () => placed(childrenIn(key))[own ?? chosen()];
    const take = () => {
      wanted = own ?? wanted;
      refresh();
    };
    const element = shape(
      "g",
      {
        class: "handle",
        tabindex: 0,
        role: "button",
        "aria-label": own === undefined ? `Handle for ${name}` : `Child ${own + 1}: ${name}`,
        focus: take,
        pointerdown: (event) => {
          drag = {};
          element.setPointerCapture(event.pointerId);
          take();
        },
        pointermove: (event) =>
          drag &&
          change(
            HANDLES[name].drag(
              one(),
              new DOMPoint(event.clientX, event.clientY).matrixTransform(pane.getScreenCTM()?.inverse()),
            ),
            drag,
          ),
        lostpointercapture: () => (drag = undefined),
        keydown: (event) => {
          if (!ARROWS[event.key]) return;
          event.preventDefault();
          change(HANDLES[name].nudge(one().child, ARROWS[event.key]), element);
        },
      },
      shape("title", {}, name),
      shape("circle", { r: own === undefined ? 7.5 : 9 }),
      shape("text", { y: 3.3 }, mark),
    );
    return {
      element,
      move: () => {
        const { x, y } = HANDLES[name].place(one());
        element.setAttribute("transform", `translate(${x} ${y})`);
        element.classList.toggle("chosen", own === chosen());
      },
    };
  };

  let kinds = "";
  /** @type {ReturnType<typeof handle>[]} */
  let handles = [];
  watch(() => {
    const all = placed(childrenIn(key));
    if (kinds !== all.map(({ child }) => child.kind).join("")) {
      kinds = all.map(({ child }) => child.kind).join("");
      handles =
        all.length === 0
          ? []
          : [
              ...all.map(({ child }, i) => handle("direction and length", child.kind, i)),
              handle("twist", "↻"),
              handle("thickness", "↔"),
            ];
      fill(knobs, ...handles.map(({ element }) => element));
    }
    /** @param {Point} from @param {Point} to @param {string} kind @param {number} [width] */
    const line = (from, to, kind, width) =>
      shape("line", { x1: from.x, y1: from.y, x2: to.x, y2: to.y, class: kind, "stroke-width": width });
    const own = all[chosen()];
    fill(
      wood,
      ...all.map(({ child, base, tip }) => line(base, tip, child.kind, 9 * child.thickness)),
      own && line(beside(own, 0.68, -36), beside(own, 0.68, 36), "guide"),
      own && line(beside(own, 0.3, 0), beside(own, 0.3, -8 - GIRTH), "guide"),
    );
    for (const { move } of handles) move();
  });

  /** @param {"angle" | "length" | "twist" | "thickness"} name @returns {import("../fields.js").Binding} */
  const value = (name) => ({
    get: () => childrenIn(key)[chosen()]?.[name],
    set: (number, by) => change({ [name]: number }, by),
  });
  const add = () => {
    wanted = childrenIn(key).length;
    setChildren(key, [...childrenIn(key), { kind: "c", angle: 80, length: 0.45, twist: 0, thickness: 0.5 }]);
  };
  const rule = (/** @type {string} */ next) => {
    key = next;
    refresh();
  };
  return group(
    "Rule",
    segments("Rule", { get: () => key, set: rule }, [
      ["rule-a", "The stem, a"],
      ["rule-c", "A side branch, c"],
    ]),
    pane,
    pair(
      slider("Direction", value("angle"), [-150, 150], "°"),
      slider("Length", value("length"), [0.1, 1.05, 0.005]),
      slider("Twist", value("twist"), [-180, 180], "°"),
      slider("Thickness", value("thickness"), [0.05, 1, 0.005]),
    ),
    row(
      button("Add a branch", add),
      when(
        () => childrenIn(key)[chosen()]?.kind === "c",
        button("Remove", () =>
          setChildren(
            key,
            childrenIn(key).filter((_, i) => i !== chosen()),
          ),
        ),
      ),
    ),
  );
}
