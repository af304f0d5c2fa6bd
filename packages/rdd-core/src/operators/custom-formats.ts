// Sources and destinations that users and connectors supply.
import { decodeBatch, encodeBatch, preview, RDDError } from "@rddjs/codec/internal";
import { Batch } from "@rddjs/storage/internal";
import { summarize, type Action } from "../actions/action";
import type { InputFormat, OutputFormat } from "../formats";
import { makeNode, type Origin, type RddNode } from "../lineage/node";
import { rowArrays, wait } from "../stage/flow";
import { flowOf, unswallowable } from "../stage/partition-rows";
import { defineOperator, type Shipped } from "./operator";

type Input = InputFormat<unknown, unknown>;
type Output = OutputFormat<unknown, unknown>;

const readSplit = defineOperator<undefined, Pick<Input, "read">>("readFormat", {
  flow: ({ code, split, task }) => flowOf(code.read(decodeBatch(split as Uint8Array)[0], task.context), task),
});

function wrongResult(method: string, wanted: string, result: unknown): RDDError {
  return new RDDError("INVALID_ARGUMENT", `read: ${method} must give ${wanted}, not ${preview(result)}.`);
}

function hostsOf(format: Input, split: unknown): string[] | undefined {
  const hosts = format.preferredLocations?.(split);
  if (hosts === undefined || (Array.isArray(hosts) && hosts.every((host) => typeof host === "string"))) return hosts;
  throw wrongResult("preferredLocations", "an array of host names", hosts);
}

export function readFormat(origin: Origin, format: Input, read: Shipped<Input["read"]>): RddNode {
  return makeNode(origin, [], async () => {
    const splits = await format.splits();
    if (!Array.isArray(splits)) throw wrongResult("splits", "an array", splits);
    const encoded = Array.from(splits, (split) => encodeBatch([split]));
    const hosts = Array.from(splits, (split) => hostsOf(format, split));
    return {
      partitions: splits.length,
      compute: readSplit(undefined, { read }),
      dependencies: [],
      splitOf: (partition) => encoded[partition],
      hostsOf: format.preferredLocations && ((partition) => hosts[partition]),
    };
  });
}

const writePartition = defineOperator<undefined, Pick<Output, "write">>("writeFormat", {
  *flow({ code, task, read }) {
    const input = unswallowable(read(), task);
    task.defer(() => input.return());
    const batches = (async function* (): AsyncGenerator<unknown[]> {
      // A copy, since the array may belong to the cache and a writer may well empty it.
      for await (const rows of rowArrays(input, task)) yield rows.slice();
    })();
    yield Batch.of([yield* wait(code.write(batches, task.context))]);
  },
});

export async function writeFormat(action: Action, format: Output, write: Shipped<Output["write"]>): Promise<void> {
  try {
    const receipts = await summarize(action, writePartition(undefined, { write }));
    await format.commit?.(receipts);
  } catch (error) {
    try {
      await format.abort?.();
    } catch (abortError) {
      // The first failure is the one to report, but output may have been left behind.
      process.emitWarning(`write at ${action.origin.site} failed, and so did its abort: ${String(abortError)}`);
    }
    throw error;
  }
}
