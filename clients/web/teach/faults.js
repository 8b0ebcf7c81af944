// The daemon's errors about a paper, for a reader who has never seen its file.
import { spoken } from "../parts/controls.js";
import { complain, isRefusal, messageOf, pathOf } from "../parts/problem.js";
import { capitalised } from "../parts/value-form.js";
import { partId } from "./paper/ids.js";

/** Members of the file that no control is named after. */
const WHOLES = ["questions", "parts", "problem", "generate", "ask", "vary"];

export const NEEDS_KEY = "This daemon needs its key for that. Press Key, at the top of the page.";

/** @type {[RegExp, string][]} */
const REWORDINGS = [
  [/\bpaper(\/[^\s:]+)*: /g, ""],
  [/this field is required.*/, "fill this in."],
  [/there is no such field\.( Did you mean [^?]*\?)?.*/, "this is not something that it takes.$1"],
  [/`vary` has no name "(\w*)".*/, "“$1” has no values yet. Add it under “Varied names”."],
  [/expected a list of values, or a range.*/, "expected some values"],
  [/`from` is (.*), which is more than `to`.*/, "the range ends below its start, $1."],
  [/expected a (mirror|plane): .*/, "expected a $1, such as x + y = 2"],
  [/"" is not a number.*/, "fill this in."],
  [/a step needs one of .*/, "this step needs its amount."],
  [/found a list of (\d+)/, "found $1 of them"],
  [/the string /gi, ""],
  [/\bThe statement of\b/, "The wording of"],
  [/\[([a-z, ]+)\]/g, "($1)"],
  [/,? (such as|as in) [[{].*/, ""],
  [/^(export|overrides)(\/\S+)?: /, ""],
  [/; (rename one|name it `id`).*columns\.\S+=TITLE.*/, ". Choose the column below."],
  [/`assignment` is spelt as it was then/, "the paper is the one that was set"],
  [/(If the marks are right, set|Set) `force`.*/, ""],
  [/`/g, ""],
];

/** @param {string} message */
export const plainly = (message) =>
  REWORDINGS.reduce((text, [pattern, words]) => text.replace(pattern, words), message);

/** @param {unknown} error */
export const wordsFor = (error) =>
  isRefusal(error) ? NEEDS_KEY : capitalised(plainly(messageOf(error)));

/** With the question and the field that it is about. @param {unknown} error @param {import("./types.js").Paper} paper */
export function wordsAbout(error, paper) {
  const [, top, index, ...rest] = pathOf(error);
  const field = [top, ...rest].filter((key) => key && Number.isNaN(Number(key))).pop();
  const question = top === "questions" && paper.questions[Number(index)];
  const part = question && rest[0] === "parts" && question.parts?.[rest[1]];
  const id = question && (part ? partId(question, part) : question.id);
  const control = field === "statement" ? "wording" : field && !WHOLES.includes(field) && field;
  const where = [id && `question ${id}`, control && spoken(control)].filter(Boolean);
  return where[0] ? `${capitalised(where.join(", "))}: ${wordsFor(error)}` : wordsFor(error);
}

/**
 * Shows a message at the control nearest to a path, and clears the daemon's others in the form.
 * @param {Element} form
 * @param {import("../parts/place.js").Place} root
 * @param {string[]} path from the root
 * @param {string} message "" only clears
 */
export function blameAt(form, root, path, message) {
  for (const control of form.querySelectorAll("[aria-invalid]:not(:invalid)"))
    complain(control, "");
  for (let depth = path.length; message && depth > 0; depth--) {
    const control = document.getElementById(root.at(...path.slice(0, depth)).id);
    if (!control || !form.contains(control)) continue;
    control.closest("details")?.setAttribute("open", "");
    return complain(control, message);
  }
}
