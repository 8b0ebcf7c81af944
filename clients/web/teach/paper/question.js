// One question's card: its form, and beside it a student's version.
import { fill, html } from "../../../js/dom.js";
import { sayMarks } from "../../paper/question.js";
import { labelled } from "../../parts/controls.js";
import { Place } from "../../parts/place.js";
import { pathOf } from "../../parts/problem.js";
import {
  boundTo,
  capitalised,
  group,
  moveButtons,
  quietButton,
  redraw,
  valueRow,
} from "../../parts/value-form.js";
import { Standing } from "../../standing.js";
import { blameAt, plainly, wordsAbout, wordsFor } from "../faults.js";
import { askGroup } from "./ask.js";
import { idsOf, nextId, nextLetter, partId, retireIds } from "./ids.js";
import { preview } from "./preview.js";
import { sourceGroup, sourceLike } from "./source.js";
import { varyGroup } from "./vary.js";

/** @import { Draft, Editor, Version } from "../types.js" */

const FIGURE = {
  name: "figure",
  type: "choice",
  choices: ["given", "none"],
  default: "auto",
  help: "`given` always draws what is given, on a grid.",
};

/** The questions whose forms are on show. @type {WeakSet<Draft>} */
export const opened = new WeakSet();
/** The last that could be made: the best guess at what can be asked. @type {WeakMap<Draft, Version[]>} */
const lastVersions = new WeakMap();

/** @param {Place} question @param {string} help */
function wordingRows(question, help) {
  const wording = boundTo(
    html("textarea", { rows: 3, class: "words" }),
    question.at("statement"),
    "text",
  );
  const marks = { name: "marks", type: "number", help: "Left empty, the sum of what is asked." };
  return [labelled("Wording", wording, help), valueRow(marks, question.at("marks"))];
}

/** Move, copy and remove. @param {Editor} editor @param {Place} list @param {number} index @param {string} name @param {() => string} newId */
function tools({ work, offerUndo }, list, index, name, newId) {
  const { id, value: item } = list.at(index);
  const [items, key] = [() => [...list.value], list.path[list.path.length - 1]];
  const copy = () => {
    const twin = { ...structuredClone(item), id: newId() };
    if (opened.has(item)) opened.add(twin);
    list.reshape([...items().slice(0, index + 1), twin, ...items().slice(index + 1)]);
  };
  const remove = () => {
    retireIds(work);
    offerUndo(`${capitalised(name)} was removed.`, () => list.value.splice(index, 0, item));
    list.reshape(items().filter((each) => each !== item));
  };
  return html(
    "fieldset",
    { class: "actions draws" },
    ...moveButtons(list, index, name),
    quietButton(`${id}:copy`, "Copy", copy, { "aria-label": `Copy ${name}` }),
    quietButton(`${id}:remove`, "Remove", remove, {
      "aria-label": `Remove ${name}`,
      disabled: key === "parts" && items().length === 1,
    }),
  );
}

/** A question with no parts becomes its own part a. @param {Editor} editor @param {Place} question */
function addPart({ app, work, offerUndo }, question) {
  const whole = question.value;
  if (!whole.parts) {
    const { generate, problem, ask, statement, marks } = whole;
    const first = { id: nextLetter(work, whole), generate, problem, ask, statement, marks };
    for (const key of Object.keys(first).slice(1)) delete whole[key];
    offerUndo(`Question ${whole.id} now has parts.`, () =>
      Object.assign(whole, first, { id: whole.id, parts: undefined }),
    );
    whole.parts = [JSON.parse(JSON.stringify(first))];
  }
  const { generate, problem } = whole.parts.at(-1) ?? {};
  const source = problem
    ? { problem: structuredClone(problem) }
    : sourceLike(app.catalogue, true, generate);
  question.at("parts").reshape([...whole.parts, { id: nextLetter(work, whole), ...source }]);
}

