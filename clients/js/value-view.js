// A reply's values as elements. Unlike their text, these lead on to every item of a long list.
import { fill, html } from "./dom.js";
import { formatItems, formatValue, isNested } from "./format.js";
import { Pager } from "./pager.js";
import { sideways } from "./sideways.js";

/** @typedef {{ open: boolean, first: number }} Reading how far a reader is into a long list */

const MOST_UNFOLDED = { flat: 24, tall: 12 };
const PREVIEW = 3;
const PAGE = 200;

/** @param {unknown[]} list */
const areRecords = (list) => list.every((item) => item?.constructor === Object);
/** Whether its items take a line each. @param {unknown[]} list */
const isTall = (list) => isNested(list) || areRecords(list);

/** Aligned text, which copies as rows. The brackets are its borders. @param {unknown[][]} rows */
function matrix(rows) {
  const said = rows.map((row) => formatItems(row, "numbers")).join("; ");
  const label = `${rows.length} by ${rows[0].length} matrix: ${said}`;
  const text = formatValue(rows, "matrix");
  return html("span", { class: "bracketed", role: "img", "aria-label": label }, text);
}

/** Like records, such as an edge table. @param {Record<string, unknown>[]} records */
function recordTable(records) {
  const keys = Object.keys(records[0]);
  const heads = keys.map((key) => html("th", { scope: "col" }, key.replaceAll("_", " ")));
  const rows = records.map((record) =>
    html("tr", {}, ...keys.map((key) => html("td", {}, formatValue(record[key])))),
  );
  return sideways(html("table", {}, html("tr", {}, ...heads), ...rows));
}

/** @param {any[]} list @param {string} [type] @returns {Node | string} */
function items(list, type) {
  if (areRecords(list)) return recordTable(list);
  if (!isNested(list)) return formatItems(list, type);
  return html("div", { class: "lists" }, ...list.map((item) => html("div", {}, showValue(item))));
}

/** @param {unknown[]} list @param {string | undefined} type @param {Reading} reading */
function folded(list, type, reading) {
  const page = html("div");
  const pager = new Pager("the list", PAGE, show);
  function show() {
    Object.assign(reading, { open: details.open, first: pager.first });
    fill(page, details.open && items(pager.slice(list), type));
  }
  const start =
    !isTall(list) && html("span", {}, `${formatItems(list.slice(0, PREVIEW), type)} … `);
  const summary = html("summary", {}, start, `${list.length}\u00a0in\u00a0all`);
  const details = html("details", { open: reading.open, ontoggle: show }, summary);
  details.append(pager.element, page);
  pager.reset(list.length, reading.first);
  show();
  return details;
}

/**
 * @param {unknown} value
 * @param {string} [type] as the catalogue names it
 * @param {Reading} [reading] is kept up to date, for showing the next value in the same way
 * @returns {Node | string}
 */
export function showValue(value, type, reading = { open: false, first: 0 }) {
  if (!Array.isArray(value) || !value.length) return formatValue(value, type);
  if (type === "matrix") return matrix(value);
  const most = isTall(value) ? MOST_UNFOLDED.tall : MOST_UNFOLDED.flat;
  return value.length > most ? folded(value, type, reading) : items(value, type);
}
