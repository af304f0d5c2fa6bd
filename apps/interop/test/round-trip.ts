// The law that every store owes each of its types: a value comes back equal, or is refused with a clear error.
import fc from "fast-check";
import { inspect, isDeepStrictEqual } from "node:util";
import { expect } from "vitest";
import { isFull, seed } from "../../../scripts/effort.mts";

const DAY_MS = 86_400_000;
const NUMERAL = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

/** Tried on every type, whether or not they are of its kind. */
const EXTREMES = [
  ...[null, true, false, 0, -0, 1, -1, 1.9, 0.1 + 0.2, 69, 128, 256, -32_769, 2 ** 31, 2 ** 53, 2 ** 60, 2 ** 63, 1e23],
  ...[1e39, 1e-46, Number.MAX_VALUE, Number.MIN_VALUE, NaN, Infinity, -Infinity],
  ...[7n, 2n ** 53n + 1n, 2n ** 63n, -(2n ** 63n) - 1n, 2n ** 64n, 10n ** 400n],
  ...["", " ", "a ", "abc       ", "NULL", "null", "12", "1.9", "1.5e3", "12abc", "9007199254740993", "a\\\\b", "A"],
  ...["a\0b", "\ud800", "x\udc00", "\ufeffé😀", "x".repeat(70_000), "2024-02-30", "2024-03-01T12:00:00+09:00"],
  ...[0, -1, 1500, 8.64e15, -8.64e15, NaN].map((time) => new Date(time)),
  ...["0000-02-29", "0001-01-01", "0099-12-31", "1582-10-10", "+010000-01-01"].map((day) => new Date(`${day}T00:00Z`)),
  ...[Uint8Array.of(), Uint8Array.of(0, 255), Float32Array.of(1.5, 2)],
  ...[[], [[]], [null], [1, 2], [1.5], ["\ud800"], [[1], [2, 3]], [NaN], [new Date(NaN)], new Set(), new Set(["a"])],
  ...[{}, { a: NaN }, { a: { b: [] } }, { "\ud800": 1 }, JSON.parse('{"__proto__":1}'), new Map([["a", 2n ** 64n]])],
];

const character = fc.oneof(fc.constantFrom(..."\"'\\{}[], \n\té😀\ufeff"), fc.string({ unit: "binary", maxLength: 1 }));
export const texts = fc.oneof(fc.string({ unit: character }), fc.constantFrom("", "NULL", "null", "12"));
export const textsWithoutNul = texts.map((text) => text.replaceAll("\0", ""));
export const bytes = fc.uint8Array();
export const doubles = fc.oneof(fc.double(), fc.constantFrom(-0, NaN, Infinity, -Infinity, Number.MIN_VALUE));
export const finiteDoubles = doubles.filter(Number.isFinite);

export function integers(bits: number, isSigned = true) {
  const min = isSigned ? -(2n ** BigInt(bits - 1)) : 0n;
  const max = min + 2n ** BigInt(bits) - 1n;
  const all = fc.oneof(fc.bigInt({ min, max }), fc.constantFrom(min, max));
  return all.map((n) => (Number.isSafeInteger(Number(n)) ? Number(n) : n));
}

