"use strict";

/** @param {string} id */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} message */
function showFailure(message) {
  element("message").textContent = message;
  element("progress").hidden = true;
  element("status").hidden = false;
}

/** @param {number} fraction */
function showProgress(fraction) {
  element("progress").setAttribute("value", String(fraction));
  return new Promise((painted) => setTimeout(painted));
}

function unpackProgram() {
  const text = atob((element("program").textContent ?? "").trim());
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/**
 * Files that were opened stay in the browser's database for a month, so that a reload finds its models.
 * @param {Program} program
 */
async function mountFiles({ FS, IDBFS }) {
  FS.mkdir(filesFolder);
  try {
    FS.mount(IDBFS, {}, filesFolder);
    await new Promise((done) => FS.syncfs(true, done));
  } catch {
    return FS; // without a database they last as long as the page
  }
  for (const path of FS.readdir(filesFolder).slice(2).map((name) => `${filesFolder}/${name}`))
    if (Date.now() - FS.stat(path).mtime.getTime() > 30 * 24 * 3600 * 1000) FS.unlink(path);
  return FS;
}

async function start() {
  const canvas = /** @type {HTMLCanvasElement} */ (element("canvas"));
  const typing = /** @type {HTMLTextAreaElement} */ (element("typing"));
  if (!canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false }))
    return showFailure("viewlab needs WebGL 2, and this browser does not offer it. Switch on its hardware " +
                       "acceleration, or try a current Chrome, Edge, Firefox or Safari.");
  canvas.addEventListener("webglcontextlost", () => showFailure("The graphics card was reset. Reload the page: your work is kept."));

  const host = new PageHost(canvas, typing, showFailure);
  await showProgress(0.4);
  const wasmBinary = await unpackProgram();
  await showProgress(0.6);
  const program = await createViewlab({ wasmBinary, page: host });
  await showProgress(0.9);
  host.files = await mountFiles(program);
  program.callMain([]);
  if (!host.frames) return;
  listenToPointers(canvas, host);
  listenToKeys(typing, host);
  listenToPage(host);
  host.drawNow();
  element("status").hidden = true;
}

start().catch((error) => showFailure(`viewlab could not start (${error}). Try a current Chrome, Edge, Firefox or Safari.`));
