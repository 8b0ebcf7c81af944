// A plain textarea with its lines numbered. Lines do not wrap, so each has the same height.
import { html } from "../../js/dom.js";
import { VERBATIM } from "./controls.js";

/** @typedef {{ start: number, end: number }} Place */

/** The number of the line that a text ends on. @param {string} text */
export const lineCount = (text) => text.split("\n").length;

/** @param {string} id @param {() => void} onInput */
export function editor(id, onInput) {
  const box = html("textarea", { id, wrap: "off", ...VERBATIM });
  const numbers = html("div", { class: "numbers" });
  const gutter = html("div", { class: "gutter", "aria-hidden": "true" }, numbers);
  const band = html("div", { class: "band", hidden: true });
  let numbered = 0;

  function changed() {
    const count = lineCount(box.value);
    if (count !== numbered) {
      numbers.textContent = Array.from({ length: count }, (_, i) => i + 1).join("\n");
      numbered = count;
    }
    band.hidden = true;
  }
  box.addEventListener("input", () => {
    changed();
    onInput();
  });
  box.addEventListener("scroll", () => {
    numbers.style.translate = band.style.translate = `0 ${-box.scrollTop}px`;
  });

  /** @param {string} text */
  function setText(text) {
    box.value = text;
    box.scrollTo(0, 0);
    changed();
  }

  /** Marks a line, and selects a place in it. Browsers differ on scrolling to a selection. @param {Place} place */
  function goTo({ start, end }) {
    const before = box.value.slice(0, start);
    const above = lineCount(before) - 1;
    const ruler = html("div", { class: "ruler" }, before.slice(before.lastIndexOf("\n") + 1));
    const left = gutter.appendChild(ruler).offsetWidth;
    const top = above * Number.parseFloat(getComputedStyle(box).lineHeight);
    ruler.remove();
    band.style.top = `${top}px`;
    band.hidden = false;
    box.setSelectionRange(start, end);
    box.focus({ preventScroll: true });
    box.scrollTo(left - box.clientWidth / 2, top - box.clientHeight / 2);
    box.scrollIntoView({ block: "nearest" });
  }
  return { element: html("div", { class: "numbered" }, band, gutter, box), box, setText, goTo };
}
