// What `describe` gathers about one field, in bounded memory.
import { avalanche, copyValue, RDDError } from "@rddjs/codec/internal";
import { types } from "node:util";
import { addToSketch, estimateDistinct, mergeSketches, newSketch, type Sketch } from "./distinct-sketch";
import { addTotals, ExactSum, meanOf, NO_TOTAL, type ExactTotal } from "./exact-sum";
import { QuantileSketch, type SketchLevels } from "./quantile-sketch";

/**
 * One field of the rows, from `describe`.
 *
 * @example
 * ```ts
 * const [age]: FieldDescription[] = await sc.parallelize([{ age: 3 }, { age: null }]).describe();
 * age; // => { field: "age", type: "int64", count: 1, nulls: 1, distinct: 1, min: 3, max: 3, mean: 3, median: 3 }
 * ```
 */
export interface FieldDescription {
  /** Its name. The items of an array are named by their index, and any other row is the one field "value". */
  field: string;
  /** As in a schema, or "list" or "object". Where it holds several types, they are joined by " | ". */
  type: string;
  /** The rows that have a value for it. */
  count: number;
  /** The rows in which it is null, undefined or absent. */
  nulls: number;
  /** How many different values it has: exactly up to 256, and then to a standard error of 1.2%. */
  distinct: number;
  /** The least value. Undefined if the values have no one order. */
  min: unknown;
  /** The greatest. */
  max: unknown;
  /** Of numbers. */
  mean?: number;
  /** Of numbers, by nearest rank: exactly up to 2,000 of them, and then within about 1% of their ranks. */
  median?: number;
}

const DISTINCT_BITS = 13;
const SKETCH_CAPACITY = 2048;
/** Past this many numbers, ever fewer of them go into the sketch, since sorting is most of its cost. */
const UNSAMPLED = 2 ** 16;
const NUMERAL = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;

/** Their indexes are the bits of `kinds`. */
const KINDS = ["int64", "number", "bigint", "string", "boolean", "timestamp", "bytes", "list", "object"];
const [INTEGER, FLOAT, BIGINT, STRING, BOOLEAN, DATE, BYTES, LIST, OBJECT] = KINDS.map((_, i) => 1 << i);
/** Strings in a field that its table types as a number, and those of them that are not whole. */
const [NUMERALS, FRACTIONS] = [OBJECT << 1, OBJECT << 2];

/** The least and the greatest, each with what it is compared by. */
type Extremes<Rank> = [low: Rank, high: Rank, min: unknown, max: unknown] | undefined;

function widened<Rank>(known: Extremes<Rank>, rank: Rank, value: unknown): Extremes<Rank> {
  if (known === undefined) return [rank, rank, value, value];
  if (rank < known[0]) [known[0], known[2]] = [rank, value];
  if (rank > known[1]) [known[1], known[3]] = [rank, value];
  return known;
}

function merged<Rank>(a: Extremes<Rank>, b: Extremes<Rank>): Extremes<Rank> {
  return b === undefined ? a : widened(widened(a, b[0], b[2]), b[1], b[3]);
}

/** Plain data, so that tasks can send it. */
export interface FieldState {
  readonly kinds: number;
  readonly count: number;
  /** The empty strings among numerals, which are nulls unless the field turns out to be text. */
  readonly blanks: number;
  readonly hasNaN: boolean;
  readonly distinct: Sketch;
  readonly byNumber: Extremes<number | bigint>;
  readonly byText: Extremes<string>;
  readonly total: ExactTotal;
  readonly levels: SketchLevels;
}

export class FieldSummary {
  private kinds = 0;
  private count = 0;
  private blanks = 0;
  private hasNaN = false;
  private distinct = newSketch();
  private byNumber: Extremes<number | bigint>;
  private byText: Extremes<string>;
  private low = Infinity;
  private high = -Infinity;
  private sum: ExactSum | undefined;
  private total = NO_TOTAL;
  private readonly sketch = new QuantileSketch(SKETCH_CAPACITY);
  /** One number of each block of 2^level goes into the sketch: the one at `pickAt`. */
  private numbers = 0;
  private pickAt = 0;
  private blockEnd = 1;
  private level = 0;

  /** `declared` is the type that its table gives it, if any. */
  constructor(private readonly declared: { readonly name: string; readonly isNumeric: boolean } | undefined) {}

