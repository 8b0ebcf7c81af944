// Asks the daemon for the marks, once for each set-up, and for files of them.
import { fill, html } from "../../../js/dom.js";
import { hashOf } from "../../address.js";
import { card } from "../../parts/controls.js";
import { Standing } from "../../standing.js";
import { NEEDS_KEY, wordsAbout } from "../faults.js";
import { changedSinceSet } from "../sitting.js";

/** @import { Child } from "../../../js/dom.js" */
/** @import { Raster } from "../../../js/index.js" */
/** @import { App } from "../../types.js" */
/** @import { Work } from "../store.js" */
/** @import { Step } from "../types.js" */
/** @import { Marks, Request } from "./types.js" */

/** @type {{ client: Raster, asked: string, stopper: AbortController, marks: Promise<Marks> } | undefined} */
let last;

/** With no overrides. @param {Work} work */
export function requestOf({ kept: { paper, roster, handedIn, columns, attempt } }) {
  const { export: text, submissions } = handedIn ?? {};
  return /** @type {Request} */ ({
    paper,
    students: roster?.length ? roster : undefined,
    attempt,
    ...(text ? { export: text, columns } : { submissions }),
  });
}

/** @param {Raster} client @param {Work} work @param {AbortSignal} signal */
async function ask(client, work, signal) {
  const request = requestOf(work);
  const trial = { paper: request.paper, students: ["s001"], key: true, check: false };
  const { fingerprint, papers } = await client.papers(trial, { signal });
  // A daemon that keeps the model answers back would mark only as it does for a student.
  if (papers[0].questions.some(({ answer, error }) => !answer && !error))
    throw new Error(NEEDS_KEY);
  const marks = await client.gradePapers(request, { signal });
  const message = changedSinceSet(work, fingerprint);
  if (message) marks.warnings.unshift({ code: "changed-paper", message });
  return marks;
}

/** @param {Raster} client @param {Work} work */
function marksOf(client, work) {
  const asked = JSON.stringify([requestOf(work), work.kept.set?.fingerprint]);
  if (last?.client === client && last.asked === asked) return last.marks;
  last?.stopper.abort();
  const stopper = new AbortController();
  const marks = ask(client, work, stopper.signal);
  marks.catch(() => last?.marks === marks && (last = undefined));
  last = { client, asked, stopper, marks };
  return marks;
}

/** @param {Work} work @param {string} step @param {{ id?: string, question?: string }} [place] */
export function hrefOf(work, step, { id, question } = {}) {
  const params = new URLSearchParams({ paper: work.id, step });
  if (id) params.set("student", id);
  if (question) params.set("question", question);
  return hashOf({ view: "teach", params });
}

/**
 * Cards that wait for the marks, and `load` to make them anew.
 * @param {App} app
 * @param {Work} work
 * @param {(marks: Marks) => Child[]} show
 * @param {(error: unknown) => Child} [mend] a way out of a refusal
 */
export function withMarks({ client, signal }, work, show, mend) {
  const holder = html("div", { class: "marking" });
  const standing = new Standing(signal);
  let focused = "";
  /** @param {Child[]} cards */
  function finish(...cards) {
    fill(holder, ...cards);
    if (document.activeElement === document.body) document.getElementById(focused)?.focus();
  }
  const mark = standing.watch(
    () => marksOf(client, work),
    (marks) => finish(...show(marks)),
    (error) => {
      finish(mend?.(error));
      return `Not marked. ${wordsAbout(error, work.kept.paper)}`;
    },
  );
  function load() {
    focused = document.activeElement?.id ?? "";
    fill(holder);
    if (work.kept.handedIn) mark();
  }
  load();
  return { element: html("div", { class: "marking" }, standing.element, holder), load };
}

/** A step that has nothing to show without marks. @param {(app: App, work: Work, marks: Marks) => Child[]} show @returns {Step} */
export const afterMarking = (show) => (app, work) => {
  if (work.kept.handedIn) return [withMarks(app, work, (marks) => show(app, work, marks)).element];
  const link = html("a", { href: hrefOf(work, "mark") }, "Add the students' answers");
  return [card("waiting", "No answers", html("p", {}, "Nothing is marked yet. "), link)];
};

/**
 * A file of the marks as they are now.
 * @param {App} app @param {Work} work @param {"csv" | "html"} ending @param {object} fields @param {AbortSignal} signal
 */
export function marksFile({ client }, work, ending, fields, signal) {
  const request = { ...requestOf(work), overrides: work.kept.overrides, ...fields };
  return client.gradePapersText(ending, request, { signal });
}
