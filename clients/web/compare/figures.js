// Both sides' figures, on the same axes, with what only one side has marked on each.
import { fill, html, svg } from "../../js/dom.js";
import { callOf } from "../calls.js";
import { plotsOf } from "../figure/plots.js";
import { Stage } from "../figure/stage.js";
import { grouped } from "../parts/controls.js";
import { readFigure } from "../parts/picture.js";
import { isBadInput } from "../parts/problem.js";
import { equal } from "./equal.js";
import { MOST_MARKED } from "./places.js";
import { NAMES, SIDES } from "./sides.js";

/** @import { Standing } from "../standing.js" */
/** @import { App, Frame } from "../types.js" */
/** @import { Comparison } from "./comparison.js" */
/** @import { Bench } from "./sides.js" */

const KINDS = ["only-a", "only-b"];

/** @param {number} count @param {number} side @param {boolean} cell */
function legendEntry(count, side, cell) {
  const shape = cell
    ? svg("rect", { class: KINDS[side], x: 3, y: 3, width: 14, height: 14 })
    : svg("circle", { class: KINDS[side], cx: 10, cy: 10, r: 8 });
  const sample = svg("svg", { class: "overlay", viewBox: "0 0 20 20", "aria-hidden": "true" });
  const some = count > MOST_MARKED ? `, of which ${grouped(MOST_MARKED)} are marked` : "";
  sample.append(shape);
  return html("li", {}, sample, `Only in ${NAMES[side]}: ${grouped(count)}${some}`);
}

/** The view that holds all that either figure shows, if they show different ones. @param {string[]} figures @returns {Frame | undefined} */
function frameOfBoth(figures) {
  const found = figures.map((text) => plotsOf(readFigure(text).root));
  if (!found.every((own) => own.length === 1 && own[0].movable)) return undefined;
  const plots = found.flat();
  if (equal(plots[0].frame, plots[1].frame)) return undefined;
  const corners = plots.flatMap((plot) => {
    const { left, top, width, height } = plot.box;
    return [plot.pointAt([left, top]), plot.pointAt([left + width, top + height])];
  });
  const [x, y] = /** @type {const} */ (["width", "height"]).map((size, axis) => {
    const values = corners.map((corner) => corner[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const room = Math.max(...plots.map(({ box }) => box[size]));
    return { middle: (low + high) / 2, zoom: Number((room / (high - low)).toPrecision(6)) };
  });
  return { center: [x.middle, y.middle], zoom: Math.min(x.zoom, y.zoom) };
}

export class Figures {
  /** @type {Comparison | undefined} */
  #shown;
  #legend = html("ul", { class: "only-legend", "aria-label": "Legend" });
  /** @type {(() => Promise<void>) | undefined} */
  #fetch;
  #app;
  #entry;

  /** @param {App} app @param {Bench} bench */
  constructor(app, bench) {
    this.#app = app;
    this.#entry = bench.entry;
    /** @type {Stage[]} */
    this.stages = SIDES.map(
      (side, i) =>
        new Stage(app.signal, {
          onChange: (changes) => bench.apply(changes, side),
          onReframe: () => {
            this.stages[1 - i].frame = this.stages[i].frame;
            return this.#shown && this.#fetch?.();
          },
        }),
    );
    const pair = this.stages.map(({ element }, i) =>
      html(
        "div",
        { role: "group", "aria-label": `Figure of ${NAMES[i]}` },
        html("h2", {}, NAMES[i]),
        element,
      ),
    );
    this.elements = [html("div", { class: "figure-pair" }, ...pair), this.#legend];
    this.regions = [...this.stages.map(({ picture }) => picture), this.#legend];
  }

  /** @param {Standing} standing which has the `regions` */
  fetchThrough(standing) {
    this.#fetch = standing.watch(
      (signal) => this.#draw(signal),
      (figures) => {
        for (const [i, stage] of this.stages.entries()) stage.show(figures[i]);
        this.#mark();
      },
    );
  }

  /** @param {AbortSignal} signal */
  async #draw(signal) {
    const options = this.stages.map((stage) => stage.options());
    /** @param {Partial<Frame>} frame */
    const both = ({ center, zoom }) =>
      Promise.all(
        options.map((own, i) => {
          const figure = { ...own, center, zoom };
          const call = { op: this.#entry.op, ...this.#shown?.calls[i], figure };
          return this.#app.client.figureSvg(call, { signal });
        }),
      );
    const chosen = options.find(({ zoom }) => zoom);
    if (chosen) return both(chosen);
    const fitted = await both({});
    const frame = frameOfBoth(fitted);
    if (!frame) return fitted;
    // The daemon fits a figure at any scale, but limits the numbers that it is sent.
    return both(frame).catch((error) => (isBadInput(error) ? fitted : Promise.reject(error)));
  }

  /** Moves the handles to the inputs, ahead of the figures. */
  offer() {
    for (const [i, stage] of this.stages.entries()) {
      stage.offer(this.#entry, callOf(this.#entry, this.#app.params, SIDES[i]));
    }
  }

  /** @param {Comparison} comparison */
  show(comparison) {
    this.#shown = comparison;
    this.#fetch?.();
  }

  #mark() {
    const { shares = [], hasPixels: cell = false } = this.#shown?.outcome ?? {};
    // Of several plots, any might hold the result.
    const isPlain = this.stages.every(({ picture }) => plotsOf(picture).length === 1);
    const alone = isPlain ? shares.slice(0, SIDES.length) : [];
    const marks = alone.flatMap(({ first }, side) =>
      first.map((at) => ({ at, kind: KINDS[side], cell })),
    );
    for (const stage of this.stages) stage.mark(marks);
    fill(
      this.#legend,
      ...alone.map(({ count }, side) => count > 0 && legendEntry(count, side, cell)),
    );
    this.#legend.hidden = !marks.length;
  }
}
