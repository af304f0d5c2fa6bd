// Decides, from what is known of a file or a row group, that no row of it can pass the filters.
import {
  ARITHMETIC,
  DATE_GETTERS,
  FLOAT_PARSERS,
  ORDERINGS,
  STRING_METHODS,
  type Expression,
} from "@rddjs/codec/internal";
import { types } from "node:util";
import { simplified } from "./evaluation";

/** The values of a field. A date's bounds are times, and a decimal's are numbers. */
export interface Range {
  readonly type: "number" | "string" | "date" | "decimal";
  /** Absent if they are not known. No value lies outside them, other than the `exceptions`. */
  readonly bounds?: readonly [min: number, max: number] | readonly [min: string, max: string];
  /** Null and NaN, if they may occur. */
  readonly exceptions: readonly (number | null)[];
}

type RangeOf = (field: string) => Range | undefined;

/** What a condition may be for some row, as bits. */
const [TRUTHY, FALSY, EITHER] = [1, 2, 3];
const verdictOf = (value: unknown): number => (value ? TRUTHY : FALSY);

const MIRRORED: Record<string, string> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };
/** Files order text by its UTF-8, and JavaScript by its UTF-16. They disagree only from the surrogates up. */
const isOrderedAlike = (text: unknown): boolean => typeof text === "string" && !/[\ud800-\uffff]/.test(text);

function compare(operator: string, a: never, b: never): boolean {
  if (ORDERINGS.has(operator))
    return operator === "<" ? a < b : operator === "<=" ? a <= b : operator === ">" ? a > b : a >= b;
  // Loose equality comes here only for null, or for values of one type.
  const isEqual = operator.length === 3 ? a === b : (a ?? null) === (b ?? null);
  return isEqual === operator.startsWith("=");
}

/** Of a field, or of a function of one that keeps its order and cannot throw. */
function rangeAt(part: Expression, rangeOf: RangeOf): Range | undefined {
  if (part.kind === "field") return rangeOf(part.name);
  const inner = part.kind !== "constant" && part.operands.length === 1 ? rangeAt(part.operands[0], rangeOf) : undefined;
  if (part.kind === "constant" || part.kind === "member" || inner === undefined || inner.type === "string")
    return undefined;
  const { name } = part;
  if (name === "Number" || name === "+") return { ...inner, type: "number", exceptions: inner.exceptions.map(Number) };
  if (FLOAT_PARSERS.has(name) && inner.type !== "date")
    return { ...inner, type: "number", exceptions: inner.exceptions.map(() => NaN) };
  if (inner.type !== "date" || inner.exceptions.length > 0) return undefined;
  if (name === "getTime" || name === "valueOf") return { ...inner, type: "number" };
  const years = name === "getUTCFullYear" ? inner.bounds?.map((time) => new Date(time).getUTCFullYear()) : undefined;
  return years?.every(Number.isFinite)
    ? { type: "number", bounds: years as [number, number], exceptions: [] }
    : undefined;
}

function compared(operator: string, { type, bounds, exceptions }: Range, value: unknown): number {
  const isOrdering = ORDERINGS.has(operator);
  const limit = isOrdering && type !== "string" && types.isDate(value) ? value.getTime() : value;
  const isComparable =
    type === "string"
      ? [limit, ...(bounds ?? [])].every(isOrderedAlike)
      : typeof limit === "number" && (isOrdering || type === "number");
  let usual: number;
  if (!isOrdering && (value ?? null) === null) usual = verdictOf(operator.startsWith("!"));
  else if (bounds === undefined || !isComparable) return EITHER;
  else {
    const [min, max] = bounds as readonly [never, never];
    const isInside = compare("<", min, limit as never) && compare(">", max, limit as never);
    usual = isInside
      ? EITHER
      : verdictOf(compare(operator, min, limit as never)) | verdictOf(compare(operator, max, limit as never));
  }
  return exceptions.reduce(
    (all: number, odd) => all | verdictOf(compare(operator, odd as never, limit as never)),
    usual,
  );
}

