// The entry to the analyses: what a shipped function needs of its arguments, and whether calling it again can be seen.
import { CodeCache, NOTHING, whole, type Demand, type FunctionFacts, type Splitting } from "@rddjs/codec/internal";
import { deserialize, serialize } from "node:v8";
import type { Node, Plan, Slot } from "../plan";
import { rewrittenCode } from "../rebuild/compile";
import { Interpreter, Unsure } from "./interpreter";
import { Heap, isFunctionNode, isLink, unitOf } from "./shipped-code";
import { splittingOf } from "./splitting";
import { withQuickParsing } from "./text-parsing";
import { translate } from "./translator";
import { withUnrolledLoops } from "./unrolling";
import { addDemand, compositionOf, distribute, OTHER, type Value } from "./values";

/** No operator passes more. */
const ARGUMENTS: readonly Value[] = [0, 1, 2, 3, 4].map((index) => ({ kind: "argument", index, path: [] }));

const quickTexts = new CodeCache<string>(500);

/** Globals that hold no state and reach nothing outside, but for what `READS_CLOCK_OR_DICE` finds. */
const INERT_GLOBALS = new Set(
  (
    "undefined NaN Infinity Array BigInt Boolean Date Error Intl JSON Map Math Number Object RangeError RegExp Set " +
    "String Symbol TypeError Float32Array Float64Array Int32Array Uint8Array Uint32Array URL isFinite isNaN " +
    "parseFloat parseInt decodeURIComponent encodeURIComponent structuredClone"
  ).split(" "),
);
const READS_CLOCK_OR_DICE = /\brandom\b|\bnow\b|\bDate\s*\(\s*\)|\bnew\s+Date\b(?!\s*\()|\bMath\s*\[/;

/** Shipped code reaches the world only through globals, modules and handles, and its own state is new in each task. */
function effectIn(node: Node): string | undefined {
  if (Array.isArray(node)) return undefined;
  if (node.kind === "facility") return "loads a module";
  if (node.kind === "reference") {
    const { source, path } = node;
    if (source.type === "global" && INERT_GLOBALS.has(path[0]) && !READS_CLOCK_OR_DICE.test(path.join()))
      return undefined;
    return `uses ${"name" in source ? source.name : "id" in source ? source.id : path.join(".")}`;
  }
  if (!isFunctionNode(node)) return undefined;
  const { text, globals } = unitOf(node.code.text);
  const global = globals.find(({ name }) => !INERT_GLOBALS.has(name));
  return global
    ? `uses ${global.name}`
    : READS_CLOCK_OR_DICE.test(text)
      ? "may give another result each time"
      : undefined;
}

function interpret(heap: Heap, fn: Slot): { demands: Demand[]; result: Value } {
  try {
    const interpreter = new Interpreter(heap);
    const closure = isLink(fn) ? interpreter.closureOf({ kind: "captured", index: fn[0] }) : undefined;
    if (closure === undefined) throw new Unsure("is given a function whose code is not at hand");
    return { result: interpreter.held(interpreter.enter(closure, ARGUMENTS)), demands: interpreter.demands };
  } catch (error) {
    if (!(error instanceof Unsure)) throw error;
    heap.taintAll();
    return { demands: ARGUMENTS.map(() => whole(error.message)), result: OTHER };
  }
}

/** Begins each reason with the function's name. */
function attributed(demand: Demand, name: string): Demand {
  if (demand.whole !== undefined) return { ...demand, whole: `${name} ${demand.whole}` };
  if (demand === NOTHING) return demand;
  const fields = new Map(Array.from(demand.fields ?? [], ([field, part]) => [field, attributed(part, name)]));
  return { ...demand, fields, items: demand.items && attributed(demand.items, name) };
}

function factsOf(heap: Heap, fn: Slot): FunctionFacts {
  const { demands, result } = interpret(heap, fn);
  return {
    demands(asked, count, name) {
      const all = Array.from({ length: count }, (_, i) => attributed(demands[i] ?? NOTHING, name));
      distribute(result, asked, (leaf, demand) => {
        if (leaf.kind === "argument" && leaf.index < count) addDemand(all, leaf, demand);
      });
      return all;
    },
    returns: compositionOf(result),
    translate: (role, row) => translate(heap, fn, role, row),
  };
}

/** The analyses of one shipment, each made when it is first asked for. */
export class Inspection {
  private readonly heap: Heap;
  private facts: ReadonlyMap<string | undefined, FunctionFacts> | undefined;

  constructor(bytes: Uint8Array) {
    this.heap = new Heap(deserialize(bytes) as Plan);
  }

  /** What could tell a second run of the code from the first, apart from its handles. */
  get effect(): string | undefined {
    for (const node of this.heap.plan.nodes) {
      const effect = effectIn(node);
      if (effect !== undefined) return effect;
    }
    return undefined;
  }

  /** Of the shipped function, or of one that is a member of the shipped object. */
  factsOf(member?: string): FunctionFacts | undefined {
    return (this.facts ??= this.analyse()).get(member);
  }

  /** Whether a call is sure to leave nothing behind for the next one. */
  get isStateless(): boolean {
    this.factsOf();
    const { tainted, plan } = this.heap;
    const isFixed = (node: Node): boolean =>
      !isFunctionNode(node) || unitOf(node.code.text).captured.every((binding) => binding.isFixed);
    return tainted.size === 0 && plan.nodes.every(isFixed);
  }

  hasMember(name: string): boolean {
    const { plan } = this.heap;
    const { root } = plan;
    return isLink(root) && new Heap(plan).memberOf(root[0], name)?.[0] !== undefined;
  }

  /** Of a function that does nothing but split its argument. */
  get splitting(): Splitting | undefined {
    const { root, nodes } = this.heap.plan;
    const node = isLink(root) ? nodes[root[0]] : undefined;
    const syntax =
      node && isFunctionNode(node) && node.code.text.includes("split") ? unitOf(node.code.text).root : undefined;
    return syntax && splittingOf(syntax);
  }

  /** The shipment with its short loops unrolled, and perhaps with quicker ways to take text apart. Undefined if nothing changes. */
  quickened(parsesText: boolean): Uint8Array | undefined {
    const { plan } = this.heap;
    const isInert = this.effect === undefined;
    const nodes = plan.nodes.map((node, index) => {
      // Code that calls a package may hand it a function to run elsewhere, as text.
      const isSafe = isInert || (isLink(plan.root) && plan.root[0] === index);
      if (!isSafe || !isFunctionNode(node) || node.identity !== undefined) return node;
      const code = rewrittenCode(node.code, (text) =>
        quickTexts.get(`${isInert} ${parsesText} ${text}`, () => {
          const unrolled = isInert ? withUnrolledLoops(unitOf(text)) : text;
          return (parsesText && withQuickParsing(unitOf(unrolled), isInert)) || unrolled;
        }),
      );
      return code.text === node.code.text ? node : { ...node, code };
    });
    return nodes.some((node, index) => node !== plan.nodes[index]) ? serialize({ ...plan, nodes }) : undefined;
  }

  private analyse(): Map<string | undefined, FunctionFacts> {
    const { heap } = this;
    const { root, nodes } = heap.plan;
    const node = isLink(root) ? nodes[root[0]] : undefined;
    const members = node && "kind" in node && node.kind === "object" ? node.properties : undefined;
    const functions: [string | undefined, Slot][] = members ? [] : [[undefined, root]];
    for (const member of members ?? []) {
      if (!("value" in member) || !isLink(member.value)) continue;
      // Data beside the functions, such as a zero, is handed to them.
      if (isFunctionNode(nodes[member.value[0]])) functions.push([member.key as string, member.value]);
      else heap.taint(member.value[0]);
    }
    // What is known of a captured object holds only if no function changes it, which shows only afterwards.
    for (;;) {
      const before = heap.tainted.size;
      const facts = new Map(functions.map(([name, fn]) => [name, factsOf(heap, fn)]));
      if (heap.tainted.size === before) return facts;
    }
  }
}
