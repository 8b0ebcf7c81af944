// Reads and drives the figure as a user does: by the numbers printed along its axes.

/** Waits until the figure answers the inputs. */
export async function settled(page) {
  await page.locator(".drawn:not([data-standing]) > svg").first().waitFor();
}

/** Of the first plot: for each axis, where 0 is on the screen, and the pixels to a unit. */
export async function axes(page) {
  await settled(page);
  return page.evaluate(() => {
    const figure = document.querySelector(".drawn > svg");
    const [left, top, width, height] = figure.querySelector("[data-box]").dataset.box.split(" ");
    const [right, bottom] = [+left + +width, +top + +height];
    const toScreen = figure.getScreenCTM();
    const numbers = [...figure.querySelectorAll("text")]
      .map((text) => {
        const box = text.getBBox();
        const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
        const value = Number(text.textContent.replace("−", "-"));
        return { value, x, y, at: new DOMPoint(x, y).matrixTransform(toScreen) };
      })
      .filter(({ value }) => Number.isFinite(value));
    const ticks = {
      x: numbers.filter(({ x, y }) => y > bottom + 4 && y < bottom + 20 && x >= left && x <= right),
      y: numbers.filter(({ x, y }) => x < left && y >= top && y <= bottom + 1),
    };
    return Object.entries(ticks).map(([axis, all]) => {
      const [first, last] = [all[0], all.at(-1)];
      const scale = (last.at[axis] - first.at[axis]) / (last.value - first.value);
      return { scale, origin: first.at[axis] - first.value * scale };
    });
  });
}

export async function onScreen(page, point) {
  return (await axes(page)).map(({ origin, scale }, i) => origin + point[i] * scale);
}

/** `meanwhile` runs before the button is let go. */
export async function drag(page, from, to, meanwhile) {
  const [start, end] = [await onScreen(page, from), await onScreen(page, to)];
  await page.mouse.move(...start);
  await page.mouse.down();
  await page.mouse.move(...end, { steps: 3 });
  await meanwhile?.();
  await page.mouse.up();
}

export const descriptionOf = (page) => () =>
  page.locator(".drawn > svg").first().getAttribute("aria-label");
