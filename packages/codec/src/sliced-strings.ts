// A substring in V8 is a slice that keeps its parent alive, so an id of 20 characters can hold a whole chunk of a file.
// Sizes do not show that. Copying every string would be slow, so whoever holds rows detaches their strings only once
// the heap has grown. That changes no value, and so may depend on timing.
import { getHeapStatistics } from "node:v8";
import { forEachString, MAX_HASHED_LENGTH, MIN_SLICE_LENGTH } from "./size";

/** Growth is counted in steps of this part of the heap's limit. */
const STEP = 1 / 8;
/** More than operators and the cache add to the heap while rows stream past. */
const STEPS_HELD_BY_USER = 3;
const READING_MS = 2;

const NO_PROPERTIES = Object.freeze(Object.create(null) as object);
/** Only here so that the operations which detach a string are not optimised away. */
const results = new Int32Array(1);

/** Makes each string in a value let go of its parent, in place, so the value keeps its identity and contents. */
export function detachStrings(value: unknown): void {
  forEachString(value, (text) => {
    if (text.length < MIN_SLICE_LENGTH) return;
    // As a property name, a string is internalised: V8 copies its text, and points the slice at the copy.
    // One that is too long for that is flattened, which frees the pieces of a concatenation.
    results[0] ^= text.length <= MAX_HASHED_LENGTH ? Number(text in NO_PROPERTIES) : text.charCodeAt(0);
  });
}

const heap = {
  readAt: -Infinity,
  /** In steps. It counts memory off the heap too, where Node puts long strings. */
  used: 0,
  /** The least that was used since `growths` last changed. */
  floor: Infinity,
  /** How many times the heap has grown by a step. */
  growths: 0,
};

function readHeap(): typeof heap {
  const now = performance.now();
  if (now >= heap.readAt && now < heap.readAt + READING_MS) return heap;
  const { used_heap_size, external_memory, heap_size_limit } = getHeapStatistics();
  heap.readAt = now;
  heap.used = (used_heap_size + external_memory) / (STEP * heap_size_limit);
  if (heap.used > heap.floor + 1) heap.growths++;
  if (heap.used > heap.floor + 1 || heap.used < heap.floor) heap.floor = heap.used;
  return heap;
}

/** Keeps one holder of rows from retaining the parents of its strings. It is cheap enough to call for each batch. */
export class SliceGuard {
  private growths = heap.growths;
  private floor = Infinity;

  /** Takes all that is held so far. */
  checkHeld(held: unknown): void {
    const { growths } = readHeap();
    if (growths !== this.growths) detachStrings(held);
    this.growths = growths;
  }

  /** Takes the next rows for a user's function or a sink, whose own collections cannot be reached from here. */
  checkHandedOver<Rows>(rows: Rows): Rows {
    const { used } = readHeap();
    this.floor = Math.min(this.floor, used);
    if (used > this.floor + STEPS_HELD_BY_USER) detachStrings(rows);
    return rows;
  }
}
