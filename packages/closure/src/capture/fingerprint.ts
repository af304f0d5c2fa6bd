// A digest of a shipment that is the same in every run of an unchanged program. The shipped bytes are not: they hold
// paths, positions, ids of this process, and constants that depend on what it captured before.
import { Digest, Undigestible } from "@rddjs/codec/internal";
import { isBuiltin } from "node:module";
import { dirname, join, relative } from "node:path";
import { findPackage } from "../modules/packages";
import type { ModuleFacilityNode, Node, Plan, Slot } from "../plan";
import type { Analysis } from "../syntax/analysis";
import type { Draft } from "./draft";

export interface Fingerprint {
  /** Of the code and the values, but not of what handles and packages hold. */
  readonly digest: string | undefined;
  /** Why the digest does not cover what the code will do. */
  readonly obstacle: string | undefined;
  /** Whether its first function can look at no argument but the first. */
  readonly isUnary: boolean;
  /** Which of `argv` and `cwd` the user's functions mention, and `env` if they use it other than by literal names. */
  readonly processParts: readonly string[];
}

const tokenLists = new WeakMap<Analysis, string[]>();

/** The source without its comments and layout. */
function tokensOf(analysis: Analysis): string[] {
  const { text, tokens, semicolons } = analysis;
  let list = tokenLists.get(analysis);
  list ??= tokens.flatMap(({ start, end }) => [text.slice(start, end), ...(semicolons.has(end) ? [";"] : [])]);
  tokenLists.set(analysis, list);
  return list;
}

/** Whether each use of a `require` or an `import()` names a package or a part of Node, whose versions are known. */
function loadsOnlyPackages(
  tokens: readonly string[],
  name: string,
  { root, file }: ModuleFacilityNode["file"],
): boolean {
  return tokens.every((token, i) => {
    if (token !== name || tokens[i + 1] === ".") return token !== name || tokens[i + 2] === "meta";
    const [, specifier, packageName] = /^["'](((?:@[\w.~-]+\/)?\w[\w.:~-]*).*)["']$/.exec(tokens[i + 2] ?? "") ?? [];
    if (tokens[i + 1] !== "(" || specifier === undefined || !/^[,)]$/.test(tokens[i + 3])) return false;
    return isBuiltin(specifier) || findPackage(packageName, dirname(join(root, file))) !== undefined;
  });
}

function loadsOwnModules({ nodes }: Plan, drafts: readonly Draft[]): boolean {
  const isLoader = (node: Node | undefined): node is ModuleFacilityNode =>
    node !== undefined &&
    !Array.isArray(node) &&
    node.kind === "facility" &&
    node.facility !== "meta" &&
    !node.file.name;
  const nodeAt = (slot: Slot): Node | undefined => (Array.isArray(slot) ? nodes[slot[0]] : undefined);
  const unexplained = new Set(nodes.filter(isLoader));
  for (const { analysis, bindings, node } of unexplained.size === 0 ? [] : drafts) {
    for (const [i, { name }] of bindings.entries()) {
      const loader = nodeAt(node.variables[i]);
      if (!isLoader(loader)) continue;
      const written = analysis.standIns.get("import") === name ? "import" : name;
      if (!loadsOnlyPackages(tokensOf(analysis), written, loader.file)) return true;
      unexplained.delete(loader);
    }
  }
  return unexplained.size > 0;
}

function processPartsIn({ analysis, isUsers, captured }: Draft): string[] {
  if (!isUsers) return [];
  const tokens = tokensOf(analysis);
  const isWholeEnv = analysis.variables.some((variable) => {
    const isEnv = captured.find((one) => one.variable === variable)?.value === process.env;
    return variable.uses.some(({ members }) => (isEnv ? members.length === 0 : members.at(-1) === "env"));
  });
  return [...["argv", "cwd"].filter((name) => tokens.includes(name)), ...(isWholeEnv ? ["env"] : [])];
}

function canonical(node: Node, drafts: ReadonlyMap<Node, Draft>): unknown {
  if (Array.isArray(node)) return node;
  switch (node.kind) {
    case "function": {
      const { analysis, bindings, early } = drafts.get(node)!;
      const isStrict = /^[^{]*\{"use strict";/.test(node.code.text);
      const code = [tokensOf(analysis), bindings.map(({ name, mode }) => [name, mode]), early, isStrict];
      return { ...node, code, identity: node.identity !== undefined };
    }
    case "reference": {
      const { source } = node;
      if (source.type === "preloaded") return { ...node, source: relative(process.cwd(), source.file) };
      return { ...node, source: { ...source, root: undefined } };
    }
    case "facility":
      // `import.meta` shows where the file is.
      return node.facility === "meta" ? node : { ...node, file: node.file.name };
    case "handle":
      return node.type;
    default:
      return "identity" in node ? { ...node, identity: true } : node;
  }
}

function isUnary(draft: Draft | undefined): boolean {
  const tokens = draft ? tokensOf(draft.analysis) : ["arguments"];
  const open = tokens.findIndex((token) => token === "(" || token === "=>");
  return !tokens.includes("arguments") && (tokens[open] === "=>" || tokens.slice(open + 1, open + 3).includes(")"));
}

export function fingerprintOf(plan: Plan, drafts: readonly Draft[]): Fingerprint {
  const [digest, byNode] = [
    new Digest().add(plan.root),
    new Map(drafts.map((draft): [Node, Draft] => [draft.node, draft])),
  ];
  const facts = { isUnary: isUnary(drafts[0]), processParts: [...new Set(drafts.flatMap(processPartsIn))] };
  try {
    for (const node of plan.nodes) digest.add(canonical(node, byNode));
  } catch (error) {
    if (!(error instanceof Undigestible)) throw error;
    return { ...facts, digest: undefined, obstacle: `captures ${error.message}, which has no fingerprint` };
  }
  const obstacle = loadsOwnModules(plan, drafts) ? "loads a module of yours as it runs" : undefined;
  return { ...facts, digest: digest.end(), obstacle };
}
