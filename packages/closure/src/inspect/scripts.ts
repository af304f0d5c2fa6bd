// Which file a function came from, and how that file was compiled.
import type { Debugger, InspectorNotification } from "node:inspector";
import { isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import { post, session } from "./session";

export interface Script {
  /** An absolute path when there is a file; otherwise a name such as "node:fs", "REPL3" or "". */
  name: string;
  isFile: boolean;
  strict: boolean;
  sourceMapUrl: string | undefined;
}

type Announcement = Debugger.ScriptParsedEventDataType;

const announcements = new Map<string, Announcement>();
const scripts = new Map<string, Script>();
let debuggerDepth = 0;

/** The debugger is on only for the length of `work`: left on, it would stop at the program's `debugger` statements. */
export function withDebugger<Result>(work: () => Result): Result {
  const note = ({ params }: InspectorNotification<Announcement>): void => {
    if (!scripts.has(params.scriptId)) announcements.set(params.scriptId, params);
  };
  try {
    if (debuggerDepth++ === 0) {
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
    const source = (): string =>
      post<Debugger.GetScriptSourceReturnType>("Debugger.getScriptSource", { scriptId }).scriptSource;
    const strict = isModule || name.startsWith("node:") || (announcements.has(scriptId) && declaresStrict(source()));
    return { name, isFile: isAbsolute(name), strict, sourceMapUrl: sourceMapURL || undefined };
  });
}

export function scriptAt({ scriptId }: Debugger.Location): Script {
  let script = scripts.get(scriptId);
  if (script === undefined) scripts.set(scriptId, (script = askDebugger(scriptId)));
  return script;
}
