import type { CodecName } from "../compression/codecs";
import { unreadable } from "../errors";
import type { FileBlock } from "./file-system";
import type { InputFile } from "./listing";
import { fileSystemFor } from "./schemes";
import type { ListedFile } from "./versions";

/** The byte range of a file that one task reads. Its format moves both ends to the next start of a record. */
export interface Split extends ListedFile {
  readonly start: number;
  readonly bytes: number;
  readonly hosts?: readonly string[];
  /** For a partition of whole files, all of them. The other fields then describe the first. */
  readonly group?: readonly Split[];
  /** Of a text file whose name does not show it. */
  readonly compression?: CodecName;
  /** Whether other files have the wanted columns, so that one which this lacks is null. */
  readonly mayLackColumns?: boolean;
}

const DEFAULT_BLOCK_BYTES = 32 * 2 ** 20;
/** A last split may be this much larger than the others, so that no task is left with a sliver. */
const SLACK = 1.1;

export function wholeFile({ path, status: { bytes, version }, baseline, via, folderFields }: InputFile): Split {
  const file = { path, start: 0, bytes, fileBytes: bytes, version, baseline };
  return via || folderFields ? { ...file, via, folderFields } : file;
}

async function blocksOf(path: string): Promise<FileBlock[] | undefined> {
  try {
    return await fileSystemFor(path).blocks?.(path);
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** Cuts files where Hadoop does, so that partitions match Spark's. An empty file has no split. */
export async function cutIntoSplits(
  files: readonly InputFile[],
  minPartitions: number,
  isSplittable: (file: InputFile) => boolean = () => true,
): Promise<Split[]> {
  const goal = Math.floor(files.reduce((sum, file) => sum + file.status.bytes, 0) / minPartitions);
  const splits: Split[] = [];
  for (const file of files) {
    const { path, status } = file;
    const fileBytes = status.bytes;
    const size =
      isSplittable(file) && !file.via?.isSequential
        ? Math.max(1, Math.min(goal, status.blockBytes ?? DEFAULT_BLOCK_BYTES))
        : fileBytes;
    const blocks = file.via ? undefined : await blocksOf(path);
    for (let start = 0; start < fileBytes;) {
      const bytes = (fileBytes - start) / size > SLACK ? size : fileBytes - start;
      const middle = start + bytes / 2;
      const hosts = blocks?.find((block) => middle < block.start + block.bytes)?.hosts;
      splits.push({ ...wholeFile(file), start, bytes, ...(hosts && { hosts }) });
      start += bytes;
    }
  }
  return splits;
}
