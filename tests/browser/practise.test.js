import assert from "node:assert/strict";
import { it } from "node:test";
import { Raster } from "../../clients/js/index.js";
import { assertAccessible, assertFitsScreen, becomes, inAddress, PHONE } from "./browser.js";
import { inBoth, paste, suite, textOf, widthOf } from "./browser.js";
import { KEY, keyFlags } from "./daemon.js";
import { assertFollowsTheme } from "./theme.js";
import { typeAnswer } from "./fill.js";

// Seed 1 is the line from (14, 5) to (21, 10): dx = 7 and dy = 5, so p starts at 3 and adds 10 or −4.
const RIGHT = ["3 15 6", "-1 16 6", "9 17 7", "5 18 8", "1 19 9", "-3 20 9", "7 21 10"];
// −1 + 10 is taken for 10, and carried on.
const SLIPPED = ["3 15 6", "-1 16 6", "10 17 7", "6 18 8", "2 19 9", "-2 20 9", "8 21 10"];

const check = (page) => page.getByRole("button", { name: "Check" }).click();

async function type(page, rows) {
  await page.getByLabel("pₖ, row 1").selectText();
  for (const cell of rows.join(" ").split(" ")) {
    await page.keyboard.insertText(cell);
    await page.keyboard.press("Enter");
  }
  await check(page);
}

const standingOf = (page, selector) => () => page.locator(selector).getAttribute("data-standing");
const optionsOf = (page, id) => () => page.locator(`#${id} option`).allInnerTexts();
const firstCell = (page) => page.locator(".answer input").first();
const retry = (page) => page.getByRole("button", { name: "Try again" }).click();

const cellsMarked = (page, status) => () =>
  page
    .locator(`td[data-status=${status}] > [name]`)
    .evaluateAll((all) => all.map(({ name }) => name));

/** The right answer's cells, under the names that the release gave them in its links. */
function releasedCells({ result, trace }) {
  const table = (name, rows, keys) =>
    rows.flatMap((row, i) =>
      keys.map((key, k) => [`${name}.${i}.${key}`, row[Array.isArray(row) ? k : key]]),
    );
  const working = (keys) => table("rows", trace.rows, keys.split(" "));
  if (result.points) {
    const matrix = trace.columns[0].key === "step" ? table("matrix", result.matrix, [0, 1, 2]) : [];
    return [...matrix, ...table("points", result.points, ["x", "y", "z"])];
  }
  if (result.polygons)
    return result.polygons.flatMap((each, i) => table(`polygon${i}`, each, ["x", "y"]));
  if (result.coverage) {
    const rows = result.pixels.map((pixel, i) => [...pixel, result.coverage[i]]);
    return table("coverage", rows, ["x", "y", "coverage"]);
  }
  if (result.pixels) return working("p x y px py");
  if (trace.rows[0]?.crossings) {
    const spans = (list) => list.map(([, first, last]) => `${first}..${last}`).join(", ");
    const rows = trace.rows.map((row) => [row.crossings.join(", "), spans(row.spans)]);
    return table("rows", rows, ["crossings", "spans"]);
  }
  if (result.spans) return table("spans", result.spans, ["y", "first", "last"]);
  const segment = table("segment", result.segment ?? [], ["x", "y"]);
  if (!trace.setup.outcode_from) return [...working("p q t"), ...segment];
  const codes = table("setup", [trace.setup], ["outcode_from", "outcode_to"]);
  return [...codes, ...working("x y outcode"), ...segment];
}

const typedValues = (page) =>
  page.locator("td > [name]").evaluateAll((all) => all.map(({ value }) => value));

