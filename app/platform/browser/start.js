"use strict";

/** @param {string} message */
function showFailure(message) {
  element("message").textContent = message;
  element("progress").hidden = true;
  element("status").hidden = false;
}

/**
 * The program draws nothing any more, so the page offers the ways on.
 * @param {string} message
 * @param {Tab} tab
 */
function showStop(message, tab) {
  showFailure(tab.refused.size > 0
    // Translators: {} is a sentence that says what went wrong
    ? tr("{} This browser could not store your work, so download it before you reload. If this comes again at once, start afresh, or try another browser.", message)
    // Translators: {} is a sentence that says what went wrong
    : tr("{} Your work is kept: reload to go on. If this comes again at once, start afresh, or try another browser.", message));
  element("ways-on").hidden = false;
  // A button for each, because a browser lets a click start only one download without asking.
  element("downloads").replaceChildren(...[...tab.refused].map(([name, text]) => {
    const file = `${name.slice(`unsaved-${tab.run}-`.length) || "scene"}.toml`;
    const onclick = () => offerDownload(file, withoutFolders(text));
    return Object.assign(document.createElement("button"), { textContent: tr("Download {}", file), onclick });
  }));
  element("reload").onclick = () => location.reload();
  element("afresh").onclick = () => {
    tab.detach();
    location.reload();
  };
}

/** @param {string} message */
function showWarning(message) {
  element("warning-text").textContent = message;
  element("warning").hidden = false;
  element("paste-box").hidden = true;
  element("warning-close").onclick = () => (element("warning").hidden = true);
}

/** The page hears of a paste wherever it is made. The box is for a phone, which pastes only into a field. */
function askForPaste() {
  showWarning(tr("The browser does not let this button read the clipboard. Press Ctrl+V (Cmd+V on a Mac), or paste into this box:"));
  element("paste-box").hidden = false;
  document.addEventListener("paste", () => (element("warning").hidden ||= !element("paste-box").hidden), { once: true });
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

async function start() {
  const canvas = /** @type {HTMLCanvasElement} */ (element("canvas"));
  if (!canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false }))
    return showFailure(tr("viewlab needs WebGL 2, and this browser does not offer it. Switch on its hardware acceleration, or try a current Chrome, Edge, Firefox or Safari."));

  const tab = new Tab(showWarning);
  const host = new PageHost(canvas, tab, { warn: showWarning, askForPaste, stopped: (message) => showStop(message, tab) });
  canvas.addEventListener("webglcontextlost", () => host.fail(graphicsWereReset()));
  await showProgress(0.4);
  const wasmBinary = await unpackProgram();
  await showProgress(0.6);
  host.program = await createViewlab({ wasmBinary, page: host });
  await showProgress(0.9);
  await tab.open(host.program.FS);
  try {
    host.program.callMain([]);
  } catch (error) {
    host.crash(error);
  }
  if (!host.frames) host.fail(tr("viewlab could not start."));
  listenToPointers(canvas, host);
  listenToKeys(host);
  listenToPage(host);
  host.drawNow();
  element("status").hidden = !host.stopped;
}

start().catch((error) => showFailure(tr("viewlab could not start ({}). Try a current Chrome, Edge, Firefox or Safari.", error)));
