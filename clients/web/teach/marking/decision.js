// The form in which a person accepts an estimate, or gives a mark and a comment.
import { html } from "../../../js/dom.js";
import { labelled, VERBATIM } from "../../parts/controls.js";
import { complain } from "../../parts/problem.js";
import { keyOf, LONGEST_COMMENT, numberIn, placeOf } from "./overrides.js";
import { rounded } from "./words.js";

/** @import { Work } from "../store.js" */
/** @import { Override, Score } from "./types.js" */

/**
 * @param {Work} work
 * @param {Score} score
 * @param {(override?: Override) => void} onDecide with none, the person's own is taken away
 */
export function decisionForm(work, score, onDecide) {
  const { estimate, outOf, override, lapsed } = score;
  const box = `mark ${keyOf(placeOf(score))}`;
  /** @type {{ earned?: string, comment?: string }} */
  const draft = JSON.parse(work.draft(box) ?? "{}");
  const earned = html("input", {
    id: "earned",
    inputmode: "decimal",
    placeholder: estimate !== null && rounded(estimate),
    value: draft.earned ?? override?.earned,
    ...VERBATIM,
  });
  const said = draft.comment ?? (override ?? lapsed)?.comment;
  const comment = html("textarea", { id: "comment", rows: 1, maxlength: LONGEST_COMMENT }, said);
  const submit = html("button", { class: "primary" });
  const accepts = () => estimate !== null && !earned.value.trim();
  const label = () =>
    (submit.textContent = accepts() ? `Accept ${rounded(Number(estimate))}` : "Give this mark");

  function oninput() {
    label();
    complain(earned, "");
    work.keepDraft(box, JSON.stringify({ earned: earned.value, comment: comment.value }));
  }
  /** @param {Override} [given] */
  function decide(given) {
    work.keepDraft(box);
    onDecide(given);
  }
  /** @param {Event} event */
  function onsubmit(event) {
    event.preventDefault();
    const mark = accepts() ? undefined : numberIn(earned.value);
    if (mark !== undefined && !(mark <= outOf)) {
      earned.select();
      return complain(earned, `Type a mark from 0 to ${outOf}.`);
    }
    const { digest } = score.mark ?? score.result;
    decide({
      ...placeOf(score),
      earned: mark,
      comment: comment.value.trim() || undefined,
      digest,
    });
  }
  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    const typing = event.target === earned || event.target === comment;
    if (!typing || event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    // A key that is held down would accept answers unseen.
    if (!event.repeat) form.requestSubmit();
  }
  const remove = html("button", { type: "button", onclick: () => decide() }, "Remove my mark");
  const form = html(
    "form",
    { class: "decision", oninput, onsubmit, onkeydown },
    labelled(`Mark, of ${rounded(outOf)}`, earned),
    labelled("Comment for the student", comment),
    html("div", { class: "actions" }, submit, (override ?? lapsed) && remove),
  );
  label();
  return { element: form, focus: () => (earned.focus({ preventScroll: true }), earned.select()) };
}
