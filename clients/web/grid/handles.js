// What can be dragged in a call, found from the types of its fields.
import { formatValue } from "../../js/format.js";
import { usedBy } from "../calls.js";
import { between, cornersOf, listOf, numberOf, onCircle, pointOf, pointsOf } from "./geometry.js";

/** @import { Call, OpEntry } from "../../js/shapes.js" */
/** @import { Changes, GridHandle, Point } from "../types.js" */

/** @template T @param {T[]} list @param {number} at @param {number} count @param {T[]} items */
const spliced = (list, at, count, ...items) => [
  ...list.slice(0, at),
  ...items,
  ...list.slice(at + count),
];

/** @param {string} name @param {unknown} value @param {(point: Point) => Changes} moveTo @returns {GridHandle[]} */
function pointHandle(name, value, moveTo) {
  const at = pointOf(value);
  return at ? [{ name, at, label: formatValue(at), moveTo }] : [];
}

/**
 * @param {string} name
 * @param {Point[]} points
 * @param {(points: Point[]) => Changes} change
 * @param {boolean} resizable
 * @returns {GridHandle[]}
 */
function listHandles(name, points, change, resizable) {
  return points.map((at, i) => {
    /** @type {GridHandle} */
    const handle = {
      name: `${name} ${i + 1}`,
      at,
      label: formatValue(at),
      moveTo: (point) => change(spliced(points, i, 1, point)),
    };
    if (!resizable) return { ...handle, tone: name };
    const [x, y] = between(at, points[(i + 1) % points.length], 0.5).map(Math.round);
    handle.insert = () => change(spliced(points, i + 1, 0, [x, y]));
    if (points.length > 2) handle.remove = () => change(spliced(points, i, 1));
    return handle;
  });
}

/** @param {Call} call @returns {GridHandle[]} */
function radiusHandles(call) {
  const center = pointOf(call.center ?? [0, 0]);
  const angles = { radius: call.op === "arc" ? 270 : 0, rx: 0, ry: 90 };
  return Object.entries(angles).flatMap(([name, angle]) => {
    const length = numberOf(call[name]);
    if (!center || call.op === "marker" || !Number.isFinite(length)) return [];
    /** @param {Point} point */
    const moveTo = ([x, y]) => {
      const [dx, dy] = [x - center[0], y - center[1]];
      const reach = name === "radius" ? Math.hypot(dx, dy) : Math.abs(name === "rx" ? dx : dy);
      return { [name]: Math.round(reach) };
    };
    const nudge = (/** @type {Point} */ [x, y]) => ({ [name]: Math.max(length + x + y, 0) });
    const at = onCircle(center, length, angle);
    return [{ name, at, label: `${name} ${length}`, tone: "size", moveTo, nudge }];
  });
}

/** @param {Call} call @returns {GridHandle[]} */
function angleHandles(call) {
  const center = pointOf(call.center ?? [0, 0]);
  return ["start", "end"].flatMap((name) => {
    const angle = numberOf(call[name]);
    const at = center && pointOf(onCircle(center, numberOf(call.radius), angle));
    if (!center || !at) return [];
    /** @param {Point} point */
    const moveTo = ([x, y]) => {
      const degrees = (Math.atan2(y - center[1], x - center[0]) * 180) / Math.PI;
      return { [name]: (Math.round(degrees) + 360) % 360 };
    };
    const nudge = (/** @type {Point} */ [x, y]) => ({ [name]: angle + 5 * (x + y) });
    return [{ name, at, label: `${name} ${angle}°`, moveTo, nudge }];
  });
}

/** The points that a transform's steps turn about. @param {Call} call */
function pivotHandles(call) {
  const steps = listOf(call.steps);
  return steps.flatMap((step, i) =>
    pointHandle(`pivot ${i + 1}`, step?.about, (about) => ({
      steps: spliced(steps, i, 1, { ...step, about }),
    })).map((handle) => ({ ...handle, tone: "size", label: `about ${handle.label}` })),
  );
}

/** @param {Call} call */
function holeHandles(call) {
  const holes = listOf(call.holes);
  return holes.flatMap((hole, i) => {
    const change = (/** @type {Point[]} */ points) => ({ holes: spliced(holes, i, 1, points) });
    return listHandles(`hole ${i + 1} vertex`, pointsOf(hole), change, true);
  });
}

/** @param {OpEntry} entry @param {Call} call @returns {GridHandle[]} */
export function handlesOf(entry, call) {
  const placed = usedBy(entry.fields, String(call.algorithm)).flatMap((field) => {
    const { name, type } = field;
    const change = (/** @type {unknown} */ value) => ({ [name]: value });
    const value = call[name] ?? field.default;
    if (type === "pixel" || type === "point") return pointHandle(name, value, change);
    if (type === "window") return listHandles(name, cornersOf(value), change, false);
    if (name !== "points") return [];
    return listHandles("point", pointsOf(value), change, call.op !== "triangle" && !call.tangents);
  });
  const others = [radiusHandles, angleHandles, pivotHandles, holeHandles];
  return [...placed, ...others.flatMap((find) => find(call))];
}
