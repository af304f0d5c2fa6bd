// What the optimizer asks of the built-in readers. It is no part of the public contract.
import type { Expression } from "./expression";

export interface FieldRequest {
  readonly name: string;
  /** The cheaper forms that its value may take, as bits of `Form`. */
  readonly forms: number;
  /** If it is an object, the only fields of it that are read. */
  readonly fields?: readonly FieldRequest[];
}

/** A reader may ignore any part of it, for any row. */
export interface ScanRequest {
  /** The only fields that are read. They need not exist. */
  readonly fields?: readonly FieldRequest[];
  /** A row may be left out if one of these is falsy, and none before it throws. */
  readonly conditions: readonly Expression[];
  /** A line of text may be left out unless it holds this. */
  readonly wanted?: string;
  /** How many of the steps after the scan reject no row for which every condition is truthy. */
  readonly decidedSteps: number;
  /**
   * Whether a batch may be an array of one `StructColumn`, which need stay valid only until the next is asked for. The
   * next step then builds each row as it takes it, and V8 mostly need not allocate the row at all.
   */
  readonly takesColumns: boolean;
}

export interface SourceTraits {
  /** Its rows are new, plain objects, and its reader takes a `ScanRequest`. */
  readonly isTable: boolean;
  /** Its rows hold text that functions are likely to parse. */
  readonly isText: boolean;
  /** Its rows are lines, and its reader takes the `wanted` of a request. */
  readonly givesLines: boolean;
  /** Each row has been fitted to the schema that it gives as its type. */
  readonly hasSchema: boolean;
  /** Its splits less the folders that the conditions reject, or undefined if there is no such folder. */
  listSome?(this: void, conditions: readonly Expression[], defaultParallelism: number): Promise<unknown[] | undefined>;
}

const traits = new WeakMap<object, SourceTraits>();
const filtered = new WeakSet<readonly unknown[]>();

export function withTraits<Source extends object>(source: Source, known: SourceTraits): Source {
  traits.set(source, known);
  return source;
}

/** Undefined for a source that is not built in. */
export function traitsOf(source: object): SourceTraits | undefined {
  return traits.get(source);
}

/** A reader says that every condition is truthy for each of these rows. */
export function noteFiltered<Rows extends readonly unknown[]>(rows: Rows): Rows {
  filtered.add(rows);
  return rows;
}

export function isFiltered(rows: readonly unknown[]): boolean {
  return filtered.has(rows);
}
