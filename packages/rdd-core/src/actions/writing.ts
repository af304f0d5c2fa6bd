import { decodeBatch, encodeBatch, RDDError } from "@rddjs/codec/internal";
import { Batch, type Workspace } from "@rddjs/storage/internal";
import type { ShippedSink, SinkTransaction } from "../connector/sink";
import { rowArrays, wait } from "../exec/flow";
import type { Operator } from "../exec/operator";
import { unswallowable } from "../exec/partition-rows";
import { alias, parallelize } from "../plan/builders";
import type { PlanNode, ResolvedNode } from "../plan/node";
import { resolve } from "../planner/resolve";
import type { EarlierSave } from "../planner/resuming";
import { fitsSourceSchema, sourceRowType } from "../planner/row-sources";
import type { Session } from "../planner/session";
import { atExit } from "../process-exit";
import { summarize, type Action } from "./action";

export const writeRows: Operator<"write"> = {
  *flow({ args, code, task, read }) {
    const input = unswallowable(read(), task);
    task.defer(() => input.return());
    const batches = (async function* (): AsyncGenerator<unknown[]> {
      // A copy, since the array may belong to the cache and a writer may well empty it.
      for await (const rows of rowArrays(input, task)) yield rows.slice();
    })();
    // The built-in writers also spill, through a last argument that `Sink` leaves out.
    const writePartition: (...args: [...Parameters<typeof code.write>, Workspace]) => Promise<unknown> = code.write;
    yield Batch.of([yield* wait(writePartition(batches, task.context, decodeBatch(args.target)[0], task.workspace))]);
  },
};

async function abort({ origin }: Action, transaction: SinkTransaction<unknown>): Promise<void> {
  try {
    await transaction.abort();
  } catch (error) {
    // The first failure is the one to report, but output may have been left behind.
    process.emitWarning(`write at ${origin.site} failed, and so did its abort: ${String(error)}`);
  }
}

function inputPathsOf(rows: ResolvedNode, session: Session): string[] {
  const paths = session.lineageOf(rows).flatMap(({ op, layout }) => {
    if (op.kind !== "scan") return [];
    return layout.splits!.flatMap(({ listed }) => op.driver.source.paths?.(listed) ?? []);
  });
  return [...new Set(paths)];
}

export async function write(action: Action, shipped: ShippedSink): Promise<void> {
  await writeUnlessDone(action, shipped);
}

/** In a context that resumes, gives what it knows of the save. */
export async function writeUnlessDone(action: Action, shipped: ShippedSink): Promise<EarlierSave | undefined> {
  const { runner } = action;
  const rows = await resolve(action.node, runner);
  const earlier = await runner.session.resuming?.findSave(rows, shipped.writePartition);
  try {
    if (earlier?.mustRun === false) runner.skip?.(rows.layout.partitions);
    else await transact(action, rows, shipped, earlier);
  } catch (error) {
    earlier?.abandon();
    throw error;
  }
  return earlier;
}

async function transact(
  action: Action,
  rows: ResolvedNode,
  shipped: ShippedSink,
  earlier: EarlierSave | undefined,
): Promise<void> {
  const { runner, origin } = action;
  const { sink, writePartition, inspectPartition, combineReceipts } = shipped;
  const job = {
    partitions: rows.layout.partitions,
    inputPaths: () => inputPathsOf(rows, runner.session),
    rowType: () => sourceRowType(rows, runner.session, { purpose: "save" }),
    // These two are for the built-in sinks, and `SinkJob` leaves them out. Rows that fit need no inspection.
    fitsRowType: () => fitsSourceSchema(rows, runner.session),
    earlier,
  };
  const transaction = await sink.begin(job);
  const withdraw = transaction.abortSync && atExit(() => transaction.abortSync!());
  const run = (
    node: PlanNode,
    code: ShippedSink["writePartition"],
    target: unknown,
    purpose = action.purpose,
  ): Promise<unknown[]> =>
    summarize({ ...action, node, purpose }, { kind: "write", target: encodeBatch([target]), code: { write: code } });
  let input = rows;
  const inspect = (target: unknown): Promise<unknown[]> => {
    if (inspectPartition === undefined) {
      throw new RDDError("INVALID_ARGUMENT", "write: prepare called inspect, so the sink needs an inspectPartition.");
    }
    // Rows that are inspected are read twice, and must be computed only once.
    if (input === rows) runner.session.persist((input = alias(origin, rows)), "DISK_ONLY");
    return run(input, inspectPartition, target, "to inspect the rows");
  };
  try {
    const target = await transaction.prepare(inspect);
    const receipts = await run(input, writePartition, target);
    await transaction.commit(
      combineReceipts && earlier?.doneAt === undefined
        ? await run(parallelize(origin, receipts, 1), combineReceipts, target)
        : receipts,
    );
  } catch (error) {
    await abort(action, transaction);
    throw error;
  } finally {
    withdraw?.();
    if (input !== rows) runner.session.unpersist(input.rdd);
  }
}
