// The kinds of transform step, and a call's points and steps in two dimensions or three.
import { valueOf } from "./field-text.js";
import { isRecord } from "./parts/place.js";

/** @import { Field } from "../js/shapes.js" */
/** @import { Row } from "./parts/value-form.js" */
/** @typedef {Record<string, any>} Step */

/** @type {Row} */
const ABOUT = { name: "about", type: "vector", default: "the origin" };
/** @type {Row} */
const AXIS = { name: "axis", type: "axis", help: "In 3D: x, y, z, a direction or two points." };

/** Each kind's row, a 2D value to start from, and its other rows. @type {Record<string, [Omit<Row, "name">, unknown, ...Row[]]>} */
export const STEPS = {
  translate: [{ type: "vector" }, [1, 1]],
  scale: [{ type: "vector", help: "One factor, or one for each axis." }, 2, ABOUT],
  rotate: [{ type: "number", help: "Degrees, anticlockwise." }, 90, ABOUT, AXIS],
  shear: [
    { type: "numbers", help: "a, b: x gains a·y, and y gains b·x." },
    [1, 0],
    ABOUT,
    { ...AXIS, default: "none", help: "In 3D: x, y or z. The other two gain a and b times it." },
  ],
  reflect: [
    { type: "mirror", label: "In", help: "x-axis, origin, y = 2x + 1, two points; in 3D, xy." },
    "x-axis",
    ABOUT,
  ],
  matrix: [
    { type: "matrix", label: "Rows" },
    [
      [1, 0],
      [0, 1],
    ],
    ABOUT,
  ],
};

/** @param {Step | undefined} step */
export const kindOf = (step) => Object.keys(STEPS).find((kind) => (step?.[kind] ?? null) !== null);

/** The API takes a step alone for a list, and names in any letter case. @param {any} value @returns {any} */
export function itemsOf(value) {
  /** @param {any} item @returns {unknown} */
  const lowered = (item) =>
    isRecord(item)
      ? Object.fromEntries(Object.keys(item).map((key) => [key.trim().toLowerCase(), item[key]]))
      : item;
  return value instanceof Object ? [value].flat().map(lowered) : value;
}

/** A list, however the API lets it be written. @param {string} type @param {any} value @returns {any} */
function plain(type, value) {
  const read = typeof value === "string" ? valueOf(type, value) : value;
  const isPoint = isRecord(read) && "x" in read && "y" in read;
  return isPoint ? [read.x, read.y, read.z].filter((each) => each !== undefined) : read;
}

/** @param {unknown} value @param {boolean} spatial */
function vectorIn(value, spatial, z = 0) {
  const vector = plain("vector", value);
  if (!Array.isArray(vector) || vector.length < 2 || vector.length > 3) return value;
  return [vector[0], vector[1], ...(spatial ? [vector[2] ?? z] : [])];
}

/** With or without the row and the column of z. @param {unknown} value @param {boolean} spatial @param {boolean} was */
function matrixIn(value, spatial, was) {
  const rows = plain("matrix", value);
  if (!Array.isArray(rows) || !rows.every(Array.isArray)) return value;
  // Three rows are a whole matrix in 2D, and a linear part in 3D.
  if ((rows.length === 3 ? was : rows.length > 3) === spatial) return value;
  /** @template T @param {T[]} items @param {T} z */
  const withZ = (items, z) => [
    ...items.slice(0, 2),
    ...(spatial ? [z] : []),
    ...items.slice(spatial ? 2 : 3),
  ];
  const zRow = [0, 0, 1, 0].slice(0, rows.length + 1);
  return withZ(
    rows.map((row) => withZ(row, 0)),
    zRow,
  );
}

