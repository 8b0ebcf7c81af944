// Pairs the rows of two traces by what they are about. The catalogue's columns say how: see
// "Comparing two calls" in docs/requests.md.
import { equal, keyOf } from "./equal.js";

/** @import { Column } from "../../js/shapes.js" */
/** @typedef {{ rows: Record<string, unknown>[], columns: Column[] }} Table */
/** @typedef {Column[]} Link a column of A, and the one of B that stands against it */
/** @typedef {ReturnType<typeof matchRows>} Matching */

export const NONE = -1;
/** Pairing more would hold up the page. */
export const MOST_ROWS = 20_000;

/** @param {Table[]} tables @param {(a: Column, b: Column) => boolean} fits @returns {Link[]} */
const linksOf = ([a, b], fits) =>
  a.columns.flatMap((own) => b.columns.filter((its) => fits(own, its)).map((its) => [own, its]));

/** Each row's values in some columns, as text. @param {Table[]} tables @param {Link[]} links */
const keysOf = (tables, links) =>
  tables.map(({ rows }, side) =>
    rows.map((row) => links.map((link) => keyOf(row[link[side].key], link[side].type)).join("|")),
  );

/** @param {number[]} numbers @returns {"rising" | "falling" | "mixed"} */
function trendOf(numbers) {
  if (!numbers.some((number, i) => number < numbers[i - 1])) return "rising";
  return numbers.some((number, i) => number > numbers[i - 1]) ? "mixed" : "falling";
}

/** Of several rows on what the other trace does in one, the last has the outcome. @param {string[]} keys */
const outcomes = (keys) => keys.map((key, row) => (key === keys[row + 1] ? undefined : key));

/** Keeps the coordinates at which a trace has just one pixel. @param {string[]} coordinates @param {string[]} pixels */
function unambiguous(coordinates, pixels) {
  const lastPixel = new Map(coordinates.map((coordinate, row) => [coordinate, pixels[row]]));
  const crowded = new Set(coordinates.filter((each, row) => lastPixel.get(each) !== pixels[row]));
  return coordinates.map((each) => (crowded.has(each) ? undefined : each));
}

/**
 * Ways of telling the rows apart, the surest first. Each gives both traces' rows a key, or none.
 * @param {Table[]} tables
 * @returns {Generator<(string | undefined)[][]>}
 */
function* waysToPair(tables) {
  const names = linksOf(
    tables,
    (a, b) => a.match === "name" && b.match === "name" && a.means === b.means,
  );
  const axes = linksOf(tables, (a, b) => ["x", "y"].includes(a.match) && a.match === b.match);
  if (names.length) {
    const isFiner = tables.map(
      ({ columns }) => columns.filter(({ match }) => match === "name").length > names.length,
    );
    yield keysOf(tables, names).map((keys, side) => (isFiner[side] ? outcomes(keys) : keys));
  }
  if (!axes.length) return;
  const pixels = keysOf(tables, axes);
  yield pixels;
  // Rival pixels share the coordinate that is stepped: it never turns back, and has the most values.
  const stepped = axes
    .filter((axis) =>
      tables.every(
        ({ rows }, side) => trendOf(rows.map((row) => Number(row[axis[side].key]))) !== "mixed",
      ),
    )
    .map((axis) => keysOf(tables, [axis]))
    .map((keys) => ({ keys, steps: new Set(keys[0]).size + new Set(keys[1]).size }))
    .filter(({ steps }) => steps > tables.length)
    .sort((a, b) => b.steps - a.steps || new Set(b.keys.flat()).size - new Set(a.keys.flat()).size);
  for (const { keys } of stepped) yield keys.map((own, side) => unambiguous(own, pixels[side]));
}

/** For each row of each trace, its partner's number. @param {Table[]} tables */
function partnersOf(tables) {
  const [ofA, ofB] = tables.map(({ rows }) => rows.map(() => NONE));
  for (const [keysA, keysB] of waysToPair(tables)) {
    const waiting = new Map();
    for (let b = ofB.length - 1; b >= 0; b--) {
      if (ofB[b] !== NONE || keysB[b] === undefined) continue;
      if (!waiting.get(keysB[b])?.push(b)) waiting.set(keysB[b], [b]);
    }
    for (const [a, key] of keysA.entries()) {
      const b = ofA[a] === NONE ? waiting.get(key)?.pop() : undefined;
      if (b !== undefined) [ofA[a], ofB[b]] = [b, a];
    }
    if (!ofA.includes(NONE) || !ofB.includes(NONE)) break;
  }
  return [ofA, ofB];
}

/** @param {Link} link @param {Record<string, unknown>[]} pair */
function agree(link, pair) {
  const [a, b] = pair.map((row, side) => row[link[side].key]);
  const [{ type }, other] = link;
  if (equal(a, b)) return true;
  // Pixels may come in any order, and a list of one point is that point.
  return (type === "pixels" || type !== other.type) && keyOf(a, type) === keyOf(b, other.type);
}

/** Undefined where the traces have nothing to compare. @param {Table[]} tables */
export function matchRows(tables) {
  const alike = linksOf(tables, (a, b) => a.means === b.means && a.match !== "none");
  if (alike.every(([{ match }]) => match === "name")) return undefined;
  const partners = partnersOf(tables);
  if (partners[0].every((row) => row === NONE)) return undefined;
  const order = trendOf(partners[0].filter((row) => row !== NONE));
  const links = alike.filter(([{ match }]) => match !== "directed" || order !== "falling");

  /** The columns in which two partners differ. @param {number[]} pair */
  function differing(pair) {
    if (pair.includes(NONE)) return [];
    const rows = pair.map((row, side) => tables[side].rows[row]);
    return links.filter((link) => !agree(link, rows));
  }

  // A row that only B has goes after the row of A that it follows.
  let place = -1;
  const pairs = [
    ...partners[0].map((b, a) => ({ pair: [a, b], place: a })),
    ...partners[1].flatMap((a, b) => {
      if (a !== NONE) place = a;
      return a === NONE ? [{ pair: [a, b], place }] : [];
    }),
  ];
  const differences = pairs
    .filter(({ pair }) => pair.includes(NONE) || differing(pair).length)
    .sort((a, b) => a.place - b.place)
    .map(({ pair }) => pair);
  return { partners, order, links, differing, differences };
}
