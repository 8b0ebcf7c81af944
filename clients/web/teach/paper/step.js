// The first step: building the paper.
import { fill, html } from "../../../js/dom.js";
import { put } from "../../address.js";
import { pause } from "../../latest.js";
import { sayMarks } from "../../paper/question.js";
import { labelled, option, VERBATIM } from "../../parts/controls.js";
import { Place } from "../../parts/place.js";
import { pathOf } from "../../parts/problem.js";
import { quietButton, redraw } from "../../parts/value-form.js";
import { Standing } from "../../standing.js";
import { blameAt, wordsFor } from "../faults.js";
import { changedSinceSet, forNewSitting, whenSet } from "../sitting.js";
import { addWork } from "../store.js";
import { headingCard } from "./heading.js";
import { idsOf, nextId, renumbered } from "./ids.js";
import { opened, questionCard } from "./question.js";
import { sourceLike } from "./source.js";

/** @import { Schemas } from "../../../js/shapes.js" */
/** @import { App } from "../../types.js" */
/** @import { Work } from "../store.js" */
/** @import { Draft, Editor, Paper, Step } from "../types.js" */

const SAMPLE_IDS = Array.from({ length: 30 }, (_, i) => `s${String(i + 1).padStart(3, "0")}`);
const NO_KEY =
  "Model answers, checks and the choice of what to ask need this daemon's key. " +
  "Press Key, at the top of the page.";

/** @param {App} app @param {Work} work @param {() => void} onChange */
function studentChooser({ params, save }, { kept }, onChange) {
  const ids = kept.roster?.length ? kept.roster : SAMPLE_IDS;
  const student = () => params.get("student")?.trim() || ids[0];
  const oninput = () => {
    put(params, "student", input.value);
    save();
    onChange();
  };
  const input = html("input", {
    id: "student",
    list: "students",
    value: student(),
    oninput,
    ...VERBATIM,
  });
  const onclick = () => {
    input.value = ids[(ids.indexOf(student()) + 1) % ids.length];
    oninput();
  };
  const elements = [
    labelled("Version of", input),
    html("datalist", { id: "students" }, ...ids.map((id) => option(id))),
    html("button", { onclick }, "Next student"),
  ];
  return { student, elements };
}

/**
 * The last changes that lost something, to be taken back one by one. Any other change ends the
 * offer, since to undo would then lose that too.
 * @param {() => void} onUndo
 */
function undoBar(onUndo) {
  const element = html("div", { class: "undo", role: "status" });
  /** @type {{ message: string, restore: () => void }[]} */
  const stack = [];
  let expected = false;
  function dismiss() {
    stack.length = 0;
    show();
  }
  function undo() {
    stack.pop()?.restore();
    expected = true;
    show();
    onUndo();
  }
  function show() {
    const last = stack.at(-1);
    if (!last) return fill(element);
    redraw(
      element,
      last.message,
      quietButton("undo", "Undo", undo),
      quietButton("dismiss", "Dismiss", dismiss),
    );
  }
  /** @param {string} message @param {() => void} restore */
  function offer(message, restore) {
    stack.push({ message, restore });
    expected = true;
    show();
  }
  function noteChange() {
    if (!expected) dismiss();
    expected = false;
  }
  return { element, offer, noteChange };
}

