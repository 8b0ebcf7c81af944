import { becomes } from "./browser.js";

/** The page's first picture is light, and turns dark with the system. */
export async function assertFollowsTheme(page) {
  const shade = () =>
    page
      .locator(".picture:not([hidden])")
      .first()
      .evaluate(async (picture) => {
        await picture.decode();
        const canvas = new OffscreenCanvas(9, 9).getContext("2d");
        canvas.drawImage(picture, 0, 0);
        return canvas.getImageData(3, 3, 1, 1).data[0] > 127 ? "light" : "dark";
      });
  await becomes(shade, "light");
  await page.emulateMedia({ colorScheme: "dark" });
  await becomes(shade, "dark");
}
