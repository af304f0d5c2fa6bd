import { availableParallelism, cpus } from "node:os";
import { ENGINES } from "./engines";
import { measure } from "./measure";
import { formatTimings } from "./report";
import { WORKLOADS } from "./workloads";

const args = process.argv.slice(2);
const size = args.includes("--quick") ? "quick" : "full";
const named = args.filter((arg) => arg !== "--quick");
const known = WORKLOADS.map((workload) => workload.name);

if (named.some((name) => !known.includes(name))) {
  console.error(`usage: npm run bench -- [--quick] [workload...]\nThe workloads are ${known.join(", ")}.`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${availableParallelism()} cores (${cpus()[0]?.model}). Medians of whole processes.`,
);
for (const workload of WORKLOADS.filter(({ name }) => named.length === 0 || named.includes(name))) {
  console.log(`\n${workload.name}: ${workload.describe(size)}`);
  console.log(formatTimings(measure(workload, ENGINES, size)));
}
