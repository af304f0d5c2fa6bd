import { Replicas } from "@rddjs/broadcast-accumulators/internal";
import { load } from "@rddjs/closure/internal";
import { decodeBatch, estimateSize } from "@rddjs/codec/internal";
import type { MemoryBudget, Reservation } from "@rddjs/storage/internal";
import type { SharedPiece } from "../protocol";

/** Receives the payloads of shared variables, and counts what they hold against the budget. */
export class SharedValues {
  readonly replicas = new Replicas();
  private readonly arriving = new Map<number, SharedPiece[]>();
  private readonly reservations = new Map<number, Reservation>();

  constructor(private readonly budget: MemoryBudget) {}

  receive(piece: SharedPiece): void {
    this.arriving.set(piece.id, [...(this.arriving.get(piece.id) ?? []), piece]);
  }

  /** Defines what has arrived. Each value is decoded when a task first reads it. */
  async define(): Promise<void> {
    for (const [id, pieces] of [...this.arriving]) {
      const { variable, encoding } = pieces[0];
      const decode = await this.decoderOf(encoding, Buffer.concat(pieces.map(({ bytes }) => bytes)));
      if (!this.arriving.delete(id)) continue;
      this.replicas.define(variable, id, () => {
        const value = decode();
        const reservation = this.budget.reserve();
        this.reservations.set(id, reservation);
        reservation.resize(estimateSize(value));
        return value;
      });
    }
  }

  drop(id: number, isForGood: boolean): void {
    this.arriving.delete(id);
    this.replicas.drop(id, isForGood);
    this.reservations.get(id)?.release();
    this.reservations.delete(id);
  }

  /** A failure to load waits for the task that reads the value, since others have no part in it. */
  private async decoderOf(encoding: SharedPiece["encoding"], bytes: Uint8Array): Promise<() => unknown> {
    if (encoding === "row") return () => decodeBatch(bytes)[0];
    return load(bytes).then(
      (loaded) => () => loaded.instantiate({ revive: this.replicas.reviver(), recompile: true }),
      (error: unknown) => () => {
        throw error;
      },
    );
  }
}
