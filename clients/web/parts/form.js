// An operation's form, made from the catalogue.
import { html } from "../../js/dom.js";
import { formatValue } from "../../js/format.js";
import { put } from "../address.js";
import { algorithmOf, usedBy } from "../calls.js";
import { isMultiline, textOf } from "../field-text.js";
import { bound, labelled, menu, option, spoken, VERBATIM } from "./controls.js";
import { complain, messageOf, pathOf } from "./problem.js";

/** @import { Field, OpEntry } from "../../js/shapes.js" */
/** @import { App, OpChoice } from "../types.js" */
/** @import { Control } from "./controls.js" */

const HINTS = new Map([
  [/^(pixel|point)$/, "x,y"],
  [/^(point3|vector)$/, "x,y,z"],
  [/^(pixels|points|vectors|window)$/, "x,y; x,y; …"],
  [/^points3$/, "x,y,z; x,y,z; …"],
  [/^matrix$/, "a,b; c,d"],
  [/^steps$/, '[{"rotate": 45}]'],
]);

/** @param {Pick<Field, "type" | "choices" | "quirks">} field @param {string} name @param {string} usual what leaving it out means */
export function controlFor({ type, choices, quirks }, name, usual) {
  const offered = type === "boolean" ? ["true", "false"] : type === "choice" && choices;
  if (offered) {
    const said = (/** @type {string} */ choice) =>
      type === "boolean" ? formatValue(choice === "true") : choice;
    const options = offered.map((choice) =>
      option(choice, quirks?.includes(choice) ? `${choice} (a quirk)` : said(choice)),
    );
    const first = option("", usual ? `${said(usual)} (default)` : "–");
    return html("select", { name }, first, ...options);
  }
  const placeholder = usual || [...HINTS].find(([types]) => types.test(type))?.[1];
  const attributes = { name, placeholder, ...VERBATIM };
  return html(isMultiline(type) || name === "text" ? "textarea" : "input", attributes);
}

/** @param {App} app @param {Field} field @param {string} prefix @param {unknown} usual @param {() => void} onChange */
export function fieldRow({ params }, field, prefix, usual, onChange) {
  const control = controlFor(field, prefix + field.name, textOf(field.type, usual));
  bound(control, params, onChange);
  if (control instanceof HTMLTextAreaElement) control.rows = control.value.split("\n").length + 1;
  return labelled(spoken(field.name), control, field.help);
}

/** @template {OpChoice} E @param {E[]} entries @param {E | undefined} current @param {(entry: E) => void} onPick */
export function opMenu(entries, current, onPick, id = "op") {
  const groups = [...new Set(entries.map(({ family }) => family))].map((label) => {
    const members = entries.filter(({ family }) => family === label);
    return html("optgroup", { label }, ...members.map(({ op }) => option(op)));
  });
  const pick = (/** @type {string} */ name) =>
    onPick(entries.find(({ op }) => op === name) ?? entries[0]);
  return labelled("Operation", menu(id, groups, current?.op ?? "", pick), current?.summary);
}

/** @param {App} app @param {OpChoice} entry @param {string} side @param {(name: string) => void} onPick */
export function algorithmMenu({ params }, entry, side, onPick) {
  const current = algorithmOf(entry, params, side);
  const options = entry.algorithms.map((name) => option(name));
  const select = menu(`${side}algorithm`, options, current, onPick);
  return labelled("Algorithm", select, entry.by_algorithm[current].help);
}

/** @param {Pick<App["offered"], "profiles">} app */
export const profileOptions = ({ profiles }) => [
  option("", "none"),
  ...profiles.map(({ name, title }) => option(name, title ? `${name}: ${title}` : name)),
];

/** @param {Pick<App, "params"> & Pick<App["offered"], "profiles">} app @param {string} side @param {(name: string) => void} onPick */
export function profileMenu(app, side, onPick) {
  const name = `${side}profile`;
  const select = menu(name, profileOptions(app), app.params.get(name) ?? "", onPick);
  select.name = name;
  return labelled("Course profile", select);
}

/** @param {App} app @param {OpEntry} entry @param {string} algorithm @param {unknown} profile */
export function usualConventions({ profiles }, entry, algorithm, profile) {
  const course = profiles.find(({ name }) => name === profile);
  return {
    ...entry.by_algorithm[algorithm].conventions,
    ...course?.conventions[entry.op],
    ...course?.conventions[`${entry.op}.${algorithm}`],
  };
}

/** The profile, then each convention. @param {App} app @param {OpEntry} entry @param {string} side @param {() => void} onChange */
export function conventionRows(app, entry, side, onChange) {
  const algorithm = algorithmOf(entry, app.params, side);
  const usual = usualConventions(app, entry, algorithm, app.params.get(`${side}profile`));
  const rows = usedBy(entry.conventions, algorithm).map((field) =>
    fieldRow(app, field, `${side}conventions.`, usual[field.name], onChange),
  );
  const pick = (/** @type {string} */ profile) => {
    const next = new URLSearchParams(app.params);
    put(next, `${side}profile`, profile);
    app.go(next);
  };
  return rows.length ? [profileMenu(app, side, pick), ...rows] : [];
}

/** @param {App} app @param {OpEntry} entry @param {string} algorithm @param {() => void} onChange */
export function inputRows(app, entry, algorithm, onChange) {
  return usedBy(entry.fields, algorithm).map((field) =>
    fieldRow(app, field, "", field.default, onChange),
  );
}

/** @param {ParentNode[]} forms */
const controlsOf = (forms) =>
  forms.flatMap((form) => /** @type {Control[]} */ ([...form.querySelectorAll("[name]")]));

/** Copies the address into the controls. @param {ParentNode[]} forms @param {URLSearchParams} params */
export function refill(forms, params) {
  for (const control of controlsOf(forms)) control.value = params.get(control.name) ?? "";
}

/**
 * Shows an error at its field, and clears any other. Without an error, clears them all.
 * @param {ParentNode[]} forms
 * @param {unknown} [error]
 * @returns {boolean} whether it has a field
 */
export function blame(forms, error, side = "") {
  const [first, second] = pathOf(error);
  const names = [`${side}${first}.${second}`, side + first, first];
  const controls = controlsOf(forms);
  const culprit = names.flatMap((name) => controls.filter((each) => each.name === name))[0];
  for (const control of controls) complain(control, control === culprit ? messageOf(error) : "");
  return culprit !== undefined;
}
