// From a paper to the gradebook, a step at a time: #teach?paper=…&step=set.
import { fill, html } from "../../js/dom.js";
import { hashOf } from "../address.js";
import { readName } from "../link.js";
import { labelled, menu, option } from "../parts/controls.js";
import { markStep } from "../teach/marking/mark.js";
import { resultsStep } from "../teach/marking/results.js";
import { reviewStep } from "../teach/marking/review.js";
import { paperStep } from "../teach/paper/step.js";
import { setStep } from "../teach/set/step.js";
import { start } from "../teach/start.js";
import { allWork, isSaved, openStore, storeEvents } from "../teach/store.js";

/** @import { Work } from "../teach/store.js" */
/** @import { Step } from "../teach/types.js" */
/** @import { App } from "../types.js" */

/** By their names in the address, in order. @type {Record<string, Step>} */
const STEPS = {
  paper: paperStep,
  set: setStep,
  mark: markStep,
  review: reviewStep,
  results: resultsStep,
};

const UNSAVED =
  "This browser is not saving your work: its storage is full or turned off. " +
  "Save your files before you close or reload this page.";

const NOT_HERE = "That link is to a paper which this browser does not hold. Open the paper's file.";

/** @param {Work} work */
const titleOf = ({ kept }) => String(kept.paper.title || "Untitled paper");

/** Papers with one title are told apart by their assignments. @param {Work} work */
function optionFor(work) {
  const title = titleOf(work);
  const shared = allWork().some((other) => other !== work && titleOf(other) === title);
  return option(work.id, shared ? `${title} (${work.kept.paper.assignment ?? ""})` : title);
}

/** @param {App} app @param {Work} [work] the one on show */
function shelf({ go, signal }, work) {
  const open = (/** @type {string} */ paper) => go(new URLSearchParams({ paper }));
  const papers = menu("papers", [], "", open);
  const list = () => {
    fill(papers, !work && option("", "Go back to…"), ...allWork().map(optionFor));
    papers.value = work?.id ?? "";
  };
  list();
  storeEvents.addEventListener("saving", list, { signal });
  const forget = async () => {
    const loss = "its class list, and its students' answers and marks";
    if (!work || !confirm(`Remove “${titleOf(work)}” from this browser, with ${loss}?`)) return;
    await work.forget();
    go(new URLSearchParams());
  };
  return html(
    "div",
    { class: "actions shelf" },
    labelled("Your papers", papers),
    work && html("button", { onclick: () => open("new") }, "New or open…"),
    work && html("button", { onclick: forget }, "Forget…"),
  );
}

/** @param {App} app @param {Work} work */
function atStep(app, work) {
  const names = Object.keys(STEPS);
  const wanted = app.params.get("step") ?? work.kept.seen?.step ?? "";
  const current = readName(app.tell, "step", wanted, names, names[0]);
  const links = names.map((step) => {
    const href = hashOf({ view: "teach", params: new URLSearchParams({ paper: work.id, step }) });
    return html("a", { href, "aria-current": step === current && "step" }, step);
  });
  app.params.set("paper", work.id);
  app.params.set("step", current);
  app.save();
  work.keep({ seen: { time: Date.now(), step: current } });
  const steps = html("nav", { class: "steps", "aria-label": "Steps" }, ...links);
  return [
    html("div", { class: "card bar" }, steps, shelf(app, work)),
    html("div", { class: `step step-${current}` }, ...STEPS[current](app, work)),
  ];
}

/** @param {App} app */
export function teach(app) {
  const { params, signal } = app;
  const alert = html("p", { class: "notice claims", role: "alert", hidden: isSaved() }, UNSAVED);
  const focused = document.activeElement?.id;
  const body = html("div", { class: "teaching" });
  storeEvents.addEventListener("saving", () => (alert.hidden = isSaved()), { signal });
  openStore().then(() => {
    if (signal.aborted) return;
    const id = params.get("paper");
    const work = allWork().find((each) => !id || each.id === id);
    // Forms that still showed the old work would save it over the new.
    const refresh = (/** @type {Event} */ event) =>
      /** @type {CustomEvent} */ (event).detail === work?.id &&
      dispatchEvent(new Event("popstate"));
    storeEvents.addEventListener("elsewhere", refresh, { signal });
    const others = !work && allWork()[0] && html("div", { class: "card bar" }, shelf(app));
    if (!work && id && id !== "new") app.tell(NOT_HERE);
    fill(body, ...(work ? atStep(app, work) : [others, ...start(app)]));
    if (focused) document.getElementById(focused)?.focus();
  });
  return [alert, body];
}
