import { uniformInt } from "pure-rand/distribution/uniformInt";
import { mersenne } from "pure-rand/generator/mersenne";
import { isPair, SCALARS, type PairType, type RowType } from "./row-types";

/** The seeded choices that make one program. */
export class Draw {
  private readonly generator: ReturnType<typeof mersenne>;

  constructor(seed: number) {
    this.generator = mersenne(seed);
  }

  /** Both ends are included. */
  int(low: number, high: number): number {
    return uniformInt(this.generator, low, high);
  }

  chance(percent: number): boolean {
    return this.int(1, 100) <= percent;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)];
  }

  list<T>(length: number, item: () => T): T[] {
    return Array.from({ length }, item);
  }

  /** The argument of `lookUp`. */
  table<T>(entry: () => T): T[] {
    return this.list(this.int(2, 13), entry);
  }

  /** Few counts, so that partitioners are often equal; 12 is over ten times 1, where Spark's default changes. */
  partitionCount(): number {
    return this.pick([1, 1, 2, 2, 3, 3, 3, 4, 5, 7, 12]);
  }

  optionalCount(): number | undefined {
    return this.chance(50) ? this.partitionCount() : undefined;
  }

  scalarType(): RowType {
    return this.pick(["int", "int", "int", "string", "string", "boolean", "nullable"] as const);
  }

  keyType(): RowType {
    return this.chance(15) ? [this.scalarType(), this.scalarType()] : this.scalarType();
  }

  pairType(): PairType {
    return [this.keyType(), this.scalarType()];
  }

  rowType(): RowType {
    return this.chance(70) ? this.pairType() : this.scalarType();
  }

  value(type: RowType): unknown {
    if (isPair(type)) return type.map((part) => this.value(part));
    return this.pick<unknown>(SCALARS[type === "opaque" ? "int" : type]);
  }
}
