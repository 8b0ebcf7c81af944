// The step Review: one answer at a time, beside the list of those that a person should look at.
import { assign, fill, html } from "../../../js/dom.js";
import { put } from "../../address.js";
import { card } from "../../parts/controls.js";
import { warningList } from "../../parts/warnings.js";
import { Standing } from "../../standing.js";
import { wordsFor } from "../faults.js";
import { answerView, paperStrip, paperView, reasonList, unshown } from "./answer.js";
import { decisionForm } from "./decision.js";
import { afterMarking, hrefOf, requestOf } from "./requests.js";
import { keyOf, placeOf } from "./overrides.js";
import { savingCard } from "./saving.js";
import { reviewList, scoresOf, settle } from "./settle.js";
import { alarm, counted, sayQuestion, strayWarnings, titled } from "./words.js";

/** @import { App } from "../../types.js" */
/** @import { Work } from "../store.js" */
/** @import { Version } from "./answer.js" */
/** @import { Marks, Override, Score, Student } from "./types.js" */
/**
 * @typedef {object} Desk
 * @property {{ overrides: Override[], at?: Score }[]} undoing the earlier lists, and what was open
 * @property {Override[]} [made] the last list that was made here
 */

const KEYS = "Enter keeps the mark and moves on. Alt+↑ and Alt+↓ go along the list. Alt+Z undoes.";

/** @param {Score} score */
const keyFor = (score) => keyOf(placeOf(score));

/** What outlasts a visit to the step. @type {WeakMap<Work, Desk>} */
const desks = new WeakMap();

class Review {
  /** @type {Student[]} */
  students = [];
  /** @type {Score[]} */
  list = [];
  /** @type {Map<string, Promise<Version[]>>} by seed */
  papers = new Map();
  progress = html("p", { role: "status" });
  queue = html("ol", { "aria-label": "Answers to review" });
  done = html("span", { class: "help", role: "status" });
  undoButton = html("button", { onclick: () => this.undo() }, "Undo");
  strays = html("div");
  answered = html("div", { class: "answered" });
  sheet = card("case", "Answer");

  /** @param {App} app @param {Work} work @param {Marks} marks */
  constructor(app, work, marks) {
    this.app = app;
    this.work = work;
    this.marks = marks;
    /** @type {Desk} */
    const desk = desks.get(work) ?? { undoing: [] };
    // To undo would also take back what another tab has done since.
    if (desk.made !== work.kept.overrides) desk.undoing = [];
    desks.set(work, (this.desk = desk));
    this.settle();
    const [id, question] = ["student", "question"].map((name) => app.params.get(name) ?? "");
    /** @type {Score | undefined} */
    this.current = this.find(keyOf({ id, question })) ?? this.list.find(({ review }) => review);
    this.standing = new Standing(app.signal);
    this.fetchQuestion = this.standing.watch(
      async () => this.current?.mark && this.paperOf(this.current),
      (versions) => this.showAnswer(versions),
      (error) => {
        this.showAnswer();
        return unshown(wordsFor(error));
      },
    );
    addEventListener("keydown", (event) => this.press(event), { signal: app.signal });
  }

  settle() {
    this.students = settle(this.marks.results, this.work.kept.overrides);
    this.list = reviewList(this.students);
    const warnings = strayWarnings(this.work, this.students);
    fill(this.strays, warnings[0] && warningList(warnings));
  }

  /** @param {Score} score */
  studentOf = ({ result }) => this.students[this.marks.results.indexOf(result)];

  /** @param {string} key */
  find = (key) => scoresOf(this.students).find((score) => keyFor(score) === key);

  /** @param {Override[]} overrides */
  keep(overrides) {
    this.work.keep({ overrides: (this.desk.made = overrides) });
    this.settle();
    this.current &&= this.find(keyFor(this.current));
  }

  /** @param {Override[]} overrides */
  change(overrides) {
    this.desk.undoing.push({ overrides: this.work.kept.overrides ?? [], at: this.current });
    this.keep(overrides);
  }

  undo() {
    const { overrides, at } = this.desk.undoing.pop() ?? {};
    if (!overrides) return;
    this.keep(overrides);
    this.done.textContent = "Undone.";
    this.open(at && this.find(keyFor(at)));
  }

  /** @param {Score} score @param {Override} [override] */
  decide(score, override) {
    const key = keyFor(score);
    const others = (this.work.kept.overrides ?? []).filter((each) => keyOf(each) !== key);
    const inTurn = score.review && this.list.includes(score);
    this.change(override ? [...others, override] : others);
    const now = /** @type {Score} */ (this.current);
    const given = override ? `${now.earned} of ${now.outOf}` : "your mark is removed";
    this.done.textContent = `${now.result.id}, ${sayQuestion(placeOf(now))}: ${given}.`;
    if (!override) return this.open(now);
    const { questions, total } = this.studentOf(now);
    // One who marks a paper by hand goes on to its next question.
    const unmarked = !inTurn && !total.override && questions.find(({ earned }) => earned === null);
    const ahead = [...this.list.slice(this.list.indexOf(now)), ...this.list];
    this.open(inTurn ? ahead.find(({ review }) => review) : unmarked || now);
  }

