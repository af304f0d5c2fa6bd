import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { isFull, seed } from "../../../scripts/effort.mts";
import { compare, isFailure, type Comparison } from "../src/oracle/compare";
import { DIFFERENCES, excuseFor } from "../src/oracle/differences";
import { ACTIONS, generateProgram, OPERATORS } from "../src/oracle/generate";
import { programAsJson, type Outcome, type Program } from "../src/oracle/program";
import { RddjsRunner } from "../src/oracle/run-on-rddjs";
import { runOnSpark } from "../src/oracle/run-on-spark";
import { plant, PLANTED_BUGS } from "./planted-bugs";

const COUNT = isFull ? 1500 : 300;
const AN_HOUR = 3_600_000;

// The first 1,500 programs are known to show every listed difference, so fresh ones are tried besides.
const FRESH = isFull ? 500 : 0;
const onlySeed = process.env.RDDJS_ORACLE_SEED;
const seeds = onlySeed
  ? [Number(onlySeed)]
  : Array.from({ length: COUNT + FRESH }, (_, i) => (i < COUNT ? i : seed + i));
const programs = seeds.map(generateProgram);

const rddjs = new RddjsRunner();
const comparisons: Comparison[] = [];
let sparkOutcomes: Outcome[];

async function compareWithSpark(program: Program) {
  return compare(program, { rddjs: await rddjs.run(program), spark: sparkOutcomes[seeds.indexOf(program.seed)] });
}

const isUnexcused = (comparison: Comparison) => !comparison.agrees && excuseFor(comparison) === undefined;

function report({ seed, where, call, aspect, rddjs, spark }: Comparison) {
  const brief = (value: unknown) => JSON.stringify(value).slice(0, 300);
  return `seed ${seed}, ${where} (${call.name}), ${aspect}: rddjs has ${brief(rddjs)} and Spark has ${brief(spark)}`;
}

beforeAll(async () => {
  if (onlySeed) console.log(programAsJson(programs[0]));
  sparkOutcomes = await runOnSpark(programs);
  for (const program of programs) comparisons.push(...(await compareWithSpark(program)));
}, AN_HOUR);

afterAll(() => rddjs.stop());

test(`${programs.length} programs agree with Spark, but for the listed differences`, () => {
  expect(comparisons.filter(isUnexcused).map(report), "RDDJS_ORACLE_SEED=n runs one program and prints it").toEqual([]);
  const excused = comparisons.filter(({ agrees }) => !agrees);
  console.log(`${comparisons.length} comparisons, of which these are excused:`);
  for (const name of Object.keys(DIFFERENCES)) {
    console.log(`${excused.filter((comparison) => excuseFor(comparison) === name).length}\t${name}`);
  }
});

describe.skipIf(onlySeed)("the comparison has teeth", () => {
  test("every operator and action gives a result on some rows, on both engines", () => {
    const exercised = comparisons.filter(
      ({ aspect, input }) => (aspect === "rows" || aspect === "result") && input?.spark.partitions.flat().length,
    );
    const isRare = (name: string) => exercised.filter(({ call }) => call.name === name).length < 3;
    expect([...Object.keys(OPERATORS), ...Object.keys(ACTIONS)].filter(isRare)).toEqual([]);
  });

  test("both engines are seen to refuse empty input, unequal zips and a failing command", () => {
    const codes = comparisons.flatMap(({ agrees, rddjs }) => (agrees && isFailure(rddjs) ? [rddjs.failure] : []));
    expect(new Set(codes)).toEqual(new Set(["EMPTY_RDD", "INVALID_ARGUMENT", "INVALID_ROW", "PIPE_FAILED"]));
  });

  // Some differences show in one program of a thousand.
  test.runIf(isFull)("no listed difference has ceased to exist", () => {
    const seen = new Set(comparisons.filter(({ agrees }) => !agrees).map(excuseFor));
    // Whether Spark's tasks finish out of order is up to chance.
    seen.add("aggregate merges in partition order");
    expect(Object.keys(DIFFERENCES).filter((name) => !seen.has(name))).toEqual([]);
  });

  test.each(PLANTED_BUGS)("it notices when $description", async (bug) => {
    const isTheBug = (it: Comparison) => it.call.name === bug.name && it.aspect === bug.noticedAs && isUnexcused(it);
    let noticed = false;
    for (const program of programs.flatMap((original) => plant(bug, original) ?? [])) {
      if ((noticed = (await compareWithSpark(program)).some(isTheBug))) break;
    }
    expect(noticed).toBe(true);
  });
});
