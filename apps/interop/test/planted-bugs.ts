// Wrong versions of operators and actions, each with the part of the comparison that must notice it.
import type { Aspect } from "../src/oracle/compare";
import { lookUp } from "../src/oracle/functions";
import type { Action, Pairs, Program, Step } from "../src/oracle/program";

export interface PlantedBug {
  readonly description: string;
  readonly name: string;
  readonly noticedAs: Aspect;
  readonly step?: (step: Step) => Step["run"];
  readonly action?: (action: Action) => Action["run"];
}

export const PLANTED_BUGS: PlantedBug[] = [
  {
    description: "subtract drops duplicates",
    name: "subtract",
    noticedAs: "rows",
    step: (step) => (inputs, sc) =>
      step
        .run(inputs, sc)
        .mapPartitions((rows) => new Map([...rows].map((row) => [JSON.stringify(row), row])).values()),
  },
  {
    description: "parallelize fills the first partitions, not the last",
    name: "parallelize",
    noticedAs: "placement",
    step:
      ({ args }) =>
      (_, sc) => {
        const [rows, count] = [args.rows as unknown[], (args.count as number | undefined) ?? sc.defaultParallelism];
        const size = Math.ceil(rows.length / count);
        return sc.range(0, count, 1, count).flatMap((i) => rows.slice(i * size, (i + 1) * size));
      },
  },
  {
    description: "sortByKey leaves each partition reversed",
    name: "sortByKey",
    noticedAs: "order",
    step: (step) => (inputs, sc) => step.run(inputs, sc).mapPartitions((rows) => [...rows].reverse(), true),
  },
  {
    description: "a sort has a partition too many",
    name: "sortByKey",
    noticedAs: "partitionCount",
    step: (step) => (inputs, sc) => step.run(inputs, sc).union(sc.parallelize([], 1)),
  },
  {
    description: "mapValues loses the partitioner",
    name: "mapValues",
    noticedAs: "partitioner",
    step:
      ({ args }) =>
      ([rdd]) => {
        const f = lookUp(args.table as unknown[]);
        return (rdd as Pairs).map(([key, value]) => [key, f(value)]);
      },
  },
  {
    description: "partitionBy shuffles what is already in place",
    name: "partitionBy",
    noticedAs: "shuffles",
    step: (step) => (inputs, sc) => step.run([step.run(inputs, sc).map((row) => row)], sc),
  },
  {
    description: "fold sees one partition",
    name: "fold",
    noticedAs: "result",
    action: (action) => (rdd) => action.run(rdd.coalesce(1)),
  },
  {
    description: "the variance is off by a millionth",
    name: "variance",
    noticedAs: "result",
    action: (action) => async (rdd) => ((await action.run(rdd)) as number) * 1.000001,
  },
  {
    description: "first of nothing is undefined",
    name: "first",
    noticedAs: "failure",
    action: () => async (rdd) => (await rdd.take(1))[0],
  },
];

/** The program with the bug in it, or `undefined` if it makes no such call. */
export function plant({ name, step, action }: PlantedBug, program: Program): Program | undefined {
  if (![...program.steps, ...program.actions].some((call) => call.name === name)) return undefined;
  return {
    ...program,
    steps: program.steps.map((call) => (step && call.name === name ? { ...call, run: step(call) } : call)),
    actions: program.actions.map((call) => (action && call.name === name ? { ...call, run: action(call) } : call)),
  };
}
