"use strict";

/** A phone's keyboard names no keys, so Backspace shows only by deleting something. */
const somethingToDelete = "\u200b";

/**
 * The unseen text area that has the focus while one of the program's fields is typed in. It lies at the caret, where
 * an input method then puts its candidates. The program gets only finished text.
 */
class TypingArea {
  /**
   * @param {HTMLTextAreaElement} area
   * @param {HTMLElement} composing shows what is not finished yet
   * @param {(event: ProgramEvent) => void} post
   */
  constructor(area, composing, post) {
    this.area = area;
    this.composing = composing;
    this.post = post;
    this.isComposing = false;
    /** The area's text, as far as the program has been told of it. */
    this.passedOn = somethingToDelete;

    area.addEventListener("compositionstart", () => (this.isComposing = true));
    area.addEventListener("compositionupdate", (event) => this.show(event.data));
    area.addEventListener("compositionend", () => this.endComposition());
    area.addEventListener("input", () => this.isComposing || this.passOn());
  }

  isActive() {
    return document.activeElement === this.area;
  }

  /** @param {boolean} active */
  setActive(active) {
    if (!active) return this.area.blur();
    if (this.isActive()) return;
    this.focus();
    this.clear();
  }

  focus() {
    this.area.focus({ preventScroll: true });
  }

  /**
   * The caret, in the program's pixels.
   * @param {number} x
   * @param {number} y
   * @param {number} height
   */
  place(x, y, height) {
    for (const [name, pixels] of Object.entries({ x, y, height }))
      document.body.style.setProperty(`--caret-${name}`, `${pixels / devicePixelRatio}px`);
  }

  /** Takes what is being composed as it stands, as a click does in any text field. */
  finishComposition() {
    if (!this.isComposing) return;
    this.area.blur();
    this.endComposition(); // not every browser reports it at once
    this.focus();
  }

  endComposition() {
    this.isComposing = false;
    this.show("");
    this.passOn();
  }

  /** @param {string} text */
  show(text) {
    this.composing.textContent = text;
    this.composing.hidden = !text;
  }

  /** Sends the keys that make the same change. A phone's keyboard may also correct what it has typed before. */
  passOn() {
    const press = (/** @type {string} */ text, shift = false) => this.post({ kind: "key", text, control: false, shift, repeat: false });
    const [before, now] = [[...this.passedOn], [...this.area.value]];
    let same = 0;
    while (same < before.length && before[same] === now[same]) ++same;
    const isOnlyDeleting = same === now.length;
    for (const character of before.slice(same)) if (character !== somethingToDelete || isOnlyDeleting) press("backspace");
    now.slice(same).join("").replace(somethingToDelete, "").split("\n").forEach((text, line) => {
      if (line > 0) press("enter", text !== ""); // with Shift it does not indent, as pasted lines have their own
      if (text) this.post({ kind: "typed", text });
    });
    this.passedOn = this.area.value;
    // Korean begins the next syllable as it ends one, and changing the text now would break that off.
    if (this.passedOn) setTimeout(() => this.isComposing || this.clear());
    else this.clear();
  }

  clear() {
    this.area.value = this.passedOn = somethingToDelete;
  }
}
