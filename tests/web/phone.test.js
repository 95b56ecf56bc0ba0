// The page on a phone, by touch alone.

import assert from "node:assert/strict";
import { test } from "node:test";
import { visit } from "./chromium.js";
import { centreOf, placesAfter } from "./native.js";

/** A user whose taps the native program follows, so that it can say where the controls are by then. */
async function phoneUser(t) {
  const user = await visit(t, "", { viewport: { width: 390, height: 750 }, deviceScaleFactor: 2, hasTouch: true, isMobile: true });
  const device = await user.page.context().newCDPSession(user.page);
  const done = ["--as-page", "--phone"];
  const placeOf = (name) => placesAfter(...done)[name] ?? assert.fail(`there is no ${name}`);
  const rest = () => user.page.waitForTimeout(900);
  return {
    ...user,
    async tap(name) {
      await user.page.touchscreen.tap(...centreOf(placeOf(name)));
      done.push(name);
      await rest();
    },
    async swipe([x, y], dx, dy) {
      for (let i = 0; i <= 6; ++i)
        await device.send("Input.dispatchTouchEvent", { type: i ? "touchMove" : "touchStart", touchPoints: [{ x: x + (dx * i) / 6, y: y + (dy * i) / 6 }] });
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      await rest();
    },
    async pinch([x, y]) {
      const fingers = (apart) => [{ x: x - apart, y, id: 0 }, { x: x + apart, y, id: 1 }];
      await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(8) });
      for (const apart of [12, 16]) await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(apart) });
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      await rest();
    },
    placeOf,
    /** As a phone's keyboard does it: it edits the text, and names no keys. */
    async type(...edits) {
      for (const text of edits) await user.page.evaluate((text) => document.execCommand(text ? "insertText" : "delete", false, text), text);
      await rest();
    },
    keyboardIsUp: () => user.page.evaluate(() => document.activeElement.id === "typing"),
    /** What the page would come back to after a reload. Reading it presses nothing. */
    shown: () => user.page.evaluate(() => sessionStorage.getItem("viewlab/shown")),
  };
}

const numberIn = (text, key) => Number(text.match(new RegExp(`^${key} = (.*)$`, "m"))?.[1]);

test("on a phone: drag near, type a number, and toggle the projection", async (t) => {
  const user = await phoneUser(t);
  await user.screenshot("phone");
  await user.swipe(centreOf(user.placeOf("near slider")), -60, 0);
  const dragged = numberIn(await user.shown(), "near");
  assert.ok(dragged > 0 && dragged < 2.4, `near is ${dragged}`);

  assert.equal(await user.keyboardIsUp(), false);
  await user.tap("far");
  assert.equal(await user.keyboardIsUp(), true);
  await user.page.setViewportSize({ width: 390, height: 420 }); // the keyboard covers the rest
  await user.type("-1", "9", "", "2.5");
  await user.screenshot("phone-typing");
  await user.type("\n");
  assert.equal(await user.keyboardIsUp(), false);
  assert.equal(numberIn(await user.shown(), "far"), 12.5);
  await user.page.setViewportSize({ width: 390, height: 750 });

  await user.page.touchscreen.tap(...centreOf(placesAfter("--phone")["projection/Orthographic"]));
  assert.deepEqual((await user.matrices()).projection[3], [0, 0, 0, 1]);
});

test("on a phone: a pinch on the house zooms, and picks nothing", async (t) => {
  const user = await phoneUser(t);
  await user.pinch([205, 240]);
  assert.ok(numberIn(await user.shown(), "zoom") > 1.5);
  assert.doesNotMatch(await user.shown(), /^(point|object|tab) = /m);
});

test("on a phone: answer a lesson's question, and go on", async (t) => {
  const user = await phoneUser(t);
  for (const name of ["menu", "menu/Lessons", "menu/8. What perspective does", "lesson/more", "option/3"]) await user.tap(name);
  await user.screenshot("phone-lesson");
  assert.match(await user.shown(), /eye = \[2, 1.6, 5\]/);
  await user.tap("lesson/next");
  assert.equal(numberIn(await user.shown(), "lesson_step"), 2);
  assert.equal(await user.page.title(), "What perspective does - viewlab");
});
