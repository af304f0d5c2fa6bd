// Which file a function came from, and how that file was compiled.
import { existsSync, readFileSync } from "node:fs";
import type { Debugger, InspectorNotification, Runtime } from "node:inspector";
import { isAbsolute } from "node:path";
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

type Announcement = Debugger.ScriptParsedEventDataType;

const announcements = new Map<string, Announcement>();
const scripts = new Map<string, Script>();
let debuggerDepth = 0;
let debuggerWasUsed = false;

/** The debugger is on only for the length of `work`: left on, it would stop at the program's `debugger` statements. */
export function withDebugger<Result>(work: () => Result): Result {
  const note = ({ params }: InspectorNotification<Announcement>): void => {
    if (!scripts.has(params.scriptId)) announcements.set(params.scriptId, params);
  };
  try {
    if (debuggerDepth++ === 0) {
      debuggerWasUsed = true;
      announcements.clear();
      session().on("Debugger.scriptParsed", note);
      post("Debugger.enable");
    }
    return work();
  } finally {
    if (--debuggerDepth === 0) {
      session().off("Debugger.scriptParsed", note);
      post("Debugger.disable");
    }
  }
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
  return withDebugger(() => {
    const { url = "", isModule = false, sourceMapURL } = announcements.get(scriptId) ?? {};
    const name = pathOf(url);
    const isStrict = isModule || name.startsWith("node:");
    const source =
      isStrict || !announcements.has(scriptId)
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
  });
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
