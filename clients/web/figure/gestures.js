// Drags and arrow keys.

/** @import { Point } from "../types.js" */

/**
 * @typedef {object} Drag
 * @property {(event: PointerEvent) => void} [move]
 * @property {(event: PointerEvent) => void} [tap] if the pointer is lifted without having moved
 * @property {() => void} [end]
 */

/** In CSS pixels. A hand that means to click still moves a little. */
const TREMOR = { mouse: 3, finger: 8 };

/** @type {Record<string, Point | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** With y up, and five times as far with Shift. @param {KeyboardEvent} event @returns {Point | undefined} */
export function arrowOf({ key, shiftKey, ctrlKey, metaKey, altKey }) {
  const by = ctrlKey || metaKey || altKey ? undefined : ARROWS[key];
  return by && shiftKey ? [5 * by[0], 5 * by[1]] : by;
}

/** @param {HTMLElement} element @param {(event: PointerEvent) => Drag | undefined} start */
export function onDrag(element, start) {
  element.addEventListener("pointerdown", (down) => {
    const drag = down.isPrimary && down.button === 0 ? start(down) : undefined;
    if (!drag) return;
    const over = new AbortController();
    const tremor = down.pointerType === "touch" ? TREMOR.finger : TREMOR.mouse;
    let moved = false;
    /** @param {string} type @param {(event: PointerEvent) => void} listener */
    const on = (type, listener) =>
      addEventListener(
        type,
        (event) => event instanceof PointerEvent && event.isPrimary && listener(event),
        { signal: over.signal },
      );
    const end = () => {
      over.abort();
      drag.end?.();
    };
    element.setPointerCapture(down.pointerId);
    on("pointermove", (event) => {
      moved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > tremor;
      if (moved) drag.move?.(event);
    });
    on("pointerup", (event) => {
      if (!moved) drag.tap?.(event);
      end();
    });
    on("pointercancel", end);
  });
}