suite("Practise", [], (open, site) => {
  inBoth("marks each cell, follows a slip through, and names it", () =>
    open("#practise?seed=1", async (page) => {
      await becomes(textOf(page, ".statement"), /from \(14, 5\) to \(21, 10\)/);
      await type(page, SLIPPED);
      await becomes(cellsMarked(page, "wrong"), ["rows.2.p"]);
      await becomes(
        cellsMarked(page, "follow-through"),
        [3, 4, 5, 6].map((k) => `rows.${k}.p`),
      );
      assert.equal((await cellsMarked(page, "right")()).length, 16);
      await becomes(textOf(page, "[data-status=wrong] small"), /should be 9/);
      await becomes(textOf(page, ".mistake strong"), /^arithmetic slip$/i);
      await becomes(async () => (await widthOf(page.getByAltText(/^Your answer/))()) > 0, true);

      await becomes(() => inAddress(page, "checked"), "true");
      await page.reload();
      await becomes(cellsMarked(page, "wrong"), ["rows.2.p"]);
      await type(page, RIGHT);
      await becomes(textOf(page, ".score"), /^100%/);

      await page.getByRole("link", { name: "See it worked" }).click();
      await becomes(textOf(page, ".trace td:nth-child(2)"), "3\n−1\n9\n5\n1\n−3\n7");
      await page.goBack();
      await page.getByRole("button", { name: "New problem" }).click();
      await becomes(() => page.locator(".answer input").first().inputValue(), "");
      assert.notEqual(inAddress(page, "seed"), "1");
    }),
  );

  it("marks the rows that were left empty", () =>
    open("#practise?seed=1", async (page) => {
      await type(page, RIGHT.slice(0, 6));
      await becomes(cellsMarked(page, "missing"), ["rows.6.p", "rows.6.x", "rows.6.y"]);
      await becomes(textOf(page, ".mistake strong"), /^stopped early$/i);
    }));

  it("says when a person should look, what was not read, and which claims are wrong", () =>
    open("#practise?seed=1", async (page) => {
      await type(page, RIGHT);
      await becomes(textOf(page, ".score"), /^100%/);
      assert.equal(await page.locator(".notice").count(), 0);

      const next = [-1, 9, 8, 1, -3, 7, 3];
      const table = ["p x y Pk+1", ...RIGHT.map((row, k) => `${row} ${next[k]}`)].join("\n");
      await page.getByRole("button", { name: "Free text" }).click();
      await page.getByLabel("Your answer as text").fill(`${table}\n<b>lucky</b> number is 41`);
      await check(page);
      await becomes(textOf(page, ".shown tbody tr:first-child"), /3\s+15\s+6/);
      await becomes(textOf(page, ".claims li"), "Pk+1, row 3: you have 8; it should be 5");
      await becomes(textOf(page, ".unread li"), "Line 9: <b>lucky</b> number is 41");
      assert.deepEqual(await cellsMarked(page, "wrong")(), []);

      const smudged = ["p x y", ...RIGHT].join("\n").replace("16", "smudge");
      await page.getByLabel("Your answer as text").fill(smudged);
      await check(page);
      await becomes(textOf(page, ".review"), /^A person should check.*"smudge" on line 3/s);
    }));

  inBoth("points at a cell that cannot be read", () =>
    open(
      "#practise?rows.0.p=3&rows.0.x=15&rows.0.y=6&rows.2.p=9&rows.2.x=far&rows.2.y=8&checked=true",
      async (page) => {
        await becomes(cellsMarked(page, "unreadable"), ["rows.2.x"]);
        await becomes(textOf(page, ".marks .error"), /"far" is not a number/);
        await page.getByLabel("xₖ₊₁, row 3").fill("17");
        await page.getByLabel("yₖ₊₁, row 3").fill("7..");
        // The cell's warning would push this edge of the button from under the pointer.
        await page.getByRole("button", { name: "Check" }).click({ position: { x: 20, y: 3 } });
        await becomes(cellsMarked(page, "unreadable"), ["rows.2.y"]);
      },
      { refusals: [422] },
    ),
  );

  it("opens the release's links whole, with their problem and their cells", () =>
    open("#scene", async (page) => {
      const client = new Raster({ url: site.url });
      for (const { op, generators } of (await client.catalogue()).ops) {
        for (const algorithm of generators.find((each) => each.generator === 1)?.algorithms ?? []) {
          const recipe = { op, algorithm, difficulty: "hard" };
          const [{ problem }] = (await client.problems({ ...recipe, seeds: ["7"] })).problems;
          const cells = releasedCells(await client.call({ ...problem, numbers: "exact" })).filter(
            ([, value]) => (value ?? "") !== "",
          );
          const link = new URLSearchParams([...Object.entries(recipe), ["seed", 7], ...cells]);
          await page.goto(`${site.url}#practise?${link}&checked=true`);
          await becomes(() => page.getByLabel("Algorithm").inputValue(), algorithm);
          await becomes(() => page.getByLabel("Operation").inputValue(), op);
          await becomes(textOf(page, ".score"), /^100%/);
          const shown = await typedValues(page);
          assert.deepEqual(
            cells.filter(([, value]) => !shown.includes(`${value}`)),
            [],
            algorithm,
          );
        }
      }
    }));

  it("sets each operation of generator 2, for an assignment, and marks its one wrong cell", () =>
    open("#practise", async (page) => {
      const client = new Raster({ url: site.url });
      const ops = (await client.catalogue()).ops.filter(({ generators }) => generators.length);
      await becomes(() => page.locator("#op option").count(), ops.length);
      await page.getByRole("button", { name: "New problem" }).click();
      assert.equal(inAddress(page, "generator"), "2");
      await page.evaluate(`globalThis.typeAnswer = ${typeAnswer}`);
      await page.goto(`${site.url}#practise?generator=2&assignment=week-4&op=color`);
      for (const { op } of ops) {
        const recipe = { op, generator: 2, difficulty: "easy", assignment: "week-4", seeds: ["1"] };
        const [{ problem, sheet }] = (await client.problems(recipe)).problems;
        const { answer } = await client.call({ ...problem, numbers: "exact" });
        await page.getByLabel("Operation").selectOption(op);
        await page
          .locator(".answer")
          .evaluate((form, args) => globalThis.typeAnswer(form, ...args), [sheet, answer, true]);
        await check(page);
        await becomes(textOf(page, ".score"), /^100%/);
        const last = page.locator("td[data-status=right] > :is(input, textarea)").last();
        const name = await last.getAttribute("name");
        await last.fill((await last.inputValue()).replace(/\d+(?=\D*$)/, "77"));
        await check(page);
        await page
          .locator(`td:is([data-status=wrong], [data-status=extra]) [name="${name}"]`)
          .waitFor();
      }
    }));

  it("does not take a released link's empty ends for a rejected line", () =>
    open("#practise?op=clip-line&algorithm=liang-barsky&rows.0.p=1&checked=true", async (page) => {
      await becomes(textOf(page, ".left li"), /the ends of the visible part/);
      assert.equal(await page.locator("[name='segment.0.x']").inputValue(), "");
    }));

  // The colour is (0.07, 0.7, 0.28), so K = 0.3, and C and Y are 0.63 and 0.42 out of 0.7.
  it("says which of the values in one box are wrong", () =>
    open("#practise?generator=2&op=color&seed=8841", async (page) => {
      await page.locator("td > textarea").fill("0.63, 0, 0.42, 0.3");
      await check(page);
      await becomes(textOf(page, "td small"), /0\.63 should be 0\.9; 0\.42 should be 0\.6$/);
    }));

  // The colour is (0.6, 0.3, 0.53), so H = 360° − 60° × 0.23 / 0.3 and S = 0.3 / 0.6.
  it("marks a box that is half filled, with units", () =>
    open("#practise?generator=2&op=color&difficulty=medium&seed=k7", async (page) => {
      await page.locator("td > textarea").fill("314°, 50%");
      await check(page);
      await becomes(textOf(page, ".score"), /^67%/);
    }));

  // The window is 20 by 24, and the viewport 180 by 192.
  it("calls no part of a text absent that it read, and draws none that was left for later", () =>
    open("#practise?generator=2&op=viewport&seed=k7&as-text=true", async (page) => {
      const text = page.getByLabel("Your answer as text");
      await text.fill("sx = 9, sy = 8");
      await check(page);
      await becomes(textOf(page, ".shown dd"), "9\n8");
      assert.equal(await page.locator(".drawing.marked").count(), 0);
      await text.fill("sx = 9, sy = 8\nA' = (162, 208), B' = (207, 152)");
      await check(page);
      await page.locator(".drawing.marked").waitFor();
    }));

  it("goes on Enter past a row's name that is left out", () =>
    open("#practise?generator=2&op=clip-line&algorithm=liang-barsky", async (page) => {
      await page.getByLabel("edge, row 2").press("Enter");
      assert.equal(await page.locator(":focus").getAttribute("name"), "rows.1.p");
      await page.keyboard.press("Enter");
      assert.equal(await page.locator(":focus").getAttribute("name"), "segment.0.x");
    }));

  it("says what it made of a misspelt link", () =>
    open("#practise?generator=2&op=elipse&algorithm=Polar&difficulty=HARD", async (page) => {
      await becomes(textOf(page, ".statement"), /polar equations to draw the ellipse/);
      await becomes(textOf(page, "#link-notice"), /“elipse”.*“ellipse”/);
      assert.equal(await page.getByLabel("Difficulty").inputValue(), "hard");
    }));

  it("shows marks as stale after a change, and as busy while a check hangs", () =>
    open("#practise?seed=1", async (page) => {
      const colour = () =>
        page.getByLabel("xₖ₊₁, row 2").evaluate((box) => getComputedStyle(box).borderColor);
      await type(page, RIGHT);
      await page.getByAltText(/^Your answer/).waitFor();
      const current = await colour();
      await page.getByRole("button", { name: "Free text" }).click();
      await page.getByRole("button", { name: "Form" }).click();
      assert.equal(await standingOf(page, ".verdict")(), null);

      await firstCell(page).fill("4");
      await becomes(standingOf(page, ".verdict"), "stale");
      await becomes(standingOf(page, ".marked > div:has(img)"), "stale");
      await becomes(textOf(page, ".marks .note"), /before your last change/);
      assert.notEqual(await colour(), current);

      const held = new Promise((hold) => page.route("**/v1/grade", hold));
      await check(page);
      await becomes(standingOf(page, ".verdict"), "busy");
      await firstCell(page).fill("3");
      await (await held).continue();
      await becomes(textOf(page, ".score"), /Not right yet/);
      assert.equal(await standingOf(page, ".verdict")(), "stale");
    }));

  it("offers to try again for the problem, and for its marks", () =>
    open(
      "#practise?seed=1",
      async (page) => {
        const fail = (path) => page.route(path, (route) => route.fulfill({ status: 500 }));
        await fail("**/v1/problems");
        await page.reload();
        await page.locator(".task .error button").waitFor();
        await page.unrouteAll();
        await retry(page);
        await firstCell(page).waitFor();
        await fail("**/v1/grade");
        await type(page, RIGHT);
        await page.locator(".marks .error button").waitFor();
        await page.unrouteAll();
        await retry(page);
        await becomes(textOf(page, ".score"), /^100%/);
        await becomes(textOf(page, ".marks .error"), "");
      },
      { refusals: [500] },
    ));

  it("keeps each problem's work, whichever control leaves it", () =>
    open("#practise", async (page) => {
      const cell = () => firstCell(page).inputValue();
      const enter = (label) => async (text) => {
        await page.getByLabel(label).fill(text);
        await page.keyboard.press("Enter");
      };
      const pick = (label) => (value) => page.getByLabel(label).selectOption(value);
      await firstCell(page).fill("41");
      for (const [choose, away, back] of [
        [enter("Seed"), "2", "1"],
        [enter("Assignment"), "week-1", ""],
        [pick("Difficulty"), "edge-cases", "easy"],
        [pick("Course profile"), "cse423", ""],
        [pick("Algorithm"), "dda", "bresenham"],
      ]) {
        await choose(away);
        await becomes(cell, "");
        await choose(back);
        await becomes(cell, "41");
      }
      await page.getByRole("button", { name: "New problem" }).click();
      await becomes(cell, "");
      await page.reload();
      await pick("Back to earlier work")({ label: "line, bresenham, easy, seed 1" });
      await becomes(cell, "41");
    }));

  inBoth("takes a pasted table, and never checks on Enter in a cell or on one held down", () =>
    open("#practise?seed=1", async (page) => {
      await paste(firstCell(page), RIGHT.join("\r\n").replaceAll(" ", "\t"));
      await firstCell(page).focus();
      for (let i = 0; i < 30; i++) await page.keyboard.down("Enter");
      await page.keyboard.up("Enter");
      assert.equal(await page.locator(":focus").innerText(), "Check");
      assert.equal(await standingOf(page, ".verdict")(), null);
      assert.equal(await textOf(page, ".verdict")(), "");
      await page.keyboard.press("Enter");
      await becomes(textOf(page, ".score"), /^100%/);
    }),
  );

  it("shows every digit, and then the verdict, on a phone", () =>
    open(
      "#practise?generator=2&op=bezier&algorithm=de-casteljau",
      async (page) => {
        const boxes = page.locator(".answer td > [name]");
        const hidden = () =>
          boxes.evaluateAll((all) =>
            all.flatMap((box) => {
              const edge = box.closest(".tables").getBoundingClientRect().right;
              const isCut =
                box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight;
              return isCut || box.getBoundingClientRect().right > edge ? [box.name] : [];
            }),
          );
        await page.locator("td > textarea").first().fill("(−129.75, 1025/16) ".repeat(4));
        await becomes(hidden, []);
        await page.getByLabel("Operation").selectOption("circle");
        await page.getByLabel("Algorithm").selectOption("polar");
        await becomes(textOf(page, ".statement"), /polar/);
        for (const box of (await boxes.all()).slice(0, 5)) await box.fill("−129.75");
        await check(page);
        await page.locator(".score").waitFor();
        await becomes(hidden, []);
        // A phone's numeric keyboards lack the minus or the slash.
        assert.equal(await page.locator(".answer :is([inputmode], [type=number])").count(), 0);
        const { y, height } = await page.locator(".score").boundingBox();
        assert.ok(y >= 0 && y + height <= PHONE.viewport.height, `the score is at ${y}`);
        await assertFitsScreen(page);
        await assertAccessible(page);
      },
      PHONE,
    ));
});

