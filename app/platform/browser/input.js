"use strict";

/**
 * Mouse, pen and touch. One finger is the left button; two pan and pinch.
 * @param {HTMLCanvasElement} canvas
 * @param {PageHost} host
 */
function listenToPointers(canvas, host) {
  /** @type {Map<number, {x: number, y: number}>} */
  const fingers = new Map();
  /** @type {Set<number>} */
  let held = new Set();
  let spread = 0;

  // On Linux, letting go of the middle button pastes whatever text is selected anywhere. Here that button pans.
  let middleButtonActs = false;
  const refusePaste = (/** @type {Event} */ event) => {
    if (!middleButtonActs) return;
    event.preventDefault();
    event.stopPropagation();
  };
  window.addEventListener("paste", refusePaste, { capture: true });
  window.addEventListener("keydown", () => (middleButtonActs = false), { capture: true });
  canvas.addEventListener("auxclick", (event) => event.preventDefault());

  /** @param {PointerEvent} event */
  const follow = (event) => {
    if (event.button === 1) {
      middleButtonActs = true;
      setTimeout(() => (middleButtonActs = false));
    }
    const scale = canvas.width / canvas.clientWidth;
    const here = { x: event.clientX * scale, y: event.clientY * scale };
    const hadTwo = fingers.size === 2;
    if (event.pointerType === "touch" && event.buttons) fingers.set(event.pointerId, here);
    else fingers.delete(event.pointerId);

    const [first, second] = fingers.values();
    const wanted = new Set(second ? [1] : hadTwo || (first && spread) ? [] : [0, 1, 2].filter((button) => event.buttons & (1 << button)));
    const cancelled = Boolean(second) || event.type === "pointercancel";
    const changes = (/** @type {Set<number>} */ from, /** @type {Set<number>} */ to, /** @type {boolean} */ down) => {
      for (const button of from) if (!to.has(button)) host.post({ kind: "button", button, down, shift: event.shiftKey, cancelled });
    };
    if (second || hadTwo) changes(held, wanted, false);
    host.post({ kind: "move", ...(second ? { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 } : here) });
    if (!second && !hadTwo) changes(held, wanted, false);
    changes(wanted, held, true);
    held = wanted;

    if (second) {
      const apart = Math.max(Math.hypot(first.x - second.x, first.y - second.y), 1);
      if (hadTwo) host.post({ kind: "wheel", notches: Math.log(apart / spread) / Math.log(1.12) });
      spread = apart;
    } else if (!first) {
      spread = 0;
    }
  };

  canvas.addEventListener("pointerdown", (event) => {
    event.preventDefault(); // the focus stays where typing goes
    window.focus();
    host.typing.finishComposition();
    canvas.setPointerCapture(event.pointerId);
    follow(event);
  });
  canvas.addEventListener("pointermove", follow);
  canvas.addEventListener("pointercancel", follow);
  canvas.addEventListener("pointerup", (event) => {
    follow(event);
    host.drawNow(); // copying, choosing files, full screen and a phone's keyboard are allowed only while the user acts
    // Safari shows the keyboard only for a focus that is given now, and the user may have put it away.
    if (event.pointerType === "touch" && host.typing.isActive()) host.typing.focus();
  });
  canvas.addEventListener("pointerleave", () => host.post({ kind: "move", x: -1e5, y: -1e5 }));
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("mousedown", (event) => event.preventDefault());
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    const perNotch = event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL ? 3 : event.ctrlKey ? 20 : 100;
    host.post({ kind: "wheel", notches: -event.deltaY / perNotch });
  }, { passive: false });
}

/** @param {PageHost} host */
function listenToKeys(host) {
  window.addEventListener("keydown", (event) => {
    if (host.stopped) return; // the keys then belong to the page's buttons
    // An input method has used this key. Safari sends the Enter that ends a composition after its end, with this code.
    if (event.isComposing || (event.keyCode === 229 && host.typing.isActive())) return;
    const control = (event.ctrlKey || event.metaKey) && !event.altKey;
    const isOtherAlphabet = event.key.length === 1 && event.key > "~" && event.code.startsWith("Key");
    const text = (isOtherAlphabet ? event.code.slice(3) : event.key).toLowerCase();
    // Pasting comes as an event of its own, and reloading stays the browser's.
    if (control && ["v", "r", "f5"].includes(text)) return;
    const isOurs = control ? /^([aclosxyz0=+-]|backspace|delete|home|end|arrow.*)$/.test(text) : /^(f1|f5|tab|enter|backspace|home|page.*|arrow.*)$/.test(text);
    if (isOurs) event.preventDefault();
    const wasTyping = host.typing.isActive();
    host.post({ kind: "key", text, control, shift: event.shiftKey, repeat: event.repeat });
    host.drawNow();
    if (!wasTyping && host.typing.isActive()) event.preventDefault(); // the key that opens a field is not its text
  });

  document.addEventListener("paste", (event) => {
    event.preventDefault();
    host.paste(event.clipboardData?.getData("text/plain") ?? "");
  });
}

/** @param {PageHost} host */
function listenToPage(host) {
  window.addEventListener("dragover", (event) => event.preventDefault());
  window.addEventListener("drop", (event) => {
    event.preventDefault();
    if (event.dataTransfer) host.takeDrop(event.dataTransfer);
  });

  const openLink = () => {
    if (!location.hash || host.stopped) return;
    // Only ever as a link: what starts with "#v" is never taken for a path.
    host.post({ kind: "dropped", text: location.hash.startsWith("#v") ? location.hash : "#v" });
    history.replaceState(null, "", host.address()); // or a reload would undo the changes made since
  };
  window.addEventListener("hashchange", openLink);
  openLink();

  const watchDensity = () => {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchDensity, { once: true });
    host.drawSoon();
  };
  watchDensity();
  window.addEventListener("resize", () => host.drawSoon());
  window.addEventListener("pagehide", () => host.keepWork());
  document.addEventListener("visibilitychange", () => (document.hidden ? host.keepWork() : host.drawSoon()));
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || host.post({ kind: "left full screen" }));
}
