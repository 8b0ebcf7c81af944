// Labelled controls, each bound to one name in the address.
import { fill, html } from "../../js/dom.js";
import { put } from "../address.js";
import { sameName } from "../link.js";
import { alertLine } from "./problem.js";
import { whenChosen } from "./stepping.js";

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

/** @param {string} name */
export const spoken = (name) => name.replace(/[_-]/g, " ");

/** 1,200 @param {number} count */
export const grouped = (count) => count.toLocaleString("en");

/** With true minus signs, and no line break inside a point. @param {string} text */
const typeset = (text) =>
  text
    .replace(/(^|[\s(])-(?=[\d\s])/g, "$1−")
    .replace(/\([^()]{1,24}\)/g, (point) => point.replaceAll(", ", ",\u00a0"));

/** Sets what is between backticks as code. @param {string} text */
export const prose = (text) =>
  text.split("`").map((part, i) => (i % 2 ? html("code", {}, part) : typeset(part)));

/** @param {string} label @param {Control} control which has an id @param {string} [help] */
export function labelled(label, control, help) {
  const { id } = control;
  control.setAttribute("aria-describedby", `${id}-error ${help ? `${id}-help` : ""}`.trim());
  return html(
    "div",
    { class: "field" },
    html("label", { for: id }, label),
    control,
    alertLine(`${id}-error`),
    help && html("p", { class: "help", id: `${id}-help` }, ...prose(help)),
  );
}

/** @param {string} value @param {string} text */
export const option = (value, text = value) => html("option", { value }, text);

/** A menu gains a choice that it lacks, so that the fault can be seen. @template {Control} C @param {C} control @param {string} text */
export function setText(control, text) {
  const offered = control instanceof HTMLSelectElement && [...control.options];
  const choice = offered
    ? sameName(
        text,
        offered.map(({ value }) => value),
      )
    : text;
  if (choice === undefined && text) control.append(option(text));
  control.value = choice ?? text;
  return control;
}

/**
 * @param {string} id
 * @param {HTMLElement[]} options
 * @param {string} value
 * @param {(value: string) => void} onChange
 */
export function menu(id, options, value, onChange) {
  const select = setText(html("select", { id }, ...options), value);
  return whenChosen(select, () => onChange(select.value));
}

export const VERBATIM = { spellcheck: "false", autocapitalize: "off", autocomplete: "off" };

/**
 * @template {Control} C
 * @param {C} control whose `name` is its name in the address
 * @param {URLSearchParams} params
 * @param {() => void} onChange
 */
export function bound(control, params, onChange) {
  control.id = `field-${control.name}`;
  setText(control, params.get(control.name) ?? "");
  if (control instanceof HTMLSelectElement) put(params, control.name, control.value);
  control.addEventListener("input", () => {
    put(params, control.name, control.value);
    onChange();
  });
  return control;
}

/**
 * A row of buttons of which one is pressed.
 * @param {string} label
 * @param {string[]} names
 * @param {string} first
 * @param {(name: string) => void} onPick
 */
export function segments(label, names, first, onPick) {
  const buttons = names.map((name) => {
    const onclick = () => {
      for (const other of buttons) other.ariaPressed = String(other.textContent === name);
      onPick(name);
    };
    return html(
      "button",
      { type: "button", "aria-pressed": String(name === first), onclick },
      name,
    );
  });
  return html("div", { class: "segments", role: "group", "aria-label": label }, ...buttons);
}

/** @param {string} name its class @param {string} title @param {import("../../js/dom.js").Child[]} children */
export function card(name, title, ...children) {
  const section = html("section", { class: `card ${name}`, "aria-label": title });
  fill(section, ...children);
  return section;
}
