// The daemon's figure, inline, with handles and marks over it. It can be panned and zoomed.
import { assign, fill, html, svg } from "../../js/dom.js";
import { usedBy } from "../calls.js";
import { figureOptions, prefersDark, readFigure } from "../parts/picture.js";
import { HandleButtons } from "./buttons.js";
import { arrowOf, onDrag } from "./gestures.js";
import { handlesOf, strokeOn } from "./handles.js";
import { plotsOf } from "./plots.js";

/** @import { Call, OpEntry } from "../../js/shapes.js" */
/** @import { Changes, Frame, Mark, Point } from "../types.js" */
/** @import { Plot } from "./plots.js" */

const ZOOM_STEP = 1.6;
const ZOOM_RANGE = [1e-6, 1e6];
const PAN_STEP = 60;
const LONGEST_WAIT = 3000;
const MOST_MARKS = 5000;

let stageCount = 0;

/** No more digits than the plot can show. @param {Frame} frame @returns {Frame} */
function tidy({ center, zoom }) {
  const places = Math.min(Math.max(Math.ceil(Math.log10(zoom)) + 1, 1), 9);
  const [x, y] = center.map((each) => Number(each.toFixed(places)));
  return { center: [x, y], zoom: Number(zoom.toPrecision(6)) };
}

export class Stage {
  /** The user's pan and zoom. Without one, the figure fits itself. @type {Frame | undefined} */
  frame;
  /** Keeps the plot still under a drag. @type {Frame | undefined} */
  #held;
  /** A figure that came during a drag on a plot that cannot be held. @type {string[] | undefined} */
  #deferred;
  /** @type {Plot[]} */
  #plots = [];
  /** @type {{ entry: OpEntry, call: Call } | undefined} */
  #offered;
  /** @type {Mark[]} */
  #marks = [];
  #asked = "";
  /** @type {"idle" | "waiting" | "behind"} */
  #reframing = "idle";
  #listener;
  #buttons;

