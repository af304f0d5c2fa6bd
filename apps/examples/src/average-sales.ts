// Prints the average number of copies in a sale, for each title.
import { RDDContext } from "rddjs";
import { generateSales } from "./data/sales.js";

const sc = new RDDContext();

// Averages cannot be merged, but totals and counts can.
const averages = await sc
  .parallelize(generateSales())
  .map(({ title, copies }) => [title, [copies, 1]])
  .reduceByKey((a, b) => [a[0] + b[0], a[1] + b[1]])
  .mapValues(([total, count]) => total / count)
  .sortByKey()
  .collect();

for (const [title, average] of averages) console.log(`${title}\t${average.toFixed(2)}`);
await sc.stop();
