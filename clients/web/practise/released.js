// A link that names no generator was made by the first release, whose forms were laid out otherwise.
import { isCell } from "../sheet/answer.js";
import { blanksOf, cellName, rowCount } from "../sheet/blanks.js";

/** @import { Reply, Schemas } from "../../js/shapes.js" */
/** @import { Blank } from "../types.js" */

/** It had lone values, and lists that go together, as the columns of one table. @param {string} name @param {Blank[]} blanks */
function renamed(name, blanks) {
  const [, table, piece, row, key] = /^(\w+?)(\d*)\.(\d+)\.(\w+)$/.exec(name) ?? [];
  const having = blanks.filter(({ columns }) => columns.some((column) => column.key === key));
  const blank = having.find((each) => each.name === table) ?? having.at(0);
  if (blank) return cellName(blank.name + piece, Number(row), key);
  return blanks.some((each) => each.name === key) ? cellName(key, Number(row), "value") : name;
}

/** It printed the name of each row. @param {URLSearchParams} cells @param {Blank} blank @param {Reply} solution */
function nameRows(cells, blank, { trace }) {
  const { name, columns } = blank;
  const count = rowCount(blank, name, cells);
  for (const [i, row] of (trace?.rows ?? []).slice(0, count).entries()) {
    for (const { key } of columns.filter(({ names }) => names)) {
      if (!cells.has(cellName(name, i, key))) cells.set(cellName(name, i, key), String(row[key]));
    }
  }
}

/**
 * @param {URLSearchParams} params
 * @param {Schemas["Sheet"]} sheet
 * @param {Reply} [solution] without it, the student names the rows
 */
export function upgradeLink(params, sheet, solution) {
  const blanks = blanksOf(sheet);
  for (const [name, text] of [...params].filter(([name]) => isCell(name))) {
    params.delete(name);
    params.set(renamed(name, blanks), text);
  }
  for (const blank of blanks) if (solution) nameRows(params, blank, solution);
}
