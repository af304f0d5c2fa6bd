import { decodeBatch, encodeBatch } from "@rddjs/codec/internal";
import { Batch } from "@rddjs/storage/internal";
import type { ShippedSink, SinkTransaction } from "../connector/sink";
import { rowArrays, wait } from "../exec/flow";
import type { Operator } from "../exec/operator";
import { unswallowable } from "../exec/partition-rows";
import { alias } from "../plan/builders";
import type { ResolvedNode } from "../plan/node";
import { resolve } from "../planner/resolve";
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
    yield Batch.of([yield* wait(code.write(batches, task.context, decodeBatch(args.target)[0]))]);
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

export async function write(action: Action, { sink, writePartition, inspectPartition }: ShippedSink): Promise<void> {
  const { runner, origin } = action;
  const rows = await resolve(action.node, runner);
  const transaction = await sink.begin({
    partitions: rows.layout.partitions,
    inputPaths: () => inputPathsOf(rows, runner.session),
  });
  const withdraw = transaction.abortSync && atExit(() => transaction.abortSync!());
  // Rows that are inspected first are read twice, and must be computed only once.
  const node = inspectPartition ? alias(origin, rows) : rows;
  if (node !== rows) runner.session.persist(node, "DISK_ONLY");
  const run = (code: ShippedSink["writePartition"], target?: unknown): Promise<unknown[]> =>
    summarize({ ...action, node }, { kind: "write", target: encodeBatch([target]), code: { write: code } });
  try {
    const target = await transaction.prepare(inspectPartition ? await run(inspectPartition) : []);
    await transaction.commit(await run(writePartition, target));
  } catch (error) {
    await abort(action, transaction);
    throw error;
  } finally {
    withdraw?.();
    if (node !== rows) runner.session.unpersist(node.rdd);
  }
}
