// The interactive grid: an SVG picture, with a button over each handle.
import { assign, fill, html, svg } from "../../js/dom.js";
import { paintLabels, paintRules, paintScales, paintShape } from "./paint.js";
import { extentOf, Viewport } from "./viewport.js";

/** @import { Changes, GridHandle, Point, Shape } from "../types.js" */

/** @type {Record<string, Point | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const MOST_HANDLES = 100;

export class Grid {
  #picture = svg("svg", { role: "img" });
  #buttons = html("div");
  #hint = html("p", { class: "help hint", id: "grid-hint" });
  #frame = html("div", { class: "grid" }, this.#picture, this.#buttons);
  element = html("div", {}, this.#frame, this.#hint);

  /** @type {Shape[]} */
  #shapes = [];
  /** @type {GridHandle[]} */
  #handles = [];
  #extent = extentOf([], []);
  /** @type {Viewport | undefined} */
  #view;
  #dragging = false;
  #onChange;

  /** @param {AbortSignal} leaving @param {(changes: Changes) => void} onChange */
  constructor(leaving, onChange) {
    this.#onChange = onChange;
    const observer = new ResizeObserver(() => {
      this.#view = undefined;
      this.#draw();
    });
    observer.observe(this.#frame);
    leaving.addEventListener("abort", () => observer.disconnect());
  }

  /**
   * @param {Shape[]} shapes
   * @param {GridHandle[]} handles
   * @param {string} description
   * @param {Shape[]} framed the shapes to keep in view, so that stepping does not move it
   */
  show(shapes, handles, description, framed = shapes) {
    this.#shapes = shapes;
    this.#handles = handles.length > MOST_HANDLES ? [] : handles;
    this.#extent = extentOf(framed, handles);
    assign(this.#picture, { "aria-label": description });
    this.#hint.hidden = this.#handles.length === 0;
    this.#hint.textContent =
      "Drag a handle, or use its arrow keys." +
      (handles.some(({ insert }) => insert)
        ? " Double-click or + adds one; Delete removes it."
        : "");
    this.#draw();
  }

  /** The view stays still during a drag, and afterwards for as long as it fits well enough. */
  #settleView() {
    const fitted = new Viewport(this.#extent, this.#frame.clientWidth, this.#frame.clientHeight);
    const old = this.#view;
    const keep =
      old && (this.#dragging || (old.holds(this.#extent) && old.scale > fitted.scale / 1.7));
    return (this.#view = keep ? old : fitted);
  }

  #draw() {
    if (!this.#frame.clientWidth) return;
    const view = this.#settleView();
    const labels = [
      ...this.#handles.map(({ at, label, tone }) => ({ at, label, tone: tone ?? "given" })),
      ...this.#shapes.flatMap((shape) =>
        "dot" in shape && shape.label
          ? [{ at: shape.dot, label: shape.label, tone: shape.tone }]
          : [],
      ),
    ].filter((one, i, all) => all.findIndex(({ label }) => label === one.label) === i);
    const hasPixels = this.#shapes.some((shape) => "cells" in shape && shape.cells.length);
    fill(
      this.#picture,
      ...paintRules(view, hasPixels),
      ...this.#shapes.map((shape) => paintShape(view, shape)),
      ...paintScales(view),
      ...paintLabels(view, labels, hasPixels),
    );
    this.#placeButtons(view);
  }

  /** Buttons are reused, so that they keep the focus and the pointer. @param {Viewport} view */
  #placeButtons(view) {
    const buttons = /** @type {HTMLCollectionOf<HTMLElement>} */ (this.#buttons.children);
    while (buttons.length > this.#handles.length) {
      const last = buttons[buttons.length - 1];
      if (last === document.activeElement) buttons[buttons.length - 2]?.focus();
      last.remove();
    }
    for (const [i, { name, at, label, tone }] of this.#handles.entries()) {
      const button = buttons[i] ?? this.#buttons.appendChild(this.#newButton(i));
      const spoken = label.startsWith(name) ? label : `${name} ${label}`;
      assign(button, { class: `handle ${tone ?? ""}`, "aria-label": spoken, title: name });
      const [x, y] = view.toScreen(at);
      Object.assign(button.style, { left: `${x}px`, top: `${y}px` });
    }
  }

  /** @param {number} i */
  #newButton(i) {
    const button = html("button", {
      type: "button",
      "aria-describedby": "grid-hint",
      onpointerdown: (/** @type {PointerEvent} */ event) => {
        button.setPointerCapture(event.pointerId);
        this.#dragging = true;
      },
      onpointermove: (event) => this.#dragging && this.#drag(this.#handles[i], event),
      onlostpointercapture: () => {
        this.#dragging = false;
        this.#draw();
      },
      ondblclick: () => this.#apply(this.#handles[i].insert?.()),
      onkeydown: (event) => this.#press(this.#handles[i], event),
    });
    return button;
  }

  /** @param {Changes | undefined} changes */
  #apply(changes) {
    if (changes) this.#onChange(changes);
  }

  /** @param {GridHandle} handle @param {PointerEvent} event */
  #drag(handle, { clientX, clientY }) {
    if (!this.#view) return;
    const { left, top, width, height } = this.#frame.getBoundingClientRect();
    const [x, y] = this.#view.toGrid([
      Math.min(Math.max(clientX - left, this.#view.left), width),
      Math.min(Math.max(clientY - top, 0), Math.min(height, this.#view.bottom)),
    ]);
    this.#apply(handle.moveTo(handle.nudge ? [x, y] : [Math.round(x), Math.round(y)]));
  }

  /** @param {GridHandle} handle @param {KeyboardEvent} event */
  #press(handle, event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [dx, dy] = (ARROWS[event.key] ?? [0, 0]).map((by) => by * (event.shiftKey ? 5 : 1));
    const [x, y] = handle.at.map(Math.round);
    let changes;
    if (dx || dy) changes = handle.nudge?.([dx, dy]) ?? handle.moveTo([x + dx, y + dy]);
    else if (event.key === "+" || event.key === "Insert") changes = handle.insert?.();
    else if (event.key === "Delete" || event.key === "Backspace") changes = handle.remove?.();
    if (changes) event.preventDefault();
    this.#apply(changes);
  }
}
