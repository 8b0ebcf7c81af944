// One operation: change its inputs, and step through its working.
import { fill, html } from "../../js/dom.js";
import { Player } from "../../js/player.js";
import { TraceTable } from "../../js/trace-table.js";
import { put } from "../address.js";
import { algorithmOf, callOf, exampleOf, run, supplyFields, valuesOf } from "../calls.js";
import { Grid } from "../grid/grid.js";
import { handlesOf } from "../grid/handles.js";
import { shapesOf, suitsGrid, waypointsOf } from "../grid/shapes.js";
import { card, prose, segments } from "../parts/controls.js";
import { algorithmMenu, conventionRows, fieldRow } from "../parts/form.js";
import { figureOptions, picture, prefersDark } from "../parts/picture.js";
import { share } from "../parts/share.js";
import { valueList } from "../parts/values.js";
import { workbench } from "../parts/workbench.js";
import { Standing } from "../standing.js";

/** @import { Field, OpEntry } from "../../js/shapes.js" */
/** @import { App, Run } from "../types.js" */

/** Untouched inputs give way to the new algorithm's own example. @param {App} app @param {OpEntry} entry @param {string} algorithm */
function switchAlgorithm({ params, go }, entry, algorithm) {
  const old = exampleOf(entry, algorithmOf(entry, params));
  const example = exampleOf(entry, algorithm);
  const next = new URLSearchParams(params);
  if (entry.fields.every(({ name }) => params.get(name) === old.get(name))) {
    for (const { name } of entry.fields) put(next, name, example.get(name) ?? "");
  }
  next.set("algorithm", algorithm);
  next.delete("figure.step");
  supplyFields(entry, algorithm, next);
  go(next);
}

/** @type {Field[]} */
const FIGURE_FIELDS = [
  { name: "title", type: "text", help: "In place of the figure's own.", required: false },
  {
    name: "theme",
    type: "choice",
    choices: ["light", "dark"],
    help: "Left out, it is that of this page.",
    required: false,
  },
  { name: "background", type: "color", help: "A colour, or `transparent`.", required: false },
  {
    name: "show",
    type: "choice",
    choices: ["all", "given"],
    help: "`given` is the question without its answer, and so without steps.",
    required: false,
  },
];

/** The options of the figure on show. @param {URLSearchParams} params @param {number | null} step */
function figureOf(params, step) {
  const chosen = valuesOf(FIGURE_FIELDS, params, "figure.");
  return {
    step: chosen.show === "given" ? undefined : (step ?? undefined),
    theme: prefersDark.matches ? "dark" : undefined,
    ...chosen,
  };
}

/** @param {App} app @param {OpEntry} entry @param {() => number | null} stepShown */
function sharing(app, entry, stepShown) {
  const { client, params } = app;
  const call = () => callOf(entry, params);
  /** @param {number | null} step */
  function drawn(step = stepShown()) {
    const figure = figureOf(params, step);
    const plain = Object.values(figure).every((value) => value === undefined);
    return { ...call(), figure: plain ? undefined : figure };
  }
  const request = () => ({
    path: `v1/ops/${entry.op}`,
    body: { ...drawn(), op: undefined },
    image: client.figureUrl(drawn(), "svg"),
    steps: client.figureUrl(drawn()).replace(".png?", "?"),
    alt: async () => (await client.call({ ...drawn(), describe: true, trace: false })).description,
  });
  return share(app, ["curl", "fetch", "<img>", "<raster-steps>"], request, {
    [`${entry.op}.svg`]: () => client.figureSvg(drawn()),
    [`${entry.op}.png`]: () => client.figure(drawn()),
    [`${entry.op}.apng`]: () => client.animation(drawn(null)),
    [`${entry.op}.csv`]: () => client.table(call(), "csv"),
    [`${entry.op}.md`]: () => client.table(call(), "md"),
    [`${entry.op}.tex`]: () => client.table(call(), "tex"),
  });
}

/** @param {Run} run @param {number | null} step */
function sentenceOf({ reply, entry }, step) {
  const rows = reply.trace?.rows ?? [];
  if (step !== null) return String(rows[step].explain ?? "");
  const help = entry.by_algorithm[reply.algorithm].help;
  return rows.length ? `${help} Press play, or pick a row of the table.` : help;
}

