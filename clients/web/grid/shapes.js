// What the grid shows of a run: its pixels, the given shapes, the result, and one step's working.
import { formatValue } from "../../js/format.js";
import { MOST_SHAPES } from "../calls.js";
import { between, boundsOf, listOf, numberOf, pointOf, pointsOf } from "./geometry.js";
import { resultCells, windowOf } from "./geometry.js";
import { givenShapes, wallsOf } from "./given.js";
import { pixelShapes } from "./pixel-shapes.js";

/** @import { Call, OpEntry } from "../../js/shapes.js" */
/** @import { Point, Run, Shape } from "../types.js" */
/** @typedef {Record<string, unknown>} Row */

const FLAT_FAMILIES = ["drawing", "filling", "text", "clipping", "transforms", "curves"];

const MOST_LABELS = 8;

/** False for 3D, for sums, for curved outlines, and for a result too large to draw here. @param {OpEntry} entry @param {Call} call @param {Run} [run] */
export function suitsGrid(entry, call, run) {
  if (!FLAT_FAMILIES.includes(entry.family) || entry.op === "project") return false;
  // Their traces do not say which pixels a step sets: kerned letters share columns.
  if (entry.op === "path" || call.algorithm === "outline") return false;
  if (!run) return entry.op !== "transform" || call.points !== undefined;
  const { result } = run.reply;
  const pixels = resultCells(result).reduce((sum, [, first, last]) => sum + last - first + 1, 0);
  const points = listOf(result.points).length;
  const isFlat = !("points" in result || "matrix" in result) || pointsOf(result.points).length > 0;
  return isFlat && pixels + points <= MOST_SHAPES;
}

/** @param {unknown} points @param {string} tone @returns {Shape[]} */
function dots(points, tone, labelled = true) {
  const all = pointsOf(points);
  const named = labelled && all.length <= MOST_LABELS;
  return all.map((dot) => ({ dot, tone, label: named ? formatValue(dot.map(toHundredths)) : "" }));
}

/** @param {number} number */
const toHundredths = (number) => Math.round(number * 100) / 100;

/** @param {Run} run @returns {Point[][]} */
function fractalPaths({ reply }) {
  const points = pointsOf(reply.result.points);
  if (reply.algorithm !== "sierpinski") return [points];
  return Array.from({ length: points.length / 3 }, (_, i) => points.slice(3 * i, 3 * i + 3));
}

/** @param {Run} run @param {string} tone @param {boolean} labelled @returns {Shape[]} */
export function resultShapes(run, tone, labelled) {
  const { result, algorithm, op } = run.reply;
  if (op === "fractal") {
    const closed = algorithm === "sierpinski" || algorithm === "snowflake";
    return fractalPaths(run).map((path) => ({ path, closed, tone: `${tone} fine` }));
  }
  const areas = "matrix" in result ? [result.points] : listOf(result.polygons);
  const corners = result.segment ?? result.points ?? result.foci ?? areas.flat();
  return [
    ...areas.map((area) => ({ path: pointsOf(area), closed: true, tone })),
    { path: pointsOf(run.curve ?? result.segment), tone },
    ...dots(corners, tone, labelled),
  ];
}

/** The side of the window that a row names. @param {Call} call @param {Row} row @returns {Point[]} */
function edgeOf(call, row) {
  const { left, right, bottom, top } = boundsOf(windowOf(call.window));
  const sides = new Map([
    ["left", [left, bottom, left, top]],
    ["right", [right, bottom, right, top]],
    ["bottom", [left, bottom, right, bottom]],
    ["top", [left, top, right, top]],
  ]);
  const named = String(row.edge).match(/-?[\d./]+/g);
  const ends = sides.get(String(row.edge)) ?? named ?? [];
  return pointsOf([ends.slice(0, 2), ends.slice(2)]);
}

/** The points that a row finds. @param {Call} call @param {Row} row */
function foundIn(call, row) {
  const [from, to] = pointsOf([call.from, call.to]);
  if (call.op === "clip-line" && "t" in row)
    return from ? [between(from, to, numberOf(row.t))] : [];
  if (call.op === "inside") return [[row.x, pointOf(call.point)?.[1]]];
  if (row.crossings) return listOf(row.crossings).map((x) => [x, row.y]);
  if (call.op === "clip-line" || (call.op === "line" && "px" in row)) return [row];
  return row.output ?? row.points ?? [row.point];
}

/** @param {Run} run @param {number} step @returns {Shape[]} */
function stepShapes({ call, reply }, step) {
  const rows = reply.trace?.rows ?? [];
  const row = rows[step];
  const earlier = rows.slice(0, step);
  const levels = earlier.filter((each) => each.points && "t" in each && each.t === row.t);
  const stage = earlier.filter((each) => each.edge === row.edge || "piece" in row);
  const crossings = pointsOf(row.crossings && foundIn(call, row));
  const paths = [[row.from, row.to], row.left, row.right, crossings, ...listOf(row.strokes)];
  return [
    { path: edgeOf(call, row), tone: "edge" },
    ...levels.map(({ points }) => ({ path: pointsOf(points), tone: "scaffold" })),
    ...dots(
      stage.flatMap((each) => listOf(each.output)),
      "scaffold",
      false,
    ),
    ...paths.map((path) => ({ path: pointsOf(path), tone: "working" })),
    { path: pointsOf(row.points), closed: "matrix" in row, tone: "working" },
    { path: windowOf(row.box), closed: true, tone: "working" },
    ...dots(foundIn(call, row), "working"),
  ];
}

/** The inside test's ray. @param {Call} call @returns {Shape[]} */
function rayOf(call) {
  const from = call.op === "inside" && pointOf(call.point);
  const { left, right } = boundsOf(pointsOf(call.points));
  return from ? [{ path: pointsOf([from, [2 * right - left, from[1]]]), tone: "guide" }] : [];
}

/**
 * @param {Call} call as it now stands
 * @param {Run | undefined} run the last that succeeded
 * @param {number | null} step
 * @returns {Shape[]}
 */
export function shapesOf(call, run, step) {
  const given = [...givenShapes(call), ...rayOf(call)];
  if (!run) return [...wallsOf(call), ...given];
  const level = step === null ? undefined : run.levels?.[step];
  if (level) return resultShapes({ ...run, reply: level }, "result", false);
  const pixels = pixelShapes(run, step);
  return [
    ...wallsOf(call),
    ...pixels.filter((shape) => "cells" in shape),
    ...given,
    ...pixels.filter((shape) => "dot" in shape),
    ...resultShapes(run, step === null ? "result" : "result faint", step === null),
    ...(step === null ? [] : stepShapes(run, step)),
  ];
}

/** Where a transform's points stand between its steps. @param {Run | undefined} run @returns {Shape[]} */
export const waypointsOf = (run) =>
  (run?.reply.trace?.rows ?? [])
    .filter((row) => "matrix" in row)
    .map(({ points }) => ({ path: pointsOf(points), tone: "working" }));
