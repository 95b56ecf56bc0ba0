// The files that a tab has, kept over a reload. paths.js says how they are laid out.
"use strict";

/** Paths are below `filesFolder`, unless they are for the program. */
class TabFolders {
  /**
   * @param {string} run
   * @param {(message: string) => void} warn
   * @param {(given: string[]) => void} keepGiven
   */
  constructor(run, warn, keepGiven) {
    this.run = run;
    this.warn = warn;
    this.keepGiven = keepGiven;
    this.store = new FileStore();
    /** @type {ProgramFiles | undefined} */
    this.files = undefined;
    /** @type {Listing} */
    this.listing = new Map();
    /** @type {Map<string, Uint8Array>} by their fingerprints */
    this.contents = new Map();
    /** @type {string[]} what the user has given to this tab or saved in it, the newest first */
    this.given = [];
    /** @type {Map<string, Uint8Array>} the contents that the store may not have yet */
    this.unstored = new Map();
    /** @type {string[]} files that kept work needs and the browser has lost. The user can give them again. */
    this.lost = [];
  }

  /**
   * Brings back the folders that these texts name, and lists them as this run's. Whichever of the texts the program
   * then takes over, its files are already there and stay. Returns whether that could be stored.
   * @param {ProgramFiles} files
   * @param {string[]} texts
   * @param {string[]} runs whose version of a saved file is wanted, the most wanted last
   */
  async load(files, texts, runs) {
    this.files = files;
    const listings = await this.store.listings().catch(() => new Map());
    /** @type {Listing} */
    const known = new Map([...listings.keys(), ...runs].flatMap((run) => [...(listings.get(run) ?? [])]));
    const folders = new Set(texts.flatMap(foldersNamedIn));
    for (const folder of folders) {
      const listed = [...known].filter(([path]) => folderOf(path) === folder);
      const entries = listed.length > 0 ? listed : await filesOfEarlierRelease(folder, listings, this.unstored);
      for (const [path, fingerprint] of entries) {
        const bytes = this.contents.get(fingerprint) ?? this.unstored.get(fingerprint) ?? (await this.store.read(fingerprint).catch(() => undefined));
        this.add(path, bytes, fingerprint);
        if (bytes && sceneFile.test(path)) for (const named of foldersNamedIn(roughText(bytes))) folders.add(named);
      }
    }
    this.lost = [...texts.flatMap(pathsNamedIn), ...this.listing.keys()].filter((path) => !this.bytesOf(path));
    const home = `${filesFolder}/${[...folders][0] ?? ""}`;
    files.mkdirTree(home);
    files.chdir(home); // where a lesson that was kept without its file's path looks for its models
    return this.keep();
  }

  /**
   * @param {string} path
   * @param {Uint8Array | undefined} bytes nothing if they are lost
   * @param {string} fingerprint
   */
  add(path, bytes, fingerprint) {
    this.listing.set(path, fingerprint);
    if (!bytes) return;
    const shared = this.contents.get(fingerprint) ?? bytes;
    this.contents.set(fingerprint, shared);
    this.files?.mkdirTree(`${filesFolder}/${path.slice(0, path.lastIndexOf("/"))}`);
    // Without a copy. That is safe because the program replaces a file, and never writes into one.
    this.files?.writeFile(`${filesFolder}/${path}`, shared, { canOwn: true });
  }

  /** @param {string} path */
  bytesOf(path) {
    return this.contents.get(this.listing.get(path) ?? "");
  }

  /**
   * Returns their fingerprint.
   * @param {Uint8Array} bytes
   */
  toBeStored(bytes) {
    const fingerprint = fingerprintOf(bytes);
    this.unstored.set(fingerprint, bytes);
    return fingerprint;
  }

  /** Stores the listing, and what the database lacks of it. Returns whether it could. */
  async keep() {
    if (this.listing.size === 0) return true;
    const listed = new Set(this.listing.values());
    for (const fingerprint of this.contents.keys()) if (!listed.has(fingerprint)) this.contents.delete(fingerprint);
    // Each is written by itself, so that one that is too large does not take the others with it.
    const writes = [this.store.writeListing(this.run, this.listing), ...[...this.unstored].map((file) => this.store.write(...file))];
    this.unstored.clear();
    const isKept = (await Promise.allSettled(writes)).every(({ status }) => status === "fulfilled");
    if (!isKept) this.warn(tr("This browser's storage for the page is full or switched off, so after a reload you must give your files again."));
    return isKept;
  }

