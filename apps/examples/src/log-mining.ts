// Asks several questions about the errors in a log. Give it paths, or it makes a log up.
import { RDDContext } from "rddjs";
import { generateLog } from "./data/log.js";

const sc = new RDDContext();
const paths = process.argv.slice(2);
const lines = paths.length > 0 ? sc.textFile(paths) : sc.parallelize(generateLog());

const errors = lines
  .flatMap((line) => {
    const match = /^(\S+) (\S+) ERROR (.*)/.exec(line);
    return match ? [{ time: match[1], service: match[2], message: match[3] }] : [];
  })
  .cache();

// The first action fills the cache, and the others read from it.
const total = await errors.count();
const [byService, timeouts] = await Promise.all([
  errors.map(({ service }) => service).countByValue(),
  errors
    .filter(({ message }) => message.includes("timeout"))
    .map(({ time }) => time)
    .top(3),
]);

console.log(`errors\t${total}`);
for (const [service, count] of [...byService].sort((a, b) => b[1] - a[1])) console.log(`in ${service}\t${count}`);
console.log(["latest timeouts", ...timeouts].join("\t"));
await sc.stop();
