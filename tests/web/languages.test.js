// Other languages in the page: its own words, characters that only the browser can draw, and an input method.

import assert from "node:assert/strict";
import { test } from "node:test";
import { visit } from "./chromium.js";
import { places } from "./native.js";

async function paste(user, text) {
  await user.page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await user.page.keyboard.press("Control+v");
  await user.page.waitForTimeout(700);
}

test("the browser draws the characters that the page's fonts lack, and no others", async (t) => {
  const user = await visit(t);
  await user.page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.drawn = new Set();
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      window.drawn.add(text);
      fillText.call(this, text, ...place);
    };
  });
  await paste(user, `// 投影矩阵 ${"행렬陣𠮷".repeat(8)}\nglm::mat4 p = glm::perspective(1.0f, 1.5f, 1.0f, 10.0f);`);
  assert.deepEqual(await user.page.evaluate(() => [...window.drawn].sort()), [..."행렬陣𠮷"].sort());
  await user.screenshot("scripts");
  assert.ok((await user.differenceFromNative([10, 90, 1250, 600])) < 0.005);
});

test("an input method composes at the caret, and its keys act only once", async (t) => {
  const user = await visit(t);
  const { page } = user;
  const method = await page.context().newCDPSession(page);
  const compose = (text) => method.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  const commit = (text) => method.send("Input.insertText", { text });
  const useKey = (key) => method.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, windowsVirtualKeyCode: 229 });
  const composing = page.locator("#composing");

  await user.click("width");
  await page.keyboard.type("8");
  await compose("ling");
  assert.equal(await composing.textContent(), "ling");
  const [x, y, width, height] = places.width;
  for (const shown of [composing, page.locator("#typing")]) {
    const box = await shown.boundingBox();
    assert.ok(box.x > x && box.x < x + width && box.y >= y && box.y < y + height, JSON.stringify(box));
  }
  await user.screenshot("composing");
  await useKey("Backspace");
  await compose("lin");
  await useKey("Escape");
  await compose("");
  assert.ok(await composing.isHidden());

  await compose("0");
  await commit("０");
  await useKey("Enter"); // after the composition has ended, as Safari sends it
  await compose("4");
  await page.mouse.click(400, 2); // a click takes the text as it stands
  assert.equal((await user.matrices()).viewport[0][0], 804 / 2);
});

test("a Chinese browser gets Chinese, also once the program has stopped", async (t) => {
  const { page, loseGraphics } = await visit(t, "", { locale: "zh-CN" });
  assert.equal(await page.getAttribute("html", "lang"), "zh-CN");
  await loseGraphics();
  await page.waitForSelector("#reload");
  assert.doesNotMatch(await page.innerText("#status"), /graphics|work|Reload/);
  assert.match(await page.innerText("#message"), /显卡/);
});

test("a Chinese browser gets a Chinese window", async (t) => {
  const user = await visit(t, "", { locale: "zh-CN" });
  await user.screenshot("chinese");
  const topBar = [0, 0, 476, 40]; // up to the offer of a lesson, which `render` leaves out
  assert.ok((await user.differenceFromNative(topBar, "--language=zh-CN")) < 0.002);
});
