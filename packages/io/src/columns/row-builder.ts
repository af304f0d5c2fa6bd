// From the vectors of a batch to its rows: the request's conditions select some, and only those become objects.
import {
  columnOf,
  fieldsIn,
  StructColumn,
  type Expression,
  Form,
  noteFiltered,
  recordMaker,
  type RowMaker,
  type ScanRequest,
} from "@rddjs/codec/internal";
import type { Fields } from "../record-builder";
import { Arena, newIntegers } from "./arena";
import { compileCondition, type CompiledCondition } from "./evaluation";
import { allRows, constantVector, type Selection, type Vector } from "./vector";

/** A larger dictionary may have more entries than there are rows to test. */
const MAX_TESTED_ENTRIES = 2 ** 14;
const ABSENT = constantVector(() => undefined);
/** Every row of a request for no fields, which nothing looks at. */
const NO_FIELDS: Fields = Object.freeze({});

/** Without a branch, which would be mispredicted for many rows. */
function lookUp(verdicts: Uint8Array, indexes: Int32Array, rows: Selection): Selection {
  const kept = newIntegers(rows.length);
  let count = 0;
  for (let i = 0; i < rows.length; i++) count += verdicts[indexes[(kept[count] = rows[i])]];
  return kept.subarray(0, count);
}

/** Neighbours that test one and the same field become one, which takes one pass over the rows. */
function merged(conditions: readonly Expression[]): Expression[] {
  const all: Expression[] = [];
  for (const condition of conditions) {
    const both: Expression = { kind: "operator", name: "&&", operands: [...all.slice(-1), condition] };
    if (all.length > 0 && fieldsIn(both).length === 1) all[all.length - 1] = both;
    else all.push(condition);
  }
  return all;
}

class Condition {
  private entries: Vector | undefined;
  private verdicts: Uint8Array = new Uint8Array(0);

  constructor(private readonly compiled: CompiledCondition) {}

  select(vectorOf: (name: string) => Vector, rows: Selection): Selection {
    const { compiled } = this;
    const { fields } = compiled;
    const dictionary = fields.length === 1 ? vectorOf(fields[0].name).dictionary : undefined;
    if (dictionary === undefined || dictionary.size > MAX_TESTED_ENTRIES) {
      return compiled.select(
        rows,
        fields.map(({ name, forms }) => vectorOf(name).gather(rows, forms)),
      );
    }
    const { entries, size, indexes, present } = dictionary;
    if (entries !== this.entries) {
      const passing = compiled.select(allRows(size), [entries.gather(allRows(size), fields[0].forms)]);
      [this.entries, this.verdicts] = [entries, new Uint8Array(size)];
      for (let i = 0; i < passing.length; i++) this.verdicts[passing[i]] = 1;
    }
    if (present === undefined) return lookUp(this.verdicts, indexes, rows);
    let takesNull: boolean | undefined;
    const { verdicts } = this;
    return rows.filter((row) =>
      present[row] ? verdicts[indexes[row]] : (takesNull ??= compiled.select(allRows(1), [[null]]).length > 0),
    );
  }
}

export class RowBuilder {
  /** The fields that rows get, in order. */
  readonly names: readonly string[];
  /** The rows that the last `build` gave, unless it gave them all. Valid until the next. */
  built: Selection | undefined;
  private readonly forms: readonly number[];
  private readonly maker: RowMaker | undefined;
  private readonly conditions: readonly Condition[];
  private readonly takesColumns: boolean;
  private readonly arena = new Arena();

  /** `available` are the fields of a whole row. */
  constructor(available: readonly string[], request: ScanRequest | undefined) {
    const forms = request?.fields && new Map(request.fields.map((field) => [field.name, field.forms]));
    this.names = available.filter((name) => forms?.has(name) ?? true);
    this.forms = this.names.map((name) => forms?.get(name) ?? Form.EXACT);
    this.maker = this.names.length > 0 ? recordMaker(this.names, undefined) : undefined;
    this.takesColumns = request?.takesColumns === true;
    this.conditions = merged(request?.conditions ?? []).map((condition) => new Condition(compileCondition(condition)));
  }

  /** `candidates` are the rows to build, if not all. */
  build(vectors: ReadonlyMap<string, Vector>, count: number, candidates = allRows(count)): Fields[] {
    return this.arena.run(() => this.rowsOf(vectors, count, candidates));
  }

  private rowsOf(vectors: ReadonlyMap<string, Vector>, count: number, rows: Selection): Fields[] {
    const vectorOf = (name: string): Vector => vectors.get(name) ?? ABSENT;
    let isFiltered = this.conditions.length > 0;
    try {
      for (const condition of this.conditions) if (rows.length > 0) rows = condition.select(vectorOf, rows);
    } catch {
      // The filter's own function gets the rows that are left, and throws at the right one.
      isFiltered = false;
    }
    this.built = rows.length === count ? undefined : rows;
    if (rows.length === 0) return [];
    const parts = this.names.map((name, i) => vectorOf(name).gather(rows, this.forms[i]));
    let built: unknown[];
    if (this.maker === undefined) built = new Array<Fields>(rows.length).fill(NO_FIELDS);
    else built = this.takesColumns ? [new StructColumn(parts.map(columnOf), this.maker)] : this.maker.many(parts);
    return (isFiltered ? noteFiltered(built) : built) as Fields[];
  }
}
