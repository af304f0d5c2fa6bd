// A filter on the fields of partition folders can spare listing most of them. That changes the partitions, so it is done
// only for a job that cannot tell: row-wise steps without state or effects, and an action that ignores partitions.
import { traitsOf } from "@rddjs/codec/internal";
import { isResolved, logicalNode, type LogicalNode, type PlanNode } from "../../plan/node";
import { codeOf, rejectStoreOf, type Kind } from "../../plan/operations";
import type { JobRunner } from "../session";
import { pushedFilters } from "./conditions";

const BLIND_ACTIONS: readonly Kind[] = ["count", "sum", "takeOrdered"];

/** From the scan up to `root`. */
function chainTo(root: PlanNode, { session }: JobRunner): LogicalNode[] | undefined {
  const chain: LogicalNode[] = [];
  for (let node = root; !isResolved(node); [node] = node.inputs) {
    const { level, checkpoint, resolved } = session.stateOf(node.rdd);
    // Rejects are kept by step and partition.
    if (rejectStoreOf(node.op) !== undefined) return undefined;
    if (level !== "NONE" || checkpoint !== undefined || resolved !== undefined) return undefined;
    chain.push(node);
    if (node.op.kind === "scan") return chain.reverse();
    if (node.op.kind !== "rowwise" && !(node === root && BLIND_ACTIONS.includes(node.op.kind))) return undefined;
  }
  return undefined;
}

/** The same job over fewer folders, or undefined if none can be left out. */
export async function withFoldersPruned(root: PlanNode, runner: JobRunner): Promise<PlanNode | undefined> {
  const { session } = runner;
  const [scan, ...steps] = (session.settings.optimize && chainTo(root, runner)) || [];
  const listSome = scan?.op.kind === "scan" ? traitsOf(scan.op.driver.source)?.listSome : undefined;
  if (scan?.op.kind !== "scan" || listSome === undefined) return undefined;
  const { conditions, thinnedSteps } = pushedFilters(steps);
  const code = steps.flatMap(({ op }) => codeOf(op).map(([, { insight }]) => insight));
  if (conditions.length === 0 || !code.every((insight) => insight?.isStateless() && insight.effect() === undefined))
    return undefined;
  // The filtered RDD keeps its listing, as a source does.
  const state = session.stateOf(steps[thinnedSteps].rdd);
  const splits = (state.listing ??= await listSome(conditions, session.settings.parallelism.defaultParallelism));
  if (splits === undefined) return undefined;
  const driver = { source: scan.op.driver.source, splits };
  const source = logicalNode(scan.rdd.origin, { ...scan.op, driver }, []);
  return steps.reduce((input, { rdd, op }) => logicalNode(rdd.origin, op, [input]), source);
}
