import type { FunctionNode, Slot } from "../plan";
import type { FreeVariable } from "../syntax/analysis";
import type { Binding } from "../syntax/code";
import { type Graph, isPartOfClass } from "./graph";
import type { Provenance } from "./provenance";
import type { Found, Subject } from "./variables";

type Authored = Extract<Provenance, { script: unknown }>;

export interface CapturedVariable extends Found {
  variable: FreeVariable;
  binding: Binding;
  /** Its place in the node's `variables`. */
  position: number;
}

/** A function whose code is written last, once it is known which variables are shared. */
export interface Draft extends Subject {
  node: FunctionNode;
  provenance: Authored;
  /** The names of the node's `early` values and of its `variables`. */
  early: string[];
  bindings: Binding[];
  captured: CapturedVariable[];
}

export function bind(draft: Draft, name: string, mode: Binding["mode"], slot: Slot): Binding {
  const binding = { name, mode };
  draft.bindings.push(binding);
  draft.node.variables.push(slot);
  return binding;
}

export function bindEarly(draft: Draft, name: string, slot: Slot): void {
  draft.early.push(name);
  draft.node.early.push(slot);
}

export function isClassCode(graph: Graph, { fn, analysis }: Draft): boolean {
  const owner = graph.owners.get(fn);
  return analysis.form === "class" || (owner !== undefined && isPartOfClass(owner));
}
