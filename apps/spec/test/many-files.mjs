// Sorts the numbers in a folder of files, spilling after every file.
import { RDDContext } from "rddjs";

const sc = new RDDContext({ master: "local", [Symbol.for("rddjs.tuning")]: { operatorBytes: 1 } });
const sorted = await sc
  .textFile(process.argv[2], 1)
  .map(Number)
  .coalesce(300)
  .sortBy((n) => n, true, 1)
  .collect();
console.log(JSON.stringify({ count: sorted.length, isSorted: sorted.every((n, i) => n === i) }));