  /** The figure and its marks. */
  picture = html("div", { class: "drawn" });
  #layer = svg("g", { class: "overlay" });
  #hint = html("p", { class: "help hint", id: `stage-hint${++stageCount}` });
  #fit = html("button", { type: "button", onclick: () => this.#reframe(undefined) }, "Fit");
  #tools = html(
    "div",
    { class: "zoom", role: "group", "aria-label": "Zoom" },
    ...Object.entries({ out: "−", in: "+" }).map(([way, sign]) => {
      const onclick = () => this.#zoom(way === "in" ? ZOOM_STEP : 1 / ZOOM_STEP);
      const label = `Zoom ${way}`;
      return html("button", { type: "button", "aria-label": label, title: label, onclick }, sign);
    }),
    this.#fit,
  );
  #bar = html("div", { class: "stage-bar", hidden: true }, this.#hint, this.#tools);

  /**
   * @param {AbortSignal} leaving
   * @param {{ onChange(changes: Changes): void, onReframe(): unknown }} listener
   *   `onReframe` should fetch the figure again, with `options()`
   */
  constructor(leaving, listener) {
    this.#listener = listener;
    this.#buttons = new HandleButtons({
      hintId: this.#hint.id,
      onChange: listener.onChange,
      placeOf: (event) => this.#placeOf(event),
      hold: (plot) => this.#hold(plot),
    });
    const sheet = html("div", { class: "figure" }, this.picture, this.#buttons.element);
    this.element = html("div", { class: "viewer" }, sheet, this.#bar);
    onDrag(this.picture, (event) => this.#grab(event));
    this.picture.addEventListener("keydown", (event) => this.#press(event));
    sheet.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    const refresh = () => {
      if (this.#asked && this.#asked !== JSON.stringify(this.#layout())) this.refresh();
    };
    const observer = new ResizeObserver(refresh);
    observer.observe(this.element);
    leaving.addEventListener("abort", () => observer.disconnect());
    prefersDark.addEventListener("change", refresh, { signal: leaving });
  }

  /** The options of a figure that fills the stage. */
  options() {
    const layout = this.#layout();
    this.#asked = JSON.stringify(layout);
    return { ...layout, ...(this.#held ?? this.frame) };
  }

  /** @param {string} text an SVG from the daemon */
  show(text) {
    if (this.#deferred) return void (this.#deferred = [text]);
    const { root: figure, description } = readFigure(text);
    // As a <title>, it would be a tooltip over the whole figure.
    figure.querySelector("title")?.remove();
    assign(figure, { "aria-label": description });
    figure.append(this.#layer);
    fill(this.picture, figure);
    this.#plots = plotsOf(figure);
    this.#update();
    this.mark(this.#marks);
  }

  /** Asks for the figure again. A gesture or a player may ask faster than figures come, so it waits for each. */
  async refresh() {
    if (this.#reframing !== "idle") return void (this.#reframing = "behind");
    do {
      this.#reframing = "waiting";
      const hung = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT));
      await Promise.race([this.#listener.onReframe(), hung]);
    } while (this.#reframing !== "waiting");
    this.#reframing = "idle";
  }

  /** Puts handles on a call's inputs. @param {OpEntry} entry @param {Call} call */
  offer(entry, call) {
    this.#offered = { entry, call };
    this.#update();
  }

  /** @param {Mark[]} marks */
  mark(marks) {
    const [plot] = this.#plots;
    this.#marks = marks;
    const seen = plot ? marks.filter(({ at }) => plot.holds(plot.placeOf(at))) : [];
    const shapes = seen.slice(0, MOST_MARKS).map(({ at, kind, cell }) => {
      const [x, y] = plot.placeOf(at);
      const side = Math.max(plot.zoom - 4, 5);
      return cell
        ? svg("rect", { class: kind, x: x - side / 2, y: y - side / 2, width: side, height: side })
        : svg("circle", { class: kind, cx: x, cy: y, r: 8 });
    });
    fill(this.#layer, ...shapes);
  }

  #layout() {
    const options = figureOptions(this.element);
    const height = Math.min(0.72 * options.width, 0.5 * screen.availHeight, 560);
    return { ...options, plot_height: Math.round(Math.max(height, 240)) };
  }

  get #movable() {
    return this.#plots.find(({ movable }) => movable);
  }

  #update() {
    const { entry, call } = this.#offered ?? {};
    const figure = this.picture.querySelector("svg");
    const offered = entry && call && this.#movable;
    const handles = offered ? handlesOf(entry, call) : [];
    const paints =
      offered && usedBy(entry.fields, String(call.algorithm)).some(({ drag }) => drag === "cells");
    if (figure) this.#buttons.show(handles, this.#plots, figure.viewBox.baseVal);
    this.#bar.hidden = !this.#movable;
    this.#fit.ariaDisabled = String(!this.frame);
    assign(this.picture, {
      role: this.#movable && "group",
      tabindex: this.#movable && 0,
      "aria-label": this.#movable && "Figure: the arrow keys pan, and + and − zoom",
      "data-framed": this.frame !== undefined,
      "data-paints": paints,
    });
    const byTouch = matchMedia("(pointer: coarse)").matches;
    this.#hint.textContent = [
      paints && `${byTouch ? "Tap" : "Click"} a cell to lay or clear a wall.`,
      this.#buttons.hint(byTouch),
      !paints && (byTouch && !this.frame ? "Zoom to pan." : "Drag the plot to pan."),
    ]
      .filter(Boolean)
      .join(" ");
  }

  /** In the figure's `viewBox`. @param {MouseEvent} event @returns {Point} */
  #placeOf({ clientX, clientY }) {
    const toScreen = this.picture.querySelector("svg")?.getScreenCTM();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toScreen?.inverse());
    return [x, y];
  }

  /** @param {Plot} plot @returns {() => void} lets it go */
  #hold(plot) {
    if (plot.movable) this.#held = this.frame ?? plot.frame;
    else this.#deferred = [];
    return () => {
      const [text] = this.#deferred ?? [];
      this.#held = this.#deferred = undefined;
      if (text) this.show(text);
      if (!this.frame) this.refresh();
    };
  }

  /** @param {Frame | undefined} frame */
  #reframe(frame) {
    this.frame = frame && tidy(frame);
    this.#update();
    this.refresh();
  }

  /** The daemon may have zoomed less than it was asked to. */
  get #view() {
    const shown = this.#movable?.frame;
    return this.#reframing === "idle" ? shown : (this.frame ?? shown);
  }

  /** @param {number} factor @param {Point} [about] the point that stays where it is */
  #zoom(factor, about) {
    const view = this.#view;
    if (!view) return;
    const zoom = Math.min(Math.max(view.zoom * factor, ZOOM_RANGE[0]), ZOOM_RANGE[1]);
    const [x, y] = (about ?? view.center).map(
      (fixed, i) => fixed + ((view.center[i] - fixed) * view.zoom) / zoom,
    );
    this.#reframe({ center: [x, y], zoom });
  }

  /** @param {Frame} from @param {Point} by pixels, with y up */
  #pan({ center: [x, y], zoom }, [dx, dy]) {
    this.#reframe({ center: [x + dx / zoom, y + dy / zoom], zoom });
  }

  /** A drag paints on a grid of cells, and anywhere else pans. @param {PointerEvent} event */
  #grab(event) {
    const plot = this.#movable;
    const start = this.#placeOf(event);
    if (!plot?.holds(start)) return undefined;
    const { entry, call } = this.#offered ?? {};
    const stroke = entry && call && strokeOn(entry, call, plot.pointAt(start));
    // A finger scrolls the page, until the user has zoomed.
    const scrolls = event.pointerType === "touch" && !this.frame;
    if (!stroke) {
      const move = (/** @type {PointerEvent} */ event) => {
        const [x, y] = this.#placeOf(event);
        this.#pan(plot.frame, [start[0] - x, y - start[1]]);
      };
      return scrolls ? undefined : { move };
    }
    let last = start;
    const paint = (/** @type {PointerEvent} */ event) => {
      const place = this.#placeOf(event);
      const count = Math.ceil((2 * Math.hypot(place[0] - last[0], place[1] - last[1])) / plot.zoom);
      for (let i = 0; i < Math.min(count, 1000); i++) {
        const [x, y] = last.map((from, k) => from + ((place[k] - from) * i) / count);
        stroke(plot.pointAt([x, y]));
      }
      last = place;
      this.#listener.onChange(stroke(plot.pointAt(place)));
    };
    return { move: scrolls ? undefined : paint, tap: paint, end: this.#hold(plot) };
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const by = arrowOf(event);
    const factor = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP }[event.key];
    if (by && this.#view) this.#pan(this.#view, [by[0] * PAN_STEP, by[1] * PAN_STEP]);
    else if (factor && !event.ctrlKey && !event.metaKey) this.#zoom(factor);
    else return;
    event.preventDefault();
  }

  /** A pinch on a touchpad comes as this too. A plain wheel is left to the page. @param {WheelEvent} event */
  #wheel(event) {
    const plot = this.#movable;
    if (!plot || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    const turn = Math.min(Math.max(-event.deltaY / 40, -1), 1);
    this.#zoom(ZOOM_STEP ** turn, plot.pointAt(this.#placeOf(event)));
  }
}
