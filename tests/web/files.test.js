// Files that are given to the page and saved from it, in real Chromium.

import assert from "node:assert/strict";
import { test } from "node:test";
import { newProfile, visit } from "./chromium.js";
import { placesAfter } from "./native.js";
import { colourOf, copies, modelIn, setFar, shownFar, textOfModelIn, withHost } from "./work.js";

const sceneOf = (...models) => `# my scene\n${models.map((model) => `[[object]]\nmesh = "${model}"\nscale = [3, 3, 3]\n`).join("")}`;
const renamed = (files, name) => ({ [name]: files["a.obj"], "a.mtl": files["a.mtl"] });

const gltfWith = (uri) => JSON.stringify({
  asset: { version: "2.0" },
  scenes: [{ nodes: [0] }],
  nodes: [{ mesh: 0 }],
  meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
  accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: "VEC3", min: [0, 0, 0], max: [1, 1, 0] }],
  bufferViews: [{ buffer: 0, byteLength: 36 }],
  buffers: [{ uri, byteLength: 36 }],
});
const triangle = new Float32Array([0, 0, 0, 1, 0, 0, 0, 1, 0]).buffer;

/** The notice that the program draws once it is given these files. */
async function noticeAfter(user, files) {
  await user.page.keyboard.press("Escape");
  await withHost(user, (host) => {
    window.notices = [];
    host.withoutOwnFolders = (message) => window.notices[window.notices.push(PageHost.prototype.withoutOwnFolders(message)) - 1];
    host.drawNow();
  });
  const before = await user.page.evaluate(() => window.notices.at(-1));
  await user.choose(files);
  await user.page.waitForFunction((before) => window.notices.at(-1) !== before, before);
  return user.page.evaluate(() => window.notices.at(-1));
}

test("a broken model of the same name leaves the first as it was", async (t) => {
  const user = await visit(t);
  await user.open(modelIn("1 0 0"));
  await setFar(user, 17);
  assert.match(await noticeAfter(user, { "a.obj": "v 0 0 0\nf 1 2 9\n", "a.mtl": "" }), /^a\.obj:2: /);
  await user.reload();
  assert.equal(await colourOf(user), "red");
  assert.equal(await shownFar(user), 17);
});

test("work that was replaced keeps its model of the same name, in this tab and once that has ended", async (t) => {
  const profile = await newProfile(t);
  const a = await profile.newTab();
  await a.open(modelIn("1 0 0"));
  await setFar(a, 17);
  await a.open({ "other.toml": sceneOf("a.obj"), ...modelIn("0 0 1", 2) });
  await a.reload();
  assert.equal(await colourOf(a), "blue");
  const replaced = (await copies(a)).find((text) => text.includes("far = 17\n"));
  assert.equal(await textOfModelIn(a, replaced), modelIn("1 0 0")["a.obj"]);
  await a.page.close();
  const b = await profile.newTab();
  await b.answerOffer("Restore");
  assert.equal(await colourOf(b), "red");
});

test("a scene finds the newest model that was given before it, with that model's own materials", async (t) => {
  const user = await visit(t);
  await user.open(modelIn("0 0 1"));
  await user.open(modelIn("1 0 0"));
  await user.open(renamed(modelIn("0 0 1"), "b.obj"));
  await user.reload();
  await user.open({ "scene.toml": sceneOf("models/a.obj") });
  assert.equal(await colourOf(user), "red");
  await user.reload();
  assert.equal(await colourOf(user), "red");
  assert.match(await noticeAfter(user, { "scene.toml": sceneOf("c.obj") }), /^scene\.toml:3.*c\.obj.*select it together/);
});

test("a glTF without its buffer asks for both files, and never takes an earlier model's", async (t) => {
  const user = await visit(t);
  await user.open({ "first.gltf": gltfWith("buffers/a.bin"), "a.bin": triangle });
  assert.equal(
    await noticeAfter(user, { "second.gltf": gltfWith("a.bin") }),
    "second.gltf: its buffer 'a.bin' is missing. Open the model again and select both files, or export one .glb file.");
  await user.screenshot("no-buffer");
});

