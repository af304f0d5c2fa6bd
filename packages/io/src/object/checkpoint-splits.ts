import { InputError, unreadable } from "../errors";
import { childPath, partName } from "../files/paths";
import { parseFile, type Parser } from "../files/reading";
import { fileSystemFor } from "../files/schemes";
import type { Split } from "../files/splits";
import { readContents } from "./layout";

async function wholePart(directory: string, index: number): Promise<Split> {
  const path = childPath(directory, partName(index));
  const status = await fileSystemFor(path)
    .stat(path)
    .catch((error: unknown) => Promise.reject(unreadable(path, error)));
  if (status?.kind === "file") return { path, start: 0, bytes: status.bytes, fileBytes: status.bytes };
  throw new InputError(
    "INPUT_NOT_FOUND",
    `The checkpoint file "${path}" is missing. Restore it, or compute the RDD again from its sources.`,
  );
}

function* parsePartCount({ path, fileBytes }: Split): Parser<number> {
  yield [(yield* readContents(path, fileBytes)).partCount];
}

/** One split for each partition that was saved. The count comes from a file, as a listing cannot miss the last part. */
export async function checkpointSplits(directory: string): Promise<Split[]> {
  const splits = [await wholePart(directory, 0)];
  for await (const [count] of parseFile(splits[0].path, parsePartCount(splits[0]), new AbortController().signal)) {
    if (count === 0) return [];
    while (splits.length < count) splits.push(await wholePart(directory, splits.length));
  }
  return splits;
}
