// Whether two values of replies are the same, however they are written.
import { numberOf } from "../figure/points.js";

const FRACTION = /^-?\d+\/\d+$/;

/** A fraction such as "25/3" as its number. Anything else is left as it is. @param {unknown} value */
export const plain = (value) =>
  typeof value === "string" && FRACTION.test(value) ? numberOf(value) : value;

/** Rounding in the last digits of a double is no difference. @param {unknown} a @param {unknown} b */
function near(a, b) {
  if (typeof a !== "number" || typeof b !== "number") return false;
  if (Number.isInteger(a) && Number.isInteger(b)) return a === b;
  return Math.abs(a - b) <= 1e-12 + 1e-10 * Math.abs(a);
}

/** @param {any} a @param {any} b @returns {boolean} */
export function equal(a, b) {
  if (a === b) return true;
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return near(plain(a), plain(b));
  if (Array.isArray(a)) return a.length === b.length && a.every((item, i) => equal(item, b[i]));
  return Object.keys({ ...a, ...b }).every((key) => equal(a[key], b[key]));
}

/** Text by which to look a value up. Pixels are a set. @param {unknown} value @param {string} [type] @returns {string} */
export function keyOf(value, type) {
  if (Array.isArray(value)) {
    return String(
      type === "pixels" ? [...new Set(value.map(String))].sort() : value.map((item) => keyOf(item)),
    );
  }
  const number = plain(value);
  return String(typeof number === "number" && number % 1 ? Number(number.toFixed(9)) : number);
}
