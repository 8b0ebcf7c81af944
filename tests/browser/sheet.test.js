import assert from "node:assert/strict";
import { it } from "node:test";
import { Raster } from "../../clients/js/index.js";
import { cellsOf, readCells } from "../../clients/web/sheet/answer.js";
import { blanksOf } from "../../clients/web/sheet/blanks.js";
import { looksMistyped, pastedRows } from "../../clients/web/sheet/typing.js";
import { suite } from "./browser.js";
import { typeAnswer } from "./fill.js";

const STUDENTS = ["s001", "s002", "s003"];

/** What the form sends for each version, with and without the cells that name rows. */
const filledIn = (page, versions) =>
  page.evaluate(async (versions) => {
    const { Form } = await import("./assets/web/sheet/form.js");
    return versions.map(({ sheet, answer }) =>
      [false, true].map((naming) => {
        const form = new Form(sheet, new URLSearchParams(), () => {});
        globalThis.typeAnswer(form.element, sheet, answer, naming);
        return { answer: form.read().answer, mistyped: form.hasMistypedCell };
      }),
    );
  }, versions);

async function faultIn(page, client, question, students) {
  const paper = { questions: [{ id: "1", marks: 1, ...question }] };
  const { papers } = await client.papers({ paper, students, key: true, check: false });
  const versions = papers.map(({ questions }) => questions[0]);
  const filled = await filledIn(page, versions);
  for (const way of [0, 1]) {
    const submissions = students.map((id, i) => ({ id, answers: { 1: filled[i][way].answer } }));
    const { results } = await client.gradePapers({ paper, submissions });
    for (const [i, { total, review, questions }] of results.entries()) {
      const { answer, mistyped } = filled[i][way];
      const said = `${JSON.stringify(answer).slice(0, 200)}: `;
      const [{ feedback, error, review_reasons }] = questions;
      if (total !== 1 || review)
        return said + (error?.detail ?? review_reasons?.[0]?.message ?? feedback);
      if (mistyped) return `${said}a cell is called mistyped`;
      const blanks = blanksOf(versions[i].sheet);
      assert.deepEqual(readCells(blanks, cellsOf(blanks, answer)).answer, answer);
    }
  }
}

const part = (key, type, rest) => ({ for: key, type, label: key, marks: 1, ...rest });
const column = (key, names) => ({ key, label: key, type: "number", asked: !names, names });
const TABLE = part("rows", "table", { columns: [column("k", true), column("x"), column("y")] });

it("a blank part is missing, and only a word says that there is none", () => {
  const blanks = blanksOf({ parts: [TABLE, part("segment", "points")] });
  const read = (cells) => readCells(blanks, new URLSearchParams(cells)).answer;
  assert.equal(read("rows.0.x=+"), undefined);
  assert.deepEqual(read("rows.1.x=1,50"), { rows: [{ k: 1, x: "1,50" }] });
  assert.deepEqual(read("segment.0.x=Rejected."), { segment: [] });
  assert.deepEqual(read("segment.0.x=4&text=peek"), { segment: [["4", null]] });
  assert.deepEqual(read("segment.0.x=4&as-text=true"), { segment: [["4", null]] });
  assert.equal(read("segment.0.x=4&text=mine&as-text=true"), "mine");
});

it("parts that share a list are joined in its order, and parted again", () => {
  const blanks = blanksOf({
    parts: [part("pixels", "pixels", { at: [5] }), part("pixels", "pixels", { first: 1 })],
  });
  const cells = new URLSearchParams("pixels.0.x=5&pixels.0.y=2&pixels_1.0.x=0&pixels_1.0.y=0");
  const { answer } = readCells(blanks, cells);
  assert.deepEqual(answer.pixels.join(" "), "0,0 5,2");
  assert.equal(String(cellsOf(blanks, answer)), String(cells));
});

const pasted = (blank, text, left = 0) => pastedRows(blank, text, left).map((row) => row.join("|"));

it("pasted cells lose their header and their counter, and nothing else", () => {
  const [table, points] = blanksOf({ parts: [TABLE, part("points", "points")] });
  assert.deepEqual(pasted(table, "k\tx\ty\n0\t1,5\t2\n1\t\t4\n"), ["1,5|2", "|4"]);
  assert.deepEqual(pasted(points, "(1, 2)\r\n(3, 4)"), ["1|2", "3|4"]);
  assert.deepEqual(pasted(points, "1,5\t2"), ["1,5|2"]);
});

