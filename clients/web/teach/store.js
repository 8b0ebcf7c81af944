// The instructor's work, which only this browser holds. It is read once, and each change is
// written through to IndexedDB at once and told to the other tabs.

/** @import { Kept, Paper } from "./types.js" */
/** @typedef {[id: string, changes: Partial<Kept> | null]} Change null forgets the paper */

const NAME = `rasterd-teach:${location.pathname}`;
/** Its keys are [paper's id, member], so that a keystroke does not write an export again. */
const TABLE = "kept";

/** @type {Map<string, Work>} */
const works = new Map();
/** @type {Map<string, () => Promise<void>>} how to try again each write that failed */
const unsaved = new Map();
const tabs = new BroadcastChannel(NAME);
/** @type {IDBDatabase | undefined} */
let database;
/** @type {Promise<void> | undefined} */
let loading;

/** Fires "saving" when `isSaved` may have changed, and "elsewhere" with the id that another tab changed. */
export const storeEvents = new EventTarget();
export const isSaved = () => unsaved.size === 0;

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** @param {Change} change */
function apply([id, changes]) {
  if (!changes) return void works.delete(id);
  const work = works.get(id) ?? new Work(id);
  Object.assign(work.kept, changes);
  works.set(id, work);
}

/** @param {Change} change @returns {Promise<void>} */
const write = ([id, changes]) =>
  new Promise((resolve, reject) => {
    if (!database) return reject(new Error("There is no storage."));
    const transaction = database.transaction(TABLE, "readwrite");
    const table = transaction.objectStore(TABLE);
    if (!changes) table.delete(IDBKeyRange.bound([id], [id, []]));
    for (const [name, value] of Object.entries(changes ?? {})) table.put(value, [id, name]);
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error);
    transaction.commit();
  });

/** @param {string} id @param {string} [name] of a member; with none, the paper's removal */
async function persist(id, name) {
  const key = JSON.stringify([id, name]);
  const kept = works.get(id)?.kept;
  try {
    await write([id, kept && name ? { [name]: Reflect.get(kept, name) } : null]);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, () => persist(id, name));
  }
}

/** What could not be saved before is tried again with it. @param {Change} change */
async function save(change) {
  const [id, changes] = change;
  apply(change);
  tabs.postMessage(change);
  const retries = [...unsaved.values()];
  const writes = changes ? Object.keys(changes).map((name) => persist(id, name)) : [persist(id)];
  await Promise.all([...writes, ...retries.map((retry) => retry())]);
  storeEvents.dispatchEvent(new Event("saving"));
}

/** One paper, with its class and its marks. */
export class Work {
  /** To read. Changes go through `keep`. */
  kept = /** @type {Kept} */ ({});

  /** @param {string} id */
  constructor(id) {
    this.id = id;
  }

  /** Replaces these members. The promise never fails: the view says if it could not save. @param {Partial<Kept>} changes */
  async keep(changes) {
    if (works.has(this.id)) await save([this.id, changes]);
  }

  /** What is typed in a box and not yet taken from it. @param {string} box */
  draft(box) {
    return this.kept[`draft ${box}`];
  }

  /** @param {string} box @param {string} [text] with none, the draft is over */
  keepDraft(box, text) {
    if (text !== this.draft(box)) this.keep({ [`draft ${box}`]: text });
  }

  forget() {
    return save([this.id, null]);
  }
}

/** @param {Paper} paper */
export function addWork(paper) {
  const id = crypto.getRandomValues(new Uint32Array(1))[0].toString(36);
  save([id, { paper }]);
  return /** @type {Work} */ (works.get(id));
}

/** The one last seen comes first. */
export const allWork = () =>
  [...works.values()]
    .filter(({ kept }) => kept.paper)
    .sort((a, b) => (b.kept.seen?.time ?? 0) - (a.kept.seen?.time ?? 0));

async function load() {
  const opening = indexedDB.open(NAME);
  opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
  database = await resultOf(opening);
  const table = database.transaction(TABLE).objectStore(TABLE);
  const [keys, values] = await Promise.all([
    resultOf(table.getAllKeys()),
    resultOf(table.getAll()),
  ]);
  for (const [i, [id, name]] of /** @type {string[][]} */ (keys).entries()) {
    apply([id, { [name]: values[i] }]);
  }
}

/** With storage blocked, the work lasts until the page is reloaded, and `isSaved` says so. */
export const openStore = () => (loading ??= load().catch(() => {}));

tabs.onmessage = async (/** @type {MessageEvent<Change>} */ { data }) => {
  if (!loading) return;
  await loading;
  apply(data);
  const changesNoWork = /^(seen$|draft )/.test(Object.keys(data[1] ?? {}).join());
  if (!changesNoWork) storeEvents.dispatchEvent(new CustomEvent("elsewhere", { detail: data[0] }));
};

addEventListener("beforeunload", (event) => isSaved() || event.preventDefault());
