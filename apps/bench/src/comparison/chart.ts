import { best, type Row } from "./rows";
import type { Result } from "./run";
import { isOnTables } from "./workloads";

const [WIDTH, LABELS, BARS, LEGEND, BAR, GAP] = [760, 160, 460, 48, 14, 8];
const FILLS = ["#1f6feb", "#a8b1bb", "#e3b341"];

interface Legend {
  /** The name of each bar, and how far along it stands. */
  readonly labels: readonly (readonly [label: string, offset: number])[];
  readonly ratio: string;
}

const RDD_LEGEND: Legend = {
  labels: [
    ["rddjs", 0],
    ["Spark, warmed up, on the same two cores", 70],
  ],
  ratio: "times as fast",
};
const TABLE_LEGEND: Legend = {
  labels: [
    ["rddjs", 0],
    ["Spark SQL", 70],
    ["DuckDB", 175],
  ],
  ratio: "times as fast as Spark SQL, warmed up",
};

const text = (x: number, y: number, content: string, style = ""): string =>
  `<text x="${x.toFixed(0)}" y="${y}" ${style}>${content}</text>`;
const bar = (x: number, y: number, width: number, fill: string): string =>
  `<rect x="${x}" y="${y}" width="${width.toFixed(0)}" height="13" fill="${fill}"/>`;

function drawLegend({ labels, ratio }: Legend, y: number): string[] {
  return [
    ...labels.flatMap(([label, offset], i) => [
      bar(LABELS + offset, y + 14, 13, FILLS[i]),
      text(LABELS + offset + 19, y + 25, label),
    ]),
    text(WIDTH - 16, y + 25, ratio, 'text-anchor="end"'),
  ];
}

function drawBars(name: string, results: readonly Result[], y: number): string[] {
  const times = results.map(best);
  const middle = y + (BAR * times.length) / 2 + 4;
  return [
    text(LABELS - 10, middle, name, 'text-anchor="end"'),
    ...times.flatMap((seconds, i) => {
      const width = (BARS * seconds) / Math.max(...times);
      const top = y + BAR * i;
      return [
        bar(LABELS, top, width, FILLS[i]),
        text(LABELS + width + 6, top + 11, `${seconds.toFixed(2)} s`, 'font-size="11"'),
      ];
    }),
    text(WIDTH - 16, middle, `${(times[1] / times[0]).toFixed(1)}×`, 'text-anchor="end" font-weight="bold"'),
  ];
}

/** An SVG with bars for each workload that Spark ran, scaled to the slowest. Those on tables have DuckDB's too. */
export function drawChart(rows: readonly Row[]): string {
  const shapes: string[] = [];
  let [y, shown]: [number, Legend?] = [0];
  for (const { workload, ours, spark, others } of rows) {
    if (spark === undefined) continue;
    const legend = isOnTables(workload) ? TABLE_LEGEND : RDD_LEGEND;
    if (legend !== shown) {
      shapes.push(...drawLegend(legend, y));
      y += LEGEND;
      shown = legend;
    }
    const duckdb = isOnTables(workload) ? others.get("duckdb") : undefined;
    const results = duckdb ? [ours, spark, duckdb] : [ours, spark];
    shapes.push(...drawBars(workload.name, results, y));
    y += BAR * results.length + GAP;
  }
  const height = y + GAP;
  const engines = shown === TABLE_LEGEND ? "rddjs, Spark and DuckDB" : "rddjs and Spark";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="13">`,
    `<title>Warmed-up times of ${engines}</title><rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
