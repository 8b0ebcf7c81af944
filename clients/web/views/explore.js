// One operation: change its inputs, and step through its working.
import { fill, html } from "../../js/dom.js";
import { Player } from "../../js/player.js";
import { TraceTable } from "../../js/trace-table.js";
import { put } from "../address.js";
import { callOf, valuesOf } from "../calls.js";
import { pointOf } from "../figure/points.js";
import { Stage } from "../figure/stage.js";
import { callNames, readLink } from "../link.js";
import { card, prose } from "../parts/controls.js";
import { algorithmMenu, conventionRows, fieldRow } from "../parts/form.js";
import { layOut } from "../parts/layout.js";
import { prefersDark } from "../parts/picture.js";
import { share } from "../parts/share.js";
import { replyValues } from "../parts/values.js";
import { workbench } from "../parts/workbench.js";

/** @import { Call, Field, OpEntry, Reply } from "../../js/shapes.js" */
/** @import { Standing } from "../standing.js" */
/** @import { App, Frame } from "../types.js" */
/** @typedef {{ call: Call, reply: Reply }} Run */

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

/** Any other name in a link, but for the call's own, is left out with a notice. */
const OWN_NAMES = ["step", "view", "center", "zoom", ...FIGURE_FIELDS.map(({ name }) => name)]
  .map((name) => `figure.${name}`)
  .concat("numbers");

/** The pan and zoom in the address. @param {URLSearchParams} params @returns {Frame | undefined} */
function frameIn(params) {
  const center = pointOf(params.get("figure.center")?.split(","));
  const zoom = Number(params.get("figure.zoom"));
  return center && zoom > 0 ? { center, zoom } : undefined;
}

/** The options of the figure on show. @param {URLSearchParams} params @param {number | null} step */
function figureOf(params, step) {
  const chosen = valuesOf(FIGURE_FIELDS, params, "figure.");
  return {
    step: chosen.show === "given" ? undefined : (step ?? undefined),
    theme: prefersDark.matches ? "dark" : undefined,
    ...frameIn(params),
    ...chosen,
  };
}

/** @param {App} app @param {Standing} standing @param {OpEntry} entry @param {() => number | null} stepShown */
function sharing(app, standing, entry, stepShown) {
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
  return share(app, standing, ["curl", "fetch", "<img>", "<raster-steps>"], request, {
    [`${entry.op}.svg`]: () => client.figureSvg(drawn()),
    [`${entry.op}.png`]: () => client.figure(drawn()),
    [`${entry.op}.apng`]: () => client.animation(drawn(null)),
    [`${entry.op}.csv`]: () => client.table(call(), "csv"),
    [`${entry.op}.md`]: () => client.table(call(), "md"),
    [`${entry.op}.tex`]: () => client.table(call(), "tex"),
  });
}

/** @param {OpEntry} entry @param {Reply} reply @param {number | null} step */
function sentenceOf(entry, reply, step) {
  const rows = reply.trace?.rows ?? [];
  if (step !== null) return String(rows[step].explain ?? "");
  const help = entry.by_algorithm[reply.algorithm].help;
  return rows.length ? `${help} Press play, or pick a row of the table.` : help;
}

/** @param {App} app */
export function explore(app) {
  const { client, params, signal } = app;
  readLink(app, app.catalogue.ops, (entry) => [...callNames(entry), ...OWN_NAMES]);
  const bench = workbench(app, [""], update);
  const { entry, standing } = bench;
  /** The last that succeeded. @type {Run | undefined} */
  let shown;

  /** @type {Stage} */
  const stage = new Stage(signal, {
    onChange: bench.apply,
    onReframe() {
      put(params, "figure.center", String(stage.frame?.center ?? ""));
      put(params, "figure.zoom", String(stage.frame?.zoom ?? ""));
      app.save();
      return shown && fetchFigure();
    },
  });
  stage.frame = frameIn(params);
  const player = new Player(() => {
    put(params, "figure.step", String(player.step ?? ""));
    app.save();
    showStep();
    stage.refresh();
  });
  const table = new TraceTable("Trace", (step) => player.go(step));
  const sentence = html("p", { class: "sentence", role: "status" });
  const [setup, result] = [html("div"), html("div")];
  standing.cover(stage.picture, sentence, setup, table.element, result);
  const usage = sharing(app, standing, entry, () => player.step);

  const fetchFigure = standing.watch(
    (signal) => {
      const figure = { ...stage.options(), ...figureOf(params, player.step), caption: false };
      return client.figureSvg({ op: entry.op, ...shown?.call, figure }, { signal });
    },
    (svg) => stage.show(svg),
    bench.report,
  );

  function showStep() {
    if (shown) fill(sentence, ...prose(sentenceOf(entry, shown.reply, player.step)));
    sentence.classList.toggle("lit", player.step !== null);
    table.light(player.step);
  }

  /** @param {Run} done */
  function accept(done) {
    const { trace, algorithm } = done.reply;
    const values = replyValues(entry, done.reply, "h2");
    shown = done;
    bench.report();
    player.reset(trace?.rows.length ?? 0, Number.parseInt(params.get("figure.step") ?? ""));
    table.show(trace, entry.by_algorithm[algorithm].columns);
    fill(setup, ...values.setup);
    fill(result, ...values.result);
    showStep();
    fetchFigure();
  }

  const fetchRun = standing.watch(
    async (signal) => {
      const call = callOf(entry, params);
      return { call, reply: await client.call({ ...call, explain: true }, { signal }) };
    },
    accept,
    bench.report,
  );

  function update() {
    fetchRun();
    stage.offer(entry, callOf(entry, params));
  }

  const numbers = app.catalogue.common_fields.filter(({ name }) => name === "numbers");
  bench.chooser.append(algorithmMenu(app, entry, "", bench.pickAlgorithm));
  const options = card(
    "options",
    "Options",
    html("h2", {}, "Conventions"),
    ...conventionRows(app, entry, "", bench.changed),
    ...numbers.map((field) => fieldRow(app, field, "", field.default, bench.changed)),
    html("h2", {}, "Figure"),
    ...FIGURE_FIELDS.map((field) => fieldRow(app, field, "figure.", undefined, bench.changed)),
  );
  signal.addEventListener("abort", () => player.pause());
  update();
  const working = card("working", "Working", setup, table.element, result);
  const picture = card(
    "stage",
    "Picture",
    player.element,
    standing.element,
    stage.element,
    sentence,
  );
  return [layOut(signal, bench, picture, [working], [options], [usage])];
}
