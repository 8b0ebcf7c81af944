// A scene's JSON beside its picture.
import { assign, html } from "../../js/dom.js";
import { latest } from "../latest.js";
import { bound, card, labelled, VERBATIM } from "../parts/controls.js";
import { picture } from "../parts/picture.js";
import { complain, messageOf } from "../parts/problem.js";
import { share } from "../parts/share.js";
import { locate } from "./locate.js";
import { SCENES } from "./scene-examples.js";

/** @import { App } from "../types.js" */

const HELP =
  "Items paint in order, with y up; in `vector` mode, with y down as in SVG. Any of them takes " +
  "`color`, `fill`, `stroke_width`, `dash`, `opacity`, `transform` and `clip`.";

/** The size in CSS pixels of a scene that has a `scale`. @param {string} text */
function cssSize(text) {
  try {
    const { width, height, scale } = JSON.parse(text);
    const size = { width: Number(width ?? 640), height: Number(height ?? 480) };
    return scale && size.width && size.height ? size : undefined;
  } catch {
    return undefined;
  }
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
  image.width = size?.width ?? naturalWidth * Math.max(zoom, 1);
  image.classList.toggle("magnified", !size && zoom >= 1);
  if (size) return `${pixels}, shown at ${size.width} × ${size.height}.`;
  return `${pixels}${zoom > 1 ? `, shown ${zoom} times as large` : ""}.`;
}

/** @param {App} app */
export function scene(app) {
  const { client, params, signal } = app;
  if (!params.has("scene")) params.set("scene", SCENES.Shapes);
  const editor = bound(html("textarea", { name: "scene", ...VERBATIM }), params, () => {
    app.save();
    update();
  });
  const drawn = picture(signal);
  const caption = html("p", { class: "help", role: "status" });
  const stage = card("stage canvas", "Picture", drawn.element, caption);
  const finder = html("button", { hidden: true });

  /** @param {unknown} [error] */
  function report(error) {
    const place = locate(editor.value, error);
    complain(editor, error === undefined ? "" : messageOf(error));
    assign(drawn.element, { "data-standing": error !== undefined && "stale" });
    finder.hidden = !place;
    if (!place) return;
    finder.textContent = `Go to the error, on line ${editor.value.slice(0, place.start).split("\n").length}`;
    finder.onclick = () => {
      editor.setSelectionRange(place.start, place.end);
      editor.focus();
    };
  }

  const render = latest(
    signal,
    (signal) => client.render(editor.value, { signal }),
    (blob) => {
      const size = cssSize(editor.value);
      report();
      drawn.element.onload = () => (caption.textContent = fit(drawn.element, size));
      drawn.show(blob, "The scene");
    },
    report,
  );
  const request = () => {
    const body = JSON.parse(editor.value);
    return {
      path: "v1/render",
      body,
      file: "scene.png",
      image: client.sceneUrl(body),
      alt: async () => "A scene",
      size: cssSize(editor.value),
    };
  };
  const usage = share(app, ["curl", "fetch", "<img>"], request, {
    "scene.png": () => client.render(editor.value),
  });

  function update() {
    render();
    usage.update();
  }

  const examples = Object.entries(SCENES).map(([name, example], i) => {
    const onclick = () => app.go(new URLSearchParams({ scene: example }));
    return html("button", { id: `example-${i}`, onclick }, name);
  });
  const starts = html("div", { class: "actions" }, "Start from", ...examples);
  update();
  return [
    card("editor", "Editor", starts, labelled("Scene", editor, HELP), finder),
    stage,
    usage.element,
  ];
}
