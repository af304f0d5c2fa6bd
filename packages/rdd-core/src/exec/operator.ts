// An operator computes one partition of one kind of step, in an executor or a `LocalContext`. It is either row-wise,
// and then only names its part of a fused loop, or it produces a `Flow` from the flows of its inputs.
import type { ResolvedNode } from "../plan/node";
import type { Arguments, Code, PhysicalKind } from "../plan/operations";
import type { Flow, Pause } from "./flow";
import type { RowOperator } from "./fused-loop";
import type { Task } from "./task";

/** One operator's work on one partition. */
export interface Run<K extends PhysicalKind> {
  readonly rddId: number;
  readonly args: Arguments<K>;
  /** A fresh copy, where functions are shipped. */
  readonly code: Code<K>;
  readonly partition: number;
  /** Of this step, and of each of its inputs. */
  readonly partitions: number;
  readonly inputs: readonly { readonly partitions: number }[];
  /** Of a source. */
  readonly split: Uint8Array | undefined;
  /** The result of the step's subplan. */
  readonly prepared: unknown;
  readonly readsNarrowed: ResolvedNode["readsNarrowed"];
  readonly task: Task;
  /** The rows of an input, by default the first, in this same partition. */
  readonly read: (input?: number, partition?: number) => Flow;
  /** The same, as batches of keys and values. */
  readonly readPairs: (input?: number, partition?: number) => Flow;
  /** The size of an input that is a shuffle. */
  readonly shuffledBytes: (input: number) => number;
  /** What `make` gives, which the executor's next tasks of this step get too. It may depend only on whole shuffles. */
  readonly once: <T>(make: () => Generator<Pause, T, void>) => Generator<Pause, T, void>;
}

export type Operator<K extends PhysicalKind> = { rowwise(run: Run<K>): RowOperator } | { flow(run: Run<K>): Flow };
