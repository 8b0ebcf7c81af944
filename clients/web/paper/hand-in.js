// The end of the student's page: what is left to do, and the text to hand in.
import { fill, html } from "../../js/dom.js";
import { makeHandIn } from "../../js/index.js";
import { card, labelled } from "../parts/controls.js";
import { copyFrom } from "../parts/copy.js";
import { messageOf } from "../parts/problem.js";

/** @import { Question } from "./question.js" */

const LONGEST_CELL = 32_767;
const HOW = "Nothing is sent from this page. Copy this text, and paste all of it into your LMS.";
const TOO_LONG =
  "This hand-in is too long for a spreadsheet's cell (32,767 characters), and may be cut on its " +
  "way to your instructor. Shorten your longest answers.";

/** @param {string} lead @param {Question[]} questions */
function jumps(lead, questions) {
  const buttons = questions.map(({ id, element }) => {
    const onclick = () => element.querySelector("h3")?.focus();
    return html("button", { "aria-label": `Go to question ${id}`, onclick }, id);
  });
  return buttons.length > 0 && html("p", { class: "actions" }, lead, ...buttons);
}

/** @param {string} paper its fingerprint @param {string} id @param {Question[]} questions */
export function handInCard(paper, id, questions) {
  const left = html("div", { class: "left" });
  const box = html("textarea", { id: "hand-in", rows: 4, readonly: true });
  const field = labelled(`Hand-in for ${id}`, box, HOW);
  const status = html("span", { role: "status" });
  let making = Promise.resolve();
  let shown = "";
  let copied = "";

  /** @param {string} text @param {string} warning */
  function show(text, warning = text.length > LONGEST_CELL ? TOO_LONG : "") {
    box.value = text;
    fill(/** @type {Element} */ (field.querySelector(".error")), warning);
    if (copied) status.textContent = text === copied ? "Copied." : "Changed since you copied it.";
  }

  function update() {
    const entries = questions.map(({ id, form }) => [id, form?.read().answer]);
    const blank = questions.filter(({ form }, i) => form && entries[i][1] === undefined);
    const begun = questions.filter((each) => each.form?.blankParts[0] && !blank.includes(each));
    const mistyped = questions.filter(({ form }) => form?.hasMistypedCell);
    const lines = [
      jumps("Still blank:", blank) || html("p", {}, "Every question has an answer."),
      jumps("A part is blank in:", begun),
      jumps("A cell may be mistyped in:", mistyped),
    ];
    // Leaving a cell for one of these buttons must not replace it under the pointer.
    const summary = String(lines.map((line) => line && line.textContent));
    if (summary !== shown) fill(left, ...lines);
    shown = summary;
    const answers = Object.fromEntries(entries);
    const made = makeHandIn({ paper, id, answers });
    making = making.then(() => made).then(show, (error) => show("", messageOf(error)));
  }

  async function onclick() {
    await making;
    status.textContent = await copyFrom(box);
    copied = status.textContent === "Copied." ? box.value : "";
  }

  const copy = html("button", { class: "primary", onclick }, "Copy the hand-in");
  const actions = html("div", { class: "actions" }, copy, status);
  const element = card("hand-in", "Hand in", html("h3", {}, "Hand in"), left, field, actions);
  return { element, update };
}
