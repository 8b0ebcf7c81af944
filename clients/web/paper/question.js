// One question on the student's page.
import { html } from "../../js/dom.js";
import { card } from "../parts/controls.js";
import { picture } from "../parts/picture.js";
import { Form } from "../sheet/form.js";
import { statementParts } from "../sheet/statement.js";
import { isAbout, keepCells, keptCells } from "./store.js";

/** @import { Schemas } from "../../js/shapes.js" */
/** @typedef {Schemas["PapersReply"]["papers"][number]["questions"][number]} Version */
/** @typedef {{ id: string, signal: AbortSignal, onEdit: () => void }} Sitting */

/** @param {number} marks */
export const sayMarks = (marks) => `${Number(marks.toFixed(2))} mark${marks === 1 ? "" : "s"}`;

/** @param {string} text */
export const statement = (text) => html("div", { class: "statement" }, ...statementParts(text));

export class Question {
  /** Absent if the question could not be set to this student. @type {Form | undefined} */
  form;

  /** @param {Sitting} sitting @param {Version} version @param {string} print @param {Version} [before] */
  constructor({ id, signal, onEdit }, version, print, before) {
    const { stem = "", rules, figure, sheet, error } = version;
    const title = `Question ${version.id}`;
    const marks = html("span", { class: "help" }, sayMarks(version.marks));
    const opensStem = stem && !(before?.of === version.of && before?.stem === stem);
    const fault = "This question could not be set for your id. Tell your instructor.";
    const holder = html("div");
    const load = () => {
      const cells = keptCells(id, print);
      const keep = () => {
        keepCells(id, print, cells);
        onEdit();
      };
      this.form = sheet && new Form(sheet, cells, keep);
      holder.replaceChildren(this.form?.element ?? "");
    };
    const follow = (/** @type {StorageEvent} */ event) => {
      if (!isAbout(event, id, print)) return;
      load();
      onEdit();
    };
    addEventListener("storage", follow, { signal });
    load();
    this.id = version.id;
    this.picture = picture(signal);
    if (figure) this.picture.showFigure(figure);
    this.element = card(
      "posed",
      title,
      html("h3", { tabindex: -1 }, title, " ", marks),
      opensStem && statement(stem),
      statement(version.statement?.slice(stem.length) ?? ""),
      rules && statement(rules),
      this.picture.element,
      error && html("p", { class: "error" }, fault),
      holder,
    );
  }
}
