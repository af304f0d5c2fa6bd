// In a wide shuffle most frames have a row or two, for which typed columns cost more than they save. A small frame's body
// is a byte for its kind, and then tagged primitives, row by row.
import { ByteReader, typedIfNumbers, ValueReader, ValueWriter } from "@rddjs/codec/internal";
import type { ByteWriter, Values } from "@rddjs/codec/internal";
import { Batch } from "./batch";
import { verifyBlock, FRAME_HEADER, FrameKind, openBlock, sealBlock } from "./checksummed";

export const MAX_SMALL_FRAME_ROWS = 64;
const MAX_STRING_LENGTH = 256;
const MAX_GATHERED_ROWS = 256;

export function fitSmallFrames(values: Values): boolean {
  if (ArrayBuffer.isView(values)) return true;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const fits =
      typeof value === "string"
        ? value.length <= MAX_STRING_LENGTH
        : typeof value === "number" || typeof value === "boolean" || value === null || value === undefined;
    if (!fits) return false;
  }
  return true;
}

export class SmallFrameWriter {
  private readonly values: ValueWriter;

  /** The columns must fit small frames. */
  constructor(
    private readonly out: ByteWriter,
    private readonly first: Values,
    private readonly second: Values | undefined,
  ) {
    this.values = new ValueWriter(out, {}, false);
  }

  /** Appends a frame of the rows at `order[from]` up to `order[to]`, and returns its checksum. */
  write(order: Uint32Array, from: number, to: number): number {
    const { out, first, second, values } = this;
    const start = openBlock(out);
    out.byte(second === undefined ? FrameKind.SmallRows : FrameKind.SmallPairs);
    for (let i = from; i < to; i++) {
      values.row(first[order[i]]);
      if (second !== undefined) values.row(second[order[i]]);
    }
    return sealBlock(out, start);
  }
}

export function isSmallFrame(frame: Uint8Array): boolean {
  return frame[FRAME_HEADER] === FrameKind.SmallRows || frame[FRAME_HEADER] === FrameKind.SmallPairs;
}

const input = new ByteReader(new Uint8Array(0));
const reader = new ValueReader(input, [], false);

/** The rows of small frames of one shuffle, as one batch. */
export class SmallFrameRows {
  private readonly first: unknown[] = [];
  private readonly second: unknown[] = [];

  get isFull(): boolean {
    return this.first.length >= MAX_GATHERED_ROWS;
  }

  add(frame: Buffer): this {
    verifyBlock(frame);
    const isPaired = frame[FRAME_HEADER] === FrameKind.SmallPairs;
    input.buffer = frame;
    input.offset = FRAME_HEADER + 1;
    while (input.remaining > 0) {
      this.first.push(reader.value());
      if (isPaired) this.second.push(reader.value());
    }
    return this;
  }

  toBatch(): Batch {
    const { first, second } = this;
    return second.length === 0
      ? Batch.of(typedIfNumbers(first))
      : Batch.of(typedIfNumbers(first), typedIfNumbers(second));
  }
}
