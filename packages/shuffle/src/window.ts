import { byteGathererOf, gathererOf, gatherValues, type Column, type Gather, type Values } from "@rddjs/codec/internal";
import { RowMeter, type BatchLimits } from "@rddjs/storage/internal";

/** Few, since the next stretch may hold far larger values than the last. */
const MAX_OBJECTS = 256;

/** V8 gives a much longer string pages of its own, which are slow to get and to free. */
const MAX_TEXT_BYTES = 2 ** 16;

/** Small columns may be copied into one, up to the size of this many batches. */
const COPIED_BATCHES = 64;

/** Held values in a new order. */
export interface Reordered {
  /** The most that the next `take` may ask for. */
  readonly room: number;
  /** Positions must ascend. */
  at(position: number): unknown;
  /** It may overwrite `positions`. */
  take(positions: Uint32Array): Values;
}

/** Reads held values a stretch at a time. Stretches start short, and stay short while values are large. */
export class Window implements Reordered {
  room = 1;
  private readonly gather: Gather;
  private readonly gatherBytes: ReturnType<typeof byteGathererOf>;
  private readonly meter: RowMeter;
  private values: Values = [];
  private start = 0;
  private end = 0;

  constructor(
    columns: readonly Column[],
    private readonly addresses: Uint32Array,
    private readonly limits: BatchLimits,
  ) {
    this.gather = gathererOf(columns, { bytes: COPIED_BATCHES * limits.bytes });
    this.gatherBytes = byteGathererOf(columns);
    this.meter = new RowMeter(limits);
  }

  at(position: number): unknown {
    if (position >= this.end) {
      this.values = this.from(position, this.room);
      this.start = position;
      this.end = position + this.values.length;
    }
    return this.values[position - this.start];
  }

  /** At most `length`, which is at most `room`. */
  from(position: number, length: number): Values {
    return this.read(this.addresses.subarray(position, position + length));
  }

  /** The same, if they are strings that can stay encoded. The result lasts until the next. */
  bytesFrom(position: number, length: number): Column | undefined {
    const column = this.gatherBytes?.(this.addresses.subarray(position, position + length));
    if (column === undefined) return undefined;
    const { rows, bytes } = this.limits;
    this.room = Math.ceil(
      Math.min(4 * length, rows, (length * Math.min(bytes, MAX_TEXT_BYTES)) / (column.bytes.length + 1)),
    );
    return column;
  }

  take(positions: Uint32Array): Values {
    for (let i = 0; i < positions.length; i++) positions[i] = this.addresses[positions[i]];
    return this.read(positions);
  }

  private read(addresses: Uint32Array): Values {
    const values = this.gather(addresses);
    this.room = Math.ceil(Math.min(4 * values.length, this.limits.rows, this.mostLike(values)));
    return values;
  }

  private mostLike(values: Values): number {
    if (ArrayBuffer.isView(values)) return Infinity;
    const before = this.meter.bytes;
    this.meter.addAll(values, undefined);
    return Math.min(MAX_OBJECTS, (values.length * this.limits.bytes) / (this.meter.bytes - before));
  }
}

/** Numbers are as small as their addresses, and so are moved themselves. */
export class ReorderedNumbers implements Reordered {
  readonly room = 2 ** 30;

  constructor(private readonly numbers: Int32Array | Float64Array) {}

  at(position: number): number {
    return this.numbers[position];
  }

  take(positions: Uint32Array): Values {
    return gatherValues(this.numbers, positions, 0, positions.length);
  }
}
