// The page's state lives after the "#", which no server or proxy sees:
// #explore?op=line&from=4,4&to=12,9. The fields are spelt as in the API's own queries.
//
// A browser limits how often the address may change, so it can lag behind the typing. Each view's
// state is therefore also kept in the tab, at once, with the address that stands for it.
import { queryString } from "../js/query.js";
import { keep, recall } from "./tab-store.js";

/** @typedef {{ view: string, params: URLSearchParams }} Address */

const WRITE_DELAY = 350; // Safari allows 100 changes of address in 30 seconds.

/** @type {(() => void) | undefined} */
let unwritten;

/** What a view last held in this tab. @param {string} view */
export const lastState = (view) => new URLSearchParams(recall(`state-${view}`));

/** @returns {Address} */
export function readAddress() {
  const [, view, query] = /^#?([^?]*)\??(.*)$/s.exec(location.hash) ?? [];
  const [address, ahead] = recall("lag").split("\n");
  if (ahead && address === location.hash) return { view: ahead, params: lastState(ahead) };
  return { view, params: new URLSearchParams(location.hash ? query : location.search) };
}

/** @param {Address} address */
export function hashOf({ view, params }) {
  const query = queryString(params);
  return `#${view}${query && "?"}${query}`;
}

/** @param {Address} address */
export function remember({ view, params }) {
  keep(`state-${view}`, String(params));
}

/** Brings the address up to date now. */
export function flushAddress() {
  const write = unwritten;
  unwritten = undefined;
  write?.();
}

/** Keeps the state of the view on show, and soon puts it in the address. @param {Address} address */
export function saveAddress(address) {
  const behind = location.hash;
  remember(address);
  keep("lag", `${behind}\n${address.view}`);
  if (!unwritten) setTimeout(flushAddress, WRITE_DELAY);
  unwritten = () => {
    // The user may have gone elsewhere since.
    if (location.hash !== behind) return;
    history.replaceState(null, "", location.pathname + hashOf(address));
    keep("lag", "");
  };
}

/** @param {URLSearchParams} params @param {string} name @param {string} text "" removes it */
export function put(params, name, text) {
  if (text) params.set(name, text);
  else params.delete(name);
}
