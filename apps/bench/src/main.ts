import { writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { drawChart } from "./comparison/chart";
import { ENGINES } from "./comparison/engines";
import { formatReport, formatResult } from "./comparison/report";
import { medianRows, rowsOf, withBetterSpark, type Row } from "./comparison/rows";
import { compare, compareQuickly, type Result } from "./comparison/run";
import { WORKLOADS, type Workload } from "./comparison/workloads";
import { ENGINES as PROBE_ENGINES } from "./probes/engines";
import { measure } from "./probes/measure";
import { PROBES } from "./probes/probes";
import { formatTimings } from "./probes/report";

type Named = { readonly name: string };

const namesOf = (items: readonly Named[]): string[] => items.map(({ name }) => name);

// With hyphens, a group's name needs no quotes.
const namesFor = ({ name, group }: Workload): string[] => [name, group, group.replaceAll(" ", "-")];
const GROUPS = new Set(WORKLOADS.map(({ group }) => group.replaceAll(" ", "-")));

const USAGE = `usage: npm run bench -- [--quick] [--rounds n] [--engines a,b] [--chart file.svg] [name...]
Workloads: ${namesOf(WORKLOADS).join(", ")}
Groups of workloads: ${[...GROUPS].join(", ")}
Engines beside rddjs: ${namesOf(ENGINES.slice(1)).join(", ")}
Probes, which run only when named or with --quick: ${namesOf(PROBES).join(", ")}`;

function refuse(problem: string): never {
  console.error(`${problem}\n${USAGE}`);
  process.exit(2);
}

function parse(): {
  values: { quick?: boolean; rounds?: string; engines?: string; chart?: string };
  positionals: string[];
} {
  const options = {
    quick: { type: "boolean" },
    rounds: { type: "string" },
    engines: { type: "string" },
    chart: { type: "string" },
  } as const;
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { values, positionals: names } = parse();
const engineNames = values.engines?.split(",") ?? namesOf(ENGINES);
const unknown =
  names.find((name) => ![...WORKLOADS.flatMap(namesFor), ...namesOf(PROBES)].includes(name)) ??
  engineNames.find((name) => !namesOf(ENGINES).includes(name));
if (unknown !== undefined) refuse(`There is no "${unknown}".`);
if (!/^[1-9]\d*$/.test(values.rounds ?? "1")) refuse("--rounds must be a whole number, 1 or more.");

console.log(`Node ${process.version}, ${availableParallelism()} cores (${cpus()[0]?.model}).\n`);
const workloads = WORKLOADS.filter(
  (workload) => names.length === 0 || namesFor(workload).some((name) => names.includes(name)),
);
const engines = ENGINES.filter(({ name }) => name === "rddjs" || engineNames.includes(name));
const rounds: Row[][] = [];
while (workloads.length > 0 && rounds.length < Number(values.rounds ?? 1)) {
  const [results, entrants] = [[] as Result[], rounds.length === 0 ? engines : withBetterSpark(engines, rounds[0])];
  for await (const result of (values.quick ? compareQuickly : compare)(workloads, entrants)) {
    results.push(result);
    if (!values.quick) console.log(formatResult(result));
  }
  if (values.quick) console.log(`${results.length} runs, and no answers differ.`);
  rounds.push(rowsOf(results));
}
if (rounds.length > 0 && !values.quick) console.log(`\n${formatReport(rounds)}`);
if (rounds.length > 0 && values.chart !== undefined) writeFileSync(values.chart, drawChart(medianRows(rounds)));

const size = values.quick ? "quick" : "full";
for (const probe of PROBES.filter(({ name }) => (names.length === 0 ? values.quick : names.includes(name)))) {
  console.log(`\n${probe.name}: ${probe.describe(size)}`);
  console.log(formatTimings(measure(probe, PROBE_ENGINES, size)));
}
