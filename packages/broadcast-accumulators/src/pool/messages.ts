import type { SharedKind } from "../shared-variable";

/**
 * The variables of one task, on their way to a worker. It is plain data with byte arrays, so it survives `postMessage`,
 * and `send` to a child process that was forked with `serialization: "advanced"`.
 */
export interface PackedVariables<Variables = unknown> {
  /** @internal */
  readonly entries: readonly PackedVariable[];
  /** @internal The broadcasts that the worker is to free. */
  readonly dropped: readonly number[];
  /** Never set: it carries the type. */
  readonly unpacksAs?: Variables;
}

/** @internal */
export interface PackedVariable {
  readonly field: string;
  readonly id: number;
  readonly kind: SharedKind;
  /** Of an accumulator with a monoid, by which the worker finds its own copy. */
  readonly name?: string;
  /** Of a broadcast, the first time that a worker gets it. */
  readonly bytes?: Uint8Array;
}

/** What one attempt at a task added to accumulators, by their ids. It travels as {@link PackedVariables} do. */
export type TaskUpdates = readonly (readonly [id: number, total: Uint8Array])[];
