import { events } from "../inputs/events";
import { orders, sortLines } from "../inputs/lines";
import { measurements } from "../inputs/measurements";
import { SCALE_ONE, tpch } from "../inputs/tpch";
import { zipfText } from "../inputs/zipf-text";
import { digestOfParts, lineitemTotals } from "./answers";

export interface Workload {
  readonly name: string;
  /** "standard" and "tables" each have their geometric means. */
  readonly group: "standard" | "latency" | "other shapes" | "tables" | "untuned tables";
  /** At full size. For text, megabytes. */
  readonly rows: number;
  /** A comma list of files. In SQL, each is a table with the file's name up to the first hyphen. */
  readonly input?: (rows: number) => string | Promise<string>;
  /** For one that saves files, reads its answer from them. This is not timed. */
  readonly savedAnswer?: (directory: string) => unknown;
  /** All that an engine may use, for a run that must spill. */
  readonly memoryMb?: number;
}

/** A quick run has this part of the rows. */
export const QUICK_SHARE = 1 / 50;

export const RDD_WORKLOADS: readonly Workload[] = [
  { name: "word-count", group: "standard", rows: 200, input: zipfText },
  { name: "scan", group: "standard", rows: 200, input: zipfText },
  { name: "aggregate", group: "standard", rows: 20e6 },
  { name: "sort", group: "standard", rows: 5e6, input: sortLines, savedAnswer: digestOfParts },
  { name: "join", group: "standard", rows: 10e6 },
  { name: "page-rank", group: "standard", rows: 5e6 },
  { name: "logistic-regression", group: "standard", rows: 2e6 },
  { name: "k-means", group: "standard", rows: 1e6 },
  { name: "small-jobs", group: "latency", rows: 100_000 },
  { name: "json-orders", group: "other shapes", rows: 2e6, input: orders },
  { name: "long-keys", group: "other shapes", rows: 3e6 },
  { name: "skew", group: "other shapes", rows: 10e6 },
  { name: "ragged-rows", group: "other shapes", rows: 2e6 },
  { name: "spill", group: "other shapes", rows: 4e6, memoryMb: 768 },
];

export const TABLE_WORKLOADS: readonly Workload[] = [
  { name: "q1-csv", group: "tables", rows: SCALE_ONE, input: tpch("csv", "lineitem") },
  { name: "q1-parquet", group: "tables", rows: SCALE_ONE, input: tpch("parquet", "lineitem") },
  { name: "q6-parquet", group: "tables", rows: SCALE_ONE, input: tpch("parquet", "lineitem") },
  { name: "q3-parquet", group: "tables", rows: SCALE_ONE, input: tpch("parquet", "customer", "orders", "lineitem") },
  { name: "1brc", group: "tables", rows: 30e6, input: measurements },
  { name: "json-events", group: "tables", rows: 1e6, input: events },
  {
    name: "csv-to-parquet",
    group: "tables",
    rows: SCALE_ONE,
    input: tpch("csv", "lineitem"),
    savedAnswer: lineitemTotals,
  },
  { name: "q12-parquet", group: "untuned tables", rows: SCALE_ONE, input: tpch("parquet", "orders", "lineitem") },
  { name: "q14-parquet", group: "untuned tables", rows: SCALE_ONE, input: tpch("parquet", "part", "lineitem") },
  { name: "orders-by-month", group: "untuned tables", rows: SCALE_ONE, input: tpch("csv", "orders") },
];

export const WORKLOADS: readonly Workload[] = [...RDD_WORKLOADS, ...TABLE_WORKLOADS];

export const isOnTables = (workload: Workload): boolean => TABLE_WORKLOADS.includes(workload);
