// Flat points in a call. What the user typed, such as 1/3, stays so until it is moved.

/** @import { Point } from "../types.js" */

/** A number, or a fraction such as "25/3"; otherwise NaN. @param {unknown} value */
export function numberOf(value) {
  if (typeof value !== "string") return typeof value === "number" ? value : NaN;
  const [top, bottom = "1", more] = value.split("/");
  return top.trim() && more === undefined ? Number(top) / Number(bottom) : NaN;
}

/** @param {unknown} value @returns {any[]} */
export const listOf = (value) => (Array.isArray(value) ? value : []);

/** As they were typed. @param {any} value @returns {unknown[]} */
const coordinatesOf = (value) =>
  Array.isArray(value) ? value : value?.z === undefined ? [value?.x, value?.y] : [];

/** Nothing, if it is not flat. @param {unknown} value @returns {Point | undefined} */
export function pointOf(value) {
  const [x, y, more] = coordinatesOf(value).map(numberOf);
  return more === undefined && Number.isFinite(x + y) ? [x, y] : undefined;
}

/** @param {unknown} value @param {Point} point */
export const movedTo = (value, point) =>
  coordinatesOf(value).map((typed, i) => (numberOf(typed) === point[i] ? typed : point[i]));

/** To the nearest multiple. @param {number} value @param {number} grain */
export const snapped = (value, grain) =>
  Number((Math.round(value / grain) * grain).toPrecision(12)) || 0;

/**
 * What a drag or an arrow key moves by: 1, unless a unit is too small to see, or fills the plot.
 * @param {import("./plots.js").Plot} plot
 * @param {boolean} whole
 */
export function grainOn({ zoom, box }, whole) {
  const units = Math.min(box.width, box.height) / zoom;
  const least = zoom < 2 ? 2 / zoom : units < 3 && !whole ? units / 20 : 1;
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}
