// The code and values of a shipment, as the analyses see them. They read the shipment rather than the live function, so
// they see exactly what an executor will run, and cost nothing until a plan reads a table.
import { CodeCache } from "@rddjs/codec/internal";
import type * as acorn from "acorn";
import type { Scope } from "eslint-scope";
import type { FunctionNode, Node, Plan, Slot } from "../plan";

export type FunctionSyntax = acorn.Function & acorn.AnyNode;

/** A variable. `isFixed` says that it is given a value at most once. */
export interface Binding {
  readonly isFixed: boolean;
  readonly isVar: boolean;
  /** The function or block that declares it. */
  readonly owner: acorn.AnyNode;
}

/** The text of a function node, parsed. */
export interface Unit {
  readonly text: string;
  readonly program: acorn.Program;
  /** Undefined for a class, an accessor, or a function with `super`. */
  readonly root: FunctionSyntax | undefined;
  /** In the order of the node's `variables`. */
  readonly captured: readonly Binding[];
  /** Of each identifier that declares or refers to a variable. A global has none. */
  readonly bindings: ReadonlyMap<acorn.AnyNode, Binding>;
  readonly globals: readonly acorn.Identifier[];
}

const MAX_CACHED_UNITS = 500;
const units = new CodeCache<Unit>(MAX_CACHED_UNITS);

function rootIn(wrapped: acorn.Expression): FunctionSyntax | undefined {
  if (wrapped.type === "FunctionExpression" || wrapped.type === "ArrowFunctionExpression") return wrapped;
  if (wrapped.type !== "MemberExpression" || wrapped.object.type !== "ObjectExpression") return undefined;
  const [method, other] = wrapped.object.properties as (acorn.Property | undefined)[];
  return other === undefined && method?.method ? (method.value as FunctionSyntax) : undefined;
}

function bindingsOf(scopes: readonly Scope[]): Map<acorn.AnyNode, Binding> {
  const bindings = new Map<acorn.AnyNode, Binding>();
  for (const scope of scopes) {
    for (const { defs, identifiers, references } of scope.variables) {
      // `arguments` has no declaration, and so counts as a global.
      if (defs.length === 0) continue;
      const isAssigned = references.some(
        (reference) => reference.isWrite() && !identifiers.includes(reference.identifier as never),
      );
      const isVar = defs.some(({ parent }) => (parent as { kind?: string } | null | undefined)?.kind === "var");
      const owner = scope.variableScope.block as acorn.AnyNode;
      const binding = { isFixed: defs.length === 1 && !isAssigned, isVar, owner };
      for (const node of [...identifiers, ...references.map(({ identifier }) => identifier)])
        bindings.set(node as acorn.AnyNode, binding);
    }
  }
  return bindings;
}

/** The text is a generator whose first declaration is `const [variables] = yield (function)`. */
function parseUnit(text: string): Unit {
  const program = (require("acorn") as typeof acorn).parse(text, { ecmaVersion: "latest", ranges: true });
  const { analyze } = require("eslint-scope") as typeof import("eslint-scope");
  const { scopes, globalScope } = analyze(program as never, { ecmaVersion: 2025, ignoreEval: true });
  const wrapper = (program.body[0] as acorn.ExpressionStatement).expression as acorn.FunctionExpression;
  const [{ id, init }] = wrapper.body.body.find((node) => node.type === "VariableDeclaration")!.declarations;
  const bindings = bindingsOf(scopes);
  return {
    text,
    program,
    root: rootIn((init as acorn.YieldExpression).argument!),
    captured: (id as acorn.ArrayPattern).elements.map((element) => bindings.get(element!)!),
    bindings,
    globals: globalScope!.through.map(({ identifier }) => identifier as acorn.Identifier),
  };
}

export function unitOf(text: string): Unit {
  return units.get(text, () => parseUnit(text));
}

export function isFunctionNode(node: Node | undefined): node is FunctionNode {
  return node !== undefined && !Array.isArray(node) && node.kind === "function";
}

export function isLink(slot: Slot): slot is [number] {
  return typeof slot === "object" && slot !== null;
}

/** The objects of one shipment, and which of them its code may change. */
export class Heap {
  /** Those that reach code which is not followed, with all that they refer to. */
  readonly tainted = new Set<number>();

  private readonly constants = new Map<number, object | undefined>();

  constructor(readonly plan: Plan) {}

  taint(index: number): void {
    const pending: unknown[] = [[index]];
    for (let part; (part = pending.pop());) {
      if (ArrayBuffer.isView(part)) continue;
      // A list of one number looks like a link too, which at worst taints one node more.
      const link = Array.isArray(part) && part.length === 1 && typeof part[0] === "number" ? part[0] : undefined;
      if (link === undefined) {
        for (const child of Object.values(part)) if (typeof child === "object" && child !== null) pending.push(child);
      } else if (!this.tainted.has(link) && link in this.plan.nodes) {
        this.tainted.add(link);
        pending.push(this.plan.nodes[link]);
      }
    }
  }

  taintAll(): void {
    for (const index of this.plan.nodes.keys()) this.tainted.add(index);
  }

  /** Undefined if the object may have changed since it was shipped. */
  stable(index: number): Node | undefined {
    return this.tainted.has(index) ? undefined : this.plan.nodes[index];
  }

  /** Undefined for anything but an ordinary function whose code is at hand. */
  functionAt(index: number): { unit: Unit; root: FunctionSyntax; variables: readonly Slot[] } | undefined {
    const node = this.plan.nodes[index];
    if (!isFunctionNode(node) || node.identity !== undefined || node.early.length > 0) return undefined;
    const unit = unitOf(node.code.text);
    return unit.root && { unit, root: unit.root, variables: node.variables };
  }

  /** An own data property, boxed. */
  memberOf(index: number, name: string): [Slot] | undefined {
    const node = this.stable(index);
    if (node === undefined) return undefined;
    if (Array.isArray(node)) return node[0].includes(name) ? [node[node[0].indexOf(name) + 1] as Slot] : undefined;
    if (node.kind === "array" && Object.hasOwn(node.items, name)) return [node.items[name as never]];
    const property = node.kind === "object" ? node.properties?.find(({ key }) => key === name) : undefined;
    return property && "value" in property ? [property.value] : undefined;
  }

  /** A copy of a plain Date, of a RegExp without state, or of a collection of primitives. */
  constantAt(index: number): object | undefined {
    if (!this.constants.has(index)) this.constants.set(index, this.copyOf(this.plan.nodes[index]));
    return this.tainted.has(index) ? undefined : this.constants.get(index);
  }

  private copyOf(node: Node): object | undefined {
    if (Array.isArray(node) || "prototype" in node) return undefined;
    if ("properties" in node && node.properties!.some(({ key }) => key !== "lastIndex")) return undefined;
    if (node.kind === "constructed") {
      const [first, flags] = node.parameters as [never, string];
      if (node.path[0] === "Date") return new Date(first);
      return node.path[0] === "RegExp" && !/[gy]/.test(flags) ? new RegExp(first, flags) : undefined;
    }
    if (node.kind === "numbers") return Array.from(node.numbers);
    if (!("items" in node) || node.items.some(isLink)) return undefined;
    const { kind, items } = node;
    if (kind === "map") return new Map(items.flatMap((key, i) => (i % 2 === 0 ? [[key, items[i + 1]] as const] : [])));
    return kind === "array" ? items : kind === "set" ? new Set(items) : undefined;
  }
}
