// Starts the playground, and shows the view that the address names.
import { assign, fill, html } from "../js/dom.js";
import { Raster } from "../js/index.js";
import { tableStyle } from "../js/table-style.js";
import { flushAddress, hashOf, lastState, readAddress, remember } from "./address.js";
import { saveAddress, writeAddress } from "./address.js";
import { readName } from "./link.js";
import { keyControls, savedKey } from "./parts/key.js";
import { isRefusal, messageOf } from "./parts/problem.js";
import { replacesStep } from "./parts/stepping.js";
import { compare } from "./views/compare.js";
import { explore } from "./views/explore.js";
import { paper } from "./views/paper.js";
import { practise } from "./views/practise.js";
import { scene } from "./views/scene.js";
import { teach } from "./views/teach.js";

/** @import { App } from "./types.js" */

const VIEWS = new Map(Object.entries({ explore, compare, practise, teach, scene }));
/** Explore and Compare share their inputs. Each has the names that start so to itself. */
const SHARING = new Map(Object.entries({ explore: "figure.", compare: "other." }));

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const nav = /** @type {HTMLElement} */ (document.querySelector("nav"));
const notice = /** @type {HTMLElement} */ (document.querySelector("#link-notice"));
const key = keyControls(start);

const newClient = () =>
  new Raster({ url: new URL(".", location.href), key: savedKey(), retries: 2 });

/** @type {Pick<App, "client" | "catalogue" | "profiles"> | undefined} */
let daemon;
let leaving = new AbortController();

/** @param {string} current @param {URLSearchParams} params */
function shareInputs(current, params) {
  const own = SHARING.get(current);
  for (const [view, theirs] of SHARING) {
    if (!own || view === current) continue;
    const last = lastState(view);
    const kept = last.get("op") === params.get("op") ? [...last] : [];
    const entries = [
      ...[...params].filter(([name]) => !name.startsWith(own)),
      ...kept.filter(([name]) => name.startsWith(theirs)),
    ];
    remember({ view, params: new URLSearchParams(entries) });
  }
}

/** Each tab leads back to the work that its view last held. @param {string} current */
function showTabs(current) {
  for (const [i, view] of [...VIEWS.keys()].entries()) {
    const link = nav.children[i] ?? nav.appendChild(html("a", { onclick: flushAddress }, view));
    assign(link, {
      href: hashOf({ view, params: lastState(view) }),
      "aria-current": view === current && "page",
    });
  }
}

/** @param {string} line */
const tell = (line) => notice.append(html("p", {}, line));

function show() {
  const { view: named, params } = readAddress();
  fill(notice);
  const view = readName(tell, "view", named, [...VIEWS.keys(), "paper"], "explore");
  leaving.abort();
  leaving = new AbortController();
  if (view === "paper") {
    main.className = view;
    return fill(main, ...paper({ client: newClient(), params, signal: leaving.signal }));
  }
  const keepWork = () => {
    remember({ view, params });
    if (params.has("op")) shareInputs(view, params);
    showTabs(view);
  };
  keepWork();
  if (!daemon) return;
  const focused = document.activeElement?.id;
  const content = VIEWS.get(view)?.({
    ...daemon,
    params,
    signal: leaving.signal,
    tell,
    save() {
      saveAddress({ view, params });
      keepWork();
    },
    go(next) {
      flushAddress();
      writeAddress({ view, params: next }, replacesStep() ? "replaceState" : "pushState");
      show();
    },
  });
  main.className = view;
  fill(main, ...(content ?? []));
  if (focused) document.getElementById(focused)?.focus();
}

/** @param {unknown} error */
function showFailure(error) {
  const locked = isRefusal(error);
  const button = locked
    ? html("button", { class: "primary", onclick: () => key.ask("") }, "Enter a key")
    : html("button", { class: "primary", onclick: start }, "Try again");
  const title = html("h2", {}, locked ? "This daemon needs a key" : "The daemon did not answer");
  const words = locked ? "Whoever runs it can give you one." : messageOf(error);
  main.className = "failure";
  fill(main, html("section", { class: "card" }, title, html("p", {}, words), button));
  if (locked) key.ask(savedKey() && "That key was refused.");
}

async function start() {
  const client = newClient();
  const { view } = readAddress();
  daemon = undefined;
  show();
  if (view === "paper") return;
  try {
    const [catalogue, { profiles }] = await Promise.all([client.catalogue(), client.profiles()]);
    daemon = { client, catalogue, profiles };
  } catch (error) {
    // Practise does without the catalogue, which is in the group that gives answers away.
    if (view !== "practise" || !isRefusal(error) || savedKey()) showFailure(error);
    else daemon = { client, catalogue: { ops: [], common_fields: [] }, profiles: [] };
  }
  show();
}

document.adoptedStyleSheets = [tableStyle];
document.querySelector(".tools")?.append(...key.elements);
addEventListener("hashchange", () => (daemon?.catalogue.ops.length ? show() : start()));
start();
