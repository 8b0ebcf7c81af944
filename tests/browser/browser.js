// Headless Chromium and Firefox. A page fails its test on any console error, or any request to
// another host.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { scratch, startDaemon } from "./daemon.js";

// The tools are installed under clients/, where an import from here would not look.
const tool = createRequire(new URL("../../clients/package.json", import.meta.url));
const axe = tool("axe-core");
const { chromium, firefox } = tool("playwright-core");

const PATIENCE = 30_000;
export const WIDE = { viewport: { width: 1360, height: 860 } };
export const DENSE = { deviceScaleFactor: 2 };
export const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true };

/** Firefox calls its makers' services by name, and the tests' servers need none. */
const NO_OTHER_HOSTS = {
  "network.dns.disabled": true,
  "network.trr.mode": 5, // No DNS over HTTPS either.
  "network.proxy.type": 0,
};

const [downloadsPath, home] = [scratch(), scratch()];

const BROWSERS = {
  chromium: () =>
    chromium.launch({
      executablePath: pathIn("CHROMIUM", "/usr/bin/chromium"),
      args: ["--disable-gpu", "--disable-quic"],
      downloadsPath,
    }),
  // This channel drives a stock Firefox, by WebDriver BiDi. It ignores `colorScheme` and `hasTouch`.
  firefox: () =>
    firefox.launch({
      channel: "moz-firefox",
      executablePath: pathIn("FIREFOX", "/usr/bin/firefox-esr"),
      firefoxUserPrefs: NO_OTHER_HOSTS,
      downloadsPath,
      env: { ...process.env, HOME: home },
    }),
};

function pathIn(variable, usual) {
  const path = process.env[variable] ?? usual;
  assert.ok(existsSync(path), `A browser is missing: install it, or set ${variable} to its path`);
  return path;
}

export const launch = (name = process.env.TEST_BROWSER || "chromium") => BROWSERS[name]();

/** That of the test now running. */
let current;

/** As `it`, for a main path: it runs again in Firefox. */
export function inBoth(name, test) {
  it(name, test);
  it(`${name}, in Firefox`, async (t) => {
    const usual = current;
    current = await launch("firefox");
    try {
      await test(t);
    } finally {
      await current.close();
      current = usual;
    }
  });
}

/** `refusals` are the statuses or "net::" errors that the test provokes, which Chromium logs. */
export async function visit(browser, url, use, { refusals = [], origins = [], ...options } = {}) {
  const context = await browser.newContext({ ...WIDE, ...options });
  const page = await context.newPage();
  const allowed = [url, ...origins].map((each) => new URL(each).origin);
  const faults = [];
  page.setDefaultTimeout(PATIENCE);
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (message) => {
    const provoked = refusals.some((each) => message.text().match(`(status of|resource:) ${each}`));
    if (message.type() === "error" && !provoked) {
      faults.push(`${message.text()} (${message.location().url})`);
    }
  });
  page.on("request", (request) => {
    if (!allowed.includes(new URL(request.url()).origin)) faults.push(`asked ${request.url()}`);
  });
  try {
    await page.goto(url);
    await use(page);
  } finally {
    await context.close();
    assert.deepEqual(faults, []);
  }
}

/** Waits until `read` gives the value, or text that matches the pattern. */
export async function becomes(read, expected) {
  const check = expected instanceof RegExp ? assert.match : assert.deepEqual;
  for (const deadline = Date.now() + PATIENCE; ; await sleep(20)) {
    try {
      return check(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Through the real clipboard: Firefox empties that of an event which a script makes. */
export async function paste(box, text) {
  await box.evaluate((_, text) => {
    const copy = (event) => (
      event.clipboardData.setData("text/plain", text),
      event.preventDefault()
    );
    addEventListener("copy", copy, { once: true });
    document.execCommand("copy");
  }, text);
  await box.press("ControlOrMeta+v");
}

/** The text of the file that a button saves. Playwright hears of no such download in Firefox. */
export async function downloaded(button) {
  const earlier = readdirSync(downloadsPath);
  await button.click();
  let text;
  await becomes(() => {
    const [name, another] = readdirSync(downloadsPath).filter((each) => !earlier.includes(each));
    const whole = name && !another && !/\.(part|crdownload)$/.test(name);
    return (text = whole ? readFileSync(join(downloadsPath, name), "utf8") : "");
  }, /./s);
  return text;
}

export async function assertAccessible(page) {
  if (await page.evaluate(() => !globalThis.axe)) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    [],
  );
  // axe-core minds a repeated id only where something refers to it.
  const ids = await page.locator("[id]").evaluateAll((all) => all.map(({ id }) => id));
  assert.deepEqual(
    ids.filter((id, i) => ids.indexOf(id) < i),
    [],
  );
}

/** A suite with a daemon and a browser. Its body gets `open(hash, use, options)` and `site`. */
export function suite(name, flags, body) {
  describe(name, () => {
    const site = {
      get browser() {
        return current;
      },
    };
    before(async () => {
      Object.assign(site, await startDaemon(...flags));
      current = await launch();
    });
    after(async () => {
      await current?.close();
      await site.stop?.();
    });
    body((hash, use, options) => visit(current, site.url + hash, use, options), site);
  });
}

/** The value of one name in the page's address. */
export const inAddress = (page, name) => new URLSearchParams(page.url().split("?")[1]).get(name);

export const textOf = (page, selector) => () =>
  page
    .locator(selector)
    .allInnerTexts()
    .then((texts) => texts.join("\n").replaceAll("\u00a0", " "));

/** The width of a picture, once it has loaded. */
export const widthOf = (image) => () =>
  image.evaluate((element) => (element.complete ? element.naturalWidth : 0));

/**
 * Fails if a picture has been stretched over a dense screen's pixels. In that case, no edge goes
 * from paper to ink between one of them and the next.
 */
export async function assertSharp(image) {
  await image.evaluate((element) => element.decode());
  const shot = await image.screenshot();
  const steepest = await image.evaluate(
    async (_, bytes) => {
      const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const canvas = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
      canvas.drawImage(bitmap, 0, 0);
      const { data } = canvas.getImageData(0, 0, bitmap.width, bitmap.height);
      return data.reduce((most, value, i) => Math.max(most, value - (data[i + 4] ?? value)), 0);
    },
    [...shot],
  );
  assert.ok(steepest > 180, `the steepest edge changes by ${steepest} of 255`);
}

export async function assertFitsScreen(page) {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.ok(width <= page.viewportSize().width, `the page is ${width} px wide`);
}
