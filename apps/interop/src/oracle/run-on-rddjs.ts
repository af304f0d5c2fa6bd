import { HashPartitioner, RDDContext, RDDError, type Partitioner } from "rddjs";
import { DigestPartitioner } from "./functions";
import type { Failure, Outcome, Program, RddFacts, Rows } from "./program";

/** Only an RDDError is a failure of the program. Anything else is a crash, and ends the run. */
async function attempt<T>(work: () => Promise<T>): Promise<T | Failure> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof RDDError)) throw error;
    const { code, message } = error.cause instanceof RDDError ? error.cause : error;
    return { failure: code, message };
  }
}

/** A value as Spark's interpreter writes it. */
function throughJson<T>(value: T): T {
  const text = JSON.stringify([value], (_, part: unknown) =>
    part === undefined || (typeof part === "number" && !Number.isFinite(part)) ? String(part) : part,
  );
  return (JSON.parse(text) as [T])[0];
}

async function countShuffles(rdd: Rows): Promise<number> {
  let shuffles = 0;
  for (const pending = [rdd]; pending.length > 0;) {
    for (const dependency of await pending.pop()!.getDependencies()) {
      if (dependency.kind === "shuffle") shuffles++;
      pending.push(dependency.rdd);
    }
  }
  return shuffles;
}

function describePartitioner(partitioner: Partitioner, ofSteps: readonly (Partitioner | undefined)[]): string {
  const kind =
    partitioner instanceof HashPartitioner ? "hash" : partitioner instanceof DigestPartitioner ? "custom" : "range";
  const first = ofSteps.findIndex((other) => other === partitioner || (other && partitioner.equals?.(other)));
  return `${kind} ${partitioner.numPartitions} of step ${first}`;
}

async function runProgram(sc: RDDContext, program: Program): Promise<Outcome> {
  const rdds: Rows[] = [];
  const partitioners: (Partitioner | undefined)[] = [];
  const steps: (RddFacts | Failure)[] = [];
  for (const [index, { inputs, run }] of program.steps.entries()) {
    const parents = inputs.map((input) => rdds[input]);
    const facts = await attempt(async () => {
      const rdd = (rdds[index] = run(parents, sc));
      const partitioner = (partitioners[index] = await rdd.getPartitioner());
      return {
        partitionCount: await rdd.getNumPartitions(),
        partitioner: partitioner === undefined ? null : describePartitioner(partitioner, partitioners),
        shuffles: await countShuffles(rdd),
        partitions: throughJson(await rdd.glom().collect()),
      };
    });
    steps.push(facts);
  }
  const actions = program.actions.map(({ inputs, run }) =>
    attempt(async () => ({ result: throughJson(await run(rdds[inputs[0]])) })),
  );
  return { steps, actions: await Promise.all(actions) };
}

/** Runs programs in executor processes, with two cores as Spark has. */
export class RddjsRunner {
  private readonly contexts = new Map<number | undefined, RDDContext>();

  run(program: Program): Promise<Outcome> {
    const { defaultParallelism } = program;
    const sc =
      this.contexts.get(defaultParallelism) ??
      new RDDContext({ master: "local[2]", defaultParallelism, maxTaskFailures: 1 });
    this.contexts.set(defaultParallelism, sc);
    return runProgram(sc, program);
  }

  async stop(): Promise<void> {
    await Promise.all([...this.contexts.values()].map((sc) => sc.stop()));
  }
}
