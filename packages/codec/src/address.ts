import type { Values } from "./values";

/** An address is the index of a column, and below it this many bits for the index of a row. */
export const ROW_BITS = 14;
export const ROW_MASK = 2 ** ROW_BITS - 1;

/** The values at some addresses. */
export type Gather = (addresses: Uint32Array) => Values;
