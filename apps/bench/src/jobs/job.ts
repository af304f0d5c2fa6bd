import type { RDDContext } from "rddjs";

export interface JobInput {
  /** How many rows to make, for a job that makes its own. */
  readonly rows: number;
  /** A comma list of files. */
  readonly input: string;
  /** A path where nothing is yet. */
  readonly output: string;
}

/** Ordinary user code, with the same logic as its namesake in scala/Workloads.scala or in the folder sql. */
export type Job = (sc: RDDContext, given: JobInput) => Promise<unknown>;

export const PARTITIONS = 8;

/** A 31-bit multiplicative hash. */
export function h(i: number): number {
  return Math.imul(i, 0x9e3779b1) >>> 1;
}
