// The native build, which the page is compared with. It needs a display.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";

export const address = new URL("../../dist/viewlab.html", import.meta.url).href;
const built = (name) => fileURLToPath(new URL(`../../build/${name}`, import.meta.url));
export const native = (...words) => execFileSync(built("viewlab"), words, { encoding: "utf8" });
export const folder = mkdtempSync(join(tmpdir(), "viewlab-web-"));
after(() => rmSync(folder, { recursive: true }));

/** Where the controls are after these have been clicked. The page is laid out as the native program is. */
export const placesAfter = (...clicked) => JSON.parse(execFileSync(built("control_places"), clicked, { encoding: "utf8" }));
export const places = placesAfter();
export const placesWithOffer = placesAfter("--unsaved-work");
export const centreOf = ([x, y, width, height]) => [x + width / 2, y + height / 2];

/** The share of a rectangle's pixels in which a screenshot of `page` differs from the window that `render` draws. */
export function differenceFromNative(page, screenshot, box, ...words) {
  const expected = join(folder, "native.png");
  native("render", ...words, "--view=window", "-o", expected);
  const shots = [readFileSync(expected), screenshot].map((bytes) => Buffer.from(bytes).toString("base64"));
  return page.evaluate(async ({ shots, box }) => {
    const [a, b] = await Promise.all(shots.map(async (text) => {
      const drawing = new OffscreenCanvas(1280, 720).getContext("2d");
      drawing.drawImage(await createImageBitmap(new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))])), 0, 0);
      return drawing.getImageData(...box).data;
    }));
    return a.filter((value, i) => Math.abs(value - b[i]) > 48).length / (a.length * 0.75);
  }, { shots, box });
}
