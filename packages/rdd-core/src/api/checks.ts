import { preview, RDDError } from "@rddjs/codec/internal";
import { types } from "node:util";
import { checkPartitionCount } from "../partitioner";
import type { Origin } from "../plan/node";
import type { Draw } from "../plan/operations";

export type AnyFunction = (...args: unknown[]) => unknown;

/** One call of a public method: where it was made, and the checks of its arguments. */
export class Checks {
  constructor(readonly origin: Origin) {}

  refuse(problem: string): never {
    throw new RDDError("INVALID_ARGUMENT", `${this.origin.operation}: ${problem}.`);
  }

  expect(holds: boolean, name: string, wanted: string, value: unknown): void {
    if (!holds) this.refuse(`${name} must be ${wanted}, not ${preview(value)}`);
  }

  fn(value: unknown, name = "the argument"): AnyFunction {
    this.expect(typeof value === "function", name, "a function", value);
    return value as AnyFunction;
  }

  syncFn(value: unknown, name?: string): AnyFunction {
    if (types.isAsyncFunction(value)) this.refuse("the function is async. Do asynchronous work in mapAsync first");
    return this.fn(value, name);
  }

  hasMethods(value: unknown, kind: string, required: readonly string[], optional: readonly string[]): void {
    this.expect(typeof value === "object" && value !== null, "the argument", kind, value);
    const members = value as Record<string, unknown>;
    for (const name of required) this.fn(members[name], name);
    for (const name of optional) if (members[name] !== undefined) this.fn(members[name], name);
  }

  integer(value: unknown, name: string, least: number): number {
    this.expect(
      Number.isSafeInteger(value) && (value as number) >= least,
      name,
      `an integer of at least ${least}`,
      value,
    );
    return value as number;
  }

  /** A size in bytes, from a number or a string such as "512m". */
  bytes(name: string, size: unknown, least: number): number {
    const [, amount, unit] =
      (typeof size === "string" && /^\s*(\d+(?:\.\d+)?)\s*(?:([kmgt])i?)?b?\s*$/i.exec(size)) || [];
    const bytes =
      typeof size === "number" ? size : Number(amount) * 1024 ** (unit ? "kmgt".indexOf(unit.toLowerCase()) + 1 : 0);
    const wanted = `a number of bytes or a size such as "512m"${least > 1 ? `, at least ${least / 2 ** 20}m` : ""}`;
    this.expect(bytes >= least && (least === 0 || Number.isFinite(bytes)), name, wanted, size);
    return Math.floor(bytes);
  }

  flag(value: unknown, name: string): boolean {
    this.expect(typeof value === "boolean", name, "true or false", value);
    return value as boolean;
  }

  count(value: unknown): number {
    return checkPartitionCount(this.origin.operation, value);
  }

  optionalCount(value: unknown): number | undefined {
    return value === undefined ? undefined : this.count(value);
  }

  /** The seed is fixed now, so that a partition which is computed again draws the same rows. */
  draw(withReplacement: unknown, given: unknown): Draw {
    const seed = given === undefined ? Math.random() : given;
    this.expect(Number.isFinite(seed), "the seed", "a number", seed);
    return {
      withReplacement: this.flag(withReplacement, "withReplacement"),
      seed: seed as number,
      isSeeded: given !== undefined,
    };
  }

  fraction(value: unknown, { withReplacement }: Draw): number {
    // The slack lets a fraction that was computed round a little past 1.
    const most = withReplacement ? 1e6 : 1 + 1e-6;
    const wanted = withReplacement ? "from 0 to 1,000,000" : "from 0 to 1 when sampling without replacement";
    this.expect(typeof value === "number" && value >= 0 && value <= most, "a fraction", wanted, value);
    return Math.min(value as number, Math.floor(most));
  }
}
