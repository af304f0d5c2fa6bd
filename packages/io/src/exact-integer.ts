/** A number if it is a safe integer, and otherwise a bigint. */
export function exactInteger(integer: bigint | string): number | bigint {
  const number = Number(integer);
  return Number.isSafeInteger(number) ? number : BigInt(integer);
}
