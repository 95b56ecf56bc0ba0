// What the page's scripts and browser_window.cpp say to each other.

type ProgramEvent =
  | { kind: "move"; x: number; y: number }
  | { kind: "button"; button: number; down: boolean; shift: boolean }
  | { kind: "wheel"; notches: number }
  | { kind: "key"; text: string; control: boolean; shift: boolean; repeat: boolean }
  | { kind: "typed" | "dropped" | "chosen"; text: string }
  | { kind: "left full screen" };

interface Frames {
  clone(): Frames;
  /** Returns the seconds until the next frame is due. */
  draw(width: number, height: number, density: number, now: number, events: ProgramEvent[]): number;
}

/** Emscripten's files in memory. */
interface ProgramFiles {
  mkdir(path: string): void;
  mount(kind: unknown, options: object, path: string): void;
  syncfs(load: boolean, done: (error: unknown) => void): void;
  readdir(path: string): string[];
  stat(path: string): { mtime: Date };
  readFile(path: string): Uint8Array<ArrayBuffer>;
  writeFile(path: string, bytes: Uint8Array): void;
  unlink(path: string): void;
}

interface Program {
  FS: ProgramFiles;
  IDBFS: unknown;
  callMain(words: string[]): void;
}

declare function createViewlab(settings: { wasmBinary: ArrayBuffer; page: PageHost }): Promise<Program>;
