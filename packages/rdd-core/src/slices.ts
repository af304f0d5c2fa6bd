/** Where slice `index` of `count` begins among `length` items. Exact for any safe integers. */
export function sliceStart(index: number, length: number, count: number): number {
  const product = index * length;
  if (Number.isSafeInteger(product)) return (product - (product % count)) / count;
  return Number((BigInt(index) * BigInt(length)) / BigInt(count));
}

export function indexesUpTo(count: number, from = 0): number[] {
  return Array.from({ length: Math.max(0, count - from) }, (_, i) => from + i);
}
