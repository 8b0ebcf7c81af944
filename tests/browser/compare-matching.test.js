// Compare on every operation, with no browser: how it opens, and how it pairs rows and pixels.
// The pairing is held to each operation's own idea of what a row is about. Set ROUNDS and SEED for more.
import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { Raster } from "../../clients/js/index.js";
import { amended } from "../../clients/web/address.js";
import { exampleOf } from "../../clients/web/calls.js";
import { comparison } from "../../clients/web/compare/comparison.js";
import { chooseSides } from "../../clients/web/compare/opening.js";
import { compareResults } from "../../clients/web/compare/results.js";
import { matchRows, NONE } from "../../clients/web/compare/rows.js";
import { startDaemon } from "./daemon.js";

const ROUNDS = Number(process.env.ROUNDS ?? 2);
let seed = Number(process.env.SEED ?? 1);
const whole = (low, high) => low + ((seed = (seed * 48271) % 2147483647) % (high - low + 1));
const pixel = () => [whole(-9, 9), whole(-9, 9)];
const pixels = (count) => Array.from({ length: count }, pixel);
const window = () => [
  [whole(-7, -1), whole(-7, -1)],
  [whole(1, 7), whole(1, 7)],
];

const pixelOf = (row) => [row.px ?? row.x, row.py ?? row.y];
const isWide = ({ from, to }) => Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]);
const by =
  (...keys) =>
  (row) =>
    String(keys.map((key) => row[key]));

/** Random inputs, what a row is about, and the algorithms whose tables have something in common. */
const OPS = {
  line: {
    inputs: () => ({ from: pixel(), to: pixel() }),
    about: (row, call) => pixelOf(row)[isWide(call) ? 0 : 1],
    kin: ["bresenham midpoint dda slope-intercept", "dda slope-intercept wu"],
  },
  circle: { inputs: () => ({ center: pixel(), radius: whole(1, 25) }) },
  ellipse: { inputs: () => ({ center: pixel(), rx: whole(1, 15), ry: whole(1, 15) }) },
  arc: {
    inputs: () => ({ radius: whole(3, 20), start: whole(0, 170), end: whole(180, 350) }),
    kin: ["polar dda"],
  },
  polyline: { inputs: () => ({ points: pixels(4) }), about: by("from", "to", "k") },
  polygon: { inputs: () => ({ points: pixels(4) }), about: by("from", "to", "k") },
  "fill-polygon": {
    inputs: () => ({ points: pixels(whole(3, 5)) }),
    about: by("edge", "y"),
    kin: ["scanline convex", "edge fence"],
  },
  triangle: {
    inputs: () => ({ points: pixels(3), colors: ["red", "lime", "blue"] }),
    about: by("x", "y"),
    kin: [],
  },
  "fill-seed": {
    inputs: () => ({ seed: [whole(1, 4), 1] }),
    about: (row) => String(row.spans ?? [row.x, row.y]),
    kin: ["flood boundary"],
  },
  inside: { inputs: () => ({ points: pixels(5), point: pixel() }), about: by("edge") },
  "clip-point": { inputs: () => ({ point: pixel(), window: window() }), about: by("edge") },
  "clip-line": {
    inputs: () => ({ from: pixel(), to: pixel(), window: window() }),
    about: by("end", "edge"),
    kin: ["liang-barsky cyrus-beck"],
  },
  "clip-polygon": {
    inputs: () => ({ points: pixels(3), window: window() }),
    about: (row) =>
      JSON.stringify([
        row.piece === undefined && row.edge,
        ...[...row.from, ...row.to].map((each) => +each.toFixed(6)),
      ]),
    kin: [],
  },
  bezier: {
    inputs: () => ({ points: pixels(4), t: undefined, samples: 5 }),
    about: (row) => String([row.t, row.level ?? 3]),
  },
  interpolate: { inputs: () => ({ points: pixels(4), tangents: pixels(4) }), about: by("t") },
  bspline: { about: by("t", "degree") },
  fractal: { inputs: () => ({ level: whole(1, 3) }), about: by("level") },
  transform: { inputs: () => ({ points: pixels(3) }), about: by("symbol") },
  project: { inputs: () => ({ points: pixels(3).map((each) => [...each, 5]) }), about: by("k") },
  light: { about: by("light", "channel", "term") },
  mesh: {
    inputs: () => ({ shape: "cube", bands: undefined, eye: [...pixel(), 6] }),
    about: by("face"),
  },
  text: { inputs: () => ({ text: "Ag!", at: pixel(), size: undefined }), about: by("character") },
};

