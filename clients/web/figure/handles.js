// What can be dragged or painted in a call, as the catalogue's `drag` says.
import { formatValue } from "../../js/format.js";
import { usedBy } from "../calls.js";
import { spoken } from "../parts/controls.js";
import { listOf, movedTo, numberOf, pointOf, snapped } from "./points.js";

/** @import { Call, Field, OpEntry } from "../../js/shapes.js" */
/** @import { Handle, Point } from "../types.js" */

const ANGLE_STEP = 5;
/** Where each length's handle stands, in degrees. */
const BEARINGS = new Map(Object.entries({ radius: 0, "x-radius": 0, "y-radius": 90 }));

/** @param {unknown[]} list @param {number} at @param {number} count @param {unknown[]} items */
const spliced = (list, at, count, ...items) => [
  ...list.slice(0, at),
  ...items,
  ...list.slice(at + count),
];

/** @param {string} name @param {unknown} value @param {(value: unknown) => unknown} within the field's value with it @returns {Handle[]} */
function pointHandles(name, value, within) {
  const at = pointOf(value);
  if (!at) return [];
  const put = (/** @type {number[]} */ [x, y]) => within(movedTo(value, [x, y]));
  /** @type {Handle} */
  const handle = {
    at,
    label: `${name} ${formatValue(at)}`,
    moveTo: (point, grain) => put(point.map((each) => snapped(each, grain))),
    nudge: (by, grain) =>
      put(at.map((each, i) => (by[i] ? snapped(each + by[i] * grain, grain) : each))),
  };
  return [handle];
}

/**
 * @param {string} name
 * @param {unknown[]} items
 * @param {(items: unknown) => unknown} within
 * @param {{ min?: number, max?: number }} length
 */
function listHandles(name, items, within, { min = 1, max = Infinity }) {
  return items.flatMap((item, i) =>
    pointHandles(`${name} ${i + 1}`, item, (moved) => within(spliced(items, i, 1, moved))).map(
      (handle) => {
        const next = pointOf(items[(i + 1) % items.length]) ?? handle.at;
        const halfway = (/** @type {number} */ grain) =>
          handle.at.map((each, k) => snapped((each + next[k]) / 2, grain));
        if (items.length < max)
          handle.insert = (grain) => within(spliced(items, i + 1, 0, halfway(grain)));
        if (items.length > min) handle.remove = () => within(spliced(items, i, 1));
        return handle;
      },
    ),
  );
}

/** @param {Field} field @param {any} value @param {boolean} paired with another list, item by item @returns {Handle[]} */
function placeHandles(field, value, paired) {
  const name = spoken(field.name);
  const items = listOf(value);
  const whole = (/** @type {unknown} */ changed) => changed;
  const fixed = { min: Infinity, max: 0 };
  switch (field.type) {
    case "pixel":
    case "point":
    case "vector":
      return pointHandles(name, value, whole);
    case "window": {
      const corners = ["min", "max"].map((end) => [value?.[`x${end}`], value?.[`y${end}`]]);
      const length = items.length > 2 ? { min: 3 } : fixed;
      return listHandles(`${name} corner`, items.length ? items : corners, whole, length);
    }
    case "polygons":
      return items.flatMap((polygon, i) => {
        const within = (/** @type {unknown} */ moved) => spliced(items, i, 1, moved);
        return listHandles(`${name} ${i + 1}, vertex`, listOf(polygon), within, { min: 3 });
      });
    case "steps":
      return items.flatMap((step, i) =>
        pointHandles(`pivot ${i + 1}`, step?.about, (about) =>
          spliced(items, i, 1, { ...step, about }),
        ),
      );
    default:
      return listHandles(name.replace(/s$/, ""), items, whole, paired ? fixed : field);
  }
}

/** @param {Point} center @param {number} radius @param {number} degrees @returns {Point} */
function onCircle([x, y], radius, degrees) {
  const angle = (degrees * Math.PI) / 180;
  return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}

