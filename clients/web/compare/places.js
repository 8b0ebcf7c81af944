// The pixels or points that only one of two results has.
import { keyOf, plain } from "./equal.js";

/** @typedef {number[]} Span y, and the first and last x */
/** @typedef {{ count: number, first: [number, number][] }} Share */

export const MOST_MARKED = 2500;
/** Rings round more would only hide the figure. */
const MOST_POINTS = 5000;

/** @param {any[]} list @param {string} type @returns {Span[]} */
export const spansOf = (list, type) => (type === "spans" ? list : list.map(([x, y]) => [y, x, x]));

/**
 * Sweeps along each scan line, since a few spans may hold more pixels than can be listed.
 * @param {Span[][]} sides
 * @returns {Share[]} A's alone, B's alone, and those of both
 */
export function splitPixels(sides) {
  /** @type {Share[]} */
  const shares = [0, 1, 2].map(() => ({ count: 0, first: [] }));
  const ends = [];
  for (const [side, spans] of sides.entries()) {
    for (const [y, first, last] of spans) {
      ends.push({ y, x: first, side, by: 1 }, { y, x: last + 1, side, by: -1 });
    }
  }
  ends.sort((a, b) => a.y - b.y || a.x - b.x);
  const depths = [0, 0];
  let from = 0;
  for (const { y, x, side, by } of ends) {
    const share = shares[Number(depths[0] > 0) + 2 * Number(depths[1] > 0) - 1];
    if (share) {
      share.count += x - from;
      while (from < x && share.first.length < MOST_MARKED) share.first.push([from++, y]);
    }
    depths[side] += by;
    from = x;
  }
  return shares;
}

/** @param {unknown[][][]} sides points of the plane @returns {Share[]} A's alone, and B's */
export function splitPoints(sides) {
  if (sides.some(({ length }) => length > MOST_POINTS)) return [];
  const maps = sides.map((points) => new Map(points.map((point) => [keyOf(point), point])));
  return maps.map((own, side) => {
    const alone = [...own].filter(([key]) => !maps[1 - side].has(key));
    const first = alone.slice(0, MOST_MARKED).map(([, point]) => point.map(plain));
    return { count: alone.length, first: /** @type {Share["first"]} */ (first) };
  });
}

/** A value for each pixel of the spans, by its place. @param {Span[]} spans @param {unknown[]} values */
export function byPixel(spans, values) {
  const map = new Map();
  let i = 0;
  for (const [y, first, last] of spans) {
    for (let x = first; x <= last; x++) map.set(`${x},${y}`, values[i++]);
  }
  return map;
}
