// Reading files in any format: list them, cut them into splits, and read each split.
import { withBaselines } from "./files/baselines";
import { listFiles } from "./files/listing";
import type { ReadTask } from "./files/reading";
import type { Split } from "./files/splits";
import type { SourceSpec } from "./format-spec";
import { inputFormatOf } from "./format-table";

/** Batches that the caller owns. */
export type RowArrays = Iterable<unknown[]> | AsyncIterable<unknown[]>;

const PATHS_SHOWN = 3;

export function describeSource(spec: SourceSpec): string {
  const paths = spec.paths.flatMap((pattern) => (pattern.listed.length > 1 ? pattern.listed : pattern.literal));
  const shown = paths.slice(0, PATHS_SHOWN).join(",");
  return paths.length > PATHS_SHOWN ? `${shown} and ${paths.length - PATHS_SHOWN} more` : shown;
}

/** Lists the files and cuts them into one split per partition. Runs on the driver. */
export async function planSplits(spec: SourceSpec, defaultParallelism: number): Promise<Split[]> {
  const files = await withBaselines(await listFiles(spec.paths, spec.recursive));
  return inputFormatOf(spec).plan(files, spec.minPartitions ?? defaultParallelism, spec);
}

/** The rows of a split. The result is synchronous for a plain local file. */
export function readSplit(spec: SourceSpec, split: Split, task: ReadTask): RowArrays {
  return inputFormatOf(spec).read(split, task, spec);
}

/** Every row of a source, in order and outside any task. */
export async function* readAlone<Row>(spec: SourceSpec): AsyncGenerator<Row, void> {
  const task = { signal: new AbortController().signal, addInputBytes: (): void => {} };
  for (const split of await planSplits(spec, 1)) {
    for await (const rows of readSplit(spec, split, task)) for (const row of rows) yield row as Row;
  }
}
