// Prints how a save and a shuffle fail under the limit that the shell has set.
import { RDDContext } from "rddjs";

const folder = process.argv[2];
const sc = new RDDContext({ master: "inline", localDir: folder });
const rows = sc.range(0, 100_000, 1, 1);
const report = (action) => action.catch(({ message }) => console.log(message));
await report(rows.saveAsTextFile(`${folder}/out`));
await report(
  rows
    .map((n) => [n, n / 3])
    .groupByKey()
    .count(),
);
await sc.stop();
