// A request as code to paste elsewhere. None of it ever holds the key.
import { spacedJson } from "../field-text.js";

/** @import { Raster } from "../../js/index.js" */

/**
 * @typedef {object} Request
 * @property {string} path from "v1" on
 * @property {unknown} body
 * @property {string} [file] the name for a reply that is a picture
 * @property {string} [image] the URL of its picture
 * @property {string} [steps] the URL for <raster-steps>
 * @property {() => Promise<string | undefined>} [alt]
 * @property {{ width: number, height: number }} [size] of its picture, in CSS pixels
 */

const SIGNED_DAYS = 7;

/** @param {string} text */
const shellWord = (text) => `'${text.replaceAll("'", "'\\''")}'`;
/** @param {string} text */
const attribute = (text) => `"${text.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;

/** @param {Raster} client @param {Request} request */
function curl(client, { path, body, file }) {
  return [
    `curl ${shellWord(client.url + path)}${file ? ` -o ${file}` : ""}`,
    ...(client.hasKey ? ['-H "Authorization: Bearer $RASTERD_KEY"'] : []),
    `-d ${shellWord(spacedJson(body))}`,
  ].join(" \\\n  ");
}

/** @param {Raster} client @param {Request} request */
function fetchCall(client, { path, body, file }) {
  return [
    `const response = await fetch(${JSON.stringify(client.url + path)}, {`,
    '  method: "POST",',
    ...(client.hasKey ? ["  headers: { Authorization: `Bearer ${key}` },"] : []),
    `  body: JSON.stringify(${spacedJson(body)}),`,
    "});",
    file ? "const picture = await response.blob();" : "const reply = await response.json();",
  ].join("\n");
}

/** @param {Raster} client @param {Request} request */
async function imageTag(client, { image = "", alt, size }) {
  const sized = size ? ` width="${size.width}" height="${size.height}"` : "";
  const rest = `${sized} alt=${attribute((await alt?.()) ?? "")}`;
  const tag = (/** @type {string} */ url) => `<img src=${attribute(url)}${rest}>`;
  if (!client.hasKey) return tag(image);
  const signed = await client.sign(image, new Date(Date.now() + SIGNED_DAYS * 86_400_000));
  return `<!-- Signed: it needs no key for ${SIGNED_DAYS} days. -->\n${tag(signed)}`;
}

/** @param {Raster} client @param {Request} request */
function stepsTag(client, { steps = "" }) {
  return [
    ...(client.hasKey ? ["<!-- On a locked daemon, this needs --public ops. -->"] : []),
    `<script type="module" src=${attribute(`${client.url}assets/js/raster-steps.js`)}></script>`,
    `<raster-steps src=${attribute(steps)} table></raster-steps>`,
  ].join("\n");
}

/** @type {Record<string, (client: Raster, request: Request) => string | Promise<string>>} */
export const SNIPPETS = { curl, fetch: fetchCall, "<img>": imageTag, "<raster-steps>": stepsTag };
