// Runs both sides, and sets one against the other.
import { callOf } from "../calls.js";
import { isBadInput } from "../parts/problem.js";
import { equal } from "./equal.js";
import { compareResults } from "./results.js";
import { matchRows, MOST_ROWS } from "./rows.js";
import { SIDES } from "./sides.js";
import { callVerdict, resultVerdict, workingVerdict } from "./verdict.js";

/** @import { ApiError } from "../../js/index.js" */
/** @import { Call, OpEntry } from "../../js/shapes.js" */
/** @import { App } from "../types.js" */
/** @import { Pictures } from "./verdict.js" */
/** @typedef {Awaited<ReturnType<typeof comparison>>} Comparison */

/** The daemon's refusal of one side. */
export class SideError extends Error {
  /** @param {ApiError} cause @param {number} side */
  constructor(cause, side) {
    super(cause.message, { cause });
    this.side = side;
  }
}

/** Equal requests get equal bytes, so equal pictures have them too. @param {App["client"]} client @param {Call[]} calls @param {AbortSignal} signal @returns {Promise<Pictures>} */
async function comparePictures(client, calls, signal) {
  /** @param {Call} call */
  async function bytesOf(call) {
    const picture = await client.figure({ ...call, figure: { view: "plain" } }, { signal });
    return new Uint8Array(await picture.arrayBuffer());
  }
  try {
    const [a, b] = await Promise.all(calls.map(bytesOf));
    return a.length === b.length && a.every((byte, i) => byte === b[i]) ? "same" : "different";
  } catch (error) {
    if (isBadInput(error)) return "refused";
    throw error;
  }
}

/** @param {Pick<App, "client" | "params">} app @param {OpEntry} entry @param {AbortSignal} signal */
export async function comparison({ client, params }, entry, signal) {
  const calls = SIDES.map((side) => callOf(entry, params, side));
  const pending = calls.map((call, side) =>
    client.call(call, { signal }).catch((error) => {
      throw isBadInput(error) ? new SideError(error, side) : error;
    }),
  );
  // Where both fail, the fault is in what they share, which is A's.
  pending[1].catch(() => {});
  const replies = [await pending[0], await pending[1]];
  const outcome = compareResults(
    entry.result,
    replies.map(({ result }) => result),
  );
  // A picture may hold what the result does not, as a mesh's holds its shading.
  const isUnsettled = entry.scene_item && !outcome.hasPixels && !outcome.differing.length;
  const pictures = isUnsettled ? await comparePictures(client, calls, signal) : undefined;
  const tables = replies.map(({ algorithm, trace }) => ({
    rows: trace?.rows ?? [],
    columns: entry.by_algorithm[algorithm].columns,
  }));
  const isLong = tables.some(({ rows }) => rows.length > MOST_ROWS);
  const matching = isLong ? undefined : matchRows(tables);
  const isSame = equal(replies[0].trace, replies[1].trace);
  const verdicts = [
    resultVerdict(outcome, pictures),
    tables.some(({ rows }) => rows.length) ? workingVerdict(matching, isSame, isLong) : "",
    callVerdict(entry, calls, replies),
  ];
  return { calls, replies, outcome, matching, verdicts };
}
