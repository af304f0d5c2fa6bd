import { orders, sortLines } from "../inputs/lines";
import { zipfText } from "../inputs/zipf-text";

export interface Workload {
  readonly name: string;
  /** The standard ones make the geometric mean. */
  readonly group: "standard" | "latency" | "other shapes";
  /** At full size. For text, megabytes. */
  readonly rows: number;
  readonly input?: (rows: number) => string;
  /** Its answer is the files that it saves. */
  readonly saves?: boolean;
  /** All that an engine may use, for a run that must spill. */
  readonly memoryMb?: number;
}

/** A quick run has this part of the rows. */
export const QUICK_SHARE = 1 / 50;

export const WORKLOADS: readonly Workload[] = [
  { name: "word-count", group: "standard", rows: 200, input: zipfText },
  { name: "scan", group: "standard", rows: 200, input: zipfText },
  { name: "aggregate", group: "standard", rows: 20e6 },
  { name: "sort", group: "standard", rows: 5e6, input: sortLines, saves: true },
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
