// On a closed menu every key changes the choice: "circle" passes through others, as arrows do. A
// choice that rebuilds the view would end the word, so it waits for the keys to stop.
import { assign } from "../../js/dom.js";

/** Browsers start a new word after a second. */
const WORD_PAUSE = 1000;
const ARROW_PAUSE = 300;

/** Steps along one menu, with nothing else touched between them. @type {{ id: string, inHistory?: true } | undefined} */
let steps;

/** @param {Event} event */
function endSteps({ type, target }) {
  if (!(type === "keydown" && target instanceof Element && target.id === steps?.id)) {
    steps = undefined;
  }
}

/** Whether the newest entry in the history is an earlier step, which a new view should replace. */
export function replacesStep() {
  const replaces = steps?.inHistory;
  if (steps) steps.inHistory = true;
  return replaces;
}

/** @param {HTMLSelectElement} select @param {() => void} onChoice */
export function whenChosen(select, onChoice) {
  let [pause, timer, waiting] = [0, 0, false];
  function choose() {
    const chosen = waiting && select.isConnected;
    clearTimeout(timer);
    [pause, waiting] = [0, false];
    if (chosen) onChoice();
  }
  const wait = (/** @type {number} */ time) => {
    clearTimeout(timer);
    timer = setTimeout(choose, time);
  };
  for (const type of ["keydown", "pointerdown", "popstate"]) addEventListener(type, endSteps, true);
  return assign(select, {
    onkeydown(/** @type {KeyboardEvent} */ { key, altKey }) {
      if (key === "Shift" || key === "Tab") return;
      const isLetter = key.length === 1 && (key !== " " || pause === WORD_PAUSE);
      if (altKey || !(isLetter || /^(Arrow|Page|Home|End)/.test(key))) return choose();
      wait((pause = isLetter ? WORD_PAUSE : ARROW_PAUSE));
    },
    onchange() {
      waiting = true;
      if (pause) steps ??= { id: select.id };
      else choose();
    },
    onpointerdown: () => (pause = 0),
    // Once the focus has arrived, so that the new view can keep it there.
    onblur: () => wait(0),
  });
}
