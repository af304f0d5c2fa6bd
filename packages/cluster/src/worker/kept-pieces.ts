import type { SharedPiece } from "@rddjs/runtime/internal";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The pieces of broadcasts, kept on disk so that they cross the network once for all the executors of a worker. */
export class KeptPieces {
  private readonly offsets = new Map<number, number[]>();

  constructor(private readonly directory: string) {}

  keep({ id, offset, bytes }: SharedPiece): void {
    this.offsets.set(id, [...(this.offsets.get(id) ?? []), offset]);
    writeFileSync(this.pathOf(id, offset), bytes, { mode: 0o600 });
  }

  restore(piece: Omit<SharedPiece, "bytes">): SharedPiece {
    return { ...piece, bytes: readFileSync(this.pathOf(piece.id, piece.offset)) };
  }

  drop(id: number): void {
    for (const offset of this.offsets.get(id) ?? []) rmSync(this.pathOf(id, offset), { force: true });
    this.offsets.delete(id);
  }

  private pathOf(id: number, offset: number): string {
    return join(this.directory, `shared-${id}-${offset}`);
  }
}
