// Several tabs of real Chromium that edit, crash and recover.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { after, test } from "node:test";
import { newProfile, userOf } from "./chromium.js";
import { address, folder, native, placesAfter } from "./native.js";
import { callTab, colourOf, copies, crash, keptFars, modelIn, runOf, setFar, shownFar, textOfModelIn, withHost } from "./work.js";

const server = createServer((_, response) => response.setHeader("Content-Type", "text/html").end(readFileSync(new URL(address))));
await once(server.listen(0, "127.0.0.1"), "listening");
after(() => server.close());
const site = `http://127.0.0.1:${server.address().port}/`;

const profiles = {
  "as a file": (t) => newProfile(t),
  "on a site": (t) => newProfile(t, {}, site),
  "on a site without locks, as without https": async (t) => {
    const profile = await newProfile(t, {}, site);
    await profile.context.addInitScript(() => delete Navigator.prototype.locks);
    return profile;
  },
};

for (const [where, makeProfile] of Object.entries(profiles)) {
  test(`${where}: an open tab's work is not offered, and a crashed one's comes back with its model`, async (t) => {
    const profile = await makeProfile(t);
    const a = await profile.newTab();
    await a.open(modelIn("1 0 0"));
    await setFar(a, 17);
    const b = await profile.newTab();
    await b.answerOffer("Discard");
    await b.open(modelIn("0 0 1", 5));
    await setFar(b, 18);
    assert.deepEqual(await keptFars(b), [17, 18]);

    await crash(a);
    const c = await profile.newTab();
    const d = await profile.newTab();
    await c.page.bringToFront();
    await c.answerOffer("Restore");
    assert.equal(await colourOf(c), "red");
    await d.page.bringToFront();
    await d.answerOffer("Discard");
    assert.deepEqual(await keptFars(d), [17, 18]);
    await c.reload();
    assert.equal(await colourOf(c), "red");
    assert.match(await c.save(), /far = 17\n[^]*mesh = "a.obj"/);
  });

  test(`${where}: a duplicated tab goes its own way, and a closed one is offered`, async (t) => {
    const profile = await makeProfile(t);
    const a = await profile.newTab();
    await setFar(a, 17);
    // This copies sessionStorage, as duplicating does.
    const [page] = await Promise.all([a.page.waitForEvent("popup"), a.page.evaluate(() => void window.open(location.href))]);
    await page.waitForSelector("#status", { state: "attached" });
    const b = await userOf(page);
    assert.equal(await shownFar(b), 17);
    await setFar(b, 18);
    await a.reload();
    assert.equal(await shownFar(a), 17);
    assert.deepEqual(await keptFars(a), [17, 18]);
    await b.page.close();
    const c = await profile.newTab();
    await c.answerOffer("Restore");
    assert.equal(await shownFar(c), 18);
  });
}

test("a reload finds its own files, whatever another tab has opened since", async (t) => {
  const profile = await newProfile(t);
  const a = await profile.newTab();
  const b = await profile.newTab();
  await b.open(modelIn("1 0 0"));
  await b.page.keyboard.press("p");
  await a.page.bringToFront();
  await a.open(modelIn("0 0 1", 5));
  await b.reload();
  assert.equal(await colourOf(b), "red");
  assert.equal(await colourOf(a), "blue");
  assert.equal((await copies(b)).length, 1);
});

test("after a month files go, but not those of unsaved work", async (t) => {
  const profile = await newProfile(t);
  const [a, b] = [await profile.newTab(), await profile.newTab()];
  await b.open({ "b.obj": "v 0 0 0\nv 2 0 0\nv 0 1 0\nf 1 2 3\n" });
  await b.page.close();
  await a.open(modelIn("1 0 0"));
  await setFar(a, 17);
  await a.page.close();
  await profile.context.addInitScript((now) => (Date.now = () => now), Date.now() + 40 * 24 * 3600 * 1000);
  const c = await profile.newTab();
  const storedFiles = await c.page.evaluate(async () => {
    const resultOf = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
    await new Promise((done) => setTimeout(done, 2000));
    return resultOf((await resultOf(indexedDB.open("viewlab"))).transaction("contents").objectStore("contents").count());
  });
  assert.equal(storedFiles, 2);
  await c.answerOffer("Restore");
  assert.match(await c.save(), /mesh = "a.obj"/);
});

