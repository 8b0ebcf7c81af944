// Two algorithms, or two sets of conventions, on the same inputs.
import { fill, html } from "../../js/dom.js";
import { TraceTable } from "../../js/trace-table.js";
import { algorithmOf, callOf, entryOf, run, startFromExample, supplyFields } from "../calls.js";
import { givenShapes, wallsOf } from "../grid/given.js";
import { Grid } from "../grid/grid.js";
import { handlesOf } from "../grid/handles.js";
import { suitsGrid } from "../grid/shapes.js";
import { callNames, readLink } from "../link.js";
import { card } from "../parts/controls.js";
import { algorithmMenu, conventionRows } from "../parts/form.js";
import { layOut } from "../parts/layout.js";
import { figureOptions, picture, prefersDark } from "../parts/picture.js";
import { valueList } from "../parts/values.js";
import { workbench } from "../parts/workbench.js";
import { Standing } from "../standing.js";
import { cellsDiffering, geometryOverlay, pixelOverlay, verdictOf } from "./differences.js";

/** @import { App, Run } from "../types.js" */

const SIDES = ["", "other."];
const NAMES = ["A", "B"];
/** A line whose ties make its first two algorithms differ. */
const OPENING = "op=line&algorithm=bresenham&from=1,1&to=13,4";

/** B starts as the algorithm after A. @param {App} app */
function chooseSides({ catalogue, params }) {
  if (!params.has("op"))
    new URLSearchParams(OPENING).forEach((text, name) => params.set(name, text));
  const entry = entryOf(catalogue, params);
  const { algorithms } = entry;
  startFromExample(entry, params);
  if (params.has("other.algorithm")) return;
  const next = algorithms[(algorithms.indexOf(algorithmOf(entry, params)) + 1) % algorithms.length];
  params.set("other.algorithm", next);
  supplyFields(entry, next, params);
}

/** One side's choices and working. @param {App} app @param {ReturnType<typeof workbench>} bench @param {number} i */
function sidePanel(app, { entry, changed, pickAlgorithm }, i) {
  const [side, name] = [SIDES[i], NAMES[i]];
  const table = new TraceTable(`Trace of ${name}`);
  const figure = picture(app.signal);
  const result = html("div");
  const choices = [
    algorithmMenu(app, entry, side, (algorithm) => pickAlgorithm(algorithm, side)),
    ...conventionRows(app, entry, side, changed),
  ];
  const element = card(
    `side side-${name.toLowerCase()}`,
    name,
    html("h2", {}, html("span", { class: "swatch" }), name),
    html("div", { class: "choices" }, ...choices),
    figure.element,
    table.element,
    result,
  );
  /** @param {Run} own @param {Run} other @param {string} [svg] */
  function show(own, other, svg) {
    const { trace, algorithm } = own.reply;
    table.show(trace, entry.by_algorithm[algorithm].columns, cellsDiffering(own, other));
    fill(result, valueList(own.reply.result, entry.result));
    if (svg) figure.showFigure(svg, `The figure of ${name}.`);
    else figure.element.hidden = true;
  }
  return { element, show };
}

/** @param {App} app */
export function compare(app) {
  const { client, params, signal } = app;
  readLink(app, app.catalogue.ops, (entry) => [...callNames(entry, SIDES), "numbers"], SIDES);
  chooseSides(app);
  const bench = workbench(app, SIDES, update);
  const { entry } = bench;
  const grid = new Grid(signal, bench.apply);
  const panels = SIDES.map((_, i) => sidePanel(app, bench, i));
  const verdict = html("p", { class: "sentence", role: "status" });
  const standing = new Standing(signal, verdict);
  /** @type {Run[]} */
  let shown = [];

  /** @param {Run[]} runs */
  const suitGrid = (runs) =>
    [0, 1].every((i) => suitsGrid(entry, callOf(entry, params, SIDES[i]), runs[i]));

  function draw() {
    const call = callOf(entry, params);
    grid.element.hidden = !suitGrid(shown);
    if (grid.element.hidden) return;
    const [under, over] = shown.length ? [pixelOverlay(shown), geometryOverlay(shown)] : [[], []];
    const shapes = [...wallsOf(call), ...under, ...givenShapes(call), ...over];
    grid.show(shapes, handlesOf(entry, call), "A and B, one over the other");
  }

  /** @param {AbortSignal} signal */
  async function runBoth(signal) {
    /** @template T @param {(side: string, i: number) => Promise<T>} task */
    const onBoth = (task) =>
      Promise.all(
        SIDES.map((side, i) => task(side, i).catch((error) => Promise.reject({ error, side }))),
      );
    const runs = await onBoth((side) => run(app, entry, callOf(entry, params, side), signal));
    const figureOf = (/** @type {number} */ i) =>
      client.figureSvg({ ...runs[i].call, figure: figureOptions(panels[i].element) }, { signal });
    return { runs, figures: suitGrid(runs) ? [] : await onBoth((_, i) => figureOf(i)) };
  }

  const fetchBoth = standing.watch(
    runBoth,
    ({ runs, figures }) => {
      shown = runs;
      bench.report();
      for (const [i, panel] of panels.entries()) panel.show(runs[i], runs[1 - i], figures[i]);
      verdict.textContent = verdictOf(runs, figures.length === 0);
      draw();
    },
    (/** @type {any} */ failure) => {
      bench.report(failure.error ?? failure, failure.side);
      return (failure.error ?? failure).message;
    },
  );

  function update() {
    fetchBoth();
    draw();
  }

  prefersDark.addEventListener("change", update, { signal });
  update();
  const stage = card("stage", "Picture", verdict, standing.element, grid.element);
  const sides = panels.map(({ element }) => element);
  return [layOut(signal, bench, stage, sides)];
}
