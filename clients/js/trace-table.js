import { assign, fill, html } from "./dom.js";
import { Pager } from "./pager.js";
import { sideways } from "./sideways.js";
import { showValue } from "./value-view.js";

/** @import { Column, Trace } from "./shapes.js" */

const PAGE = 200;

/** A trace's rows, a page at a time, with the current one lit. */
export class TraceTable {
  /** @type {Trace["rows"]} */
  #rows = [];
  /** @type {(Trace["columns"][number] & Partial<Column>)[]} */
  #columns = [];
  /** @type {(row: number, key: string) => boolean} */
  #isMarked = () => false;
  /** @type {number | null} */
  #step = null;
  #pickable;
  #numbered = false;
  #head = html("tr");
  #body = html("tbody");
  #scroller = sideways(html("table", {}, html("thead", {}, this.#head), this.#body));
  #pager;

  /**
   * @param {string} label
   * @param {(step: number) => void} [onPick] called on a click, or on an arrow key
   */
  constructor(label, onPick) {
    this.#pickable = Boolean(onPick);
    this.#pager = new Pager(label, PAGE, () => {
      this.#scroller.scrollTop = 0;
      this.#build();
    });
    assign(this.#scroller, { role: "region", tabindex: 0, "aria-label": label });
    this.element = html(
      "div",
      { class: "trace", hidden: true },
      this.#scroller,
      this.#pager.element,
    );
    if (!onPick) return;
    this.element.classList.add("pickable");
    this.#body.addEventListener("click", ({ target }) => {
      const row = target instanceof Element && !target.closest("details") && target.closest("tr");
      if (row) onPick(this.#pager.first + row.sectionRowIndex);
    });
    this.#scroller.addEventListener("keydown", (event) => {
      const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (!by || event.target !== this.#scroller) return;
      event.preventDefault();
      const step = this.#step === null ? this.#pager.first : this.#step + by;
      onPick(Math.min(Math.max(step, 0), this.#rows.length - 1));
    });
  }

  /**
   * @param {Trace | undefined} trace
   * @param {Column[]} described the catalogue's columns, for their types and help
   * @param {(row: number, key: string) => boolean} isMarked
   */
  show(trace, described = [], isMarked = () => false) {
    const { rows = [], columns = [] } = trace ?? {};
    this.#rows = rows;
    this.#columns = columns.map((column) => ({
      ...described.find(({ key }) => key === column.key),
      ...column,
    }));
    this.#isMarked = isMarked;
    // The player and the figure count rows from 0. Unless the first column does too, one is added.
    this.#numbered = this.#pickable && rows.some((row, i) => row[columns[0].key] !== i);
    // Then a table's own "step" is another thing: one of the steps that it was given.
    const heading = (/** @type {string} */ label) =>
      this.#numbered ? label.replace(/^step$/, "input step") : label;
    fill(
      this.#head,
      this.#numbered && html("th", { scope: "col", class: "count" }, "Step"),
      ...this.#columns.map(({ label, help, type }) =>
        html("th", { scope: "col", title: help, "data-type": type }, heading(label)),
      ),
    );
    this.element.hidden = rows.length === 0;
    this.#pager.reset(rows.length, this.#pager.first);
    this.#build();
  }

  /** Turns to a row's page, and scrolls to it. @param {number | null} step */
  light(step) {
    const { first } = this.#pager;
    this.#step = step;
    if (step !== null) this.#pager.reset(this.#rows.length, step);
    if (this.#pager.first === first) this.#showLit();
    else this.#build();
  }

  #showLit() {
    for (const row of this.#body.rows) {
      const lit = this.#pager.first + row.sectionRowIndex === this.#step;
      assign(row, { "aria-current": lit && "step" });
      if (lit) this.#reveal(row);
    }
  }

  /** Unlike scrollIntoView, this leaves the page where it is. @param {HTMLElement} row */
  #reveal({ offsetTop, offsetHeight }) {
    const { scrollTop, clientHeight } = this.#scroller;
    const header = this.#head.offsetHeight;
    const highest = offsetTop - header;
    const lowest = offsetTop + offsetHeight + header - clientHeight;
    this.#scroller.scrollTop = Math.min(Math.max(scrollTop, lowest), highest);
  }

  #build() {
    const { first } = this.#pager;
    /** @param {Record<string, unknown>} row @param {number} i */
    const line = (row, i) =>
      html(
        "tr",
        {},
        this.#numbered && html("th", { scope: "row", class: "count" }, String(first + i)),
        ...this.#columns.map(({ key, type }) => {
          const value = showValue(row[key], type);
          const marked = this.#isMarked(first + i, key);
          return html("td", { "data-type": type }, marked ? html("mark", {}, value) : value);
        }),
      );
    fill(this.#body, ...this.#pager.slice(this.#rows).map(line));
    this.#showLit();
  }
}
