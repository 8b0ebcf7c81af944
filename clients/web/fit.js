// Makes the inputs on show suit another algorithm. What the user typed is never changed: only what
// is missing or came from an example, and as little of that as the daemon will accept.
import { amended } from "./address.js";
import { algorithmOf, callOf, exampleOf, usedBy } from "./calls.js";
import { textOf, valueOf } from "./field-text.js";
import { isBadInput, pathOf } from "./parts/problem.js";

/** @import { Field, OpEntry } from "../js/shapes.js" */
/** @import { App } from "./types.js" */
/** @typedef {Record<string, string>} Texts by the name of their field; "" leaves it out */

const MOST_TRIES = 32;
const PATIENCE = 2000;

/** Repeated or cut, to as many items and coordinates as the model has. @param {any} value @param {unknown} model @returns {unknown} */
const shapedLike = (value, model) =>
  Array.isArray(value) && Array.isArray(model)
    ? model.map((item, i) => shapedLike(value[i % value.length], item))
    : value;

/** @param {OpEntry} entry @param {URLSearchParams} params @param {Field} field */
function isTyped({ by_algorithm }, params, { name, type, algorithms }) {
  const text = params.get(name) ?? "";
  const model = algorithms && valueOf(type, text);
  const isFrom = (/** @type {unknown} */ value) => textOf(type, shapedLike(value, model)) === text;
  return text !== "" && !Object.values(by_algorithm).some(({ example }) => isFrom(example[name]));
}

/** What an algorithm's example offers for a field. @param {OpEntry} entry @param {string} algorithm @param {URLSearchParams} params @param {Field} field */
function offers(entry, algorithm, params, { name, type, algorithms }) {
  const value = entry.by_algorithm[algorithm].example[name];
  // Tangents go with points, and a second vector with the first.
  const fellow = algorithms && entry.fields.find((each) => each.type === type && !each.algorithms);
  const model = fellow && valueOf(type, params.get(fellow.name) ?? "");
  // A product's second matrix needs a row for each column of the first.
  const turned = type === "matrix" && Array.isArray(model) && [model[0]].flat().map(() => model);
  return [undefined, model, turned].map((shape) => textOf(type, shapedLike(value, shape)));
}

/** The changes worth trying, the smallest first. @param {OpEntry} entry @param {URLSearchParams} params @param {string[]} algorithms */
function candidates(entry, params, algorithms) {
  /** @type {Texts[]} */
  let all = [{}];
  for (const field of entry.fields.filter((each) => !isTyped(entry, params, each))) {
    const users = algorithms.filter((algorithm) => usedBy([field], algorithm).length);
    const text = params.get(field.name) ?? "";
    const texts = new Set(users.flatMap((algorithm) => offers(entry, algorithm, params, field)));
    texts.delete(text);
    const changed = [...texts].flatMap((each) =>
      all.map((one) => ({ ...one, [field.name]: each })),
    );
    all = field.required && !text && changed.length ? changed : [...all, ...changed];
  }
  return all.sort((a, b) => Object.keys(a).length - Object.keys(b).length).slice(0, MOST_TRIES);
}

/**
 * The changes with which every side's call works. Failing that, those with which the only fault is
 * in a typed value; failing that, none, and the daemon will say what it lacks.
 * @param {Pick<App, "client">} app
 * @param {OpEntry} entry
 * @param {URLSearchParams} params
 * @param {string[]} sides the prefix of each call's algorithm
 * @returns {Promise<Texts>}
 */
export async function fitInputs({ client }, entry, params, sides) {
  const algorithms = sides.map((side) => algorithmOf(entry, params, side));
  const all = candidates(entry, params, algorithms);
  const typed = entry.fields.filter((field) => isTyped(entry, params, field));
  const signal = AbortSignal.timeout(PATIENCE);
  let fallback;
  for (const texts of all.length > 1 || Object.keys(all[0]).length ? all : []) {
    const calls = sides.map((side) => callOf(entry, amended(params, texts), side));
    try {
      await Promise.all(calls.map((call) => client.call({ ...call, trace: false }, { signal })));
      return texts;
    } catch (error) {
      if (!isBadInput(error)) return fallback ?? texts;
      if (typed.some(({ name }) => name === pathOf(error)[0])) fallback ??= texts;
    }
  }
  return fallback ?? {};
}

/** A pan and zoom that suited other inputs may show nothing of these. @param {OpEntry} entry @param {string} algorithm @returns {Texts} */
function exampleTexts(entry, algorithm) {
  const example = exampleOf(entry, algorithm);
  const names = [...entry.fields.map(({ name }) => name), "figure.center", "figure.zoom"];
  return Object.fromEntries(names.map((name) => [name, example.get(name) ?? ""]));
}

/** The changes that put the example in place of the inputs. @param {Pick<App, "client" | "params">} app @param {OpEntry} entry @param {string[]} sides */
export async function takeExample(app, entry, sides) {
  const texts = exampleTexts(entry, algorithmOf(entry, app.params));
  return { ...texts, ...(await fitInputs(app, entry, amended(app.params, texts), sides)) };
}

/**
 * The changes that give one side another algorithm. Alone, an untouched example gives way to the
 * new algorithm's own.
 * @param {Pick<App, "client" | "params">} app
 * @param {OpEntry} entry
 * @param {string} algorithm
 * @returns {Promise<Texts>}
 */
export async function switchAlgorithm(app, entry, algorithm, sides = [""], side = "") {
  const { params } = app;
  const choice = { [`${side}algorithm`]: algorithm, "figure.step": "" };
  const old = exampleOf(entry, algorithmOf(entry, params));
  if (sides.length === 1 && entry.fields.every(({ name }) => params.get(name) === old.get(name))) {
    return { ...choice, ...exampleTexts(entry, algorithm) };
  }
  return { ...choice, ...(await fitInputs(app, entry, amended(params, choice), sides)) };
}
