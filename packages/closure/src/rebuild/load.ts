import { deserialize } from "node:v8";
import { ClosureError } from "../closure-error";
import { facilityOf } from "../modules/facilities";
import { locate } from "../modules/locate";
import { resolveReference } from "../modules/resolve";
import type { Node, Plan } from "../plan";
import { Builder, type InstantiateOptions, type Prepared } from "./builder";
import { compilerFor } from "./compile";

/** A shipment whose imports are in place. */
export interface Loaded {
  /** Whether its own code cannot tell one copy from another: it is arrows that capture nothing, perhaps in one object. */
  readonly isShareable: boolean;
  /** A fresh copy of the shipped value, and of all that it captured. */
  instantiate(options: InstantiateOptions): unknown;
}

function readPlan(bytes: Uint8Array): Plan {
  const problem = "These bytes are not a serialized function. Pass on what serializeFunction returned, unchanged.";
  let plan: Plan | undefined;
  try {
    plan = deserialize(bytes) as Plan | undefined;
  } catch (cause) {
    throw new ClosureError(problem, { cause });
  }
  if (!Array.isArray(plan?.nodes) || !Array.isArray(plan.decodeOrder)) throw new ClosureError(problem);
  return plan;
}

/** Typed arrays would box their numbers on every copy; a packed array is copied in one move. */
function packed(numbers: Float64Array | Int32Array): number[] {
  // Two loops, because V8 remembers for each `[]` what it came to hold.
  if (numbers.BYTES_PER_ELEMENT === 4) {
    const integers: number[] = [];
    for (let i = 0; i < numbers.length; i++) integers.push(numbers[i]);
    return integers;
  }
  const doubles: number[] = [];
  for (let i = 0; i < numbers.length; i++) doubles.push(numbers[i]);
  return doubles;
}

export async function prepare(bytes: Uint8Array): Promise<Prepared> {
  const plan = readPlan(bytes);
  const resources = new Map<number, unknown>();
  for (let index = 0; index < plan.nodes.length; index++) {
    const node = plan.nodes[index];
    if (Array.isArray(node)) continue;
    if (node.kind === "function") resources.set(index, compilerFor(node.code));
    else if (node.kind === "numbers") resources.set(index, packed(node.numbers));
    else if (node.kind === "reference") resources.set(index, (await resolveReference(node, plan.installation))[0]);
    else if (node.kind === "facility")
      resources.set(index, facilityOf(node.facility, locate(node.file, plan.installation)));
    // Deserialized bytes are views of the input, which the caller may reuse.
    else if (node.kind === "buffer" || node.kind === "arrayBuffer") node.bytes = new Uint8Array(node.bytes);
  }
  return { plan, resources };
}

function isClosedArrow(node: Node): boolean {
  if (Array.isArray(node) || node.kind !== "function") return false;
  return node.isArrow === true && node.early.length + node.variables.length === 0 && node.properties === undefined;
}

function isHolder(node: Node): boolean {
  return Array.isArray(node) || (node.kind === "object" && !("prototype" in node));
}

/** Does the asynchronous part of rebuilding, once. */
export async function load(bytes: Uint8Array): Promise<Loaded> {
  const prepared = await prepare(bytes);
  const { root, nodes } = prepared.plan;
  return {
    isShareable: nodes.every(
      (node, i) => isClosedArrow(node) || (Array.isArray(root) && root[0] === i && isHolder(node)),
    ),
    instantiate: (options) => new Builder(prepared, options, "refresh").build(),
  };
}
