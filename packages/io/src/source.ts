import { withBaselines } from "./files/baselines";
import type { InputSettings } from "./files/input-options";
import { listFiles, type InputFile } from "./files/listing";
import type { ReadTask } from "./files/reading";
import type { Split } from "./files/splits";

/** Which files to read and how, as plain data. */
export interface SourceSpec extends InputSettings {
  readonly format: string;
}

/** Batches that the caller owns. */
export type RowArrays = Iterable<unknown[]> | AsyncIterable<unknown[]>;

export interface SourceFormat<Spec extends SourceSpec, Part extends Split = Split> {
  /** One split per partition, as plain data. Runs on the driver. */
  plan(spec: Spec, files: readonly InputFile[], minPartitions: number): Promise<Part[]>;
  /** `code` is the copy, for this task, of the functions that the user gave. */
  read(spec: Spec, split: Part, task: ReadTask, code: unknown): RowArrays;
}

const formats = new Map<string, SourceFormat<SourceSpec>>();
const PATHS_SHOWN = 3;

/** Makes a format readable in this process. */
export function defineSource<Spec extends SourceSpec, Part extends Split = Split>(
  name: Spec["format"],
  format: SourceFormat<Spec, Part>,
): void {
  formats.set(name, format);
}

export function describeSource(spec: SourceSpec): string {
  const paths = spec.paths.flatMap((pattern) => (pattern.listed.length > 1 ? pattern.listed : pattern.literal));
  const shown = paths.slice(0, PATHS_SHOWN).join(",");
  return paths.length > PATHS_SHOWN ? `${shown} and ${paths.length - PATHS_SHOWN} more` : shown;
}

/** Lists the files and cuts them into one split per partition. Runs on the driver. */
export async function planSplits(spec: SourceSpec, defaultParallelism: number): Promise<Split[]> {
  const files = await withBaselines(await listFiles(spec.paths, spec.recursive));
  return formats.get(spec.format)!.plan(spec, files, spec.minPartitions ?? defaultParallelism);
}

/** The rows of a split. The result is synchronous for a plain local file. */
export function readSplit(spec: SourceSpec, split: Split, task: ReadTask, code?: unknown): RowArrays {
  return formats.get(spec.format)!.read(spec, split, task, code);
}

/** Every row of a source, in order and outside any task. */
export async function* readAlone<Row>(spec: SourceSpec, code?: unknown): AsyncGenerator<Row, void> {
  const task = { signal: new AbortController().signal, addInputBytes: (): void => {} };
  for (const split of await planSplits(spec, 1)) {
    for await (const rows of readSplit(spec, split, task, code)) for (const row of rows) yield row as Row;
  }
}
