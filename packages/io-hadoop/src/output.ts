import { checkOptions, preview, RDDError } from "@rddjs/codec/internal";
import type { WritableClass } from "@rddjs/io";
import {
  checkWritableClass,
  invalidArgument,
  nameOfClass,
  unsavable,
  WritableWriter,
  type OutputFormat,
  type TaskContext,
} from "@rddjs/io/internal";
import { randomInt } from "node:crypto";
import { allAnswers } from "./answers";
import { jobOf, OPTION_NAMES, type Api, type HadoopOptions, type HadoopJob } from "./job";

/**
 * An OutputFormat to write.
 *
 * @example
 * ```ts
 * const outputFormat = "org.apache.hadoop.mapred.TextOutputFormat";
 * const options: HadoopOutputOptions<string, number> = { outputFormat, keyClass: "Text", valueClass: "IntWritable" };
 * ```
 */
export interface HadoopOutputOptions<K, V> extends HadoopOptions {
  /** The full name of its class. */
  outputFormat: string;
  /** The Writable that each key becomes, as for `saveAsSequenceFile`. A `keyConverter` gets that Writable. */
  keyClass: WritableClass<K>;
  /** As `keyClass`, for each value. */
  valueClass: WritableClass<V>;
}

/**
 * An RDD of pairs.
 *
 * @example
 * ```ts
 * const pairs: Pairs<string, number> = sc.parallelize<[string, number]>([["a", 1]]);
 * ```
 */
export type Pairs<K, V> = {
  /** The method of an RDD. */
  write: (format: OutputFormat<[K, V], unknown>) => Promise<void>;
};

const FRAME_BYTES = 256 * 1024;

/** A receipt is the number that names the attempt to Hadoop. A class, so that tasks find its code in this package. */
export class HadoopOutput<K, V> implements OutputFormat<[K, V], number> {
  constructor(
    private readonly job: HadoopJob,
    private readonly keyClass: WritableClass<K>,
    private readonly valueClass: WritableClass<V>,
  ) {}

  async write(batches: AsyncIterable<[K, V][]>, { partitionId: partition, signal }: TaskContext): Promise<number> {
    const attempt = randomInt(1, 2 ** 31 - 1);
    await allAnswers(this.job, {
      settings: { command: "write", partition, attempt },
      input: this.frames(batches),
      signal,
    });
    return attempt;
  }

  async commit(attempts: number[]): Promise<void> {
    await allAnswers(this.job, { settings: { command: "commit", attempts: attempts.join() } });
  }

  async abort(): Promise<void> {
    await allAnswers(this.job, { settings: { command: "abort" } });
  }

  private async *frames(batches: AsyncIterable<[K, V][]>): AsyncGenerator<Uint8Array> {
    const writer = new WritableWriter();
    for await (const rows of batches) {
      for (const [i, row] of rows.entries()) {
        this.add(writer, row);
        if (writer.length < FRAME_BYTES && i < rows.length - 1) continue;
        yield writer.buffer.subarray(0, writer.length);
        writer.length = 0;
      }
    }
    yield new Uint8Array();
  }

  private add(writer: WritableWriter, row: [K, V]): void {
    if (!Array.isArray(row) || row.length !== 2)
      throw new RDDError("INVALID_ROW", `Expected a [key, value] pair, but the row is ${preview(row)}.`);
    try {
      writer.writeByte(0);
      writer.writeWritable(this.keyClass, row[0]);
      writer.writeWritable(this.valueClass, row[1]);
    } catch (error) {
      throw unsavable(row, "Hadoop OutputFormat", error, "Choose another keyClass or valueClass.");
    }
  }
}

async function save<K, V>(
  operation: string,
  api: Api,
  rdd: Pairs<K, V>,
  options: HadoopOutputOptions<K, V>,
): Promise<void> {
  if (typeof rdd?.write !== "function") throw invalidArgument(operation, "the first argument must be an RDD");
  checkOptions(operation, options, [...OPTION_NAMES, "outputFormat", "keyClass", "valueClass"]);
  const [keyClass, valueClass] = (["keyClass", "valueClass"] as const).map((name) => {
    checkWritableClass(operation, name, options[name]);
    return nameOfClass(options[name]);
  });
  const job = jobOf(operation, api, ["outputFormat", options.outputFormat], options);
  const settings = { ...job.settings, keyClass, valueClass, job: `${Date.now()}${randomInt(1000)}` };
  const [path] = await allAnswers<string | null>(job, { settings: { ...settings, command: "begin" } });
  await rdd.write(
    new HadoopOutput(
      { ...job, settings: { ...settings, path: path ?? undefined } },
      options.keyClass,
      options.valueClass,
    ),
  );
}

/**
 * Writes pairs with an `org.apache.hadoop.mapred.OutputFormat`.
 *
 * @example
 * ```ts
 * const outputFormat = "org.apache.hadoop.mapred.TextOutputFormat";
 * const save = (counts: RDD<[string, number]>) =>
 *   saveAsHadoopDataset(counts, { outputFormat, path: "counts", keyClass: "Text", valueClass: "IntWritable" });
 * ```
 */
export function saveAsHadoopDataset<K, V>(rdd: Pairs<K, V>, options: HadoopOutputOptions<K, V>): Promise<void> {
  return save("saveAsHadoopDataset", "old", rdd, options);
}

/**
 * Writes pairs with an `org.apache.hadoop.mapreduce.OutputFormat`.
 *
 * @example
 * ```ts
 * const outputFormat = "org.apache.hadoop.mapreduce.lib.output.MapFileOutputFormat";
 * const save = (sorted: RDD<[string, string]>) =>
 *   saveAsNewAPIHadoopDataset(sorted, { outputFormat, path: "index", keyClass: "Text", valueClass: "Text" });
 * ```
 */
export function saveAsNewAPIHadoopDataset<K, V>(rdd: Pairs<K, V>, options: HadoopOutputOptions<K, V>): Promise<void> {
  return save("saveAsNewAPIHadoopDataset", "new", rdd, options);
}
