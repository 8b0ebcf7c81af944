// Chooses the sides that a link leaves open, so that they differ in something worth seeing.
import { queryPairs } from "../../js/query.js";
import { amended } from "../address.js";
import { algorithmOf, callOf, paramsOf, startFromExample, usedBy } from "../calls.js";
import { fitInputs } from "../fit.js";
import { isBadInput } from "../parts/problem.js";
import { equal } from "./equal.js";
import { OTHER, SIDES } from "./sides.js";

/** @import { OpEntry } from "../../js/shapes.js" */
/** @import { Texts } from "../fit.js" */
/** @import { App } from "../types.js" */

const MOST_TRIES = 12;

/** @param {object} change what B has otherwise than A @param {string} algorithm A's @returns {Texts} */
const textsOf = (change, algorithm) =>
  Object.fromEntries(
    queryPairs({ algorithm, ...change }).map(([name, text]) => [OTHER + name, text]),
  );

/** @param {URLSearchParams} params */
const namesB = (params) => [...params.keys()].some((name) => name.startsWith(OTHER));

/** The catalogue's pair of calls. @param {OpEntry} entry */
export const contrastOf = (entry) =>
  amended(
    paramsOf(entry, entry.contrast.example),
    textsOf(entry.contrast.change, entry.algorithms[0]),
  );

/** What B might be, the best first. @param {OpEntry} entry @param {URLSearchParams} params */
function candidates(entry, params) {
  const algorithm = algorithmOf(entry, params);
  const { algorithms, contrast, conventions, fields } = entry;
  // Released links count on B being the algorithm after A, which may be A's again.
  const after = algorithms.indexOf(algorithm) + 1;
  const round = [...algorithms.slice(after), ...algorithms.slice(0, after)];
  if (namesB(params)) {
    const usual = fields.some(({ name }) => params.has(OTHER + name)) ? algorithm : round[0];
    return [textsOf({}, params.get(`${OTHER}algorithm`) ?? usual)];
  }
  /** @param {typeof fields} among */
  const choices = (among) =>
    usedBy(among, algorithm).flatMap(({ name, choices = [] }) =>
      choices.slice(0, 2).map((choice) => ({ [name]: choice })),
    );
  return [
    ...round.map((each) => ({ algorithm: each })),
    ...(algorithm === algorithms[0] ? [contrast.change] : []),
    ...choices(conventions).map((each) => ({ conventions: each })),
    ...choices(fields),
  ].map((change) => textsOf(change, algorithm));
}

/** The first B that takes A's inputs and does not repeat A. @param {App} app @param {OpEntry} entry @param {string[]} given the link's inputs, which stay @param {AbortSignal} signal */
async function firstThatWorks(app, entry, given, signal) {
  const isNamed = namesB(app.params);
  for (const choice of candidates(entry, app.params).slice(0, MOST_TRIES)) {
    const texts = {
      ...choice,
      ...(await fitInputs(app, entry, amended(app.params, choice), SIDES)),
    };
    for (const name of given) delete texts[name];
    const [a, b] = await Promise.all(
      SIDES.map((side) =>
        app.client
          .call({ ...callOf(entry, amended(app.params, texts), side), trace: false }, { signal })
          .catch((error) => {
            if (!isBadInput(error)) throw error;
          }),
      ),
    );
    if (!a || (b && !equal(a, b)) || isNamed) return texts;
  }
  return textsOf({}, algorithmOf(entry, app.params));
}

/**
 * Completes `app.params`, or gives the task that finds the changes which will.
 * @param {App} app
 * @param {OpEntry} entry
 * @returns {((signal: AbortSignal) => Promise<Texts>) | undefined}
 */
export function chooseSides(app, entry) {
  const { params } = app;
  const given = entry.fields.map(({ name }) => name).filter((name) => params.has(name));
  if (given.length && params.has(`${OTHER}algorithm`)) return undefined;
  if ([...params.keys()].every((name) => name === "op")) {
    return void contrastOf(entry).forEach((text, name) => params.set(name, text));
  }
  startFromExample(entry, params);
  return (signal) => firstThatWorks(app, entry, given, signal);
}
