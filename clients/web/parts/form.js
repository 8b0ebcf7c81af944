// An operation's form, made from the catalogue.
import { assign, html } from "../../js/dom.js";
import { amended, put } from "../address.js";
import { algorithmOf, entryOf, usedBy, valuesOf } from "../calls.js";
import { isMultiline, textOf, valueOf } from "../field-text.js";
import { isSpatial, itemsOf } from "../steps.js";
import { bound, labelled, menu, option, spoken } from "./controls.js";
import { Place } from "./place.js";
import { complain, messageOf, pathOf } from "./problem.js";
import { controlFor, fitted, hasParts, quietButton, redraw, valueRow } from "./value-form.js";

/** @import { Field, OpEntry } from "../../js/shapes.js" */
/** @import { App, OpChoice } from "../types.js" */
/** @import { Control } from "./controls.js" */
/** @import { Row } from "./value-form.js" */

/** A field that has a control for each of its parts, or at the user's wish its JSON. @param {App} app @param {Row} field @param {string} key @param {() => HTMLElement} textRow @param {() => void} onChange */
function partsRow({ catalogue, params }, field, key, textRow, onChange) {
  const { type } = field;
  const { fields } = entryOf(catalogue, params);
  const row = { ...field, spatial: () => isSpatial(fields, valuesOf(fields, params, "")) };
  const element = html("div", {
    class: "parts",
    onrefill: draw,
    oninput: () => (toggle.hidden = !hasParts(type, read())),
  });
  const toggle = quietButton(`field-${key}:text`, "", () => {
    asText = !asText;
    draw();
  });
  function read() {
    const text = params.get(key) ?? "";
    const value = text.trim() ? valueOf(type, text) : undefined;
    return type === "steps" || type === "records" ? itemsOf(value) : value;
  }
  let asText = !hasParts(type, read());

  function draw() {
    const root = { value: read() };
    const changed = (/** @type {boolean} */ reshaped) => {
      put(params, key, textOf(type, root.value));
      if (reshaped) draw();
      onChange();
    };
    const place = new Place(root, changed, `field-${key}`, ["value"]);
    toggle.textContent = asText ? "Show controls" : "Edit as JSON";
    redraw(element, asText ? textRow() : valueRow(row, place), isMultiline(type) && toggle);
    toggle.hidden = !hasParts(type, root.value);
  }
  draw();
  return element;
}

/** @param {App} app @param {Field} field @param {string} prefix @param {unknown} usual @param {() => void} onChange */
export function fieldRow(app, field, prefix, usual, onChange) {
  const [key, label] = [prefix + field.name, spoken(field.name)];
  function textRow() {
    const control = assign(controlFor(field, textOf(field.type, usual)), { name: key });
    return labelled(label, fitted(bound(control, app.params, onChange)), field.help);
  }
  return hasParts(field.type)
    ? partsRow(app, { ...field, label }, key, textRow, onChange)
    : textRow();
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
export function algorithmMenu({ params }, entry, side, onPick, label = "Algorithm") {
  const current = algorithmOf(entry, params, side);
  const options = entry.algorithms.map((name) => option(name));
  const select = menu(`${side}algorithm`, options, current, onPick);
  return labelled(label, select, entry.by_algorithm[current].help);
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
  const pick = (/** @type {string} */ profile) =>
    app.go(amended(app.params, { [`${side}profile`]: profile }));
  // A link's profile needs its menu, or a wrong one could not be taken away.
  const hasProfile = rows.length || app.params.has(`${side}profile`);
  return hasProfile ? [profileMenu(app, side, pick), ...rows] : [];
}

/** @param {App} app @param {OpEntry} entry @param {string} algorithm @param {() => void} onChange */
export function inputRows(app, entry, algorithm, onChange) {
  return usedBy(entry.fields, algorithm).map((field) =>
    fieldRow(app, field, "", field.default, onChange),
  );
}

/** Copies the address into the controls. @param {ParentNode[]} forms @param {URLSearchParams} params */
export function refill(forms, params) {
  for (const form of forms) {
    for (const parts of form.querySelectorAll(".parts")) parts.dispatchEvent(new Event("refill"));
    for (const control of /** @type {NodeListOf<Control>} */ (form.querySelectorAll("[name]"))) {
      control.value = params.get(control.name) ?? "";
    }
  }
}

/**
 * Shows an error at the control nearest to what it points to, and clears any other. Without an
 * error, clears them all.
 * @param {ParentNode[]} forms
 * @param {unknown} [error]
 * @returns {boolean} whether it has a control
 */
export function blame(forms, error, side = "") {
  const path = pathOf(error);
  const [first, second] = path;
  const within = (/** @type {string} */ prefix) =>
    path.map((_, i) => prefix + path.slice(0, path.length - i).join("/"));
  const names = [`${side}${first}.${second}`, ...within(side), ...within("")];
  const controls = forms.flatMap((form) => [...form.querySelectorAll('[name], [id^="field-"]')]);
  const nameOf = (/** @type {Element} */ each) =>
    each.getAttribute("name") ?? each.id.slice("field-".length);
  const culprit = names.flatMap((name) => controls.filter((each) => nameOf(each) === name))[0];
  for (const control of controls) {
    if (control !== culprit && control.hasAttribute("aria-invalid")) complain(control, "");
  }
  // At a part's own control, the path to it says nothing.
  const words = messageOf(error);
  if (culprit) complain(culprit, culprit.id.includes("/") ? words.replace(/^\S+: /, "") : words);
  return culprit !== undefined;
}