test("Save as asks for a name, and Save goes on under it, also after a reload", async (t) => {
  const user = await visit(t);
  await user.open(modelIn("1 0 0"));
  await user.page.keyboard.press("Control+s");
  await user.giveName("week/3");
  await user.screenshot("name");
  const first = await user.downloaded(() => user.giveName("第三周 v1.2"));
  assert.equal(first.name, "第三周 v1.2.toml");
  await setFar(user, 17);
  await user.reload();
  const second = await user.downloaded(() => user.page.keyboard.press("Control+s"));
  assert.equal(second.name, first.name);
  assert.match(String(second), /far = 17\n[^]*mesh = "a.obj"/);
  await user.open({ [second.name]: String(second) });
  assert.equal(await colourOf(user), "red");
});

test("saved code is downloaded as it is, and its file is there after a reload", async (t) => {
  const user = await visit(t);
  const code = "// ../1766000000000x1/ only looks like one of the page's folders\n";
  let path;
  const saved = await user.downloaded(async () => (path = await withHost(user, (host, code) => {
    const path = host.tab.folders.placeFor("main.cpp", true);
    host.program.FS.writeFile(path, code);
    host.download(path);
    return path;
  }, code)));
  assert.deepEqual([saved.name, String(saved)], ["main.cpp", code]);
  await user.reload();
  assert.equal(await textOfModelIn(user, `mesh = "${path}"`), code);
});

test("a scene in UTF-16 is saved under another name as it came", async (t) => {
  const user = await visit(t);
  const scene = Buffer.from(`\ufeff${sceneOf("a.obj")}`, "utf16le");
  await user.open({ "scene.toml": scene, ...modelIn("1 0 0") });
  assert.equal((await user.saveAs("copy")).toString("utf16le"), scene.toString("utf16le"));
});

test("saving a scene with two different models of one name says so", async (t) => {
  const user = await visit(t);
  const add = async () => {
    await user.click("edit objects");
    await user.click("edit objects/a model file…", placesAfter("edit objects"));
  };
  for (const size of [1, 2]) {
    assert.ok(await user.page.isHidden("#warning")); // the same model twice is no fault
    await user.open(modelIn("1 0 0"));
    await user.open(modelIn("1 0 0", size), add);
    await user.save();
  }
  assert.match(await user.page.innerText("#warning"), /both named a\.obj/);
});

test("a lesson is named, and gets more steps after a reload", async (t) => {
  const user = await visit(t);
  await user.open(modelIn("1 0 0"));
  const item = "Lessons/Add this view as a step…";
  const addStep = (title) => user.downloaded(async () => {
    await user.click("Lessons");
    await user.click(item, placesAfter("Lessons"));
    await user.page.keyboard.type(`${title}\nLook.`);
    await user.click("dialog/accept", placesAfter("Lessons", item));
    await user.giveName("week 3");
  });
  await addStep("First");
  await user.reload();
  const lesson = await addStep("Second");
  assert.equal(lesson.name, "week 3.toml");
  assert.match(String(lesson), /"First"[^]*mesh = "a.obj"[^]*"Second"[^]*mesh = "a.obj"/);
  await user.open({ [lesson.name]: String(lesson) });
  await user.reload();
  assert.match(await user.page.title(), /^week 3/);
});

test("several source files are one program, which outlasts a reload and can be saved as one", async (t) => {
  const user = await visit(t);
  await user.open({
    "lens.h": "const float fovy = 45.0f;\r\n",
    "main.cpp": '#include "lens.h"\nint main() { glm::mat4 projection = glm::perspective(fovy, 1.5f, 0.5f, 9.0f); }\n',
  });
  await user.reload();
  assert.match(await user.page.title(), /^code - /);
  assert.match((await copies(user)).join(), /\/\/\/\/ file: lens\.h[^]*fovy = 45[^]*\/\/\/\/ file: main\.cpp/);
  const whole = await user.saveAs("all.txt");
  assert.match(String(whole), /^\/\/\/\/ file: lens\.h\nconst float fovy = 45\.0f;\n\/\/\/\/ file: main\.cpp\n/);
});
