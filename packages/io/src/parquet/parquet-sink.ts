// Every file of an output must have the same schema, and a file's schema must hold its last row as well as its first.
// So a job finds the type of all the rows before any is written.
import {
  defineOperator,
  drain,
  makeNode,
  narrow,
  Once,
  summarize,
  type Origin,
  type RddNode,
} from "@rddjs/rdd-core/internal";
import { Batch } from "@rddjs/storage/internal";
import { loadOptional, locateOptional } from "../optional-package";
import { outputSettings, type OutputSettings, type SaveOptions } from "../output/save-options";
import { defineSink } from "../sink";
import { PARQUET, type ParquetPackage } from "./parquet-package";
import { addRows, commonType, noValues, type ValueType } from "./value-type";

export interface ParquetSinkSpec extends OutputSettings {
  readonly format: "parquet";
  readonly packageFile: string;
}

export function parquetSink(path: string, options?: SaveOptions): ParquetSinkSpec {
  const settings = outputSettings("saveAsParquetFile", path, options);
  return { format: "parquet", ...settings, packageFile: locateOptional(PARQUET) };
}

const typeOfRows = defineOperator("parquetType", {
  *flow({ read }) {
    const type = noValues();
    yield* drain(read(), (batch) => addRows(type, batch.rows()));
    yield Batch.of([type]);
  },
});

const typeThenRows = defineOperator("parquetRows", {
  *flow({ prepared, read }) {
    yield Batch.of([prepared]);
    yield* read();
  },
});

/** What a `parquetSink` takes: in each partition, a batch of the rows' type and then the rows. It reads them twice. */
export function withRowType(origin: Origin, rows: RddNode): RddNode {
  return makeNode(origin, [rows], ([{ partitions }]) => ({
    partitions,
    compute: typeThenRows(undefined),
    dependencies: [narrow(rows)],
    preparation: new Once(async (runner) =>
      commonType((await summarize({ runner, origin, node: rows }, typeOfRows(undefined))) as ValueType[]),
    ),
  }));
}

defineSink<ParquetSinkSpec>("parquet", {
  extension: () => ".parquet",
  async *encode({ packageFile, compression = "snappy" }, batches) {
    const { encodeRowGroups } = loadOptional<ParquetPackage>(PARQUET, packageFile);
    const rest = batches[Symbol.asyncIterator]();
    try {
      const [type] = (await rest.next()).value as [ValueType];
      yield* encodeRowGroups(type, { [Symbol.asyncIterator]: () => rest }, compression);
    } finally {
      await rest.return?.();
    }
  },
});
