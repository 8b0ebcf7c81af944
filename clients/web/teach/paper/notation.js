// In a box for numbers the instructor types x + 3, where the file holds "{{x + 3}}".
import { isList, textOf, valueOf } from "../../field-text.js";

/** @import { Notation } from "../../parts/value-form.js" */
/** @import { Draft } from "../types.js" */

const NO_NUMBERS = ["text", "choice", "path", "grid", "boolean", "axis"];
/** These take words too, such as `cavalier` or `red`. */
const WITH_WORDS = ["depth", "knots", "spectrum", "colors", "plane", "mirror"];
const SUM = /^[\w +\-*/^().]+$/;

/** @param {string} text */
const namesIn = (text) => text.match(/[A-Za-z_]\w*/g) ?? [];

/** The names between {{ and }} anywhere in a question, but for those of functions. @param {Draft} question */
export const namesUsed = (question) =>
  (JSON.stringify(question).match(/\{\{[^{}]*\}\}/g) ?? []).flatMap((gap) =>
    namesIn(gap.replace(/\w+\(/g, "")),
  );

/** @param {unknown} value @returns {unknown} */
function bare(value) {
  if (Array.isArray(value)) return value.map(bare);
  return typeof value === "string" ? value.replace(/^\{\{([^{}]*)\}\}$/, "$1") : value;
}

/** @param {string} type @param {unknown} value */
function bareText(type, value) {
  const plain = NO_NUMBERS.includes(type) ? value : bare(value);
  if (!Array.isArray(plain)) return textOf(type, plain);
  // One name may stand for a whole point.
  const items = isList(type) ? plain.map((item) => [item].flat()) : plain;
  return textOf(type, items).replace(type === "grid" ? /$^/ : /([,;])(?! )/g, "$1 ");
}

/** @param {Draft} question whose `vary` it is @returns {Notation} */
export const variedNotation = (question) => ({
  textOf: bareText,
  valueOf(type, text) {
    const vary = question.vary ?? {};
    /** @param {string} sum */
    const isVaried = (sum) =>
      SUM.test(sum) &&
      namesIn(sum).length > 0 &&
      (!WITH_WORDS.includes(type) || namesIn(sum).every((name) => Object.hasOwn(vary, name)));
    /** @param {unknown} value @returns {unknown} */
    function braced(value) {
      if (Array.isArray(value)) return value.map(braced);
      return typeof value === "string" && isVaried(value) ? `{{${value}}}` : value;
    }
    if (NO_NUMBERS.includes(type)) return valueOf(type, text);
    const holdsPoints = Array.isArray(vary[text.trim()]?.[0]?.[0]);
    const value = holdsPoints ? text.trim() : valueOf(type, text);
    if (!isList(type) || !Array.isArray(value)) return braced(value);
    const isPoint = (/** @type {any} */ item) => item.length === 1 && isVaried(String(item[0]));
    return braced(value.map((item) => (type !== "matrix" && isPoint(item) ? item[0] : item)));
  },
});

/** The values of a varied name: "4, 6, 7", "(1, 2), (3, 4)" or "x-axis, origin". @type {Notation} */
export const LIST_NOTATION = {
  textOf(_, value) {
    const items = [value ?? []].flat();
    const isFlat = (/** @type {unknown} */ item) =>
      [item].flat().every((each) => !(each instanceof Object));
    if (!items.every(isFlat)) return items.map((item) => textOf("points", item)).join(" | ");
    return items.map((item) => (Array.isArray(item) ? `(${item.join(", ")})` : item)).join(", ");
  },
  valueOf(_, text) {
    if (text.includes("|")) {
      return text.split("|").flatMap((item) => (item.trim() ? [valueOf("points", item)] : []));
    }
    const items = valueOf(/;|\([^()]*,/.test(text) ? "points" : "numbers", text);
    if (!Array.isArray(items)) return items;
    return items.map((item) => (item?.length === 1 ? item[0] : item)).filter((item) => item !== "");
  },
};
