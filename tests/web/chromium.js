// A user of the page in real Chromium.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after } from "node:test";
import { chromium } from "playwright-core";
import { address, centreOf, differenceFromNative, native, places, placesWithOffer } from "./native.js";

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
    /** Selects files, given the text for each name, in the chooser that `act` opens. */
    async choose(files, act = () => page.keyboard.press("Control+o")) {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), act()]);
      await chooser.setFiles(Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) })));
    },
    /** Also waits until the tab shows one of them. The folder of a save just before is not new: "given" names it. */
    async open(files, act) {
      const before = await page.evaluate(() => Object.values(sessionStorage).join());
      await user.choose(files, act);
      await page.waitForFunction((before) => Object.entries(sessionStorage).some(([key, text]) =>
        key.startsWith("viewlab/shown") && text.match(/(?<=\/files\/)\w+/g)?.some((folder) => !before.includes(folder))), before);
    },
    /** The bytes, and as their `name` the file's. */
    async downloaded(act) {
      const [download] = await Promise.all([page.waitForEvent("download"), act()]);
      return Object.assign(readFileSync(await download.path()), { name: download.suggestedFilename() });
    },
    /** Answers the question for a file's name. */
    async giveName(name) {
      await page.waitForSelector("#typing:focus", { state: "attached" });
      await page.keyboard.press("Control+a");
      await page.keyboard.type(`${name}\n`);
    },
    saveAs: (name) => user.downloaded(async () => {
      await page.keyboard.press("Control+Shift+s");
      await user.giveName(name);
    }),
    save: async () => String(await user.saveAs("scene")),
    async link() {
      await page.keyboard.press("Control+l");
      await page.keyboard.press("Escape");
      return page.evaluate(() => navigator.clipboard.readText());
    },
    matrices: async () => JSON.parse(native("matrices", await user.link(), "--format=json")),
    /** The native window is given the same link. */
    async differenceFromNative(box, ...flags) {
      const link = await user.link();
      await page.mouse.move(400, 2);
      await page.waitForTimeout(1500);
      return differenceFromNative(page, await page.screenshot(), box, link, ...flags);
    },
    loseGraphics: () => page.evaluate(() => document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext()),
    async screenshot(name) {
      if (process.env.VIEWLAB_SCREENSHOTS) await page.screenshot({ path: join(process.env.VIEWLAB_SCREENSHOTS, `web-${name}.png`) });
    },
  };
  return user;
}

