import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { cachedInput } from "./cache";

const DISTINCT_WORDS = 200_000;
const WORDS_PER_LINE = 12;
const LINES_PER_CHUNK = 500;

/** Words of 3 to 10 letters, the nth commonest of which is 1/n as common as the first. */
function* generate(bytes: number): Generator<string> {
  const random = xoroshiro128plus(1);
  const vocabulary = new Set<string>();
  while (vocabulary.size < DISTINCT_WORDS) {
    const letters = Array.from({ length: uniformInt(random, 3, 10) }, () => uniformInt(random, 97, 122));
    vocabulary.add(String.fromCharCode(...letters));
  }
  const words = [...vocabulary];
  let totalWeight = 0;
  const cumulativeWeights = Float64Array.from(words, (_, rank) => (totalWeight += 1 / (rank + 1)));
  const drawn = new Uint8Array(DISTINCT_WORDS);

  const drawWord = (): string => {
    const target = ((random.next() >>> 0) / 2 ** 32) * totalWeight;
    let low = 0;
    for (let high = DISTINCT_WORDS - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (cumulativeWeights[middle] <= target) low = middle + 1;
      else high = middle;
    }
    drawn[low] = 1;
    return words[low];
  };

  for (let written = 0; written < bytes;) {
    let chunk = "";
    for (let i = 1; i <= LINES_PER_CHUNK * WORDS_PER_LINE; i++) chunk += drawWord() + (i % WORDS_PER_LINE ? " " : "\n");
    written += chunk.length;
    yield chunk;
  }
  yield words.flatMap((word, rank) => (drawn[rank] ? [] : `${word}\n`)).join("");
}

/** A file of about this size that holds exactly 200,000 distinct words. */
export function zipfText(megabytes: number): string {
  return cachedInput(`zipf-${megabytes}mb-v1.txt`, () => generate(megabytes * 1e6));
}
