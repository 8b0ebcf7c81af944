// The switch between 2D and 3D, for an operation whose points may be either.
import { assign } from "../../js/dom.js";
import { amended } from "../address.js";
import { valuesOf } from "../calls.js";
import { textOf } from "../field-text.js";
import { eitherWay, inDimensions, isSpatial } from "../steps.js";
import { segments } from "./controls.js";

/** @import { OpEntry } from "../../js/shapes.js" */
/** @import { App } from "../types.js" */

/**
 * Puts it at the top of the form. Each switch is an entry in the history, so Back gives z again.
 * @param {App} app
 * @param {OpEntry} entry
 * @param {string[]} sides
 * @param {HTMLElement} form
 * @returns {() => void} call it when the inputs change
 */
export function dimensionSwitch({ params, go }, { fields }, sides, form) {
  /** @param {string} name */
  function convert(name) {
    const texts = sides.flatMap((side) => {
      const values = { ...valuesOf(fields, params, ""), ...valuesOf(fields, params, side) };
      const changes = inDimensions(fields, values, name === "3D");
      return fields
        .filter((field) => field.name in changes && params.has(side + field.name))
        .map((field) => [side + field.name, textOf(field.type, changes[field.name])]);
    });
    const next = amended(params, Object.fromEntries(texts));
    if (String(next) !== String(params)) go(next);
    else update();
  }
  const element = segments("Dimensions", ["2D", "3D"], "", convert);
  function update() {
    const name = isSpatial(fields, valuesOf(fields, params, "")) ? "3D" : "2D";
    form.dataset.dimensions = name;
    for (const button of element.children) {
      const own = button.textContent;
      assign(button, { id: `in-${own}`, "aria-pressed": String(own === name) });
    }
  }
  if (eitherWay(fields).length) form.prepend(element);
  update();
  return update;
}
