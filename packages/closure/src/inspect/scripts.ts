// Which file a function came from, and how that file was compiled.
import { existsSync, readFileSync } from "node:fs";
import type { Debugger, InspectorNotification, Runtime } from "node:inspector";
import { isAbsolute } from "node:path";
import { setTimeout } from "node:timers";
import { fileURLToPath } from "node:url";
import { types } from "node:util";
import { inMainRealm } from "../realm";
import { hasCompiled, isShipped } from "../rebuild/compile";
import { inspecting, post, session } from "./session";

export interface Script {
  /** An absolute path when there is a file; otherwise a name such as "node:fs", "REPL3" or "". */
  name: string;
  isFile: boolean;
  strict: boolean;
  /** Whether this is a function that was rebuilt here. */
  shipped: boolean;
  sourceMapUrl: string | undefined;
}

type Announcement = Pick<Debugger.ScriptParsedEventDataType, "url" | "isModule" | "sourceMapURL">;

const announcements = new Map<string, Announcement>();
const scripts = new Map<string, Script>();
let debuggerWasUsed = false;
/** Set while the debugger is on. */
let shutdown: NodeJS.Timeout | undefined;

function announce({ params }: InspectorNotification<Debugger.ScriptParsedEventDataType>): void {
  const { scriptId, url, isModule, sourceMapURL } = params;
  if (!scripts.has(scriptId)) announcements.set(scriptId, { url, isModule, sourceMapURL });
}

/**
 * Turns the debugger on for the next second. Turning it on takes tens of milliseconds in a large program, as it
 * announces every script. It skips all pauses, so the program's own `debugger` statements pass it by.
 */
export function wakeDebugger(): void {
  if (shutdown !== undefined) return void shutdown.refresh();
  if (!debuggerWasUsed) session().on("Debugger.scriptParsed", announce);
  debuggerWasUsed = true;
  announcements.clear();
  post("Debugger.enable", { maxScriptsCacheSize: 0 });
  post("Debugger.setSkipAllPauses", { skip: true });
  shutdown = setTimeout(() => {
    shutdown = undefined;
    post("Debugger.disable");
  }, 1000).unref();
}

/** Test runners and loaders put a wrapper before a file's own directive, so it may also follow an opening brace. */
function declaresStrict(source: string): boolean {
  const opening = source.slice(0, 20_000).replace(/^#!.*|\/\*[^]*?\*\/|(?<!:)\/\/.*/g, "");
  return /^\s*(?:(?:\(|__filename=)[^\n]{0,400}?\{\s*)?["']use strict["']/.test(opening);
}

function pathOf(url: string): string {
  return url.startsWith("file:") ? fileURLToPath(url) : url;
}

function askDebugger(scriptId: string): Script {
  wakeDebugger();
  const announcement = announcements.get(scriptId);
  announcements.delete(scriptId);
  const { url = "", isModule = false, sourceMapURL } = announcement ?? {};
  const name = pathOf(url);
  const isStrict = isModule || name.startsWith("node:");
  const source =
    isStrict || announcement === undefined
      ? ""
      : post<Debugger.GetScriptSourceReturnType>("Debugger.getScriptSource", { scriptId }).scriptSource;
  const strict = isStrict || declaresStrict(source);
  return {
    name,
    isFile: isAbsolute(name),
    strict,
    shipped: isShipped(source),
    sourceMapUrl: sourceMapURL || undefined,
  };
}

function filesOnStack(): Map<string, string> {
  return inspecting((objectGroup) => {
    post("Runtime.enable");
    try {
      const thrown = post<Runtime.EvaluateReturnType>("Runtime.evaluate", {
        expression: "throw 0",
        objectGroup,
        silent: true,
      });
      const frames = thrown.exceptionDetails?.stackTrace?.callFrames ?? [];
      return new Map(
        frames.filter(({ url }) => url.startsWith("file:")).map(({ scriptId, url }) => [scriptId, pathOf(url)]),
      );
    } finally {
      post("Runtime.disable");
    }
  });
}

/**
 * The debugger takes 20 ms to start for the first time, and most programs need only their own file, which is on the
 * stack. That file will do if it has the function's text at the function's place, so was not compiled on its way in.
 */
function readFromStack(
  { scriptId, lineNumber, columnNumber = 0 }: Debugger.Location,
  source: string,
): Script | undefined {
  if (debuggerWasUsed || hasCompiled() || !inMainRealm) return undefined;
  const name = filesOnStack().get(scriptId);
  if (name === undefined || !/\.[cm]?js$/.test(name) || !existsSync(name)) return undefined;
  const text = readFileSync(name, "utf8");
  let lineStart = 0;
  for (let line = 0; line < lineNumber; line++) lineStart = text.indexOf("\n", lineStart) + 1;
  const start = text.lastIndexOf(source, lineStart + columnNumber);
  if (start < 0 || start + source.length <= lineStart + columnNumber) return undefined;
  const exported: unknown = require.cache[name]?.exports;
  const isModule = require.cache[name] === undefined || types.isModuleNamespaceObject(exported);
  const sourceMapUrl = /^\/\/# sourceMappingURL=(\S+)\s*$/.exec(
    text.slice(text.lastIndexOf("//# sourceMappingURL=")),
  )?.[1];
  return { name, isFile: true, strict: isModule || declaresStrict(text), shipped: false, sourceMapUrl };
}

/** The script of the function that has this location and source. */
export function scriptOf(location: Debugger.Location, source: string): Script {
  let script = scripts.get(location.scriptId);
  if (script === undefined) {
    script = readFromStack(location, source) ?? askDebugger(location.scriptId);
    scripts.set(location.scriptId, script);
  }
  return script;
}
