// What the playground makes of typed values and of steps, with no browser.
import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { Raster } from "../../clients/js/index.js";
import { amended } from "../../clients/web/address.js";
import { callOf, exampleOf, usedBy } from "../../clients/web/calls.js";
import { textOf, valueOf } from "../../clients/web/field-text.js";
import { switchAlgorithm } from "../../clients/web/fit.js";
import { inDimensions, isSpatial } from "../../clients/web/steps.js";
import { startDaemon } from "./daemon.js";

// prettier-ignore
const SPELLINGS = [
  ["point", [2, -1], ["(2, −1)", " 2 -1 ", "2,\u00a0−1", "[2, -1]", "2 –1", "2\t-1", "(2; -1)", "<2, -1>", "[2 -1]", "A(2, -1)", "P = (2,-1)", "（2，-1）"]],
  ["point", ["1/2", "(1+√2)/2"], ["(1/2, (1+√2)/2)", "[1/2, (1+√2)/2]"]],
  ["points", [[0, 0], [8, -5]], ["0,0 8,-5", "(0, 0), (8, -5)", "0, 0 8, -5", "0 0; 8 -5;", "(0,0)(8,-5)", "[0, 0], [8, -5]", "[(0, 0), (8, -5)]", "(0; 0), (8; -5)", "A(0, 0), B(8, −5)", "0\t0\n8\t-5"]],
  ["points", [[1, 2]], ["1,2", "(1, 2)", "1 2"]],
  ["matrix", [[1, 2], [3, 4]], ["[1 2; 3 4]", "[[1 2] [3 4]]"]],
  ["window", [[0, 0], [10, 8]], ["0,0,10,8", "(0, 0, 10, 8)"]],
  ["number", -45, ["−45°", " -45 "]],
  ["numbers", ["1 1/2"], ["1 1/2"]],
  ["spectrum", "rgb(255, 0, 0)", ["rgb(255, 0, 0)"]],
  ["colors", ["rgb(1, 2, 3)", "red"], ["rgb(1, 2, 3), red", "rgb(1, 2, 3); red"]],
  ["axis", [[0, 0, 0], [1, 1, 0]], ["(0, 0, 0), (1, 1, 0)"]],
  ["axis", [1, 1, 0], ["1 1 0"]],
  ["plane", { z: -2 }, ["z = −2", '{"z": -2}']],
  ["mirror", "y = -x", ["y = −x"]],
  ["mirror", "x axis", ["x axis"]],
];

// prettier-ignore
const FLAT_STEPS = [
  { translate: [1, 2] }, { translate: "1,2" }, { Translate: { x: 1, y: 2 } }, { scale: 2 },
  { scale: [2, "1/3"], about: [1, 1] }, { rotate: 90 }, { rotate: 90, about: "2,1", axis: "z" },
  { shear: [1, 2] }, { shear: { xy: 2 } }, { reflect: "x-axis", about: [0, 3] }, { reflect: "origin" },
  { reflect: "y = 2x + 1" }, { reflect: { slope: 2, intercept: 1 } }, { reflect: { a: 1, b: 2, c: 3 } },
  { reflect: { y: 2 } }, { reflect: [[0, 1], [2, 5]] }, { reflect: { point: [1, 1], normal: [1, 2] } },
  { matrix: [[1, 2], [3, 4]] }, { matrix: "1,2,5;3,4,6;0,0,1" },
];
// prettier-ignore
const SPATIAL_STEPS = [
  { rotate: 30, axis: "x" }, { rotate: 30, axis: [[0, 0, 0], [1, 1, 1]] }, { shear: [1, 2], axis: "z" },
  { shear: { xz: 2 } }, { reflect: "xy" }, { reflect: "yz" }, { reflect: "x + z = 1" }, { reflect: { z: 1 } },
  { reflect: { a: 0, b: 0, c: 1, d: 1 } }, { reflect: [[0, 0, 0], [0, 0, 1]] }, { reflect: { normal: [0, 0, 1] } },
  { reflect: [[1, 0, 0], [0, 1, 0], [0, 0, 1]] }, { matrix: [[1, 2, 0], [3, 4, 0], [0, 0, 2]] },
];

it("reads a value however it is typed, and reads back what it writes", () => {
  for (const [type, value, texts] of SPELLINGS) {
    for (const text of [...texts, textOf(type, value)]) {
      assert.deepEqual(valueOf(type, text), value, `${type}: ${text}`);
    }
  }
});

describe("With the daemon", () => {
  let daemon, client, ops;
  before(async () => {
    daemon = await startDaemon();
    client = new Raster({ url: daemon.url });
    ({ ops } = await client.catalogue());
  });
  after(() => daemon?.stop());

  const fields = () => ops.find(({ op }) => op === "transform").fields;
  const turned = (call, spatial) => ({ ...call, ...inDimensions(fields(), call, spatial) });
  const resultOf = async (call) => (await client.call({ op: "transform", ...call })).result;

  it("moves a point alike in 2D, in 3D and back", async () => {
    for (const step of FLAT_STEPS) {
      const flat = { points: [[3, 7]], steps: step };
      const spatial = turned(flat, true);
      const [image] = (await resultOf(flat)).points;
      assert.deepEqual((await resultOf(spatial)).points, [[...image, 0]], JSON.stringify(step));
      assert.deepEqual((await resultOf(turned(spatial, false))).points, [image]);
      assert.equal(isSpatial(fields(), { steps: [step] }), false, JSON.stringify(step));
      assert.equal((await resultOf(turned({ steps: [step] }, true))).matrix.length, 4);
    }
  });

  it("makes a 2D call of any 3D step", async () => {
    const flat = turned({ points: [[3, 7, 1]], steps: SPATIAL_STEPS }, false);
    assert.equal(flat.steps.length, SPATIAL_STEPS.length);
    assert.equal((await resultOf(flat)).matrix.length, 3);
  });

  it("keeps an edit through every switch of algorithm, and adds no fault to it", async () => {
    const faultOf = (call) =>
      client.call({ ...call, trace: false }).then(
        () => "",
        ({ pointer }) => pointer,
      );
    const nudged = (value) =>
      Array.isArray(value) ? [...value.slice(0, -1), nudged(value.at(-1))] : value + 1;
    let switches = 0;
    for (const entry of ops) {
      for (const [from, { example }] of Object.entries(entry.by_algorithm)) {
        const { name, type } = usedBy(entry.fields, from).find((each) => each.name in example);
        const edit = textOf(type, nudged(example[name]));
        const params = amended(exampleOf(entry, from), { [name]: edit });
        if (await faultOf(callOf(entry, params))) continue;
        for (const to of entry.algorithms.filter((each) => each !== from)) {
          const next = amended(params, await switchAlgorithm({ client, params }, entry, to));
          const fault = await faultOf(callOf(entry, next));
          assert.equal(next.get(name), edit);
          assert.ok(
            !fault || fault.startsWith(`/${name}`),
            `${entry.op}, ${from} to ${to}: ${fault}`,
          );
          switches++;
        }
      }
    }
    assert.ok(switches > 200);
  });
});
