// Arguments: the context's options as JSON, then five for each run: the workload, rows, input, output, and whether
// the run is timed. Every engine's program takes those five, and prints a line of JSON for each timed run.
import { RDDContext, type RDDContextOptions } from "rddjs";
import { JOBS } from "../../jobs";

const [options, ...args] = process.argv.slice(2);
const sc = new RDDContext(JSON.parse(options) as RDDContextOptions);
while (args.length > 0) {
  const [name, rows, input, output, kind] = args.splice(0, 5);
  const started = performance.now();
  const answer = await JOBS[name](sc, { rows: Number(rows), input, output });
  if (kind === "timed") console.log(JSON.stringify({ seconds: (performance.now() - started) / 1000, answer }));
}
await sc.stop();
