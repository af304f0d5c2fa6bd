import { parentsFirst, type CallScope, type StagePlan } from "@rddjs/rdd-core/internal";
import { viewProcess } from "../process-view";
import { AccumulatorLedger } from "./accumulator-ledger";
import { notRepeatableError } from "./failures";

let changes = 0;
/** For each map stage whose output came out differently when computed again: the value of `changes` then. */
const changedStages = new WeakMap<StagePlan, number>();

export function noteChanged(stage: StagePlan): void {
  changedStages.set(stage, ++changes);
}

/** What the jobs of one action share. The scheduler keeps a job to one version of its input; this does so across jobs. */
export class ActionHistory {
  readonly process = viewProcess();
  readonly ledger = new AccumulatorLedger();
  private previous: { readonly stage: StagePlan; readonly changes: number } | undefined;

  constructor(readonly calls: CallScope) {}

  /** Throws if the action has used rows from a shuffle that has changed since. */
  noteResultUsed(stage: StagePlan, partition: number): void {
    const { previous } = this;
    this.previous = { stage, changes };
    if (previous === undefined || previous.changes === changes) return;
    const ancestorsOf = (last: StagePlan): StagePlan[] => parentsFirst(last, ({ parents }) => parents);
    const used = new Set(ancestorsOf(previous.stage));
    const changed = ancestorsOf(stage).find((one) => (changedStages.get(one) ?? 0) > previous.changes && used.has(one));
    if (changed !== undefined) throw notRepeatableError(changed.originOf(), partition);
  }
}
