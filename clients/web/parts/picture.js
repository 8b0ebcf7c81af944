// A picture from the daemon. It is fetched, not linked, so that it can carry a key.
import { html, svgScale } from "../../js/dom.js";

export const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export const themeNow = () => (prefersDark.matches ? "dark" : "light");

/** Options for a figure that fills an element. @param {Element} holder */
export function figureOptions(holder) {
  return {
    width: Math.min(Math.max(holder.clientWidth || 640, 360), 960),
    scale: svgScale(),
    theme: themeNow(),
  };
}

const SVG_TYPE = "image/svg+xml";

/** @param {string} text an SVG from the daemon */
export function readFigure(text) {
  const root = new DOMParser().parseFromString(text, SVG_TYPE).documentElement;
  return { root, description: root.querySelector("desc")?.textContent ?? undefined };
}

/** @param {AbortSignal} leaving */
export function picture(leaving) {
  const element = html("img", { class: "picture", alt: "", hidden: true });
  leaving.addEventListener("abort", () => {
    // Revoking a picture that is still loading would fail it.
    const { src } = element;
    element.removeAttribute("src");
    URL.revokeObjectURL(src);
  });
  /** @param {Blob} blob @param {string} alt */
  function show(blob, alt) {
    const old = element.src;
    element.src = URL.createObjectURL(blob);
    element.alt = alt;
    element.hidden = false;
    URL.revokeObjectURL(old);
  }
  /** A figure describes itself. @param {string} svg @param {string} [lead] words to go before that */
  function showFigure(svg, lead = "") {
    const { description = "" } = readFigure(svg);
    show(new Blob([svg], { type: SVG_TYPE }), `${lead} ${description}`.trim());
  }
  return { element, show, showFigure };
}
