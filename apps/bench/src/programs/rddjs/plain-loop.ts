import { RDDContext, orderBy } from "rddjs";

const sc = new RDDContext();
const commonest = await sc
  .textFile(process.argv[2], 8)
  .flatMap((line) => line.split(" "))
  .map((word) => [word, 1])
  .reduceByKey((a, b) => a + b)
  .top(
    10,
    orderBy(([, count]) => count),
  );
console.log(JSON.stringify(commonest));
await sc.stop();
