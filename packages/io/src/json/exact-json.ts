import type { Fields } from "../record-builder";
import { TextFault } from "../text-parser";

const MAX_DEPTH = 1000;
/** An escape is a token of its own, so that no string, however long, makes the expression backtrack. */
const TOKENS = /\\.|"|-?(?:\d[\d.eE+-]*|Infinity)|NaN/g;
/** Not JSON, but Python writes them and Spark reads them. */
const NOT_FINITE = /NaN|Infinity/;
export const LONG_NUMERAL = /[\d.]{17}/;

class TooDeep extends Error {}

function hasLargeNumber(value: unknown, depth: number): boolean {
  if (typeof value === "number") return Math.abs(value) > Number.MAX_SAFE_INTEGER;
  if (typeof value !== "object" || value === null) return false;
  if (depth === MAX_DEPTH) throw new TooDeep();
  let found = false;
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) if (hasLargeNumber(value[i], depth + 1)) found = true;
  } else {
    for (const key in value) {
      const field = (value as Fields)[key];
      if (typeof field !== "string" && hasLargeNumber(field, depth + 1)) found = true;
    }
  }
  return found;
}

function replaceTokens(json: string, isWanted: (token: string) => boolean, replace: (token: string) => string): string {
  let isInString = false;
  return json.replace(TOKENS, (token) => {
    if (token === '"') isInString = !isInString;
    return !isInString && isWanted(token) ? replace(token) : token;
  });
}

/** The same JSON, with each number that JSON.parse would round or refuse replaced. */
function replaceUnusual(json: string, replace: (token: string) => string): string {
  const isUnusual = (token: string): boolean =>
    NOT_FINITE.test(token) || (/^-?[1-9]\d*$/.test(token) && !Number.isSafeInteger(Number(token)));
  return replaceTokens(json, isUnusual, replace);
}

/** The same JSON, with quotes around each number that has more digits than a double is sure to keep. */
export function quoteLongNumerals(json: string): string {
  if (!LONG_NUMERAL.test(json)) return json;
  return replaceTokens(
    json,
    (token) => LONG_NUMERAL.test(token),
    (token) => `"${token}"`,
  );
}

/** Where `rounded` has a number and `quoted` a string, that string is the true number. */
function restore(rounded: unknown, quoted: unknown): unknown {
  if (typeof rounded === "number" && typeof quoted === "string")
    return NOT_FINITE.test(quoted) ? Number(quoted) : BigInt(quoted);
  if (typeof rounded !== "object" || rounded === null) return rounded;
  // Even `__proto__` is an own property here, so assigning it is safe.
  for (const key of Object.keys(rounded))
    (rounded as Fields)[key] = restore((rounded as Fields)[key], (quoted as Fields)[key]);
  return rounded;
}

function parse(json: string): unknown {
  let value: unknown;
  let isExact = true;
  try {
    value = JSON.parse(json);
  } catch (error) {
    if (!NOT_FINITE.test(json)) throw error;
    // Padded, so that the position of any other fault stays true.
    value = JSON.parse(replaceUnusual(json, (token) => " 0".padEnd(token.length)));
    isExact = false;
  }
  if (!hasLargeNumber(value, 0) && isExact) return value;
  return restore(value, JSON.parse(replaceUnusual(json, (token) => `"${token}"`)));
}

/** JSON.parse, but an integer past 2^53 is a bigint. `offset` is where `json` lies, and `remedy` ends a fault. */
export function parseExactly(json: string, offset: number, remedy: string): unknown {
  const { stackTraceLimit } = Error;
  // The error is reworded, and its stack would be most of the cost of a bad line.
  Error.stackTraceLimit = 0;
  try {
    return parse(json);
  } catch (error) {
    const start = offset + json.length - json.trimStart().length;
    if (error instanceof TooDeep) {
      throw new TextFault(start, `a value is more than ${MAX_DEPTH} levels deep, the limit. Read it with textFile.`);
    }
    const { message } = error as Error;
    const [place, position] = /(?: in JSON)? at position (\d+).*$/.exec(message) ?? [""];
    const reason = message.slice(0, message.length - place.length);
    throw new TextFault(position ? offset + Number(position) : start, `this is not valid JSON (${reason}). ${remedy}`);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
