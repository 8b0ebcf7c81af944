// Finds the place in a JSON text that an error is about.
import { ApiError } from "../../js/index.js";
import { pathOf } from "../parts/problem.js";

const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],:]|[^\s{}[\],:"]+/g;

/** Valid JSON without its spaces, and with its numbers as they were typed. @param {string} text */
export const compact = (text) => text.match(TOKENS)?.join("") ?? "";

/**
 * The first token of the member or item at a path, or of the deepest part of it that is there.
 * @param {string} text valid JSON
 * @param {string[]} wanted
 */
function findPath(text, wanted) {
  /** An array's index, or an object's key; null while the key is still to come. @type {(number | string | null)[]} */
  const path = [];
  let best = { depth: 0, start: 0, end: 0 };
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    const last = path.length - 1;
    const place = path[last];
    if (token === "}" || token === "]") path.pop();
    else if (token === ",") path[last] = typeof place === "number" ? place + 1 : null;
    else if (token !== ":") {
      if (place === null) path[last] = JSON.parse(token);
      if (path.length > best.depth && path.every((step, i) => String(step) === wanted[i])) {
        best = { depth: path.length, start: index, end: index + token.length };
      }
      if (token === "{" || token === "[") path.push(token === "[" ? 0 : null);
    }
  }
  return best.depth ? best : undefined;
}

/**
 * The character at a line and column, which count from 1. The daemon counts code points, and no
 * byte-order mark.
 * @param {string} text
 * @param {number} line
 * @param {number} column
 */
function findColumn(text, line, column) {
  let start = Number(text.startsWith("\ufeff"));
  const next = () => start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1);
  while (--line > 0) start = text.indexOf("\n", start) + 1;
  while (--column > 0) start = next();
  return { start, end: next() };
}

/** @param {string} text @param {unknown} error */
export function locate(text, error) {
  if (!(error instanceof ApiError)) return undefined;
  if (error.pointer) return findPath(text, pathOf(error));
  return error.line ? findColumn(text, error.line, error.column ?? 1) : undefined;
}
