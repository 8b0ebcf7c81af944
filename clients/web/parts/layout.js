// Where the cards of Explore and Compare go. They are moved, and not just restyled, so that the
// keyboard and a screen reader meet them in the order on show.
import { fill, html } from "../../js/dom.js";

const roomy = matchMedia("(min-width: 78rem)");

/**
 * @param {AbortSignal} leaving
 * @param {Record<"chooser" | "form", HTMLElement>} bench
 * @param {HTMLElement} stage
 * @param {HTMLElement[]} working each goes beside the card before it, if its table fits there
 * @param {HTMLElement[]} [options] those that go under the inputs, where these have a column
 * @param {HTMLElement[]} [last]
 */
export function layOut(leaving, { chooser, form }, stage, working, options = [], last = []) {
  const element = html("div", { class: "bench" });
  const picture = html("div", { class: "drawing" });

  function arrange() {
    const focused = document.activeElement;
    fill(picture, stage, !roomy.matches && form);
    const desk = html("div", { class: "desk" }, picture, ...working);
    if (roomy.matches) {
      const column = html("div", { class: "stack" }, chooser, form, ...options);
      fill(element, column, html("div", { class: "stack" }, desk, ...last));
    } else {
      fill(element, chooser, desk, ...options, ...last);
    }
    element.classList.toggle("roomy", roomy.matches);
    if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  }

  // A table that widens during a drag must not move the picture from under the pointer.
  const hold = () => (picture.style.flex = `0 0 ${picture.getBoundingClientRect().width}px`);
  const release = () => (picture.style.flex = "");
  stage.addEventListener("pointerdown", hold, { capture: true });
  for (const type of ["pointerup", "pointercancel"]) {
    addEventListener(type, release, { capture: true, signal: leaving });
  }
  roomy.addEventListener("change", arrange, { signal: leaving });
  arrange();
  return element;
}