  /** @param {number} by */
  move(by) {
    const at = this.list.findIndex((score) => score === this.current);
    this.open(this.list.at(at < 0 ? Math.min(by, 0) : (at + by) % this.list.length));
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    // A Mac's Alt+Z types Ω.
    const undoes = /^[zΩ]$/i.test(event.key);
    if (event.target instanceof HTMLSelectElement) return;
    if (!event.altKey || event.ctrlKey || !(by || undoes)) return;
    event.preventDefault();
    if (by) this.move(by);
    else this.undo();
  }

  /** @param {Score} score */
  paperOf({ result: { seed } }) {
    const request = {
      paper: requestOf(this.work).paper,
      students: [seed],
      key: true,
      check: false,
      figures: true,
    };
    const paper =
      this.papers.get(seed) ??
      this.app.client.papers(request).then(({ papers }) => papers[0].questions);
    paper.catch(() => this.papers.delete(seed));
    this.papers.set(seed, paper);
    return paper;
  }

  /** @param {Version[]} [versions] the student's questions */
  showAnswer(versions) {
    const score = this.current;
    if (!score) return;
    const { mark } = score;
    const version = versions?.find(({ id }) => id === mark?.id);
    const parts = mark
      ? answerView(score, mark, version, this.app.signal)
      : paperView(this.studentOf(score));
    fill(this.answered, ...parts);
  }

  showQueue() {
    const left = this.list.filter(({ review }) => review).length;
    const { length } = this.list;
    fill(
      this.progress,
      html("strong", {}, left ? `${left} to review` : "Nothing to review"),
      length > left && `, ${length - left} settled`,
      length > 0 && html("progress", { max: length, value: length - left, "aria-hidden": "true" }),
    );
    const items = this.list.map((score) => {
      const button = html(
        "button",
        {
          onclick: () => this.open(score),
          tabindex: score === (this.current ?? this.list[0]) ? 0 : -1,
        },
        html("span", {}, score.result.id),
        html("small", {}, sayQuestion(placeOf(score))),
        html("span", { class: "sign" }, score.review ? "" : `✓ ${score.earned ?? ""}`),
      );
      return html("li", {}, assign(button, { "aria-current": score === this.current && "true" }));
    });
    fill(this.queue, ...items);
    const top = items[this.list.findIndex((score) => score === this.current)]?.offsetTop;
    if (top !== undefined) this.queue.scrollTop = top - this.queue.clientHeight / 2;
    this.undoButton.disabled = !this.desk.undoing.length;
  }

  /** @param {Score | undefined} score */
  open(score) {
    const place = score && placeOf(score);
    this.current = score;
    put(this.app.params, "student", place?.id ?? "");
    put(this.app.params, "question", place?.question ?? "");
    this.app.save();
    this.showQueue();
    const tools = html(
      "div",
      { class: "actions" },
      this.list.length > 1 && html("button", { onclick: () => this.move(-1) }, "Previous"),
      this.list.length > 1 && html("button", { onclick: () => this.move(1) }, "Next"),
      this.undoButton,
      this.done,
    );
    if (score) this.showCase(score, tools);
    else this.showEnd(tools);
  }

  /** @param {Score} score @param {HTMLElement} tools */
  showCase(score, tools) {
    const { result } = score;
    const student = this.studentOf(score);
    const form = decisionForm(this.work, score, (override) => this.decide(score, override));
    const title = `${result.id}, ${sayQuestion(placeOf(score))}`;
    const heading = html("h2", {}, title, result.name && html("small", {}, result.name));
    fill(
      this.sheet,
      html("div", { class: "heading" }, heading, paperStrip(this.work, student, score)),
      reasonList(score, student),
      this.standing.element,
      this.answered,
      html("div", { class: "deciding" }, form.element, tools, html("p", { class: "help" }, KEYS)),
    );
    fill(this.answered);
    this.fetchQuestion();
    if (this.sheet.getBoundingClientRect().top < 0) this.sheet.scrollIntoView();
    form.focus();
  }

  /** @param {HTMLElement} tools */
  showEnd(tools) {
    const left = this.list.filter(({ review }) => review).length;
    const link = (/** @type {string} */ step, /** @type {string} */ text) =>
      html("a", { href: hrefOf(this.work, step) }, text);
    const onward = link("results", "See the results");
    fill(
      this.sheet,
      html("h2", {}, left ? `${counted(left, "answer")} to review` : "Nothing is left to review"),
      html("p", {}, onward, ", or ", link("mark", "open any other mark"), " to change it."),
      tools,
    );
    onward.focus();
  }
}

export const reviewStep = afterMarking((app, work, marks) => {
  const session = new Review(app, work, marks);
  const saving = savingCard(work, (overrides) => {
    session.change(overrides);
    session.open(session.current ?? session.list.find(({ review }) => review));
  });
  // To take the focus, it must be in the page.
  queueMicrotask(() => session.open(session.current));
  const queue = titled("queue", "Review", session.progress, session.queue, session.strays);
  return [alarm(marks), html("div", { class: "reviewing" }, session.sheet, queue, saving)];
});
