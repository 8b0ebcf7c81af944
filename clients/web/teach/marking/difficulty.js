// What the class found hard: by question, by mistake, and the spread of its totals.
import { html } from "../../../js/dom.js";
import { prose, spoken } from "../../parts/controls.js";
import { placeOf } from "./overrides.js";
import { counted, rounded, titled, whoList } from "./words.js";

/** @import { Child } from "../../../js/dom.js" */
/** @import { Work } from "../store.js" */
/** @import { Marks, Score, Student } from "./types.js" */

const BANDS = 10;

/** @param {number} share */
const percent = (share) => `${Math.round(share * 100)}%`;

/** The marks that there are. @param {Score[]} scores */
const earnedIn = (scores) => scores.flatMap(({ earned }) => earned ?? []);

/** @param {number[]} numbers */
const meanOf = (numbers) => numbers.reduce((sum, each) => sum + each, 0) / numbers.length;

/** The page's policy forbids a `style` attribute. @param {number} share */
function bar(share) {
  const element = html("span", { class: "share-bar" });
  element.style.setProperty("--share", `${share}`);
  return element;
}

/** @param {string[]} heads @param {Child[][]} rows */
function table(heads, rows) {
  const head = html("tr", {}, ...heads.map((text) => html("th", { scope: "col" }, text)));
  const lines = rows.map(([first, ...cells]) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, first),
      ...cells.map((cell) => html("td", {}, cell)),
    ),
  );
  return html("table", {}, html("thead", {}, head), html("tbody", {}, ...lines));
}

/** @param {Marks} marks @param {Student[]} students */
export function byQuestion({ summary }, students) {
  const rows = summary.questions.map(({ id, marks }, i) => {
    const earned = earnedIn(students.map(({ questions }) => questions[i]));
    if (!earned.length) return [id, "", "–", "–", "0"];
    const mean = meanOf(earned);
    const right = earned.filter((each) => each === marks).length / earned.length;
    return [
      id,
      bar(mean / marks),
      `${rounded(mean)} of ${rounded(marks)}`,
      percent(right),
      `${earned.length}`,
    ];
  });
  const heads = ["Question", "Share", "Mean", "All right", "Marked"];
  return titled("by-question", "By question", table(heads, rows));
}

/** @param {Work} work @param {Marks} marks @param {Student[]} students */
export function byMistake(work, { summary }, students) {
  const scores = students.flatMap(({ questions }) => questions);
  const items = Object.entries(summary.mistakes).map(([mistake, count]) => {
    const places = scores
      .filter(({ mark }) => mark?.mistakes?.some(({ id }) => id === mistake))
      .map(placeOf);
    const where = summary.questions.flatMap(({ id, mistakes }) =>
      mistakes[mistake] ? [`${id} (${mistakes[mistake]})`] : [],
    );
    return html(
      "li",
      {},
      html("strong", {}, spoken(mistake)),
      html("span", {}, `${counted(count, "answer")}, in question ${where.join(", ")}`),
      html("p", {}, ...prose(summary.hints[mistake])),
      whoList(work, places, 0),
    );
  });
  const none = html("p", { class: "help" }, "No answer shows a mistake that the marker knows.");
  return titled("by-mistake", "By mistake", items[0] ? html("ul", {}, ...items) : none);
}

/** @param {Marks} marks @param {Student[]} students */
export function spread({ summary: { out_of: outOf } }, students) {
  const totals = earnedIn(students.map(({ total }) => total)).sort((a, b) => a - b);
  if (!totals.length) return undefined;
  const counts = Array(BANDS).fill(0);
  // 2.4 of 8 is on the edge of a band, where a double may fall short.
  for (const total of totals)
    counts[Math.min(Math.floor((total / outOf) * BANDS + 1e-9), BANDS - 1)]++;
  const edge = (/** @type {number} */ band) => rounded((band * outOf) / BANDS);
  const bands = counts.map((count, band) => {
    const title = `${counted(count, "student")} from ${edge(band)} to ${band < BANDS - 1 ? "under " : ""}${edge(band + 1)}`;
    const column = html("div", {}, `${count || ""}`, bar(count / Math.max(...counts)));
    return html("li", { title, "aria-label": title }, column, html("small", {}, edge(band)));
  });
  const half = (totals.length - 1) / 2;
  const median = meanOf([totals[Math.floor(half)], totals[Math.ceil(half)]]);
  const [mean, middle, lowest, highest] = [
    meanOf(totals),
    median,
    totals[0],
    totals[totals.length - 1],
  ].map(rounded);
  return titled(
    "spread",
    `Totals, of ${rounded(outOf)}`,
    html("ol", {}, ...bands),
    html("p", {}, `Mean ${mean}, median ${middle}, lowest ${lowest}, highest ${highest}.`),
  );
}