/** A line stands for the plane that is upright on it. Nothing, if 2D has no such mirror. @param {unknown} value @param {boolean} spatial */
function mirrorIn(value, spatial) {
  const mirror = plain("mirror", value);
  if (typeof mirror === "string")
    return spatial || !/z|^\s*xy\s*$/i.test(mirror) ? mirror : undefined;
  if (Array.isArray(mirror)) {
    const points = mirror.map((point) => vectorIn(point, spatial));
    const isLine = points.length === 2 && String(points[0]) !== String(points[1]);
    return spatial || isLine ? points : undefined;
  }
  const { slope, intercept = 0, a, b, c = 0, d, point, normal, z } = mirror;
  if (normal) {
    const flat = { point: vectorIn(point, spatial), normal: vectorIn(normal, spatial) };
    return String(flat.normal) === "0,0" ? undefined : flat;
  }
  if (!spatial && d !== undefined) return c === 0 ? { a, b, c: d } : undefined;
  if (!spatial) return z === undefined ? mirror : undefined;
  if (slope !== undefined) return { a: slope, b: -1, c: 0, d: intercept };
  return a !== undefined && d === undefined ? { a, b, c: 0, d: c } : mirror;
}

/** @param {Step} step @param {boolean} spatial @param {boolean} was whether it is now 3D @returns {Step} */
export function stepIn(step, spatial, was) {
  const kind = kindOf(step);
  if (!kind) return step;
  const value = step[kind];
  /** @type {Record<string, () => unknown>} */
  const converters = {
    translate: () => vectorIn(value, spatial),
    scale: () => vectorIn(value, spatial, 1),
    rotate: () => value,
    shear: () => (spatial || !/z/i.test(Object.keys(value).join()) ? value : undefined),
    reflect: () => mirrorIn(value, spatial),
    matrix: () => matrixIn(value, spatial, was),
  };
  const axis = spatial ? (step.axis ?? (kind === "rotate" ? "z" : undefined)) : undefined;
  const changes = {
    [kind]: converters[kind]() ?? STEPS[kind][1],
    about: vectorIn(step.about, spatial),
    axis,
  };
  return JSON.parse(JSON.stringify({ ...step, ...changes }));
}

/** The fields whose points may have two coordinates or three. @param {Field[]} fields */
export const eitherWay = (fields) => fields.filter(({ type }) => /^vectors?$/.test(type));

/** Points decide, and with none, the steps. @param {Field[]} fields @param {Record<string, unknown>} values */
export function isSpatial(fields, values) {
  const [first] = eitherWay(fields);
  if (!first) return true;
  const value = plain(first.type, values[first.name]);
  const point = first.type === "vector" ? value : value?.[0];
  if (point) return plain("vector", point).length === 3;
  const steps = fields.flatMap(
    ({ name, type }) => (type === "steps" && itemsOf(values[name])) || [],
  );
  const is3D = (/** @type {Step} */ step) =>
    (step.axis && !step.about) ||
    /z/i.test(JSON.stringify({ ...step, axis: undefined })) ||
    step.matrix?.length === 4 ||
    [step.translate, step.scale, step.about].some((each) => plain("vector", each)?.length === 3);
  return steps.filter(isRecord).some(is3D);
}

/** The changes that make a call 3D, or 2D. @param {Field[]} fields @param {Record<string, unknown>} values @param {boolean} spatial */
export function inDimensions(fields, values, spatial) {
  const was = isSpatial(fields, values);
  /** @type {Record<string, unknown>} */
  const changes = {};
  for (const { name, type } of fields) {
    const value = type === "steps" ? itemsOf(values[name]) : values[name];
    if (!(value instanceof Object)) continue;
    if (type === "vector") changes[name] = vectorIn(value, spatial);
    if (!Array.isArray(value)) continue;
    if (type === "vectors") changes[name] = value.map((point) => vectorIn(point, spatial));
    if (type !== "steps") continue;
    const steps = value.map((step) => stepIn(step, spatial, was));
    changes[name] = steps;
    // With no points, only a step can say that it is 3D.
    if (spatial && !isSpatial(fields, { ...values, ...changes }))
      steps.push({ translate: [0, 0, 0] });
  }
  return changes;
}
