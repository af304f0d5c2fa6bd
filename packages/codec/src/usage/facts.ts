import type { Demand } from "./demand";
import type { Expression } from "./expression";

/** A value in terms of a function's arguments, as far as it is made of them. */
export type Composition =
  | { readonly kind: "argument"; readonly index: number; readonly path: readonly string[] }
  | { readonly kind: "tuple"; readonly items: readonly (Composition | undefined)[] };

/** A row as expressions over the fields of a table's row. `others` says whether it also has all of those. */
export interface RowForm {
  readonly fields: ReadonlyMap<string, Expression | RowForm>;
  readonly others: boolean;
}

/** A function as a reader can evaluate it. */
export interface Translation {
  /**
   * In the order of evaluation. A filter rejects a row at the first that is falsy, having had no other effect. Those of
   * a map are all truthy, unless they throw.
   */
  readonly conditions: readonly Expression[];
  /** What kept the rest of the function from being translated. */
  readonly obstacle?: string;
  /** What a map gives. */
  readonly result?: Expression | RowForm;
}

/** What can be told about a function from its code and the values that it captured. */
export interface FunctionFacts {
  /** What a call needs of each argument, if `result` is needed of what it returns. `name` begins each reason. */
  demands(result: Demand, argumentCount: number, name: string): Demand[];
  readonly returns: Composition | undefined;
  translate(role: "filter" | "map", row: Expression | RowForm): Translation;
}

/** Where `split` cuts: at one character of a class, or at a run of them. */
export interface Splitting {
  /** The source of a regular expression that matches one character. */
  readonly pattern: string;
  readonly takesRuns: boolean;
  /** The methods that are called on the line first. */
  readonly before: readonly ("trim" | "trimStart" | "trimEnd" | "toLowerCase" | "toUpperCase")[];
}
