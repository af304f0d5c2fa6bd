// Prints the commonest words of the files, folders or globs given as arguments.
import { InputError, orderBy, RDDContext } from "rddjs";

const paths = process.argv.slice(2);
const sc = new RDDContext();
const stopWords = new Set(["a", "an", "and", "in", "is", "it", "of", "or", "that", "the", "to"]);

try {
  const commonest = await sc
    .textFile(paths, { recursive: true })
    .flatMap((line) => line.toLowerCase().match(/\p{L}[\p{L}\p{M}']*/gu) ?? [])
    .filter((word) => !stopWords.has(word))
    .map((word) => [word, 1])
    .reduceByKey((a, b) => a + b)
    .top(
      10,
      orderBy(([, count]) => count),
    );
  for (const [word, count] of commonest) console.log(`${String(count).padStart(8)}  ${word}`);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
