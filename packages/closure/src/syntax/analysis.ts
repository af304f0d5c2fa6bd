// What a function needs from outside itself, and the edits that let it stand alone.
import type * as acorn from "acorn";

import { losesAssignment } from "./assignments";
import { type Edit, isolate, type PrivateMembers } from "./isolate";
import { type Parents, type Parsed, parentsUnder, parse } from "./parse";

/** One use of a variable: `cfg.db.open()` has the members `db` and `open`, and is called. */
export interface Use {
  members: string[];
  called: boolean;
}

export interface Occurrence {
  start: number;
  end: number;
  role: "plain" | "shorthand" | "callee";
}

export interface FreeVariable {
  name: string;
  uses: Use[];
  occurrences: Occurrence[];
  assigned: boolean;
  /** Assigned other than to initialise it lazily. */
  losesAssignment: boolean;
  /** Read while a class is being defined, as the key of a field. */
  early: boolean;
}

export interface Analysis extends Pick<Parsed, "text" | "start" | "end" | "form" | "tokens" | "semicolons"> {
  /** The offset that V8 reports as the function's location. */
  anchor: number;
  edits: Edit[];
  variables: FreeVariable[];
  /** The name that the function calls itself by, if it does. */
  ownName: string | undefined;
  /** The uses of `this`. */
  receiver: Use[];
  superUses: Use[];
  usesNewTarget: boolean;
  /** The identifiers that `edits` bring in, by what they replace: "this", "import", "import.meta", "super", "#name". */
  standIns: Map<string, string>;
  privateMembers: PrivateMembers;
}

function memberName(member: acorn.MemberExpression): string | undefined {
  const { property, computed } = member;
  if (property.type === "PrivateIdentifier") return `#${property.name}`;
  if (!computed) return (property as acorn.Identifier).name;
  const literal = property.type === "Literal" ? property.value : undefined;
  return typeof literal === "string" && !literal.startsWith("#") ? literal : undefined;
}

function isCallee(node: acorn.AnyNode, parents: Parents): boolean {
  const parent = parents.get(node);
  if (parent?.type === "ChainExpression") return isCallee(parent, parents);
  if (parent?.type === "CallExpression") return parent.callee === node;
  return parent?.type === "TaggedTemplateExpression" && parent.tag === node;
}

/** The keys that `const { a, b } = node` reads, if that is how the node is used. */
function destructuredKeys(node: acorn.AnyNode, parent: acorn.AnyNode | undefined): string[] | undefined {
  if (parent?.type !== "VariableDeclarator" || parent.init !== node || parent.id.type !== "ObjectPattern") return;
  const keys = parent.id.properties.map((property) =>
    property.type === "Property" && !property.computed && property.key.type === "Identifier" ? property.key.name : "",
  );
  return keys.length === 0 || keys.includes("") ? undefined : keys;
}

function usesAt(start: acorn.AnyNode, parents: Parents): Use[] {
  const members: string[] = [];
  let node = start;
  for (let parent = parents.get(node); parent?.type === "MemberExpression"; parent = parents.get(node)) {
    const name = parent.object === node ? memberName(parent) : undefined;
    if (name === undefined) break;
    members.push(name);
    node = parent;
  }
  // Coverage tools put a counter before an initialiser: `const { a } = (count++, node)`.
  const outer = parents.get(node);
  const value = outer?.type === "SequenceExpression" && outer.expressions.at(-1) === node ? outer : node;
  const keys = destructuredKeys(value, parents.get(value));
  if (keys !== undefined) return keys.map((key) => ({ members: [...members, key], called: false }));
  return [{ members, called: isCallee(node, parents) }];
}

function occurrenceOf(node: acorn.Identifier, parents: Parents): Occurrence {
  let holder = parents.get(node);
  if (holder?.type === "AssignmentPattern" && holder.left === node) holder = parents.get(holder);
  const shorthand = holder?.type === "Property" && holder.shorthand;
  const role = shorthand ? "shorthand" : isCallee(node, parents) ? "callee" : "plain";
  return { start: node.start, end: node.end, role };
}

function freeVariables(parsed: Parsed, parents: Parents): FreeVariable[] {
  const { analyze } = require("eslint-scope") as typeof import("eslint-scope");
  const { scopes, globalScope } = analyze(parsed.program as never, { ecmaVersion: 2025, ignoreEval: true });
  const free = globalScope!.through;
  const fieldKeys =
    parsed.root.type === "ClassExpression"
      ? parsed.root.body.body.flatMap((member) => (member.type === "PropertyDefinition" ? [member.key] : []))
      : [];
  const variables = new Map<string, FreeVariable>();
  for (const reference of free) {
    const node = reference.identifier as acorn.Identifier;
    const { name } = node;
    let variable = variables.get(name);
    if (variable === undefined) {
      variable = { name, uses: [], occurrences: [], assigned: false, losesAssignment: false, early: false };
      variables.set(name, variable);
    }
    // A destructuring default is reported as two references to one identifier.
    if (variable.occurrences.some(({ start }) => start === node.start)) continue;
    variable.occurrences.push(occurrenceOf(node, parents));
    variable.uses.push(...usesAt(node, parents));
    variable.early ||= fieldKeys.some((key) => key.start <= node.start && node.end <= key.end);
    if (reference.isWrite()) {
      variable.assigned = true;
      const all = scopes.flatMap((scope) => scope.references);
      variable.losesAssignment ||= losesAssignment(node, { parents, free, all });
    }
  }
  return [...variables.values()];
}

function anchorOf({ root, tokens, start }: Parsed): number {
  if (root.type === "ArrowFunctionExpression") return start;
  if (root.type === "FunctionExpression") {
    return tokens.find((token) => token.label === "(" && token.start >= root.start)!.start;
  }
  const constructor = root.body.body.find((member) => "kind" in member && member.kind === "constructor");
  return (constructor as acorn.MethodDefinition | undefined)?.value.start ?? start;
}

const analyses = new Map<string, Analysis>();

export function analyse(source: string): Analysis {
  const known = analyses.get(source);
  if (known !== undefined) return known;
  const parsed = parse(source);
  const anchor = anchorOf(parsed);
  const id = parsed.form === "function" ? parsed.root.id : undefined;
  // The name may since have been given to another function, as in `fib = memoize(fib)`, so it counts as free.
  if (id) parsed.root.id = null;
  const { receivers, supers, ...isolation } = isolate(parsed);
  const parents = parentsUnder(parsed.program);
  const variables = freeVariables(parsed, parents);
  const ownName = variables.find(({ name }) => name === id?.name)?.name;
  if (ownName !== undefined) isolation.edits.push({ start: id!.start, end: id!.end, text: "" });
  const { text, start, end, form, tokens, semicolons } = parsed;
  const receiver = receivers.flatMap((node) => usesAt(node, parents));
  const superUses = supers.flatMap((node) => usesAt(node, parents));
  const needs = { variables, ownName, receiver, superUses };
  const analysis = { text, start, end, form, tokens, semicolons, anchor, ...needs, ...isolation };
  analyses.set(source, analysis);
  return analysis;
}

export function knownAnalysis(source: string): Analysis | undefined {
  return analyses.get(source);
}
