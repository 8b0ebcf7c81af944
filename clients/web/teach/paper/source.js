// Where a question's problem comes from: a generator, or the instructor's own numbers.
import { html } from "../../../js/dom.js";
import { usedBy } from "../../calls.js";
import { labelled, menu, option } from "../../parts/controls.js";
import { opMenu, usualConventions } from "../../parts/form.js";
import { group, recordRows, valueRow } from "../../parts/value-form.js";
import { isSpatial } from "../../steps.js";
import { variedNotation } from "./notation.js";

/** @import { Catalogue, OpEntry } from "../../../js/shapes.js" */
/** @import { Place } from "../../parts/place.js" */
/** @import { Draft, Editor } from "../types.js" */

/** The generator that a paper uses unless it names another. */
const GENERATOR = 2;
const DIFFICULTY = {
  name: "difficulty",
  type: "choice",
  choices: ["easy", "medium", "hard"],
  default: "medium",
};

/** @param {OpEntry} entry @returns {string[]} */
const generatedBy = ({ generators }) =>
  generators.find(({ generator }) => generator === GENERATOR)?.algorithms ?? [];

/** @param {Catalogue} catalogue @param {boolean} generated */
const offered = ({ ops }, generated) => ops.filter((entry) => !generated || generatedBy(entry)[0]);

/**
 * What makes a question of this kind, as near as there is one to the operation and algorithm given.
 * @param {Catalogue} catalogue
 * @param {boolean} generated
 * @param {Draft} like
 * @returns {Draft}
 */
export function sourceLike(catalogue, generated, like = {}) {
  const entries = offered(catalogue, generated);
  const entry = entries.find(({ op }) => op === like.op) ?? entries[0];
  const algorithms = generated ? generatedBy(entry) : entry.algorithms;
  const algorithm = algorithms.find((name) => name === like.algorithm) ?? algorithms[0];
  const named = { op: entry.op, algorithm };
  return generated
    ? { generate: { ...named, ...(like.difficulty && { difficulty: like.difficulty }) } }
    : { problem: { ...named, ...structuredClone(entry.by_algorithm[algorithm].example) } };
}

/** Untouched inputs give way to the algorithm's example; others stay if it uses them. @param {OpEntry} entry @param {Draft} problem @param {string} old @param {string} algorithm */
function withAlgorithm(entry, problem, old, algorithm) {
  const [before, after] = [old, algorithm].map((name) => entry.by_algorithm[name].example);
  const untouched = entry.fields.every(
    ({ name }) => JSON.stringify(problem[name]) === JSON.stringify(before[name]),
  );
  const used = usedBy(entry.fields, algorithm);
  /** @type {Draft} */
  const next = { ...problem, algorithm, ask: undefined };
  for (const field of entry.fields) {
    const example = structuredClone(after[field.name]);
    const own = problem[field.name] ?? (field.required ? example : undefined);
    next[field.name] = untouched ? example : used.includes(field) ? own : undefined;
  }
  const rules = Object.entries(problem.conventions ?? {}).filter(([key]) =>
    usedBy(entry.conventions, algorithm).some(({ name }) => name === key),
  );
  next.conventions = rules.length ? Object.fromEntries(rules) : undefined;
  return JSON.parse(JSON.stringify(next));
}

/** @param {Editor} editor @param {OpEntry} entry @param {string} algorithm @param {Place} problem @param {Draft} whole */
function ownRows({ app, paper }, entry, algorithm, problem, whole) {
  const profile = problem.value.profile ?? paper.profile;
  const usual = usualConventions(app, entry, algorithm, profile);
  const conventions = usedBy(entry.conventions, algorithm).map((field) =>
    valueRow({ ...field, default: usual[field.name] }, problem.at("conventions", field.name)),
  );
  const common = app.catalogue.common_fields.map(({ name }) => name);
  const rules = html(
    "details",
    { open: problem.value.conventions !== undefined },
    html("summary", {}, "Conventions"),
    html("div", { class: "rows" }, ...conventions),
  );
  const spatial = () => isSpatial(entry.fields, problem.value);
  const fields = usedBy(entry.fields, algorithm).map((field) => ({ ...field, spatial }));
  return [...recordRows(fields, problem, variedNotation(whole), common), conventions[0] && rules];
}

/** @param {Editor} editor @param {Place} question or part @param {Draft} whole the question that has the `vary` */
export function sourceGroup(editor, question, whole) {
  const { catalogue } = editor.app;
  const generated = Boolean(question.value.generate);
  const source = question.at(generated ? "generate" : "problem");
  const given = source.value ?? {};
  const entries = offered(catalogue, generated);
  const entry = entries.find(({ op }) => op === given.op);

  /** What was asked belongs to the old problem. @param {Draft} members */
  function replace(members) {
    const held = question.value;
    const { generate, problem, ask } = held;
    const example = sourceLike(catalogue, false, problem ?? {}).problem;
    if (ask || (problem && JSON.stringify(problem) !== JSON.stringify(example))) {
      editor.offerUndo("The question's problem was replaced.", () =>
        Object.assign(held, { generate, problem, ask }),
      );
    }
    question.amend({ generate: undefined, problem: undefined, ask: undefined, ...members });
  }

  const kinds = [option("generate", "Generated"), option("problem", "My own")];
  const kind = menu(`${question.id}:kind`, kinds, generated ? "generate" : "problem", () =>
    replace(sourceLike(catalogue, !generated, source.value)),
  );
  const pickOp = (/** @type {OpEntry} */ { op }) =>
    replace(sourceLike(catalogue, generated, { op, difficulty: source.value?.difficulty }));
  const rows = [labelled("Numbers", kind), opMenu(entries, entry, pickOp, source.at("op").id)];
  if (!entry) return group("Problem", "rows draws", ...rows);

  const names = generated ? generatedBy(entry) : entry.algorithms;
  const algorithm = names.find((name) => name === given.algorithm) ?? names[0];
  const pick = (/** @type {string} */ next) =>
    replace(
      generated
        ? { generate: { ...source.value, algorithm: next } }
        : { problem: withAlgorithm(entry, source.value, algorithm, next) },
    );
  const options = [...new Set([...names, given.algorithm ?? algorithm])].map((name) =>
    option(name),
  );
  const algorithms = menu(source.at("algorithm").id, options, given.algorithm ?? algorithm, pick);
  return group(
    "Problem",
    "rows draws",
    ...rows,
    labelled("Algorithm", algorithms),
    ...(generated
      ? [valueRow(DIFFICULTY, source.at("difficulty"))]
      : ownRows(editor, entry, algorithm, source, whole)),
  );
}
