// What one `sc.rejects()` has collected. It lives on the driver, so no lost worker can take any of it.
import { encodeBatch, preview, RDDError } from "@rddjs/codec/internal";
import type { Extent } from "@rddjs/storage/internal";
import { describeSource, rejectOf, type RejectContext } from "./reject";
import { copyRun, countOf, entriesOf, mergeRuns, type Run } from "./runs";
import { Spool } from "./spool";
import { forgetUnseen, noteUnseen } from "./unseen";

const MIN_SPLIT_BYTES = 2 ** 18;
const MAX_SPLIT_BYTES = 4 * 2 ** 20;

/** The rejects of one partition of one step. */
export interface RejectedPartition {
  readonly rddId: number;
  readonly origin: Omit<RejectContext, "source">;
  readonly partition: number;
  readonly runs: Run[];
}

/** A frame of rejects, in a split of `rejects.rows()`. */
export interface RejectPiece extends RejectContext {
  readonly frame: Uint8Array;
}

const keyOf = ({ rddId, partition }: RejectedPartition): string => `${rddId}:${partition}`;
const inOrder = (a: RejectedPartition, b: RejectedPartition): number => a.rddId - b.rddId || a.partition - b.partition;

/** The store behind each `Rejects` that a program holds. */
export const rejectStores = new WeakMap<object, RejectStore>();

export class RejectStore {
  count = 0;
  /** Those of running tasks, which count towards the limit. */
  readonly pending = new Set<RejectedPartition>();
  private readonly kept = new Map<string, RejectedPartition>();
  private readonly spool: Spool;

  constructor(
    /** The backend of its context. */
    readonly owner: object,
    readonly site: string,
    readonly limit: number,
    readonly directory: string,
  ) {
    this.spool = new Spool(directory);
  }

  get isOverLimit(): boolean {
    if (this.limit === Infinity) return false;
    const surplus = new Map<string, number>();
    for (const added of this.pending) {
      const key = keyOf(added);
      surplus.set(key, Math.max(surplus.get(key) ?? 0, countOf(added.runs) - countOf(this.kept.get(key)?.runs)));
    }
    return [...surplus.values()].reduce((sum, count) => sum + count, this.count) > this.limit;
  }

  /** Kept and pending, in order of step and input. */
  all(): RejectedPartition[] {
    return [...this.kept.values(), ...this.pending].sort(inOrder);
  }

  keep(added: RejectedPartition): void {
    const runs = this.kept.get(keyOf(added))?.runs ?? [];
    const before = countOf(runs);
    const earlier = new Map(runs.map((run) => [run.key, run]));
    const merged = added.runs.map((run) => {
      const old = earlier.get(run.key);
      earlier.delete(run.key);
      return old === undefined ? copyRun(run, this.spool) : mergeRuns(old, run);
    });
    merged.push(...earlier.values());
    this.kept.set(keyOf(added), { ...added, runs: merged });
    this.count += countOf(merged) - before;
    if (countOf(merged) > before) noteUnseen(this);
  }

  noteSeen(): void {
    forgetUnseen(this);
  }

  /** The splits of `rejects.rows()`. Each is read from the spool only as its task is launched. */
  async splits(parallelism: number): Promise<{ readonly encoded: Uint8Array }[]> {
    this.noteSeen();
    const groups: [RejectContext, Extent][][] = [];
    const splitBytes = Math.max(MIN_SPLIT_BYTES, Math.min(MAX_SPLIT_BYTES, this.spool.bytes / parallelism));
    let bytes = Infinity;
    for (const { origin, runs } of [...this.kept.values()].sort(inOrder)) {
      for (const { locate, extents } of runs) {
        const context = { ...origin, source: await locate() };
        for (const extent of extents) {
          if (bytes >= splitBytes) [groups[groups.length], bytes] = [[], 0];
          groups[groups.length - 1].push([context, extent]);
          bytes += extent.end - extent.start;
        }
      }
    }
    const { spool } = this;
    return groups.map((group) => ({
      get encoded(): Uint8Array {
        return encodeBatch([
          group.map(([context, extent]): RejectPiece => ({ ...context, frame: spool.read(extent) })),
        ]);
      },
    }));
  }

  /** Its first two lines hold no data, and are all that the event log gets. */
  async tooMany(): Promise<RDDError> {
    this.noteSeen();
    const [{ origin, runs }] = this.all();
    const [entry, fault] = entriesOf(runs[0]).next().value!;
    const { row, error, source } = rejectOf({ ...origin, source: await runs[0].locate() }, entry, fault);
    const lines = [
      `More rows were rejected than the limit of ${this.limit}, which was set at ${this.site}. ` +
        `Correct the cause, or collect them with a higher limit.`,
      `The first was rejected by ${origin.operation} at ${origin.site}${source ? `, and is from ${describeSource(source)}` : ""}.`,
      `Its row: ${preview(row)}`,
      `Its error: ${error.name}: ${error.message}`,
    ];
    return new RDDError("TOO_MANY_REJECTS", lines.join("\n"));
  }
}
