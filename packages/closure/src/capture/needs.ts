// What shipped code expects of the process that runs it, beyond what it takes along.
import { dirname, join } from "node:path";
import { notePackage, packagesNamedIn } from "../modules/used-packages";
import type { ModuleSource, Plan } from "../plan";
import { isObject } from "../realm";
import type { Draft } from "./draft";
import type { Fingerprint } from "./fingerprint";

export interface Needs {
  /** The modules of packages, and the preloaded modules, that it refers to. */
  readonly modules: readonly ModuleSource[];
  /** The roots of packages whose code it holds, or which it loads by itself. */
  readonly packages: readonly string[];
  /** The environment variables that it names literally. */
  readonly variables: readonly string[];
  /** The source of the user's functions. */
  readonly sources: readonly string[];
  /** Only once `useFingerprints` has been called. */
  readonly fingerprint?: Fingerprint;
}

/** Covers `process.env.NAME`, an imported `env` or `process`, destructuring, and compilers' wrappers of imports. */
function variablesNamedBy({ analysis, captured }: Draft): string[] {
  return analysis.variables.flatMap((variable) => {
    const value = captured.find((one) => one.variable === variable)?.value;
    const mayBeProcess = value === undefined ? /^(?:process|globalThis|global)$/.test(variable.name) : isObject(value);
    if (!mayBeProcess) return [];
    return variable.uses.flatMap(({ members }) => {
      if (value === process.env) return members.slice(0, 1);
      const at = members.indexOf("env");
      if (at < 0) return [];
      const start: unknown = value ?? Reflect.get(globalThis, variable.name);
      const holder = members
        .slice(0, at)
        .reduce((object, key) => (object as Record<string, unknown> | undefined)?.[key], start);
      return (holder as { env?: unknown } | undefined)?.env === process.env ? members.slice(at + 1, at + 2) : [];
    });
  });
}

/** Also notes the packages that a cluster must be sent. */
export function needsOf({ nodes }: Plan, drafts: readonly Draft[]): Needs {
  const modules: ModuleSource[] = [];
  const packages = new Set(drafts.flatMap(({ provenance }) => provenance.root ?? []));
  for (const node of nodes) {
    if (Array.isArray(node)) continue;
    if (node.kind === "reference") {
      const { source } = node;
      if (source.type === "package" && source.name !== "") notePackage(source.root);
      if (source.type === "preloaded" || (source.type === "package" && source.name !== "")) modules.push(source);
    } else if (node.kind === "facility" && node.file.name !== "") {
      notePackage(node.file.root);
    } else if (node.kind === "facility") {
      const folder = dirname(join(node.file.root, node.file.file));
      for (const { root, specifier } of drafts.flatMap((draft) => packagesNamedIn(draft.node.code.text, folder))) {
        notePackage(root, specifier);
        packages.add(root);
      }
    }
  }
  return {
    modules,
    packages: [...packages],
    variables: [...new Set(drafts.flatMap(variablesNamedBy))],
    sources: [...new Set(drafts.filter(({ isUsers }) => isUsers).map(({ analysis }) => analysis.text))],
  };
}
