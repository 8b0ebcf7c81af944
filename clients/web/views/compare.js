// Two calls of one operation, side by side: they may differ in algorithm, conventions or inputs.
import { fill, html } from "../../js/dom.js";
import { entryOf } from "../calls.js";
import { comparison, SideError } from "../compare/comparison.js";
import { Figures } from "../compare/figures.js";
import { chooseSides, contrastOf } from "../compare/opening.js";
import { NAMES, sideChoices, SIDES } from "../compare/sides.js";
import { Tables } from "../compare/tables.js";
import { put } from "../address.js";
import { callNames, readLink } from "../link.js";
import { card } from "../parts/controls.js";
import { algorithmMenu } from "../parts/form.js";
import { layOut } from "../parts/layout.js";
import { replyValues } from "../parts/values.js";
import { workbench } from "../parts/workbench.js";
import { Standing } from "../standing.js";

/** @import { App } from "../types.js" */

/** @param {App} app whose params name both sides */
function bothSides(app) {
  const bench = workbench(app, SIDES, update, contrastOf);
  const { entry, standing } = bench;
  const figures = new Figures(app, bench);
  const working = new Tables(entry);
  const verdict = html("div", { class: "verdicts", role: "status" });
  const results = SIDES.map(() => html("div"));
  const tables = working.tables.map(({ element }) => element);
  standing.cover(verdict, ...figures.regions, working.bar, ...tables, ...results);
  figures.fetchThrough(standing);

  const fetchBoth = standing.watch(
    (signal) => comparison(app, entry, signal),
    (done) => {
      bench.report();
      fill(verdict, ...done.verdicts.map((words) => words && html("p", {}, words)));
      for (const [i, reply] of done.replies.entries()) {
        const { setup, result } = replyValues(entry, reply, "h3");
        fill(results[i], ...setup, ...result);
      }
      working.show(done);
      figures.show(done);
    },
    (error) => {
      if (!(error instanceof SideError)) return bench.report();
      bench.report(error.cause, SIDES[error.side]);
      return `${NAMES[error.side]}: ${error.message}`;
    },
  );

  function update() {
    fetchBoth();
    figures.offer();
  }

  update();
  for (const [i, side] of SIDES.entries()) {
    const pick = (/** @type {string} */ name) => bench.pickAlgorithm(name, side);
    bench.chooser.append(algorithmMenu(app, entry, side, pick, `Algorithm of ${NAMES[i]}`));
  }
  /** @param {string} title @param {(side: number) => Node[]} content */
  const columns = (title, content) =>
    html(
      "div",
      { class: "sides" },
      ...NAMES.map((name, i) => {
        const attributes = {
          class: `side-${name.toLowerCase()}`,
          role: "group",
          "aria-label": `${title} of ${name}`,
        };
        return html("div", attributes, html("h2", {}, name), ...content(i));
      }),
    );
  const choices = columns("Choices", (i) => [sideChoices(app, bench, SIDES[i])]);
  const stage = card("stage", "Picture", verdict, standing.element, ...figures.elements);
  return layOut(app.signal, bench, stage, [
    card("paired", "Choices", choices),
    card(
      "paired",
      "Working",
      working.bar,
      columns("Working", (i) => [tables[i], results[i]]),
    ),
  ]);
}

/** @param {App} app */
export function compare(app) {
  const { catalogue, params } = app;
  readLink(app, catalogue.ops, (entry) => [...callNames(entry, SIDES), "numbers"], SIDES);
  const choosing = chooseSides(app, entryOf(catalogue, params));
  if (!choosing) return [bothSides(app)];
  const standing = new Standing(app.signal);
  standing.watch(choosing, (texts) => {
    for (const [name, text] of Object.entries(texts)) put(params, name, text);
    app.save();
    standing.element.replaceWith(bothSides(app));
  })();
  return [standing.element];
}
