import { assign, html } from "./dom.js";

/** Controls that turn the pages of something long. They hide while it has only one. */
export class Pager {
  #page = 0;
  #pages = 0;
  #size;
  #onTurn;
  #back = this.#button("Previous", -1);
  #next = this.#button("Next", 1);
  #number = html("input", {
    type: "number",
    min: 1,
    onchange: () => this.#turn(Math.round(this.#number.valueAsNumber) - 1),
  });
  #total = html("span");

  /** @param {string} label @param {number} size of a page @param {() => void} onTurn */
  constructor(label, size, onTurn) {
    this.#size = size;
    this.#onTurn = onTurn;
    this.element = html(
      "div",
      { class: "pager", role: "group", "aria-label": `Pages of ${label}` },
      this.#back,
      html("label", {}, "Page ", this.#number, this.#total),
      this.#next,
    );
  }

  /** The index of the first item on this page. */
  get first() {
    return this.#page * this.#size;
  }

  /** @template T @param {T[]} items */
  slice(items) {
    return items.slice(this.first, this.first + this.#size);
  }

  /** Opens at the page that holds an item, or else the last. @param {number} count @param {number} index */
  reset(count, index) {
    this.#pages = Math.ceil(count / this.#size);
    this.#show(Math.floor(index / this.#size));
  }

  /** @param {string} name @param {number} by */
  #button(name, by) {
    const onclick = () => this.#turn(this.#page + by);
    return html("button", { type: "button", "aria-label": `${name} page`, onclick }, name);
  }

  /** @param {number} page */
  #turn(page) {
    this.#show(Number.isNaN(page) ? this.#page : page);
    this.#onTurn();
  }

  /** @param {number} page */
  #show(page) {
    this.#page = Math.max(Math.min(page, this.#pages - 1), 0);
    // A button that was `disabled` would lose the keyboard's focus.
    assign(this.#back, { "aria-disabled": String(this.#page === 0) });
    assign(this.#next, { "aria-disabled": String(this.#page === this.#pages - 1) });
    assign(this.#number, { max: this.#pages }).valueAsNumber = this.#page + 1;
    this.#total.textContent = ` of ${this.#pages}`;
    this.element.hidden = this.#pages < 2;
  }
}
