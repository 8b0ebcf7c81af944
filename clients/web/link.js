// Reads the names in a link as people write them. One that is plain is respelt. For any other the
// page says what it did.
import { algorithmOf, entryOf } from "./calls.js";

/** @import { OpEntry } from "../js/shapes.js" */
/** @import { App } from "./types.js" */

const LONGEST_COMPARED = 48;
const SHORTEST_START = 4;

/** @param {string} name */
const folded = (name) =>
  name
    .toLowerCase()
    .trim()
    .replace(/[\s_\p{Dash}]+/gu, "-");

/** The name that differs only in letter case, spaces or dashes. @param {string} typed @param {string[]} names */
export const sameName = (typed, names) =>
  names.find((name) => name === typed) ?? names.find((name) => folded(name) === folded(typed));

/** Swapping two neighbours is one edit. @param {string} a @param {string} b */
function editDistance(a, b) {
  /** @type {number[][]} */
  const cost = [];
  for (let i = 0; i <= a.length; i++) {
    cost[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = i ? cost[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]) : j;
      const others = [
        cost[i - 1]?.[j] ?? j,
        cost[i][j - 1],
        swapped ? cost[i - 2][j - 2] : changed,
      ];
      cost[i][j] = Math.min(changed, Math.min(...others) + 1);
    }
  }
  return cost[a.length][b.length];
}

/** The one name that is a slip away, or that this is the start or the last part of. @param {string} typed @param {string[]} names */
function nearName(typed, names) {
  const word = folded(typed).slice(0, LONGEST_COMPARED);
  /** @type {((name: string) => boolean)[]} */
  const tests = [
    (name) => name.replace(/^[^.]*\./, "") === word,
    (name) => word.length >= SHORTEST_START && name.startsWith(word),
    (name) => editDistance(word, name) <= Math.min(2, name.replace(/.*\./, "").length / 3),
  ];
  const found = tests.map((test) => [...new Set(names)].filter((name) => test(folded(name))));
  return found.find(({ length }) => length === 1)?.[0];
}

/**
 * @param {App["tell"]} tell
 * @param {string} kind such as "operation"
 * @param {string} typed
 * @param {string[]} names
 * @param {string} usual what stands in for a name that is like none
 */
export function readName(tell, kind, typed, names, usual) {
  const same = typed.trim() ? sameName(typed, names) : usual;
  if (same) return same;
  const name = nearName(typed, names) ?? usual;
  tell(`There is no ${kind} “${typed}” here, so this is “${name}”.`);
  return name;
}

/**
 * Mends `app.params`. A choice that is not offered stays, for the daemon to refuse at its menu.
 * @template {Pick<OpEntry, "op" | "algorithms">} E
 * @param {Pick<App, "params" | "tell"> & Pick<App["offered"], "profiles">} app
 * @param {E[]} ops those that the view offers
 * @param {(entry: E) => string[]} namesOf its names but for `op`, `algorithm` and `profile`
 * @param {string[]} sides the prefix of each call's algorithm and profile
 */
export function readLink({ params, profiles, tell }, ops, namesOf, sides = [""]) {
  /** @param {string} name @param {(text: string) => string} read */
  const mend = (name, read) => {
    const key = sameName(name, [...params.keys()]);
    if (key) params.set(key, read(params.get(key) ?? ""));
    return params.get(key ?? name) ?? "";
  };
  const opNames = ops.map(({ op }) => op);
  const op = mend("op", (text) => readName(tell, "operation", text, opNames, opNames[0]));
  const entry = entryOf({ ops }, new URLSearchParams({ op }));
  const perSide = sides.flatMap((side) => [`${side}algorithm`, `${side}profile`]);
  const names = ["op", ...perSide, ...namesOf(entry)];
  const known = new Set(names);

  const given = [...params];
  for (const key of new Set(params.keys())) params.delete(key);
  for (const [key, text] of given) {
    const same = known.has(key) ? key : sameName(key, names);
    const name = same ?? nearName(key, names);
    const pair = `“${key}=${text}”`;
    if (!name) tell(`${pair} was left out: ${entry.op} takes no “${key}” here.`);
    else if (params.has(name) || (!same && given.some(([other]) => other === name))) {
      tell(`${pair} was left out: the link gives “${name}” twice.`);
    } else {
      params.set(name, text);
      if (!same) tell(`“${key}” was read as “${name}”.`);
    }
  }

  const courses = profiles.map(({ name }) => name);
  for (const side of sides) {
    const usual = algorithmOf(entry, params, side);
    mend(`${side}algorithm`, (text) => readName(tell, "algorithm", text, entry.algorithms, usual));
    mend(`${side}profile`, (text) => sameName(text, courses) ?? text);
  }
}

/** The names of an operation's fields and conventions, on each side. @param {OpEntry} entry */
export const callNames = ({ fields, conventions }, sides = [""]) =>
  sides.flatMap((side) => [
    ...fields.map(({ name }) => side + name),
    ...conventions.map(({ name }) => `${side}conventions.${name}`),
  ]);
