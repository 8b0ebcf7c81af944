// Between the address's text and the API's calls.
import { put } from "./address.js";
import { textOf, valueOf } from "./field-text.js";

/** @import { Call, Catalogue, Field, OpEntry } from "../js/shapes.js" */
/** @import { Changes } from "./types.js" */

/** @param {Field[]} fields @param {string} algorithm */
export const usedBy = (fields, algorithm) =>
  fields.filter(({ algorithms }) => algorithms?.includes(algorithm) ?? true);

/** @template {{ op: string }} E @param {{ ops: E[] }} catalogue @param {URLSearchParams} params */
export const entryOf = ({ ops }, params) => ops.find(({ op }) => op === params.get("op")) ?? ops[0];

/**
 * @param {Pick<OpEntry, "algorithms">} entry
 * @param {URLSearchParams} params
 * @param {string} side "" or, for the second of two calls compared, "other."
 */
export function algorithmOf({ algorithms }, params, side = "") {
  return algorithms.find((name) => name === params.get(`${side}algorithm`)) ?? algorithms[0];
}

/** @param {OpEntry} entry @param {Call} call */
export function paramsOf(entry, call) {
  const algorithm = String(call.algorithm ?? entry.algorithms[0]);
  const params = new URLSearchParams({ op: entry.op, algorithm });
  for (const { name, type } of usedBy(entry.fields, algorithm)) {
    put(params, name, textOf(type, call[name]));
  }
  for (const [name, value] of Object.entries(call.conventions ?? {})) {
    params.set(`conventions.${name}`, String(value));
  }
  put(params, "profile", textOf("text", call.profile));
  return params;
}

/** @param {OpEntry} entry @param {string} algorithm */
export const exampleOf = (entry, algorithm) =>
  paramsOf(entry, entry.by_algorithm[algorithm].example);

/** An address that gives no input opens on the example. @param {OpEntry} entry @param {URLSearchParams} params */
export function startFromExample(entry, params) {
  for (const { name, type } of entry.fields) {
    // As in the API's queries, a name alone is a switch.
    if (type === "boolean" && params.get(name) === "") params.set(name, "true");
  }
  if (entry.fields.some(({ name }) => params.has(name))) return;
  const example = exampleOf(entry, algorithmOf(entry, params));
  params.set("op", entry.op);
  for (const [name, text] of example) if (!params.has(name)) params.set(name, text);
}

/** @param {Field[]} fields @param {URLSearchParams} params @param {string} prefix */
export function valuesOf(fields, params, prefix) {
  return Object.fromEntries(
    fields.flatMap(({ name, type }) => {
      const text = params.get(prefix + name) ?? "";
      return (type === "text" ? text : text.trim()) ? [[name, valueOf(type, text)]] : [];
    }),
  );
}

/** A side shares each input that it has no value of its own for. @param {URLSearchParams} params @param {string} side @param {string} name */
const ownerOf = (params, side, name) => (params.has(side + name) ? side : "");

/** @param {OpEntry} entry @param {URLSearchParams} params @returns {Call} */
export function callOf(entry, params, side = "") {
  const algorithm = algorithmOf(entry, params, side);
  const conventions = valuesOf(usedBy(entry.conventions, algorithm), params, `${side}conventions.`);
  const inputs = usedBy(entry.fields, algorithm).map((field) =>
    valuesOf([field], params, ownerOf(params, side, field.name)),
  );
  return {
    op: entry.op,
    algorithm,
    ...Object.assign({}, ...inputs),
    profile: params.get(`${side}profile`) ?? undefined,
    conventions: Object.keys(conventions).length ? conventions : undefined,
    numbers: params.get("numbers") ?? undefined,
  };
}

/** @param {OpEntry} entry @param {URLSearchParams} params @param {Changes} changes */
export function applyChanges(entry, params, changes, side = "") {
  for (const { name, type } of entry.fields) {
    if (name in changes)
      put(params, ownerOf(params, side, name) + name, textOf(type, changes[name]));
  }
}
