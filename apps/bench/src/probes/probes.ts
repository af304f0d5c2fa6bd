import { zipfText } from "../inputs/zipf-text";

/** "quick" is for checking answers; its times mean little. */
export type Size = "quick" | "full";

/** A job that each engine has a program for. A program prints its answer as JSON on its last line. */
export interface Probe {
  readonly name: string;
  /** How often each engine runs it at full size. */
  readonly rounds: number;
  /** The answer, for a probe that only one engine gives an answer to. */
  readonly expected?: unknown;
  describe(size: Size): string;
  /** Generates the inputs, and gives the programs' arguments. */
  prepare(size: Size): string[];
}

const TEXT_MEGABYTES = { quick: 5, full: 200 };
const CACHED_ROWS = { quick: 20_000, full: 3_000_000 };

export const PROBES: readonly Probe[] = [
  {
    name: "plain-loop",
    rounds: 5,
    describe: (size) => `a whole program that counts the words in ${TEXT_MEGABYTES[size]} MB of Zipf text`,
    prepare: (size) => [zipfText(TEXT_MEGABYTES[size])],
  },
  {
    name: "start-up",
    rounds: 21,
    expected: [2],
    describe: () => "start, run a one-row job and exit",
    prepare: () => [],
  },
  {
    name: "functions",
    rounds: 1,
    expected: { sameResult: true },
    describe: () => "the median cost of a transformation, and a shipped function's speed beside the original's",
    prepare: (size) => (size === "quick" ? ["20", "100000"] : ["1000", "50000000"]),
  },
  {
    name: "cached-pass",
    rounds: 1,
    expected: { sameResult: true },
    describe: (size) => `two sums over ${CACHED_ROWS[size]} lines of JSON, parsed and cached by the first`,
    prepare: (size) => [String(CACHED_ROWS[size])],
  },
  {
    name: "bad-rows",
    rounds: 1,
    expected: { isComplete: true },
    describe: () => "a sum by key, with rejects and no bad row, and with one in a hundred; best of 9, taking turns",
    prepare: (size) => (size === "quick" ? ["10000", "1"] : ["3000000", "9"]),
  },
  {
    name: "calls",
    rounds: 1,
    expected: { isComplete: true },
    describe: () => "mapAsync against a local HTTP server, over a large memo, and with a function that does nothing",
    prepare: (size) => (size === "quick" ? ["500", "20000", "20000"] : ["10000", "5000000", "2000000"]),
  },
  {
    name: "resume",
    rounds: 1,
    expected: { isComplete: true },
    describe: () => "whole programs without resume, with it, and run again after a kill or a change; median of 3",
    prepare: (size) => (size === "quick" ? ["500", "100", "1"] : ["100000", "10000", "3"]),
  },
  {
    name: "wide-shuffles",
    rounds: 1,
    expected: { isComplete: true },
    describe: () => "reduceByKey with many maps and reducers; medians of 3, taking turns",
    prepare: (size) => (size === "quick" ? "20 40 30 50 1000 1" : "200 3000 5000 10000 10000000 3").split(" "),
  },
  {
    name: "operators",
    rounds: 1,
    expected: { sameResult: true },
    describe: () => "topByKey, quantiles, sorted groups and describe in executors of 256m, beside DuckDB; best of 3",
    prepare: (size) => (size === "quick" ? ["20000", "1"] : ["20000000", "3"]),
  },
  {
    name: "sql-load",
    rounds: 1,
    expected: { sameResult: true },
    describe: () => "a CSV file of six columns into PostgreSQL, beside psql's \\copy; median of 5",
    prepare: (size) => [size === "quick" ? "10000" : "1000000"],
  },
  {
    name: "scale",
    rounds: 1,
    expected: { isSorted: true },
    describe: () => "sorts of 200-byte rows in two executors of 256m; the largest needs twice its size on disk",
    prepare: (size) => (size === "quick" ? ["10", "100"] : ["1000", "3000", "10000"]),
  },
  {
    name: "driver",
    rounds: 1,
    expected: { isComplete: true },
    describe: () => "the whole driver, with simulated executors, through a shuffle of as many maps as reducers",
    prepare: (size) => [size === "quick" ? "2000" : "50000", "64", "1000"],
  },
  {
    name: "scheduler",
    rounds: 1,
    expected: { isComplete: true },
    describe: () => "the scheduler alone, with 2,000 simulated executors",
    prepare: (size) => (size === "quick" ? ["10000"] : ["100000", "200000", "400000"]),
  },
];
