// Tells a package's settings from its working state (caches, counters, lazily built values, scratch variables), by how
// its functions use a name. Working state is written by the code that reads it, so an executor builds its own.
// A setting has a reader that never causes a write, so only the program can have changed it.
// It matches text rather than syntax trees, since a package has thousands of functions and few mention any one name.
import { descriptorOf, ownValue, sourceOf } from "../realm";
import { analyse } from "../syntax/analysis";

export type NameKind = "variable" | "export" | "member";
export type Role = "unwritten" | "setting" | "working" | "counter";

interface Code {
  fn: object;
  /** Its own name, and those of the members that hold it. */
  names: string[];
  text: string;
  /** The names that it calls. */
  callees?: Set<string>;
  isConstructor: boolean;
}

const MUTATION = String.raw`\.(?:set|add|push|pop|shift|unshift|splice|delete|clear|fill)\(`;
const ASSIGNMENT = String.raw`\s*(?:(?:[-+*/%|&^]|\|\||&&|\?\?)?=(?![=>])|\+\+|--)`;
const INDEXES = String.raw`(?:\[(?:[^[\]]|\[[^[\]]*\])*\])*`;
/** Only those that begin a line, which a string or a pattern hardly can. */
const COMMENT = /^[ \t]*(?:\/\/.*|\/\*[^]*?\*\/)/gm;
const CALLEE = /([\w$]+)(?:\.call|\.apply)?\(/g;
/** How many calls may lie between a reader and the writer that it causes to run. */
const CALLER_DEPTH = 2;

/** Of a class, only its constructor and fields, since its methods are functions of their own. */
function ownTextOf(fn: object): string {
  let text = sourceOf(fn);
  for (const holder of /^class\b/.test(text) ? [fn, ownValue(fn, "prototype") as object] : []) {
    for (const key of Object.getOwnPropertyNames(holder)) {
      const { value, get, set } = descriptorOf(holder, key)!;
      for (const member of [value, get, set])
        if (typeof member === "function" && member !== fn) text = text.replace(sourceOf(member), "");
    }
  }
  return text.replace(COMMENT, "");
}

function calls(caller: Code, { names }: Code): boolean {
  const body = (): string => caller.text.slice(caller.text.indexOf("(") + 1);
  const callees = (caller.callees ??= new Set(Array.from(body().matchAll(CALLEE), ([, name]) => name)));
  return names.some((name) => callees.has(name));
}

function isFreeIn({ fn }: Code, name: string): boolean {
  try {
    return analyse(sourceOf(fn)).variables.some((variable) => variable.name === name);
  } catch {
    return true;
  }
}

export class Usage {
  private readonly codes: Code[];
  private readonly roles = new Map<string, Role>();

  /** `functions` has the names under which each was found. */
  constructor(functions: ReadonlyMap<object, string[]>) {
    this.codes = [...functions].map(([fn, names]) => {
      const text = ownTextOf(fn);
      const name = String(ownValue(fn, "name"));
      return { fn, names: [name, ...names], text, isConstructor: /^class\b/.test(text) || /^[A-Z]\w{2}/.test(name) };
    });
  }

  roleOf(name: string, kind: NameKind): Role {
    if (/^\d+$/.test(name)) return "unwritten";
    const key = `${kind} ${name}`;
    if (!this.roles.has(key)) this.roles.set(key, this.classify(name, kind));
    return this.roles.get(key)!;
  }

  private classify(name: string, kind: NameKind): Role {
    const isVariable = kind === "variable";
    // An export is a variable inside its module, but a short name could be anyone's local variable.
    const start = isVariable ? String.raw`(?<![\w$.])` : name.length > 3 ? String.raw`(?<![\w$])` : String.raw`\.`;
    const use = String.raw`${start}${name.replace(/[^\w#]/g, "\\$&")}(?![\w$])`;
    const members = isVariable ? String.raw`(?:\.[\w$]+)*` : "";
    const matching = (codes: Code[], pattern: string): Code[] => {
      const expression = new RegExp(pattern);
      return codes.filter(({ text }) => expression.test(text));
    };
    const mentions = matching(
      this.codes.filter(({ text }) => text.includes(name)),
      use,
    );
    const users = isVariable ? mentions.filter((code) => isFreeIn(code, name)) : mentions;
    if (matching(users, String.raw`(?:\+\+|--)[\w$.]*${use}|${use}\s*(?:\+\+|--|[-+]= ?1\b)`).length > 0)
      return "counter";
    // Merging options into an object is how a `configure` function works, and no cache does.
    if (matching(users, String.raw`assign\([\w$.]*${use},`).length > 0) return "setting";
    const assigns = `${kind === "member" && name.length > 3 ? "\\." : "(?<!(?:let|const|var) )"}${use}(?:${INDEXES}${members}${ASSIGNMENT}|${MUTATION})`;
    const writers = matching(users, String.raw`${assigns}|delete [\w$.]*${use}`);
    if (writers.length === 0) return "unwritten";
    // What is only ever written must be read under another name.
    const unwritten = users.map((code) => ({ ...code, text: code.text.replace(new RegExp(assigns, "g"), "") }));
    if (isVariable && matching(unwritten, use).length === 0) return "setting";
    const active = writers.filter(({ isConstructor }) => !isConstructor);
    const explained = new Set([...writers, ...this.calleesOf(active), ...this.callersOf(active)]);
    return active.length > 0 && users.every((code) => explained.has(code)) ? "working" : "setting";
  }

  /** A writer's helpers, which run only once it has. */
  private calleesOf(writers: Code[]): Set<Code> {
    const found = new Set(writers);
    for (const caller of found)
      for (const code of this.codes) if (!code.isConstructor && calls(caller, code)) found.add(code);
    return found;
  }

  private callersOf(writers: Code[]): Code[] {
    let found = writers;
    for (let depth = 0; depth < CALLER_DEPTH; depth++)
      found = this.codes.filter((code) => found.some((callee) => callee === code || calls(code, callee)));
    return found;
  }
}
