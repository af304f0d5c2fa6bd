// The forms that a cached batch takes in memory.
import {
  columnOf,
  detachStrings,
  isNumeric,
  isUnencodable,
  ListColumn,
  StructColumn,
  type Column,
} from "@rddjs/codec/internal";
import { Batch, isPairColumn } from "./batch";
import { keptLines } from "./batch-lines";
import { compact, readFrame, withScratch, writeBatch } from "./frame";
import type { RowMeter } from "./row-meter";
import type { StorageTraits } from "./storage-level";

export interface BlockPart {
  readonly held: Batch | Uint8Array;
  readonly bytes: number;
}

const BUFFER_OVERHEAD = 200;

/** `meter` has seen the earlier batches of the block. */
export function toPart(batch: Batch, form: NonNullable<StorageTraits["memory"]>, meter: RowMeter): BlockPart {
  if (form === "bytes") {
    const frame = withScratch((out) => {
      writeBatch(out, batch);
      return new Uint8Array(out.written());
    });
    return { held: frame, bytes: frame.length + BUFFER_OVERHEAD };
  }
  const { held, bytes } = heldRows(batch, form, meter);
  const [lines, lineBytes] = batch.lines ? keptLines(batch.lines, batch.length) : [undefined, 0];
  return { held: held.at(lines), bytes: bytes + lineBytes };
}

function heldRows(batch: Batch, form: "columns" | "objects", meter: RowMeter): { held: Batch; bytes: number } {
  if (form === "columns") {
    const held = compact(batch);
    return { held, bytes: held.bytes };
  }
  const source = rebuilt(batch);
  if (holdsOnlyVectors(source.columns)) return { held: source, bytes: source.bytes };
  const held = new Batch(source.values().map(columnOf), undefined, true);
  return { held, bytes: Math.max(meter.addBatch(held), source.encodedBytes ?? 0) };
}

/**
 * Rows of numbers and arrays of numbers. Building those afresh for each pass takes half as long as reading scattered
 * objects, and leaves the collector nothing to trace.
 */
function holdsOnlyVectors(columns: readonly Column[]): boolean {
  const leavesOf = (column: Column): Column[] =>
    column instanceof StructColumn ? column.parts.flatMap(leavesOf) : [column];
  const others = columns.flatMap(leavesOf).filter((leaf) => !isNumeric(leaf));
  return others.length > 0 && others.every((leaf) => leaf instanceof ListColumn && isNumeric(leaf.elements));
}

/**
 * Objects are kept as they come out of an encoding. They then lie side by side, have no spare capacity, and hold no
 * larger string alive. Rows that cannot be encoded are kept as they are.
 */
function rebuilt(batch: Batch): Batch {
  try {
    const encoded = compact(batch);
    return isPairColumn(encoded.columns[0]) ? encoded.paired() : encoded;
  } catch (error) {
    if (!isUnencodable(error)) throw error;
    detachStrings(batch.values());
    return batch;
  }
}

export function* batchesOfParts(parts: readonly BlockPart[]): Generator<Batch, void, void> {
  for (const { held } of parts) yield held instanceof Batch ? held : readFrame(held);
}
