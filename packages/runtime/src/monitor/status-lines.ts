// Lines that stay below whatever else the program prints. Every context shares them, as it does the terminal.
// It is not a library's job, because the driver's own writes to stdout must move them too.
import { atExit } from "@rddjs/rdd-core/internal";

const [ERASE_BELOW, NO_WRAP, WRAP] = ["\x1b[J", "\x1b[?7l", "\x1b[?7h"];

const linesByOwner = new Map<object, readonly string[]>();
let release: (() => void)[] = [];
let writeDirectly: (text: string) => void;
let isDrawn = false;
let isMidLine = false;

function erase(): void {
  if (isDrawn) writeDirectly(ERASE_BELOW);
  isDrawn = false;
}

function intercept(stream: NodeJS.WriteStream): () => void {
  const own = Object.getOwnPropertyDescriptor(stream, "write");
  const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
  const intercepted = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    erase();
    if (chunk.length > 0) isMidLine = chunk.at(-1) !== "\n" && chunk.at(-1) !== 10;
    return write(chunk, ...rest);
  };
  stream.write = intercepted;
  return () => {
    // Something that has wrapped it since would be undone too.
    if (stream.write !== intercepted) return;
    if (own === undefined) Reflect.deleteProperty(stream, "write");
    else Object.defineProperty(stream, "write", own);
  };
}

function takeScreen(): void {
  writeDirectly = process.stderr.write.bind(process.stderr);
  release = [...[process.stdout, process.stderr].filter((stream) => stream.isTTY).map(intercept), atExit(erase)];
  isMidLine = false;
  // A row of spaces wraps only if the cursor was in the middle of a line, which so is not drawn over.
  writeDirectly(`${" ".repeat(process.stderr.columns || 80)}\r`);
}

/** Replaces the lines that `owner` shows. stderr must be a terminal. */
export function showStatus(owner: object, own: readonly string[]): void {
  if (own.length === 0) linesByOwner.delete(owner);
  else linesByOwner.set(owner, own);
  if (linesByOwner.size === 0) {
    erase();
    return release.splice(0).forEach((undo) => undo());
  }
  if (release.length === 0) takeScreen();
  if (isMidLine) return;
  const lines = [...linesByOwner.values()].flat().slice(0, Math.max(1, (process.stderr.rows || 24) - 2));
  // The cursor goes back to their start, so that erasing never takes a line that another process printed.
  const back = lines.length > 1 ? `\r\x1b[${lines.length - 1}A` : "\r";
  writeDirectly(ERASE_BELOW + NO_WRAP + lines.join("\r\n") + back + WRAP);
  isDrawn = true;
}