const KEYS = keyFlags();
const locked = (groups) => [...KEYS, "--public", groups];
const REFUSED = { refusals: [401] };

async function assertHintsOnly(page) {
  await becomes(textOf(page, ".marks"), /Without a key.*only a score and a hint/);
  await type(page, SLIPPED);
  await becomes(cellsMarked(page, "wrong"), ["rows.2.p"]);
  assert.equal(await page.locator("td[data-status]").count(), 1);
  assert.doesNotMatch(await page.locator("main").innerText(), /should be|See it worked/);
  assert.equal(await page.getByLabel("Feedback").count(), 0);
  assert.equal(await page.getByAltText(/^Your answer/).count(), 0);
}

suite("Practise under --public grade,problems", locked("grade,problems"), (open, site) => {
  it("is where a student arrives, whole, and the other tabs ask for a key", () =>
    open(
      "",
      async (page) => {
        const client = new Raster({ url: site.url, key: KEY });
        const ops = (await client.catalogue()).ops.filter(({ generators }) => generators.length);
        const { profiles } = await client.profiles();
        await becomes(async () => (await optionsOf(page, "op")()).length, ops.length);
        await becomes(optionsOf(page, "algorithm"), ops[0].generators.at(-1).algorithms);
        await becomes(optionsOf(page, "difficulty"), ["easy", "medium", "hard", "edge-cases"]);
        assert.equal((await optionsOf(page, "profile")()).length, profiles.length + 1);
        await assertFollowsTheme(page);
        await assertAccessible(page);
        await firstCell(page).fill("41");
        for (const tab of ["Explore", "Compare", "Teach", "Scene"]) {
          await page.getByRole("navigation").getByRole("link", { name: tab }).click();
          await page.getByRole("heading", { name: `${tab} needs a key` }).waitFor();
        }
        await assertAccessible(page);
        await page.getByRole("link", { name: "Practise without a key" }).click();
        await becomes(() => firstCell(page).inputValue(), "41");
      },
      REFUSED,
    ));

  it("opens a released link with hints, and with a key marks every cell", () =>
    open(
      "#practise?seed=1",
      async (page) => {
        await assertHintsOnly(page);
        await page.getByRole("button", { name: "Key" }).click();
        await page.getByRole("textbox", { name: "API key" }).fill(KEY);
        await page.keyboard.press("Enter");
        await becomes(textOf(page, "[data-status=wrong] small"), /should be 9/);
        await page.getByRole("link", { name: "See it worked" }).waitFor();
      },
      REFUSED,
    ));

  it("forgets a wrong key, and goes on without one", () =>
    open(
      "#practise?seed=1",
      async (page) => {
        await firstCell(page).fill("41");
        await page.getByRole("button", { name: "Key" }).click();
        await page.getByRole("textbox", { name: "API key" }).fill("wrong");
        await page.keyboard.press("Enter");
        await page.getByText("That key was refused.").waitFor();
        await page.getByRole("button", { name: "Cancel" }).click();
        await becomes(() => firstCell(page).inputValue(), "41");
        await assertHintsOnly(page);
      },
      REFUSED,
    ));

  it("says that a part left for later is missing, in each generator", () =>
    open(
      "",
      async (page) => {
        const client = new Raster({ url: site.url, key: KEY });
        await page.evaluate(`globalThis.typeAnswer = ${typeAnswer}`);
        for (const generator of [1, 2]) {
          const recipe = { generator, op: "clip-line", algorithm: "liang-barsky" };
          const request = { ...recipe, difficulty: "easy", seeds: ["7"], sheets: true };
          const [{ problem, sheet }] = (await client.problems(request)).problems;
          const { result, trace } = await client.call({ ...problem, numbers: "exact" });
          await page.goto(`${site.url}#practise?${new URLSearchParams(recipe)}&seed=7`);
          await becomes(textOf(page, ".statement"), new RegExp(problem.from.join(", ")));
          const args = [sheet, { ...result, rows: trace.rows }, true];
          await page
            .locator(".answer")
            .evaluate((it, all) => globalThis.typeAnswer(it, ...all), args);
          for (const box of await page.locator("[name^=segment]").all()) await box.fill("");
          const asked = page.waitForRequest("**/v1/grade");
          await check(page);
          assert.deepEqual(Object.keys((await asked).postDataJSON().answer), ["rows"]);
          await becomes(textOf(page, ".left"), /^Missing\s+\(b\) the ends of the visible part/);
          await becomes(cellsMarked(page, "missing"), ["segment.0.x", "segment.0.y"]);
        }
      },
      REFUSED,
    ));
});

suite("Practise with `ops` public too", locked("ops,problems,grade"), (open) => {
  it("offers nothing that the marker will not do", () => open("#practise?seed=1", assertHintsOnly));
});

suite("Practise with no marker", locked("problems"), (open) => {
  it("says so before the sheet is filled in", () =>
    open(
      "",
      async (page) => {
        await becomes(textOf(page, ".marks"), /marks nothing without a key/);
        assert.ok(await page.getByRole("button", { name: "Check" }).isDisabled());
      },
      REFUSED,
    ));
});

suite("Practise with no problems", locked("ops,grade"), (open) => {
  it("asks for a key", () =>
    open("#practise", (page) => page.getByText("Practise needs a key").waitFor(), REFUSED));
});
