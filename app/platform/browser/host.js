"use strict";

const graphicsWereReset = () => tr("The graphics card was reset, or the browser took it away from this page.");

/** The frame loop, and the browser's side of the program's Host. */
class PageHost {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Tab} tab
   * @param {PageMessages} messages
   */
  constructor(canvas, tab, messages) {
    this.canvas = canvas;
    this.typing = new TypingArea(/** @type {HTMLTextAreaElement} */ (element("typing")), element("composing"), (event) => this.post(event));
    this.glyphs = new GlyphPainter(/** @type {HTMLCanvasElement} */ (element("glyphs")));
    this.tab = tab;
    this.messages = messages;
    /** @type {Program | undefined} */
    this.program = undefined;
    /** @type {Frames | undefined} */
    this.frames = undefined;
    /** @type {ProgramEvent[]} */
    this.events = [];
    this.clipboard = "";
    this.request = 0;
    this.timer = 0;
    this.drawing = false;
    this.stopped = false;
    /** Controls are then made large enough for one. */
    this.byFinger = matchMedia("(pointer: coarse)").matches;
    /** The size that was last drawn, in CSS pixels. */
    this.size = { width: 0, height: 0 };
  }

  /**
   * Stops for good, keeps the work, and says why.
   * @param {string} message
   */
  fail(message) {
    if (this.stopped) return;
    this.stopped = true;
    try {
      this.frames?.draw(0, 0, 1, performance.now() / 1000, []);
    } catch {
      // the copy of a moment ago stays
    }
    this.setFullScreen(false);
    this.messages.stopped(message);
  }

  /** @param {unknown} error whatever came out of the program: an exception of its own, an abort or a trap */
  crash(error) {
    if (this.canvas.getContext("webgl2")?.isContextLost()) return this.fail(graphicsWereReset());
    let cause = error instanceof Error ? error.message : String(error);
    try {
      if (typeof error === "number") cause = this.program?.describeException(error) ?? "";
    } catch {
      cause = tr("an unknown fault");
    }
    this.fail(tr("viewlab has stopped: {}.", cause.split(/\. Build with|[.。]?$/)[0]));
  }

  /** @param {Frames} frames */
  run(frames) {
    this.frames = frames.clone(); // the argument itself is deleted after this call
    this.drawSoon();
  }

  /** @param {ProgramEvent} event */
  post(event) {
    if (this.stopped) return;
    this.events.push(event);
    this.drawSoon();
  }

  drawSoon() {
    this.request ||= requestAnimationFrame(() => this.drawNow());
  }

  drawNow() {
    if (this.drawing || this.stopped) return;
    cancelAnimationFrame(this.request);
    clearTimeout(this.timer);
    this.request = 0;
    // A keyboard that comes up may shorten the page. Laying it out anew could take away the field that is typed in.
    const isUnderKeyboard = this.byFinger && this.typing.isActive() && innerWidth === this.size.width;
    this.size = { width: innerWidth, height: isUnderKeyboard ? Math.max(innerHeight, this.size.height) : innerHeight };
    const [width, height] = [this.size.width, this.size.height].map((length) => Math.round(length * devicePixelRatio));
    if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, { width, height });
    this.canvas.style.height = `${this.size.height}px`;
    const wait = this.draw(width, height, this.events.splice(0));
    if (wait <= 0) this.drawSoon();
    else if (wait < Infinity) this.timer = window.setTimeout(() => this.drawNow(), wait * 1000);
  }

  /**
   * @param {number} width
   * @param {number} height
   * @param {ProgramEvent[]} events
   */
  draw(width, height, events) {
    if (this.drawing || this.stopped) return Infinity;
    this.drawing = true;
    try {
      return this.frames?.draw(width, height, devicePixelRatio, performance.now() / 1000, events) ?? Infinity;
    } catch (error) {
      this.crash(error);
      return Infinity;
    } finally {
      this.drawing = false;
    }
  }

  /** A frame of no size is a minimised window, which makes the program write down what it has. */
  keepWork() {
    if (this.events.length > 0) this.drawNow(); // a hidden page gets no frame for the last keys
    this.draw(0, 0, []);
  }

  address() {
    return location.href.split("#")[0];
  }

  /** @param {string} text */
  paste(text) {
    this.clipboard = text;
    this.post({ kind: "key", text: "v", control: true, shift: false, repeat: false });
  }

  /** A site without https has no `navigator.clipboard`, and elsewhere the user may refuse it. */
  async pasteLater() {
    try {
      this.paste(await navigator.clipboard.readText());
    } catch {
      this.messages.askForPaste();
    }
  }

  /** @param {string} text */
  async copy(text) {
    this.clipboard = text;
    const fill = (/** @type {ClipboardEvent} */ event) => {
      event.preventDefault();
      event.clipboardData?.setData("text/plain", text);
    };
    // The older way comes first, because it also works on a site without https.
    document.addEventListener("copy", fill);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    try {
      if (!isCopied) await navigator.clipboard.writeText(text);
    } catch {
      this.messages.warn(tr("Nothing was copied, because the browser refused it. Allow the clipboard in its settings for this site, and try again."));
    }
  }

  /** @param {string} tag */
  setLanguage(tag) {
    setPageLanguage(tag);
  }

  /** @param {boolean} full */
  setFullScreen(full) {
    if (full) document.documentElement.requestFullscreen?.().catch(() => undefined);
    else if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
  }

  /** @param {boolean} isFolder */
  chooseFiles(isFolder) {
    const chooser = Object.assign(document.createElement("input"), { type: "file", multiple: true, webkitdirectory: isFolder });
    chooser.addEventListener("change", () => this.takeFiles([...(chooser.files ?? [])].map(givenFile), "chosen"));
    chooser.click();
  }

  /** @param {DataTransfer} drop */
  async takeDrop(drop) {
    const files = await filesOfDrop(drop).catch(() => undefined);
    if (files) await this.takeFiles(files, "dropped");
    else this.messages.warn(tr("The folder cannot be read. Give the files that are in it."));
  }

  /**
   * Source code is opened before a scene, a scene before a model, and a model before the rest.
   * @param {GivenFile[]} files
   * @param {"dropped" | "chosen"} kind
   */
  async takeFiles(files, kind) {
    const code = files.filter(({ path }) => this.program?.isSourceName(path));
    if (code.length > 1 || files.some(({ path }) => path.includes("/"))) return this.takeProject(files, code, kind);
    const named = (/** @type {RegExp} */ pattern) => files.find(({ path }) => pattern.test(path));
    const main = code[0] ?? named(sceneFile) ?? named(modelFile) ?? named(/\.po$/i) ?? files[0];
    const contents = main && (await this.contentsOf(files, "", Infinity));
    if (contents) this.post({ kind, text: `${await this.tab.folders.take(contents)}/${main.path}` });
  }

  /**
   * The program is given one folder: the user's, or one that is made for these files.
   * @param {GivenFile[]} files
   * @param {GivenFile[]} code
   * @param {"dropped" | "chosen"} kind
   */
  async takeProject(files, code, kind) {
    const first = files[0].path.split("/")[0];
    const isOneFolder = files.every(({ path }) => path.startsWith(`${first}/`));
    const folder = isOneFolder ? first : "code";
    if (code.length === 0) return this.messages.warn(tr("There is no C, C++ or shader file in {}.", first));
    if (code.length > mostFilesOfCode) return this.refuseLargeFolder();
    const scripts = files.filter(({ path }) => this.program?.isScriptName(path.slice(path.lastIndexOf("/") + 1)));
    const contents = await this.contentsOf([...code, ...scripts], isOneFolder ? "" : `${folder}/`, mostBytesOfCode);
    if (contents) this.post({ kind, text: `${await this.tab.folders.take(contents)}/${folder}` });
  }

  refuseLargeFolder() {
    this.messages.warn(tr("That is too much for a web page. Give the folder that has your own source code."));
  }

  /**
   * By their paths. Nothing if the user has been told why not.
   * @param {GivenFile[]} files
   * @param {string} prefix
   * @param {number} room in bytes
   * @returns {Promise<Map<string, Uint8Array> | undefined>}
   */
  async contentsOf(files, prefix, room) {
    const contents = new Map();
    for (const { path, read } of files) {
      try {
        const file = await read();
        room -= file.size;
        if (room < 0) return void this.refuseLargeFolder();
        contents.set(prefix + path, new Uint8Array(await file.arrayBuffer()));
      } catch {
        return void this.messages.warn(tr("{} cannot be read. If it is a folder, give the files that are in it.", path));
      }
    }
    return contents;
  }

  /** @param {string} path */
  download(path) {
    this.tab.folders.download(path);
  }

  /** @param {string} message */
  withoutOwnFolders(message) {
    return withoutFolders(message);
  }
}
