import { checkOptions } from "@rddjs/codec/internal";
import type { WritableInput } from "@rddjs/io";
import {
  checkConverters,
  invalidArgument,
  type Converters,
  type InputFormat,
  type TaskContext,
} from "@rddjs/io/internal";
import { availableParallelism } from "node:os";
import { allAnswers, answers } from "./answers";
import { jobOf, OPTION_NAMES, type Api, type HadoopOptions, type HadoopJob } from "./job";

/**
 * An InputFormat to read.
 *
 * @example
 * ```ts
 * const options: HadoopInputOptions = { inputFormat: "org.apache.hadoop.mapred.TextInputFormat", path: "logs" };
 * ```
 */
export interface HadoopInputOptions extends HadoopOptions {
  /** The full name of its class. */
  inputFormat: string;
  /** How to read a custom Writable, by the name of its class, as for `sc.sequenceFile`. */
  converters?: Readonly<Record<string, (input: WritableInput) => unknown>>;
}

type Split = [serialized: Uint8Array, hosts: string[]];

/** A class, so that tasks get its fields and find its code in this package. */
export class HadoopInput<T> implements InputFormat<T, Split> {
  constructor(
    private readonly job: HadoopJob,
    private readonly minPartitions: number,
    private readonly converters: Converters | undefined,
  ) {}

  splits(): Promise<Split[]> {
    return allAnswers(this.job, { settings: { command: "splits", minPartitions: this.minPartitions } });
  }

  preferredLocations([, hosts]: Split): string[] {
    return hosts.filter((host) => host !== "localhost");
  }

  read([split]: Split, { partitionId: partition, attemptNumber: attempt, signal }: TaskContext): AsyncIterable<T> {
    return answers(this.job, { settings: { command: "read", partition, attempt }, split, signal }, this.converters);
  }
}

function inputOf<T>(
  operation: string,
  api: Api,
  options: HadoopInputOptions & { minPartitions?: number },
): HadoopInput<T> {
  checkOptions(operation, options, [
    ...OPTION_NAMES,
    "inputFormat",
    "converters",
    ...(api === "old" ? ["minPartitions"] : []),
  ]);
  const { inputFormat, converters, minPartitions = availableParallelism() } = options;
  checkConverters(operation, converters);
  if (!Number.isInteger(minPartitions) || minPartitions < 1)
    throw invalidArgument(operation, "minPartitions must be a whole number from 1");
  return new HadoopInput(jobOf(operation, api, ["inputFormat", inputFormat], options), minPartitions, converters);
}

/**
 * The records of an `org.apache.hadoop.mapred.InputFormat`, for `sc.read`. `minPartitions` is a hint to the format, and
 * by default the number of this machine's cores.
 *
 * @example
 * ```ts
 * const inputFormat = "org.apache.hadoop.mapred.TextInputFormat";
 * const lines = sc.read(hadoopRDD<number, string>({ inputFormat, path: "logs" })).values();
 * ```
 */
export function hadoopRDD<K = unknown, V = unknown>(
  options: HadoopInputOptions & { minPartitions?: number },
): InputFormat<[K, V], unknown> {
  return inputOf("hadoopRDD", "old", options);
}

/**
 * The records of an `org.apache.hadoop.mapreduce.InputFormat`, for `sc.read`.
 *
 * @example
 * ```ts
 * const inputFormat = "org.apache.hadoop.mapreduce.lib.input.KeyValueTextInputFormat";
 * const pairs = sc.read(newAPIHadoopRDD<string, string>({ inputFormat, path: "logs" }));
 * ```
 */
export function newAPIHadoopRDD<K = unknown, V = unknown>(options: HadoopInputOptions): InputFormat<[K, V], unknown> {
  return inputOf("newAPIHadoopRDD", "new", options);
}