/** @param {Field} field @param {number} length @param {Point} center @param {number} bearing @returns {Handle} */
function lengthHandle({ name, drag }, length, center, bearing) {
  return {
    at: onCircle(center, length, bearing),
    label: `${spoken(name)} ${formatValue(length)}`,
    moveTo(point, grain) {
      const [dx, dy] = point.map((each, i) => Math.abs(each - center[i]));
      return snapped(drag === "radius" ? Math.hypot(dx, dy) : bearing ? dy : dx, grain);
    },
    nudge: ([x, y], grain) => Math.max(snapped(length + (x + y) * grain, grain), 0),
  };
}

/** @param {Field} field @param {number} angle @param {Point} center @param {number} radius @returns {Handle} */
function angleHandle({ name }, angle, center, radius) {
  return {
    at: onCircle(center, radius, angle),
    label: `${spoken(name)} ${formatValue(angle)}°`,
    moveTo: ([x, y]) =>
      (Math.round((Math.atan2(y - center[1], x - center[0]) * 180) / Math.PI) + 360) % 360,
    nudge: ([x, y]) => angle + ANGLE_STEP * (x + y),
  };
}

/** @param {OpEntry} entry @param {Call} call */
function fieldsOf(entry, call) {
  const fields = usedBy(entry.fields, String(call.algorithm));
  const valueOf = (/** @type {Field | undefined} */ field) =>
    field && (call[field.name] ?? field.default);
  const dragged = (/** @type {string} */ kind) => fields.filter(({ drag }) => drag === kind);
  return { fields, valueOf, dragged };
}

/** @param {OpEntry} entry @param {Call} call */
export function handlesOf(entry, call) {
  const { fields, valueOf, dragged } = fieldsOf(entry, call);
  const center = pointOf(valueOf(dragged("place")[0])) ?? [NaN, NaN];
  const angles = dragged("angle").map((field) => numberOf(valueOf(field)));

  /** @param {Field} field */
  function handlesFor(field) {
    const value = valueOf(field);
    const bearing = BEARINGS.get(field.drag ?? "");
    if (bearing !== undefined) {
      // Half way round an arc, it is clear of the angles' handles.
      const [start, end] = angles;
      const middle = start + ((((end - start) % 360) + 360) % 360 || 360) / 2;
      return [lengthHandle(field, numberOf(value), center, angles.length ? middle : bearing)];
    }
    if (field.drag === "angle") {
      return [angleHandle(field, numberOf(value), center, numberOf(valueOf(dragged("radius")[0])))];
    }
    const paired = fields.some(
      (other) => other.type === field.type && !other.drag && valueOf(other) !== undefined,
    );
    return field.drag === "place" ? placeHandles(field, value, paired) : [];
  }

  return fields.flatMap((field) =>
    handlesFor(field)
      .filter(({ at }) => pointOf(at))
      .map((handle) => ({ ...handle, field })),
  );
}

/**
 * Starts a stroke on a grid of characters. It lays walls, or if it starts on one, clears them.
 * @param {OpEntry} entry
 * @param {Call} call
 * @param {Point} start
 * @returns {((point: Point) => import("../types.js").Changes) | undefined} nothing, off the grid
 */
export function strokeOn(entry, call, start) {
  const { valueOf, dragged } = fieldsOf(entry, call);
  const [field] = dragged("cells");
  const rows = listOf(valueOf(field)).map((row) => [...String(row)]);
  const cellAt = (/** @type {Point} */ [x, y]) => [rows.length - 1 - Math.round(y), Math.round(x)];
  const [down, across] = cellAt(start);
  const first = rows[down]?.[across];
  if (first === undefined) return undefined;
  const wall = String(valueOf(dragged("brush")[0]));
  const open = rows.flat().filter((cell) => cell !== wall);
  const ground = open.includes(".") ? "." : (open[0] ?? ".");
  return (point) => {
    const [down, across] = cellAt(point);
    if (rows[down]?.[across] !== undefined) rows[down][across] = first === wall ? ground : wall;
    return { [field.name]: rows.map((row) => row.join("")) };
  };
}