  add(value: unknown): void {
    if (typeof value === "number") {
      this.kinds |= Number.isInteger(value) ? INTEGER : FLOAT;
      if (value < this.low) this.low = value;
      if (value > this.high) this.high = value;
      this.addNumber(value);
    } else if (typeof value === "string") {
      const { byText } = this;
      if (byText === undefined || value < byText[0] || value > byText[1]) this.byText = widened(byText, value, value);
      if (this.declared?.isNumeric && value === "") return void this.blanks++;
      if (this.declared?.isNumeric && NUMERAL.test(value)) {
        const number = Number(value);
        this.addOrdered(NUMERALS, number, value);
        if (!Number.isInteger(number)) this.kinds |= FRACTIONS;
      } else this.kinds |= STRING;
    } else if (value === null || value === undefined) return;
    else this.addOther(value);
    this.count++;
    this.distinct = addToSketch(this.distinct, value, DISTINCT_BITS);
  }

  state(): FieldState {
    const { kinds, count, blanks, hasNaN, distinct, low, high } = this;
    const byNumber = merged(this.byNumber, low <= high ? [low, high, low + 0, high + 0] : undefined);
    const total = addTotals(this.total, this.sum?.total() ?? NO_TOTAL);
    const byText = copyValue(this.byText);
    return { kinds, count, blanks, hasNaN, distinct, byNumber, byText, total, levels: this.sketch.levels };
  }

  merge(other: FieldState): void {
    this.kinds |= other.kinds;
    this.count += other.count;
    this.blanks += other.blanks;
    this.hasNaN ||= other.hasNaN;
    this.distinct = mergeSketches(this.distinct, other.distinct, DISTINCT_BITS);
    this.byNumber = merged(this.byNumber, other.byNumber);
    this.byText = merged(this.byText, other.byText);
    this.total = addTotals(this.total, other.total);
    this.sketch.merge(other.levels);
  }

  describe(field: string, rows: number): FieldDescription {
    const { blanks, hasNaN, byNumber, byText, total } = this.state();
    let { kinds, count, distinct } = this;
    if (kinds & STRING) {
      [kinds, count] = [kinds & ~(NUMERALS | FRACTIONS), count + blanks];
      if (blanks > 0) distinct = addToSketch(distinct, "", DISTINCT_BITS);
    }
    const isNumeric = kinds !== 0 && (kinds & ~(INTEGER | FLOAT | BIGINT | NUMERALS | FRACTIONS)) === 0;
    const extremes =
      kinds === STRING ? byText : isNumeric || kinds === BOOLEAN || kinds === DATE ? byNumber : undefined;
    const description: FieldDescription = {
      field,
      type: this.typeOf(kinds),
      count,
      nulls: rows - count,
      distinct: Math.min(count, estimateDistinct(distinct)),
      min: extremes ? extremes[2] : isNumeric ? NaN : undefined,
      max: isNumeric && hasNaN ? NaN : extremes?.[3],
    };
    if (!isNumeric) return description;
    return { ...description, mean: meanOf(total, count), median: this.sketch.quantiles([0.5])[0] };
  }

  private typeOf(kinds: number): string {
    // The type of a CSV column without a schema is a guess from its first cells.
    const { declared } = this;
    if (declared && !(kinds & STRING))
      return kinds & (FLOAT | FRACTIONS) && /int/.test(declared.name) ? "number" : declared.name;
    const names = KINDS.filter((_, i) => kinds & (1 << i) & ~(kinds & FLOAT ? INTEGER : 0));
    return names.join(" | ") || "null";
  }

  private addOther(value: NonNullable<unknown>): void {
    if (typeof value === "bigint") this.addOrdered(BIGINT, value, value);
    else if (typeof value === "boolean") this.addOrdered(BOOLEAN, Number(value), value);
    else if (value instanceof Date || types.isDate(value)) this.addOrdered(DATE, value.getTime(), value);
    else if (types.isUint8Array(value)) this.kinds |= BYTES;
    else if (typeof value === "object") this.kinds |= Array.isArray(value) || ArrayBuffer.isView(value) ? LIST : OBJECT;
    else throw new RDDError("INVALID_ROW", `A ${typeof value} cannot be described. Leave its field out with map.`);
  }

  private addOrdered(kind: number, rank: number | bigint, value: unknown): void {
    this.kinds |= kind;
    if (rank === rank) this.byNumber = widened(this.byNumber, rank, value);
    if (kind === BIGINT || kind === NUMERALS) this.addNumber(Number(rank));
  }

  private addNumber(value: number): void {
    if (value !== value) this.hasNaN = true;
    (this.sum ??= new ExactSum()).add(value);
    if (this.numbers++ !== this.pickAt) return;
    this.sketch.add(value, this.level);
    if (this.blockEnd >= UNSAMPLED * 2 ** (this.level + 1)) this.level++;
    const size = 2 ** this.level;
    this.pickAt = this.blockEnd + ((avalanche(this.blockEnd) >>> 0) % size);
    this.blockEnd += size;
  }
}
