// Files in the browser's database, which all tabs share.
"use strict";

/** @typedef {Map<string, string>} Listing the fingerprint of each file, by its path below `filesFolder` */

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
 * The database has "contents" by their fingerprints, which never change, and for each run a listing of its own in
 * "folders". So no tab can touch another's file. All but `open` fail where storage is switched off.
 */
class FileStore {
  constructor() {
    /** @type {IDBDatabase | undefined} */
    this.database = undefined;
  }

  async open() {
    const create = (/** @type {IDBOpenDBRequest} */ { result }) => ["contents", "folders"].map((name) => result.createObjectStore(name));
    this.database = await openDatabase("viewlab", create).catch(() => undefined);
  }

  /** @param {IDBTransactionMode} mode */
  stores(mode) {
    if (!this.database) throw new Error("there is no database");
    const transaction = this.database.transaction(["contents", "folders"], mode);
    return { transaction, contents: transaction.objectStore("contents"), listings: transaction.objectStore("folders") };
  }

  /** @returns {Promise<Map<string, Listing>>} by their runs, the oldest first */
  async listings() {
    return entriesOf(this.stores("readonly").listings);
  }

  /**
   * @param {string} fingerprint
   * @returns {Promise<Uint8Array | undefined>}
   */
  async read(fingerprint) {
    return resultOf(this.stores("readonly").contents.get(fingerprint));
  }

  /**
   * @param {string} fingerprint
   * @param {Uint8Array} bytes
   */
  async write(fingerprint, bytes) {
    const { transaction, contents } = this.stores("readwrite");
    contents.put(bytes, fingerprint);
    return commit(transaction);
  }

  /**
   * @param {string} run
   * @param {Listing} listing
   */
  async writeListing(run, listing) {
    const { transaction, listings } = this.stores("readwrite");
    listings.put(listing, run);
    return commit(transaction);
  }

  /**
   * Removes their listings, and all contents that no listing has any more.
   * @param {string[]} runs
   */
  async remove(runs) {
    const { contents, listings } = this.stores("readwrite");
    for (const run of runs) listings.delete(run);
    const used = new Set((await resultOf(listings.getAll())).flatMap((listing) => [...listing.values()]));
    for (const fingerprint of await resultOf(contents.getAllKeys())) if (!used.has(fingerprint)) contents.delete(fingerprint);
  }
}
