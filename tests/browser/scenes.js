// Scenes of any length, and the Scene view's editor.

/** One item to a line, from line 2. `changes` holds the text of any that is not a circle. */
export function sceneOf(count, changes = {}) {
  const circle = (i) =>
    `{"op": "circle", "center": [${i % 97}, ${i % 61}], "radius": 3, "color": "#0065a3"}`;
  const items = Array.from({ length: count }, (_, i) => changes[i] ?? circle(i));
  return `{"width": 100, "height": 64, "items": [\n${items.join(",\n")}\n]}`;
}

/** As a paste does. Playwright's `fill` is slow over thousands of lines. */
export const setScene = (page, text) =>
  page.getByLabel("Scene", { exact: true }).evaluate((box, value) => {
    box.value = value;
    box.dispatchEvent(new Event("input"));
  }, text);

export const sceneIn = (page) => () => page.getByLabel("Scene", { exact: true }).inputValue();
