// The window-to-viewport mapping: from the grid's coordinates, y up, to the screen's, y down.
import { boundsOf } from "./geometry.js";

/** @import { GridHandle, Point, Shape } from "../types.js" */

const GUTTER = { left: 34, bottom: 24 };
const LARGEST_SQUARE = 56;
const MARGIN = 34;

/** The points that must be in view. @param {Shape[]} shapes @param {GridHandle[]} handles */
export function extentOf(shapes, handles) {
  /** @param {Shape} shape @returns {Point[]} */
  function pointsIn(shape) {
    if (shape.tone === "guide") return [];
    if ("path" in shape) return shape.path;
    if ("dot" in shape) return [shape.dot];
    if ("oval" in shape) {
      return [-1, 1].map((by) => [shape.oval[0] + by * shape.rx, shape.oval[1] + by * shape.ry]);
    }
    return shape.cells.flatMap(([y, first, last]) => [
      [first - 0.5, y - 0.5],
      [last + 0.5, y + 0.5],
    ]);
  }
  const points = [...shapes.flatMap(pointsIn), ...handles.map(({ at }) => at)];
  return boundsOf(points.length ? points : [[0, 0]]);
}

export class Viewport {
  /** @param {ReturnType<typeof boundsOf>} box @param {number} width @param {number} height */
  constructor(box, width, height) {
    this.left = GUTTER.left;
    this.right = width;
    this.bottom = height - GUTTER.bottom;
    /** Screen pixels to a unit. */
    this.scale = Math.min(
      Math.max(width - this.left - 2 * MARGIN, 1) / (box.right - box.left + 1),
      Math.max(this.bottom - 2 * MARGIN, 1) / (box.top - box.bottom + 1),
      LARGEST_SQUARE,
    );
    this.x0 = (this.left + width - (box.left + box.right) * this.scale) / 2;
    this.y0 = (this.bottom + (box.bottom + box.top) * this.scale) / 2;
  }

  /** @param {Point} point @returns {Point} */
  toScreen([x, y]) {
    return [this.x0 + x * this.scale, this.y0 - y * this.scale];
  }

  /** @param {Point} point @returns {Point} */
  toGrid([x, y]) {
    return [(x - this.x0) / this.scale, (this.y0 - y) / this.scale];
  }

  /** @param {ReturnType<typeof boundsOf>} box */
  holds(box) {
    const [left, top] = this.toScreen([box.left, box.top]);
    const [right, bottom] = this.toScreen([box.right, box.bottom]);
    const room = Math.min(left - this.left, top, this.right - right, this.bottom - bottom);
    return room > MARGIN / 3;
  }

  /** The least of 1, 2, 5, 10, … units that spans so many screen pixels. @param {number} pixels */
  stride(pixels) {
    const units = Math.max(pixels / this.scale, 1);
    const power = 10 ** Math.floor(Math.log10(units));
    return power * ([1, 2, 5].find((factor) => factor * power >= units) ?? 10);
  }
}
