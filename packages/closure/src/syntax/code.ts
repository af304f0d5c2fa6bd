// Wraps a function in the generator that binds its variables.
import type { Script } from "../inspect/scripts";
import type { Code } from "../plan";
import { useLocally } from "../rebuild/compile";
import type { Analysis } from "./analysis";
import type { Edit } from "./isolate";
import { layOut, type Placement, type Position, positionsIn } from "./layout";
import { sourceMapOf } from "./source-maps";

export interface Binding {
  name: string;
  /** A `cell` is an object that holds a variable which several functions share, and one of them assigns. */
  mode: "const" | "let" | "cell";
  /** Its value, if that may be written in its place. */
  constant?: number;
}

export interface Wrapping {
  /** The names of the values that are needed to create the function. */
  early: string[];
  bindings: Binding[];
  strict: boolean;
  /** The function outlives a task, and is given new variables for each. */
  rebindable: boolean;
  /** Whether positions go through the script's source map. */
  mapped: boolean;
}

/** Names that are variables in the function's surroundings but cannot be declared around it. */
function declarable(name: string): string {
  return name === "arguments" || name === "yield" ? `$$${name}` : name;
}

function variableEdits(analysis: Analysis, bindings: Binding[]): Edit[] {
  return bindings.flatMap(({ name, mode, constant }) => {
    const access = constant === undefined ? declarable(name) + (mode === "cell" ? ".value" : "") : `(${constant})`;
    if (access === name) return [];
    // A call must not get the cell as `this`.
    const texts = { plain: access, shorthand: `${name}:${access}`, callee: `(0,${access})` };
    const occurrences = analysis.variables.find((variable) => variable.name === name)?.occurrences ?? [];
    return occurrences.map(({ start, end, role }) => ({ start, end, text: texts[role] }));
  });
}

/** What goes around the function's own text, so that its `super` has a meaning. */
function homeOf({ form, standIns }: Analysis): [string, string] {
  const base = standIns.get("super");
  if (form === "method") return [`{${base ? `__proto__:${base},` : ""}`, "}.method"];
  if (form !== "arrow" || base === undefined) return ["(", ")"];
  return [`{__proto__:${base},method(){return(`, `)}}.method.call(${standIns.get("this")})`];
}

function wrapperOf(analysis: Analysis, { early, bindings, strict, rebindable }: Wrapping): [string, string] {
  const names = bindings.map(({ name }) => declarable(name)).join(",");
  const [open, close] = homeOf(analysis);
  const head = `(function*(${early.join(",")}){${strict ? '"use strict";' : ""}`;
  if (rebindable) return [`${head}let[${names}]=yield${open}`, `${close};for(;;)[${names}]=yield})`];
  // A `let` that nothing assigns is as fast as a `const`, so one keyword serves for all.
  const keyword = bindings.some(({ mode }) => mode === "let") ? "let" : "const";
  return [`${head}${keyword}[${names}]=yield${open}`, `${close}})`];
}

function generate(analysis: Analysis, script: Script, at: Position, wrapping: Wrapping): Code {
  const [before, after] = wrapperOf(analysis, wrapping);
  const edits = [...analysis.edits, ...variableEdits(analysis, wrapping.bindings)];
  const write = (file: string, origin: Position, place: Placement): Code => ({
    text: before + layOut(analysis, edits, origin, place) + after,
    file,
    line: origin.line,
    column: origin.column - before.length,
  });
  const positionOf = positionsIn(analysis, at);
  const compiled = write(script.name, positionOf(analysis.start), positionOf);

  const lookUp = wrapping.mapped ? sourceMapOf(script) : undefined;
  const origin = lookUp?.(positionOf(analysis.start)) ?? lookUp?.(at);
  if (lookUp === undefined || origin === undefined) return compiled;
  const original = write(origin.file, origin, (offset) => {
    const position = lookUp(positionOf(offset));
    return position?.file === origin.file ? position : undefined;
  });
  // Whatever maps this process's stacks would map the original positions a second time.
  useLocally(original, compiled);
  return original;
}

const codes = new WeakMap<Analysis, Map<string, Code>>();

export function codeFor(analysis: Analysis, script: Script, at: Position, wrapping: Wrapping): Code {
  let variants = codes.get(analysis);
  if (variants === undefined) codes.set(analysis, (variants = new Map<string, Code>()));
  const key = JSON.stringify([script.name, at.line, at.column, wrapping]);
  let code = variants.get(key);
  if (code === undefined) variants.set(key, (code = generate(analysis, script, at, wrapping)));
  return code;
}
