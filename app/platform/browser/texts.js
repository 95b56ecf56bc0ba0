"use strict";

// The page's own words, which it needs while the program is not running. The build takes them from the PO files.

/** @type {Record<string, Record<string, string>>} for each language's tag, the translation of each English text */
const translations = JSON.parse(element("translations").textContent ?? "{}");

/** @param {string} id */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * In the page's language, with a value for each {}.
 * @param {string} english
 * @param {unknown[]} values
 */
function tr(english, ...values) {
  const text = translations[document.documentElement.lang]?.[english] ?? english;
  let next = 0;
  return text.replace(/\{(\d*)\}/g, (_, number) => String(values[number ? Number(number) : next++]));
}

/**
 * "zh", "zh-SG" and "zh-Hans-CN" are all "zh-Hans", and "zh-TW" is not.
 * @param {string} tag
 */
function languageAndScript(tag) {
  try {
    const locale = new Intl.Locale(tag).maximize();
    return `${locale.language}-${locale.script}`;
  } catch {
    return tag;
  }
}

/** The first of the user's languages that the page has. */
function preferredLanguage() {
  const offered = ["en", ...Object.keys(translations)];
  const matches = navigator.languages.map((wish) => offered.find((tag) => languageAndScript(tag) === languageAndScript(wish)));
  return matches.find(Boolean) ?? "en";
}

/** @param {string} tag */
function setPageLanguage(tag) {
  document.documentElement.lang = tag || "en";
  element("canvas").setAttribute("aria-label", tr("viewlab: a scene, a camera and their matrices"));
  // Translators: what a screen reader calls the place where text is typed
  element("typing").setAttribute("aria-label", tr("Typing"));
  element("warning-close").textContent = tr("Close");
  element("reload").textContent = tr("Reload");
  element("afresh").textContent = tr("Start afresh");
}

setPageLanguage(preferredLanguage());
element("message").textContent = tr("Loading…");
