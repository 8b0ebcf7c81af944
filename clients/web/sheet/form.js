// The form that a student fills in, made from a sheet alone.
import { assign, fill, html } from "../../js/dom.js";
import { put } from "../address.js";
import { option, segments, VERBATIM } from "../parts/controls.js";
import { AS_TEXT, isLeftBlank, readCells, TEXT } from "./answer.js";
import { blanksOf, cellName, indexOf, MOST_PIECES, MOST_ROWS } from "./blanks.js";
import { pieceCount, rowCount, tableName } from "./blanks.js";
import { keepFitted } from "./fitting.js";
import { afterPress } from "./press.js";
import { looksMistyped, pastedRows, saysNone } from "./typing.js";

/** @import { Schemas } from "../../js/shapes.js" */
/** @import { Blank } from "../types.js" */
/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Box */

export const HOW =
  "Fractions such as 25/3 and decimals are both read. Rows are added as you need them. " +
  "Where there is nothing to give, write “none” or “rejected” in the first cell.";
const [FORM, FREE] = ["Form", "Free text"];
const ABOUT_TEXT = "Write as you would on paper: tables with their headings, points as (x, y).";
const FIRST_ROWS = { usual: 2, most: 12 };
const HINTS = new Map([
  ["numbers", "1, 2, …"],
  ["spans", "first..last, …"],
  ["point", "(x, y)"],
  ["pixel", "(x, y)"],
  ["points", "(x, y) (x, y) …"],
  ["pixels", "(x, y) (x, y) …"],
  ["list", "…; …"],
  ["matrix", "[a b c; d e f; …]"],
]);
/** Each status has a sign as well as a colour. */
export const SIGNS = new Map([
  ["right", "✓"],
  ["follow-through", "↳"],
  ["wrong", "✗"],
  ["missing", "?"],
  ["extra", "+"],
]);

let formCount = 0;

/** @param {Element} holder */
const boxesIn = (holder) => /** @type {Box[]} */ ([...holder.querySelectorAll("td > [name]")]);

/** What is typed next replaces what is there. @param {HTMLElement} [stop] */
function goTo(stop) {
  stop?.focus();
  if (stop?.matches("td > :not(select)")) /** @type {HTMLInputElement} */ (stop).select();
}

