// The page's state lives after the "#", which no server or proxy sees:
// #explore?op=line&from=4,4&to=12,9. The fields are spelt as in the API's own queries.
//
// A browser limits how often the address may change, so it can lag behind the typing. The state is
// therefore also kept in the tab, at once, under the id of its entry in the history. A browser
// limits the length too, so a long state is kept in that entry, as #scene?in-tab.
import { queryString } from "../js/query.js";
import { keep, recall } from "./tab-store.js";

/** @typedef {{ view: string, params: URLSearchParams }} Address */

const WRITE_DELAY = 350; // Safari allows 100 changes of address in 30 seconds.
const LONGEST_STATE = 100_000; // Encoded, it is within the 1 MiB that Firefox allows.
/** It is left in the state of a view that was opened from such a link, in another tab. */
export const IN_TAB = "in-tab";

/** @type {(() => void) | undefined} */
let unwritten;

/** The name under which the tab keeps what this entry's address does not say yet. */
const lagName = () => `lag-${history.state?.id}`;

/** What a view last held in this tab. @param {string} view */
export const lastState = (view) => new URLSearchParams(JSON.parse(recall(`state-${view}`) || "[]"));

/** @param {URLSearchParams} params */
export const fitsAddress = (params) => [...params].flat().join("").length <= LONGEST_STATE;

/** @returns {Address} */
export function readAddress() {
  const [, view, query] = /^#?([^?]*)\??(.*)$/s.exec(location.hash) ?? [];
  const lag = JSON.parse(recall(lagName()) || "null");
  if (lag) return writeAddress({ view: lag.view, params: new URLSearchParams(lag.pairs) });
  const pairs = query === IN_TAB && (history.state?.pairs ?? [...lastState(view)]);
  if (pairs?.length) return writeAddress({ view, params: new URLSearchParams(pairs) });
  return { view, params: new URLSearchParams(location.hash ? query : location.search) };
}

/** @param {Address} address */
export function hashOf({ view, params }) {
  const query = fitsAddress(params) ? queryString(params) : IN_TAB;
  return `#${view}${query && "?"}${query}`;
}

/** @param {Address} address @param {"replaceState" | "pushState"} how */
export function writeAddress(address, how = "replaceState") {
  const pairs = fitsAddress(address.params) ? undefined : [...address.params];
  const lag = lagName();
  history[how]({ id: Math.random(), pairs }, "", location.pathname + hashOf(address));
  keep(lag, "");
  return address;
}

/** @param {Address} address */
export function remember({ view, params }) {
  keep(`state-${view}`, JSON.stringify([...params]));
}

/** Brings the address up to date now. */
export function flushAddress() {
  const write = unwritten;
  unwritten = undefined;
  write?.();
}

/** A reload that has begun opens the old address, so the state must still be found by that. */
const leaveUnwritten = () => (unwritten = undefined);

/** Keeps the state of the view on show, and soon puts it in the address. @param {Address} address */
export function saveAddress(address) {
  // An entry that a link made has no id yet.
  if (!history.state) return void writeAddress(address);
  const lag = lagName();
  keep(lag, JSON.stringify({ view: address.view, pairs: [...address.params] }));
  addEventListener("beforeunload", leaveUnwritten);
  if (!unwritten) setTimeout(flushAddress, WRITE_DELAY);
  // The user may have gone elsewhere since.
  unwritten = () => lagName() === lag && writeAddress(address);
}

/** @param {URLSearchParams} params @param {string} name @param {string} text "" removes it */
export function put(params, name, text) {
  if (text) params.set(name, text);
  else params.delete(name);
}

/** A copy, with some names changed. @param {Iterable<string[]>} params @param {Record<string, string>} texts */
export function amended(params, texts) {
  const next = new URLSearchParams([...params]);
  for (const [name, text] of Object.entries(texts)) put(next, name, text);
  return next;
}
