import { assign, html } from "./dom.js";

/**
 * Holds what may be too wide. An edge that hides some of it is veiled and has an arrow, so that
 * part of a number is not taken for the whole.
 * @param {Element} content
 */
export function sideways(content) {
  const element = html("div", { class: "sideways", onscroll: mark }, content);
  function mark() {
    const { scrollLeft, scrollWidth, clientWidth } = element;
    const [left, right] = [scrollLeft > 1, scrollWidth - clientWidth - scrollLeft > 1];
    assign(element, { "data-more-left": left, "data-more-right": right });
    if (left || right) element.tabIndex = 0;
  }
  const sizes = new ResizeObserver(mark);
  sizes.observe(element);
  sizes.observe(content);
  return element;
}