/** @param {App} app */
export function explore(app) {
  const { client, params, signal } = app;
  const bench = workbench(app, [""], update);
  const { entry } = bench;
  const grid = new Grid(signal, bench.apply);
  /** @type {Run | undefined} */
  let shown;

  const player = new Player(() => {
    put(params, "figure.step", String(player.step ?? ""));
    app.save();
    draw();
  });
  const table = new TraceTable("Trace", (step) => player.go(step));
  const figure = picture(signal);
  const sentence = html("p", { class: "sentence", role: "status" });
  const [setup, result] = [html("div"), html("div")];
  const standing = new Standing(signal, figure.element, sentence, setup, table.element, result);
  const usage = sharing(app, entry, () => player.step);
  const wantsFigure = () => params.get("figure.view") === "textbook";
  const switcher = segments(
    "Show",
    ["Grid", "Figure"],
    wantsFigure() ? "Figure" : "Grid",
    (name) => {
      put(params, "figure.view", name === "Figure" ? "textbook" : "");
      app.save();
      draw();
    },
  );
  const controls = html("div", { class: "transport" }, player.element, switcher);
  const stage = card(
    "stage",
    "Picture",
    controls,
    standing.element,
    grid.element,
    figure.element,
    sentence,
  );

  const fetchFigure = standing.watch(
    (signal) => {
      const options = { ...figureOptions(sentence), ...figureOf(params, player.step) };
      return client.figureSvg({ .../** @type {Run} */ (shown).call, figure: options }, { signal });
    },
    (svg) => figure.showFigure(svg),
    bench.report,
  );

  function draw() {
    const call = callOf(entry, params);
    const { step } = player;
    switcher.hidden = !suitsGrid(entry, call, shown);
    grid.element.hidden = switcher.hidden || wantsFigure();
    stage.classList.toggle("figured", grid.element.hidden);
    if (!grid.element.hidden) {
      const whole = shapesOf(call, shown, null);
      const shapes = step === null ? whole : shapesOf(call, shown, step);
      grid.show(shapes, handlesOf(entry, call), entry.summary, [...whole, ...waypointsOf(shown)]);
    } else if (shown) {
      fetchFigure();
    }
    if (shown) fill(sentence, ...prose(sentenceOf(shown, step)));
    table.light(step);
    usage.update();
  }

  /** @param {Run} done */
  function accept(done) {
    const { trace, algorithm } = done.reply;
    const givens = trace?.setup ?? {};
    shown = done;
    bench.report();
    player.reset(trace?.rows.length ?? 0, Number.parseInt(params.get("figure.step") ?? ""));
    table.show(trace, entry.by_algorithm[algorithm].columns);
    fill(
      setup,
      ...(Object.keys(givens).length ? [html("h2", {}, "Set-up"), valueList(givens)] : []),
    );
    fill(result, html("h2", {}, "Result"), valueList(done.reply.result, entry.result));
    draw();
  }

  const fetchRun = standing.watch(
    (signal) => run(app, entry, callOf(entry, params), signal),
    accept,
    bench.report,
  );

  function update() {
    fetchRun();
    // Until the reply comes, only the grid can follow the inputs.
    if (!shown || !grid.element.hidden) draw();
    else usage.update();
  }

  const numbers = app.catalogue.common_fields.filter(({ name }) => name === "numbers");
  bench.chooser.append(algorithmMenu(app, entry, "", (name) => switchAlgorithm(app, entry, name)));
  const options = card(
    "options",
    "Options",
    html("h2", {}, "Conventions"),
    ...conventionRows(app, entry, "", bench.changed),
    ...numbers.map((field) => fieldRow(app, field, "", field.default, bench.changed)),
    html("h2", {}, "Figure"),
    ...FIGURE_FIELDS.map((field) => fieldRow(app, field, "figure.", undefined, bench.changed)),
  );
  bench.column.append(options);
  prefersDark.addEventListener("change", draw, { signal });
  signal.addEventListener("abort", () => player.pause());
  update();
  const working = card("working", "Working", setup, table.element, result);
  return [bench.column, stage, working, usage.element];
}
