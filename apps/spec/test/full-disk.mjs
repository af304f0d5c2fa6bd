// Shuffles more than the disk of its argument holds, and then something small.
import { RDDContext } from "rddjs";

const sc = new RDDContext({ master: "local", localDir: process.argv[2] });
const { message } = await sc
  .range(0, 1_000_000)
  .repartition(2)
  .count()
  .catch((error) => error);
console.log(JSON.stringify({ message, afterwards: await sc.range(0, 10).repartition(2).sum() }));
