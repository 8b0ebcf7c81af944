// A field's value as the text in its box, and back. Text that is not understood here goes to the
// daemon as it is, which reads it or says what is wrong.
import { queryValue } from "../js/query.js";

const TUPLES = ["pixel", "point", "point3", "vector", "numbers", "spectrum", "knots"];
const LISTS = ["pixels", "points", "points3", "vectors", "window", "matrix", "faces"];
/** A word or an equation, or else numbers: "z", "1,1,0" or "0,0,0; 1,1,0". */
const FLATS = ["axis", "mirror", "plane"];
const WORDS = ["text", "choice", "path", "color"];
const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,8})(\.\d{1,6})?$/;
/** @type {[RegExp, string][]} */
const RESPELLINGS = [
  [/[[⟨（]/g, "("],
  [/[\]⟩）]/g, ")"],
  [/<([^<>,]*,[^<>]*)>/g, "($1)"],
  [/[−–—]/g, "-"],
  [/，/g, ","],
  [/；/g, ";"],
  // What a textbook adds to its numbers: the degree sign of 90°, and the name of A(1, 2).
  [/°|\b[A-Z]\d?['′]?\s*(=\s*)?(?=\([^()]*,)/g, ""],
];

/** @param {string} type */
export const isMultiline = (type) =>
  ["grid", "steps", "records", "polygons", "texture", "path"].includes(type);

/** @param {string} type */
export const isList = (type) => LISTS.includes(type);

/** JSON on one line, with a space after each separator. @param {unknown} value */
export function spacedJson(value) {
  return JSON.stringify(value).replace(/"(?:[^"\\]|\\.)*"|[,:]/g, (token) =>
    token.length === 1 ? `${token} ` : token,
  );
}

/** @param {unknown} value @returns {value is unknown[]} */
const isTuple = (value) => Array.isArray(value) && !value.some((each) => each instanceof Object);

/** @param {string} type @param {unknown} value */
export function textOf(type, value) {
  if (value === undefined || value === null) return "";
  const level = FLATS.includes(type) && /^\{"([xyz])":([-\d.]+)\}$/.exec(queryValue(value));
  if (level) return `${level[1]} = ${level[2]}`;
  if (!Array.isArray(value)) return queryValue(value);
  if (type === "grid") return value.join("\n");
  if (isMultiline(type)) return `[${value.map(spacedJson).join(",\n ")}]`;
  if (type === "colors" && isTuple(value)) return value.join(", ");
  if ([...LISTS, ...FLATS].includes(type) && value.every(isTuple)) return value.join(";");
  return [...TUPLES, ...FLATS].includes(type) && isTuple(value) ? String(value) : queryValue(value);
}

/** Splits at each separator that is outside brackets. @param {string} text @param {RegExp} separator of one character */
function split(text, separator) {
  const parts = [""];
  let depth = 0;
  for (const letter of text) {
    depth += Number(letter === "(") - Number(letter === ")");
    if (depth <= 0 && separator.test(letter)) parts.push("");
    else parts[parts.length - 1] += letter;
  }
  return parts.map((part) => part.trim());
}

/** Without the pair of brackets that holds all the rest. @param {string} text */
function unbracketed(text) {
  const isWrapped = /^\(.*\)$/s.test(text) && split(text, /\)/).length === 2;
  return isWrapped ? text.slice(1, -1).trim() : text;
}

/** @param {string} text */
const scalarOf = (text) => (PLAIN_NUMBER.test(text) ? Number(text) : text);

/** "4,4", "(4; 4)" or "4 4", but not the mixed number "1 1/2". @param {string} text */
function tupleOf(text) {
  const bare = unbracketed(text);
  const words = bare.split(/\s+/);
  const isSpaced =
    words.every((word) => /^[-+]?[√.]?\d[\d./]*$/.test(word)) && !/^-?\d+ \d+\/\d+$/.test(bare);
  return (isSpaced ? words : split(bare, bare.includes(";") ? /;/ : /,/)).map(scalarOf);
}

/** "0,0; 8,5", "(0, 0), (8, 5)" or "0,0 8,5". @param {string} text */
function listOf(text) {
  const bare = unbracketed(text.replace(/;$/, "")).replaceAll(")(", ") (").replaceAll("\n", ";");
  const groups = split(bare, /[,;\s]/).filter(Boolean);
  const words = split(bare.replace(/ ?, */g, ","), / /).filter(Boolean);
  const isPoint = (/** @type {string} */ item) => tupleOf(item).length > 1;
  if (groups.every(isPoint)) return groups.map(tupleOf);
  if (!bare.includes(";") && words.every(isPoint)) return words.map(tupleOf);
  return split(bare, /;/).filter(Boolean).map(tupleOf);
}

/** @param {string} text @returns {unknown} nothing, if it is not JSON for a list or an object */
function jsonOf(text) {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** @param {string} type @param {string} typed @returns {unknown} */
export function valueOf(type, typed) {
  if (WORDS.includes(type)) return typed;
  const json = jsonOf(typed);
  if (json !== undefined) return json;
  if (type === "grid") return typed.split(/\r?\n|;/).filter(Boolean);
  if (isMultiline(type) || /[{"]/.test(typed)) return typed;
  if (type === "colors") return split(typed, /[,;]/);
  if (type === "boolean" && /^(true|false)$/.test(typed)) return typed === "true";
  const text = RESPELLINGS.reduce((text, [from, to]) => text.replace(from, to), typed).trim();
  const level = FLATS.includes(type) && /^([xyz]) = ([-\d.]+)$/.exec(text);
  if (level && PLAIN_NUMBER.test(level[2])) return { [level[1]]: Number(level[2]) };
  if (LISTS.includes(type) || (FLATS.includes(type) && !text.includes("="))) {
    const list = listOf(text);
    const [first] = list;
    if (list.length !== 1) return list;
    if (FLATS.includes(type)) return first.length > 1 ? first : text;
    return type === "window" && first.length === 4 ? [first.slice(0, 2), first.slice(2)] : list;
  }
  if (!TUPLES.includes(type)) return scalarOf(text);
  const tuple = tupleOf(text);
  return tuple.length > 1 || type === "numbers" ? tuple : tuple[0];
}
