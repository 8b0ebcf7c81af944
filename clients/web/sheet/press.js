// A press on a button takes the focus from a cell. If the cell's warning came at once, it would move
// the button from under the pointer, and the click would be lost.
let pressed = false;
addEventListener("mousedown", () => (pressed = true), true);
addEventListener("mouseup", () => (pressed = false), true);
addEventListener("keydown", () => (pressed = false), true);

/** Acts now, or when the press under way has ended. @param {() => void} act */
export function afterPress(act) {
  if (pressed) addEventListener("mouseup", act, { once: true });
  else act();
}
