// The table of a question's varied names.
import { html } from "../../../js/dom.js";
import { numberOf } from "../../figure/points.js";
import { labelled, menu, option, VERBATIM } from "../../parts/controls.js";
import { isRecord } from "../../parts/place.js";
import { complain } from "../../parts/problem.js";
import { group, quietButton, valueRow } from "../../parts/value-form.js";
import { LIST_NOTATION, namesUsed } from "./notation.js";

/** @import { Place } from "../../parts/place.js" */
/** @import { Draft, Editor } from "../types.js" */

const HELP =
  "Each student gets one value for each name. In place of any number, type a name or a sum, " +
  "such as a + 3. In wording or an equation, write it as {{a}}.";

const USUAL = { from: 1, to: 9 };
const MOST_LISTED = 100;

/** Without the noise of binary fractions. @param {number} number */
const tidy = (number) => Number(number.toFixed(9));

/** As a decimal if that is exact, or else as a fraction. @param {number} number */
function written(number) {
  for (let bottom = 1; bottom <= 1000; bottom++) {
    const top = tidy(number * bottom);
    if (Number.isInteger(top)) return 1e9 % bottom ? `${top}/${bottom}` : top / bottom;
  }
  return tidy(number);
}

/** A range's first values. @param {Draft} range */
function listOf({ from, to, step = 1 }) {
  const [first, last, gap] = [from, to, step].map(numberOf);
  const count = Math.min(Math.floor(tidy((last - first) / gap)) + 1, MOST_LISTED);
  return Array.from({ length: gap > 0 ? count : 0 }, (_, i) => written(first + i * gap));
}

/** The range from a list's least number to its greatest, by its smallest gap. @param {unknown} list */
function rangeOf(list) {
  const numbers = [...new Set([list].flat().map(numberOf))].sort((a, b) => a - b);
  if (!numbers.length || numbers.some(Number.isNaN)) return { ...USUAL };
  const gaps = numbers.slice(1).map((each, i) => each - numbers[i]);
  const [gap = 1] = gaps.sort((a, b) => a - b);
  const [from, to, step] = [numbers[0], numbers[gaps.length], gap].map(written);
  return step === 1 ? { from, to } : { from, to, step };
}

/** @param {Editor} editor @param {Place} vary @param {string} name */
function nameRow({ offerUndo }, vary, name) {
  const place = vary.at(name);
  const input = html("input", { id: `${place.id}:name`, value: name, ...VERBATIM });
  let current = name;
  /** Takes the name as it is typed, or gives what is wrong with it. */
  function rename() {
    const next = input.value.trim();
    if (next === current) return "";
    if (!/^[A-Za-z]\w*$/.test(next)) return "Use a letter or a word, as x or x1.";
    if (Object.hasOwn(vary.value, next)) return `There is already a ${next}.`;
    const entries = Object.entries(vary.value).map(([key, value]) => [
      key === current ? next : key,
      value,
    ]);
    current = next;
    vary.set(Object.fromEntries(entries));
    return "";
  }
  input.oninput = () => input.setCustomValidity(rename());
  input.onchange = () => {
    complain(input, input.validationMessage);
    if (current === name) return;
    // The form is made anew once the focus has reached its next control.
    setTimeout(() => {
      const focused = document.activeElement;
      if (focused?.id.startsWith(place.id))
        focused.id = focused.id.replace(place.id, vary.at(current).id);
      vary.reshape(vary.value);
    });
  };
  const ranged = isRecord(place.value);
  const kinds = [option("range", "a range"), option("list", "a list")];
  const kind = menu(`${place.id}:kind`, kinds, ranged ? "range" : "list", (next) => {
    const [names, old] = [vary.value, place.value];
    const values = ranged ? listOf(old) : rangeOf(old);
    const cut = Array.isArray(values) && values.length === MOST_LISTED;
    const which = cut ? `first ${MOST_LISTED} values` : "values";
    offerUndo(`The ${which} of ${name} are now a ${next}.`, () => (names[name] = old));
    place.reshape(values);
  });
  const values = ranged
    ? [{ name: "from" }, { name: "to" }, { name: "step", default: 1 }].map((row) =>
        valueRow({ ...row, type: "number" }, place.at(row.name)),
      )
    : [
        valueRow(
          { name: "values", type: "values", default: "4, 6 or (1, 2), (3, 4)" },
          place,
          LIST_NOTATION,
        ),
      ];
  const remove = quietButton(`${place.id}:remove`, "Remove", () => place.reshape(undefined), {
    "aria-label": `Remove ${name}`,
  });
  const attributes = { class: "name", role: "group", "aria-label": `The name ${name}` };
  return html(
    "div",
    attributes,
    labelled("Name", input),
    labelled("Drawn from", kind),
    ...values,
    remove,
  );
}

/** @param {Editor} editor @param {Place} question */
export function varyGroup(editor, question) {
  const vary = question.at("vary");
  const names = () => Object.keys(isRecord(vary.value) ? vary.value : {});
  const add = () => {
    const wanted = [...namesUsed(question.value), ..."abcdefghjkmnpqrstuvw"];
    const name = wanted.find((each) => !names().includes(each)) ?? `a${names().length}`;
    vary.at(name).reshape({ ...USUAL });
  };
  return group(
    "Varied names",
    "list draws",
    html("p", { class: "help" }, HELP),
    ...names().map((name) => nameRow(editor, vary, name)),
    quietButton(`${vary.id}:add`, "Add a name", add),
  );
}
