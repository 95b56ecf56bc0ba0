// A user of the page in real Chromium.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after } from "node:test";
import { chromium } from "playwright-core";
import { address, centreOf, folder, native, places, placesWithOffer } from "./native.js";

export const launch = (...args) => chromium.launch({ executablePath: "/usr/bin/chromium", args });
const browser = await launch("--use-angle=swiftshader", "--enable-unsafe-swiftshader");
after(() => browser.close());

/** A browser profile of its own. Any console error or request in it fails the test. */
export async function newProfile(t, options = {}, site = address) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, permissions: ["clipboard-read", "clipboard-write"], ...options });
  const faults = [];
  context.on("console", (message) => (message.type() === "error" || /GL_INVALID|INVALID_/.test(message.text())) && faults.push(message.text()));
  context.on("weberror", (fault) => faults.push(String(fault.error())));
  context.on("request", (request) => /^(blob|data):/.test(request.url()) || request.url().startsWith(site) || faults.push(request.url()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  return {
    context,
    async newTab(fragment = "") {
      const page = await context.newPage();
      await page.goto(site + fragment);
      return userOf(page);
    },
  };
}

export const visit = async (t, fragment = "", options = {}) => (await newProfile(t, options)).newTab(fragment);

export async function userOf(page) {
  // Playwright catches choosers only a moment after the first listener comes, which a quick key can beat.
  page.on("filechooser", () => undefined);
  const ready = () => page.waitForSelector("#status", { state: "hidden", timeout: 60_000 });
  const nextFrames = () => page.evaluate(async () => {
    for (let i = 0; i < 4; ++i) await new Promise(requestAnimationFrame);
  });
  await ready();
  const user = {
    page,
    ready,
    click: (name, among = places) => page.mouse.click(...centreOf(among[name])),
    async reload() {
      await page.reload();
      await ready();
    },
    /** Clicks where that button is, if one copy of unsaved work is on offer. */
    async answerOffer(label) {
      await user.click(`notice/${label}`, placesWithOffer);
      await nextFrames();
    },
    /** Takes the text for each name. */
    async open(files) {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.keyboard.press("Control+o")]);
      const shown = await page.evaluate(() => sessionStorage.getItem("viewlab/shown"));
      await chooser.setFiles(Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) })));
      await page.waitForFunction((before) => {
        const now = sessionStorage.getItem("viewlab/shown");
        return now !== before && now.includes("/files/");
      }, shown);
    },
    downloaded: async (act) => readFileSync(await (await Promise.all([page.waitForEvent("download"), act()]))[0].path()),
    save: async () => String(await user.downloaded(() => page.keyboard.press("Control+s"))),
    async link() {
      await page.keyboard.press("Control+l");
      await page.keyboard.press("Escape");
      return page.evaluate(() => navigator.clipboard.readText());
    },
    matrices: async () => JSON.parse(native("matrices", await user.link(), "--format=json")),
    /** The share of a rectangle's pixels that differ from the native window's, given the same link. */
    async differenceFromNative([x, y, width, height], ...flags) {
      const expected = join(folder, "native.png");
      native("render", await user.link(), "--view=window", "-o", expected, ...flags);
      await page.mouse.move(400, 2);
      await page.waitForTimeout(1500);
      const shots = [readFileSync(expected), await page.screenshot()].map((bytes) => [...bytes]);
      return page.evaluate(async ({ shots, box }) => {
        const [a, b] = await Promise.all(shots.map(async (bytes) => {
          const drawing = new OffscreenCanvas(1280, 720).getContext("2d");
          drawing.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
          return drawing.getImageData(...box).data;
        }));
        return a.filter((value, i) => Math.abs(value - b[i]) > 48).length / (a.length * 0.75);
      }, { shots, box: [x, y, width, height] });
    },
    async screenshot(name) {
      if (process.env.VIEWLAB_SCREENSHOTS) await page.screenshot({ path: join(process.env.VIEWLAB_SCREENSHOTS, `web-${name}.png`) });
    },
  };
  return user;
}

