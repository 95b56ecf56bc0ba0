// The files that the user drops or chooses, also those inside folders.
"use strict";

/** @typedef {{ path: string, read: () => Promise<File> }} GivenFile its path begins with the folder that was given, if one was */

/** Of a folder, with the libraries in it, which the program then leaves out. */
const mostFilesOfCode = 5000;
const mostBytesOfCode = 64 << 20;

/** @param {File} file */
const givenFile = (file) => ({ path: file.webkitRelativePath || file.name, read: async () => file });

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<GivenFile[]>}
 */
async function filesIn(entry) {
  if (entry.isFile) return [{ path: entry.fullPath.slice(1), read: () => new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject)) }];
  if (entry.name.startsWith(".")) return [];
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {GivenFile[][]} */
  const found = [];
  for (;;) {
    /** @type {FileSystemEntry[]} a hundred at most */
    const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) return found.flat();
    found.push(...(await Promise.all(some.map(filesIn))));
  }
}

/**
 * A drop can be read only while its event is handled, so nothing is awaited before that is done.
 * @param {DataTransfer} drop
 * @returns {Promise<GivenFile[]>}
 */
async function filesOfDrop(drop) {
  const entries = [...drop.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return [...drop.files].map(givenFile);
  return (await Promise.all(entries.map(filesIn))).flat();
}
