import { planSplits, readSplit } from "../source";
import { sequenceSource, type SequenceFileOptions } from "./sequence-source";

/**
 * The pairs of the Hadoop SequenceFiles in a file, directory, glob or comma list, or in an array of them, in order.
 * Nothing checks that they are of the types `K` and `V`.
 *
 * @example
 * ```ts
 * await sc.parallelize([["a", 1]]).saveAsSequenceFile("counts");
 * for await (const [word, count] of readSequenceFile<string, number>("counts")) console.log(word, count);
 * ```
 */
export async function* readSequenceFile<K = unknown, V = unknown>(
  paths: string | readonly string[],
  options?: Omit<SequenceFileOptions, "minPartitions">,
): AsyncGenerator<[K, V], void> {
  const spec = sequenceSource(paths, options, "readSequenceFile");
  const task = { signal: new AbortController().signal, addInputBytes: (): void => {} };
  for (const split of await planSplits(spec, 1)) {
    for await (const pairs of readSplit(spec, split, task, options?.converters)) {
      for (const pair of pairs) yield pair as [K, V];
    }
  }
}