it("a pasted header puts each column in its place, wherever the cursor is", () => {
  const columns = [column("k", true), { ...column("p"), label: "pₖ" }];
  const parts = [TABLE, part("ps", "table", { columns }), part("points", "points")];
  const [table, lone, points] = blanksOf({ parts });
  const whole = 'Line 1\t\t\t\r\n\t\t\t\r\n"step\nk"\tPk\tY\tX\r\n0\t-3\t25\t7\r\n1\t1\t26\t8\r\n';
  assert.deepEqual(pasted(lone, whole), ["-3", "1"]);
  assert.deepEqual(pasted(points, whole, 1), ["7|25", "8|26"]);
  assert.deepEqual(pasted(table, "x\tround(y)\n1\t2"), ["1|2"]);
  assert.deepEqual(pastedRows(table, "k\ty\n0\t5\n", 0), [[undefined, "5"]]);
  assert.deepEqual(pasted(table, "5\n6", 1), ["|5", "|6"]);
  assert.deepEqual(pasted(lone, "-3\t1\t-9\r\n"), ["-3", "1", "-9"]);
});

it("slips are warned of, and the ways of writing a number are not", () => {
  const slips = ["1o", "7..", "3 4", "(4)", "1, 2", "3 or 4", "5/"];
  const numbers = ["−4", "12,5", "8 1/3", "3√2/2", "3 cos 45°", "1e-7", "25%", "-", "inf", "none"];
  assert.deepEqual([...slips, ...numbers].filter(looksMistyped), slips);
});

suite("The form for a sheet", [], (open, site) => {
  /** `questionsOf` gives an operation's questions by their names. */
  const assertFullMarks = (t, students, questionsOf) =>
    open("#scene", async (page) => {
      const client = new Raster({ url: site.url });
      const faults = [];
      let count = 0;
      await page.evaluate(`globalThis.typeAnswer = ${typeAnswer}`);
      for (const entry of (await client.catalogue()).ops) {
        for await (const [name, question] of questionsOf(entry, client)) {
          const fault = await faultIn(page, client, question, students).catch(String);
          if (fault) faults.push(`${entry.op} ${name} ${fault}`);
          count++;
        }
      }
      t.diagnostic(`${count - faults.length} of ${count}`);
      assert.ok(count > 0);
      assert.deepEqual(faults, []);
    });

  it("asks for the scan line of a row of spans", () =>
    open("#scene", async (page) => {
      const columns = [column("y", true), { ...column("spans"), type: "spans" }];
      const sheet = { parts: [part("rows", "table", { columns })] };
      const warned = await page.evaluate(async (sheet) => {
        const { Form } = await import("./assets/web/sheet/form.js");
        return ["", "rows.0.spans=2..4", "rows.0.spans=2..4&rows.0.y=3"].map(
          (cells) => new Form(sheet, new URLSearchParams(cells), () => {}).hasMistypedCell,
        );
      }, sheet);
      assert.deepEqual(warned, [false, true, false]);
    }));

  it("takes the model answer to each kind of generated problem", (t) =>
    assertFullMarks(t, STUDENTS, function* ({ op, generators }) {
      for (const algorithm of generators.find((each) => each.generator === 2)?.algorithms ?? []) {
        for (const difficulty of ["easy", "medium", "hard", "edge-cases"]) {
          yield [`${algorithm} ${difficulty}`, { generate: { op, algorithm, difficulty } }];
        }
      }
    }));

  it("takes the model answer to each example, as a problem of one's own", (t) =>
    assertFullMarks(t, ["s001"], function* ({ op, by_algorithm }) {
      for (const [algorithm, { example }] of Object.entries(by_algorithm)) {
        yield [algorithm, { problem: { ...example, op } }];
      }
    }));

  it("takes the model answer to all that can be asked of each example", (t) =>
    assertFullMarks(t, ["s001"], async function* ({ op, by_algorithm }, client) {
      for (const [algorithm, { example, columns }] of Object.entries(by_algorithm)) {
        const problem = { ...example, op };
        const { result, trace } = await client.call(problem);
        const keys = Object.keys({ ...result, ...trace?.setup });
        for (const key of columns.some(({ role }) => role === "work") ? [...keys, "rows"] : keys) {
          yield [`${algorithm} ${key}`, { problem, ask: [key] }];
        }
      }
    }));
});
