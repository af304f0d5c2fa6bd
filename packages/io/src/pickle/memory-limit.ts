// One byte of a pickle can take hundreds on the heap, and compression hides how many bytes there are.
import { BadData } from "../sequence/writables/bad-data";
import { Op } from "./opcodes";

const CONTAINERS = [Op.EMPTY_TUPLE, Op.EMPTY_LIST, Op.EMPTY_DICT, Op.TUPLE1, Op.TUPLE2, Op.TUPLE3, Op.TUPLE];
const HEAVY = [Op.EMPTY_SET, Op.FROZENSET, Op.REDUCE, Op.BYTEARRAY8];
const BYTES = [Op.SHORT_BINBYTES, Op.BINBYTES, Op.SHORT_BINSTRING, Op.BINSTRING];

/** Roughly what each instruction adds to the heap, apart from the contents of strings. */
export const HEAP_BYTES = new Uint8Array(256).fill(16);
for (const op of CONTAINERS) HEAP_BYTES[op] = 72;
for (const op of [...HEAVY, ...BYTES]) HEAP_BYTES[op] = 200;

/** It also keeps every array below the length at which V8 aborts. */
const MOST = 2 ** 30;
let limit: number | undefined;

export function memoryLimit(): number {
  const heap = (): number => (require("node:v8") as typeof import("node:v8")).getHeapStatistics().heap_size_limit;
  return (limit ??= Math.min(MOST, heap() / 2));
}

export function tooLarge(maxBytes: number): BadData {
  return new BadData(
    `one pickle needs more than ${Math.floor(maxBytes / 2 ** 20)} MiB of memory`,
    `Save smaller rows, or use a smaller batchSize.${maxBytes < MOST ? " Or raise executorMemory." : ""}`,
  );
}
