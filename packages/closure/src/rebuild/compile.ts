import { pathToFileURL } from "node:url";
import { isAbsolute } from "node:path";
import { Script } from "node:vm";
import type { Code } from "../plan";
import { type AnyFunction, inMainRealm } from "../realm";

export type Factory = (...early: unknown[]) => Generator<AnyFunction, void, unknown[]>;

/** Code that is compiled at most once in this process, unless a fresh compilation is asked for. */
export interface Compiler {
  readonly id: number;
  readonly code: Code;
  shared(): Factory;
  fresh(): Factory;
}

const compilers = new Map<string, Compiler>();
const codeIds = new WeakMap<object, number>();
let compilations = 0;
let compilersMade = 0;

export function noteRebuilt(fn: AnyFunction, compiler: Compiler): void {
  codeIds.set(fn, compiler.id);
}

/** The same for every copy of a shipped function, whatever it captured. Undefined for anything else. */
export function codeIdOf(fn: unknown): number | undefined {
  return codeIds.get(fn as object);
}

export function hasCompiled(): boolean {
  return compilations > 0;
}

/** Whether a script's source is one that `compile` made. */
export function isShipped(source: string): boolean {
  return /\n\/\/rddjs \d+(?:\n.*)?$/.test(source);
}

function keyOf({ text, file, line, column }: Code): string {
  return `${file}:${line}:${column}:${text}`;
}

function compile({ text, file, line, column }: Code): Factory {
  // V8 shares type feedback between identical texts, so no two are.
  const unique = `${text}\n//rddjs ${compilations++}`;
  if (inMainRealm) {
    return new Script(unique, { filename: file, lineOffset: line, columnOffset: column }).runInThisContext() as Factory;
  }
  // Only eval reaches this realm's globals, and it takes no offsets.
  const name = isAbsolute(file) ? pathToFileURL(file).href : encodeURI(file);
  return (0, eval)(`${"\n".repeat(line)}${" ".repeat(Math.max(0, column))}${unique}\n//# sourceURL=${name}`) as Factory;
}

function compilerOf(code: Code): Compiler {
  let factory: Factory | undefined;
  return { id: compilersMade++, code, shared: () => (factory ??= compile(code)), fresh: () => compile(code) };
}

export function compilerFor(code: Code): Compiler {
  const key = keyOf(code);
  let compiler = compilers.get(key);
  if (compiler === undefined) compilers.set(key, (compiler = compilerOf(code)));
  return compiler;
}

/** Makes this process compile `local` whenever it is sent `shipped`. */
export function useLocally(shipped: Code, local: Code): void {
  compilers.set(keyOf(shipped), compilerOf(local));
}

/** Changes the text of some code, and of what this process compiles in its place. */
export function rewrittenCode(code: Code, rewrite: (text: string) => string): Code {
  const rewritten = { ...code, text: rewrite(code.text) };
  const local = compilers.get(keyOf(code))?.code;
  if (local !== undefined && !compilers.has(keyOf(rewritten)))
    useLocally(rewritten, { ...local, text: rewrite(local.text) });
  return rewritten;
}
