import { concatenate, RDDError } from "@rddjs/codec/internal";
import {
  indexesUpTo,
  prepare,
  type JobRunner,
  type Origin,
  type Parallelism,
  type RddNode,
} from "@rddjs/rdd-core/internal";
import type { ProcessView } from "../process-view";
import type { AccumulatorLedger } from "./accumulator-ledger";
import type { ActionHistory } from "./action-history";
import type { Driver } from "./driver";
import type { JobOwner } from "./job";
import type { ResultBuffer } from "./result-buffer";

/** V8 ends the process when an array grows a little past this. */
const MAX_RESULT_ROWS = 100_000_000;
const MAX_STREAMED_BYTES_IN_MEMORY = 64 * 2 ** 20;

export interface ActionSettings {
  readonly parallelism: Parallelism;
  readonly maxResultBytes: number;
}

/** What `withJob` sets for the actions inside it. */
export interface JobScope {
  readonly signals: readonly AbortSignal[];
  readonly description: string | undefined;
}

/** The jobs of one call of an action, which share its cancellation and its limit on results. */
export class ActionRun implements JobRunner, JobOwner {
  readonly parallelism: Parallelism;
  readonly description: string | undefined;
  readonly signal: AbortSignal;
  readonly ledger: AccumulatorLedger;
  readonly process: ProcessView;
  overflowBytes: number | undefined;
  private readonly controller = new AbortController();
  private readonly forwardAbort = (event: Event): void => this.abort((event.target as AbortSignal).reason);
  private resultBytes = 0;

  constructor(
    private readonly driver: Driver,
    private readonly settings: ActionSettings,
    readonly origin: Origin,
    private readonly scope: JobScope | undefined,
    private readonly history: ActionHistory,
  ) {
    this.parallelism = settings.parallelism;
    this.ledger = history.ledger;
    this.process = history.process;
    this.description = scope?.description;
    this.signal = this.controller.signal;
    for (const signal of scope?.signals ?? []) {
      if (signal.aborted) this.abort(signal.reason);
      signal.addEventListener("abort", this.forwardAbort);
    }
  }

  async run(node: RddNode, partitions?: readonly number[]): Promise<unknown[][]> {
    const results = await this.runEncoded(node, partitions);
    this.history.noteResultUsed(node, partitions?.[0] ?? 0);
    return this.decode(results);
  }

  async estimate(node: RddNode): Promise<unknown[][]> {
    return this.decode(await this.runEncoded(node));
  }

  /** One partition of any size: what does not fit in memory waits on disk. */
  async runStreamed(node: RddNode, partition: number): Promise<ResultBuffer> {
    this.overflowBytes = Math.min(MAX_STREAMED_BYTES_IN_MEMORY, this.settings.maxResultBytes);
    const [result] = await this.runEncoded(node, [partition]);
    try {
      this.history.noteResultUsed(node, partition);
    } catch (error) {
      result.discard();
      throw error;
    }
    return result;
  }

  noteResult(bytes: number, isAccepted: boolean): void {
    const { maxResultBytes } = this.settings;
    if (this.overflowBytes === undefined && this.resultBytes + bytes > maxResultBytes) {
      this.abort(this.tooLarge(`is larger than maxResultSize (${maxResultBytes} bytes)`));
    }
    if (isAccepted) this.resultBytes += bytes;
  }

  abort(reason: unknown): void {
    this.controller.abort(reason);
  }

  release(): void {
    for (const signal of this.scope?.signals ?? []) signal.removeEventListener("abort", this.forwardAbort);
  }

  private async runEncoded(root: RddNode, partitions?: readonly number[]): Promise<ResultBuffer[]> {
    const [layout] = await Promise.all([prepare(root, this), this.driver.environment.prepare()]);
    const results = await this.driver.runJob(root, partitions ?? indexesUpTo(layout.partitions), this);
    await this.driver.blocks.replicator.pending();
    return results;
  }

  private decode(results: readonly ResultBuffer[]): unknown[][] {
    const partitions = results.map((result) => [...result.batches()]);
    const count = partitions.flat().reduce((rows, { length }) => rows + length, 0);
    if (count > MAX_RESULT_ROWS) throw this.tooLarge(`has over ${MAX_RESULT_ROWS} rows, which no array can hold`);
    return partitions.map((batches) => concatenate(batches.splice(0).map((batch) => batch.rows())));
  }

  private tooLarge(problem: string): RDDError {
    const { operation, site } = this.origin;
    return new RDDError(
      "RESULT_TOO_LARGE",
      `The result of ${operation} at ${site} ${problem}. Stream it with toLocalIterator, save it to files, or reduce it first.`,
    );
  }
}
