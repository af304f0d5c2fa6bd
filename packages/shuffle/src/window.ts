import { gathererOf, type Column, type Gather, type Values } from "@rddjs/codec/internal";
import { RowMeter, type BatchLimits } from "@rddjs/storage/internal";

/** Few, since the next stretch may hold far larger values than the last. */
const MAX_OBJECTS = 256;

/** Reads held values in a new order, a stretch at a time. Stretches start short, and stay short while values are large. */
export class Window {
  private readonly gather: Gather;
  private readonly meter: RowMeter;
  private values: Values = [];
  private start = 0;
  private end = 0;
  private nextLength = 1;

  constructor(
    columns: readonly Column[],
    private readonly addresses: Uint32Array,
    private readonly limits: BatchLimits,
  ) {
    this.gather = gathererOf(columns);
    this.meter = new RowMeter(limits);
  }

  /** Positions must ascend. */
  at(position: number): unknown {
    if (position >= this.end) this.moveTo(position);
    return this.values[position - this.start];
  }

  private moveTo(position: number): void {
    const values = (this.values = this.gather(this.addresses.subarray(position, position + this.nextLength)));
    this.start = position;
    this.end = position + values.length;
    this.nextLength = Math.ceil(Math.min(4 * values.length, this.limits.rows, this.mostLike(values)));
  }

  private mostLike(values: Values): number {
    if (ArrayBuffer.isView(values)) return Infinity;
    const before = this.meter.bytes;
    this.meter.addAll(values, undefined);
    return Math.min(MAX_OBJECTS, (values.length * this.limits.bytes) / (this.meter.bytes - before));
  }
}
