import { readAlone } from "../source";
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
  options?: Omit<SequenceFileOptions, "minPartitions" | "rejects">,
): AsyncGenerator<[K, V], void> {
  yield* readAlone<[K, V]>(sequenceSource(paths, options, "readSequenceFile"));
}
