// A problem from a seed, a sheet to fill in, and its marks. It needs only the groups `problems`
// and `grade`, so that it is whole on a daemon that keeps its solutions behind a key.
import { card } from "../parts/controls.js";
import { blame } from "../parts/form.js";
import { isRefusal } from "../parts/problem.js";
import { chooser, readNames, recipeOf, settleRecipe } from "../practise/chooser.js";
import { exercise } from "../practise/exercise.js";
import { upgradeLink } from "../practise/released.js";
import { resumeWork } from "../practise/work.js";
import { isCell } from "../sheet/answer.js";
import { Standing } from "../standing.js";

/** @import { Call, Schemas } from "../../js/shapes.js" */
/** @import { Marker, Task } from "../practise/exercise.js" */
/** @import { App } from "../types.js" */

/** Its reply to a blank answer shows what it will do. @param {App} app @param {Call} problem @param {AbortSignal} signal @returns {Promise<Marker>} */
async function tryMarker({ client }, problem, signal) {
  try {
    return client.hasKey || (await client.grade({ problem }, { signal })).marks ? "full" : "hint";
  } catch (error) {
    if (isRefusal(error)) return "none";
    throw error;
  }
}

/** @param {App} app @param {boolean} isReleased its cells @param {AbortSignal} signal @returns {Promise<Task>} */
async function fetchTask(app, isReleased, signal) {
  const { client, catalogue, params } = app;
  const [made] = (await client.problems({ ...recipeOf(params), sheets: true }, { signal }))
    .problems;
  const problem = /** @type {Call} */ (made.problem);
  const sheet = /** @type {Schemas["Sheet"]} */ (made.sheet);
  const marker = await tryMarker(app, problem, signal);
  if (isReleased) {
    upgradeLink(params, sheet, catalogue.ops[0] && (await client.call(problem, { signal })));
  }
  return { problem, statement: made.statement, sheet, marker };
}

/** @param {App} app */
export function practise(app) {
  const { params, signal } = app;
  readNames(app);
  const isReleased = !params.has("generator") && [...params.keys()].some(isCell);
  const choices = chooser(app, settleRecipe(app));
  const standing = new Standing(signal);
  const waiting = card("task", "Question", standing.element);
  resumeWork(params);
  standing.watch(
    (signal) => fetchTask(app, isReleased, signal),
    (task) => {
      const { cards, start } = exercise(app, task);
      waiting.replaceWith(...cards);
      start();
    },
    (error) => void blame([choices], error),
  )();
  return [choices, waiting];
}
