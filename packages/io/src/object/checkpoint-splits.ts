import { InputError, unreadable } from "../errors";
import { withBaselines } from "../files/baselines";
import type { InputFile } from "../files/listing";
import { childPath, partName } from "../files/paths";
import { inspectFile } from "../files/reading";
import { fileSystemFor } from "../files/schemes";
import { wholeFile, type Split } from "../files/splits";
import { readContents } from "./layout";

async function part(directory: string, index: number): Promise<InputFile> {
  const path = childPath(directory, partName(index));
  const status = await fileSystemFor(path)
    .stat(path)
    .catch((error: unknown) => Promise.reject(unreadable(path, error)));
  if (status?.kind === "file") return { path, status };
  throw new InputError(
    "INPUT_NOT_FOUND",
    `The checkpoint file "${path}" is missing. Restore it, or compute the RDD again from its sources.`,
  );
}

/** One split for each partition that was saved. The count comes from a file, as a listing cannot miss the last part. */
export async function checkpointSplits(directory: string): Promise<Split[]> {
  const parts = [await part(directory, 0)];
  const first = wholeFile(parts[0]);
  const { partCount } = await inspectFile(first, readContents(first.path, first.fileBytes));
  if (partCount === 0) return [];
  while (parts.length < partCount) parts.push(await part(directory, parts.length));
  return (await withBaselines(parts)).map(wholeFile);
}
