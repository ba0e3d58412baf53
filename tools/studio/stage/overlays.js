/** Lines and dots that show on any ground. */
import { unitOf } from "./scenery.js";

const ACCENT = "#d6401f";

/** @param {CanvasRenderingContext2D} context @param {number[][]} points @param {boolean} closed */
export function trace(context, points, closed = false) {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  if (closed) context.closePath();
  for (const [colour, width] of /** @type {const} */ ([
    ["#fffffff0", 5],
    [ACCENT, 2.2],
  ])) {
    Object.assign(context, {
      strokeStyle: colour,
      lineWidth: unitOf(context.canvas) * width,
      lineJoin: "round",
      lineCap: "round",
    });
    context.stroke();
  }
}

/** @param {CanvasRenderingContext2D} context @param {number} x @param {number} y @param {number} radius */
export function dot(context, x, y, radius) {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  Object.assign(context, { fillStyle: ACCENT, strokeStyle: "#fff", lineWidth: radius / 2.5 });
  context.fill();
  context.stroke();
}

/** @param {CanvasRenderingContext2D} context @param {NonNullable<import("../store.js").Seen["lattice"]>} lattice @param {number} cell */
export function drawLattice(context, { copies, centre, nearest, unit }, cell) {
  const { canvas } = context;
  const rings = unit.map((ring) => ring.map(([x, y]) => [cell * x, cell * y]));
  context.beginPath();
  context.rect(0, 0, canvas.width, canvas.height);
  for (const ring of rings) ring.forEach(([x, y], i) => (i === 0 ? context.moveTo(x, y) : context.lineTo(x, y)));
  context.fillStyle = "#fffefb70";
  context.fill("evenodd");
  for (const ring of rings) trace(context, ring, true);
  const [x, y] = centre.map((place) => cell * (place + 0.5));
  for (const [right, down] of nearest)
    trace(context, [
      [x, y],
      [x + cell * right, y + cell * down],
    ]);
  for (const [column, row] of copies) dot(context, cell * (column + 0.5), cell * (row + 0.5), canvas.height / 130);
}
