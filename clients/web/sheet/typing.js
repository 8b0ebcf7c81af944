// What people type and paste into cells.

/** @import { Blank } from "../types.js" */

const NONE = /^(none|nothing|empty|reject(ed)?|parallel)\.?$/i;
const NUMERAL = /^[-+−]?\d+([./]\d+)?[°%]?$/;
const WORDS_IN_NUMBERS =
  /sqrt|sin|cos|tan|log|ln|pi|π|(?<=\d)e(?=[-+−]?\d)|inf(inity)?|undefined|n\/?an?/gi;
/** A letter, a doubled sign, two numbers, an unfinished sum, or a number in brackets. */
const SLIPS = /\p{L}|[.,/]{2}|\d[,;]?\s+[-−]?\d+(?![\d/])|,.*,|\d\s*[-+*/^]$|^\([^()]*\)$/u;

/** Only a warning: the marker has the last word. @param {string} text */
export const looksMistyped = (text) =>
  !saysNone(text) && SLIPS.test(text.replace(WORDS_IN_NUMBERS, "√").trim());

export const saysNone = (text = "") => NONE.test(text.trim());

/** Those in brackets, as in "(1, 2) (3, 4)", if there is nothing else. @param {string} text */
function pointsIn(text) {
  if (!/^(\([^()]*,[^()]*\)[\s,]*)+$/.test(text)) return undefined;
  return (text.match(/[^()]+(?=\))/g) ?? []).map((point) => point.trim().split(/\s*,\s*/));
}

/**
 * A cell is sent as typed. It is only cut up where the marker needs a list and the cuts are plain.
 * @param {string} type
 * @param {string} text
 */
export function cellValue(type, text) {
  if (type === "boolean" && /^(true|false)$/.test(text)) return text === "true";
  if (type === "list") return text.split(/\s*;\s*/).map((item) => pointsIn(item) ?? item);
  if (type === "any" && pointsIn(text)?.length === 1) return pointsIn(text)?.[0];
  const words = text.split(/\s*;\s*|,?\s+/);
  return type === "numbers" && words.every((word) => NUMERAL.test(word)) ? words : text;
}

/** @param {string} type @param {unknown} value @returns {string} */
export function cellText(type, value) {
  if (!Array.isArray(value)) return String(value ?? "");
  const items = value.map((item) => cellText("any", item));
  if (type === "list") return items.join("; ");
  if (type === "numbers") return items.join(", ");
  return value.some(Array.isArray) ? items.join(" ") : `(${items.join(", ")})`;
}

/** A spreadsheet quotes a cell that holds a line break, a tab or a quote. @param {string} text */
const unquoted = (text) =>
  text.replace(/(?<=^|\t)"((?:[^"]|"")*)"(?=\t|$)/gm, (_, cell) => cell.replace(/\s+/g, " "));

/** "Pk", "p_k" and "pₖ" are one title. @param {string} title */
const folded = (title) => title.normalize("NFKC").toLowerCase().replace(/[\s_]/g, "");

/**
 * Where each column is under a header, or -1. Those that it does not name, as "q/p" does not name t,
 * take the titles left over, if there is just one for each.
 * @param {Blank["columns"]} columns
 * @param {string[]} header
 */
function placesIn(columns, header) {
  const titles = header.map(folded);
  const places = columns.map(({ key, label }) =>
    titles.findIndex((title) => title === folded(key) || title === folded(label)),
  );
  const spare = [...titles.keys()].filter((i) => !places.includes(i) && !/^[k#]?$/.test(titles[i]));
  const unnamed = places.filter((place) => place < 0);
  if (spare.length !== unnamed.length) return places;
  return places.map((place) => (place < 0 ? Number(spare.shift()) : place));
}

/**
 * Pasted text as rows of cells. A header, and what stands above it, is left out, and puts each
 * column in its place. With none, the cells go from the column `left` on, less any counter.
 * @param {Blank} blank
 * @param {string} text
 * @param {number} left
 * @returns {(string | undefined)[][]} with no text for a cell that stays as it is
 */
export function pastedRows({ columns, counter, row, depth }, text, left) {
  const inTuple = (/** @type {string} */ line) => line.match(/[^\s,;()[\]]+/g) ?? [];
  const lines = unquoted(text)
    .replace(/[\r\n]+$/, "")
    .split(/\r\n?|\n/);
  const rows = lines.map((line) =>
    row === "tuple" && !text.includes("\t") ? inTuple(line) : line.split("\t"),
  );
  const titles = columns.flatMap(({ key, label }) => [key, label].map(folded));
  const isHeader = (/** @type {string[]} */ cells) =>
    cells.some((cell) => titles.includes(folded(cell))) &&
    !cells.some((cell) => NUMERAL.test(cell.trim()));
  const top = rows.slice(0, -1).findIndex(isHeader);
  if (top >= 0) {
    const places = placesIn(columns, rows[top]);
    return rows.slice(top + 1).map((cells) => places.map((place) => cells[place]));
  }
  const counted = counter && rows.every(({ length }) => length === columns.length + 1);
  const body = rows.map((cells) => [...Array(left), ...cells.slice(counted ? 1 : 0)]);
  // A list may have been kept in a row.
  return depth && columns.length === 1 && body.length === 1 ? body[0].map((cell) => [cell]) : body;
}
