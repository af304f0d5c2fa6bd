import { RDDContext } from "rddjs";

const sc = new RDDContext();
const rows = await sc
  .parallelize([1])
  .map((n) => n + 1)
  .collect();
console.log(JSON.stringify(rows));
await sc.stop();
