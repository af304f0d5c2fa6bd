// `persist` and the two kinds of checkpoint. They change only the session, and take effect at the next action.
import { StorageLevel } from "@rddjs/storage/internal";
import type { PlanNode } from "../plan/node";
import type { Call } from "./call";
import { shipSink } from "./sinks";
import { scanNode } from "./sources";

export function persist(call: Call, node: PlanNode, level: StorageLevel): void {
  const { session } = call.backend;
  call.expect(Object.hasOwn(StorageLevel, level), "the level", `one of ${Object.keys(StorageLevel).join(", ")}`, level);
  const { level: earlier, checkpoint } = session.stateOf(node.rdd);
  if (earlier !== "NONE" && earlier !== level) {
    // The level that localCheckpoint chose was not the user's own choice.
    if (checkpoint !== undefined && checkpoint.files === undefined) session.unpersist(node.rdd);
    else call.refuse(`this RDD is already persisted as ${earlier}. Call unpersist before asking for ${level}`);
  }
  session.persist(node, level);
}

export function requestCheckpoint(call: Call, node: PlanNode): void {
  const { session, files: access } = call.backend;
  const remedy = access ? "Call sc.setCheckpointDir first" : "In a LocalContext, use localCheckpoint";
  const made = access?.checkpoint(`rdd-${node.rdd.id}`) ?? call.refuse(`there is nowhere to write it. ${remedy}`);
  if (session.stateOf(node.rdd).checkpoint?.files !== undefined) return;
  const scanOf = (path: string): PlanNode => scanNode(call, made.sourceAt(path));
  const files = { path: made.path, sink: shipSink(call, made.sink), scanOf };
  session.requestCheckpoint({ origin: call.origin, node, files });
}

export function requestLocalCheckpoint({ backend: { session }, origin }: Call, node: PlanNode): void {
  if (session.stateOf(node.rdd).checkpoint !== undefined) return;
  session.requestCheckpoint({ origin, node, files: undefined });
  if (session.levelOf(node.rdd) === "NONE") session.persist(node, "MEMORY_AND_DISK");
}
