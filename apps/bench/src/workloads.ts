import { zipfText } from "./inputs/zipf-text";

/** "quick" is for checking answers; its times mean little. */
export type Size = "quick" | "full";

/** A job that each engine has a program for. A program prints its answer as JSON on its last line. */
export interface Workload {
  readonly name: string;
  /** How often each engine runs it at full size. */
  readonly rounds: number;
  /** The answer, for a workload that only one engine gives an answer to. */
  readonly expected?: unknown;
  describe(size: Size): string;
  /** Generates the inputs, and gives the programs' arguments. */
  prepare(size: Size): string[];
}

const TEXT_MEGABYTES = { quick: 5, full: 200 };

export const WORKLOADS: readonly Workload[] = [
  {
    name: "word-count",
    rounds: 3,
    describe: (size) => `top 10 of 200,000 distinct words in ${TEXT_MEGABYTES[size]} MB of Zipf text`,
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
];
