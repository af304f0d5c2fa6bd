import { checkOptions, RDDError, readStreamed, sourceOf } from "@rddjs/codec/internal";
import { Replicas } from "../replicas";
import type { PackedVariable, PackedVariables, TaskUpdates } from "./messages";

type AnyMonoid = { readonly empty: unknown; readonly concat: (a: never, b: never) => unknown };

/** The options of a {@link VariableWorker}. */
export interface VariableWorkerOptions {
  /** The monoids of the coordinator's accumulators, by name. */
  monoids?: Readonly<Record<string, AnyMonoid>>;
}

function refuse(problem: string): never {
  throw new RDDError("INVALID_ARGUMENT", `VariableWorker: ${problem}.`);
}

/** The side of shared variables that runs tasks. Make one in each thread or process: it keeps the broadcasts. */
export class VariableWorker {
  readonly #broadcasts = new Replicas();
  readonly #received = new Set<number>();
  readonly #monoids: NonNullable<VariableWorkerOptions["monoids"]>;

  /** Only accumulators with a monoid of yours need an option. */
  constructor(options: VariableWorkerOptions = {}) {
    checkOptions("VariableWorker", options, ["monoids"]);
    this.#monoids = options.monoids ?? {};
  }

  /** Runs one attempt at a task. If it throws, what it added is dropped. Several may run at once. */
  async run<Variables, Result>(
    packed: PackedVariables<Variables>,
    task: (variables: Variables) => Result,
  ): Promise<{ result: Awaited<Result>; updates: TaskUpdates }> {
    if (!Array.isArray(packed?.entries)) refuse("run takes what a coordinator's pack returned");
    for (const id of packed.dropped) if (this.#received.delete(id)) this.#broadcasts.drop(id, true);
    for (const entry of packed.entries as PackedVariable[]) this.#receive(entry);
    const accumulators = new Replicas();
    accumulators.startTask(0);
    const fields = (packed.entries as PackedVariable[]).map((entry) => [
      entry.field,
      this.#revive(entry, accumulators),
    ]);
    const result = await task(Object.fromEntries(fields) as Variables);
    return { result, updates: accumulators.updates().flatMap(({ totals }) => totals) };
  }

  #receive({ id, bytes }: PackedVariable): void {
    if (bytes === undefined) return;
    if (!ArrayBuffer.isView(bytes))
      refuse('a broadcast arrived as JSON. Fork the process with serialization: "advanced"');
    this.#broadcasts.define("broadcast", id, () => readStreamed(sourceOf(bytes)));
    this.#received.add(id);
  }

  #revive({ field, id, kind, name = "" }: PackedVariable, accumulators: Replicas): unknown {
    if (kind === "broadcast") {
      if (this.#received.has(id)) return this.#broadcasts.reviver()(kind, id);
      refuse(
        `it never got the broadcast "${field}". Give each worker its own id, and call forgetWorker when one restarts`,
      );
    }
    if (kind === "monoid") {
      if (!Object.hasOwn(this.#monoids, name))
        refuse(`the option monoids has no "${name}". Add the monoid of that accumulator`);
      accumulators.define(kind, id, () => this.#monoids[name]);
    }
    return accumulators.reviver()(kind, id);
  }
}
