import type { StagePlan } from "../../planner/stage-plan";
import type { Memo } from "../memo/memo";
import { Journals, type WorkerFiles } from "./journals";

let made = 0;

export const partitionKey = (rddId: number, partition: number): string => `${rddId}:${partition}`;

/** What the calls of one action share. It lasts until the action and the tasks that it started have ended. */
export class CallScope {
  readonly id = made++;
  readonly journals: Journals;
  private readonly memos = new Map<Memo, Promise<void>>();
  private holders = 1;

  constructor(workers: WorkerFiles) {
    this.journals = new Journals(workers);
  }

  /** For a task whose action has ended, while another job still waits for it. */
  static ofNoAction(workers: WorkerFiles): CallScope {
    return Object.assign(new CallScope(workers), { holders: 0 });
  }

  /** Names the calls that a task would make, so that the scheduler runs no other task that makes them beside it. */
  missingFor(plan: StagePlan, partition: number): string[] {
    const missing: string[] = [];
    if (!plan.makesCalls) return missing;
    plan.walk(partition, ({ op, rdd }, index) => {
      const key = partitionKey(rdd.id, index);
      if (op.kind === "mapAsync" && !this.journals.isComplete(key)) missing.push(`calls ${this.id} ${key}`);
      return true;
    });
    return missing;
  }

  use(memo: Memo): Promise<void> {
    if (!this.memos.has(memo)) this.memos.set(memo, memo.join());
    return this.memos.get(memo)!;
  }

  hold(): void {
    this.holders++;
  }

  /** Never rejects. */
  async release(): Promise<void> {
    if (--this.holders > 0) return;
    this.journals.clear();
    const memos = [...this.memos.keys()];
    this.memos.clear();
    for (const memo of memos) await memo.leave();
  }
}
