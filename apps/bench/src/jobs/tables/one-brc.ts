import type { Job } from "../job";

export const oneBrc: Job = async (sc, { input }) => {
  const stations = await sc
    .textFile(input)
    .map((line) => {
      const [city, t] = line.split(";");
      return [city, parseFloat(t)];
    })
    .aggregateByKey(
      { min: Infinity, max: -Infinity, sum: 0, count: 0 },
      (stats, t) => {
        stats.min = Math.min(stats.min, t);
        stats.max = Math.max(stats.max, t);
        stats.sum += t;
        stats.count++;
        return stats;
      },
      (a, b) => ({
        min: Math.min(a.min, b.min),
        max: Math.max(a.max, b.max),
        sum: a.sum + b.sum,
        count: a.count + b.count,
      }),
    )
    .collect();
  return stations
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([city, { min, max, sum, count }]) => [city, min, sum / count, max]);
};
