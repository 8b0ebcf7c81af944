// The sheets that were written on in this tab, each under its problem.
import { isWork } from "../sheet/answer.js";
import { keep, recall } from "../tab-store.js";

/** All that decides a problem. */
export const RECIPE = [
  "generator",
  "op",
  "algorithm",
  "difficulty",
  "profile",
  "assignment",
  "seed",
];

/** @param {string} name */
export const isOnSheet = (name) => isWork(name) || name === "checked";

/** @param {URLSearchParams} params */
export const problemOf = (params) =>
  String(new URLSearchParams(RECIPE.map((name) => [name, params.get(name)?.trim() ?? ""])));

/** Each problem, with its sheet. Both are spelt as in the address. */
export const keptWork = () => new URLSearchParams(recall("sheets"));

/** @param {URLSearchParams} params */
export function keepWork(params) {
  const all = keptWork();
  const sheet = new URLSearchParams([...params].filter(([name]) => isOnSheet(name)));
  if ([...sheet.keys()].some(isWork)) all.set(problemOf(params), String(sheet));
  else all.delete(problemOf(params));
  keep("sheets", String(all));
}

/** An address that brings its own work keeps that. @param {URLSearchParams} params */
export function resumeWork(params) {
  if ([...params.keys()].some(isWork)) return;
  const sheet = new URLSearchParams(keptWork().get(problemOf(params)) ?? "");
  for (const [name, text] of sheet) params.set(name, text);
}
