// A smoke test in real Firefox, which is driven through WebDriver BiDi. It draws on the test's display.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import puppeteer from "puppeteer-core";
import { address, centreOf, differenceFromNative, places, placesWithOffer } from "./native.js";

const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: "/usr/bin/firefox-esr",
  headless: false,
  defaultViewport: { width: 1280, height: 720 },
  extraPrefsFirefox: { "webgl.force-enabled": true },
});
after(() => browser.close());

const faults = [];
const ready = (page) => page.waitForSelector("#status[hidden]", { timeout: 60_000 });
const waitUntilKept = (page, name, line) =>
  page.waitForFunction((name, line) => Object.values(window[name]).some((text) => text.includes(line)), {}, name, line);

async function newTab() {
  const page = await browser.newPage();
  page.on("pageerror", (error) => faults.push(String(error)));
  await page.goto(address);
  await ready(page);
  return page;
}

async function setFar(page, far) {
  await page.mouse.click(...centreOf(places.far));
  await page.keyboard.type(`-${far}\n`);
  await waitUntilKept(page, "localStorage", `far = ${far}\n`);
}

test("Firefox draws what the native program draws", async () => {
  const page = await newTab();
  const path = process.env.VIEWLAB_SCREENSHOTS && join(process.env.VIEWLAB_SCREENSHOTS, "web-firefox.png");
  const difference = await differenceFromNative(page, await page.screenshot({ path }), places.picture);
  assert.ok(difference < 0.005, String(difference));
  await page.close();
  assert.deepEqual(faults, []);
});

test("in Firefox work survives a reload, another tab, and being closed", async () => {
  const a = await newTab();
  await a.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"], "a.obj"));
    window.dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await waitUntilKept(a, "sessionStorage", "a.obj");
  await a.keyboard.press("p");
  await a.reload();
  await ready(a);
  await setFar(a, 17);

  const b = await newTab();
  await b.mouse.click(...centreOf(placesWithOffer["notice/Discard"]));
  await setFar(b, 18);
  await a.close();
  const c = await newTab();
  await c.mouse.click(...centreOf(placesWithOffer["notice/Restore"]));
  await waitUntilKept(c, "sessionStorage", "far = 17\n");
  assert.match(await c.evaluate(() => sessionStorage["viewlab/shown"]), /orthographic[^]*a\.obj/);
  assert.deepEqual(faults, []);
});
