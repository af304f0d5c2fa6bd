import { BadData } from "../sequence/writables/bad-data";
import { MAX_DEPTH, withEntry, type Dictionary } from "../sequence/writables/values";
import { PythonOnly } from "./python-only";

/** What references may add to a pickle: this much, and `GROWTH` times its own length. */
const ALLOWANCE = 64 * 2 ** 20;
const GROWTH = 64;
/** Rough sizes on the heap. */
const SLOT_BYTES = 8;
const OBJECT_BYTES = 64;
const BUFFER_BYTES = 200;

export const tooDeep = (): BadData => new BadData(`a value is nested more than ${MAX_DEPTH} deep`, "Make it flatter.");

/**
 * A pickle's memo. An object that it holds twice is read as two: Python shares tuples between rows freely, while a
 * reducing function here may change its first argument.
 */
export class References {
  /** The memory that following references has taken. */
  addedBytes = 0;
  private readonly memo: unknown[] = [];
  private readonly copied = new Set<unknown>();
  private readonly replacements = new Map<unknown, unknown>();

  constructor(private readonly pickleBytes: number) {}

  remember(value: unknown, index = this.memo.length): void {
    if (index > this.pickleBytes) throw new BadData(`a reference has the number ${index}`);
    this.memo[index] = value;
  }

  recall(index: number): unknown {
    const value = this.memo[index];
    if (value === undefined) throw new BadData(`the reference ${index} leads nowhere`);
    if (typeof value !== "object" || value === null) return this.copy(value, 0);
    const current = this.replacements.get(value) ?? value;
    this.copied.add(current);
    return this.copy(current, 0);
  }

  /** For a dictionary that had to become a Map. */
  replace(old: Dictionary, current: Dictionary): void {
    this.replacements.set(old, current);
  }

  /** Only a container that contains itself is referred to before it is full. */
  checkUnfinished(container: unknown): void {
    if (this.copied.size === 0 || !this.copied.has(container)) return;
    throw new BadData("a value contains itself", "Break the cycle in Python before saving.");
  }

  private charge(bytes: number): void {
    this.addedBytes += bytes;
    if (this.addedBytes <= ALLOWANCE + GROWTH * this.pickleBytes) return;
    throw new BadData(
      `a pickle of ${this.pickleBytes} bytes repeats its values to more than ${ALLOWANCE / 2 ** 20} MiB`,
      "If many rows share one large value, save them with batchSize=1.",
    );
  }

  private copy(value: unknown, depth: number): unknown {
    // A string needs no copy here, but takes its room each time that the row is shuffled or collected.
    if (typeof value === "string") this.charge(SLOT_BYTES + value.length);
    else this.charge(typeof value === "bigint" ? SLOT_BYTES + value.toString(16).length : SLOT_BYTES);
    if (typeof value !== "object" || value === null || value instanceof PythonOnly) return value;
    if (depth > MAX_DEPTH) throw tooDeep();
    this.charge(value instanceof Uint8Array ? BUFFER_BYTES + value.length : OBJECT_BYTES);
    if (Array.isArray(value)) return value.map((item) => this.copy(item, depth + 1));
    if (value instanceof Uint8Array) return value.slice();
    if (value instanceof Date) return new Date(value);
    if (value instanceof Set || value instanceof Map) this.charge(BUFFER_BYTES + 4 * SLOT_BYTES * value.size);
    if (value instanceof Set) return new Set(Array.from(value, (item) => this.copy(item, depth + 1)));
    let copy: Dictionary = {};
    for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
      copy = withEntry(copy, this.copy(key, depth + 1), this.copy(item, depth + 1));
    }
    return copy;
  }
}
