import { renameSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { planSplits, writePartition, type SinkSpec, type SourceSpec } from "../src/internal";
import { readInOrder } from "../src/source";
import { directoryWith, task } from "./fixtures";

/** The rows of each split. With `splitBytes`, the one file is cut at every multiple of that. */
export async function splitRows(source: SourceSpec, splitBytes?: number) {
  const spec = structuredClone(source);
  let splits = await planSplits(spec, 1);
  if (splitBytes !== undefined && splits.length > 0) {
    const { path, fileBytes } = splits[0];
    splits = [];
    for (let start = 0; start < fileBytes; start += splitBytes) {
      splits.push({ path, fileBytes, start, bytes: Math.min(splitBytes, fileBytes - start) });
    }
  }
  const partitions = splits.map((): unknown[] => []);
  for await (const [index, batch] of readInOrder(spec, splits)) partitions[index].push(...batch);
  return partitions;
}

/** Writes one part, and gives its path. */
export async function savedPart(sink: (path: string) => SinkSpec, rows: unknown[]) {
  const stagingDirectory = directoryWith();
  const batches = (async function* () {
    yield await Promise.resolve(rows);
  })();
  const attempt = { partitionId: 0, partitionCount: 1, taskId: 0, signal: task.signal };
  const { name, stagedName } = await writePartition(
    { spec: sink("out"), stagingDirectory, replace: false },
    batches,
    attempt,
  );
  renameSync(join(stagingDirectory, stagedName), join(stagingDirectory, name));
  return join(stagingDirectory, name);
}

/** Cuts, removes, inserts or replaces at a few places, with the pieces that mean something to the format. */
export function damage(pieces: string[]) {
  const edit = fc.record({
    at: fc.nat(),
    removed: fc.constantFrom(0, 0, 1, 1, 5, Infinity),
    added: fc.constantFrom("", ...pieces),
  });
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => (original: string) => {
    let text = original;
    for (const { at, removed, added } of edits) {
      const index = at % (text.length + 1);
      text = text.slice(0, index) + added + text.slice(index + removed);
    }
    return text.toWellFormed();
  });
}

/** The rows, or "refused" for an InputError that names the file and a line. Any other error is thrown. */
export function outcomeOf(rows: Promise<unknown[]>) {
  return rows.catch((error) => {
    if (error.name === "InputError" && /^".+", line \d+: /.test(error.message)) return "refused";
    throw error;
  });
}
