// One transformation, said twice: to the engine, and over plain arrays.
import fc from "fast-check";
import type { RDD } from "rddjs";
import { upTo, type Dataset, type Placement } from "../model/dataset";
import { digest } from "../model/values";

/** How much of the model's answer the engine owes. It always owes the number of partitions and the partitioner. */
export type Agreement =
  | "same partitions"
  | "same order"
  | "same order within each key"
  | "same order within each partition"
  | "same rows"
  /** A sample: some of each partition's rows, in their order. */
  | "some rows"
  | "some rows, repeated";

export interface Step {
  /** How a counterexample shows it. */
  readonly text: string;
  readonly run: (rdd: RDD<any>) => RDD<any>;
  readonly model: (input: Dataset) => Dataset;
  readonly agreement: Agreement;
  readonly needsPairs?: boolean;
  /** Whether its rows are pairs. By default they are if its input's were. */
  readonly givesPairs?: boolean;
  /** Whether its rows depend on how its input is partitioned or ordered. */
  readonly seesLayout?: boolean;
  /** Whether it may leave rows unread, so that how many were computed before it is unspecified. */
  readonly stopsEarly?: boolean;
  /** Whether it can multiply the number of rows. */
  readonly multiplies?: boolean;
}

/** A few steps that belong together, given the keys that the program's inputs share. */
export type Phrase = (keys: unknown[]) => Step[];

export function phrase<T>(choices: fc.Arbitrary<T>, make: (choice: T, keys: unknown[]) => Step | Step[]) {
  return choices.map(
    (choice): Phrase =>
      (keys) =>
        [make(choice, keys)].flat(),
  );
}

export const always = (...steps: Step[]) => fc.constant<Phrase>(() => steps);

export const counts = fc.oneof({ arbitrary: fc.integer({ min: 1, max: 4 }), weight: 9 }, fc.constantFrom(7, 12));

/** A step that makes each partition from the same partition of its input. */
export function narrow(
  text: string,
  run: Step["run"],
  each: (rows: any[], index: number, all: any[][]) => unknown[],
  { keepsPartitioner = false, ...traits }: Partial<Step> & { keepsPartitioner?: boolean } = {},
): Step {
  const model = ({ partitions, placement }: Dataset) => ({
    partitions: partitions.map(each),
    placement: keepsPartitioner ? placement : undefined,
  });
  return { text, run, model, agreement: "same partitions", ...traits };
}

/** The model's answer to a shuffle, which does not say where each row goes. */
export function anywhere(rows: unknown[], into: Placement | number): Dataset {
  const [count, placement] = typeof into === "number" ? [into] : [into.count, into];
  return { partitions: upTo(count).map((i) => (i === 0 ? rows : [])), placement };
}

export function map(f: (row: any) => unknown, traits: Partial<Step>): Step {
  return narrow(
    `map(${String(f)})`,
    (rdd) => rdd.map(f),
    (rows) => rows.map((row) => f(row)),
    traits,
  );
}

export function mapValues(f: (value: any) => unknown): Step {
  return narrow(
    `mapValues(${String(f)})`,
    (rdd) => rdd.mapValues(f),
    (pairs) => pairs.map(([key, value]) => [key, f(value)]),
    { needsPairs: true, keepsPartitioner: true },
  );
}

/** Gives each row one of these keys. */
export function keyBy(keys: unknown[], text = "keys"): Step {
  const keyOf = (row: unknown) => keys[digest(row) % keys.length];
  return narrow(
    `keyBy(one of ${text})`,
    (rdd) => rdd.keyBy(keyOf),
    (rows) => rows.map((row) => [keyOf(row), row]),
    { givesPairs: true },
  );
}
