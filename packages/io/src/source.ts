import { InputError } from "./errors";
import { listFiles } from "./files/listing";
import { parseFile, type ReadTask } from "./files/reading";
import { cutIntoSplits, type Split } from "./files/splits";
import { cutShort } from "./object/layout";
import { parseObjects, type ObjectSourceSpec } from "./object/object-source";
import { parseLines } from "./text/line-parser";
import type { TextSourceSpec } from "./text/text-source";

/** Which files to read and how, as plain data. Each format is one case. */
export type SourceSpec = TextSourceSpec | ObjectSourceSpec;

const COMPRESSED = /\.(gz|gzip|tgz|deflate|bz2|zst|zstd|snappy|lz4|lzo|xz|br|zip|7z)$/i;
const PATHS_SHOWN = 3;

export function describeSource(spec: SourceSpec): string {
  const paths = spec.paths.flatMap((pattern) => (pattern.listed.length > 1 ? pattern.listed : pattern.literal));
  const shown = paths.slice(0, PATHS_SHOWN).join(",");
  return paths.length > PATHS_SHOWN ? `${shown} and ${paths.length - PATHS_SHOWN} more` : shown;
}

/** Lists the files and cuts them into one split per partition. Runs on the driver. */
export async function planSplits(spec: SourceSpec, defaultParallelism: number): Promise<Split[]> {
  const files = await listFiles(spec.paths, spec.recursive);
  const compressed = files.find((file) => COMPRESSED.test(file.path));
  if (compressed !== undefined) {
    throw new InputError(
      "INPUT_UNREADABLE",
      `"${compressed.path}" is compressed, which is not supported. Decompress it, or use a glob that leaves it out.`,
    );
  }
  // An empty file gets no split, so no task would notice it.
  const emptied = spec.format === "object" ? files.find((file) => file.status.bytes === 0) : undefined;
  if (emptied !== undefined) throw cutShort(emptied.path, 0);
  return cutIntoSplits(files, spec.minPartitions ?? defaultParallelism);
}

/** The rows of a split, as batches that the caller owns. The result is synchronous for a plain local file. */
export function readSplit(
  spec: SourceSpec,
  split: Split,
  task: ReadTask,
): Iterable<unknown[]> | AsyncIterable<unknown[]> {
  switch (spec.format) {
    case "text":
      return parseFile(split.path, parseLines(spec, split, task), task.signal);
    case "object":
      return parseFile(split.path, parseObjects(split, task), task.signal);
  }
}
