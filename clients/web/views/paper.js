// The student's page. It asks the daemon for one student's questions, and for nothing else.
import { fill, html } from "../../js/dom.js";
import { readHandIn } from "../../js/index.js";
import { latest } from "../latest.js";
import { handInCard } from "../paper/hand-in.js";
import { paperOfLink } from "../paper/link.js";
import { Question, sayMarks, statement } from "../paper/question.js";
import { isSaved, keepCells, keepId, keptCells, keptId, printsOf } from "../paper/store.js";
import { card, labelled, VERBATIM } from "../parts/controls.js";
import { prefersDark, themeNow } from "../parts/picture.js";
import { alertLine, complain, isRefusal, messageOf } from "../parts/problem.js";
import { cellsOf, readCells } from "../sheet/answer.js";
import { blanksOf } from "../sheet/blanks.js";
import { HOW } from "../sheet/form.js";
import { Standing } from "../standing.js";

/** @import { HandIn, Schemas } from "../../js/shapes.js" */
/** @import { App } from "../types.js" */
/** @typedef {Pick<App, "client" | "params" | "signal">} Page */

const ABOUT_ID =
  "It decides your numbers, so type it just as your instructor has it. Your work is kept in this " +
  "browser under each id, and is there again when you go back to that id.";
const UNSAVED =
  "This browser is not keeping your work, which a reload would lose. Copy your hand-in as you go.";
const LOCKED = "This daemon shows no papers without a key. Tell your instructor.";
const REPLACE = "This browser has other answers under that id. Replace them with the hand-in's?";

/** Puts a hand-in's answers into the store. @param {HandIn} handIn @param {Schemas["PapersReply"]} reply */
function restore({ paper, id, answers }, { fingerprint, papers }) {
  const prints = printsOf(fingerprint);
  const known = papers[0].questions
    .map((question, i) => ({ ...question, print: prints[i] }))
    .filter(({ print }) => printsOf(paper).some((theirs) => theirs === print));
  if (!known.length) throw new Error("This hand-in is for another paper.");
  const changes = known.flatMap(({ id: key, sheet, print }) => {
    if (!sheet || !Object.hasOwn(answers, key)) return [];
    const blanks = blanksOf(sheet);
    const kept = readCells(blanks, keptCells(id, print)).answer;
    const isSame = JSON.stringify(kept) === JSON.stringify(answers[key]);
    return isSame ? [] : [{ print, kept, cells: cellsOf(blanks, answers[key]) }];
  });
  if (changes.some(({ kept }) => kept) && !confirm(REPLACE))
    throw new Error("Nothing was changed.");
  for (const { print, cells } of changes) keepCells(id, print, cells);
}

/** @param {(handIn: HandIn) => Promise<void>} onHandIn */
function resumer(onHandIn) {
  const box = html("textarea", { id: "earlier", rows: 3, ...VERBATIM });
  async function onclick() {
    try {
      await onHandIn(await readHandIn(box.value));
      complain(box, "");
      box.value = "";
      details.open = false;
    } catch (error) {
      complain(box, messageOf(error));
    }
  }
  const details = html(
    "details",
    {},
    html("summary", {}, "Carry on from a hand-in"),
    labelled("A hand-in that you copied earlier", box),
    html("button", { onclick }, "Carry on"),
  );
  return details;
}

/** @param {Page} page @param {Schemas["Paper"]} paper */
function sitting({ client, signal }, paper) {
  const unsaved = alertLine();
  const standing = new Standing(signal);
  const work = html("div", { class: "work" });
  /** @type {Question[]} */
  let questions = [];
  const input = html("input", { id: "student", value: keptId(), required: true, ...VERBATIM });
  const warn = () => fill(unsaved, !isSaved() && UNSAVED);

  /** @param {string} id @param {AbortSignal} signal */
  const fetchPaper = (id, signal) =>
    client.papers(
      { paper, students: [id], check: false, figures: true, theme: themeNow() },
      { signal },
    );

  /** @param {AbortSignal} signal */
  async function fetchCards(signal) {
    const id = input.value.trim();
    keepId(id);
    warn();
    questions = [];
    work.hidden = false;
    fill(work, html("p", { role: "status" }, "Setting your questions…"));
    const { fingerprint, papers, out_of } = await fetchPaper(id, signal);
    const onEdit = () => {
      warn();
      handIn.update();
    };
    const prints = printsOf(fingerprint);
    questions = papers[0].questions.map(
      (version, i, all) => new Question({ id, signal, onEdit }, version, prints[i], all[i - 1]),
    );
    const handIn = handInCard(fingerprint, id, questions);
    handIn.update();
    const lead = html("p", { role: "status" }, `The paper for ${id}, out of ${sayMarks(out_of)}.`);
    const how = html("p", { class: "help" }, HOW);
    return [
      card("lead", "Your paper", lead, how),
      ...questions.map(({ element }) => element),
      handIn.element,
    ];
  }

  const open = standing.watch(
    fetchCards,
    (cards) => fill(work, ...cards),
    (error) => {
      fill(work);
      return isRefusal(error) ? LOCKED : messageOf(error);
    },
  );
  // The forms stay as they are, with the focus.
  const repaint = standing.watch(
    async (signal) => {
      const shown = questions;
      const versions = shown[0] ? (await fetchPaper(keptId(), signal)).papers[0].questions : [];
      return versions.map(({ figure }, i) => ({ figure, picture: shown[i].picture }));
    },
    (all) => all.forEach(({ figure, picture }) => figure && picture.showFigure(figure)),
  );
  prefersDark.addEventListener("change", repaint, { signal });
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    if (input.value.trim()) open();
  };
  // No one should work on under an id that is no longer the one in the box.
  input.addEventListener("input", () => (work.hidden = input.value.trim() !== keptId()));
  const resume = resumer(async (handIn) => {
    restore(handIn, await fetchPaper(handIn.id, signal));
    input.value = handIn.id;
    open();
  });
  addEventListener("beforeunload", (event) => isSaved() || event.preventDefault(), { signal });
  if (input.value) open();
  const button = html("button", { class: "primary" }, "Show my questions");
  const form = html("form", { onsubmit }, labelled("Your student id", input, ABOUT_ID), button);
  const title = html("h2", {}, paper.title || "Your paper");
  const instructions = statement(String(paper.instructions ?? ""));
  unsaved.classList.add("unsaved");
  return [
    unsaved,
    card("cover", "Start", title, instructions, form, standing.element, resume),
    work,
  ];
}

/** @param {Page} page */
export function paper(page) {
  const alert = alertLine();
  const waiting = card("cover", "Start", alert);
  latest(
    page.signal,
    async () => sitting(page, await paperOfLink(page.params)),
    (content) => waiting.replaceWith(...content),
    (error) => fill(alert, messageOf(error)),
  )();
  return [waiting];
}