/** Enter goes on, and up and down move along a column, as in a spreadsheet. @param {KeyboardEvent} event */
function move(event) {
  const box = /** @type {Box} */ (event.target);
  const [cell, row] = [box.closest("td"), box.closest("tr")];
  if (!cell || !row || event.isComposing) return;
  const by = !(box instanceof HTMLSelectElement) && { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (by) {
    event.preventDefault();
    const next = row.parentElement?.children[row.sectionRowIndex + by];
    if (next) goTo(boxesIn(next.children[cell.cellIndex])[0]);
  } else if (event.key === "Enter") {
    event.preventDefault();
    // The empty row at a table's end is passed over. A row's name may be left out, so it is no sign.
    const isSpare =
      cell.matches(".grows tr:last-child > :not(.names)") &&
      boxesIn(row).every(({ value }) => !value);
    const stops = /** @type {HTMLElement[]} */ ([
      ...document.querySelectorAll("main :is(td > [name], textarea, button.primary)"),
    ]).filter((stop) => stop.offsetParent);
    goTo(stops[stops.indexOf(isSpare ? (boxesIn(row).at(-1) ?? box) : box) + 1]);
  }
}

export class Form {
  element = html("div", { class: "answer", onkeydown: move });
  #id = `form${++formCount}`;
  #tables = html("div", { class: "blanks" });
  #refit = keepFitted(this.#tables);
  /** @type {Map<string, { box: Box, note: HTMLElement, cell: HTMLElement }>} */
  #boxes = new Map();
  /** @type {Map<Blank, HTMLElement>} */
  #parts;
  #cells;
  #onEdit;

  /**
   * @param {Schemas["Sheet"]} sheet
   * @param {URLSearchParams} cells what is typed, which the form keeps up to date
   * @param {() => void} onEdit
   */
  constructor(sheet, cells, onEdit) {
    this.#cells = cells;
    this.#onEdit = onEdit;
    const blanks = blanksOf(sheet);
    const letter = (/** @type {number} */ i) =>
      blanks.length > 1 ? `(${String.fromCharCode(97 + i)}) ` : "";
    this.#parts = new Map(blanks.map((blank, i) => [blank, this.#part(blank, letter(i))]));
    const tables = this.#tables;
    fill(tables, ...this.#parts.values());
    const oninput = () => this.#edit(TEXT, text.value);
    const text = html(
      "textarea",
      {
        rows: 8,
        "aria-label": "Your answer as text",
        placeholder: ABOUT_TEXT,
        oninput,
        ...VERBATIM,
      },
      cells.get(TEXT),
    );
    const show = () => ([tables.hidden, text.hidden] = [cells.has(AS_TEXT), !cells.has(AS_TEXT)]);
    const tabs = segments("Answer as", [FORM, FREE], cells.has(AS_TEXT) ? FREE : FORM, (name) => {
      this.#edit(AS_TEXT, name === FREE ? "true" : "");
      show();
    });
    show();
    fill(this.element, tabs, tables, text);
  }

  read() {
    return readCells([...this.#parts.keys()], this.#cells);
  }

  /** Their titles. Free text has no parts. */
  get blankParts() {
    if (typeof this.read().answer === "string") return [];
    return [...this.#parts]
      .filter(([blank]) => isLeftBlank(blank, this.#cells))
      .map(([, element]) => element.querySelector("legend")?.textContent ?? "");
  }

  get hasMistypedCell() {
    return this.element.querySelector(".blanks:not([hidden]) [data-status=mistyped]") !== null;
  }

  /** The names of the cells in each of a key's rows that is empty. @param {string} key */
  emptyRows(key) {
    return [...this.#parts]
      .flatMap(([{ part }, element]) =>
        part.for === key ? [...element.querySelectorAll("tr")] : [],
      )
      .map(boxesIn)
      .filter((boxes) => boxes.length && boxes.every(({ value }) => !value))
      .map((boxes) => boxes.map(({ name }) => name));
  }

  clearMarks() {
    for (const name of this.#boxes.keys()) this.mark(name, "");
  }

  /** @param {string} name @param {string} status "" for none @param {string} [remark] */
  mark(name, status, remark = "") {
    const found = this.#boxes.get(name);
    if (!found) return;
    const { box, note, cell } = found;
    const faulty = status !== "" && status !== "right" && status !== "follow-through";
    assign(cell, { "data-status": status || false });
    assign(box, { "aria-invalid": faulty && "true" });
    const sign = { class: "sign", role: "img", "aria-label": status, title: status };
    fill(note, SIGNS.has(status) && html("span", sign, SIGNS.get(status)), remark);
    this.#refit();
  }

  /** @param {string} name @param {string} text */
  #edit(name, text) {
    put(this.#cells, name, text);
    this.#onEdit();
  }

  /** @param {Blank} blank @param {Blank["columns"][number]} column @param {string} name @param {number} row */
  #cell({ part, depth, row: form }, { label, type, names }, name, row) {
    const isLone = form === "value" && !depth;
    const isLong = isLone || HINTS.has(type);
    const [yes, no] = part.choices ?? ["yes", "no"];
    const note = html("small", { id: `${this.#id}-${name}` });
    const box =
      type === "boolean"
        ? html("select", {}, option("", "–"), option("true", yes), option("false", no))
        : html(isLong ? "textarea" : "input", {
            rows: isLong && 1,
            placeholder: !row && HINTS.get(type),
            enterkeyhint: "next",
            ...VERBATIM,
          });
    const cell = html(
      "td",
      { class: names && "names", "data-label": form !== "value" && label },
      box,
      note,
    );
    const least = isLong ? 16 : type === "text" ? 6 : 3;
    const fit = () =>
      assign(box, {
        [isLong ? "cols" : "size"]: type !== "boolean" && Math.max(least, box.value.length),
      });
    // A lone number may have a unit, and a row any name.
    const check = () =>
      type === "number" && !isLone && !names && looksMistyped(box.value)
        ? this.mark(name, "mistyped", "Not a number?")
        : undefined;
    const oninput = () => {
      fit();
      this.mark(name, "");
      this.#edit(name, box.value);
    };
    const spoken = isLone ? part.label : depth ? `${label}, row ${row + 1}` : label;
    assign(box, { name, "aria-label": spoken, "aria-describedby": note.id });
    assign(box, { oninput, onchange: () => afterPress(check) });
    box.value = this.#cells.get(name) ?? "";
    this.#boxes.set(name, { box, note, cell });
    fit();
    check();
    return cell;
  }

  /** Spans say nothing without their scan line. @param {Blank} blank @param {HTMLTableSectionElement} body */
  #checkNames({ columns }, body) {
    const at = columns.findIndex(({ names }) => names);
    if (at < 0 || !columns.some(({ type }) => type === "spans")) return;
    for (const boxes of [...body.rows].map(boxesIn).filter((boxes) => !boxes[at].value.trim())) {
      const isNeeded = boxes.some(({ value }) => value.trim() && !saysNone(value));
      this.mark(boxes[at].name, isNeeded ? "mistyped" : "", isNeeded ? "Which row?" : "");
    }
  }

  /** @param {Blank} blank @param {number} piece */
  #table(blank, piece) {
    const { part, columns, counter, depth, length } = blank;
    const table = tableName(blank, piece);
    const isMatrix = part.type === "matrix";
    const isNumbered = depth > 0 && !isMatrix && Boolean(counter || part.at || !columns[0].names);
    const body = html("tbody");
    const growTo = (/** @type {number} */ count) => {
      for (let row = body.rows.length; row < (length ?? Math.min(count, MOST_ROWS)); row++) {
        const number = `${indexOf(blank, row) + (counter ? 0 : 1)}`;
        const cells = columns.map((column) =>
          this.#cell(blank, column, cellName(table, row, column.key), row),
        );
        body.append(html("tr", {}, isNumbered && html("th", { scope: "row" }, number), ...cells));
      }
    };
    const grow = () => growTo(rowCount(blank, table, this.#cells) + 1);
    const onchange = () => {
      afterPress(() => this.#checkNames(blank, body));
      this.#onEdit();
    };
    const onpaste = (/** @type {ClipboardEvent} */ event) =>
      this.#paste(event, blank, body, growTo);
    const heads = [...(isNumbered ? [counter ?? "#"] : []), ...columns.map(({ label }) => label)];
    const head = html("tr", {}, ...heads.map((text) => html("th", { scope: "col" }, text)));
    growTo(Math.min(part.first ?? FIRST_ROWS.usual, FIRST_ROWS.most));
    grow();
    this.#checkNames(blank, body);
    return html(
      "table",
      { class: isMatrix ? "matrix" : !length && "grows", oninput: grow, onchange, onpaste },
      depth === 2 && html("caption", {}, `List ${piece + 1}`),
      !isMatrix && blank.row !== "value" && html("thead", {}, head),
      body,
    );
  }

  /**
   * Fills the table from this cell on. What does not fit goes into the last row or column.
   * @param {ClipboardEvent} event
   * @param {Blank} blank
   * @param {HTMLTableSectionElement} body
   * @param {(count: number) => void} growTo
   */
  #paste(event, blank, body, growTo) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const target = /** @type {Box} */ (event.target);
    const start = target.closest("tr");
    if (!start || !/[\t\r\n]/.test(text.trim())) return;
    event.preventDefault();
    const rows = pastedRows(blank, text, boxesIn(start).indexOf(target));
    const top = start.sectionRowIndex;
    growTo(top + rows.length);
    /** @type {Map<Box, string[]>} */
    const texts = new Map();
    for (const [down, cells] of rows.entries()) {
      const boxes = boxesIn(body.rows[Math.min(top + down, body.rows.length - 1)]);
      for (const [along, cell] of cells.entries()) {
        const box = boxes[Math.min(along, boxes.length - 1)];
        if (cell !== undefined) texts.set(box, [...(texts.get(box) ?? []), cell.trim()]);
      }
    }
    for (const [box, pieces] of texts) {
      const value = pieces.join(" ").trim();
      box.value = box instanceof HTMLSelectElement ? value.toLowerCase() : value;
      for (const name of ["input", "change"]) box.dispatchEvent(new Event(name, { bubbles: true }));
    }
  }

  /** @param {Blank} blank @param {string} letter */
  #part(blank, letter) {
    const { label, form } = blank.part;
    const length = Math.max(pieceCount(blank, this.#cells), 1);
    const pieces = Array.from({ length }, (_, piece) => this.#table(blank, piece));
    const tables = html("div", { class: "tables" }, ...pieces);
    const onclick = () => {
      if (tables.children.length >= MOST_PIECES) return;
      boxesIn(tables.appendChild(this.#table(blank, tables.children.length)))[0].focus();
    };
    return html(
      "fieldset",
      { class: "blank" },
      html("legend", {}, letter + label + (form ? `, ${form}` : "")),
      tables,
      blank.depth === 2 &&
        html("button", { type: "button", class: "quiet", onclick }, "Add another list"),
    );
  }
}
