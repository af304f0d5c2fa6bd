// Receives rejects as tasks send them, and keeps those of the attempts whose results count.
import { parentsFirst } from "../plan/traversal";
import { rejectStoreOf } from "../plan/operations";
import type { Origin } from "../plan/node";
import { sourceAt } from "../planner/line-offsets";
import type { Session } from "../planner/session";
import type { StagePlan } from "../planner/stage-plan";
import type { RejectChunk } from "./reject";
import { countOf } from "./runs";
import { Spool } from "./spool";
import type { RejectedPartition, RejectStore } from "./store";

/** How many rows a step of a stage has rejected. */
export interface RejectCount extends Origin {
  readonly rddId: number;
  readonly count: number;
}

interface Pass extends RejectedPartition {
  readonly store: RejectStore;
  /** How many runs each split has had. */
  readonly readings: Map<string, number>;
}

interface Received {
  readonly plan: StagePlan;
  readonly spool: Spool;
  readonly passes: Map<number, Pass>;
}

/** What the tasks that count have rejected in one step of a stage. */
interface Tally {
  total: number;
  readonly byPartition: Map<number, number>;
}

export class RejectLedger {
  private readonly byTask = new Map<number, Received>();
  private readonly taken = new WeakMap<StagePlan, Map<number, Tally>>();
  private readonly overLimit = new Set<RejectStore>();

  constructor(private readonly session: Session) {}

  receive(taskId: number, plan: StagePlan, chunk: RejectChunk): void {
    const { rddId, partition, split } = chunk;
    const { op, rdd } = plan.nodeOf(rddId)!;
    const store = rejectStoreOf(op)!;
    const received = this.byTask.get(taskId) ?? {
      plan,
      spool: new Spool(store.directory),
      passes: new Map<number, Pass>(),
    };
    const { spool, passes } = received;
    const extent = spool.append(chunk.frame);
    const pass: Pass = passes.get(chunk.pass) ?? {
      rddId,
      origin: rdd.origin,
      partition,
      runs: [],
      store,
      readings: new Map(),
    };
    this.byTask.set(taskId, received);
    passes.set(chunk.pass, pass);
    if (chunk.startsRun) {
      const place = split === undefined ? "" : `${split.scanId} ${split.partition} ${split.file}`;
      pass.readings.set(place, (pass.readings.get(place) ?? 0) + 1);
      const locate = sourceAt.bind(
        undefined,
        split && plan.nodeOf(split.scanId),
        split && { split, line: 0 },
        this.session,
      );
      pass.runs.push({ key: `${pass.readings.get(place)} ${place}`, locate, spool, extents: [], count: 0, digest: 0 });
    }
    const run = pass.runs[pass.runs.length - 1];
    run.extents.push(extent);
    run.count += chunk.count;
    run.digest += chunk.digest;
    store.pending.add(pass);
    this.checkLimit(store);
  }

  hasHeardFrom(taskId: number): boolean {
    return this.byTask.has(taskId);
  }

  /** A sort's sample does not count unless it cached rows, since its work is done again. */
  take(taskId: number, hasCached: boolean): void {
    const received = this.byTask.get(taskId);
    if (received === undefined || (received.plan.isSampling && !hasCached)) return;
    const tallies = this.taken.get(received.plan) ?? new Map<number, Tally>();
    this.taken.set(received.plan, tallies);
    for (const pass of received.passes.values()) {
      pass.store.keep(pass);
      const tally = tallies.get(pass.rddId) ?? { total: 0, byPartition: new Map<number, number>() };
      const before = tally.byPartition.get(pass.partition) ?? 0;
      const count = Math.max(before, countOf(pass.runs));
      tally.total += count - before;
      tally.byPartition.set(pass.partition, count);
      tallies.set(pass.rddId, tally);
    }
    this.release(taskId);
  }

  /** For the end of every attempt. */
  release(taskId: number): void {
    const received = this.byTask.get(taskId);
    this.byTask.delete(taskId);
    received?.spool.close();
    for (const pass of received?.passes.values() ?? []) {
      pass.store.pending.delete(pass);
      this.checkLimit(pass.store);
    }
  }

  /** Of the tasks that count and, `withRunning`, of those that have not ended. */
  countsIn(plan: StagePlan, withRunning: boolean): RejectCount[] {
    const tallies = this.taken.get(plan);
    const totals = new Map(Array.from(tallies ?? [], ([rddId, { total }]) => [rddId, total]));
    const most = new Map<string, number>();
    const running = [...this.byTask.values()].filter((received) => withRunning && received.plan === plan);
    for (const { rddId, partition, runs } of running.flatMap(({ passes }) => [...passes.values()])) {
      const before = most.get(`${rddId}:${partition}`) ?? tallies?.get(rddId)?.byPartition.get(partition) ?? 0;
      const count = Math.max(before, countOf(runs));
      most.set(`${rddId}:${partition}`, count);
      totals.set(rddId, (totals.get(rddId) ?? 0) + count - before);
    }
    return [...totals].sort(([a], [b]) => a - b).map(([rddId, count]) => ({ rddId, ...plan.originOf(rddId), count }));
  }

  /** A store that is past its limit, and holds rows that this job rejects, or rejected in the work that it reuses. */
  excessIn(last: StagePlan): RejectStore | undefined {
    if (this.overLimit.size === 0) return undefined;
    const stages = parentsFirst(last, ({ parents }) => parents);
    const steps = new Set(stages.flatMap((stage) => stage.steps.map(({ node }) => node.rdd.id)));
    return [...this.overLimit].find((store) => store.all().some(({ rddId }) => steps.has(rddId)));
  }

  private checkLimit(store: RejectStore): void {
    if (store.isOverLimit) this.overLimit.add(store);
    else this.overLimit.delete(store);
  }
}
