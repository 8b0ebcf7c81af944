// Both sides' traces, with each row's partner, and a way from one difference to the next.
import { html } from "../../js/dom.js";
import { TraceTable } from "../../js/trace-table.js";
import { grouped } from "../parts/controls.js";
import { NONE } from "./rows.js";
import { NAMES } from "./sides.js";
import { listed } from "./verdict.js";

/** @import { OpEntry, Trace } from "../../js/shapes.js" */
/** @import { Comparison } from "./comparison.js" */
/** @import { Matching } from "./rows.js" */

/** No column of the daemon's has such a key. */
const PARTNER = "#partner";

/** @param {Trace} trace @param {number[]} partners @param {string} other its name @returns {Trace} */
const withPartners = (trace, partners, other) => ({
  ...trace,
  columns: [...trace.columns, { key: PARTNER, label: `step in ${other}` }],
  rows: trace.rows.map((row, i) => ({
    ...row,
    [PARTNER]: partners[i] === NONE ? "none" : partners[i],
  })),
});

export class Tables {
  /** @type {Matching} */
  #matching;
  /** The difference that is lit. */
  #current = NONE;
  #entry;
  #status = html("p", { role: "status" });
  #buttons = Object.entries({ Previous: -1, Next: 1 }).map(([name, by]) =>
    html("button", { type: "button", onclick: () => this.#move(by) }, `${name} difference`),
  );
  tables = NAMES.map(
    (name, side) => new TraceTable(`Trace of ${name}`, (row) => this.#pick(side, row)),
  );
  bar = html("div", { class: "differences", hidden: true }, ...this.#buttons, this.#status);

  /** @param {OpEntry} entry */
  constructor(entry) {
    this.#entry = entry;
  }

  /** @param {Comparison} comparison */
  show({ replies, matching }) {
    this.#matching = matching;
    for (const [side, { trace, algorithm }] of replies.entries()) {
      /** @param {number} row @param {string} key */
      const isMarked = (row, key) =>
        matching?.differing(this.#pairOf(side, row)).some((link) => link[side].key === key) ??
        false;
      const shown =
        trace && matching ? withPartners(trace, matching.partners[side], NAMES[1 - side]) : trace;
      this.tables[side].show(shown, this.#entry.by_algorithm[algorithm].columns, isMarked);
    }
    this.bar.hidden = !matching;
    for (const button of this.#buttons) button.hidden = !matching?.differences.length;
    this.#light([NONE, NONE]);
  }

  /** @param {number} side @param {number} row */
  #pairOf(side, row) {
    const partner = this.#matching?.partners[side][row] ?? NONE;
    return side ? [partner, row] : [row, partner];
  }

  /** @param {number} side @param {number} row */
  #pick(side, row) {
    this.#light(this.#pairOf(side, row));
  }

  /** Goes round from the last to the first. @param {number} by */
  #move(by) {
    const all = this.#matching?.differences ?? [];
    const from = this.#current === NONE && by < 0 ? 0 : this.#current;
    this.#light(all[(from + by + all.length) % all.length]);
  }

  /** @param {number[]} pair */
  #light(pair) {
    for (const [side, table] of this.tables.entries())
      table.light(pair[side] === NONE ? null : pair[side]);
    if (!this.#matching) return;
    const { differences, differing, links } = this.#matching;
    this.#current = differences.findIndex(([a, b]) => a === pair[0] && b === pair[1]);
    const steps = pair.flatMap((row, side) =>
      row === NONE ? [] : [`${NAMES[side]}’s step ${row}`],
    );
    const what = pair.includes(NONE)
      ? "has no partner"
      : `differ in ${listed(differing(pair).map(([{ label }]) => label))}`;
    this.#status.textContent =
      this.#current === NONE
        ? `Compared: ${links.map((link) => [...new Set(link.map(({ label }) => label))].join(" with ")).join("; ")}.`
        : `${grouped(this.#current + 1)} of ${grouped(differences.length)}: ${steps.join(" and ")} ${what}.`;
  }
}
