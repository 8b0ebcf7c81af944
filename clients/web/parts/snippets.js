// A request as code to paste elsewhere. None of it ever holds the key. Code that would not work is
// refused, with what to use instead.
import { ApiError } from "../../js/index.js";
import { send } from "../../js/transport.js";
import { spacedJson } from "../field-text.js";
import { grouped } from "./controls.js";
import { isRefusal } from "./problem.js";

/** @import { Raster } from "../../js/index.js" */

/**
 * @typedef {object} Request
 * @property {string} path from "v1" on
 * @property {object | string} body or its JSON as typed, whose numbers JSON.parse might change
 * @property {string} [file] the name for a reply that is a picture
 * @property {string} [image] the URL of its picture
 * @property {string} [steps] the URL for <raster-steps>
 * @property {() => Promise<string | undefined>} [alt]
 * @property {{ width: number, height: number }} [size] of its picture, in CSS pixels
 */

const SIGNED_DAYS = 7;
/** nginx and Apache take a request line of 8 KiB, which is less than the daemon and browsers do. */
const LONGEST_URL = 8000;
/** Linux takes 128 KiB in one argument. */
const LONGEST_COMMAND = 128_000;
/** Room for the options that <raster-steps> adds to its figure's URL. Empty fields are ignored. */
const STEPS_PADDING = "&".repeat(80);
const NO_URL = "Use fetch instead, or save the picture as a file.";

/** @param {string} text */
const shellWord = (text) => `'${text.replaceAll("'", "'\\''")}'`;
/** @param {string} text */
const attribute = (text) => `"${text.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;
/** @param {string} text */
const escaped = (text) =>
  text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** JSON with nothing that a terminal would act on, or that would end a <script>. @param {Request["body"]} body */
function pastable(body) {
  const json = typeof body === "string" ? body.trim() : spacedJson(body);
  return json.replaceAll("\t", "  ").replace(/(?![ \n])[\p{Cc}\p{Cf}\p{Z}]|<(?=[/!])/gu, escaped);
}

/** Throws unless a page with no key can load a URL. @param {string} url @param {AbortSignal} signal */
async function tryUrl(url, signal) {
  if (url.length > LONGEST_URL) {
    const length = `its URL needs ${grouped(url.length)} characters`;
    throw new Error(`${length}, and common proxies refuse over ${grouped(LONGEST_URL)}. ${NO_URL}`);
  }
  try {
    await send(new URL(url), { signal }, { fetch, timeout: 30_000, retries: 0, maxWait: 0 });
  } catch (error) {
    if (isRefusal(error))
      throw new Error("it needs a daemon with --public ops. Use <img> instead.");
    if (error instanceof ApiError) error.message += `. ${NO_URL}`;
    throw error;
  }
}

/** @param {Raster} client @param {Request} request */
function curl(client, { path, body, file }) {
  const command = [
    `curl ${shellWord(client.url + path)}${file ? ` -o ${file}` : ""}`,
    ...(client.hasKey ? ['-H "Authorization: Bearer $RASTERD_KEY"'] : []),
    `-d ${shellWord(pastable(body))}`,
  ].join(" \\\n  ");
  const { size } = new Blob([command]);
  if (size <= LONGEST_COMMAND) return command;
  throw new Error(
    `its ${grouped(size)} bytes are too many for a shell's command. ` +
      "Use fetch instead, or save the JSON as a file and give curl -d @FILE.",
  );
}

/** @param {Raster} client @param {Request} request */
function fetchCall(client, { path, body, file }) {
  const json = pastable(body);
  const template = () => `\`${json.replace(/[\\`]|\$(?=\{)/g, "\\$&")}\``;
  return [
    `const response = await fetch(${JSON.stringify(client.url + path)}, {`,
    '  method: "POST",',
    ...(client.hasKey ? ["  headers: { Authorization: `Bearer ${key}` },"] : []),
    `  body: ${typeof body === "string" ? template() : `JSON.stringify(${json})`},`,
    "});",
    file ? "const picture = await response.blob();" : "const reply = await response.json();",
  ].join("\n");
}

/** @param {Raster} client @param {Request} request @param {AbortSignal} signal */
async function imageTag(client, { image = "", alt, size }, signal) {
  if (client.hasKey && !isSecureContext) {
    throw new Error(`a browser signs a URL only over HTTPS or on localhost. ${NO_URL}`);
  }
  const expires = new Date(Date.now() + SIGNED_DAYS * 86_400_000);
  const url = client.hasKey ? await client.sign(image, expires) : image;
  await tryUrl(url, signal);
  const sized = size ? ` width="${size.width}" height="${size.height}"` : "";
  return [
    ...(client.hasKey ? [`<!-- Signed: it needs no key for ${SIGNED_DAYS} days. -->`] : []),
    `<img src=${attribute(url)}${sized} alt=${attribute((await alt?.()) ?? "")}>`,
  ].join("\n");
}

/** @param {Raster} client @param {Request} request @param {AbortSignal} signal */
async function stepsTag(client, { image = "", steps = "" }, signal) {
  await tryUrl(image + STEPS_PADDING, signal);
  return [
    `<script type="module" src=${attribute(`${client.url}assets/js/raster-steps.js`)}></script>`,
    `<raster-steps src=${attribute(steps)} table></raster-steps>`,
  ].join("\n");
}

/** @type {Record<string, (client: Raster, request: Request, signal: AbortSignal) => string | Promise<string>>} */
export const SNIPPETS = { curl, fetch: fetchCall, "<img>": imageTag, "<raster-steps>": stepsTag };