/** With `isComputed`, it must also be no bigint, which arithmetic may refuse. */
function cannotThrow(part: Expression, rangeOf: RangeOf, isComputed = false): boolean {
  if (part.kind === "field") return !isComputed || rangeOf(part.name) !== undefined;
  if (part.kind === "constant") return !isComputed || typeof part.value !== "bigint";
  const { kind, name, operands } = part;
  const all = (computes: boolean): boolean => operands.every((operand) => cannotThrow(operand, rangeOf, computes));
  if (kind === "operator") return all(isComputed || ARITHMETIC.has(name) || name === "+");
  if (kind === "function") return all(name !== "Number");
  const [receiver, ...args] = operands;
  if (receiver.kind === "constant")
    return (
      /^(?:has|includes|test)$/.test(name) &&
      name in Object(receiver.value) &&
      typeof receiver.value === "object" &&
      all(false) &&
      args.length === 1
    );
  const range = receiver.kind === "field" ? rangeOf(receiver.name) : undefined;
  if (range === undefined || range.exceptions.includes(null)) return false;
  if (kind === "member") return true;
  const takesArguments = args.every((arg) => arg.kind === "constant" && /string|number/.test(typeof arg.value));
  return (
    takesArguments &&
    (range.type === "date" ? DATE_GETTERS : range.type === "string" ? STRING_METHODS : new Set()).has(name)
  );
}

/** Undefined if it may throw. */
function verdicts(test: Expression, rangeOf: RangeOf): number | undefined {
  if (test.kind === "constant") return verdictOf(test.value);
  const [first, second] = test.kind === "field" ? [] : test.operands;
  const name = test.kind === "operator" ? test.name : "";
  if (name === "!") {
    const inner = verdicts(first, rangeOf);
    return inner === undefined || inner === EITHER ? inner : EITHER - inner;
  }
  if (name === "&&" || name === "||") {
    const [left, goesOn] = [verdicts(first, rangeOf), name === "&&" ? TRUTHY : FALSY];
    if (left === undefined || !(left & goesOn)) return left;
    const right = verdicts(second, rangeOf);
    return right && (left & ~goesOn) | right;
  }
  if (name === ",") return cannotThrow(first, rangeOf) ? verdicts(second, rangeOf) : undefined;
  if (ORDERINGS.has(name) || /^[=!]=/.test(name)) {
    const [side, other, operator] =
      first.kind === "constant" ? [second, first, MIRRORED[name] ?? name] : [first, second, name];
    const range = other.kind === "constant" ? rangeAt(side, rangeOf) : undefined;
    if (range !== undefined && other.kind === "constant") return compared(operator, range, other.value);
  }
  if (test.kind === "method" && first.kind === "constant" && test.operands.length === 2) {
    const isMembership =
      test.name === "has" ? types.isSet(first.value) : test.name === "includes" && Array.isArray(first.value);
    const range = isMembership ? rangeAt(second, rangeOf) : undefined;
    const mayBe = (value: unknown): boolean => Number.isNaN(value) || (compared("===", range!, value) & TRUTHY) !== 0;
    if (range !== undefined) return [...(first.value as unknown[])].some(mayBe) ? EITHER : FALSY;
  }
  return cannotThrow(test, rangeOf) ? EITHER : undefined;
}

/** Whether every row is rejected, with none that throws first. `known` has the fields that are the same in all. */
export function rejectsAll(
  conditions: readonly Expression[],
  known: ReadonlyMap<string, unknown>,
  rangeOf: RangeOf = () => undefined,
): boolean {
  for (const condition of conditions) {
    const verdict = verdicts(simplified(condition, known), rangeOf);
    if (verdict === undefined || verdict === FALSY) return verdict === FALSY;
  }
  return false;
}
