import { preview } from "@rddjs/codec/internal";
import type { Sink, DataSource } from "@rddjs/rdd-core";
import type { TableSaveOptions } from "@rddjs/rdd-core/internal";
import { sinkOf, sourceOf } from "./connector";
import { invalidArgument } from "./errors";
import type { FileInputFormat, FileOutputFormat } from "./file-format";
import { inputSettings } from "./files/input-options";
import type { Split } from "./files/splits";
import type { SourceSpec } from "./format-spec";
import { outputSettings } from "./output/save-options";
import { readAlone } from "./source";
import { tableSettings, type TableFileOptions } from "./table/table-options";

function checkFormat(operation: string, format: unknown, methods: readonly string[]): void {
  if (methods.every((name) => typeof (Object(format) as Record<string, unknown>)[name] === "function")) return;
  throw invalidArgument(
    operation,
    `the format must be an object with ${methods.join(" and ")}, not ${preview(format)}`,
  );
}

function customSource(
  operation: string,
  format: FileInputFormat,
  paths: string | readonly string[],
  options?: number | TableFileOptions,
): SourceSpec {
  checkFormat(operation, format, ["plan", "read"]);
  return {
    format: "custom",
    code: format,
    ...(format.storedType ? tableSettings : inputSettings)(operation, paths, options),
  };
}

/**
 * Files in a format of your own, for `sc.read`. Paths and options are those of `sc.textFile`, and a table takes `schema`.
 *
 * @example
 * ```ts
 * const eachByte: FileInputFormat<number> = {
 *   plan: (files, minPartitions) => cutIntoSplits(files, minPartitions),
 *   read(split, task) {
 *     function* parser(): Generator<number[] | { position: number; length: number }, void, Buffer> {
 *       yield [...(yield { position: split.start, length: split.bytes })];
 *     }
 *     return parseFile(split, parser(), task.signal);
 *   },
 * };
 * await sc.parallelize(["ab"], 1).saveAsTextFile("letters");
 * await sc.read(fileSource(eachByte, "letters")).collect(); // => [97, 98, 10]
 * ```
 */
export function fileSource<T>(
  format: FileInputFormat<T>,
  paths: string | readonly string[],
  options?: number | TableFileOptions,
): DataSource<T, Split> {
  return sourceOf(customSource("fileSource", format, paths, options));
}

/**
 * The rows of files in a format of your own, in order and without the engine.
 *
 * @example
 * ```ts
 * const sizes: FileInputFormat<number> = { plan: (files) => cutIntoSplits(files, 1), read: ({ bytes }) => [[bytes]] };
 * for await (const size of readFormat(sizes, "books/*.txt")) console.log(size);
 * ```
 */
export async function* readFormat<T>(
  format: FileInputFormat<T>,
  paths: string | readonly string[],
  options?: Omit<TableFileOptions, "minPartitions" | "rejects">,
): AsyncGenerator<T, void> {
  yield* readAlone<T>(customSource("readFormat", format, paths, options));
}

/**
 * A folder with a file in a format of your own for each partition, for `rdd.write`. It appears whole or not at all.
 * To `append` with the schema that is there, a typed format must also have the `storedType` of its reader.
 *
 * @example
 * ```ts
 * const asBytes: FileOutputFormat<number> = {
 *   async *encode(batches) {
 *     for await (const rows of batches) yield Uint8Array.from(rows);
 *   },
 * };
 * await sc.parallelize([97, 98], 1).write(fileSink(asBytes, "letters"));
 * await sc.textFile("letters").collect(); // => ["ab"]
 * ```
 */
export function fileSink<T, Entry>(
  format: FileOutputFormat<T, TableSaveOptions, Entry>,
  path: string,
  options?: TableSaveOptions,
): Sink<T, unknown> {
  checkFormat("fileSink", format, ["encode"]);
  const names = [...(format.concatenates ? ["singleFile"] : []), ...(format.isTyped ? ["schema", "partitionBy"] : [])];
  return sinkOf({ format: "custom", code: format, ...outputSettings("fileSink", path, options, names) });
}
