// Work for a user of the page to do, and ways to see what has become of it.

import { places } from "./native.js";

// Each is the same triangle, in a colour that covers much of the picture.
export const modelIn = (colour, size = 1) => ({
  "a.obj": `mtllib a.mtl\nusemtl paint\nv 0 0 0\nv ${size} 0 0\nv 0 ${size} 0\nf 1 2 3\n`,
  "a.mtl": `newmtl paint\nKd ${colour}\n`,
});

export const copies = (user) => user.page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("unsaved")).map((key) => localStorage[key]));
export const keptFars = async (user) => (await copies(user)).filter((text) => !/^view_only/m.test(text)).map((text) => Number(/^far = (.*)$/m.exec(text)[1])).sort();
export const shownFar = async (user) => {
  const [, , [, , a, b]] = (await user.matrices()).projection;
  return Math.round(b / (a + 1));
};

export async function setFar(user, far) {
  await user.page.bringToFront();
  await user.click("far");
  await user.page.keyboard.type(`-${far}\n`);
  await user.page.waitForFunction((line) => Object.values(localStorage).some((text) => text.includes(line)), `far = ${far}\n`);
}

/** Waits for the camera's picture to show a model in pure red or in pure blue, and says which. */
export async function colourOf(user) {
  await user.page.bringToFront();
  const [x, y, width, height] = places.picture;
  for (let tries = 0; tries < 30; ++tries) {
    const shot = await user.page.screenshot({ clip: { x, y, width, height } });
    const [red, blue] = await user.page.evaluate(async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const drawing = new OffscreenCanvas(image.width, image.height).getContext("2d");
      drawing.drawImage(image, 0, 0);
      const { data } = drawing.getImageData(0, 0, image.width, image.height);
      return [0, 2].map((channel) => data.filter((value, i) => i % 4 === channel && value > 150 && data[i - channel + 1] < 30).length);
    }, [...shot]);
    if (Math.max(red, blue) > 2000) return red > blue ? "red" : "blue";
    await user.page.waitForTimeout(200);
  }
  return "none";
}

export async function crash(user) {
  const session = await user.page.context().newCDPSession(user.page);
  const crashed = user.page.waitForEvent("crash");
  session.send("Page.crash").catch(() => undefined);
  await crashed;
}

/** Calls `use` in the page, with the PageHost that next draws and with `value`. */
export async function withHost(user, use, value) {
  const host = await user.page.evaluateHandle(() => new Promise((found) => {
    const { drawSoon } = PageHost.prototype;
    PageHost.prototype.drawSoon = function () {
      PageHost.prototype.drawSoon = drawSoon;
      this.drawSoon();
      found(this);
    };
    dispatchEvent(new Event("resize"));
  }));
  return host.evaluate(use, value);
}

/** Calls a function of the page's Tab, as the program's Host does. */
export const callTab = (user, ...call) => withHost(user, (host, [name, ...values]) => host.tab[name](...values), call);
export const runOf = (user) => withHost(user, (host) => host.tab.run);

/** What the program would read for the model that a kept text names. */
export const textOfModelIn = (user, text) =>
  withHost(user, (host, path) => new TextDecoder().decode(host.program.FS.readFile(path)), /mesh = "(\/files\/[^"]*)"/.exec(text)[1]);
