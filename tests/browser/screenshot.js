// Retakes the pictures of the playground in the README.
import { join } from "node:path";
import { Raster } from "../../clients/js/index.js";
import { launch, visit } from "./browser.js";
import { ROOT, startDaemon } from "./daemon.js";
import { settled } from "./figure.js";
import { csv, startMarking } from "./teach.js";

const daemon = await startDaemon();
const browser = await launch();
await visit(
  browser,
  `${daemon.url}#explore?op=line&from=4,4&to=12,9&figure.step=3`,
  async (page) => {
    await settled(page);
    const clip = { x: 0, y: 0, width: 1280, height: 740 };
    await page.screenshot({ path: join(ROOT, "docs/images/playground.png"), clip });
  },
  { viewport: { width: 1280, height: 860 } },
);

// A class of 60 on two lines and a circle. Some stop early, and a few write what cannot be read.
const question = (id, marks, op, ask) => ({ id, marks, generate: { op, difficulty: "easy" }, ask });
const table = [{ for: "rows", first: 5, columns: ["p", "x", "y"] }];
const paper = {
  title: "Test 1",
  assignment: "test-1",
  questions: [
    question("1", 6, "line", table),
    question("2", 6, "circle", table),
    question("3", 8, "line", table),
  ],
};
const students = Array.from({ length: 60 }, (_, i) => `s${`${i + 1}`.padStart(3, "0")}`);
const { papers } = await new Raster({ url: daemon.url }).papers({ paper, students, key: true });
const attempts = papers.map(({ id, questions }, i) => [
  id,
  ...questions.map(({ answer }, k) => {
    const lines = ["k p x y", ...answer.rows.map(({ k, p, x, y }) => `${k} ${p} ${x} ${y}`)];
    const turn = (i * 7 + k * 11) % 19;
    const { p, x, y } = answer.rows[3];
    if (turn === 3) lines.splice(4, 2, `then p goes to ${p}, so ${x} across and ${y} up`);
    return lines.slice(0, turn > 15 ? 4 : 6).join("\n");
  }),
]);
await visit(
  browser,
  `${daemon.url}#teach`,
  async (page) => {
    await startMarking(page, paper, students, csv([["id", "Q1", "Q2", "Q3"], ...attempts]));
    await page.getByRole("link", { name: "Review them" }).click();
    for (const mark of ["", "4", ""]) {
      await page.locator("#earned").fill(mark);
      await page.keyboard.press("Enter");
    }
    await page.locator(".panes").waitFor();
    await page.locator("#earned").fill("4.5");
    await page.locator("#comment").fill("Right as far as it goes: the last step is missing.");
    await page.screenshot({ path: join(ROOT, "docs/images/teach.png"), fullPage: true });
  },
  { viewport: { width: 1200, height: 800 } },
);
await browser.close();
await daemon.stop();
