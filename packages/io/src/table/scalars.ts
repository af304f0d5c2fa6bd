// Exact decimals and times, between the integers that files store and the values that rows hold.
import { warnOnce, type TimeUnit } from "@rddjs/codec/internal";
import { isoText } from "../iso-text";
import { Misfit } from "../stores/column-values";

export const TICKS_PER_MS: Record<TimeUnit, bigint> = { ms: 1n, us: 1000n, ns: 1_000_000n };
const MAX_DATE_MS = 8.64e15;

/**
 * A decimal as rows hold it, from its count of units of 10^-`scale`.
 *
 * @example
 * ```ts
 * decimalText(-5n, 2); // => "-0.05"
 * ```
 */
export function decimalText(units: bigint | number, scale: number): string {
  if (scale <= 0) return Number(units) === 0 ? "0" : String(units) + "0".repeat(-scale);
  const digits = String(units < 0 ? -units : units).padStart(scale + 1, "0");
  return `${units < 0 ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

export function warnOfLostPrecision(field: string): void {
  const message = `The field "${field}" holds times finer than a millisecond, which a Date cannot. They are rounded down.`;
  warnOnce("RDDJS_PRECISION_LOST", field, message);
}

/** Rounds down, so that a time before 1970 stays in its own millisecond. */
export function millisecondsOf(ticks: bigint, unit: TimeUnit, field: string): number {
  const rest = ticks % TICKS_PER_MS[unit];
  if (rest !== 0n) warnOfLostPrecision(field);
  return Number(ticks / TICKS_PER_MS[unit]) - (rest < 0n ? 1 : 0);
}

/**
 * The `Date` of a count of units since 1970. It warns, once for a `field`, if that drops a part of a millisecond.
 *
 * @example
 * ```ts
 * dateOfTicks(5000n, "us", "at"); // => new Date(5)
 * ```
 */
export function dateOfTicks(ticks: bigint | number, unit: TimeUnit, field: string): Date {
  const time = unit === "ms" ? Number(ticks) : millisecondsOf(BigInt(ticks), unit, field);
  if (Math.abs(time) <= MAX_DATE_MS) return new Date(time);
  throw new Misfit(`the field "${field}" has a time too far from 1970 for a Date`);
}

export function checkPrecision(units: bigint, limit: bigint, digitsBeforePoint: number): bigint {
  if (units < limit && units > -limit) return units;
  throw new Misfit(`it has more than ${digitsBeforePoint} digits before the point. Raise the precision`);
}

export function dayText(date: Date): string {
  return isoText(date).slice(0, -14);
}
