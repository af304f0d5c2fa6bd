import { best, type Row } from "./report";

const [WIDTH, LABELS, BARS, TOP, ROW] = [760, 160, 460, 48, 36];
const [OURS, SPARK] = ["#1f6feb", "#a8b1bb"];

/** An SVG with a pair of bars for each workload, scaled to the slower of the two. */
export function drawChart(rows: readonly Row[]): string {
  const text = (x: number, y: number, content: string, style = ""): string =>
    `<text x="${x.toFixed(0)}" y="${y}" ${style}>${content}</text>`;
  const bar = (x: number, y: number, width: number, fill: string): string =>
    `<rect x="${x}" y="${y}" width="${width.toFixed(0)}" height="13" fill="${fill}"/>`;
  const pairs = rows.flatMap(({ workload, ours, spark }) =>
    spark ? [{ workload, times: [best(ours), best(spark)] }] : [],
  );
  const shapes = pairs.flatMap(({ workload, times }, i) => {
    const y = TOP + i * ROW;
    return [
      text(LABELS - 10, y + 18, workload.name, 'text-anchor="end"'),
      ...times.flatMap((seconds, j) => {
        const width = (BARS * seconds) / Math.max(...times);
        const top = y + 14 * j;
        return [
          bar(LABELS, top, width, [OURS, SPARK][j]),
          text(LABELS + width + 6, top + 11, `${seconds.toFixed(2)} s`, 'font-size="11"'),
        ];
      }),
      text(WIDTH - 16, y + 18, `${(times[1] / times[0]).toFixed(1)}×`, 'text-anchor="end" font-weight="bold"'),
    ];
  });
  const height = TOP + pairs.length * ROW + 8;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="13">`,
    `<title>Warmed-up times of rddjs and Spark</title><rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    ...[bar(LABELS, 14, 13, OURS), text(LABELS + 19, 25, "rddjs"), bar(LABELS + 70, 14, 13, SPARK)],
    text(LABELS + 89, 25, "Spark, warmed up, on the same two cores"),
    text(WIDTH - 16, 25, "times as fast", 'text-anchor="end"'),
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
