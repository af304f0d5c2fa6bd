// V8's errors for its own limits do not say what the limit is. The same rows would reach it again on a retry.
import { constants } from "node:buffer";
import type { PackedError } from "../packed-error";

const count = (n: number): string => n.toLocaleString("en-US");

const LIMITS: readonly (readonly [message: RegExp, explain: () => string])[] = [
  [
    /^Maximum call stack size exceeded|^Invalid regular expression: .*: Stack overflow$/s,
    () =>
      "The stack holds about 10,000 nested calls, or about 120,000 arguments as in f(...array). " +
      "Use a loop in place of the recursion or the spread, or make deeply nested rows flatter.",
  ],
  [
    /^Invalid string length$|^Cannot create a string longer than/,
    () => `A string holds at most ${count(constants.MAX_STRING_LENGTH)} characters. Keep the text as several rows.`,
  ],
  [
    /^Invalid (typed )?array length|^Cannot create a Buffer larger than/,
    () =>
      "A length must be a whole number, 0 or more. An array grows to about 100 million elements, " +
      `and a typed array holds at most ${count(constants.MAX_LENGTH)} bytes.`,
  ],
  [
    /^(Map|Set) maximum size exceeded$/,
    () =>
      `A Map or a Set holds at most ${count(2 ** 24)} entries. ` +
      "Keep them as rows, and use distinct or reduceByKey, which spill.",
  ],
  [/^Maximum BigInt size exceeded$/, () => `A bigint holds at most ${count(2 ** 30)} bits.`],
];

/** The limit of the JavaScript engine that `error` ran into, if any, and what to do about it. */
export function explainEngineLimit({ message }: PackedError): string | undefined {
  return LIMITS.find(([pattern]) => pattern.test(message))?.[1]();
}
