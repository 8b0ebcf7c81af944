// Reads a class list: ids alone, or a table as a spreadsheet or an LMS writes it.
import { plainId } from "../../paper/ids.js";
import { isBadInput } from "../../parts/problem.js";

const ROWS_SAMPLED = 20;

/** @param {string} text @param {string} separator */
function split(text, separator) {
  const cell = new RegExp(
    ` *(?:"((?:[^"]|"")*)" *|([^${separator}\\r\\n]*))([${separator}]|\\r\\n?|\\n|$)`,
    "gy",
  );
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, bare, end] of text.matchAll(cell)) {
    rows[rows.length - 1].push((quoted?.replaceAll('""', '"') ?? bare).trim());
    if (end !== separator) rows.push([]);
  }
  return rows.filter((row) => row.some(Boolean));
}

/** How many of the first rows share a width above 1. The fraction lets the wider win a tie. @param {string[][]} rows */
function regularity(rows) {
  const widths = rows.slice(0, ROWS_SAMPLED).map(({ length }) => length);
  const counts = widths.map((width) => (width > 1 ? widths.filter((w) => w === width).length : 0));
  return Math.max(0, ...counts.map((count, i) => count && count + 1 - 1 / widths[i]));
}

/** By whichever separator makes the most rows alike, and without any heading above their titles. @param {string} text */
export function tableIn(text) {
  const body = text.replace(/^\ufeff?(sep=.\r?\n)?/, "");
  const rows = ["\t", ";", ",", "|"]
    .map((separator) => split(body, separator))
    .reduce((best, next) => (regularity(next) > regularity(best) ? next : best));
  const first = rows.slice(0, ROWS_SAMPLED).findIndex((row) => row.filter(Boolean).length > 1);
  return first > 0 && hasTitles(rows.slice(first)) ? rows.slice(first) : rows;
}

/** Whether some column has digits in its last row, and none in its first. @param {string[][]} rows */
export const hasTitles = (rows) =>
  rows[0].some((cell, i) => /^\D+$/.test(cell) && /\d/.test(rows.at(-1)?.[i] ?? ""));

/**
 * The ids that the daemon finds in a class list, as it does for a terminal; none if it is in doubt.
 * @param {import("../../types.js").App} app @param {string} text @param {AbortSignal} signal
 */
export async function idsIn({ client, catalogue }, text, signal) {
  const paper = { questions: [{ problem: catalogue.ops[0].example }] };
  try {
    const reply = await client.papers({ paper, students: `${text}\n`, check: false }, { signal });
    return reply.papers.map(({ id }) => id);
  } catch (error) {
    if (isBadInput(error)) return [];
    throw error;
  }
}

/** @param {string[]} ids */
export function withoutRepeats(ids) {
  /** @type {Map<string, string>} */
  const seen = new Map();
  const repeats = new Set();
  for (const id of ids) {
    const plain = plainId(id);
    if (seen.has(plain)) repeats.add(seen.get(plain));
    else if (plain) seen.set(plain, id);
  }
  return { ids: [...seen.values()], repeats: [...repeats] };
}
