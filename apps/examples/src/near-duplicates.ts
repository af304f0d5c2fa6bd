// Finds groups of texts that are nearly the same, and prints the first of each with the size of its group.
import { RDDContext } from "rddjs";
import { generateDocuments } from "./data/documents.js";

// Two texts that share a part s of their shingles meet in some band with the chance 1 - (1 - s^5)^20: 99.96% at 0.8,
// and 0.6% at 0.2.
const [BANDS, HASHES_PER_BAND] = [20, 5];
const SHINGLE_WORDS = 3;

function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** For each of many hash functions, the least hash of any run of a few words. */
function minHashes(text: string): number[] {
  const words = text.toLowerCase().split(/\s+/);
  const least = new Array<number>(BANDS * HASHES_PER_BAND).fill(Infinity);
  for (let at = 0; at <= Math.max(0, words.length - SHINGLE_WORDS); at++) {
    let shingle = 0;
    for (const character of words.slice(at, at + SHINGLE_WORDS).join(" "))
      shingle = mix(shingle + character.codePointAt(0)!);
    for (let i = 0; i < least.length; i++) least[i] = Math.min(least[i], mix(shingle ^ mix(i + 1)));
  }
  return least;
}

const sc = new RDDContext();
const documents = sc.parallelize(generateDocuments()).cache();

// Linking each text of a bucket to its first connects them all, without a link for every pair.
const links = documents
  .flatMap(({ id, text }) => {
    const hashes = minHashes(text);
    return Array.from({ length: BANDS }, (_, band): [number[], number] => [
      [band, ...hashes.slice(band * HASHES_PER_BAND, (band + 1) * HASHES_PER_BAND)],
      id,
    ]);
  })
  .flatMapGroups(function* (_, ids): Generator<[number, number]> {
    let first: number | undefined;
    for (const id of ids) {
      if (first === undefined) first = id;
      else
        yield* [
          [first, id],
          [id, first],
        ];
    }
  })
  .distinct()
  .partitionBy(sc.defaultParallelism)
  .cache();

// Connected components: each text takes the least label among its neighbours, until no label falls.
let labels = documents.map(({ id }) => [id, id]).partitionBy(sc.defaultParallelism);
for (let before = Infinity, total; (total = await labels.values().sum()) < before; before = total) {
  labels = links
    .join(labels)
    .values()
    .union(labels)
    .reduceByKey((a, b) => Math.min(a, b), sc.defaultParallelism);
}

const sizes = labels.map(([, label]) => [label, 1]).reduceByKey((a, b) => a + b);
const kept = documents.keyBy(({ id }) => id).join(sizes);
for await (const [id, [, size]] of kept.sortByKey()) console.log(`${id}\t${size}`);
await sc.stop();
