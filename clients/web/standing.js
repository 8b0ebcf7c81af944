// Whether what a view shows still answers its inputs. It is busy while a request is out, and stale
// after one has failed or the inputs have moved on.
import { assign, fill, html } from "../js/dom.js";
import { ApiError, NetworkError, TimeoutError } from "../js/index.js";
import { latest } from "./latest.js";
import { messageOf } from "./parts/problem.js";

/** @typedef {{ busy?: boolean, failure?: string, retry?: () => void }} State of one task */

/** A reply that comes sooner is not worth a word. */
const PATIENCE = 800;

/** Not the input's fault. @param {unknown} error */
const mayPass = (error) =>
  error instanceof ApiError
    ? error.status === 429 || error.status >= 500
    : error instanceof NetworkError || error instanceof TimeoutError;

/** One press of Try again does for every request on the page that failed. */
const retries = new EventTarget();

/** It sends "change" whenever a task starts or ends, or the inputs move on. */
export class Standing extends EventTarget {
  #error = html("p", { class: "error", role: "alert" });
  #note = html("p", { class: "note", role: "status" });
  /** Says so in words. It takes no room when all is current. */
  element = html("div", { class: "standing" }, this.#error, this.#note);

  /** @type {Map<unknown, State>} */
  #states = new Map();
  #outdated = "";
  #timer = 0;
  #leaving;
  #regions;

  /** @param {AbortSignal} leaving @param {Element[]} regions those that show the daemon's replies */
  constructor(leaving, ...regions) {
    super();
    this.#leaving = leaving;
    this.#regions = regions;
    addEventListener("online", () => this.#retry(), { signal: leaving });
    retries.addEventListener("retry", () => this.#retry(), { signal: leaving });
  }

  /** Takes more regions. @param {Element[]} regions */
  cover(...regions) {
    this.#regions.push(...regions);
  }

  /** "current" if every task has had its reply, for the inputs as they are. */
  get state() {
    const states = [...this.#states.values()];
    if (!states.length || this.#outdated || states.some(({ failure }) => failure)) return "stale";
    return states.some(({ busy }) => busy) ? "busy" : "current";
  }

  /**
   * As `latest`, for a task whose reply the regions show.
   * @template T
   * @param {(signal: AbortSignal) => Promise<T>} task
   * @param {(value: T) => void} onDone
   * @param {(error: unknown) => string | void} [onError] may give words in place of the error's
   */
  watch(task, onDone, onError) {
    const run = latest(
      this.#leaving,
      task,
      (value) => {
        // Any task that this starts is then busy first, so that the regions do not flicker.
        onDone(value);
        this.#set(run, {});
      },
      (error) => {
        const failure = onError?.(error) ?? messageOf(error);
        this.#set(run, { failure, retry: mayPass(error) ? start : undefined });
      },
    );
    const start = () => {
      this.#outdated = "";
      this.#set(run, { busy: true });
      return run();
    };
    return start;
  }

  /** For inputs that have changed and are not sent yet. The next task to start ends it. @param {string} note */
  outdate(note) {
    this.#outdated = note;
    this.#show();
  }

  /** @param {unknown} task @param {State} state */
  #set(task, state) {
    this.#states.set(task, state);
    this.#show();
  }

  #retry() {
    for (const { retry } of [...this.#states.values()]) retry?.();
  }

  #show() {
    const states = [...this.#states.values()];
    const failed = states.find(({ failure }) => failure);
    const busy = states.some((state) => state.busy);
    const standing = this.state !== "current" && this.state;
    for (const region of this.#regions) {
      assign(region, { "data-standing": standing, "aria-busy": busy && "true" });
    }
    const onclick = () => retries.dispatchEvent(new Event("retry"));
    const again = html("button", { type: "button", onclick }, "Try again");
    fill(this.#error, failed?.failure, failed?.retry && again);
    if (this.#note.textContent !== this.#outdated) this.#note.textContent = this.#outdated;
    this.dispatchEvent(new Event("change"));
    clearTimeout(this.#timer);
    if (standing !== "busy") return;
    this.#timer = setTimeout(() => (this.#note.textContent = "Waiting for the daemon…"), PATIENCE);
  }
}