describe("Compare's matching", () => {
  let site, client, ops;
  before(async () => {
    site = await startDaemon();
    client = new Raster({ url: site.url });
    ({ ops } = await client.catalogue());
  });
  after(() => site.stop());

  /** Each algorithm, as it is and with each value of each convention, on the same inputs. */
  async function runsOf(entry, inputs) {
    const runs = [];
    for (const algorithm of entry.algorithms) {
      const takes = ({ algorithms }) => algorithms?.includes(algorithm) ?? true;
      const { example, columns } = entry.by_algorithm[algorithm];
      const own = entry.fields.filter((field) => takes(field) && field.name in inputs);
      const call = {
        ...example,
        ...Object.fromEntries(own.map(({ name }) => [name, inputs[name]])),
      };
      const varied = entry.conventions
        .filter(takes)
        .flatMap(({ name, choices = [] }) =>
          choices.filter((_, i) => i < 7 || !whole(0, 5)).map((choice) => ({ [name]: choice })),
        );
      for (const conventions of [{}, ...varied]) {
        // Some algorithms refuse some shapes, as `convex` does a concave one.
        const reply = await client
          .call({ ...call, conventions })
          .catch((error) => assert.equal(error.status, 422));
        if (reply)
          runs.push({
            call: { ...call, conventions },
            algorithm,
            result: reply.result,
            rows: reply.trace.rows,
            columns,
          });
      }
    }
    assert.ok(runs.length);
    return runs;
  }

  /** The nth row about a thing goes with the other's nth. */
  function expectedPartners(about, a, b) {
    const left = b.rows.map((row) => about(row, b.call));
    return a.rows.map((row) => {
      const partner = left.indexOf(about(row, a.call));
      if (partner !== NONE) left[partner] = undefined;
      return partner;
    });
  }

  /** Round a curve, no like row is missed, and other partners face each other across the curve. */
  function checkCurve(a, b, partners, where) {
    const isArc = a.call.op === "arc";
    const folded = (row) => String(a.call.op === "circle" ? pixelOf(row).sort() : pixelOf(row));
    const alike = (one, other) =>
      folded(one) === folded(other) || (isArc && Math.abs(one.angle - other.angle) < 1e-9);
    for (const [i, row] of a.rows.entries()) {
      const other = b.rows[partners[0][i]];
      if (!other) {
        assert.ok(!b.rows.some((its, j) => partners[1][j] === NONE && alike(row, its)), where);
      } else if (!alike(row, other)) {
        const [[x, y], [u, v]] = [row, other].map(pixelOf);
        assert.ok(
          (x === u || y === v) && x * u >= 0 && y * v >= 0,
          `${[x, y]} against ${[u, v]} in ${where}`,
        );
      }
    }
  }

  function checkRows({ about, kin }, a, b, where) {
    const matching = matchRows([a, b]);
    const related = (names) =>
      [a, b].every(({ algorithm }) => names.split(" ").includes(algorithm));
    if (a.algorithm !== b.algorithm && kin?.some(related) === false)
      return assert.equal(matching, undefined, where);
    // Rounded to whole numbers, a line of two steps is diagonal, and shows no axis to be its longer.
    if ([a, b].some(({ call, rows }) => call.conventions.decimals === "0" && rows.length === 3))
      return;
    const partners = matching?.partners ?? [a, b].map(({ rows }) => rows.map(() => NONE));
    if (about) assert.deepEqual(partners[0], expectedPartners(about, a, b), where);
    else checkCurve(a, b, partners, where);
    if (
      !["line", "circle", "ellipse"].includes(a.call.op) ||
      [a, b].some(({ algorithm }) => algorithm === "wu")
    )
      return;
    for (const [i, j] of partners[0].entries()) {
      if (j === NONE) continue;
      const marked = matching.differing([i, j]).map(([{ key }]) => key);
      const keys = "px" in a.rows[i] ? ["px", "py"] : ["x", "y"];
      const unlike = keys.filter(
        (_, axis) => pixelOf(a.rows[i])[axis] !== pixelOf(b.rows[j])[axis],
      );
      assert.deepEqual(
        marked.filter((key) => keys.includes(key)),
        unlike,
        where,
      );
    }
  }

  /** Pixel by pixel, with its ink. */
  function inksOf({ pixels, spans, coverage, colors }) {
    const all =
      pixels ??
      spans.flatMap(([y, first, last]) =>
        Array.from({ length: last - first + 1 }, (_, i) => [first + i, y]),
      );
    return new Map(all.map((at, i) => [String(at), coverage?.[i].toFixed(6) ?? colors?.[i]]));
  }

  function checkPixels(entry, a, b, where) {
    const [inA, inB] = [a, b].map(({ result }) => inksOf(result));
    const { shares, differing } = compareResults(entry.result, [a.result, b.result]);
    const only = (own, other) => [...own.keys()].filter((at) => !other.has(at)).sort();
    const shared = [...inA.keys()].filter((at) => inB.has(at)).sort();
    assert.deepEqual(
      shares.map(({ first }) => first.map(String).sort()),
      [only(inA, inB), only(inB, inA), shared],
      where,
    );
    assert.deepEqual(
      shares.map(({ count }) => count),
      shares.map(({ first }) => first.length),
      where,
    );
    const otherInk = shared.some((at) => inA.get(at) && inB.get(at) && inA.get(at) !== inB.get(at));
    assert.equal(
      differing.some(({ key }) => key === "coverage" || key === "colors"),
      otherInk,
      where,
    );
  }

  async function compared(entry, link) {
    const texts = await chooseSides({ client, params: link }, entry)?.();
    return comparison({ client, params: amended(link, texts ?? {}) }, entry);
  }

  it("opens every operation on two sides that differ, and every example with no error", async () => {
    for (const entry of ops) {
      const { replies, verdicts } = await compared(entry, new URLSearchParams({ op: entry.op }));
      const [a, b] = replies.map(({ result, trace }) => JSON.stringify([result, trace]));
      assert.ok(a !== b || verdicts[0].endsWith("the pictures differ."), entry.op);
      for (const algorithm of entry.algorithms) {
        const { calls } = await compared(entry, exampleOf(entry, algorithm));
        assert.notDeepEqual(calls[0], calls[1]);
      }
    }
  });

  it("opens a link that names no B as it was released, and keeps its inputs", async () => {
    const callsOf = async (query) => {
      const link = new URLSearchParams(query);
      const entry = ops.find(({ op }) => op === link.get("op"));
      return (await compared(entry, link)).calls;
    };
    const [, next] = await callsOf("op=vector&algorithm=length&a=1,2,2");
    assert.deepEqual([next.algorithm, next.a], ["unit", [1, 2, 2]]);
    const [, same] = await callsOf(
      "op=color&from=rgb&to=hsv&value=1,0,1&conventions.rgb_scale=byte",
    );
    assert.deepEqual([same.to, same.conventions], ["hsv", undefined]);
    // No other algorithm takes this window, which is a pentagon.
    const entry = ops.find(({ op }) => op === "clip-line");
    const [a] = await callsOf(exampleOf(entry, "cyrus-beck"));
    assert.deepEqual(a.window, entry.by_algorithm["cyrus-beck"].example.window);
  });

  it("compares decision values only where they are one quantity", async () => {
    const pairOf = async (query) => {
      const link = new URLSearchParams(query);
      const { matching } = await compared(
        ops.find(({ op }) => op === link.get("op")),
        link,
      );
      return [matching.links.some(([{ key }]) => key === "p"), matching.differences.length];
    };
    // Both lines start from 2Δy − Δx. The circles start from 1 − r and from 3 − 2r.
    assert.deepEqual(await pairOf("op=line&from=2,9&to=-3,0&other.algorithm=midpoint"), [true, 0]);
    assert.deepEqual(await pairOf("op=circle&radius=10&other.algorithm=bresenham"), [false, 0]);
    assert.deepEqual(
      await pairOf(
        "op=line&from=0,0&to=9,4&other.algorithm=bresenham&other.conventions.direction=reversed",
      ),
      [false, 2],
    );
  });

  for (const [op, rules] of Object.entries(OPS)) {
    it(`pairs the rows of any two ways to do ${op}`, async (test) => {
      const entry = ops.find((each) => each.op === op);
      let count = 0;
      for (let round = 0; round < ROUNDS; round++) {
        const runs = await runsOf(entry, rules.inputs?.() ?? {});
        for (const [a, b] of runs.flatMap((a) => runs.map((b) => [a, b]))) {
          const where = JSON.stringify([a.call, b.call]);
          checkRows(rules, a, b, where);
          if (a.result.pixels ?? a.result.spans) checkPixels(entry, a, b, where);
          count++;
        }
      }
      test.diagnostic(`${count} pairs`);
    });
  }
});
