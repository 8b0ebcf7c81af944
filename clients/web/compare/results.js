// How two results differ, part by part.
import { equal, keyOf } from "./equal.js";
import { byPixel, spansOf, splitPixels, splitPoints } from "./places.js";

/** @import { Column } from "../../js/shapes.js" */
/** @typedef {ReturnType<typeof compareResults>} Outcome */

/** @param {any} value @returns {value is unknown[][]} */
const isFlat = (value) =>
  Array.isArray(value) &&
  value.every((point) => Array.isArray(point) && point.length === 2 && !Array.isArray(point[0]));

/** @param {unknown} value @returns {value is unknown[][][]} */
const isOutlines = (value) => Array.isArray(value) && value.every(isFlat);

/** Polygons are their edges, whichever vertex they start from. @param {unknown[][][]} polygons */
const edgesOf = (polygons) =>
  polygons
    .map((polygon) => polygon.map((vertex) => keyOf(vertex)))
    .flatMap((keys) => keys.map((key, i) => [key, keys.at(i - 1)].sort().join("|")))
    .sort();

/** @param {any[]} values @param {string} type */
function agree([a, b], type) {
  if (equal(a, b)) return true;
  if (type === "pixels") {
    const [onlyA, onlyB] = splitPixels([a, b].map((list) => spansOf(list, type)));
    return !onlyA.count && !onlyB.count;
  }
  return type === "list" && isOutlines(a) && isOutlines(b) && equal(edgesOf(a), edgesOf(b));
}

/** Those of the first part that lies in the plane. @param {Column[]} parts @param {Record<string, unknown>} result */
function pointsOf(parts, result) {
  const part = parts.find(({ type }) => type === "points") ?? parts[0];
  const value = result[part.key];
  if (part.type === "points") return isFlat(value) ? value : [];
  return isOutlines(value) ? value.flat() : [];
}

/** @param {Column[]} parts the catalogue's @param {Record<string, any>[]} results */
export function compareResults(parts, results) {
  const valuesOf = (/** @type {Column} */ { key }) => results.map((result) => result[key]);
  const inBoth = parts.filter((part) => !valuesOf(part).includes(undefined));
  const drawn = inBoth.find(({ type }) => type === "pixels" || type === "spans");
  const spans = drawn ? valuesOf(drawn).map((list) => spansOf(list, drawn.type)) : [];

  /** @param {Column} part */
  function differs(part) {
    const values = valuesOf(part);
    if (part.match !== "per-pixel" || values.includes(null)) return !agree(values, part.type);
    if (equal(values[0], values[1]) && equal(spans[0], spans[1])) return false;
    const [a, b] = values.map((list, side) => byPixel(spans[side], list));
    return [...a].some(([pixel, value]) => b.has(pixel) && !equal(value, b.get(pixel)));
  }

  return {
    hasPixels: drawn !== undefined,
    shares: drawn ? splitPixels(spans) : splitPoints(results.map((each) => pointsOf(parts, each))),
    reordered: drawn?.type === "pixels" && !equal(spans[0], spans[1]),
    agreeing: inBoth.length,
    differing: inBoth.filter((part) => part !== drawn && differs(part)),
    /** The parts that each alone gives. */
    extra: results.map((result) =>
      parts.filter((part) => part.key in result && !inBoth.includes(part)),
    ),
  };
}
