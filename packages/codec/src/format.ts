// The first byte of every encoded column and value. Stored files hold these numbers, so they never change.
// docs/object-files.md specifies the bytes that follow.

/** How many columns may enclose a column. */
export const MAX_COLUMN_DEPTH = 7;
/** The most positions or fields of a Tuple or Record column. */
export const MAX_COLUMN_PARTS = 128;

export const ColumnTag = {
  /** Whether it has references, a Uint32 end offset per value, the values, each led by a ValueTag, then their names. */
  General: 0,
  Int32: 1,
  Float64: 2,
  Boolean: 3,
  /** A Uint32 end offset per string, then all the strings as one text. */
  String: 4,
  /** Milliseconds as Float64. */
  Date: 5,
  /** Arrays of one length: the length, then a column per position. */
  Tuple: 6,
  /** A Uint32 end offset per array, then one column of all their elements. */
  List: 7,
  /** Objects of one shape: a class id or "", the field names, then a column per field. */
  Record: 8,
  /** Nothing but null. A zero byte for every 8 keeps a few damaged bytes from standing for a huge array. */
  Null: 9,
  /** Values of several kinds: the number of kinds, a byte per value that gives its kind, then a column per kind. */
  Variants: 10,
} as const;

export const ValueTag = {
  Undefined: 0,
  Null: 1,
  False: 2,
  True: 3,
  /** Zigzag varint. */
  Int32: 4,
  Float64: 5,
  /** Decimal text. */
  BigInt: 6,
  String: 7,
  Array: 8,
  Record: 9,
  /** An object with no prototype. */
  Dictionary: 10,
  Date: 11,
  RegExp: 12,
  Map: 13,
  Set: 14,
  /** The name of a typed array, Buffer, DataView or ArrayBuffer, then its bytes. */
  Binary: 15,
  Error: 16,
  /** A class id, the built-in that the class extends, then the instance's own fields. */
  Instance: 17,
  /** A class id, then what its `encode` returned. */
  Encoded: 18,
  /** An earlier object of the same row, by order of appearance. Only in rows that are cyclic or very deep. */
  Reference: 19,
  /** The id of a package's function, such as the `constructor` field of a decimal. Never in object files. */
  Function: 20,
} as const;
