import { RDDContext } from "rddjs";

console.log("top level");
const sc = new RDDContext({ master: "local[2]", maxTaskFailures: 1 });
await sc.range(0, 2).foreach((partition) => {
  for (let i = 0; i < 200; i++)
    for (const piece of [`${partition}`.repeat(3000), `${partition}\n`]) process.stdout.write(piece);
});
await sc
  .parallelize([1], 1)
  .foreach(() => {
    for (const line of ["one", "two", "three"]) console.log(line);
    throw new Error("after logging");
  })
  .catch(() => console.log("rejected"));
