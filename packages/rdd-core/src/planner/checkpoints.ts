// A checkpoint stores an RDD's rows, and gives the session a node that reads them back in place of the lineage.
import type { Action } from "../actions/action";
import { countEach } from "../actions/counting";
import { writeUnlessDone } from "../actions/writing";
import { alias } from "../plan/builders";
import { releaseInputs, resolvedNode, type ResolvedNode } from "../plan/node";
import { resolve } from "./resolve";
import { rowSourcesOf } from "./row-sources";
import type { Checkpoint, JobRunner } from "./session";

/** Keeps the rows as blocks on the workers' disks, where they outlive executors and `unpersist`. */
async function storeLocally(action: Action, rows: ResolvedNode): Promise<ResolvedNode> {
  const { runner, origin } = action;
  const copy = alias(origin, rows);
  runner.session.persist(copy, "DISK_ONLY");
  runner.session.stateOf(copy.rdd).mustStore = true;
  await countEach({ ...action, node: copy });
  const blocks = resolvedNode(copy.rdd, { kind: "lostCheckpoint", site: origin.site }, [], copy.layout);
  return (runner.session.stateOf(copy.rdd).resolved = blocks);
}

async function writeCheckpoint(checkpoint: Checkpoint, runner: JobRunner): Promise<void> {
  const { origin, node, files } = checkpoint;
  const rows = await resolve(node, runner);
  const action = { runner, origin, node, purpose: `to store the rows of ${origin.operation}` };
  const lineage = await runner.session.resuming?.digestOf(rows);
  const earlier = files && (await writeUnlessDone(action, files.sink));
  const path = earlier?.doneAt ?? files?.path;
  const source = await (files === undefined ? storeLocally(action, rows) : resolve(files.scanOf(path!), runner));
  runner.session.stateOf(source.rdd).checkpointed = {
    digest: files === undefined ? lineage : earlier?.digest(),
    lineage,
  };
  const layout = { partitions: source.layout.partitions, partitioning: rows.layout.partitioning };
  const state = runner.session.stateOf(node.rdd);
  state.rowSources = rowSourcesOf(rows, runner.session);
  state.replacement = resolvedNode(node.rdd, { kind: "sideBySide" }, [source], layout);
  Object.assign(checkpoint, { isDone: true, path });
  releaseInputs(node);
  releaseInputs(rows);
}

/** Returns false inside the job that writes the checkpoint, which has to use the lineage as it is. */
export async function ensureCheckpoint(checkpoint: Checkpoint, runner: JobRunner): Promise<boolean> {
  if (checkpoint.writer === runner) return false;
  const isDone = (): boolean => checkpoint.isDone === true;
  await runner.session.flights.run(checkpoint, isDone, async () => {
    checkpoint.writer = runner;
    await writeCheckpoint(checkpoint, runner).finally(() => (checkpoint.writer = undefined));
  });
  return true;
}
