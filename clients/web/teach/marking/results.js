// The step Results: what the class found hard, and the files to upload and to hand back.
import { fill, html } from "../../../js/dom.js";
import { labelled, menu, option } from "../../parts/controls.js";
import { download, fileName } from "../../parts/files.js";
import { printout } from "../../parts/printout.js";
import { errands } from "../errand.js";
import { wordsFor } from "../faults.js";
import { byMistake, byQuestion, spread } from "./difficulty.js";
import { afterMarking, marksFile } from "./requests.js";
import { isWaiting, settle } from "./settle.js";
import { uploadCard } from "./upload.js";
import { alarm, counted, titled } from "./words.js";

/** @import { App } from "../../types.js" */
/** @import { Work } from "../store.js" */
/** @import { Student } from "./types.js" */

/** @param {App} app @param {Work} work @param {Student[]} students @param {HTMLElement} preview */
function handBackCard(app, work, students, preview) {
  const { title } = work.kept.paper;
  const { element, run, say } = errands(app.signal, wordsFor);
  const marked = students.filter(({ result, total }) => result.attempts || total.earned !== null);
  const options = [option("", "The whole class"), ...marked.map(({ result }) => option(result.id))];
  const whose = menu("whose", options, "", () => {
    fill(preview);
    say("");
  });
  /** @param {AbortSignal} signal */
  async function gradebook(signal) {
    const text = await marksFile(app, work, "csv", { bom: true }, signal);
    download(text, fileName(title, "-gradebook.csv"));
  }
  /** @param {AbortSignal} signal */
  async function papers(signal) {
    const id = whose.value;
    const name = fileName(`${title ?? ""} ${id} marked`, ".html");
    const pages = await marksFile(app, work, "html", { only: id || undefined }, signal);
    fill(preview, printout(pages, id ? `Marked paper of ${id}` : "Marked papers", name));
    preview.scrollIntoView();
  }
  return titled(
    "hand-back",
    "To hand back, and to keep",
    labelled("Marked papers of", whose),
    html(
      "div",
      { class: "actions" },
      html("button", { onclick: () => run(papers) }, "Print or save…"),
      html("button", { onclick: () => run(gradebook) }, "Gradebook for Excel"),
    ),
    html(
      "p",
      { class: "help" },
      "The gradebook has every student, and a column for each question.",
    ),
    element,
  );
}

export const resultsStep = afterMarking((app, work, marks) => {
  const students = settle(marks.results, work.kept.overrides);
  const waiting = students.filter(isWaiting).length;
  const preview = html("div", { class: "card returned" });
  const provisional = `These figures include estimates: ${counted(waiting, "paper")} still to review.`;
  const found = [
    waiting > 0 && html("p", { class: "notice review" }, provisional),
    byQuestion(marks, students),
    spread(marks, students),
    byMistake(work, marks, students),
  ];
  const files = [
    uploadCard(app, work, marks, students),
    handBackCard(app, work, students, preview),
  ];
  const columns = [found, files].map((cards) => html("div", { class: "marking" }, ...cards));
  return [alarm(marks), html("div", { class: "findings" }, ...columns), preview];
});
