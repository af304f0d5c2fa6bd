// Ranks pages by the links between them, and prints the first ten.
import { orderBy, RDDContext } from "rddjs";
import { generateLinks } from "./data/links.js";

const DAMPING = 0.85;
const ROUNDS = 10;

const sc = new RDDContext();
const links = sc.parallelize(generateLinks()).distinct().groupByKey().cache();

// The ranks stay partitioned as the links are, so the join needs no shuffle.
let ranks = links.mapValues(() => 1);
for (let round = 0; round < ROUNDS; round++) {
  ranks = links
    .join(ranks)
    .flatMap(([page, [targets, rank]]): [string, number][] => [
      [page, 0], // keeps a page that nothing links to
      ...targets.map((target): [string, number] => [target, rank / targets.length]),
    ])
    .reduceByKey((a, b) => a + b)
    .mapValues((received) => 1 - DAMPING + DAMPING * received);
}

const best = await ranks.top(
  10,
  orderBy(([, rank]) => rank),
);
for (const [page, rank] of best) console.log(`${page}\t${rank.toFixed(6)}`);
await sc.stop();
