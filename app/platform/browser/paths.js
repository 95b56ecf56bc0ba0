// Where the page puts the files that it is given.
//
// Files that come together get a folder of their own, as in /files/1766000000000x42/model.obj, and no tab ever uses
// that folder's name for other files. So a second model.obj cannot replace the first, and a text that names a file
// means the same file in every tab. The user never sees these folders.
"use strict";

const filesFolder = "/files";
const sceneFile = /\.toml(\.txt)?$/i;
const modelFile = /\.(obj|gltf|glb|ply|stl)$/i;

/**
 * Later names sort after earlier ones.
 * @param {string} separator
 */
const uniqueName = (separator) => `${Date.now()}${separator}${crypto.getRandomValues(new Uint32Array(1))[0]}`;
const newFolder = () => uniqueName("x");

/** @param {string} path below `filesFolder` */
const folderOf = (path) => path.slice(0, path.indexOf("/"));
/** @param {string} path below `filesFolder` */
const nameOf = (path) => path.slice(path.indexOf("/") + 1);

/**
 * Good enough to look for names in: UTF-16 has a zero byte beside each ASCII letter.
 * @param {Uint8Array} bytes
 */
const roughText = (bytes) => new TextDecoder().decode(bytes).replaceAll("\0", "");

/** @param {string} text */
const foldersNamedIn = (text) => text.match(/\b\d{13}x\d+(?=\/)/g) ?? [];

/** @param {string} text a kept one */
const pathsNamedIn = (text) => [...text.matchAll(/"\/files\/(\d{13}x\d+\/[^"]+)"/g)].map(([, path]) => path);

/** @param {string} text */
const withoutFolders = (text) => text.replace(/(\/files|\.\.)\/\d{13}x\d+\//g, "");

/**
 * A saved scene reaches a model in another folder by "../". On the user's disk they lie side by side. This works on
 * bytes, with room for UTF-16's zeros, because a scene keeps the encoding that it came in.
 * @param {Uint8Array} bytes
 */
function sceneWithoutFolders(bytes) {
  const oneLetterEach = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const changed = oneLetterEach.replace(/(\.\0?){2}\/\0?(\d\0?){13}x\0?(\d\0?)+\/\0?/g, "");
  return Uint8Array.from(changed, (letter) => letter.charCodeAt(0));
}
