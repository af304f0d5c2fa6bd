// JSON for a store to keep. `parseExactly` reads back every number that is written here.
import { types } from "node:util";
import { Misfit } from "./column-values";

/** As deep as `parseExactly` reads. */
const MAX_DEPTH = 990;

/** How a `Map` whose keys are all strings is written. Any other is an array of its entries. */
type MapStyle = "object" | "entries";

function numberText(value: number): string {
  if (!Number.isFinite(value)) throw new Misfit(`JSON has no ${value}. Replace it with null or a string`);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return Object.is(value, -0) ? "-0" : String(value);
  // String would round the last digits. Past 64 bits, the point keeps it a float for the store and for the reader.
  return `${BigInt(value)}${Math.abs(value) < 2 ** 63 ? "" : ".0"}`;
}

/** Whether JSON.stringify, which is several times as fast as `write`, gives the same. */
function isOrdinary(value: unknown, depth: number): boolean {
  if (typeof value === "number") return Math.abs(value) <= Number.MAX_SAFE_INTEGER && !Object.is(value, -0);
  if (typeof value === "string" || typeof value === "boolean" || value === null) return true;
  if (typeof value !== "object" || depth === MAX_DEPTH) return false;
  if (Array.isArray(value)) return value.every((item) => isOrdinary(item, depth + 1));
  if (Object.getPrototypeOf(value) !== Object.prototype) return false;
  for (const key in value) if (!isOrdinary((value as Record<string, unknown>)[key], depth + 1)) return false;
  return true;
}

function write(original: unknown, maps: MapStyle, depth: number): string {
  if (types.isDate(original) && Number.isNaN(original.getTime())) throw new Misfit("it has an invalid Date");
  const toJSON = typeof original === "object" && (original as { toJSON?: unknown } | null)?.toJSON;
  const value: unknown = typeof toJSON === "function" ? toJSON.call(original) : original;
  if (typeof value === "number") return numberText(value);
  if (typeof value === "bigint") return String(value);
  if (typeof value === "function" || typeof value === "symbol") throw new Misfit(`JSON has no ${typeof value}s`);
  if (typeof value !== "object" || value === null) return JSON.stringify(value ?? null);
  if (types.isPromise(value)) throw new Misfit("it has a promise, which needs mapAsync");
  if (types.isBoxedPrimitive(value)) return write(value.valueOf(), maps, depth);
  if (types.isRegExp(value) || types.isNativeError(value)) return JSON.stringify(value.toString());
  if (types.isAnyArrayBuffer(value) || types.isDataView(value)) throw new Misfit("JSON has no bytes. Use base64");
  if (depth === MAX_DEPTH) throw new Misfit(`it contains itself, or is more than ${MAX_DEPTH} levels deep`);

  const isRecord = types.isMap(value)
    ? maps === "object" && [...value.keys()].every((key) => typeof key === "string")
    : !(Array.isArray(value) || types.isSet(value) || types.isTypedArray(value));
  if (!isRecord) return `[${Array.from(value as Iterable<unknown>, (item) => write(item, maps, depth + 1)).join()}]`;
  const fields = (types.isMap(value) ? [...value] : Object.entries(value))
    .filter(([, field]) => field !== undefined && typeof field !== "function")
    .map(([key, field]) => `${JSON.stringify(key)}:${write(field, maps, depth + 1)}`);
  return `{${fields.join()}}`;
}

/** Throws a `Misfit` where JSON.stringify would write null or `{}` in place of a value. */
export function jsonDocument(value: unknown, maps: MapStyle): string {
  return isOrdinary(value, 0) ? JSON.stringify(value) : write(value, maps, 0);
}
