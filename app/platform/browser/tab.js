// The texts that a tab keeps: settings, unsaved work and what it shows.
"use strict";

/** @param {string} name of a remembered text. WorkStore names work "unsaved-RUN" or "unsaved-RUN-ANYTHING". */
const runOfWork = (name) => /^unsaved-([^-]+)/.exec(name)?.[1];

/**
 * Such a text is kept for this tab's reloads and duplicates, and any other for every tab.
 * @param {string} name
 */
const isPerTab = (name) => name === "run" || name === "given" || name.startsWith("shown");

/** What this tab keeps in the browser, beside any number of others. Each load of the page is a run. */
class Tab {
  /** @param {(message: string) => void} warn */
  constructor(warn) {
    this.run = uniqueName("_");
    this.lock = new RunLock();
    this.folders = new TabFolders(this.run, warn, (given) => this.remember("given", JSON.stringify(given)));
    /** @type {Set<string>} the runs that were found to have ended */
    this.ended = new Set();
    /** @type {Map<string, string>} this run's work that the browser has refused to store, by name */
    this.refused = new Map();
  }

  /**
   * A reloaded page takes over the work of the run before. A duplicated tab, whose original is still open, gets only
   * its files: the program writes the work anew from what was shown.
   * @param {ProgramFiles} files
   */
  async open(files) {
    await Promise.all([this.lock.hold(this.run), this.folders.store.open()]);
    const earlier = this.recall("run");
    if (earlier && (await this.lock.hasEnded(earlier, 1000))) this.ended.add(earlier);
    await Promise.all([...this.runsWithWork()].map(async (run) => {
      if (run !== earlier && (await this.lock.hasEnded(run))) this.ended.add(run);
    }));

    const own = [...this.remembered().filter((name) => name.startsWith("shown")), "given", "settings"];
    if (earlier) migrateTexts(this, earlier, own);
    const ended = [...this.ended].sort();
    const migrated = ended.filter((run) => migrateTexts(this, run, this.workOf(run)));

    this.folders.given = JSON.parse(this.recall("given") ?? "[]");
    const texts = [...own, ...ended.flatMap((run) => this.workOf(run))].map((name) => this.recall(name) ?? "");
    const isListed = await this.folders.load(files, texts, earlier ? [...ended, earlier] : ended);

    this.remember("run", this.run);
    if (earlier && migrated.includes(earlier)) for (const name of this.workOf(earlier)) this.rename(name, name.replace(earlier, this.run));
    if (isListed) this.removeOldFiles().catch(() => undefined);
  }

  /** Files stay for as long as their tab or its unsaved work, and at least a month for a tab that is opened again. */
  async removeOldFiles() {
    const runs = [...(await this.folders.store.listings()).keys()];
    const old = runs.filter((run) => Date.now() - parseInt(run) > 30 * 24 * 3600 * 1000);
    const hasEnded = await Promise.all(old.map((run) => this.lock.hasEnded(run)));
    const needed = this.runsWithWork();
    await this.folders.store.remove(old.filter((run, i) => hasEnded[i] && !needed.has(run)));
  }

  /** The next load then starts as a new tab does, to which this one's work is that of an ended run. */
  detach() {
    for (const name of this.remembered().filter(isPerTab)) this.forget(name);
  }

  runsWithWork() {
    return new Set(this.remembered().flatMap((name) => runOfWork(name) ?? []));
  }

  /** @param {string} run */
  workOf(run) {
    return this.remembered().filter((name) => runOfWork(name) === run);
  }

  /** @param {string} run */
  isRunning(run) {
    return !this.ended.has(run);
  }

  /**
   * Storage may be full or switched off.
   * @template Result
   * @param {string} name
   * @param {(storage: Storage, key: string) => Result} use
   * @returns {Result | null}
   */
  withStorage(name, use) {
    try {
      return use(isPerTab(name) ? sessionStorage : localStorage, `viewlab/${name}`);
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
  write(name, text) {
    return this.withStorage(name, (storage, key) => storage.setItem(key, text)) !== null;
  }

  /** @param {string} name */
  remove(name) {
    this.withStorage(name, (storage, key) => storage.removeItem(key));
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  remember(name, text) {
    const isStored = this.write(name, text);
    if (!isStored && runOfWork(name) === this.run) this.refused.set(name, text);
    else this.refused.delete(name);
    return isStored;
  }

  /** @param {string} name */
  forget(name) {
    this.refused.delete(name);
    this.remove(name);
  }

  /**
   * @param {string} name
   * @param {string} newName
   */
  rename(name, newName) {
    const text = this.recall(name);
    if (text === null || name === newName) return text !== null;
    if (!this.write(newName, text)) {
      this.remove(name); // there is room for only one copy
      if (!this.write(newName, text)) {
        this.write(name, text);
        return false;
      }
    }
    const newer = this.refused.get(name);
    this.forget(name);
    if (newer === undefined) this.refused.delete(newName);
    else this.refused.set(newName, newer);
    return true;
  }

  remembered() {
    const keys = ["shown", "settings"].flatMap((oneOfThem) => this.withStorage(oneOfThem, Object.keys) ?? []);
    return keys.filter((key) => key.startsWith("viewlab/")).map((key) => key.slice("viewlab/".length));
  }
}
