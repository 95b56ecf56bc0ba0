// Work that earlier releases left in the browser, stored here as they stored it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { newProfile } from "./chromium.js";
import { colourOf, copies, modelIn, shownFar, textOfModelIn } from "./work.js";

const scene = 'version = 1\n[projection]\nfar = 21\n[[object]]\nmesh = "/files/a.obj"\nscale = [3, 3, 3]\n';

// These run in the page.
const releases = {
  "0.1": {
    run: "1766000000000",
    storeFiles: ({ files }) => new Promise((done) => {
      const request = indexedDB.open("/files", 21);
      request.onupgradeneeded = () => {
        const store = request.result.createObjectStore("FILE_DATA");
        for (const [name, text] of Object.entries(files))
          store.put({ timestamp: new Date(), mode: 33206, contents: new TextEncoder().encode(text) }, `/files/${name}`);
      };
      request.onsuccess = () => done(request.result.close());
    }),
  },
  "0.2": {
    run: "1766000000000_77",
    storeFiles: ({ files, run }) => new Promise((done) => {
      const request = indexedDB.open("viewlab");
      request.onsuccess = () => {
        const transaction = request.result.transaction(["contents", "folders"], "readwrite");
        for (const [name, text] of Object.entries(files)) transaction.objectStore("contents").put(new TextEncoder().encode(text), run + name);
        transaction.objectStore("folders").put(new Map(Object.keys(files).map((name) => [name, run + name])), run);
        transaction.oncomplete = () => done();
      };
    }),
  },
};

async function profileAfter(t, ...lefts) {
  const profile = await newProfile(t);
  const { page } = await profile.newTab();
  for (const { run, storeFiles, files, text = scene } of lefts) {
    await page.evaluate(([run, text]) => localStorage.setItem(`viewlab/unsaved-${run}`, text), [run, text]);
    await page.evaluate(storeFiles, { files, run });
  }
  await page.close();
  return profile;
}

for (const [version, release] of Object.entries(releases)) {
  test(`work that version ${version} left is restored with its model`, async (t) => {
    const user = await (await profileAfter(t, { ...release, files: modelIn("1 0 0") })).newTab();
    await user.answerOffer("Restore");
    assert.equal(await colourOf(user), "red");
    await user.page.evaluate(() => void indexedDB.deleteDatabase("/files")); // it is needed only once
    await user.reload();
    assert.equal(await colourOf(user), "red");
    assert.match(await user.save(), /far = 21\n[^]*mesh = "a.obj"/);
  });

  test(`a tab of version ${version} that is reloaded goes on with its work`, async (t) => {
    const profile = await profileAfter(t, { ...release, files: modelIn("1 0 0") });
    await profile.context.addInitScript(([run, scene]) => {
      if (location.href !== "about:blank" && !sessionStorage["viewlab/run"])
        Object.assign(sessionStorage, { "viewlab/run": run, "viewlab/shown": scene });
    }, [release.run, scene]);
    const user = await profile.newTab();
    await user.reload();
    assert.equal(await colourOf(user), "red");
    assert.equal(await shownFar(user), 21);
  });
}

test("models of one name that several earlier runs left stay apart, and a scene keeps its file", async (t) => {
  const withFile = `# file = { path = "/files/mine.toml", hash = "0" }\n${scene}`;
  const profile = await profileAfter(t,
    { ...releases["0.1"], files: modelIn("1 0 0", 1) },
    { ...releases["0.2"], files: modelIn("1 0 0", 2) },
    { ...releases["0.2"], run: "1766000000001_5", files: { ...modelIn("1 0 0", 3), "mine.toml": "# mine" }, text: withFile });
  const user = await profile.newTab();
  const texts = await copies(user);
  const models = [];
  for (const text of texts) models.push(await textOfModelIn(user, text));
  assert.deepEqual(models.sort(), [1, 2, 3].map((size) => modelIn("1 0 0", size)["a.obj"]));
  assert.equal(await textOfModelIn(user, texts.find((text) => text.includes("mine.toml")).replace("path =", "mesh =")), "# mine");
  await user.reload();
  assert.deepEqual((await copies(user)).sort(), texts.sort());
});
