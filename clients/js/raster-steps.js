// <raster-steps src="https://host/v1/ops/line?from=0,0&to=8,5">: a figure that steps and plays.
import { Raster } from "./client.js";
import { assign, html, svgScale } from "./dom.js";
import { Player } from "./player.js";
import { STYLE } from "./raster-steps-style.js";
import { tableStyle } from "./table-style.js";
import { TraceTable } from "./trace-table.js";

/** @import { Call, Reply } from "./shapes.js" */

const sheet = new CSSStyleSheet();
sheet.replaceSync(STYLE);
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const KEPT_OPTIONS = ["step", "theme", "title", "background", "show", "center", "zoom"];

/**
 * Splits an operation's URL. The element asks for the trace, and sizes the figure, itself.
 * @param {string} src
 * @returns {{ url: string, call: Call, figure: Record<string, any> }}
 */
function readSource(src) {
  const { origin, pathname, searchParams } = new URL(src, document.baseURI);
  const [, prefix, op] = /^(.*)\/v1\/ops\/([^/.]+)(?:\.\w+)?$/.exec(pathname) ?? [];
  if (!op)
    throw new TypeError("src must be an operation's URL, such as /v1/ops/line?from=0,0&to=8,5");
  /** @type {Record<string, any>} */
  const fields = Object.create(null);
  for (const [name, value] of searchParams) {
    const [outer, inner] = name.split(".");
    if (/^(trace|explain|describe|expires|signature)$/.test(outer)) continue;
    fields[outer] = inner ? { ...fields[outer], [inner]: value } : value;
  }
  const { figure = {}, ...call } = fields;
  const options = Object.entries(typeof figure === "string" ? JSON.parse(figure) : figure);
  return {
    url: origin + prefix,
    call: { ...call, op },
    figure: Object.fromEntries(options.filter(([name]) => KEPT_OPTIONS.includes(name))),
  };
}

export class RasterSteps extends HTMLElement {
  static observedAttributes = ["src", "step", "theme", "table", "alt"];

  /** @type {{ client: Raster, call: Call, figure: Record<string, any>, reply: Reply } | undefined} */
  #loaded;
  /** Where the reader has stepped to, which outlasts a reload. @type {number | null | undefined} */
  #reached;
  #loading = new AbortController();
  #player = new Player(() => this.#announce());
  #table = new TraceTable("Trace", (step) => this.#player.go(step));
  #image = html("img", { part: "figure", onerror: () => this.#fail("the figure did not load") });
  #sentence = html("div", { role: "status" });
  #alert = html("p", { role: "alert", hidden: true });
  #frame = html("div", { class: "frame", part: "frame" });
  #redraw = () => this.#draw();
  #connected = false;

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheet, tableStyle];
    this.#player.element.part.add("controls");
    this.#table.element.part.add("table");
    this.#frame.append(this.#player.element, this.#alert, this.#image);
    this.#frame.append(this.#sentence, this.#table.element);
    root.append(this.#frame);
  }

  /** The row shown, from 0; null for the result. */
  get step() {
    return this.#player.step;
  }

  set step(step) {
    if (this.#loaded) this.#player.go(step === null ? null : Number(step));
    else assign(this, { step: step ?? undefined });
  }

  play() {
    this.#player.play();
  }

  pause() {
    this.#player.pause();
  }

  connectedCallback() {
    this.#connected = true;
    prefersDark.addEventListener("change", this.#redraw);
    this.#load();
  }

  disconnectedCallback() {
    this.#connected = false;
    prefersDark.removeEventListener("change", this.#redraw);
    this.#loading.abort();
    this.pause();
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    if (name === "src" || name === "step") this.#reached = undefined;
    if (!this.#connected) return;
    if (name === "src" || name === "table") this.#load();
    else if (name === "step" && this.#loaded) this.#player.go(this.#firstStep());
    else this.#draw();
  }

  #firstStep() {
    if (this.#reached !== undefined) return this.#reached;
    return Number.parseInt(this.getAttribute("step") ?? this.#loaded?.figure.step);
  }

  async #load() {
    this.#loading.abort();
    const { signal } = (this.#loading = new AbortController());
    this.#loaded = undefined;
    this.pause();
    this.#player.reset(0);
    this.#draw();
    const src = this.getAttribute("src");
    if (!src) return;
    try {
      const { url, call, figure } = readSource(src);
      const client = new Raster({ url });
      const whole = { ...figure, step: undefined };
      const [reply, catalogue] = await Promise.all([
        client.call({ ...call, figure: whole, explain: true, describe: true }, { signal }),
        // It tells the table a matrix from a list of points.
        this.hasAttribute("table") ? client.catalogue({ signal }) : undefined,
      ]);
      const entry = catalogue?.ops.find((each) => each.op === reply.op);
      signal.throwIfAborted();
      // The steps are part of the answer.
      const trace = figure.show === "given" ? undefined : reply.trace;
      this.#loaded = { client, call, figure, reply: { ...reply, trace } };
      this.#table.show(trace, entry?.by_algorithm[reply.algorithm].columns);
      this.#player.reset(trace?.rows.length ?? 0, this.#firstStep());
      this.#draw();
      this.dispatchEvent(new CustomEvent("load", { detail: reply }));
    } catch (error) {
      if (!signal.aborted) this.#fail(error instanceof Error ? error.message : String(error));
    }
  }

  /** @param {string} message */
  #fail(message) {
    this.pause();
    this.#image.hidden = true;
    this.#alert.hidden = false;
    this.#alert.textContent = `This figure cannot be shown: ${message}`;
    this.dispatchEvent(new CustomEvent("error", { detail: message }));
  }

  #announce() {
    this.#draw();
    const step = (this.#reached = this.step);
    const row = step === null ? null : this.#loaded?.reply.trace?.rows[step];
    this.dispatchEvent(new CustomEvent("step", { detail: { step, row }, bubbles: true }));
  }

  #draw() {
    const chosen = this.getAttribute("theme") ?? this.#loaded?.figure.theme;
    const dark = chosen === "dark" || (chosen === "auto" && prefersDark.matches);
    const rows = this.#loaded?.reply.trace?.rows ?? [];
    this.#frame.classList.toggle("dark", dark);
    this.#table.element.hidden = !(rows.length && this.hasAttribute("table"));
    this.#alert.hidden = true;
    this.#image.hidden = !this.#loaded;
    if (!this.#loaded) return;

    const { client, call, figure, reply } = this.#loaded;
    const step = this.step ?? undefined;
    // A few sizes only, so that readers share cached figures.
    const width = Math.min(Math.max(Math.ceil(this.clientWidth / 160) * 160, 480), 1280);
    const options = { step, width, scale: svgScale(), theme: dark ? "dark" : "light" };
    this.#image.src = client.figureUrl({ ...call, figure: { ...figure, ...options } }, "svg");
    const sentence = step === undefined ? "The result." : `${rows[step].explain ?? ""}`;
    // The reply describes the result. A step's own description would cost a request.
    const described =
      step === undefined
        ? reply.description
        : `${reply.op} by ${reply.algorithm}, step ${step}: ${sentence}`;
    this.#image.alt = this.getAttribute("alt") ?? described ?? "";
    this.#sentence.textContent = sentence;
    this.#table.light(this.step);
  }
}

if (!customElements.get("raster-steps")) customElements.define("raster-steps", RasterSteps);
