import { inputsOf, parentsFirst, type RddNode } from "@rddjs/rdd-core/internal";
import { viewProcess } from "../process-view";
import { AccumulatorLedger } from "./accumulator-ledger";
import { notRepeatableError } from "./failures";

let changes = 0;

/** Records that a shuffle's output came out differently when it was computed again. */
export function noteChanged(writer: RddNode): void {
  writer.changedAt = ++changes;
}

/** What the jobs of one action share. The scheduler keeps a job to one version of its input; this does so across jobs. */
export class ActionHistory {
  readonly process = viewProcess();
  readonly ledger = new AccumulatorLedger();
  private previous: { readonly root: RddNode; readonly changes: number } | undefined;

  /** Throws if the action has used rows from a shuffle that has changed since. */
  noteResultUsed(root: RddNode, partition: number): void {
    const { previous } = this;
    this.previous = { root, changes };
    if (previous === undefined || previous.changes === changes) return;
    const used = new Set(parentsFirst(previous.root, inputsOf));
    const changed = parentsFirst(root, inputsOf).find((node) => node.changedAt > previous.changes && used.has(node));
    if (changed !== undefined) throw notRepeatableError(changed.origin, partition);
  }
}
