// Answers the requests of tasks that make calls, for either kind of context.
import { RDDError } from "@rddjs/codec/internal";
import type { RddIdentity } from "../../plan/node";
import type { StagePlan } from "../../planner/stage-plan";
import { Memo } from "../memo/memo";
import type { OpenFolder } from "../memo/remote-files";
import { Outbox } from "../outbox";
import type { CallCounts, CallRequest, Envelope, Reply } from "../protocol";
import { partitionKey, type CallScope } from "./call-scope";
import { RateLimiter } from "./rate-limiter";
import { noteCaller, OTHER_ROWS, warnOfRepeats } from "./repeats";
import { CallTally, noCounts, type CallProgress } from "./tallies";

/** A running task, as its context knows it. */
export interface CallingTask {
  readonly plan: StagePlan;
  readonly scope: CallScope;
  readonly workerId: string;
  reply(replies: Reply[]): void;
}

interface Pass {
  readonly rdd: RddIdentity;
  readonly partition: number;
  counts: CallCounts;
}

interface Caller extends CallingTask {
  readonly ended: AbortController;
  readonly outbox: Outbox<Reply>;
  readonly passes: Map<string, Pass>;
  readonly permits: Map<number, () => void>;
}

export class CallCoordinator {
  private readonly callers = new Map<number, Caller>();
  private readonly memos = new Map<string, Memo>();
  private readonly tallies = new WeakMap<StagePlan, Map<number, CallTally>>();
  private permitsMade = 0;

  constructor(
    private readonly taskOf: (taskId: number) => CallingTask | undefined,
    private readonly localDir: string,
    private readonly openFolder?: OpenFolder,
  ) {}

  receive(envelopes: readonly Envelope[]): void {
    for (const { taskId, id, request } of envelopes) {
      const caller = this.callerOf(taskId);
      this.answer(request, caller).then(
        (answer) => id !== undefined && caller?.outbox.add({ id, answer }),
        (error: unknown) => {
          const { code, message } = error instanceof RDDError ? error : new RDDError("OUTPUT_FAILED", String(error));
          if (id !== undefined && !caller?.ended.signal.aborted) caller?.outbox.add({ id, error: { code, message } });
        },
      );
    }
  }

  /** For the end of every attempt, however it ended. */
  endTask(taskId: number): void {
    const caller = this.callers.get(taskId);
    if (caller === undefined) return;
    this.callers.delete(taskId);
    caller.ended.abort();
    for (const spend of caller.permits.values()) spend();
    for (const memo of this.memos.values()) memo.abandon(caller.ended.signal);
    void caller.scope.release();
  }

  progressIn(plan: StagePlan, hasEnded = false): CallProgress[] {
    const steps = Array.from(this.tallies.get(plan)?.values() ?? [], (tally) => tally.progress(hasEnded));
    return steps.sort((a, b) => a.rddId - b.rddId);
  }

  async close(): Promise<void> {
    for (const memo of this.memos.values()) await memo.close();
    this.memos.clear();
  }

  private callerOf(taskId: number): Caller | undefined {
    const task = this.callers.has(taskId) ? undefined : this.taskOf(taskId);
    if (task !== undefined) {
      const outbox = new Outbox<Reply>((replies) => task.reply(replies));
      this.callers.set(taskId, {
        ...task,
        outbox,
        ended: new AbortController(),
        passes: new Map(),
        permits: new Map(),
      });
      task.scope.hold();
    }
    return this.callers.get(taskId);
  }

  private async answer(request: CallRequest, caller: Caller | undefined): Promise<unknown> {
    // A result has been paid for, even if its task has ended.
    if (request.kind === "store") return this.memos.get(request.dir)?.store(request.keys, request);
    if (caller === undefined) return undefined;
    const { signal } = caller.ended;
    switch (request.kind) {
      case "open":
        return this.open(request, caller);
      case "progress":
        return this.noteProgress(request, caller);
      case "acquire": {
        const spend = await RateLimiter.withId(request.limitId).acquire(request.weight, signal);
        if (signal.aborted) spend();
        else caller.permits.set(++this.permitsMade, spend);
        return this.permitsMade;
      }
      case "spend":
        caller.permits.get(request.permitId)?.();
        return caller.permits.delete(request.permitId);
      case "pause":
        return RateLimiter.withId(request.limitId).pause(request.ms);
      case "lookUp":
        return this.memos.get(request.dir)!.lookUp(request.keys);
      case "claim":
        return this.memos.get(request.dir)!.claim(request.keys, signal);
      case "release":
        return this.memos.get(request.dir)!.release(request.keys, signal);
    }
  }

  private async open({ journal, rddId, partition }: CallRequest<"open">, caller: Caller): Promise<string[]> {
    const { plan, scope, workerId } = caller;
    const { rdd, op } = plan.nodeOf(rddId)!;
    const [key, dir] = [partitionKey(rddId, partition), op.kind === "mapAsync" ? op.memoDir : undefined];
    const tallies = this.tallies.get(plan) ?? new Map<number, CallTally>();
    this.tallies.set(plan, tallies.set(rddId, tallies.get(rddId) ?? new CallTally(rdd)));
    caller.passes.set(journal, { rdd, partition, counts: noCounts() });
    const gap = scope.journals.gapIn(key);
    if (dir === undefined) noteCaller(rdd, partition, scope.id);
    if (dir === undefined && gap !== undefined) warnOfRepeats(rdd.origin, gap);
    if (dir !== undefined && !this.memos.has(dir)) this.memos.set(dir, new Memo(dir, this.localDir, this.openFolder));
    const opening = dir === undefined ? undefined : scope.use(this.memos.get(dir)!);
    return (await Promise.all([scope.journals.open(key, journal, workerId), opening]))[0];
  }

  private noteProgress({ journal, counts, end }: CallRequest<"progress">, { plan, scope, passes }: Caller): void {
    const pass = passes.get(journal)!;
    this.tallies.get(plan)!.get(pass.rdd.id)!.add(pass.partition, counts, pass.counts);
    pass.counts = counts;
    if (end === undefined) return;
    passes.delete(journal);
    scope.journals.close(partitionKey(pass.rdd.id, pass.partition), journal, end);
    if (end.sawOtherRows) warnOfRepeats(pass.rdd.origin, OTHER_ROWS);
  }
}
