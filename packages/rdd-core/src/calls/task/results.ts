import { BatchBuilder, isSameSplit, type Batch, type BatchLimits, type SplitId } from "@rddjs/storage/internal";
import type { RejectWriter } from "../../rejects/writer";
import type { Terms } from "./client";
import type { Slot } from "./window";

/** A reader that stops early, such as `take`, pays for the rest of a batch. */
const MAX_BATCH_ROWS = 128;

/** Gathers outcomes into batches, each from one split. Where they are cut does not depend on timing. */
export class Results {
  readonly full: Batch[] = [];
  private readonly builder: BatchBuilder;
  private split: SplitId | undefined;
  private lines: number[] = [];
  private rowsWithoutLines = 0;

  constructor(
    limits: BatchLimits,
    private readonly rejects: RejectWriter | undefined,
    private readonly replay: ((terms: Terms) => void) | undefined,
  ) {
    this.builder = new BatchBuilder({ ...limits, rows: Math.min(limits.rows, MAX_BATCH_ROWS) });
  }

  add({ row, place, value, isRejected, terms }: Slot): void {
    if (place === undefined) this.rowsWithoutLines++;
    if (terms !== undefined) this.replay!(terms);
    if (isRejected) return this.rejects!.add(row, value, place?.split, place?.line ?? this.rowsWithoutLines);
    if (!isSameSplit(place?.split, this.split) || (place && place.line < this.lines[this.lines.length - 1])) this.cut();
    this.split = place?.split;
    if (place !== undefined) this.lines.push(place.line);
    if (this.builder.addRow(value)) this.cut();
  }

  cut(): void {
    if (this.builder.isEmpty) return;
    const { split, lines } = this;
    this.lines = [];
    const offsets = lines.map((line) => line - lines[0]);
    this.full.push(this.builder.take().at(split && { split, first: lines[0], offsets }));
  }
}
