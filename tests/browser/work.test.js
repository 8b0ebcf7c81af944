// Across the views: work is not lost, and what is on show says when it is not current.
import assert from "node:assert/strict";
import { it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { becomes, inAddress, inBoth, suite, textOf, visit, widthOf } from "./browser.js";
import { sceneIn, sceneOf, setScene } from "./scenes.js";

const LINE = "#explore?op=line&from=0,0&to=2,2";
const RESULT = ".working > div:last-child";
const to = (page) => page.getByLabel("to", { exact: true });
const cell = (page) => page.locator("main td input").first();
const editor = (page) => page.getByLabel("Scene", { exact: true });
const retry = (page) => page.getByRole("button", { name: "Try again" });
const standingOf = (element) => () =>
  element.evaluate((it) => it.closest("[data-standing]")?.dataset.standing ?? "current");

/** Each view, a box in it, and what to type there. Explore and Compare share their inputs. */
const WORK = [
  ["practise", cell, "-129.75"],
  ["scene", editor, '{"width": 12, "background": "#c00", "items": [{"id": "é &+%", "items": []}]}'],
  ["explore", to, "17,11"],
  ["compare", to, "17,11"],
];

async function showTab(page, view) {
  await page.getByRole("navigation").getByRole("link", { name: view }).click();
  await page.locator(`main.${view}`).waitFor();
}

async function keepsWorkBetweenTabs(page) {
  for (const [view, box, text] of WORK) {
    await showTab(page, view);
    await box(page).fill(text);
  }
  for (const [view, box, text] of WORK) {
    await showTab(page, view);
    assert.equal(await box(page).inputValue(), text, view);
  }
}

/** Types and acts in one turn of the page, so that the address has had no time to follow. */
const typeThen = (box, text, action) =>
  box.evaluate(
    (input, [text, action]) => {
      for (let length = 1; length <= text.length; length++) {
        input.value = text.slice(0, length);
        input.dispatchEvent(new Event("input", { bubbles: true }));
      }
      if (action === "reload") location.reload();
      else history.back();
    },
    [text, action],
  );

suite("Work", [], (open, site) => {
  it("outlasts a visit to the other views", () => open("#teach", keepsWorkBetweenTabs));

  it("keeps what only Compare or Explore has, when they share their inputs", () =>
    open("#compare?op=line&from=0,0&to=4,2&other.algorithm=wu", async (page) => {
      await showTab(page, "explore");
      await page.getByLabel("title", { exact: true }).fill("Mine");
      await to(page).fill("9,5");
      await showTab(page, "compare");
      assert.equal(await to(page).inputValue(), "9,5");
      assert.equal(inAddress(page, "other.algorithm"), "wu");
      await showTab(page, "explore");
      assert.equal(await page.getByLabel("title", { exact: true }).inputValue(), "Mine");
    }));

  it("carries a link's slip to the other tabs as it was mended", () =>
    open("#explore?op=elipse", async (page) => {
      await page.getByText("so this is “ellipse”").waitFor();
      await showTab(page, "compare");
      assert.equal(inAddress(page, "op"), "ellipse");
      assert.equal(await page.locator("#link-notice").textContent(), "");
    }));

  inBoth("outlasts a reload straight after a burst of typing", () =>
    open(
      "#teach",
      async (page) => {
        // A slow reload leaves the old page time to change its address.
        await page.route(
          ({ pathname }) => pathname === "/",
          (route) => sleep(500).then(() => route.continue()),
        );
        for (const [view, box, text] of WORK) {
          await showTab(page, view);
          await box(page).fill(text.slice(0, 1));
          await Promise.all([page.waitForEvent("load"), typeThen(box(page), text, "reload")]);
          assert.equal(await box(page).inputValue(), text, view);
          const address = await page.evaluate(() => location.hash);
          assert.ok([...new URLSearchParams(address).values()].includes(text), address);
        }
      },
      { refusals: [400, 422] },
    ),
  );

  inBoth("outlasts Back straight after it, to another view or within one", () =>
    open(
      LINE,
      async (page) => {
        const go = (steps) => page.evaluate((delta) => history.go(delta), steps);
        await showTab(page, "scene");
        await typeThen(editor(page), '{"width": 12}', "back");
        await becomes(() => to(page).inputValue(), "2,2");
        await go(1);
        await becomes(sceneIn(page), '{"width": 12}');

        for (const end of ["3,3", "4,4"]) {
          await page.evaluate((hash) => (location.hash = hash), LINE.replace("2,2", end));
          await becomes(() => to(page).inputValue(), end);
        }
        await typeThen(to(page), "15,9", "back");
        await becomes(() => to(page).inputValue(), "3,3");
        await to(page).fill("7,1");
        await becomes(() => inAddress(page, "to"), "7,1");
        await go(1);
        await becomes(() => to(page).inputValue(), "15,9");
      },
      { refusals: [422] },
    ),
  );

  inBoth("goes Back to a link that is a query, and between two states too long for a link", () =>
    open("?op=line&from=0,0&to=2,2", async (page) => {
      const algorithm = page.getByLabel("Algorithm");
      async function thereAndBack() {
        await algorithm.selectOption("dda");
        await page.getByLabel("rounding").waitFor();
        await page.evaluate(() => history.back());
        await becomes(() => algorithm.inputValue(), "bresenham");
      }
      await thereAndBack();
      await to(page).evaluate((input) => {
        input.value = "5,2".padEnd(100_001);
        input.dispatchEvent(new Event("input", { bubbles: true }));
      });
      await becomes(() => page.evaluate(() => location.hash), "#explore?in-tab");
      await thereAndBack();
    }),
  );

  inBoth("leaves the address to the next view, when figures were still on their way", () =>
    open("#explore?op=line", async (page) => {
      await page.locator(".drawn svg").waitFor();
      await page.getByRole("button", { name: "Next step" }).evaluate((step) => {
        const tab = document.querySelector("nav a[href^='#scene']");
        for (const each of [step, step, tab, step]) each.click();
      });
      await editor(page).waitFor();
      await page.reload();
      await becomes(() => page.locator("main").getAttribute("class"), "scene");
    }),
  );

  inBoth("holds a scene of a megabyte, and says that a link does not", () =>
    open("#scene", async (page) => {
      const scene = sceneOf(2000, { 0: `{"id": "${"é".repeat(860_000)}", "items": []}` });
      const isKept = async () => (await sceneIn(page)()) === scene;
      await setScene(page, scene);
      await page.getByText("a link will not hold it").waitFor();
      await page.reload();
      await becomes(isKept, true);
      await showTab(page, "explore");
      await page.reload();
      await showTab(page, "scene");
      await becomes(isKept, true);
      await becomes(widthOf(page.getByAltText("The scene")), 100);
      const link = await page.evaluate(() => location.href);
      await visit(site.browser, link, (other) => other.getByText("too long for a link").waitFor());
    }),
  );

  it("goes on with storage blocked, and then has only the address through a reload", () =>
    open("#teach", async (page) => {
      await page.addInitScript(() => {
        const get = () => {
          throw new DOMException("Access is denied", "SecurityError");
        };
        for (const name of ["sessionStorage", "localStorage"]) {
          Object.defineProperty(globalThis, name, { get });
        }
      });
      await page.reload();
      await keepsWorkBetweenTabs(page);
      await showTab(page, "scene");
      const scene = sceneOf(2000);
      await setScene(page, scene);
      await becomes(() => page.url(), /#scene\?in-tab$/);
      await page.reload();
      await becomes(sceneIn(page), scene);
    }));
});

suite("Standing", [], (open) => {
  it("shows the old table as busy while a request hangs", () =>
    open(LINE, async (page) => {
      const table = page.locator(".trace");
      await becomes(textOf(page, RESULT), /\(2, 2\)/);
      await becomes(standingOf(table), "current");
      const before = await table.innerText();
      const held = new Promise((resolve) => page.route("**/v1/ops/line", resolve, { times: 1 }));
      await to(page).fill("3,3");
      await page.getByText("Waiting for the daemon").waitFor();
      assert.equal(await standingOf(table)(), "busy");
      assert.equal(await table.innerText(), before);
      await (await held).continue();
      await becomes(standingOf(table), "current");
      await becomes(textOf(page, RESULT), /\(3, 3\)/);
      assert.equal(await page.getByText("Waiting for the daemon").count(), 0);
    }));

  const step = (page) => page.getByRole("button", { name: "Next step" }).click();
  const online = (page) => page.evaluate(() => dispatchEvent(new Event("online")));
  const again = (page) => retry(page).click();
  for (const [name, hash, change, remedies] of [
    ["a step", "#explore?op=line", step, [again, step, online]],
    ["a comparison", "#compare?op=line", (page) => to(page).fill("9,4"), [again]],
    ["a scene", "#scene", (page) => setScene(page, '{"width": 9}'), [again]],
  ]) {
    it(`offers Try again when the network is lost for ${name}, and the error clears`, () =>
      open(
        hash,
        async (page) => {
          const standing = () =>
            page.evaluate(
              () => document.querySelector("[data-standing]")?.dataset.standing ?? "current",
            );
          await page.locator("main :is(td, .picture):visible").first().waitFor();
          for (const remedy of remedies) {
            await becomes(standing, "current");
            await page.route("**/v1/**", (route) => route.abort());
            await change(page);
            await retry(page).waitFor();
            await page.getByText("could not be reached").waitFor();
            assert.equal(await standing(), "stale");
            await page.unroute("**/v1/**");
            await remedy(page);
            await becomes(standing, "current");
            assert.doesNotMatch(await page.locator("main").innerText(), /reached|Try again/);
          }
        },
        { refusals: ["net::ERR_FAILED"] },
      ));
  }
});