test("a copy whose model is lost is kept over reloads, and opens once that is given again", async (t) => {
  const a = await (await newProfile(t)).newTab();
  await a.open(modelIn("1 0 0"));
  await setFar(a, 17);
  await a.page.evaluate(() => new Promise((done) => {
    const request = indexedDB.open("viewlab");
    request.onsuccess = () => (request.result.transaction("contents", "readwrite").objectStore("contents").clear().onsuccess = () => done());
  }));
  await a.reload();
  await a.screenshot("unopened");
  await setFar(a, 18);
  await a.reload();
  assert.deepEqual(await keptFars(a), [17, 18]);
  const lost = (await copies(a)).find((text) => text.includes("far = 17"));
  await a.open(modelIn("1 0 0"));
  await a.reload();
  assert.equal(await textOfModelIn(a, lost), modelIn("1 0 0")["a.obj"]);
});

test("storage that is denied is reported, and work can still be taken from a page that stops", async (t) => {
  const profile = await newProfile(t);
  await profile.context.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"])
      Object.defineProperty(window, name, { get() { throw new DOMException("denied", "SecurityError"); } });
  });
  const a = await profile.newTab();
  await a.page.keyboard.press("p");
  const [chooser] = await Promise.all([a.page.waitForEvent("filechooser"), a.page.keyboard.press("Control+o")]);
  await chooser.setFiles({ name: "a.toml", mimeType: "text/plain", buffer: Buffer.from("[projection]\nfar = 21\n") });
  await a.page.waitForFunction(() => document.title.startsWith("a.toml"));
  assert.match(await a.page.innerText("#warning"), /full or switched off/);
  await a.screenshot("denied");
  await a.page.keyboard.press("p");
  await a.loseGraphics();
  await a.page.waitForSelector("#reload");
  const fars = [];
  for (const button of await a.page.locator("#downloads button").all()) {
    const scene = join(folder, "rescued.toml");
    writeFileSync(scene, await a.downloaded(() => button.click()));
    fars.push(Number(/^far = (.*)$/m.exec(readFileSync(scene, "utf8"))[1]));
    assert.deepEqual(JSON.parse(native("matrices", scene, "--format=json")).projection[3], [0, 0, 0, 1]);
  }
  assert.deepEqual(fars.sort(), [10, 21]); // the scene that was replaced, too
});

const keptModel = async (user) => (await copies(user)).find((text) => text.includes("a.obj"));

test("a page that stops offers every text that storage refused, and no other", async (t) => {
  const a = await (await newProfile(t)).newTab();
  await a.open(modelIn("1 0 0"));
  await setFar(a, 17);
  const [run, scene] = [await runOf(a), await keptModel(a)];
  const tooLarge = `# ${"x".repeat(6e6)}\n`;
  for (const name of ["one", "two", "forgotten", "smaller"]) assert.equal(await callTab(a, "remember", `unsaved-${run}-${name}`, `${scene}${tooLarge}# ${name}`), false);
  await callTab(a, "forget", `unsaved-${run}-forgotten`);
  assert.equal(await callTab(a, "remember", `unsaved-${run}-smaller`, scene), true);
  await a.loseGraphics();
  await a.page.waitForSelector("#reload");
  await a.screenshot("refused");
  assert.deepEqual(await a.page.locator("#downloads button").allInnerTexts(), ["Download one.toml", "Download two.toml"]);
  for (const name of ["one", "two"]) {
    const text = String(await a.downloaded(() => a.page.click(`text=Download ${name}.toml`)));
    assert.ok(text.endsWith(`# ${name}`) && text.includes('mesh = "a.obj"') && !text.includes("/files/"));
  }
});

