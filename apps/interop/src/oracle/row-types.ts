/** Values that collide often, and whose hashes are negative, extreme or equal ("Aa" and "BB"). */
export const SCALARS = {
  int: [0, 1, 2, 3, 4, 5, 7, 10, 64, -1, -2, -7, 1_000_003, 2 ** 31 - 1, -(2 ** 31)],
  string: ["", "a", "b", "B", "ab", "Aa", "BB", "10", "9", "two words", "polygenelubricants", "é", "中", "😀", "～"],
  boolean: [false, true],
  nullable: [null, "a", "b", "null"],
} as const;

/** An array is a pair. Of an `opaque` value, such as a group, nothing is known. */
export type RowType = keyof typeof SCALARS | "opaque" | PairType;
export type PairType = readonly [key: RowType, value: RowType];

export function isPair(type: RowType): type is PairType {
  return typeof type !== "string";
}

/** Pairs and groups are hashed otherwise by the JVM, so where they land cannot be compared. */
export function hashesAsOnJvm(type: RowType): boolean {
  return !isPair(type) && type !== "opaque";
}

export function hasNaturalOrder(type: RowType): boolean {
  return isPair(type) ? type.every(hasNaturalOrder) : type !== "opaque";
}
