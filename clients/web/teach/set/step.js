// The second step: the class, and the ways to give it the paper.
import { fill, html } from "../../../js/dom.js";
import { pause } from "../../latest.js";
import { classLink } from "../../paper/link.js";
import { card, labelled } from "../../parts/controls.js";
import { copyFrom } from "../../parts/copy.js";
import { download, fileName } from "../../parts/files.js";
import { printout } from "../../parts/printout.js";
import { warningList, warningsOf } from "../../parts/warnings.js";
import { Standing } from "../../standing.js";
import { errands } from "../errand.js";
import { NEEDS_KEY, plainly, wordsAbout, wordsFor } from "../faults.js";
import { changedSinceSet, recordSitting } from "../sitting.js";
import { accessWarnings } from "./access.js";
import { rosterCard } from "./roster.js";

/** @import { App } from "../../types.js" */
/** @import { Work } from "../store.js" */
/** @import { Step } from "../types.js" */

const FILE =
  "Keep it: marking needs this same paper, and a browser can forget. It holds no students and no answers.";
const NO_KEY =
  "The key, the Moodle quiz and marking need this daemon's own key. Press Key, at the top of the page.";
const IN_THE_LMS = [
  "Make a quiz with one essay question, or an assignment with online text, and put the link in it.",
  "Students answer on the linked page, and paste the hand-in that it gives them into that text box.",
];

/** Fails if the paper cannot be set. @param {App} app @param {Work} work @param {AbortSignal} signal */
async function checked({ client }, { kept: { paper } }, signal) {
  if (!paper.questions.length) throw new Error("The paper has no questions yet.");
  const request = { paper, students: ["s001"], key: true, check: false };
  const { fingerprint, papers } = await client.papers(request, { signal });
  return { fingerprint, hasKey: papers[0].questions.some(({ answer, error }) => answer ?? error) };
}

/** @param {App} app @param {Work} work */
function linkCard(app, work) {
  const { element, run } = errands(app.signal, (error) => wordsAbout(error, work.kept.paper));
  const access = html("div");
  const link = html("input", { id: "class-link", readonly: true, onfocus: () => link.select() });
  const shown = labelled(
    "The link",
    link,
    "It holds the paper as it is now. After any change, copy it again.",
  );
  shown.hidden = true;
  /** @param {AbortSignal} signal */
  async function copy(signal) {
    const { fingerprint } = await checked(app, work, signal);
    if (!recordSitting(work, fingerprint)) return;
    link.value = await classLink(work.kept.paper);
    shown.hidden = false;
    return copyFrom(link);
  }
  const standing = new Standing(app.signal);
  standing.watch(
    (signal) => accessWarnings(app, signal),
    (warnings) => fill(access, warningList(warnings)),
    (error) => `What students can reach was not checked. ${wordsFor(error)}`,
  )();
  const button = html(
    "button",
    { class: "primary", onclick: () => run(copy) },
    "Copy the link for the class",
  );
  return card(
    "link",
    "Online",
    html("h2", {}, "Online"),
    html("ol", {}, ...IN_THE_LMS.map((line) => html("li", {}, line))),
    html("div", { class: "actions" }, button, element),
    shown,
    standing.element,
    access,
  );
}

/** @param {App} app @param {Work} work @param {ReturnType<typeof errands>} printing @param {HTMLElement} pages */
function printCard(app, work, { element, run }, pages) {
  const { paper } = work.kept;
  /** @param {string} text @param {Parameters<typeof run>[0]} errand */
  const button = (text, errand, primary = false) =>
    html("button", { class: primary && "primary", onclick: () => run(errand) }, text);
  /** @param {"html" | "tex" | "md" | "xml"} ending @param {boolean} key */
  const make = (ending, key) => async (/** @type {AbortSignal} */ signal) => {
    const { fingerprint, hasKey } = await checked(app, work, signal);
    const students = work.kept.roster ?? [];
    if (!students.length)
      throw new Error("List the class first: each student has their own paper.");
    if ((key || ending === "xml") && !hasKey) throw new Error(NEEDS_KEY);
    const text = await app.client.papersText(
      ending,
      { paper, students, key, key_only: key },
      { signal },
    );
    if (!key && !recordSitting(work, fingerprint)) return;
    const name = fileName(paper.title, `${key ? "-key" : ""}.${ending}`);
    if (ending !== "html") return download(text, name);
    fill(
      pages,
      card("pages", "To print", printout(text, key ? "The key" : "The class's papers", name)),
    );
    pages.scrollIntoView({ block: "nearest" });
  };
  /** @param {string} title @param {boolean} key */
  const row = (title, key) =>
    html(
      "div",
      { class: "actions", role: "group", "aria-label": title },
      button(`Print ${title.toLowerCase()}`, make("html", key), !key),
      html("span", { class: "help" }, "or download as"),
      button("LaTeX", make("tex", key)),
      button("Markdown", make("md", key)),
    );
  const moodle =
    "For Moodle to set and mark by itself. Import it into the question bank as Moodle XML.";
  return card(
    "print",
    "On paper",
    html("h2", {}, "On paper"),
    row("The papers", false),
    row("The key", true),
    html("h2", {}, "As a Moodle quiz"),
    html(
      "div",
      { class: "actions" },
      button("Download the quiz", make("xml", false)),
      html("span", { class: "help" }, moodle),
    ),
    element,
  );
}

/** @type {Step} */
export function setStep(app, work) {
  const { paper } = work.kept;
  const [state, pages] = [html("div"), html("div")];

  const printing = errands(app.signal, (error) => wordsAbout(error, paper));
  const standing = new Standing(app.signal, state);
  const checkForClass = standing.watch(
    async (signal) => {
      await pause(signal);
      const { fingerprint, hasKey } = await checked(app, work, signal);
      const students = work.kept.roster ?? [];
      const { warnings } = await app.client.papers({ paper, students }, { signal });
      return [
        ...warningsOf({ changed: changedSinceSet(work, fingerprint), key: !hasKey && NO_KEY }),
        ...warnings.map(({ code, message }) => ({ code, message: plainly(message) })),
      ];
    },
    (warnings) => fill(state, warnings[0] && warningList(warnings)),
    (error) => wordsAbout(error, paper),
  );
  checkForClass();
  const roster = rosterCard(app, work, () => {
    fill(pages);
    printing.say("");
    checkForClass();
  });

  const save = () =>
    download(`${JSON.stringify(paper, null, 2)}\n`, fileName(paper.title, ".json"));
  const file = card(
    "file",
    "The paper's file",
    html("h2", {}, "The paper's file"),
    html(
      "div",
      { class: "actions" },
      html("button", { onclick: save }, "Save the file"),
      html("span", { class: "help" }, FILE),
    ),
  );
  const ways = html(
    "div",
    { class: "ways" },
    standing.element,
    state,
    file,
    linkCard(app, work),
    printCard(app, work, printing, pages),
  );
  return [roster, ways, pages];
}
