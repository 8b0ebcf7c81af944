import { html } from "../../js/dom.js";
import { sideways } from "../../js/sideways.js";
import { showValue } from "../../js/value-view.js";
import { spoken } from "./controls.js";

/** @import { Column, OpEntry, Reply } from "../../js/shapes.js" */

/** By name, so that a list stays unfolded, and at its page, as the inputs change. */
const readings = new Map();

/**
 * Named values, such as a trace's set-up or a result.
 * @param {Record<string, unknown>} values
 * @param {Column[]} described
 */
function valueList(values, described = []) {
  const items = Object.entries(values).map(([name, value]) => {
    const { type, help } = described.find(({ key }) => key === name) ?? {};
    if (!readings.has(name)) readings.set(name, { open: false, first: 0 });
    const shown = showValue(value, type, readings.get(name));
    const content = type === "matrix" && shown instanceof Element ? sideways(shown) : shown;
    return html("div", {}, html("dt", { title: help }, spoken(name)), html("dd", {}, content));
  });
  return html("dl", { class: "values" }, ...items);
}

/** A reply's set-up, if it has one, and its result. @param {OpEntry} entry @param {Reply} reply @param {"h2" | "h3"} heading */
export function replyValues(entry, { trace, result }, heading) {
  const setup = trace?.setup ?? {};
  const hasSetup = Object.keys(setup).length > 0;
  return {
    setup: hasSetup ? [html(heading, {}, "Set-up"), valueList(setup, entry.setup)] : [],
    result: [html(heading, {}, "Result"), valueList(result, entry.result)],
  };
}
