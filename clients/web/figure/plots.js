// Where a figure's flat plots lie, as its SVG says: see "SVG" in docs/figures.md.

/** @import { Point } from "../types.js" */

/** @param {Element} element @param {string} name */
const numbersIn = (element, name) => (element.getAttribute(name) ?? "").split(" ").map(Number);

/** Places are in the figure's `viewBox`, and points in the operation's own coordinates. */
export class Plot {
  /** @param {Element} element */
  constructor(element) {
    const [zoom, , , , ...origin] = numbersIn(element, "data-matrix");
    const [left, top, width, height] = numbersIn(element, "data-box");
    this.zoom = zoom;
    this.origin = origin;
    this.box = { left, top, width, height };
    this.movable = element.hasAttribute("data-movable");
    this.field = element.getAttribute("data-field");
  }

  /** @param {Point} point @returns {Point} */
  placeOf([x, y]) {
    return [this.origin[0] + x * this.zoom, this.origin[1] - y * this.zoom];
  }

  /** @param {Point} place @returns {Point} */
  pointAt([x, y]) {
    return [(x - this.origin[0]) / this.zoom, (this.origin[1] - y) / this.zoom];
  }

  /** The place in its box that is nearest. @param {Point} place @returns {Point} */
  nearest([x, y]) {
    const { left, top, width, height } = this.box;
    return [Math.min(Math.max(x, left), left + width), Math.min(Math.max(y, top), top + height)];
  }

  /** @param {Point} place */
  holds(place) {
    return this.nearest(place).every((value, i) => value === place[i]);
  }

  /** The options that give this view again. */
  get frame() {
    const { left, top, width, height } = this.box;
    return { center: this.pointAt([left + width / 2, top + height / 2]), zoom: this.zoom };
  }
}

/** @param {Element} svg */
export const plotsOf = (svg) =>
  [...svg.querySelectorAll("[data-matrix]")].map((element) => new Plot(element));