export function decimals(precision: number, scale: number) {
  return fc.tuple(fc.boolean(), fc.bigInt({ min: 1n, max: 10n ** BigInt(precision) - 1n })).map(([isNegative, n]) => {
    const digits = `${n}`.padStart(scale + 1, "0");
    return `${isNegative ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  });
}

export function dates(first: string, last: string, stepMs = 1) {
  const [min, max] = [first, last].map((day) => Date.parse(`${day}T00:00Z`) / stepMs);
  const steps = fc.oneof(fc.bigInt({ min: BigInt(min), max: BigInt(max) }).map(Number), fc.constantFrom(min, max));
  return steps.map((n) => new Date(n * stepMs));
}
export const days = (first: string, last: string) => dates(first, last, DAY_MS);

export function documents(strings = texts, numbers: fc.Arbitrary<unknown> = integers(64)) {
  const fractions = finiteDoubles.filter((n) => !Number.isInteger(n) || Math.abs(n) > 2 ** 64);
  const leaves = fc.oneof(fc.boolean(), fc.constant(null), strings, numbers, fractions);
  return fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaves, tie("list"), tie("record")),
    list: fc.array(tie("value"), { maxLength: 3 }),
    record: fc.dictionary(strings, tie("value"), { maxKeys: 3, noNullPrototype: true }),
  }));
}

/** One spelling for each numeric value. A number has two: its exact value, and its shortest digits. */
function numerals(value: unknown): string[] {
  if (typeof value === "boolean") return numerals(Number(value));
  if (typeof value === "object") return [];
  const spellings = [`${value as number}`, ...(Number.isInteger(value) ? [String(BigInt(value as number))] : [])];
  return spellings.flatMap((text) => {
    if (/^(NaN|-?Infinity)$/.test(text)) return [text];
    const [, sign, whole = "", fraction = "", exponent = "0"] = NUMERAL.exec(text) ?? [];
    if (whole + fraction === "") return [];
    const digits = (whole + fraction).replace(/^0+/, "");
    const point = digits.length - fraction.length + Number(exponent);
    return digits === "" ? ["0"] : [`${sign === "-" ? "-" : ""}${digits.replace(/0+$/, "")}e${point}`];
  });
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text.replace(/(?<=[:,[])-?\d{16,}(?=[,\]}])/g, '"$&"'));
  } catch {
    return undefined;
  }
}

const isList = (value) => Array.isArray(value) || value instanceof Set || ArrayBuffer.isView(value);
const entriesOf = (value) => (value instanceof Map ? [...value] : Object.entries(value));

/** Whether `read` is `written` in the form of another type, as 12 is "12.00", or a `Set` an array. */
export function standsFor(written: any, read: any): boolean {
  if (isDeepStrictEqual(written, read)) return !(read instanceof Date && Number.isNaN(read.getTime()));
  if (written === null || read === null) return false;
  if (typeof written === "string" && read instanceof Date) {
    // Date.parse moves a day that the month lacks into the next month.
    return Date.parse(written) === read.getTime() && read.toISOString().startsWith(written.slice(0, 10));
  }
  if (read instanceof Uint8Array) {
    if (ArrayBuffer.isView(written)) return Buffer.from(written.buffer).equals(read);
    return standsFor(written, Buffer.from(read).toString());
  }
  if (written instanceof Date) return [read, `${read}Z`.replace(" ", "T")].includes(written.toJSON());
  if (typeof written !== "object") {
    return read === String(written) || numerals(written).some((numeral) => numerals(read).includes(numeral));
  }
  if (typeof read === "string") {
    if (written instanceof Uint8Array && Buffer.from(read).equals(written)) return true;
    return typeof parsed(read) === "object" && standsFor(written, parsed(read));
  }
  if (typeof read !== "object" || read instanceof Date) return false;
  if (isList(written) !== isList(read) && !(written instanceof Map)) return false;
  const [ours, theirs] = [written, read].map((value) =>
    isList(value) ? [...(value as Iterable<unknown>)] : entriesOf(value),
  );
  const isOrdered = Array.isArray(read);
  const isKept = (item, i) => (isOrdered ? standsFor(item, theirs[i]) : theirs.some((other) => standsFor(item, other)));
  return (ours.length === theirs.length || (read instanceof Set && ours.length > theirs.length)) && ours.every(isKept);
}

export interface StoreType {
  readonly type: string;
  /** Values that must be accepted, and come back strictly equal. */
  readonly fitting: fc.Arbitrary<unknown>;
  /** Values that must be refused. */
  readonly misfits?: readonly unknown[];
  /** Replaces `standsFor`, for a type with an equality of its own. */
  readonly isEqual?: (written: any, read: any) => boolean;
}

/** A 32-bit column holds the nearest such float, as long as that is not an overflow or an underflow. */
export function isNearestFloat(written: any, read: any): boolean {
  if (typeof written === "object" || typeof read !== "number") return standsFor(written, read);
  const nearest = Math.fround(Number(written));
  const isInRange = nearest !== 0 && Number.isFinite(nearest);
  return standsFor(written, read) || (isInRange && Math.fround(read) === nearest);
}

/** `trip` writes the values to a column of that type, whose name is "v", and gives what it then reads. */
export async function checkRoundTrip(
  { fitting, misfits = [], isEqual = standsFor }: StoreType,
  trip: (values: unknown[]) => Promise<unknown[]>,
  refusal: RegExp,
) {
  const values = fc.sample(fitting, { seed, numRuns: isFull ? 2000 : 100 });
  const read = await trip(values);
  expect(read).toHaveLength(values.length);
  values.forEach((value, i) => expect(read[i]).toStrictEqual(value));

  const anything = fc.oneof(fc.constantFrom(...EXTREMES), doubles, fc.bigInt(), fc.date(), documents().list);
  const others = [...(isFull ? EXTREMES : []), ...fc.sample(anything, { seed, numRuns: isFull ? 20 : 2 })];
  const faults: string[] = [];
  const show = (value) => inspect(value, { maxStringLength: 40, breakLength: Infinity, compact: true }).slice(0, 90);
  for (const [i, value] of [...misfits, ...others].entries()) {
    await trip([value]).then(
      ([back]) => (i >= misfits.length && isEqual(value, back)) || faults.push(`${show(value)} became ${show(back)}`),
      ({ message }) => refusal.test(message) || faults.push(`${show(value)} gave "${message.slice(0, 200)}"`),
    );
  }
  expect(faults.join("\n")).toBe("");
}

/** Runs a format in this process, since a job for each value would take too long. */
export const direct = {
  task: () => ({ partitionId: 0, attemptNumber: 0, stageId: 0, signal: new AbortController().signal }),
  async write(format, rows: unknown[], task = {}) {
    async function* batches() {
      yield rows;
    }
    await format.write(batches(), { ...this.task(), ...task });
  },
  async read(format): Promise<any[]> {
    const rows: unknown[] = [];
    for (const split of await format.splits()) for await (const row of format.read(split, this.task())) rows.push(row);
    return rows;
  },
};
