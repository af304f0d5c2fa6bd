import { SliceGuard } from "@rddjs/codec/internal";
import type { Batch } from "./batch";
import type { FrameFile } from "./frame-file";
import type { Reservation } from "./memory-budget";
import type { RowMeter } from "./row-meter";
import type { Workspace } from "./workspace";

/** Batches that can be read again and again, in order: in memory while they fit, and the rest on disk. */
export class SpillBuffer implements Iterable<Batch> {
  private readonly reservation: Reservation;
  private readonly slices = new SliceGuard();
  private readonly meter: RowMeter;
  private held: Batch[] = [];
  private heldBytes = 0;
  private file: FrameFile | undefined;

  constructor(private readonly workspace: Workspace) {
    this.reservation = workspace.reserve();
    this.meter = workspace.meter();
  }

  add(batch: Batch): void {
    if (this.file === undefined) {
      const bytes = this.heldBytes + (batch.encodedBytes ?? this.meter.addBatch(batch));
      if (this.reservation.tryResize(bytes)) {
        this.heldBytes = bytes;
        this.held.push(batch);
        return this.slices.checkHeld(this.held);
      }
      this.file = this.workspace.openSpillFile();
    }
    this.file.appendFrame(batch, true);
  }

  *[Symbol.iterator](): Generator<Batch, void, void> {
    yield* this.held;
    if (this.file !== undefined) yield* this.file.read({ start: 0, end: this.file.length });
  }

  /** Frees everything. The buffer can be filled again. */
  clear(): void {
    this.held = [];
    this.heldBytes = 0;
    this.reservation.release();
    this.workspace.discard(this.file);
    this.file = undefined;
  }
}
