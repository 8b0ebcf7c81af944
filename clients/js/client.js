import { NetworkError, RasterError } from "./errors.js";
import { queryPairs, queryString } from "./query.js";
import { signTarget } from "./signing.js";
import { send } from "./transport.js";

/** @import { Call, CallOptions, Catalogue, OpName, OpRequest } from "./shapes.js" */
/** @import { Paper, Profile, Reply, RunReply, Schemas, Settings } from "./shapes.js" */
/** @import { Written } from "./written.js" */
/** @typedef {Call & { figure?: Schemas["Figure"] }} FigureCall */

/** @param {unknown} call */
const opPath = (call, ending = "") =>
  `v1/ops/${encodeURIComponent(/** @type {Call} */ (call).op)}${ending}`;

export class Raster {
  #key;
  #policy;

  /** @param {Settings} [settings] */
  constructor({ url = "http://localhost:8080", key = "", ...policy } = {}) {
    const base = new URL(url, globalThis.location?.href);
    if (!/^https?:$/.test(base.protocol)) {
      throw new TypeError(`url must start with http:// or https://, but is ${url}`);
    }
    if (!/^[ -~]*$/.test(key.trim())) throw new TypeError("A key is one line of ASCII characters.");
    /** Ends with a slash. */
    this.url = base.origin + base.pathname.replace(/\/?$/, "/");
    this.#key = key.trim();
    this.#policy = {
      timeout: policy.timeout ?? 30_000,
      retries: policy.retries ?? 3,
      maxWait: policy.maxWait ?? 60_000,
      fetch: policy.fetch ?? ((url, init) => fetch(url, init)),
    };
  }

  get hasKey() {
    return this.#key !== "";
  }

  /**
   * Runs an operation; its name decides the types of the request and the reply.
   * @template {OpName} Op
   * @template [const Given=never]
   * @param {Written<Given, { op: Op; figure?: Schemas["Figure"] } & OpRequest<Op>>} request
   * @param {CallOptions} [options]
   * @returns {Promise<RunReply<Op, Given>>}
   */
  run(request, options) {
    return this.#json(opPath(request), request, options);
  }

  /**
   * The same as `run`, for an operation that is known only at run time.
   * @param {Call} call
   * @param {CallOptions} [options]
   * @returns {Promise<Reply>}
   */
  call(call, options) {
    return this.#json(opPath(call), call, options);
  }

  /**
   * A textbook figure, as a PNG.
   * @template const Given
   * @param {Written<Given, FigureCall>} call
   * @param {CallOptions} [options]
   */
  figure(call, options) {
    return this.#blob(opPath(call, ".png"), call, options);
  }

  /**
   * The same figure, as the text of an SVG.
   * @template const Given
   * @param {Written<Given, FigureCall>} call
   * @param {CallOptions} [options]
   */
  figureSvg(call, options) {
    return this.#text(opPath(call, ".svg"), call, options);
  }

  /**
   * The steps, as an animated PNG.
   * @template const Given
   * @param {Written<Given, FigureCall>} call
   * @param {CallOptions} [options]
   */
  animation(call, options) {
    return this.#blob(opPath(call, ".apng"), call, options);
  }

  /**
   * The trace as a table.
   * @param {Call} call
   * @param {"csv" | "md" | "tex"} format
   * @param {CallOptions} [options]
   */
  table(call, format, options) {
    return this.#text(opPath(call, `.${format}`), call, options);
  }

  /**
   * Draws a scene, or its JSON text, as a PNG.
   * @template const Given
   * @param {Written<Given, Schemas["Scene"]> | string} scene
   * @param {CallOptions} [options]
   */
  render(scene, options) {
    return this.#blob("v1/render", scene, options);
  }

  /**
   * The pixels of a scene that differ from its background.
   * @template const Given
   * @param {Written<Given, Schemas["Scene"]> | string} scene
   * @param {CallOptions} [options]
   * @returns {Promise<Schemas["ScenePixels"]>}
   */
  pixels(scene, options) {
    return this.#json("v1/render.json", scene, options);
  }

  /**
   * Marks one answer. With `review`, the score is a best estimate that a person should check.
   * @template const Given
   * @param {Written<Given, Schemas["GradeRequest"]>} request
   * @param {CallOptions} [options]
   * @returns {Promise<Schemas["GradeReply"]>}
   */
  grade(request, options) {
    return this.#json("v1/grade", request, options);
  }

  /**
   * The answer drawn over the right one, as a PNG.
   * @template const Given
   * @param {Written<Given, Schemas["GradeRequest"] & { figure?: Schemas["Figure"] }>} request
   * @param {CallOptions} [options]
   */
  gradeFigure(request, options) {
    return this.#blob("v1/grade.png", request, options);
  }

  /**
   * The same picture, as the text of an SVG.
   * @template const Given
   * @param {Written<Given, Schemas["GradeRequest"] & { figure?: Schemas["Figure"] }>} request
   * @param {CallOptions} [options]
   */
  gradeFigureSvg(request, options) {
    return this.#text("v1/grade.svg", request, options);
  }

  /**
   * Marks a class.
   * @template const Given
   * @param {Written<Given, Schemas["BatchRequest"]>} request
   * @param {CallOptions} [options]
   * @returns {Promise<Schemas["BatchReply"]>}
   */
  gradeBatch(request, options) {
    return this.#json("v1/grade/batch", request, options);
  }

  /**
   * A class's marks as CSV.
   * @template const Given
   * @param {Written<Given, Schemas["BatchRequest"]>} request
   * @param {CallOptions} [options]
   */
  gradebook(request, options) {
    return this.#text("v1/grade/batch.csv", request, options);
  }

  /**
   * Makes problems from seeds.
   * @template const Given
   * @param {Written<Given, Schemas["ProblemsRequest"]>} request
   * @param {CallOptions} [options]
   * @returns {Promise<Schemas["ProblemsReply"]>}
   */
  problems(request, options) {
    return this.#json("v1/problems", request, options);
  }

  /** @param {CallOptions} [options] @returns {Promise<Schemas["Generators"]>} */
  generators(options) {
    return this.#json("v1/problems/generators", undefined, options);
  }

  /**
   * Problems as a worksheet, or with "xml" as a Moodle quiz.
   * @template const Given
   * @param {Written<Given, Schemas["ProblemsRequest"]>} request
   * @param {"md" | "tex" | "xml"} format
   * @param {CallOptions} [options]
   */
  worksheet(request, format, options) {
    return this.#text(`v1/problems.${format}`, request, options);
  }

  /**
   * Makes each student's version of a paper.
   * @template const Given
   * @param {Written<Given, Schemas["PapersRequest"]>} request
   * @param {CallOptions} [options]
   * @returns {Promise<Schemas["PapersReply"]>}
   */
  papers(request, options) {
    return this.#json("v1/papers", request, options);
  }

  /**
   * The same papers, ready to print, or with "xml" as a Moodle quiz.
   * @template const Given
   * @param {"html" | "tex" | "md" | "xml"} ending
   * @param {Written<Given, Schemas["PapersRequest"]>} request
   * @param {CallOptions} [options]
   */
  papersText(ending, request, options) {
    return this.#text(`v1/papers.${ending}`, request, options);
  }

  /**
   * Marks a class's papers.
   * @template const Given
   * @param {Written<Given, Schemas["PaperMarksRequest"]>} request
   * @param {CallOptions} [options]
   * @returns {Promise<Schemas["PaperMarksReply"]>}
   */
  gradePapers(request, options) {
    return this.#json("v1/papers/grade", request, options);
  }

  /**
   * The marks as a gradebook or the file that an LMS imports, or with "html" as marked papers.
   * @template const Given
   * @param {"csv" | "html"} ending
   * @param {Written<Given, Schemas["PaperGradebookRequest"]>} request
   * @param {CallOptions} [options]
   */
  gradePapersText(ending, request, options) {
    return this.#text(`v1/papers/grade.${ending}`, request, options);
  }

  /** @param {CallOptions} [options] @returns {Promise<{ papers: Paper[] }>} */
  readyPapers(options) {
    return this.#json("v1/papers/ready", undefined, options);
  }

  /** @param {CallOptions} [options] @returns {Promise<Catalogue>} */
  catalogue(options) {
    return this.#json("v1/ops", undefined, options);
  }

  /** @param {CallOptions} [options] @returns {Promise<{ profiles: Profile[] }>} */
  profiles(options) {
    return this.#json("v1/profiles", undefined, options);
  }

  /**
   * A URL for `<img>`.
   * @template const Given
   * @param {Written<Given, FigureCall>} call
   * @param {"png" | "svg" | "apng"} [format]
   */
  figureUrl(call, format = "png") {
    const query = queryString(queryPairs({ .../** @type {Call} */ (call), op: undefined }));
    return `${this.url}${opPath(call, `.${format}`)}?${query}`;
  }

  /**
   * A URL for `<img>`, of a scene or its JSON text.
   * @template const Given
   * @param {Written<Given, Schemas["Scene"]> | string} scene
   */
  sceneUrl(scene) {
    const json = typeof scene === "string" ? scene : JSON.stringify(scene);
    return `${this.url}v1/render.png?${queryString([["scene", json]])}`;
  }

  /**
   * Signs one of this daemon's URLs, so that a GET of it needs no key until it expires.
   * @param {string | URL} url
   * @param {Date} [expires] an hour from now if left out
   */
  async sign(url, expires = new Date(Date.now() + 3_600_000)) {
    const { origin, pathname, search } = new URL(url, this.url);
    const whole = origin + pathname + search;
    if (!this.hasKey) throw new RasterError("signing needs a key");
    if (!whole.startsWith(this.url)) throw new RasterError(`${whole} is not under ${this.url}`);
    const root = this.url.slice(0, -1);
    const seconds = Math.floor(expires.getTime() / 1000);
    return root + (await signTarget(whole.slice(root.length), this.#key, seconds));
  }

  /** @param {string} path @param {unknown} body @param {CallOptions} [options] */
  #blob(path, body, { signal } = {}) {
    /** @type {Record<string, string>} */
    const headers = this.hasKey ? { Authorization: `Bearer ${this.#key}` } : {};
    /** @type {RequestInit} */
    const init = { headers, signal };
    if (body !== undefined) {
      headers["Content-Type"] = "application/json";
      init.method = "POST";
      init.body = typeof body === "string" ? body : JSON.stringify(body);
    }
    return send(new URL(path, this.url), init, this.#policy);
  }

  /** @param {string} path @param {unknown} body @param {CallOptions} [options] */
  async #text(path, body, options) {
    const bytes = await (await this.#blob(path, body, options)).arrayBuffer();
    // Blob's own text() would drop the mark that `bom` asks for.
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  }

  /** @param {string} path @param {unknown} body @param {CallOptions} [options] */
  async #json(path, body, options) {
    const text = await this.#text(path, body, options);
    try {
      return JSON.parse(text);
    } catch (cause) {
      throw new NetworkError(`${this.url}${path} did not answer with JSON`, { cause });
    }
  }
}
