// Requests that a button makes, such as for a file. A new one abandons the last.
import { html } from "../../js/dom.js";
import { Standing } from "../standing.js";

/**
 * @param {AbortSignal} leaving
 * @param {(error: unknown) => string} onError gives the words for it
 */
export function errands(leaving, onError) {
  const standing = new Standing(leaving);
  const outcome = html("p", { role: "status" });
  /** @type {(signal: AbortSignal) => Promise<string | void>} */
  let errand;
  const start = standing.watch(
    (signal) => errand(signal),
    (words) => (outcome.textContent = words ?? ""),
    onError,
  );
  /** @param {typeof errand} next may give words that say how it went */
  function run(next) {
    errand = next;
    outcome.textContent = "";
    start();
  }
  return {
    element: html("div", { class: "errand" }, standing.element, outcome),
    run,
    /** In place of any that is under way or has failed. @param {string} words */
    say: (words) => run(async () => words),
  };
}