  /**
   * Takes files that come together, and returns the program's path of their folder.
   * @param {Map<string, Uint8Array>} files by their names
   */
  async take(files) {
    const folder = newFolder();
    const mended = this.lost.filter((path) => files.has(nameOf(path)) && !this.bytesOf(path)).map(folderOf);
    for (const [name, bytes] of files) {
      const fingerprint = this.toBeStored(bytes);
      for (const place of [folder, ...mended]) if (!this.bytesOf(`${place}/${name}`)) this.add(`${place}/${name}`, bytes, fingerprint);
    }
    const scenes = [...files].filter(([name]) => sceneFile.test(name));
    if (scenes.length > 0) this.addEarlierModels(folder, scenes.map(([, bytes]) => roughText(bytes)).join());
    this.noteGiven(folder, [...files.keys()]);
    await this.keep();
    return `${filesFolder}/${folder}`;
  }

  /**
   * Lets a scene find the models that were given before it, each with what came with it. Of two files of one name it
   * gets the newer, unless it is the older that came with a model that it names.
   * @param {string} folder the scene's
   * @param {string} scene its text
   */
  addEarlierModels(folder, scene) {
    const models = this.given.filter((path) => modelFile.test(path));
    for (const model of [...models.filter((path) => scene.includes(nameOf(path))), ...models]) {
      if (this.listing.has(`${folder}/${nameOf(model)}`)) continue;
      const companions = this.given.filter((path) => folderOf(path) === folderOf(model) && !modelFile.test(path) && !sceneFile.test(path));
      for (const path of [model, ...companions]) {
        const [copy, fingerprint] = [`${folder}/${nameOf(path)}`, this.listing.get(path)];
        if (fingerprint && !this.listing.has(copy)) this.add(copy, this.bytesOf(path), fingerprint);
      }
    }
  }

  /**
   * A folder all of whose files have been given anew is kept only for as long as some work names it.
   * @param {string} folder
   * @param {string[]} names
   */
  noteGiven(folder, names) {
    const paths = names.map((name) => `${folder}/${name}`);
    const ofUse = new Set(this.given.filter((path) => !names.includes(nameOf(path))).map(folderOf));
    this.given = [...paths, ...this.given.filter((path) => ofUse.has(folderOf(path)) && !paths.includes(path))];
    this.keepGiven(this.given);
  }

  /**
   * The program's path for a file that it is about to write.
   * @param {string} name
   * @param {boolean} replaces false if the program adds to a file of that name, should the tab have one
   */
  placeFor(name, replaces) {
    const path = (!replaces && this.given.find((given) => nameOf(given) === name)) || `${newFolder()}/${name}`;
    this.files?.mkdirTree(`${filesFolder}/${folderOf(path)}`);
    return `${filesFolder}/${path}`;
  }

  /**
   * Hands over a file that the program has written. All but a figure is kept, since work goes on with it.
   * @param {string} programPath
   */
  download(programPath) {
    if (!this.files) return;
    const path = programPath.slice(filesFolder.length + 1);
    const name = path.slice(path.lastIndexOf("/") + 1);
    const bytes = this.files.readFile(programPath);
    offerDownload(name, sceneFile.test(name) ? sceneWithoutFolders(bytes) : bytes);
    if (/\.(png|svg|gif)$/i.test(name)) return this.files.unlink(programPath);
    if (sceneFile.test(name)) this.warnOfNamesakes(folderOf(path), roughText(bytes));
    this.add(path, bytes, this.toBeStored(bytes));
    this.noteGiven(folderOf(path), [nameOf(path)]);
    this.keep();
  }

  /**
   * Without their folders, two models of one name can no longer be told apart.
   * @param {string} folder the scene's
   * @param {string} scene its text
   */
  warnOfNamesakes(folder, scene) {
    const paths = [...scene.matchAll(/\bmesh *= *["'](\.\.\/)?([^"'\n]+)/g)].map(([, up, path]) => (up ? path : `${folder}/${path}`));
    const models = [...new Set(paths)].filter((path) => this.listing.has(path));
    const twin = models.find((a) => models.some((b) => nameOf(a) === nameOf(b) && this.listing.get(a) !== this.listing.get(b)));
    if (twin) this.warn(tr("Two different models here are both named {}, and the saved file cannot tell them apart. Rename one model's file, add it again, and save.", nameOf(twin)));
  }
}

/**
 * @param {string} name
 * @param {BlobPart} contents
 */
function offerDownload(name, contents) {
  const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
