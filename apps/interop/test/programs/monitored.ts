import { TaskContext, type RDDContext } from "rddjs";

/** Jobs with something for each part of the UI: shuffles, a cache, skew, a spill, an accumulator and two failures. */
export async function visitsByCountry(sc: RDDContext, label = "visits") {
  const bots = sc.longAccumulator(`${label} by bots`);
  const users = sc
    .range(0, 200_000, 1, 8)
    .map((id) => [id, id % 10 < 7 ? 0 : id % 40])
    .partitionBy(8)
    .setName(label)
    .cache();
  await sc.withJob({ description: `Load ${label}` }, () => users.count());
  const visits = sc
    .range(0, 4_000_000, 1, 16)
    .map((n) => {
      if (n === 1_400_000 && TaskContext.get()!.attemptNumber === 0) throw new Error(`Bad row in ${label}`);
      if (n % 1000 === 0) bots.add(1);
      return [n % 200_000, n % 60];
    })
    .filter(([, seconds]) => seconds > 0);
  await visits
    .join(users)
    .map(([, [seconds, country]]) => [country, seconds])
    .reduceByKey((a, b) => a + b)
    .collect();
  await sc
    .range(0, 1, 1, 1)
    .foreach(() => {
      if (TaskContext.get()!.attemptNumber === 0) process.kill(process.pid, "SIGKILL");
      throw new Error(label);
    })
    .catch(() => {});
}
