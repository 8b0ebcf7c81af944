// Says how two calls differ: in their results, in their working, and in what was asked.
import { usedBy } from "../calls.js";
import { grouped, spoken } from "../parts/controls.js";
import { equal } from "./equal.js";
import { MOST_ROWS, NONE } from "./rows.js";
import { NAMES } from "./sides.js";

/** @import { Call, Column, OpEntry, Reply } from "../../js/shapes.js" */
/** @import { Outcome } from "./results.js" */
/** @import { Matching } from "./rows.js" */
/** @typedef {"same" | "different" | "refused" | undefined} Pictures undefined if they add nothing */

/** @param {string[]} words */
export const listed = (words) => new Intl.ListFormat("en-GB").format(words);

/** As the lists of results name them. @param {Column[]} parts */
const named = (parts) => listed(parts.map(({ key }) => spoken(key)));

/** @param {Outcome} outcome */
function pixelSentence({ shares, reordered }) {
  const [onlyA, onlyB, both] = shares.map(({ count }) => grouped(count));
  if (shares[0].count || shares[1].count) {
    return `Pixels: ${both} shared, ${onlyA} only in A, ${onlyB} only in B.`;
  }
  if (!shares[2].count) return "Neither sets a pixel.";
  return `A and B set the same pixels, ${both} in all${reordered ? ", in another order" : ""}.`;
}

/** @param {Outcome} outcome @param {Pictures} pictures */
function valueSentence({ agreeing, extra }, pictures) {
  if (!agreeing) return "The results have no part in common.";
  const values = extra.flat().length ? "The values that both give" : "The values";
  if (pictures === "different") return `${values} are the same, but the pictures differ.`;
  if (pictures === "refused") return `${values} are the same. The pictures could not be compared.`;
  return extra.flat().length ? `${values} are the same.` : "The results are the same.";
}

/** @param {Outcome} outcome @param {Pictures} pictures */
export function resultVerdict(outcome, pictures) {
  const { hasPixels, differing, extra } = outcome;
  return [
    hasPixels && pixelSentence(outcome),
    differing.length && `The results differ in: ${named(differing)}.`,
    !hasPixels && !differing.length && valueSentence(outcome, pictures),
    ...extra.map((parts, side) => parts.length && `Only ${NAMES[side]} gives: ${named(parts)}.`),
  ]
    .filter(Boolean)
    .join(" ");
}

const ORDERS = {
  rising: "",
  falling: " The tables run in opposite directions.",
  mixed: " The rows come in another order.",
};

/** @param {Matching} matching @param {boolean} isSame @param {boolean} isLong too long to be matched */
export function workingVerdict(matching, isSame, isLong) {
  if (isSame) return "The tables are the same.";
  if (isLong)
    return `The working differs. Past ${grouped(MOST_ROWS)} rows, tables are not compared row by row.`;
  if (!matching) return "The working differs, and the tables have nothing to compare row by row.";
  const { partners, differences, order } = matching;
  const alone = partners.map((own) => own.filter((row) => row === NONE).length);
  const paired = partners[0].length - alone[0];
  const unlike = differences.length - alone[0] - alone[1];
  const counts = [
    `${grouped(paired - unlike)} alike`,
    unlike && `${grouped(unlike)} different`,
    ...alone.map((count, side) => count && `${grouped(count)} only in ${NAMES[side]}`),
  ];
  return `The working differs. Rows: ${counts.filter(Boolean).join(", ")}.${ORDERS[order]}`;
}

/**
 * A second difference, left over from the opening or brought by an algorithm's own conventions,
 * would otherwise pass for the effect of the one that the user chose.
 * @param {OpEntry} entry
 * @param {Call[]} calls
 * @param {Reply[]} replies
 */
export function callVerdict({ fields }, calls, replies) {
  const [a, b] = replies.map(({ algorithm, conventions }, side) => {
    const inputs = usedBy(fields, algorithm).map((field) => [
      field.name,
      calls[side][field.name] ?? field.default,
    ]);
    return { algorithm, ...Object.fromEntries(inputs), ...conventions };
  });
  const isShort = (/** @type {unknown} */ value) =>
    [value].flat().every((part) => typeof part !== "object") &&
    /^\S{1,24}$/.test(String(value ?? ""));
  const words = Object.keys(a)
    .filter((name) => name in b && !equal(a[name], b[name]))
    .map((name) => {
      const values = [a[name], b[name]];
      return spoken(name) + (values.every(isShort) ? ` (${values.join(" against ")})` : "");
    });
  return words.length
    ? `The calls differ in: ${listed(words)}.`
    : "A and B have the same algorithm, inputs and conventions.";
}
