// The step Mark: the LMS's export goes in, and the class's marks come out.
import { html } from "../../../js/dom.js";
import { readHandIn } from "../../../js/index.js";
import { labelled, menu, option, VERBATIM } from "../../parts/controls.js";
import { filePicker } from "../../parts/files.js";
import { complain, isBadInput } from "../../parts/problem.js";
import { warningList } from "../../parts/warnings.js";
import { columnMenus } from "./columns.js";
import { hrefOf, withMarks } from "./requests.js";
import { reviewList, settle } from "./settle.js";
import { marksTable } from "./table.js";
import { alarm, counted, isAlarm, strayWarnings, titled, whoList } from "./words.js";

/** @import { Work } from "../store.js" */
/** @import { Step } from "../types.js" */
/** @import { Marks, Request, Result, Student } from "./types.js" */

const SOURCES = {
  "moodle-quiz": "A Moodle quiz's responses",
  "moodle-worksheet": "A Moodle assignment's grading worksheet",
  canvas: "A Canvas quiz's student analysis",
  "google-forms": "A Google form's responses",
  other: "A list of answers",
};
const WHERE =
  "Moodle: a quiz's responses, or an assignment's grading worksheet. Canvas: a quiz's student " +
  "analysis. Google Forms: the responses. Give the CSV file just as it was downloaded.";
const AGAIN = "A new export takes the place of this one. Your own marks and comments are kept.";

/** One that cannot be read has no id, and the daemon says why. @param {string} text */
async function submissionsIn(text) {
  const handIns = text.split(/(?=rasterd1)/i).filter((each) => /^rasterd1/i.test(each));
  const submissions = handIns.map(async (answers) => {
    const read = await readHandIn(answers).catch(() => undefined);
    return { id: read?.id, answers };
  });
  return /** @type {NonNullable<Request["submissions"]>} */ (await Promise.all(submissions));
}

/** @param {Work} work @param {() => void} onChange */
function pasteForm(work, onChange) {
  const pasted = work.kept.handedIn?.submissions?.map(({ answers }) => `${answers}`.trim());
  const draft = work.draft("hand-ins");
  const oninput = () => work.keepDraft("hand-ins", box.value);
  const box = html(
    "textarea",
    { id: "hand-ins", rows: 4, oninput, ...VERBATIM },
    draft ?? pasted?.join("\n"),
  );
  /** @param {Event} event */
  async function onsubmit(event) {
    event.preventDefault();
    const submissions = await submissionsIn(box.value);
    if (!submissions.length) return complain(box, "There is none here. Each starts “rasterd1-”.");
    work.keep({ handedIn: { name: counted(submissions.length, "pasted hand-in"), submissions } });
    work.keepDraft("hand-ins");
    onChange();
  }
  const help = "Each counts for the id that it was made with. They take the place of any export.";
  const button = html("button", {}, "Mark these");
  const form = html("form", { onsubmit }, labelled("Hand-ins", box, help), button);
  return html("details", { open: Boolean(draft) }, html("summary", {}, "Or paste hand-ins"), form);
}

/** @param {Work} work @param {() => void} onChange */
function sourceCard(work, onChange) {
  const { handedIn } = work.kept;
  /** @param {string} text @param {string} name */
  function take(text, name) {
    work.keep({ handedIn: { name, export: text } });
    onChange();
  }
  return titled(
    "source",
    "The students' answers",
    handedIn && html("strong", {}, handedIn.name),
    filePicker("export-file", handedIn ? "Choose another export" : "Choose the LMS's export", take),
    html("p", { class: "help" }, handedIn ? AGAIN : WHERE),
    pasteForm(work, onChange),
  );
}

/** @param {Work} work @param {Marks | undefined} marks @param {() => void} onChange */
function readingCard(work, marks, onChange) {
  const rules = ["last", "first", "best"].map((rule) => option(rule, `The ${rule}`));
  const rule = menu("attempt", rules, work.kept.attempt ?? "last", (attempt) => {
    work.keep({ attempt: /** @type {Request["attempt"]} */ (attempt) });
    onChange();
  });
  const menus = work.kept.handedIn?.export ? columnMenus(work, marks, onChange) : undefined;
  return titled(
    "reading",
    "How they were read",
    marks?.columns && html("strong", {}, SOURCES[marks.columns.lms]),
    html(
      "div",
      { class: "choices" },
      ...(menus?.main ?? []),
      labelled("Attempt that counts", rule),
    ),
    menus?.answers,
  );
}

/** @param {Work} work @param {Marks} marks @param {Student[]} students @param {() => void} onChange */
function classCard(work, marks, students, onChange) {
  const { roster = [] } = work.kept;
  const having = (/** @type {string} */ status) =>
    marks.results.filter((each) => each.status === status);
  const [absent, unknown] = [having("absent"), having("unknown")];
  const left = reviewList(students).filter(({ review }) => review).length;
  /** @param {string} label @param {Result[]} results */
  function adder(label, results) {
    function onclick() {
      work.keep({ roster: [...roster, ...results.map(({ id }) => id)] });
      onChange();
    }
    return html("button", { class: "quiet", onclick }, label);
  }
  const named = unknown.filter(
    ({ review_reasons: reasons }) => !reasons.some(({ code }) => code === "no-id"),
  );
  const strangers = named.map((each) =>
    html("li", {}, each.id, adder("Add to the roster", [each])),
  );
  const figures = Object.entries({
    "handed in": marks.results.length - absent.length,
    absent: absent.length,
    "not on the roster": unknown.length,
    "to review": left,
  }).map(([label, count]) => html("li", {}, html("strong", {}, `${count}`), ` ${label}`));
  const others = marks.warnings.filter((each) => !isAlarm(each) && each.code !== "unknown-id");
  const [step, words] = left ? ["review", "Review them"] : ["results", "See the results"];
  const onward = html("a", { class: "onward", href: hrefOf(work, step) }, words);
  const line = (/** @type {string} */ label, /** @type {Node} */ list) =>
    html("div", { class: "roll" }, html("strong", {}, label), list);
  return titled(
    "class",
    "The class",
    html("div", { class: "heading" }, html("ul", { class: "figures" }, ...figures), onward),
    !roster.length &&
      html("p", { class: "help" }, "There is no roster, so some who are absent may not show."),
    absent[0] && line("Absent:", whoList(work, absent)),
    named[0] && line("Not on the roster:", html("ul", { class: "who" }, ...strangers)),
    named[1] && html("div", {}, adder(`Add all ${named.length} to the roster`, named)),
    warningList([...others, ...strayWarnings(work, students)]),
  );
}

/** @type {Step} */
export function markStep(app, work) {
  let source = sourceCard(work, show);
  /** @param {Marks} marks */
  function marked(marks) {
    const students = settle(marks.results, work.kept.overrides);
    return [
      alarm(marks),
      readingCard(work, marks, show),
      classCard(work, marks, students, show),
      marksTable(work, marks.summary, students),
    ];
  }
  const mend = (/** @type {unknown} */ error) =>
    isBadInput(error) && readingCard(work, undefined, show);
  const marking = withMarks(app, work, marked, mend);
  function show() {
    marking.load();
    source.replaceWith((source = sourceCard(work, show)));
  }
  return [html("div", { class: "marking" }, source, marking.element)];
}
