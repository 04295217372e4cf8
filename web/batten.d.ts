// The module that Emscripten builds from src/platform/web/page.cpp.

/** Work that goes on elsewhere: `Job` in C++, which looks at it in each frame. */
export interface Job {
  state: "running" | "done" | "failed" | "unavailable";
  progress: number;
  /** Its result. */
  parts: Uint8Array[];
  end(): void;
}

/** A job as the worker has it. */
export interface JobClient {
  /** The request. */
  parts: Uint8Array[];
  report(progress: number): void;
  reply(parts: Uint8Array[]): void;
  end(): void;
}

export interface ListStorage {
  writeList(name: string, bytes: Uint8Array): Job;
  readLists(names: string[]): Job;
  keepOnlyLists(names: string[]): void;
}

/** What the app asks of the browser: `Host`, `Storage` and `Background` in C++. */
export interface Host extends ListStorage {
  startJob(request: Uint8Array[]): Job;
  chooseFile(): void;
  saveFile(name: string, bytes: Uint8Array): void;
  copyText(text: string): void;
  askForPaste(): void;
  pageAddress(): string;
  showFragment(fragment: string): void;
  announce(text: string, isError: boolean): void;
  setFullScreen(isFull: boolean): void;
  prefersReducedMotion(): boolean;
  languages(): { code: string; name: string }[];
  useLanguage(code: string): void;
  storedKeys(): string[];
  readStored(key: string): string | null;
  writeStored(key: string, text: string): boolean;
  removeStored(key: string): void;
}

export interface Page {
  resize(width: number, height: number, ratio: number): void;
  wake(): void;
  catchUp(): void;
  /** Returns whether another frame is wanted. */
  draw(): boolean;
  releaseGraphics(): void;
  keepAll(): void;
  hurrySaves(): void;
  /** Whether a large autosave is still being read. */
  isRestoring(): boolean;
  hasUnkeptWork(): boolean;
  paste(text: string): void;
  /** Of the field that has the keyboard. */
  fieldText(): string;
  /** Its lower left one, in the canvas. */
  fieldCorner(): { left: number; top: number };
  replaceFieldText(text: string): void;
  pointAt(x: number, y: number): void;
  /** `event` is a pointer event's type. */
  touch(event: string, finger: number, x: number, y: number): void;
  holdsGesture(): boolean;
  takesTab(backwards: boolean): boolean;
  dropFocus(): void;
  isEmbedded(): boolean;
  stopPresenting(): void;
  openFile(name: string, bytes: Uint8Array): void;
  openFragment(fragment: string): void;
  report(message: string): void;
  /** Returns the error's message, or "" if the scene loaded. */
  load(sceneFile: string): string;
  scene(): string;
  link(): string;
  status(): string;
  settledCaption(): string;
}

export interface Module {
  Page: new (host: Host, fragment: string, isMac: boolean) => Page;
  HEAPU8: Uint8Array<ArrayBuffer>;
  createContext(): boolean;
  /** For a worker. Throws if it runs out of memory. */
  serveJob(client: JobClient): void;

  /** `catalogue` is an MO file, or empty for English. Returns whether it could be read. */
  setLanguage(code: string, catalogue: Uint8Array): boolean;
  setDecimalComma(hasComma: boolean): void;
  hasDecimalComma(): boolean;
  addPointerLeave(): void;
  addButton(button: number, down: boolean): void;
  addWheel(notches: number): void;
  addText(text: string): void;
  addKey(name: string, down: boolean): void;
  isTyping(): boolean;
  cursor(): number;
}

export default function createModule(options: {
  wasmBinary: ArrayBuffer;
  locateFile(name: string): string;
}): Promise<Module>;
