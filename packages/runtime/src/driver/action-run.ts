import { concatenate, RDDError } from "@rddjs/codec/internal";
import {
  indexesUpTo,
  planJob,
  type CallScope,
  type JobRunner,
  type Origin,
  type PlanNode,
  type ResultBuffer,
  type Session,
  type StagePlan,
} from "@rddjs/rdd-core/internal";
import type { ProcessView } from "../process-view";
import type { AccumulatorLedger } from "./accumulator-ledger";
import type { ActionHistory } from "./action-history";
import type { Driver } from "./driver";
import type { JobOwner } from "./job";

/** V8 ends the process when an array grows a little past this. */
const MAX_RESULT_ROWS = 100_000_000;
const MAX_STREAMED_BYTES_IN_MEMORY = 64 * 2 ** 20;

export interface ActionSettings {
  readonly maxResultBytes: number;
}

/** What `withJob` sets for the actions inside it. */
export interface JobScope {
  readonly signals: readonly AbortSignal[];
  readonly description: string | undefined;
}

/** The jobs of one call of an action, which share its cancellation and its limit on results. */
export class ActionRun implements JobRunner, JobOwner {
  readonly session: Session;
  readonly description: string | undefined;
  readonly signal: AbortSignal;
  readonly ledger: AccumulatorLedger;
  readonly calls: CallScope;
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
    this.session = driver.session;
    this.ledger = history.ledger;
    this.calls = history.calls;
    this.process = history.process;
    this.description = scope?.description;
    this.signal = this.controller.signal;
    for (const signal of scope?.signals ?? []) {
      if (signal.aborted) this.abort(signal.reason);
      signal.addEventListener("abort", this.forwardAbort);
    }
  }

  async run(node: PlanNode, partitions?: readonly number[], purpose?: string): Promise<unknown[][]> {
    const stage = await this.plan(node);
    const results = await this.runEncoded(stage, partitions, purpose);
    this.history.noteResultUsed(stage, partitions?.[0] ?? 0);
    return this.decode(results);
  }

  async estimate(node: PlanNode, purpose: string): Promise<unknown[][]> {
    return this.decode(await this.runEncoded(await this.plan(node), undefined, purpose));
  }

  skip(tasks: number): void {
    this.driver.skipJob(tasks, this);
  }

  /** One partition of any size: what does not fit in memory waits on disk. */
  async runStreamed(node: PlanNode, partition: number): Promise<ResultBuffer> {
    this.overflowBytes = Math.min(MAX_STREAMED_BYTES_IN_MEMORY, this.settings.maxResultBytes);
    const stage = await this.plan(node);
    const [result] = await this.runEncoded(stage, [partition]);
    try {
      this.history.noteResultUsed(stage, partition);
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

  isCancellation(error: unknown): boolean {
    if (error instanceof RDDError && ["JOB_CANCELLED", "CONTEXT_STOPPED"].includes(error.code)) return true;
    return this.scope?.signals.some(({ aborted, reason }) => aborted && reason === error) ?? false;
  }

  release(): void {
    for (const signal of this.scope?.signals ?? []) signal.removeEventListener("abort", this.forwardAbort);
  }

  private async plan(root: PlanNode): Promise<StagePlan> {
    const { environment, resumer } = this.driver;
    const [stage] = await Promise.all([planJob(root, this), (resumer ?? environment).prepare()]);
    return stage;
  }

  private async runEncoded(
    stage: StagePlan,
    partitions = indexesUpTo(stage.partitions) as readonly number[],
    purpose?: string,
  ): Promise<ResultBuffer[]> {
    const results = await this.driver.runJob(stage, partitions, this, purpose);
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