/** @type {Step} */
export function paperStep(app, work) {
  const { client, catalogue } = app;
  const { paper } = work.kept;
  const [heading, cards] = [html("div"), html("div", { class: "questions" })];
  const [guard, total] = [html("div"), html("strong")];
  const keyless = html("p", { class: "notice review", hidden: true }, NO_KEY);
  const undo = undoBar(() => changed(true));
  const chooser = studentChooser(app, work, () => updates.forEach((update) => update()));
  const root = new Place(paper, changed, "/paper");
  const list = root.at("questions");
  /** @type {WeakMap<Draft, { sent: string, reply: Schemas["PapersReply"] }>} */
  const replies = new WeakMap();
  /** @type {(() => void)[]} */
  let updates = [];
  let drawing = new AbortController();
  let locked = whenSet(work) !== undefined;

  /** @type {Editor} */
  const editor = {
    app,
    work,
    paper,
    offerUndo: undo.offer,
    save() {
      undo.noteChange();
      work.keep({ paper });
      checkWhole();
    },
    lock(element) {
      for (const each of element.querySelectorAll(".draws"))
        each.toggleAttribute("disabled", locked);
    },
    // Each question is sent alone, so that a fault in one hides no other.
    async versionOf(question, signal) {
      const alone = { ...paper, title: undefined, instructions: undefined, questions: [question] };
      const request = { paper: alone, students: [chooser.student()], key: true, figures: true };
      const [sent, last] = [JSON.stringify(request), replies.get(question)];
      if (last?.sent === sent) return last.reply;
      await pause(signal);
      const reply = await client.papers(request, { signal });
      keyless.hidden = reply.papers[0].questions.some(({ answer, error }) => answer ?? error);
      replies.set(question, { sent, reply });
      return reply;
    },
  };

  /** @param {string} message @param {Paper} next */
  function replacePaper(message, next) {
    /** @param {Draft} members */
    const become = (members) => {
      for (const key of Object.keys(paper)) delete paper[key];
      Object.assign(paper, members);
    };
    const old = { ...paper };
    undo.offer(message, () => become(old));
    become(structuredClone(next));
    changed(true);
  }

  /** @param {string} [fingerprint] the paper's as it stands */
  function showGuard(fingerprint) {
    const { set } = work.kept;
    const unlock = () => {
      locked = false;
      showGuard(fingerprint);
      draw();
    };
    const goBack = () => set && replacePaper("The paper is again as it was set.", set.paper);
    const again = () => app.go(new URLSearchParams({ paper: addWork(forNewSitting(paper)).id }));
    const differs = changedSinceSet(work, fingerprint);
    const words = locked
      ? `${whenSet(work)} You can still mend its wording, its marks and what it asks. ` +
        "Any other change alters students' numbers, so that their answers no longer fit."
      : "Students' numbers will change with the assignment, the course, a problem or its varied names.";
    if (!whenSet(work)) return;
    const notice = html(
      "div",
      { class: `actions notice ${differs ? "claims" : "review"}` },
      html("p", {}, differs || words),
      differs &&
        html("button", { id: "go-back", onclick: goBack }, "Go back to the paper as it was set"),
      locked && html("button", { onclick: again }, "Copy it for a new sitting"),
      locked && html("button", { id: "unlock", onclick: unlock }, "Allow changes to the numbers"),
    );
    if (notice.textContent !== guard.textContent) redraw(guard, notice);
  }

  const standing = new Standing(app.signal, total);
  const checkWhole = standing.watch(
    async (signal) => {
      await pause(signal);
      if (!paper.questions.length) return undefined;
      return client.papers({ paper, students: [], check: false }, { signal });
    },
    (reply) => {
      total.textContent = reply ? `${sayMarks(reply.out_of)} in all` : "No questions yet";
      blameAt(heading, root, [], "");
      showGuard(reply?.fingerprint);
    },
    (error) => {
      const [, ...path] = pathOf(error);
      const ownFault = path[0] === "questions" && path.length > 1 && path.at(-1) !== "id";
      blameAt(heading, root, path, wordsFor(error));
      return ownFault ? "A question needs mending." : wordsFor(error);
    },
  );

  /** @param {boolean} generated */
  function add(generated) {
    const question = { id: nextId(work), ...sourceLike(catalogue, generated) };
    opened.add(question);
    list.reshape([...paper.questions, question]);
    cards.lastElementChild?.querySelector("select")?.focus();
  }

  const renumber = quietButton("renumber", "Number the questions in order", () => {
    work.keep({ retired: [] });
    replacePaper(
      "The questions were renumbered, which draws their numbers anew.",
      renumbered(paper),
    );
  });
  const adding = html(
    "fieldset",
    { class: "actions draws" },
    html("button", { class: "primary", onclick: () => add(true) }, "Add a generated question"),
    html("button", { onclick: () => add(false) }, "Add a question of my own"),
    renumber,
  );

  function draw() {
    drawing.abort();
    drawing = new AbortController();
    const made = paper.questions.map((_, i) => questionCard(editor, list, i, drawing.signal));
    updates = made.map(({ update }) => update);
    redraw(heading, headingCard(app, root));
    redraw(cards, ...made.map(({ element }) => element));
    const [now, inOrder] = [paper, renumbered(paper)].map(
      ({ questions }) => `${questions.map(idsOf)}`,
    );
    renumber.hidden = now === inOrder || whenSet(work) !== undefined;
    editor.lock(heading);
    adding.disabled = locked;
  }

  /** @param {boolean} reshaped */
  function changed(reshaped) {
    editor.save();
    if (reshaped) draw();
    else updates.forEach((update) => update());
  }

  app.signal.addEventListener("abort", () => drawing.abort());
  draw();
  showGuard();
  checkWhole();
  const bar = html(
    "div",
    { class: "actions totals" },
    total,
    standing.element,
    ...chooser.elements,
  );
  return [guard, keyless, heading, bar, cards, adding, undo.element];
}
