// A reply's values as a textbook would print them.

/** The significant digits that any double holds. */
const DIGITS = 15;
/** The share by which a few sums in floating point may be out. */
const NOISE = 1e-13;

/**
 * Four decimal places, or below 1 four digits. It takes more where that would pass for a whole
 * number or a half, since algorithms decide on those: 2.49999 is not a tie.
 * @param {number} number
 */
export function formatNumber(number) {
  let short = number;
  for (let digits = 4; digits <= DIGITS; digits++) {
    short = Number(Math.abs(number) < 1 ? number.toPrecision(digits) : number.toFixed(digits));
    if (!Number.isInteger(2 * short) || Math.abs(short - number) <= NOISE * Math.abs(number)) break;
  }
  // Past the whole numbers that a double holds, the last digits would be made up.
  const isHuge = Math.abs(number) > Number.MAX_SAFE_INTEGER;
  const text = isHuge ? Number(number.toPrecision(DIGITS)).toExponential() : String(short);
  return text.replace("+", "").replaceAll("-", "−");
}

/**
 * @param {unknown} value
 * @param {string} [type] as the catalogue names it
 * @returns {string}
 */
export function formatValue(value, type) {
  if (value === null || value === undefined) return "–";
  if (typeof value === "number") return formatNumber(value);
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value !== "object") return String(value).replace(/^-(?=\d)/, "−");
  if (!Array.isArray(value)) {
    return Object.entries(value)
      .map(([name, inner]) => `${name.replaceAll("_", " ")} ${formatValue(inner)}`)
      .join(", ");
  }
  if (type === "matrix" && value.length) return formatMatrix(value);
  const rest = value.length > ITEMS_SHOWN ? ` … ${value.length} in all` : "";
  return value.length ? formatItems(value.slice(0, ITEMS_SHOWN), type) + rest : "none";
}

const ITEMS_SHOWN = 60;
const LONGEST_UNBROKEN = { alone: 16, listed: 26 };

/** Whether it holds lists of lists, as a list of polygons does. @param {unknown[]} list */
export const isNested = (list) =>
  list.some((item) => Array.isArray(item) && Array.isArray(item[0]));

/** Every item. A line may break between items, but not inside a short point. @param {unknown[]} list @param {string} [type] */
export function formatItems(list, type) {
  if (type === "spans") {
    const spans = /** @type {number[][]} */ (list).map((span) => span.map(formatNumber));
    return spans.map(([y, first, last]) => `y\u00a0${y}:\u00a0${first}…${last}`).join(", ");
  }
  const items = list.map((item) => formatValue(item));
  if (list.every((item) => item === null || typeof item !== "object")) {
    const text = items.join(", ");
    if (type === "numbers" || type === "list") return text;
    const longest = type === "point" ? LONGEST_UNBROKEN.alone : LONGEST_UNBROKEN.listed;
    return `(${text.length > longest ? text : items.join(",\u00a0")})`;
  }
  const arePoints = !isNested(list) && list.every((item) => !item || Array.isArray(item));
  return items.join(arePoints ? " " : "\n");
}

/** Aligned, for a fixed-width font. @param {unknown[][]} matrix */
function formatMatrix(matrix) {
  const rows = matrix.map((row) => row.map((cell) => formatValue(cell)));
  /** @type {number[]} */
  const widths = [];
  for (const row of rows)
    row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
  return rows.map((row) => row.map((cell, i) => cell.padStart(widths[i])).join("  ")).join("\n");
}
