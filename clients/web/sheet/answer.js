// Between what is typed, which is text by the name of its cell, and the answer that is marked.
import { put } from "../address.js";
import { cellName, indexOf, MOST_ROWS, pieceCount, rowCount, tableName } from "./blanks.js";
import { cellText, cellValue, saysNone } from "./typing.js";

/** @import { Blank } from "../types.js" */
/** @typedef {{ index: number, value: any, names: Record<string, string> }} Line a row, and its cells' names by column */
/** @typedef {Map<string, Line[]>} Sent the rows that each key of an answer holds */

/** Beside the cells: an answer as free text, and whether that is the one on show. */
export const [TEXT, AS_TEXT] = ["text", "as-text"];

/** @param {string} name */
export const isCell = (name) => /^\w+\.\d+\.\w+$/.test(name);

/** @param {string} name */
export const isWork = (name) => name === TEXT || name === AS_TEXT || isCell(name);

/** @param {Blank} blank @param {string} table @param {number} row @param {URLSearchParams} cells */
function lineOf(blank, table, row, cells) {
  const index = indexOf(blank, row);
  const found = blank.columns.map((column) => {
    const name = cellName(table, row, column.key);
    const text = cells.get(name)?.trim();
    return { ...column, name, text, value: text ? cellValue(column.type, text) : null };
  });
  const written = found.filter(({ value }) => value !== null);
  const record = Object.fromEntries(written.map(({ key, value }) => [key, value]));
  const tuple = found.map(({ value }) => value);
  const forms = {
    value: tuple[0],
    tuple,
    record: blank.counter ? { k: index, ...record } : record,
  };
  const names = Object.fromEntries(found.map(({ key, name }) => [key, name]));
  return { index, value: forms[blank.row], names, written };
}

/**
 * The rows to send: none for the word "none", and undefined for a table left blank.
 * @param {Blank} blank @param {string} table @param {URLSearchParams} cells
 */
function linesOf(blank, table, cells) {
  const length = rowCount(blank, table, cells);
  const lines = Array.from({ length }, (_, row) => lineOf(blank, table, row, cells));
  const written = lines.flatMap((line) => line.written);
  const isList = blank.row !== "value" || blank.depth || blank.part.type === "numbers";
  if (isList && written.length === 1 && saysNone(written[0].text)) return [];
  const worked = lines.filter((line) => line.written.some(({ names }) => !names));
  // Where the rows are fixed, an empty one keeps a later one in its place.
  return worked.length ? (blank.length ? lines : worked) : undefined;
}

/** @param {Blank} blank @param {URLSearchParams} cells */
const tablesOf = (blank, cells) =>
  Array.from({ length: pieceCount(blank, cells) }, (_, piece) =>
    linesOf(blank, tableName(blank, piece), cells),
  );

/** @param {Blank} blank @param {URLSearchParams} cells */
export const isLeftBlank = (blank, cells) => !tablesOf(blank, cells).some(Boolean);

/** Two parts may ask for other rows, or other columns, of one list. @param {Blank} blank @param {Line[]} lines */
function merged(blank, lines) {
  /** @type {Map<number, Line>} */
  const byIndex = new Map();
  for (const { index, value, names } of lines) {
    const earlier = blank.row === "record" ? byIndex.get(index) : undefined;
    const whole = earlier ? { ...earlier.value, ...value } : value;
    byIndex.set(index, { index, value: whole, names: { ...earlier?.names, ...names } });
  }
  return [...byIndex.values()].sort((a, b) => a.index - b.index);
}

/** @param {Blank[]} blanks those with one key @param {URLSearchParams} cells */
function readPart(blanks, cells) {
  const [blank] = blanks;
  const valuesOf = (/** @type {Line[]} */ lines = []) => lines.map(({ value }) => value);
  const tables = blanks.flatMap((each) => tablesOf(each, cells));
  if (!tables.some(Boolean)) return undefined;
  const all = tables.flatMap((lines) => lines ?? []);
  if (blank.depth === 2) {
    // A stage of the working that leaves nothing has its place; a result has no empty piece.
    const pieces = tables.filter((lines) => blank.part.setup || lines?.length);
    return { lines: all, value: pieces.map(valuesOf) };
  }
  const lines = merged(blank, all);
  return { lines, value: blank.depth || !lines.length ? valuesOf(lines) : lines[0].value };
}

/**
 * The form or the free text, whichever is on show; or the other, if that one is blank.
 * @param {Blank[]} blanks
 * @param {URLSearchParams} cells
 * @returns {{ answer?: Record<string, any> | string, sent: Sent }} with no answer if both are blank
 */
export function readCells(blanks, cells) {
  /** @type {Record<string, any>} */
  const answer = {};
  /** @type {Sent} */
  const sent = new Map();
  for (const [key, { setup }] of new Map(blanks.map(({ part }) => [part.for, part]))) {
    const asking = blanks.filter(({ part }) => part.for === key);
    const read = readPart(asking, cells);
    if (!read) continue;
    (setup ? (answer.setup ??= {}) : answer)[key] = read.value;
    sent.set(key, read.lines);
  }
  const text = cells.get(TEXT) ?? "";
  if (text.trim() && (cells.has(AS_TEXT) || !sent.size)) return { answer: text, sent: new Map() };
  return { answer: sent.size ? answer : undefined, sent };
}

/** @param {URLSearchParams} cells @param {Blank} blank @param {string} table @param {any[]} rows */
function writeTable(cells, blank, table, rows) {
  if (!rows.length) cells.set(cellName(table, 0, blank.columns[0].key), "none");
  for (const [row, value] of rows.entries()) {
    for (const [i, { key, type }] of blank.columns.entries()) {
      const cell = { value, tuple: value?.[i], record: value?.[key] }[blank.row];
      put(cells, cellName(table, row, key), cellText(type, cell));
    }
  }
}

/** A blank's own rows of a list that several may share. @param {Blank} blank @param {Blank[]} blanks @param {any[]} list */
function ownRows(blank, blanks, list) {
  const { at, first, for: key } = blank.part;
  const sharing = blanks.map(({ part }) => part).filter((part) => part.for === key);
  const wanted = (/** @type {number} */ index) =>
    sharing.some((part) => part.at?.includes(index) ?? index < (part.first ?? Infinity));
  /** @type {any[]} */
  const rows = [];
  const last = Math.max(...sharing.flatMap((part) => part.at ?? []));
  let next = 0;
  for (const value of list) {
    while (next < last && !wanted(next)) next++;
    const index = blank.counter ? (value?.k ?? next) : next;
    const row = at ? at.indexOf(index) : sharing.length > 1 && first && index >= first ? -1 : index;
    if (row >= 0 && row < MOST_ROWS) rows[row] = value;
    next++;
  }
  return rows;
}

/** The cells that `readCells` made an answer of. @param {Blank[]} blanks @param {any} answer */
export function cellsOf(blanks, answer) {
  if (typeof answer === "string") return new URLSearchParams({ [TEXT]: answer, [AS_TEXT]: "true" });
  const cells = new URLSearchParams();
  for (const blank of blanks) {
    const value = (blank.part.setup ? answer?.setup : answer)?.[blank.part.for];
    if (value === undefined) continue;
    const isNone = Array.isArray(value) && !value.length;
    const list = blank.depth || isNone ? [value].flat() : [value];
    const tables = blank.depth === 2 && !isNone ? list : [ownRows(blank, blanks, list)];
    for (const [piece, rows] of tables.entries()) {
      writeTable(cells, blank, tableName(blank, piece), rows);
    }
  }
  return cells;
}
