// "Use this request": the current request as code, and its files.
import { html } from "../../js/dom.js";
import { Standing } from "../standing.js";
import { card, segments } from "./controls.js";
import { copyFrom } from "./copy.js";
import { download } from "./files.js";
import { messageOf } from "./problem.js";
import { SNIPPETS } from "./snippets.js";

/** @import { App } from "../types.js" */
/** @import { Request } from "./snippets.js" */

const NOT_ACCEPTED = "There is nothing to copy until the daemon has accepted this request.";

let preferred = "curl";

/**
 * Offers code only while the view shows the daemon's reply to that very request.
 * @param {App} app
 * @param {Standing} standing the view's, which must hear of every change to the request
 * @param {string[]} kinds names in SNIPPETS
 * @param {() => Request} request
 * @param {Record<string, () => Promise<Blob | string>>} files by their names
 */
export function share({ client, signal }, standing, kinds, request, files = {}) {
  let kind = kinds.includes(preferred) ? preferred : kinds[0];
  const code = html("pre", { tabindex: 0, role: "region", "aria-label": "The request as code" });
  const status = html("span", { class: "help", role: "status" });
  const say = (/** @type {unknown} */ message) => (status.textContent = messageOf(message));
  const copying = html(
    "button",
    { class: "primary", onclick: () => copyFrom(code).then(say) },
    "Copy",
  );

  /** @param {string} text */
  function offer(text) {
    // The old code keeps its place, inert, until there is new.
    if (standing.state === "busy") return;
    code.textContent = text;
    copying.disabled = code.inert = code.hidden = !text;
  }
  const writing = new Standing(signal);
  const write = writing.watch(
    async (signal) =>
      standing.state === "current" ? SNIPPETS[kind](client, request(), signal) : "",
    offer,
    (error) => {
      offer("");
      return `There is no ${kind} to copy: ${messageOf(error)}`;
    },
  );
  function update() {
    copying.disabled = code.inert = true;
    say(standing.state === "stale" ? NOT_ACCEPTED : "");
    write();
  }
  standing.addEventListener("change", update);
  update();

  const saveButtons = Object.entries(files).map(([name, make]) => {
    const onclick = () => make().then((content) => download(content, name), say);
    const ending = name.slice(name.lastIndexOf("."));
    return html("button", { "aria-label": `Save as ${ending}`, onclick }, ending);
  });
  const tabs = segments("Copy as", kinds, kind, (name) => {
    kind = preferred = name;
    update();
  });
  const saving = html("div", { class: "actions saving" }, "Save as", ...saveButtons);
  const bar = html("div", { class: "actions" }, tabs, copying, status, saveButtons[0] && saving);
  return card("share", "Use this request", bar, writing.element, code);
}
