// The schema of a table, in two forms. Users write the notation in this file, from which the compiler infers their row
// type. Formats exchange the `DataType` of data-type.ts, which can also say what the notation cannot.

type ScalarName =
  | "string"
  | "boolean"
  | "bytes"
  | "number"
  | "float32"
  | "int32"
  | "int64"
  | "bigint"
  | "date"
  | "timestamp"
  | `${"decimal" | "scaled"}(${number},${number})`;

type Nullable<Name extends string> = Name | `${Name}?`;
type WithLists<Name extends string> = Name | Nullable<`${Name}[]`>;

/** A scalar type, or lists of one up to three deep. */
export type TypeName = WithLists<WithLists<WithLists<Nullable<ScalarName>>>>;

/** The type of one field. */
export type FieldType = TypeName | Schema | readonly [FieldType];

/**
 * The fields of a table and their types. A `?` after a type allows null, and `[]` makes a list of it. A field whose
 * type is an object, or a list of objects, takes its `?` after its name.
 *
 * @example
 * ```ts
 * const schema = { id: "int64", fee: "decimal(9,2)?", items: [{ sku: "string" }] } as const satisfies Schema;
 * ```
 */
export interface Schema {
  readonly [field: string]: FieldType;
}

interface Scalars {
  string: string;
  boolean: boolean;
  bytes: Uint8Array;
  number: number;
  float32: number;
  int32: number;
  int64: number;
  bigint: bigint;
  date: Date;
  timestamp: Date;
  "float32[]": Float32Array;
}

/** What a row holds for a field of this type. */
export type ValueOf<Type> = Type extends keyof Scalars
  ? Scalars[Type]
  : Type extends `${infer Inner}?`
    ? ValueOf<Inner> | null
    : Type extends `${infer Item}[]`
      ? ValueOf<Item>[]
      : Type extends `decimal(${string}`
        ? string
        : Type extends `scaled(${string}`
          ? bigint
          : Type extends readonly [infer Item]
            ? ValueOf<Item>[]
            : RowOf<Type>;

/**
 * The type of the rows that a schema describes.
 *
 * @example
 * ```ts
 * const row: RowOf<{ id: "int64"; fee: "scaled(9,2)?" }> = { id: 7, fee: 250n };
 * ```
 */
export type RowOf<S> = string extends keyof S
  ? Record<string, unknown>
  : {
      -readonly [
        Name in keyof S as S[Name] extends string ? Name : Name extends `${infer Bare}?` ? Bare : Name
      ]: S[Name] extends string
        ? ValueOf<S[Name]>
        : Name extends `${string}?`
          ? ValueOf<S[Name]> | null
          : ValueOf<S[Name]>;
    };
