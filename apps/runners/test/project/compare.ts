// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- its imports exist only in the project that a test makes
// @ts-nocheck
import { inspect } from "node:util";
import { RDDContext } from "rddjs";
import { jobCases } from "./job-cases.ts";
import { explode } from "./util.ts";

const show = (value) => inspect(value, { depth: 9, maxArrayLength: null });
const explain = (error) => `${error.stack}\n${error.cause?.stack}`;

/** Runs each case in executors and then here, and lists the results of both. */
export async function compare(cases) {
  const sc = new RDDContext({ master: "local[2]", maxTaskFailures: 1 });
  const five = sc.parallelize([5], 1);
  const inTask = async (fn) => five.mapAsync(async (n) => show(await fn(n))).first();
  const report = { local: {}, remote: {}, stack: "" };
  for (const [name, make] of Object.entries(cases)) {
    const fn = make();
    report.remote[name] = await inTask(fn).catch(explain);
    report.local[name] = show(await fn(5));
  }
  for (const [name, run] of Object.entries(jobCases)) {
    const [remote, local] = await run(sc).then(
      (results) => results.map(show),
      (error) => [explain(error), "no failure"],
    );
    report.remote[name] = remote;
    report.local[name] = local;
  }
  const failing = five.map((n) => {
    const doubled = n * 2;

    return [explode(doubled)]; // the call in compare
  });
  report.stack = await failing.collect().catch((error) => error.cause.stack);
  await sc.stop();
  return report;
}
