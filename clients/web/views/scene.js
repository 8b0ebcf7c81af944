// A scene's JSON beside its picture.
import { assign, fill, html } from "../../js/dom.js";
import { fitsAddress } from "../address.js";
import { pause } from "../latest.js";
import { card, prose } from "../parts/controls.js";
import { editor, lineCount } from "../parts/editor.js";
import { picture } from "../parts/picture.js";
import { share } from "../parts/share.js";
import { Standing } from "../standing.js";
import { keep, recall } from "../tab-store.js";
import { compact, locate } from "./locate.js";
import { SCENES } from "./scene-examples.js";

/** @import { App } from "../types.js" */

const HELP =
  "Items paint in order, with y up; in `vector` mode, with y down as in SVG. Any of them takes " +
  "`color`, `fill`, `stroke_width`, `dash`, `opacity`, `transform` and `clip`.";
const NO_LINK =
  "This scene is too long for the address, so a link will not hold it. Save it as .json to keep it.";

/** The size in CSS pixels of a scene that has a `scale` of 1 or more. @param {string} text valid JSON */
function cssSize(text) {
  const fields = Object.entries(JSON.parse(text.trim()));
  const { width, height, scale } = Object.fromEntries(
    fields.map(([name, value]) => [name.trim().toLowerCase(), value]),
  );
  const size = { width: Number(width ?? 640), height: Number(height ?? 480) };
  return scale >= 1 && size.width && size.height ? size : undefined;
}

/**
 * Shows a picture at its CSS size if it has one. A small one that has none is enlarged by a whole
 * number, so that its pixels stay square.
 * @param {HTMLImageElement} image
 * @param {ReturnType<typeof cssSize>} size
 */
function fit(image, size) {
  const { naturalWidth, naturalHeight } = image;
  const pixels = `${naturalWidth} × ${naturalHeight} pixels`;
  const room = (image.parentElement?.clientWidth ?? 0) - 32;
  const zoom = Math.floor(Math.min(room / naturalWidth, (0.7 * innerHeight) / naturalHeight));
  const width = size?.width ?? naturalWidth * Math.max(zoom, 1);
  image.width = width;
  image.classList.toggle("magnified", !size && zoom >= 1);
  if (image.clientWidth < width) return `${pixels}, shrunk to fit.`;
  if (size) return `${pixels}, shown at ${size.width} × ${size.height}.`;
  return `${pixels}${zoom > 1 ? `, shown ${zoom} times as large` : ""}.`;
}

/**
 * A button for each example, and for each typed scene that one of these buttons has replaced.
 * @param {HTMLTextAreaElement} box
 * @param {(text: string) => void} onPick
 */
function starters(box, onPick) {
  /** @type {string[]} */
  const own = JSON.parse(recall("own-scenes") || "[]");
  /** @param {string} name @param {string} text */
  const button = (name, text) => html("button", { onclick: () => pick(text) }, name);
  const back = html("div", { class: "actions" });
  /** @param {string} text @param {number} i */
  const addOwn = (text, i) =>
    back.append(i ? "" : "Go back to", button(`Your scene ${i + 1}`, text));

  /** @param {string} text */
  function pick(text) {
    const { value } = box;
    if (value.trim() && ![...Object.values(SCENES), ...own].includes(value)) {
      addOwn(value, own.push(value) - 1);
      keep("own-scenes", JSON.stringify(own));
    }
    onPick(text);
  }
  own.forEach(addOwn);
  const examples = Object.entries(SCENES).map(([name, text]) => button(name, text));
  return [html("div", { class: "actions" }, "Start from", ...examples), back];
}

/** @param {App} app */
export function scene(app) {
  const { client, params, signal } = app;
  const { element, box, setText, goTo } = editor("scene", edited);
  const drawn = picture(signal);
  const caption = html("p", { class: "help", role: "status" });
  const finder = html("button", { hidden: true });
  const standing = new Standing(signal, drawn.element, caption);
  const noLink = html("p", { class: "help", role: "status" });
  /** @type {ReturnType<typeof cssSize>} */
  let size;

  const render = standing.watch(
    async (signal) => {
      await pause(signal);
      const { value } = box;
      if (!value.trim()) return undefined;
      return { blob: await client.render(value, { signal }), size: cssSize(value) };
    },
    (made) => {
      if (!made) return standing.outdate("Type or paste a scene, or start from an example.");
      size = made.size;
      drawn.show(made.blob, "The scene");
    },
    (error) => {
      const place = locate(box.value, error);
      if (!place) return;
      assign(box, { "aria-invalid": "true" });
      finder.hidden = false;
      finder.textContent = `Go to the error, on line ${lineCount(box.value.slice(0, place.start))}`;
      finder.onclick = () => goTo(place);
    },
  );
  drawn.element.onload = () => (caption.textContent = fit(drawn.element, size));

  function update() {
    finder.hidden = true;
    assign(box, { "aria-invalid": false });
    fill(noLink, !fitsAddress(params) && NO_LINK);
    render();
  }

  function edited() {
    params.set("scene", box.value);
    app.save();
    update();
  }

  const request = () => ({
    path: "v1/render",
    body: box.value,
    file: "scene.png",
    get image() {
      return client.sceneUrl(compact(box.value));
    },
    alt: async () => "A scene",
    size,
  });
  const usage = share(app, standing, ["curl", "fetch", "<img>"], request, {
    "scene.png": () => client.render(box.value),
    "scene.json": async () => box.value,
  });
  const starts = starters(box, (text) => {
    setText(text);
    edited();
  });
  const label = html("label", { for: box.id }, "Scene");
  const help = html("p", { class: "help", id: "scene-help" }, ...prose(HELP));
  standing.element.id = "scene-standing";
  assign(box, { "aria-describedby": "scene-standing scene-help" });
  setText(params.get("scene") ?? SCENES.Shapes);
  update();
  return [
    card("editor", "Editor", ...starts, label, element, standing.element, finder, help, noLink),
    card("stage canvas", "Picture", drawn.element, caption),
    usage,
  ];
}
