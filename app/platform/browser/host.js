"use strict";

const filesFolder = "/files";

/** The frame loop, and the browser's side of the program's Host. */
class PageHost {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {HTMLTextAreaElement} typing
   * @param {(message: string) => void} fail
   */
  constructor(canvas, typing, fail) {
    this.canvas = canvas;
    this.typing = typing;
    this.fail = fail;
    /** @type {ProgramFiles | undefined} */
    this.files = undefined;
    /** @type {Frames | undefined} */
    this.frames = undefined;
    /** @type {ProgramEvent[]} */
    this.events = [];
    this.clipboard = "";
    this.request = 0;
    this.timer = 0;
    this.drawing = false;
  }

  /** @param {Frames} frames */
  run(frames) {
    this.frames = frames.clone(); // the argument itself is deleted after this call
    this.drawSoon();
  }

  /** @param {ProgramEvent} event */
  post(event) {
    this.events.push(event);
    this.drawSoon();
  }

  drawSoon() {
    this.request ||= requestAnimationFrame(() => this.drawNow());
  }

  drawNow() {
    if (this.drawing) return;
    cancelAnimationFrame(this.request);
    clearTimeout(this.timer);
    this.request = 0;
    const [width, height] = [innerWidth, innerHeight].map((length) => Math.round(length * devicePixelRatio));
    if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, { width, height });
    this.drawing = true;
    const wait = this.frames?.draw(width, height, devicePixelRatio, performance.now() / 1000, this.events.splice(0)) ?? Infinity;
    this.drawing = false;
    if (wait <= 0) this.drawSoon();
    else if (wait < Infinity) this.timer = window.setTimeout(() => this.drawSoon(), wait * 1000);
  }

  /** A frame of no size is a minimised window, which makes the program write down what it has. */
  keepWork() {
    this.frames?.draw(0, 0, 1, performance.now() / 1000, []);
  }

  address() {
    return location.href.split("#")[0];
  }

  /** @param {string} text */
  paste(text) {
    this.clipboard = text;
    this.post({ kind: "key", text: "v", control: true, shift: false, repeat: false });
  }

  pasteLater() {
    navigator.clipboard?.readText().then((text) => this.paste(text), () => undefined);
  }

  /** @param {string} text */
  copy(text) {
    this.clipboard = text;
    const fill = (/** @type {ClipboardEvent} */ event) => {
      event.preventDefault();
      event.clipboardData?.setData("text/plain", text);
    };
    // The older way comes first, because it also works on a site without https.
    document.addEventListener("copy", fill);
    if (!document.execCommand("copy")) navigator.clipboard?.writeText(text).catch(() => undefined);
    document.removeEventListener("copy", fill);
  }

  /** @param {boolean} typing */
  setTyping(typing) {
    if (typing) this.typing.focus();
    else this.typing.blur();
  }

  /** @param {boolean} full */
  setFullScreen(full) {
    if (full) document.documentElement.requestFullscreen?.().catch(() => undefined);
    else if (document.fullscreenElement) document.exitFullscreen();
  }

  /** @param {string} name of a file to save, or empty to choose one to open */
  chooseFile(name) {
    if (name) return this.post({ kind: "chosen", text: `${filesFolder}/${name}` });
    const chooser = Object.assign(document.createElement("input"), { type: "file", multiple: true });
    chooser.addEventListener("change", () => this.takeFiles([...(chooser.files ?? [])], "chosen"));
    chooser.click();
  }

  /**
   * Files that come together can find each other. A scene is opened before a model, and a model before the rest.
   * @param {File[]} files
   * @param {"dropped" | "chosen"} kind
   */
  async takeFiles(files, kind) {
    for (const file of files) this.files?.writeFile(`${filesFolder}/${file.name}`, new Uint8Array(await file.arrayBuffer()));
    this.files?.syncfs(false, () => undefined);
    const named = (/** @type {RegExp} */ pattern) => files.find((file) => pattern.test(file.name));
    const main = named(/\.toml$/i) ?? named(/\.(obj|gltf|glb)$/i) ?? files[0];
    if (main) this.post({ kind, text: `${filesFolder}/${main.name}` });
  }

  /** @param {string} path */
  download(path) {
    const href = URL.createObjectURL(new Blob([this.files?.readFile(path) ?? ""], { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href, download: path.split("/").pop() }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    if (!path.endsWith(".toml")) this.files?.unlink(path);
  }

  /**
   * What belongs to this tab is kept for its reloads, and the rest for every tab. Storage may be switched off.
   * @template Result
   * @param {string} name
   * @param {(storage: Storage, key: string) => Result} use
   * @returns {Result | null}
   */
  withStorage(name, use) {
    try {
      return use(["run", "shown"].includes(name) ? sessionStorage : localStorage, `viewlab/${name}`);
    } catch {
      return null;
    }
  }

  /** @param {string} name */
  recall(name) {
    return this.withStorage(name, (storage, key) => storage.getItem(key));
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  remember(name, text) {
    return this.withStorage(name, (storage, key) => storage.setItem(key, text)) !== null;
  }

  /** @param {string} name */
  forget(name) {
    this.withStorage(name, (storage, key) => storage.removeItem(key));
  }

  remembered() {
    const keys = this.withStorage("", (storage) => Object.keys(storage)) ?? [];
    return keys.filter((key) => key.startsWith("viewlab/")).map((key) => key.slice("viewlab/".length));
  }
}
