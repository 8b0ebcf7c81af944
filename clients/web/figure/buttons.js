// A button over each handle. One that is out of view waits at the plot's edge.
import { assign, html } from "../../js/dom.js";
import { arrowOf, onDrag } from "./gestures.js";
import { grainOn } from "./points.js";

/** @import { Field } from "../../js/shapes.js" */
/** @import { Changes, Handle, Point } from "../types.js" */
/** @import { Plot } from "./plots.js" */

/**
 * @typedef {object} Owner
 * @property {string} hintId of the element that says how to use a handle
 * @property {(changes: Changes) => void} onChange
 * @property {(event: MouseEvent) => Point} placeOf
 * @property {(plot: Plot) => () => void} hold keeps a plot still, until what it returns is called
 */

const MOST_HANDLES = 100;
const WHOLE_TYPES = ["pixel", "pixels", "whole"];

export class HandleButtons {
  element = html("div");
  /** @type {(Handle & { field: Field, plot: Plot, grain: number })[]} */
  #handles = [];
  #owner;

  /** @param {Owner} owner */
  constructor(owner) {
    this.#owner = owner;
  }

  /** @param {boolean} byTouch */
  hint(byTouch) {
    if (!this.#handles.length) return "";
    if (byTouch) return "Drag a handle.";
    const resizable = this.#handles.some(({ insert }) => insert);
    const more = resizable ? " Double-click or + adds one; Delete removes it." : "";
    return `Drag a handle, or use its arrow keys.${more}`;
  }

  /**
   * Buttons are reused, so that they keep the focus and the pointer.
   * @param {(Handle & { field: Field })[]} handles
   * @param {Plot[]} plots
   * @param {DOMRect} page the figure's `viewBox`
   */
  show(handles, plots, page) {
    this.#handles = (handles.length > MOST_HANDLES ? [] : handles).map((handle) => {
      const plot = plots.find(({ field }) => field === handle.field.name) ?? plots[0];
      return {
        ...handle,
        plot,
        grain: grainOn(plot, WHOLE_TYPES.includes(handle.field.type)),
      };
    });
    const buttons = /** @type {HTMLCollectionOf<HTMLElement>} */ (this.element.children);
    while (buttons.length > this.#handles.length) {
      const last = buttons[buttons.length - 1];
      if (last === document.activeElement) buttons[buttons.length - 2]?.focus();
      last.remove();
    }
    for (const [i, { at, label, field, plot }] of this.#handles.entries()) {
      const button = buttons[i] ?? this.element.appendChild(this.#newButton(i));
      const place = plot.placeOf(at);
      const [x, y] = plot.nearest(place);
      assign(button, {
        "aria-label": label,
        "data-kind": field.drag === "place" ? field.type : "size",
        "data-away": !plot.holds(place),
        "data-side": x < page.width / 2 ? "left" : "right",
      });
      button.style.left = `${(100 * x) / page.width}%`;
      button.style.top = `${(100 * y) / page.height}%`;
    }
  }

  /** @param {number} i */
  #newButton(i) {
    const change = (/** @type {unknown} */ value) =>
      value !== undefined && this.#owner.onChange({ [this.#handles[i].field.name]: value });
    const insert = () => this.#handles[i].insert?.(this.#handles[i].grain);
    const onkeydown = (/** @type {KeyboardEvent} */ event) => {
      const { nudge, remove, grain } = this.#handles[i];
      const by = arrowOf(event);
      const edit = { "+": insert, Insert: insert, Delete: remove, Backspace: remove }[event.key];
      const value = by ? nudge(by, grain) : event.ctrlKey || event.metaKey ? undefined : edit?.();
      if (value !== undefined) event.preventDefault();
      change(value);
    };
    const button = html("button", {
      type: "button",
      class: "handle",
      "aria-describedby": this.#owner.hintId,
      ondblclick: () => change(insert()),
      onkeydown,
    });
    onDrag(button, () => {
      const { plot, grain, moveTo } = this.#handles[i];
      const move = (/** @type {PointerEvent} */ event) =>
        change(moveTo(plot.pointAt(this.#owner.placeOf(event)), grain));
      return { move, end: this.#owner.hold(plot) };
    });
    return button;
  }
}
