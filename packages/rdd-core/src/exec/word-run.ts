// The quick way through `flatMap((line) => line.split(…))` and the steps after it, before a reduction by key. Those steps
// are pure, so they run once for each distinct word. Whatever is out of the ordinary goes to the fused loop instead.
import { columnOf, isInt32, type Splitting, type Values } from "@rddjs/codec/internal";
import { CodedKeys, WordCutter, type KeyDictionary } from "@rddjs/shuffle/internal";
import { Batch, type Reservation } from "@rddjs/storage/internal";
import type { Flow } from "./flow";
import { apply, type FusedRun, type FusedStep } from "./fused-run";
import type { Task } from "./task";

const PART_OF_BUDGET = 1 / 8;
/** The words of one batch are all held at once. */
const MAX_BATCH_CHARACTERS = 2 ** 20;
/** With fewer, when the words fill their memory, remembering them does not pay. */
const MIN_ROWS_PER_WORD = 2;
/** A key, a value and their places in four arrays. */
const BYTES_PER_PAIR = 64;

const isPair = (row: unknown): row is unknown[] => Array.isArray(row) && row.length === 2;
const isShareable = (value: unknown): boolean =>
  typeof value === "string"
    ? value.length <= 1024
    : value === null || (typeof value !== "object" && typeof value !== "function");

/** What the steps make of each word, by its id. */
class Pairs implements KeyDictionary {
  readonly keys: unknown[] = [];
  readonly values: unknown[] = [];
  isDistinctText = true;
  private hasIntegers = true;
  hasDropped = false;
  /** Whether all values are the same integer, which spares a cache miss for each row. */
  private isConstant = true;
  private first: unknown;
  readonly isDropped: boolean[] = [];

  /** Gives false if a result cannot stand for every occurrence of its word. */
  add(word: unknown, steps: readonly FusedStep[]): boolean {
    let row = word;
    for (const step of steps) {
      if (step.shape === "mapValues" && !isPair(row)) return false;
      if (step.shape !== "filter") [row] = apply(step, row);
      else {
        const verdict = step.fn!(row);
        if (!isShareable(verdict)) return false;
        if (!verdict) return this.push(undefined, 0, true);
      }
    }
    if (!isPair(row) || !isShareable(row[0]) || !isShareable(row[1])) return false;
    this.isDistinctText &&= row[0] === word;
    return this.push(row[0], row[1], false);
  }

  private push(key: unknown, value: unknown, isDropped: boolean): true {
    this.keys.push(key);
    this.values.push(value);
    this.isDropped.push(isDropped);
    this.hasIntegers &&= isDropped || isInt32(value);
    this.isConstant &&= isDropped || (this.first ??= value) === value;
    this.hasDropped ||= isDropped;
    return true;
  }

  valuesOf(ids: Int32Array): Values {
    const { values } = this;
    if (!this.hasIntegers) return Array.from(ids, (id) => values[id]);
    const integers = new Int32Array(ids.length);
    if (this.isConstant) return integers.fill(this.first as number);
    for (let i = 0; i < ids.length; i++) integers[i] = values[ids[i]] as number;
    return integers;
  }
}

/** What an executor has learnt of the words of one stage. */
export class Vocabulary {
  /** Undefined once the quick way has been given up. */
  cutter: WordCutter | undefined;
  pairs = new Pairs();
  rows = 0;

  constructor(readonly splitting: Splitting) {
    this.cutter = new WordCutter(splitting);
  }

  get bytes(): number {
    return (this.cutter?.bytes ?? 0) + BYTES_PER_PAIR * this.pairs.keys.length;
  }

  forget(goesOn: boolean): undefined {
    [this.cutter, this.pairs, this.rows] = [goesOn ? new WordCutter(this.splitting) : undefined, new Pairs(), 0];
  }
}

export class WordRun {
  private readonly reservation: Reservation;
  /** For the batches that cannot be cut. Most tasks have none. */
  private loop: FusedRun | undefined;

  /** `steps` are those after the split. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly steps: readonly FusedStep[],
    private readonly newLoop: () => FusedRun,
    private readonly task: Task,
  ) {
    this.reservation = task.workspace.reserve();
  }

  *over(input: Batch): Flow {
    const { vocabulary } = this;
    const { cutter, pairs } = vocabulary;
    const count = cutter && this.cut(cutter, input);
    if (cutter === undefined || count === undefined) return yield* (this.loop ??= this.newLoop()).over(input);
    const { rows: most } = this.task.workspace.batchLimits;
    for (let from = 0; from < count; from += most) {
      const to = Math.min(count, from + most);
      const ids = cutter.ids.subarray(from, to);
      const offsets = cutter.origins.subarray(from, to);
      const { lines } = input;
      if (lines?.offsets !== undefined) for (let i = 0; i < offsets.length; i++) offsets[i] = lines.offsets[offsets[i]];
      const columns = [new CodedKeys(ids, pairs), columnOf(pairs.valuesOf(ids))];
      yield new Batch(columns, undefined, false, lines && { split: lines.split, first: lines.first, offsets });
    }
    yield;
    if (vocabulary.bytes > this.task.workspace.memory.limit * PART_OF_BUDGET)
      vocabulary.forget(vocabulary.rows >= MIN_ROWS_PER_WORD * pairs.keys.length);
    this.reservation.resize(vocabulary.bytes);
  }

  /** Gives the number of rows, or undefined if the batch is one for the loop. */
  private cut(cutter: WordCutter, input: Batch): number | undefined {
    const { vocabulary } = this;
    const { pairs } = vocabulary;
    let [lines, characters] = [input.rows() as string[], 0];
    for (const line of lines) characters += typeof line === "string" ? line.length : Infinity;
    if (characters > Math.min(MAX_BATCH_CHARACTERS, this.task.workspace.memory.limit / 64)) return undefined;
    for (const name of vocabulary.splitting.before) lines = lines.map((line) => line[name]());
    const count = cutter.cut(lines);
    if (count === undefined) return vocabulary.forget(false);
    const { words, ids, origins } = cutter;
    try {
      while (pairs.keys.length < words.length)
        if (!pairs.add(words[pairs.keys.length], this.steps)) return vocabulary.forget(false);
    } catch {
      return vocabulary.forget(false);
    }
    vocabulary.rows += count;
    if (!pairs.hasDropped) return count;
    let kept = 0;
    for (let i = 0; i < count; i++) {
      if (pairs.isDropped[ids[i]]) continue;
      ids[kept] = ids[i];
      origins[kept++] = origins[i];
    }
    return kept;
  }
}
