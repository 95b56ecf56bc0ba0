// What the page's scripts and browser_window.cpp say to each other.

type ProgramEvent =
  | { kind: "move"; x: number; y: number }
  | { kind: "button"; button: number; down: boolean; shift: boolean; cancelled: boolean }
  | { kind: "wheel"; notches: number }
  | { kind: "key"; text: string; control: boolean; shift: boolean; repeat: boolean }
  | { kind: "typed" | "dropped" | "chosen"; text: string }
  | { kind: "left full screen" };

interface Frames {
  clone(): Frames;
  /** Returns the seconds until the next frame is due. */
  draw(width: number, height: number, density: number, now: number, events: ProgramEvent[]): number;
}

/** What the page says by itself, over the program's picture or in its place. */
interface PageMessages {
  warn(message: string): void;
  askForPaste(): void;
  stopped(message: string): void;
}

/** Emscripten's files in memory. */
interface ProgramFiles {
  mkdirTree(path: string): void;
  chdir(path: string): void;
  readFile(path: string): Uint8Array<ArrayBuffer>;
  writeFile(path: string, bytes: Uint8Array, options: { canOwn: boolean }): void;
  unlink(path: string): void;
}

interface Program {
  FS: ProgramFiles;
  describeException(address: number): string;
  isSourceName(name: string): boolean;
  isScriptName(name: string): boolean;
  callMain(words: string[]): void;
}

declare function createViewlab(settings: { wasmBinary: ArrayBuffer; page: PageHost }): Promise<Program>;
