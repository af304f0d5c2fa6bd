import type { Compression } from "../compression/codecs";
import type { ReadTask } from "../files/reading";
import type { Split } from "../files/splits";
import type { Stream } from "../files/streams";
import type { OptionalPackage } from "../optional-package";
import type { Fields } from "../record-builder";
import type { ValueType } from "./value-type";

export const PARQUET: OptionalPackage = { name: "@rddjs/io-parquet", neededBy: "Parquet" };

/** What `@rddjs/io-parquet/internal` gives. */
export interface ParquetPackage {
  /** Cuts one file again, into as many splits or as many as it has row groups. */
  readonly cutAtRowGroups: (splits: readonly Split[]) => Promise<Split[]>;
  readonly readRowGroups: (split: Split, columns: readonly string[] | undefined, task: ReadTask) => Stream<Fields[]>;
  /** A whole file. `type` must hold every row. */
  readonly encodeRowGroups: (
    type: ValueType,
    batches: AsyncIterable<unknown[]>,
    compression: Compression,
  ) => AsyncIterable<Uint8Array>;
}
