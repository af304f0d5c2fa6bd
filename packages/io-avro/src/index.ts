// Avro files, built only on the public contract of @rddjs/io. rddjs finds this package by itself.
import { readFormat, type RowOf, type Schema, type TableFileOptions } from "@rddjs/io";
import { inputFormat } from "./reader";

/**
 * The rows of Avro files, in order, as `sc.avroFile` reads them.
 *
 * @example
 * ```ts
 * for await (const { visits } of readAvro("pages.avro", { schema: { visits: "int64" } })) console.log(visits);
 * ```
 */
export function readAvro<const S extends Schema = Schema>(
  paths: string | readonly string[],
  options?: Omit<TableFileOptions<S>, "minPartitions" | "rejects">,
): AsyncGenerator<RowOf<S>, void> {
  return readFormat(inputFormat, paths, options) as AsyncGenerator<RowOf<S>, void>;
}
