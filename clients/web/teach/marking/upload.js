// The file that the LMS imports, and who is not in it.
import { fill, html } from "../../../js/dom.js";
import { ApiError } from "../../../js/index.js";
import { labelled, menu, option } from "../../parts/controls.js";
import { download, fileName } from "../../parts/files.js";
import { complain } from "../../parts/problem.js";
import { errands } from "../errand.js";
import { wordsFor } from "../faults.js";
import { marksFile } from "./requests.js";
import { numberIn } from "./overrides.js";
import { isWaiting } from "./settle.js";
import { counted, isAlarm, rounded, titled, whoList } from "./words.js";

/** @import { App } from "../../types.js" */
/** @import { Work } from "../store.js" */
/** @import { Importer, Marks, Student } from "./types.js" */

/** @type {Record<Importer, { name: string, where: string, headers: number }>} */
const IMPORTERS = {
  moodle: {
    name: "Moodle: the course's gradebook",
    where:
      "In the course, open Grades, then Import, and upload the file. Match users by its first " +
      "column, and map the other two to the grade item, which must have these points, and its feedback.",
    headers: 1,
  },
  "moodle-worksheet": {
    name: "Moodle: an assignment's grading worksheet",
    where:
      "In the assignment's submissions, choose “Upload grading worksheet”. If a grade has changed " +
      "in Moodle since your export, tick the box that allows updating more recent records.",
    headers: 1,
  },
  canvas: {
    name: "Canvas",
    where:
      "In the course, open Grades, then Import, and upload the file. Spell the grade's name as " +
      "the assignment's, or Canvas offers to make a new one. It imports no comments.",
    headers: 2,
  },
};

/** @param {Student} student */
function whyLeftOut(student) {
  if (student.result.status === "unknown") return "not on the roster";
  if (isWaiting(student)) return "still to review";
  return student.total.earned === null ? "absent" : "";
}

/** @param {Work} work @param {Student[]} students */
function leftOut(work, students) {
  const reasons = students.map(whyLeftOut);
  const lines = [...new Set(reasons)].filter(Boolean).map((reason) => {
    const places = students
      .filter((_, i) => reasons[i] === reason)
      .map(({ result }) => ({ id: result.id }));
    return html("li", {}, `${places.length} ${reason}: `, whoList(work, places));
  });
  const count = reasons.filter((reason) => !reason).length;
  const rest = lines[0]
    ? "These are left out, so their grades in the LMS stay as they are:"
    : "No one is left out.";
  const lead = html("p", {}, html("strong", {}, `${counted(count, "grade")} to upload. `), rest);
  return {
    count,
    element: html("div", { class: "notice left-out" }, lead, html("ul", {}, ...lines)),
  };
}

/** @param {App} app @param {Work} work @param {Marks} marks @param {Student[]} students */
export function uploadCard(app, work, marks, students) {
  const { paper, upload } = work.kept;
  const { element, run, say } = errands(app.signal, (error) => {
    if (error instanceof ApiError && error.code === "unmatched-student") {
      offer("Leave them out. I will enter their grades by hand.");
    }
    return wordsFor(error);
  });
  const included = leftOut(work, students);
  const lms = marks.columns?.lms;
  const usual = lms === "canvas" || lms === "moodle-worksheet" ? lms : "moodle";
  const options = Object.entries(IMPORTERS)
    .filter(([name]) => name !== "moodle-worksheet" || name === lms)
    .map(([name, importer]) => option(name, importer.name));
  const importer = menu("importer", options, upload?.for ?? usual, () => {});
  importer.value ||= usual;
  const chosen = () => /** @type {Importer} */ (importer.value);
  const item = html("input", {
    id: "item",
    value: upload?.item,
    placeholder: paper.title ?? "Grade",
  });
  const points = html("input", { id: "points", value: upload?.points, inputmode: "decimal" });
  const named = labelled("The grade's name", item);
  const where = html("p", { class: "help" });
  const force = html("input", { type: "checkbox" });
  const forcing = html("label", { class: "forcing" });
  /** @param {string} words */
  const offer = (words) => (fill(forcing, force, words), (forcing.hidden = !words));

  function update() {
    const onWorksheet = chosen() === "moodle-worksheet";
    named.hidden = onWorksheet;
    points.placeholder = onWorksheet ? "The worksheet's maximum" : rounded(marks.summary.out_of);
    where.textContent = IMPORTERS[chosen()].where;
    force.checked = false;
    offer(marks.warnings.some(isAlarm) ? "I have checked: these marks are right." : "");
    complain(points, "");
    say("");
  }
  /** @param {Event} event */
  function oninput({ target }) {
    if (target === force) return;
    work.keep({ upload: { for: chosen(), item: item.value, points: points.value } });
    update();
  }
  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    const outOf = points.value.trim() ? numberIn(points.value) : undefined;
    if (outOf !== undefined && !(outOf > 0)) return complain(points, "Type a number above 0.");
    if (!forcing.hidden && !force.checked) return say("Nothing was saved: tick the box first.");
    const fields = { for: chosen(), item: item.value.trim() || undefined, out_of: outOf };
    run(async (signal) => {
      const text = await marksFile(app, work, "csv", { ...fields, force: force.checked }, signal);
      const name = fileName(paper.title, `-${fields.for}.csv`);
      const rows = text.trimEnd().split("\r\n").length - IMPORTERS[fields.for].headers;
      const short =
        rows < included.count ? ` The LMS could not match ${included.count - rows} more.` : "";
      download(text, name);
      return `Saved ${name}, with ${counted(rows, "grade")}.${short}`;
    });
  }
  update();
  const form = html(
    "form",
    { oninput, onsubmit },
    labelled("Upload to", importer),
    html("div", { class: "pair" }, named, labelled("Its points", points)),
    included.element,
    forcing,
    html("button", { class: "primary", disabled: !included.count }, "Download the file to upload"),
  );
  return titled("upload", "For your LMS", form, element, where);
}
