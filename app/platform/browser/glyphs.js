"use strict";

/** Draws the characters that the program's own fonts lack, with whatever fonts the browser has. */
class GlyphPainter {
  /** @param {HTMLCanvasElement} canvas in the page, since only there does its language choose the font */
  constructor(canvas) {
    this.canvas = canvas;
  }

  /**
   * @param {string} language a tag, or empty for the browser's own
   * @param {number} size of the em, in pixels
   */
  pen(language, size) {
    const pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d", { willReadFrequently: true }));
    this.canvas.lang = language || navigator.language;
    pen.font = `${size}px sans-serif`;
    return pen;
  }

  /**
   * In ems.
   * @param {number} character
   * @param {string} language
   */
  advance(character, language) {
    const size = 100;
    return this.pen(language, size).measureText(String.fromCodePoint(character)).width / size;
  }

  /**
   * @param {number} character
   * @param {string} language
   * @param {number} size
   */
  image(character, language, size) {
    const text = String.fromCodePoint(character);
    const ink = this.pen(language, size).measureText(text);
    const left = -Math.ceil(ink.actualBoundingBoxLeft) - 1;
    const top = -Math.ceil(ink.actualBoundingBoxAscent) - 1;
    const width = Math.max(Math.ceil(ink.actualBoundingBoxRight) + 1 - left, 1);
    const height = Math.max(Math.ceil(ink.actualBoundingBoxDescent) + 1 - top, 1);
    Object.assign(this.canvas, { width, height }); // this clears it, and forgets the font
    const pen = this.pen(language, size);
    pen.fillText(text, -left, -top);
    const pixels = pen.getImageData(0, 0, width, height).data;
    // Letters are black. An emoji has colours of its own, of which the lighter count as less ink.
    const coverage = new Uint8Array(width * height).map((_, i) => pixels[4 * i + 3] * (1 - (0.8 * pixels[4 * i + 1]) / 255));
    return { left, top, width, height, coverage };
  }
}
