// Where a paper comes from: nothing, a ready paper or a file.
import { fill, html } from "../../js/dom.js";
import { card } from "../parts/controls.js";
import { filePicker } from "../parts/files.js";
import { isRecord } from "../parts/place.js";
import { Standing } from "../standing.js";
import { wordsFor } from "./faults.js";
import { pinIds } from "./paper/ids.js";
import { forNewSitting } from "./sitting.js";
import { addWork, allWork } from "./store.js";

/** @import { App } from "../types.js" */
/** @import { Paper } from "./types.js" */

const ABOUT =
  "Build a paper, give each student their own numbers, and mark what your LMS collects. " +
  "The daemon keeps nothing: your work stays in this browser, and in the files that you save.";

/** Only its outline is checked here; the forms show what else is wrong. @param {string} text @returns {Paper} */
function paperIn(text) {
  const isRecords = (/** @type {unknown} */ list) => Array.isArray(list) && list.every(isRecord);
  /** @type {Paper} */
  let paper;
  try {
    paper = JSON.parse(text);
  } catch {
    throw new Error("It is not a paper's file, or it has been damaged.");
  }
  if (isRecords(paper?.questions) && paper.questions.every(({ parts }) => isRecords(parts ?? [])))
    return paper;
  throw new Error("It is not a paper's file: it has no list of questions.");
}

/** @param {App} app */
export function start({ client, signal, go }) {
  /** A paper that is here already keeps its class and its marks. @param {Paper} paper */
  function open(paper) {
    pinIds(paper);
    const here = allWork().find(({ kept }) => JSON.stringify(kept.paper) === JSON.stringify(paper));
    go(new URLSearchParams({ paper: (here ?? addWork(paper)).id, step: "paper" }));
  }
  /** @param {Paper} paper @param {string} title @param {string} about */
  function choice(paper, title, about) {
    const onclick = () => open(forNewSitting(paper));
    return html(
      "button",
      { onclick },
      html("strong", {}, title),
      html("span", { class: "help" }, about),
    );
  }

  const ready = html("div", { class: "starts" });
  const standing = new Standing(signal);
  standing.watch(
    (signal) => client.readyPapers({ signal }),
    ({ papers }) => {
      const choices = papers.map((paper) =>
        choice(
          paper,
          paper.title ?? "",
          `${paper.questions.length} questions, which you can change`,
        ),
      );
      fill(ready, ...choices);
    },
    wordsFor,
  )();
  const blank = choice(
    { version: 1, questions: [] },
    "A blank paper",
    "Add generated questions, or your own",
  );
  const file = filePicker("paper-file", "Open a paper's file", (text) => open(paperIn(text)));
  return [
    card(
      "start",
      "Start a paper",
      html("h2", {}, "Start a paper"),
      html("p", { class: "statement" }, ABOUT),
      html("div", { class: "starts" }, blank, file),
      html("h2", {}, "Or from a ready paper"),
      standing.element,
      ready,
    ),
  ];
}
