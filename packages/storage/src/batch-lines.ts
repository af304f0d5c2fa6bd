// Where the rows of a batch came from. A cached batch keeps this, in two bytes for each row at most, as a rule.
import type { ByteReader, ByteWriter, RowLines } from "@rddjs/codec/internal";

/** One split of a source of files. */
export interface SplitId {
  /** The id of the source's RDD. */
  readonly scanId: number;
  readonly partition: number;
  readonly file: string;
}

export function isSameSplit(a: SplitId | undefined, b: SplitId | undefined): boolean {
  return a?.scanId === b?.scanId && a?.partition === b?.partition && a?.file === b?.file;
}

export interface BatchLines extends Omit<RowLines, "wholeRow"> {
  readonly split: SplitId;
}

function compactOffsets(offsets: ArrayLike<number>, count: number): Uint16Array | Uint32Array | undefined {
  let i = 0;
  while (i < count && offsets[i] === offsets[0] + i) i++;
  if (i === count) return undefined;
  const copy = offsets[count - 1] - offsets[0] < 2 ** 16 ? new Uint16Array(count) : new Uint32Array(count);
  for (i = 0; i < count; i++) copy[i] = offsets[i] - offsets[0];
  return copy;
}

/** A copy that outlives the next batch, and the memory that it takes. */
export function keptLines({ split, first, offsets }: BatchLines, count: number): [lines: BatchLines, bytes: number] {
  const kept = offsets && compactOffsets(offsets, count);
  return [{ split, first: first + (offsets?.[0] ?? 0), offsets: kept }, kept?.byteLength ?? 0];
}

export function writeLines(out: ByteWriter, lines: BatchLines, count: number): void {
  const [{ split, first, offsets }, bytes] = keptLines(lines, count);
  for (const number of [split.scanId, split.partition, bytes / count]) out.varint(number);
  out.text(split.file);
  out.double(first);
  if (offsets !== undefined) out.bytes(new Uint8Array((offsets as Uint16Array).buffer));
}

export function readLines(input: ByteReader, count: number): BatchLines {
  const [scanId, partition, width] = [input.varint(), input.varint(), input.varint()];
  const split = { scanId, partition, file: input.text() };
  const first = input.double();
  if (width === 0) return { split, first };
  const bytes = input.bytes(width * count);
  return { split, first, offsets: width === 2 ? new Uint16Array(bytes) : new Uint32Array(bytes) };
}
