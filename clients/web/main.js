// Starts the playground, and shows the view that the address names.
import { assign, fill, html } from "../js/dom.js";
import { Raster } from "../js/index.js";
import { tableStyle } from "../js/table-style.js";
import { flushAddress, hashOf, lastState, readAddress, remember } from "./address.js";
import { IN_TAB, saveAddress, writeAddress } from "./address.js";
import { readName } from "./link.js";
import { card } from "./parts/controls.js";
import { forgetKey, keyControls, savedKey } from "./parts/key.js";
import { isRefusal, messageOf } from "./parts/problem.js";
import { replacesStep } from "./parts/stepping.js";
import { capitalised } from "./parts/value-form.js";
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

/** @type {Pick<App, "client" | "catalogue" | "profiles" | "offered"> | undefined} */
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
  const { signal } = (leaving = new AbortController());
  if (view === "paper") {
    main.className = view;
    return fill(main, ...paper({ client: newClient(), params, signal }));
  }
  const keepWork = () => {
    remember({ view, params });
    if (params.has("op")) shareInputs(view, params);
    showTabs(view);
  };
  keepWork();
  if (!daemon) return;
  if (!isOpen(view)) return showLocked(view);
  if (params.has(IN_TAB)) tell("That work was too long for a link, and is only in its own tab.");
  params.delete(IN_TAB);
  const focused = document.activeElement?.id;
  const content = VIEWS.get(view)?.({
    ...daemon,
    params,
    signal,
    tell,
    // A view's timers and requests may outlast it, and the address is by then another's.
    save() {
      if (signal.aborted) return;
      saveAddress({ view, params });
      keepWork();
    },
    go(next) {
      if (signal.aborted) return;
      flushAddress();
      writeAddress({ view, params: next }, replacesStep() ? "replaceState" : "pushState");
      show();
    },
  });
  // The tabs lead to the link as it was mended, and so do not repeat the notice.
  if (notice.hasChildNodes()) keepWork();
  main.className = view;
  fill(main, ...(content ?? []));
  if (focused) document.getElementById(focused)?.focus();
}

/** Practise does without the catalogue, whose group gives answers away. @param {string} view */
const isOpen = (view) =>
  Boolean(view === "practise" ? daemon?.offered.generators.length : daemon?.catalogue.ops.length);

/** @param {string} title @param {string} words @param {import("../js/dom.js").Child[]} actions */
function showFailure(title, words, ...actions) {
  const lines = [html("h2", {}, title), html("p", {}, words)];
  main.className = "failure";
  fill(main, card("", title, ...lines, html("div", { class: "actions" }, ...actions)));
}

/** @param {string} view */
function showLocked(view) {
  const open = [...VIEWS.keys()].find(isOpen);
  const href = open && hashOf({ view: open, params: lastState(open) });
  showFailure(
    open ? `${capitalised(view)} needs a key` : "This daemon needs a key",
    "Whoever runs this daemon can give you one.",
    html("button", { class: "primary", onclick: () => key.ask("") }, "Enter a key"),
    open && html("a", { href }, `${capitalised(open)} without a key`),
  );
  if (!open) key.ask("");
}

/** @template T @param {Promise<T>} reply @param {T} empty stands in for one that needs a key */
const unlessLocked = (reply, empty) =>
  reply.catch((error) => (isRefusal(error) ? empty : Promise.reject(error)));

async function start() {
  const client = newClient();
  daemon = undefined;
  show();
  if (readAddress().view === "paper") return;
  try {
    const [catalogue, { profiles }, offered] = await Promise.all([
      unlessLocked(client.catalogue(), { ops: [], common_fields: [] }),
      unlessLocked(client.profiles(), { profiles: [] }),
      unlessLocked(client.generators(), { generators: [], profiles: [] }),
    ]);
    if (client.hasKey && !catalogue.ops.length) return startWithoutKey();
    daemon = { client, catalogue, profiles, offered };
  } catch (error) {
    const again = html("button", { class: "primary", onclick: start }, "Try again");
    showFailure("The daemon did not answer", messageOf(error), again);
  }
  if (!location.hash && !location.search && !isOpen("explore") && isOpen("practise")) {
    writeAddress({ view: "practise", params: lastState("practise") });
  }
  show();
}

/** A wrong key would shut even the views that need none. @returns {Promise<void>} */
async function startWithoutKey() {
  forgetKey();
  await start();
  key.ask("That key was refused.");
}

document.adoptedStyleSheets = [tableStyle];
document.querySelector(".tools")?.append(...key.elements);
// "hashchange" comes a moment late, and not at all between two entries with one "#" or two queries.
addEventListener("popstate", () => (daemon ? show() : start()));
start();