/** @param {Editor} editor @param {Place} question */
function formOf(editor, question) {
  const whole = question.value;
  /** @type {Draft[]} */
  const parts = whole.parts ?? [whole];
  const places = parts.map((_, i) => (whole.parts ? question.at("parts", i) : question));
  const asks = places.map(askGroup);
  const vary = (whole.vary || whole.parts || whole.problem) && varyGroup(editor, question);
  const sections = places.map((part, i) => {
    const help = parts[i].generate
      ? "Optional. It goes before the generated task."
      : "Left empty, it is written for you. Your own must give the numbers, and say what is wanted.";
    const rows = [
      sourceGroup(editor, part, whole),
      !whole.parts && vary,
      asks[i].element,
      group(
        "On the paper",
        "rows",
        ...wordingRows(part, help),
        valueRow(FIGURE, part.at("figure")),
      ),
    ];
    if (!whole.parts) return rows;
    const name = `part ${partId(whole, parts[i])}`;
    const buttons = tools(editor, question.at("parts"), i, name, () =>
      nextLetter(editor.work, whole),
    );
    return [group(capitalised(name), "item part", buttons, ...rows)];
  });
  const shared = whole.parts
    ? [
        group(
          "Before the parts",
          "rows",
          ...wordingRows(question, "Optional. All the parts share it."),
        ),
        vary,
      ]
    : [];
  const add = quietButton(`${question.id}:part`, "Add a part", () => addPart(editor, question));
  return { asks, rows: [...shared, ...sections.flat(), html("fieldset", { class: "draws" }, add)] };
}

/**
 * The version of as many parts as the daemon takes, and the first fault in the others.
 * @param {Editor} editor @param {Draft} question @param {AbortSignal} signal
 * @returns {Promise<{ reply: Awaited<ReturnType<Editor["versionOf"]>>, fault?: unknown }>}
 */
async function soundParts(editor, question, signal) {
  try {
    return { reply: await editor.versionOf(question, signal) };
  } catch (fault) {
    const [member, index] = pathOf(fault).slice(3);
    if (member !== "parts" || !index || question.parts.length < 2) throw fault;
    const parts = /** @type {Draft[]} */ (question.parts).filter((_, i) => i !== Number(index));
    const rest = soundParts(editor, { ...question, parts }, signal);
    return { ...(await rest.catch(() => Promise.reject(fault))), fault };
  }
}

/** @param {Editor} editor @param {Place} list @param {number} index @param {AbortSignal} leaving */
export function questionCard(editor, list, index, leaving) {
  const { id, value: whole } = list.at(index);
  const name = `question ${whole.id}`;
  const question = new Place(whole, changed, id);
  const [form, marks] = [html("div", { class: "form" }), html("small")];
  const shown = html("div", { class: "shown" });
  const standing = new Standing(leaving, shown, marks);
  /** @type {ReturnType<typeof askGroup>[]} */
  let asks = [];

  function showAsks() {
    const ids = idsOf(whole).slice(whole.parts ? 1 : 0);
    const versions = lastVersions.get(whole) ?? [];
    for (const [i, ask] of asks.entries()) ask.show(versions.find(({ id }) => id === ids[i]));
  }

  /** @param {unknown} error */
  function blame(error) {
    marks.textContent = "";
    blameAt(form, question, pathOf(error).slice(3), wordsFor(error));
    return wordsAbout(error, { questions: [whole] });
  }

  const update = standing.watch(
    (signal) => soundParts(editor, whole, signal),
    ({ reply, fault }) => {
      const versions = reply.papers[0].questions;
      const earlier = lastVersions.get(whole) ?? [];
      const kept = earlier.filter(({ id }) => !versions.some((each) => each.id === id));
      lastVersions.set(whole, [...versions, ...kept]);
      showAsks();
      fill(shown, ...preview(reply, leaving));
      if (fault) return shown.prepend(html("p", { class: "error", role: "alert" }, blame(fault)));
      marks.textContent = sayMarks(reply.out_of);
      const broken = versions.find(({ error }) => error)?.error;
      const path = broken?.pointer?.split("/").slice(4) ?? [];
      blameAt(form, question, path, capitalised(plainly(broken?.detail ?? "")));
    },
    blame,
  );

  function draw() {
    const open = opened.has(whole);
    const made = open ? formOf(editor, question) : { asks: [], rows: [] };
    ({ asks } = made);
    showAsks();
    redraw(form, ...made.rows);
    fill(edit, open ? "Done" : "Edit");
    edit.ariaLabel = `${open ? "Done with" : "Edit"} ${name}`;
    element.classList.toggle("open", open);
    editor.lock(element);
    update();
  }

  /** @param {boolean} reshaped */
  function changed(reshaped) {
    editor.save();
    if (reshaped) draw();
    else update();
  }

  const toggle = () => {
    if (!opened.delete(whole)) opened.add(whole);
    draw();
  };
  const edit = html("button", { id: `${id}:edit`, onclick: toggle });
  const title = html("h2", {}, `${capitalised(name)} `, marks);
  const buttons = tools(editor, list, index, name, () => nextId(editor.work));
  const element = html(
    "section",
    { class: "card question", "aria-label": capitalised(name) },
    html("div", { class: "actions head" }, title, buttons, edit),
    form,
    html("div", { class: "preview", tabindex: 0 }, standing.element, shown),
  );
  draw();
  return { element, update };
}
