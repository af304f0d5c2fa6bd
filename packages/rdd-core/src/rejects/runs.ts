// The rejects of one partition of one step, as the driver holds them.
import { ByteWriter } from "@rddjs/codec/internal";
import { BatchBuilder, readFrames, writeFrame, type Extent } from "@rddjs/storage/internal";
import { digestOf, type Fault, type Source } from "./reject";
import type { Spool } from "./spool";

const FRAME_LIMITS = { rows: 1024, bytes: 2 ** 18 };

export interface Run {
  /** The same whenever these rows are computed. */
  readonly key: string;
  /** Gives the source of position 0. */
  readonly locate: () => Promise<Source | undefined>;
  readonly spool: Spool;
  readonly extents: Extent[];
  count: number;
  digest: number;
}

export type Entry = readonly [row: unknown, fault: Fault];

export function* entriesOf({ spool, extents }: Run): Generator<Entry, undefined, void> {
  for (const extent of extents) for (const batch of readFrames(spool.read(extent))) yield* batch.rows() as Entry[];
}

export function copyRun(run: Run, spool: Spool): Run {
  return { ...run, spool, extents: run.extents.map((extent) => spool.append(run.spool.read(extent))) };
}

function* union(kept: Run, added: Run): Generator<Entry, void, void> {
  const [left, right] = [entriesOf(kept), entriesOf(added)];
  for (let [a, b] = [left.next().value, right.next().value]; a !== undefined || b !== undefined;) {
    const order = (a?.[1].position ?? Infinity) - (b?.[1].position ?? Infinity);
    yield order <= 0 ? a! : b!;
    if (order <= 0) a = left.next().value;
    if (order >= 0) b = right.next().value;
  }
}

/**
 * Each row that either rejected, once. They differ if one action read only some rows, as `take` does, or if a function
 * fails only now and then.
 */
export function mergeRuns(kept: Run, added: Run): Run {
  if (kept.count === added.count && kept.digest === added.digest) return kept;
  const merged: Run = { ...kept, extents: [], count: 0, digest: 0 };
  const [builder, out] = [new BatchBuilder(FRAME_LIMITS, FRAME_LIMITS.rows), new ByteWriter()];
  const flush = (): void => {
    out.length = 0;
    writeFrame(out, builder.take().values());
    merged.extents.push(kept.spool.append(out.written()));
  };
  for (const [row, fault] of union(kept, added)) {
    merged.count++;
    merged.digest += digestOf(fault.position);
    if (builder.addPair(row, fault)) flush();
  }
  if (!builder.isEmpty) flush();
  return merged;
}

export function countOf(runs: readonly Run[] = []): number {
  return runs.reduce((sum, { count }) => sum + count, 0);
}
