import { corrupt, RDDError } from "@rddjs/codec/internal";
import {
  framesOfPartition,
  rangeOf,
  readStretches,
  streamOfMerged,
  type PackPlace,
  type Stretch,
} from "@rddjs/shuffle/internal";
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
  const { name, bytes, partition, count = 1 } = part;
  if (bytes !== undefined) return readStretches(stretchesOf(scratchDirectory, part, bytes), chunkBytes);
  const merged = await merges.get(name);
  if (merged.lost.length > 0) throw corrupt("a map output is missing");
  const range = rangeOf(partition!, count, merged.partitionCount);
  return readStretches(streamOfMerged(merged, range, merges.pathOfOutput), chunkBytes);
}

function stretchesOf(directory: string, { name: own, pack, partition }: FilePart, bytes: number): Stretch[] {
  const { name, start } = pack ?? { name: own, start: 0 };
  if (!SERVED_NAME.test(name)) throw new RDDError("INVALID_ARGUMENT", "That is not the name of a block.");
  const path = join(directory, name);
  if (partition === undefined) return [{ path, start, length: bytes < Infinity ? bytes : statSync(path).size }];
  const frames = FrameFile.withFile(path, (file) => framesOfPartition(file, bytes, partition), start);
  const stretches: Stretch[] = [];
  for (let i = 0; i < frames.length; i += 2) stretches.push({ path, start: start + frames[i], length: frames[i + 1] });
  return stretches;
}