test("each text of an ended run keeps its model, whichever tab takes it and however old it grows", async (t) => {
  const profile = await newProfile(t);
  const a = await profile.newTab();
  const texts = [];
  for (const size of [1, 2]) {
    await a.open(modelIn("1 0 0", size));
    await setFar(a, 16 + size);
    texts.push((await copies(a)).find((text) => text.includes(`far = ${16 + size}\n`)));
  }
  const run = await runOf(a);
  for (const [i, text] of texts.entries()) await callTab(a, "remember", `unsaved-${run}-text${i}`, text);
  await crash(a);

  const b = await profile.newTab();
  const listed = () => withHost(b, (host) => [...host.tab.folders.listing.keys()]);
  const before = await listed();
  for (const [i, text] of [...texts.entries(), ...texts.entries()]) assert.equal(await callTab(b, "recall", `unsaved-${run}-text${i}`), text);
  assert.deepEqual(await listed(), before);
  assert.ok(await callTab(b, "rename", `unsaved-${run}-text0`, `unsaved-${await runOf(b)}-text0`));
  await b.reload();
  assert.equal(await callTab(b, "recall", `unsaved-${await runOf(b)}-text0`), texts[0]);
  assert.equal(await textOfModelIn(b, texts[0]), modelIn("1 0 0", 1)["a.obj"]);
  const c = await profile.newTab();
  assert.equal(await textOfModelIn(c, texts[1]), modelIn("1 0 0", 2)["a.obj"]);

  // Only the text that was taken is left, so the first run's listing goes.
  await c.page.evaluate((run) => Object.keys(localStorage).forEach((key) => key.includes(run) && localStorage.removeItem(key)), run);
  await Promise.all([a, b, c].map(({ page }) => page.close()));
  await profile.context.addInitScript((now) => (Date.now = () => now), Date.now() + 40 * 24 * 3600 * 1000);
  const d = await profile.newTab();
  await callTab(d, "removeOldFiles");
  assert.ok(!(await withHost(d, async (host, run) => (await host.tab.folders.store.listings()).has(run), run)));
  await d.reload();
  assert.equal(await textOfModelIn(d, texts[0]), modelIn("1 0 0", 1)["a.obj"]);
});

test("what is shown belongs to the tab, and starting afresh forgets all of it", async (t) => {
  const profile = await newProfile(t);
  const [a, b] = [await profile.newTab(), await profile.newTab()];
  await callTab(b, "remember", "shown-anything", "version = 1\n");
  await b.reload();
  assert.ok((await callTab(b, "remembered")).includes("shown-anything"));
  assert.equal(await callTab(a, "recall", "shown-anything"), null);
  await b.loseGraphics();
  await Promise.all([b.page.waitForEvent("load"), b.page.click("#afresh")]);
  await b.ready();
  assert.equal(await callTab(b, "recall", "shown-anything"), null);
});

test("hiding the page writes at once, even what no frame has seen yet", async (t) => {
  const a = await (await newProfile(t)).newTab();
  await a.click("far");
  const kept = await a.page.evaluate(() => {
    document.execCommand("insertText", false, "-23\n");
    dispatchEvent(new Event("pagehide"));
    return Object.values(localStorage).join();
  });
  assert.match(kept, /far = 23\n/);
});

test("the editor takes Tab, an input method, and a phone's keyboard, whose pasted lines keep their indent", async (t) => {
  const a = await (await newProfile(t)).newTab();
  await a.click("place/My code");
  await a.click("pasted text", placesAfter("place/My code"));
  await a.page.waitForSelector("#typing:focus", { state: "attached" });
  await a.page.keyboard.press("Tab");
  await a.page.keyboard.type("// ");
  const method = await a.page.context().newCDPSession(a.page);
  await method.send("Input.imeSetComposition", { text: "jin", selectionStart: 3, selectionEnd: 3 });
  await method.send("Input.insertText", { text: "近" });
  await a.page.keyboard.press("Enter");
  await method.send("Input.insertText", { text: "int a;\n  int b;" });
  assert.equal(String(await a.saveAs("mine.cpp")), "    // 近\n    int a;\n  int b;");
});

test("typed code outlives a reload in a lesson and a crash, with its undo, and Ctrl+S downloads it", async (t) => {
  const inMyCode = placesAfter("place/My code");
  const profile = await newProfile(t);
  const a = await profile.newTab();
  await a.click("place/My code");
  await a.click("pasted text", inMyCode);
  await a.page.waitForSelector("#typing:focus", { state: "attached" });
  await a.page.keyboard.type("int a;");
  await a.click("place/Explore");
  await a.click("offer/start");
  await a.page.waitForFunction(() => sessionStorage["viewlab/shown"]?.includes('lesson = "photograph"'));
  await a.reload();
  await a.click("place/My code");
  assert.equal(String(await a.saveAs("mine.cpp")), "int a;");
  await a.page.waitForFunction(() => Object.values(localStorage).some((text) => text.includes("mine.cpp")));

  await crash(a);
  const b = await profile.newTab();
  await b.click("place/My code");
  assert.equal(String(await b.downloaded(() => b.page.keyboard.press("Control+s"))), "int a;");
  await b.page.keyboard.press("Control+z");
  await b.page.waitForFunction(() => /^redo = .*;/m.test(sessionStorage["viewlab/shown"]));
});
