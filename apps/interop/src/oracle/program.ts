import type { RDD, RDDContext } from "rddjs";
import type { RowType } from "./row-types";

export type Rows = RDD<unknown>;
export type Pairs = RDD<[unknown, unknown]>;

/** What an RDD holds, and how much of it both engines determine. They always determine its rows, as a multiset. */
export interface Shape {
  readonly type: RowType;
  readonly maxRows: number;
  /** The number of partitions and the partitioner, which after a sort depend on the bounds that it sampled. */
  readonly layout: boolean;
  /** Which rows each partition has. */
  readonly placement: boolean;
  /** The order of the rows, with the partitions end to end. */
  readonly order: boolean;
}

/** What Spark's interpreter reads of a step or an action. Inputs are indexes of earlier steps. */
export interface Call {
  readonly name: string;
  readonly inputs: readonly number[];
  readonly args: Readonly<Record<string, unknown>>;
}

export interface Step extends Call {
  readonly shape: Shape;
  /** It may fail, or it makes random rows, so nothing is built on it. */
  readonly dead?: "mayFail" | "random";
  /** For a sort: the part of a row whose order is determined. */
  readonly sortKey?: (row: unknown) => unknown;
  readonly run: (inputs: Rows[], sc: RDDContext) => Rows;
}

export interface Action extends Call {
  /** The part of the result that is determined, if not all of it. */
  readonly view?: (result: never) => unknown;
  readonly run: (input: Rows) => Promise<unknown>;
}

export interface Program {
  readonly seed: number;
  /** When it is set, shuffles follow it too. */
  readonly defaultParallelism?: number;
  readonly steps: readonly Step[];
  readonly actions: readonly Action[];
}

export interface Failure {
  /** The code of an RDDError, or the class of a JVM exception. */
  readonly failure: string;
  readonly message: string;
}

export interface RddFacts {
  readonly partitionCount: number;
  /** Its kind, its count, and the first step with an equal one, as in "hash 4 of step 1". */
  readonly partitioner: string | null;
  /** The shuffles between this RDD and its sources, counted once for each path. */
  readonly shuffles: number;
  readonly partitions: unknown[][];
}

/** What one engine made of a program. */
export interface Outcome {
  readonly steps: readonly (RddFacts | Failure)[];
  readonly actions: readonly ({ readonly result: unknown } | Failure)[];
}

/** A program as Spark's interpreter reads it. */
export function programAsJson({ defaultParallelism, steps, actions }: Program): string {
  const calls = (list: readonly Call[]): Call[] => list.map(({ name, inputs, args }) => ({ name, inputs, args }));
  return JSON.stringify({ defaultParallelism, steps: calls(steps), actions: calls(actions) });
}
