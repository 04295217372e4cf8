// The module that Emscripten builds from src/platform/web/page.cpp.

/** What the app asks of the browser: `Host` and `Storage` in C++. */
export interface Host {
  chooseFile(): void;
  saveFile(name: string, bytes: Uint8Array): void;
  copyText(text: string): void;
  askForPaste(): void;
  pageAddress(): string;
  showFragment(fragment: string): void;
  announce(text: string, isError: boolean): void;
  setFullScreen(isFull: boolean): void;
  prefersReducedMotion(): boolean;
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
  createContext(): boolean;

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
