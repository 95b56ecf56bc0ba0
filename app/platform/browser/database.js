// The browser's databases, as promises.
"use strict";

/**
 * The answer of one of the browser's databases.
 * @template Result
 * @param {IDBRequest<Result>} request
 * @returns {Promise<Result>}
 */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * By itself a transaction commits only once the page has heard of each request, which a reload may cut short.
 * @param {IDBTransaction} transaction
 */
function commit(transaction) {
  transaction.commit();
  return new Promise((oncomplete, onabort) => Object.assign(transaction, { oncomplete, onabort }));
}

/**
 * Fails where storage is switched off, and where the browser never answers.
 * @param {string} name
 * @param {(request: IDBOpenDBRequest) => void} create is called if there is no such database yet
 * @returns {Promise<IDBDatabase>}
 */
function openDatabase(name, create) {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(name);
    request.onupgradeneeded = () => create(request);
    resultOf(request).then(resolve, reject);
    setTimeout(reject, 15_000);
  });
}

/**
 * All that it holds, in the order of its keys.
 * @param {IDBObjectStore} store
 */
async function entriesOf(store) {
  const [keys, values] = await Promise.all([resultOf(store.getAllKeys()), resultOf(store.getAll())]);
  return new Map(keys.map((key, i) => [String(key), values[i]]));
}
