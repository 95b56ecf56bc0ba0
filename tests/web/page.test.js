// dist/viewlab.html in real Chromium. Needs the native build, and a display for it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const address = new URL("../../dist/viewlab.html", import.meta.url).href;
const built = (name) => fileURLToPath(new URL(`../../build/${name}`, import.meta.url));
const native = (...words) => execFileSync(built("viewlab"), words, { encoding: "utf8" });
const folder = mkdtempSync(join(tmpdir(), "viewlab-web-"));
const launch = (...args) => chromium.launch({ executablePath: "/usr/bin/chromium", args });
const browser = await launch("--use-angle=swiftshader", "--enable-unsafe-swiftshader");
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** Where the controls are after these have been clicked. The page is laid out as the native program is. */
const placesAfter = (...clicked) => JSON.parse(execFileSync(built("control_places"), clicked, { encoding: "utf8" }));
const places = placesAfter();
const centreOf = ([x, y, width, height]) => [x + width / 2, y + height / 2];

/** Opens the page, and fails the test on any console error or request. */
async function visit(t, fragment = "", options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, permissions: ["clipboard-read", "clipboard-write"], ...options });
  const page = await context.newPage();
  const faults = [];
  page.on("console", (message) => (message.type() === "error" || /GL_INVALID|INVALID_/.test(message.text())) && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || request.url().startsWith(address) || faults.push(request.url()));
  // Playwright catches choosers only a moment after the first listener comes, which a quick key can beat.
  page.on("filechooser", () => undefined);
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  const ready = () => page.waitForSelector("#status", { state: "hidden", timeout: 30_000 });
  await page.goto(address + fragment);
  await ready();
  const user = {
    page,
    ready,
    click: (name, among = places) => page.mouse.click(...centreOf(among[name])),
    async link() {
      await page.keyboard.press("Control+l");
      await page.keyboard.press("Escape");
      return page.evaluate(() => navigator.clipboard.readText());
    },
    matrices: async () => JSON.parse(native("matrices", await user.link(), "--format=json")),
    /** The share of a rectangle's pixels that differ from the native window's, given the same link. */
    async differenceFromNative([x, y, width, height]) {
      const expected = join(folder, "native.png");
      native("render", await user.link(), "--view=window", "-o", expected);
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

test("is one small file whose picture matches the native one", async (t) => {
  assert.ok(statSync(fileURLToPath(address)).size < 6e6);
  const user = await visit(t);
  assert.ok((await user.differenceFromNative(places.picture)) < 0.005);
  await user.screenshot("start");
});

test("P, a slider and typing change the matrices, and a reload loses nothing", async (t) => {
  const user = await visit(t);
  await user.page.keyboard.press("p");
  const orthographic = await user.matrices();
  assert.deepEqual(orthographic.projection[3], [0, 0, 0, 1]);
  await user.click("right slider");
  assert.notEqual((await user.matrices()).projection[0][0], orthographic.projection[0][0]);
  await user.click("width");
  await user.page.keyboard.type("800\n");
  await user.click("tab/depth");
  const link = await user.link();
  assert.equal((await user.matrices()).viewport[0][0], 400);
  await user.page.reload();
  await user.ready();
  assert.equal(await user.link(), link);
});

test("a pasted matrix is diagnosed, and the GPU's clip coordinates are read back", async (t) => {
  const user = await visit(t);
  const tabs = [270, 480, 1000, 225];
  await user.click("tab/trace");
  assert.ok((await user.differenceFromNative(tabs)) < 0.0005);
  await user.page.evaluate(() => navigator.clipboard.writeText("2.0833 0 0 0\n0 2.7778 0 0\n0 0 -1.6667 6.6667\n0 0 1 0"));
  await user.page.keyboard.press("Control+v");
  await user.page.waitForTimeout(500);
  const link = await user.link();
  assert.match(placesAfter(link).text, /near-far-positive/);
  assert.ok((await user.differenceFromNative(tabs)) < 0.0005);
  await user.screenshot("check");
});

test("a link from the desktop opens, and comes back the same", async (t) => {
  const fragment = readFileSync(new URL("../samples/v1/link.txt", import.meta.url), "utf8").trim();
  const user = await visit(t, fragment);
  assert.deepEqual(await user.matrices(), JSON.parse(native("matrices", fragment, "--format=json")));
  assert.match(await user.page.title(), /^Perspective/);
  await user.screenshot("lesson");
});

test("a damaged link leaves the default scene", async (t) => {
  const user = await visit(t, "#v1.00000000.<img src=x>");
  await user.screenshot("damaged");
  assert.deepEqual(await user.matrices(), JSON.parse(native("matrices", "--format=json")));
});

test("a model is opened, survives a reload, and is saved; LaTeX is copied; a figure is exported", async (t) => {
  const user = await visit(t);
  writeFileSync(join(folder, "trójkąt.obj"), "v 0 0 0\nv 10 0 0\nv 0 10 0\nf 1 2 3\n");
  const [chooser] = await Promise.all([user.page.waitForEvent("filechooser"), user.page.keyboard.press("Control+o")]);
  await chooser.setFiles(join(folder, "trójkąt.obj"));
  await user.page.waitForTimeout(1500);
  await user.page.reload();
  await user.ready();
  const downloaded = async (act) => readFileSync(await (await Promise.all([user.page.waitForEvent("download"), act()]))[0].path());
  assert.match(String(await downloaded(() => user.page.keyboard.press("Control+s"))), /mesh = "trójkąt.obj"/);

  const menu = placesAfter("--as-page", "File");
  await user.click("File");
  await user.click("File/LaTeX, with symbols", menu);
  assert.match(await user.page.evaluate(() => navigator.clipboard.readText()), /\\frac\{2n\}/);
  await user.click("File");
  await user.click("File/Export a figure…", menu);
  assert.equal((await downloaded(() => user.page.keyboard.press("Enter"))).subarray(1, 4).toString(), "PNG");
});

test("follows touch, density, resizing and presenting", async (t) => {
  const user = await visit(t, "", { hasTouch: true, deviceScaleFactor: 1.5 });
  await user.page.touchscreen.tap(...centreOf(places["projection/Orthographic"]));
  const before = await user.matrices();
  assert.deepEqual(before.projection[3], [0, 0, 0, 1]);
  const touches = await user.page.context().newCDPSession(user.page);
  const [x, y] = centreOf(places.picture);
  for (const [type, shift] of [["touchStart", 0], ["touchMove", 30], ["touchMove", 60], ["touchEnd"]])
    await touches.send("Input.dispatchTouchEvent", { type, touchPoints: shift === undefined ? [] : [{ x: x + shift, y }] });
  assert.notDeepEqual((await user.matrices()).view, before.view);

  await user.page.setViewportSize({ width: 1000, height: 600 });
  await user.page.waitForFunction(() => document.querySelector("canvas").width === 1500);
  await user.page.keyboard.press("F5");
  await user.page.waitForFunction(() => document.fullscreenElement);
});

test("says so when there is no WebGL 2", async (t) => {
  const without = await launch("--disable-3d-apis");
  t.after(() => without.close());
  const page = await without.newPage();
  await page.goto(address);
  assert.match(await page.textContent("#message"), /needs WebGL 2/);
});
