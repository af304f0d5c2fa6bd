// The figures that the progress bar and the UI show for each step that makes calls.
import type { Origin, RddIdentity } from "../../plan/node";
import { now } from "../../real-time";
import type { CallCounts } from "../protocol";

const RATE_OVER_MS = 3000;
const SAMPLE_MS = 200;

export interface CallProgress extends Origin, Readonly<CallCounts> {
  readonly rddId: number;
  readonly callsPerSecond: number;
}

export const noCounts = (): CallCounts => ({ rows: 0, calls: 0, retries: 0, memoHits: 0 });

/** Of one step of one stage. Every call counts, and each row once. */
export class CallTally {
  private readonly total = noCounts();
  private readonly rowsByPartition = new Map<number, number>();
  private readonly start = { time: now(), calls: 0 };
  private readonly samples = [this.start];

  constructor(private readonly rdd: RddIdentity) {}

  add(partition: number, counts: CallCounts, before: CallCounts): void {
    const { total, samples } = this;
    const rows = this.rowsByPartition.get(partition) ?? 0;
    this.rowsByPartition.set(partition, Math.max(rows, counts.rows));
    total.rows += Math.max(0, counts.rows - rows);
    for (const name of ["calls", "retries", "memoHits"] as const) total[name] += counts[name] - before[name];
    const time = now();
    if (time - samples[samples.length - 1].time > SAMPLE_MS) samples.push({ time, calls: total.calls });
    while (samples.length > 1 && time - samples[1].time > RATE_OVER_MS) samples.shift();
  }

  /** The rate is that of the last few seconds, or once the stage has ended, of all its time. */
  progress(hasEnded: boolean): CallProgress {
    const { time, calls } = hasEnded ? this.start : this.samples[0];
    const rate = (1000 * (this.total.calls - calls)) / Math.max(1, now() - time);
    const callsPerSecond = rate < 10 ? Number(rate.toPrecision(2)) : Math.round(rate);
    return { rddId: this.rdd.id, ...this.rdd.origin, ...this.total, callsPerSecond };
  }
}
