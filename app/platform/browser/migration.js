// Work that versions 0.1 and 0.2 left in the browser.
//
// Their texts name files directly in /files, where those of two runs would clash. So each text is rewritten, once, to
// name a folder that is called after its run. The first tab that needs that folder fills it from the old place, and
// from then on it is a folder like any other.
"use strict";

/**
 * A run of 0.1 is named "TIME", and one of 0.2 "TIME_RANDOM".
 * @param {string} run
 */
const folderOfEarlierRun = (run) => (run.includes("_") ? run.replace("_", "x") : `${run}x0`);

/**
 * Returns false if the browser has no room for a changed text. The next start then tries again.
 * @param {Tab} tab
 * @param {string} run
 * @param {string[]} names of the texts that it wrote
 */
function migrateTexts(tab, run, names) {
  const oldPath = /^((?:mesh|language|# file = \{ path) = "\/files\/)(?!\d{13}x\d+\/)/gm;
  return names.map((name) => {
    const text = tab.recall(name) ?? "";
    const migrated = text.replace(oldPath, (start) => `${start}${folderOfEarlierRun(run)}/`);
    return migrated === text || tab.write(name, migrated);
  }).every(Boolean);
}

/**
 * The listing of a folder that `migrateTexts` has named. For any other it is empty.
 * @param {string} folder
 * @param {Map<string, Listing>} listings by their runs
 * @param {Map<string, Uint8Array>} contents gets those that the FileStore does not have yet
 * @returns {Promise<[string, string][]>}
 */
async function filesOfEarlierRelease(folder, listings, contents) {
  if (!folder.endsWith("x0"))
    return [...(listings.get(folder.replace("x", "_")) ?? [])].map(([name, fingerprint]) => [`${folder}/${name}`, fingerprint]);
  // 0.1 had one folder for all its runs, in Emscripten's own database. That stays, as one of them may still be open.
  try {
    const database = await openDatabase(filesFolder, (request) => request.transaction?.abort());
    const files = await entriesOf(database.transaction("FILE_DATA").objectStore("FILE_DATA"));
    database.close();
    return [...files].map(([path, file]) => {
      const bytes = new Uint8Array(file.contents ?? []);
      const fingerprint = fingerprintOf(bytes);
      contents.set(fingerprint, bytes);
      return [path.replace(filesFolder, folder), fingerprint];
    });
  } catch {
    return [];
  }
}
