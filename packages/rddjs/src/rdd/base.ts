import { describeLineage, resolve, type Action, type Partitioner, type RddNode } from "@rddjs/rdd-core/internal";
import { Call } from "../call";
import type { RDDContext } from "../context/context";
import type { RDD } from "./rdd";

/** The RDD that users hold for a node, so that `getDependencies` gives back the same object. */
const rdds = new WeakMap<RddNode, RDDBase>();

/** What every RDD is, and the ways to inspect it. The other methods are added in layers, a file for each family. */
export abstract class RDDBase {
  /**
   * Tells this RDD from every other.
   *
   * @example
   * ```ts
   * sc.range(0, 1).id === sc.range(0, 1).id; // => false
   * ```
   */
  readonly id: number;
  /**
   * The context that made it.
   *
   * @example
   * ```ts
   * sc.range(0, 1).context === sc; // => true
   * ```
   */
  readonly context: RDDContext;
  /** @internal */
  declare readonly node: RddNode;

  /** @internal */
  constructor(context: RDDContext, node: RddNode) {
    this.id = node.id;
    this.context = context;
    Object.defineProperty(this, "node", { value: node });
    rdds.set(node, this);
  }

  /**
   * What {@link setName} set.
   *
   * @example
   * ```ts
   * sc.range(0, 1).name; // => undefined
   * ```
   */
  get name(): string | undefined {
    return this.node.name;
  }

  /**
   * Names this RDD, for {@link toDebugString}.
   *
   * @example
   * ```ts
   * sc.range(0, 1).setName("ids").name; // => "ids"
   * ```
   */
  setName(name: string): this {
    new Call("setName").expect(typeof name === "string", "the name", "a string", name);
    this.node.name = name;
    return this;
  }

  /**
   * How many partitions it has. This may list files, but runs no job unless `filterByRange` follows a sort.
   *
   * @example
   * ```ts
   * await sc.range(0, 100, 1, 4).getNumPartitions(); // => 4
   * ```
   */
  async getNumPartitions(): Promise<number> {
    return (await this.context.engine.layoutOf(this.node)).partitions;
  }

  /**
   * The partitioner that placed its keys, if that is known. After a sort, this runs the job that finds the bounds.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 1]]).partitionBy(3).getPartitioner(); // => new HashPartitioner(3)
   * ```
   */
  getPartitioner(): Promise<Partitioner | undefined> {
    return this.act("getPartitioner", async ({ runner }) => {
      const { partitioning } = await resolve(this.node, runner);
      if (partitioning?.kind === "range") await partitioning.bounds.get(runner);
      return partitioning?.partitioner;
    });
  }

  /**
   * The RDDs that it is computed from, and whether a shuffle lies between.
   *
   * @example
   * ```ts
   * const [{ kind }] = await sc.range(0, 9).repartition(2).getDependencies();
   * kind; // => "shuffle"
   * ```
   */
  async getDependencies(): Promise<{ kind: "narrow" | "shuffle"; rdd: RDD<unknown> }[]> {
    const { dependencies } = await this.context.engine.layoutOf(this.node);
    return dependencies.map(({ kind, rdd }) => ({
      kind,
      rdd: (rdds.get(rdd) as RDD<unknown> | undefined) ?? this.derive(rdd),
    }));
  }

  /**
   * The hosts on which a partition is best computed. It is empty when any will do.
   *
   * @example
   * ```ts
   * await sc.range(0, 9).preferredLocations(0); // => []
   * ```
   */
  async preferredLocations(index: number): Promise<string[]> {
    const call = new Call("preferredLocations");
    const partitions = await this.getNumPartitions();
    call.expect(call.integer(index, "the index", 0) < partitions, "the index", `less than ${partitions}`, index);
    return this.context.engine.preferredLocations(this.node, index);
  }

  /**
   * Its lineage: a line for each step with the place that made it, indented at each shuffle.
   *
   * @example
   * ```ts
   * console.log(await sc.range(0, 9).map((n) => [n % 3, n]).groupByKey().toDebugString());
   * ```
   */
  async toDebugString(): Promise<string> {
    await this.context.engine.layoutOf(this.node);
    return describeLineage(this.node);
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const { id, name, origin } = this.node;
    return `RDD ${id}${name === undefined ? "" : ` ${JSON.stringify(name)}`}: ${origin.operation} at ${origin.site}`;
  }

  /** @internal */
  [Symbol.for("rddjs.ship")](): { refusal: string } {
    return {
      refusal:
        "is an RDD, which exists only on the driver. Combine RDDs with join, or collect this one and broadcast the result",
    };
  }

  /** @internal */
  protected derive<U>(node: RddNode): RDD<U> {
    return new (this.constructor as new (context: RDDContext, node: RddNode) => RDD<U>)(this.context, node);
  }

  /** @internal */
  protected transform<U>(operation: string, build: (call: Call) => RddNode): RDD<U> {
    return this.derive(build(new Call(operation, this.context.engine.settings.preload?.files)));
  }

  /** @internal */
  protected act<Result>(operation: string, work: (action: Action, call: Call) => Promise<unknown>): Promise<Result> {
    const call = new Call(operation, this.context.engine.settings.preload?.files);
    const { origin } = call;
    return this.context.engine.runAction(origin, (runner) =>
      work({ runner, origin, node: this.node }, call),
    ) as Promise<Result>;
  }

  /** @internal */
  protected withOther(call: Call, other: unknown): [RddNode, RddNode] {
    return [this.node, nodeOf(call, this.context, other)];
  }
}

/** @internal */
export function nodeOf(call: Call, context: RDDContext, rdd: unknown): RddNode {
  call.expect(rdd instanceof RDDBase, "the other side", "an RDD", rdd);
  if ((rdd as RDDBase).context !== context)
    call.refuse("the RDDs belong to different contexts. Make them all with one");
  return (rdd as RDDBase).node;
}
