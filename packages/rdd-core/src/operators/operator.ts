import type { Shipment } from "@rddjs/closure/internal";
import type { MapOutputSummary } from "@rddjs/shuffle/internal";
import type { Workspace } from "@rddjs/storage/internal";
import type { KeyTypes } from "../key-types";
import type { Compiler } from "../stage/compiler";
import type { Flow, FlowHost } from "../stage/flow";
import type { RowOperator } from "../stage/fused-loop";
import type { TaskContext } from "../task-context";

/** A value that was captured on the driver, to be rebuilt as a `T` in each task. */
export type Shipped<T> = Shipment & { readonly rebuildsAs?: T };

/** How a node computes a partition: an operator's name, its plain arguments and the user's code. */
export interface Compute {
  readonly operator: string;
  readonly args: unknown;
  readonly code: Readonly<Record<string, Shipment | undefined>>;
}

/** What operators may use of the task that runs them. */
export interface Task extends FlowHost {
  readonly id: number;
  readonly context: TaskContext;
  readonly workspace: Workspace;
  readonly compiler: Compiler;
  /** The most that a single row, which cannot spill, may take. */
  readonly maxRowBytes: number;
  addInputBytes(bytes: number): void;
  /** Where an operator with several inputs records the types of their keys, for the driver to compare. */
  keyTypesOf(rddId: number, sides: number): KeyTypes[];
  /** Lends the path for this task's map output, and records what was written there. */
  readonly mapOutput: { readonly path: string; summary?: MapOutputSummary };
}

/** One operator at work on one partition. */
export interface Run<Args, Code> {
  readonly rddId: number;
  readonly args: Args;
  /** A fresh copy. */
  readonly code: Code;
  readonly partition: number;
  readonly split: unknown;
  readonly prepared: unknown;
  readonly task: Task;
  /** The rows of a dependency, by default the first, in this same partition. */
  readonly read: (input?: number, partition?: number) => Flow;
  /** The same, as batches of keys and values. */
  readonly readPairs: (input?: number) => Flow;
}

export type Read = readonly [input: number, partition: number];

export type Operator<Args, Code> =
  | { rowwise(run: Run<Args, Code>): RowOperator }
  /** `reads` is needed unless it reads the same partition of every dependency. */
  | { flow(run: Run<Args, Code>): Flow; reads?(args: Args, partition: number): Read[] }
  /** The partition is these partitions of its dependencies, end to end. */
  | { concatenates(args: Args, partition: number): Read[] };

const operators = new Map<string, Operator<unknown, unknown>>();

/** Registers an operator in this process, and returns the way to name it in a node. */
export function defineOperator<Args = undefined, Code = Record<never, never>>(
  name: string,
  operator: Operator<Args, Code>,
): (args: Args, code?: { [Name in keyof Code]: Shipped<Code[Name]> }) => Compute {
  operators.set(name, operator);
  return (args, code) => ({ operator: name, args, code: code ?? {} });
}

export function operatorNamed(name: string): Operator<unknown, unknown> {
  const operator = operators.get(name);
  if (operator === undefined) throw new Error(`This executor has no operator "${name}". Is its rddjs another version?`);
  return operator;
}

/** The partitions of its dependencies that a partition reads. */
export function readsOf({ operator: name, args }: Compute, inputCount: number, partition: number): Read[] {
  const operator = operatorNamed(name);
  if ("concatenates" in operator) return operator.concatenates(args, partition);
  if ("flow" in operator && operator.reads !== undefined) return operator.reads(args, partition);
  return Array.from({ length: inputCount }, (_, input) => [input, partition]);
}
