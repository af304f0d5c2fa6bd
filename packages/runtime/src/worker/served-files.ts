import { corrupt, RDDError } from "@rddjs/codec/internal";
import { framesOfPartition, placesInMerged, streamOfPlaces, type PackPlace } from "@rddjs/shuffle/internal";
import { FrameFile } from "@rddjs/storage/internal";
import { statSync } from "node:fs";
import { join } from "node:path";
import type { Worker } from "./worker";

/** A whole scratch file, one partition of a map output, or some of a merge. */
export interface FilePart {
  readonly name: string;
  /** Infinity for as many as it has. A merge has none. */
  readonly bytes?: number;
  readonly pack?: PackPlace;
  readonly partition?: number;
  readonly count?: number;
}

/** Map outputs, cached blocks and journals of calls. No such name can lead out of the scratch directory. */
const SERVED_NAME = /^(map|block|calls)-[a-z\d-]+$/;

/** The bytes of a part, in chunks of at most `chunkBytes` that the caller owns. It throws if they are not all there. */
export async function openFilePart(
  { scratchDirectory, merges }: Worker,
  part: FilePart,
  chunkBytes: number,
): Promise<Iterable<Buffer>> {
  if (part.bytes !== undefined) return readFilePart(scratchDirectory, { ...part, bytes: part.bytes }, chunkBytes);
  const merged = await merges.get(part.name);
  if (merged.lost.length > 0) throw corrupt("a map output is missing");
  return streamOfPlaces(placesInMerged(merged, part.partition!, merges.pathOfOutput, part.count), chunkBytes);
}

function* readFilePart(
  directory: string,
  { name: own, bytes, pack, partition }: FilePart & { bytes: number },
  chunkBytes: number,
): Generator<Buffer> {
  const name = pack?.name ?? own;
  if (!SERVED_NAME.test(name)) throw new RDDError("INVALID_ARGUMENT", "That is not the name of a block.");
  const file = FrameFile.open(join(directory, name), pack?.start);
  try {
    const stretches =
      partition !== undefined
        ? framesOfPartition(file, bytes, partition)
        : [0, bytes < Infinity ? bytes : statSync(file.path).size];
    let left = stretches.reduce((total, number, i) => total + (i % 2) * number, 0);
    let [chunk, filled] = [Buffer.alloc(0), 0];
    for (let i = 0; i < stretches.length; i += 2) {
      for (let [at, end] = [stretches[i], stretches[i] + stretches[i + 1]]; at < end;) {
        if (filled === chunk.length) [chunk, filled] = [Buffer.allocUnsafe(Math.min(left, chunkBytes)), 0];
        const count = Math.min(end - at, chunk.length - filled);
        file.readInto(chunk.subarray(filled, filled + count), at);
        [at, filled, left] = [at + count, filled + count, left - count];
        if (filled === chunk.length) yield chunk;
      }
    }
  } finally {
    file.close();
  }
}
