// The files that a tab was given, kept over a reload.
"use strict";

const filesFolder = "/files";

/**
 * Names bytes by what they are, so that a file is stored once however many tabs open it.
 * @param {Uint8Array} bytes
 */
function fingerprintOf(bytes) {
  let [a, b] = [0x811c9dc5, 1];
  for (let i = 0; i < bytes.length; ++i) {
    a = Math.imul(a ^ bytes[i], 0x01000193);
    b = Math.imul(b ^ (b >>> 15) ^ bytes[i], 0x5bd1e995);
  }
  return `${bytes.length}-${a >>> 0}-${b >>> 0}`;
}

/**
 * The files that this tab was given. The database has "contents" by their fingerprints, which never change, and for
 * each run a listing of its own in "folders". So no tab can touch another's file, even one of the same name.
 */
class TabFolder {
  /**
   * @param {string} run
   * @param {(message: string) => void} warn
   */
  constructor(run, warn) {
    this.run = run;
    this.warn = warn;
    /** @type {IDBDatabase | undefined} */
    this.database = undefined;
    /** @type {ProgramFiles | undefined} */
    this.files = undefined;
    /** @type {Map<string, string>} the fingerprint for each name */
    this.listing = new Map();
    /** @type {Map<string, Uint8Array>} */
    this.unstored = new Map();
  }

  /** @param {ProgramFiles} files */
  async open(files) {
    this.files = files;
    files.mkdirTree(filesFolder);
    files.chdir(filesFolder); // where a lesson that is read back looks for its models
    const create = (/** @type {IDBOpenDBRequest} */ { result }) => ["contents", "folders"].map((name) => result.createObjectStore(name));
    this.database = await openDatabase("viewlab", create).catch(() => undefined);
  }

  /**
   * @param {string} name
   * @param {Uint8Array} bytes
   */
  add(name, bytes) {
    const path = `${filesFolder}/${name}`;
    this.files?.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    this.files?.writeFile(path, bytes);
    const fingerprint = fingerprintOf(bytes);
    this.listing.set(name, fingerprint);
    this.unstored.set(fingerprint, bytes);
  }

  /**
   * Adds the files of another run: in a folder of their own, if this tab has other files of the same names.
   * @param {Map<string, Uint8Array>} files
   * @returns {string} where they are now
   */
  merge(files) {
    const models = [...files].filter(([name]) => !/\.toml$/i.test(name));
    const clashes = (/** @type {string} */ place) =>
      models.some(([name, bytes]) => this.listing.has(place + name) && this.listing.get(place + name) !== fingerprintOf(bytes));
    let place = "";
    for (let number = 2; clashes(place); ++number) place = `${number}/`;
    for (const [name, bytes] of models) this.add(place + name, bytes);
    this.store();
    return `${filesFolder}/${place}`;
  }

  async store() {
    const contents = this.unstored;
    this.unstored = new Map();
    if (this.listing.size === 0) return;
    try {
      await this.write(contents);
    } catch {
      this.warn(tr("This browser's storage for the page is full or switched off, so after a reload you must give your files again."));
      await this.write(new Map()).catch(() => undefined); // an older file must not pass for the new one of its name
    }
  }

  /** @param {Map<string, Uint8Array>} contents */
  write(contents) {
    return new Promise((done, failed) => {
      const transaction = this.transaction("readwrite");
      Object.assign(transaction, { oncomplete: done, onabort: failed });
      transaction.objectStore("folders").put(this.listing, this.run);
      const store = transaction.objectStore("contents");
      for (const [fingerprint, bytes] of contents)
        store.count(fingerprint).onsuccess = ({ target }) => /** @type {IDBRequest} */ (target).result || store.put(bytes, fingerprint);
    });
  }

  /** @param {IDBTransactionMode} mode */
  transaction(mode) {
    if (!this.database) throw new Error("there is no database");
    return this.database.transaction(["contents", "folders"], mode);
  }

  /**
   * Those that cannot be read are left out, and the program then names what it misses.
   * @param {string} run
   */
  async filesOf(run) {
    /** @type {Map<string, Uint8Array>} */
    const files = new Map();
    try {
      if (/^\d+$/.test(run)) return await filesOfFirstRelease();
      const transaction = this.transaction("readonly");
      for (const [name, fingerprint] of (await resultOf(transaction.objectStore("folders").get(run))) ?? []) {
        const bytes = await resultOf(transaction.objectStore("contents").get(fingerprint));
        if (bytes) files.set(name, bytes);
      }
      return files;
    } catch {
      return files;
    }
  }

  async runs() {
    return (await resultOf(this.transaction("readonly").objectStore("folders").getAllKeys())).map(String);
  }

  /**
   * Removes their listings, and all contents that no listing has any more.
   * @param {string[]} runs
   */
  async remove(runs) {
    const transaction = this.transaction("readwrite");
    const [contents, folders] = ["contents", "folders"].map((name) => transaction.objectStore(name));
    for (const run of runs) folders.delete(run);
    const used = new Set((await resultOf(folders.getAll())).flatMap((listing) => [...listing.values()]));
    for (const fingerprint of await resultOf(contents.getAllKeys())) if (!used.has(fingerprint)) contents.delete(fingerprint);
  }
}

/** Version 0.1 named its runs by digits alone, and had one folder for all of them, in Emscripten's own database. */
async function filesOfFirstRelease() {
  const database = await openDatabase(filesFolder, (request) => request.transaction?.abort());
  const store = database.transaction("FILE_DATA").objectStore("FILE_DATA");
  const [paths, entries] = await Promise.all([resultOf(store.getAllKeys()), resultOf(store.getAll())]);
  database.close();
  return new Map(paths.map((path, i) => [String(path).slice(filesFolder.length + 1), new Uint8Array(entries[i].contents ?? [])]));
}
