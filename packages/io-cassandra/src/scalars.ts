// The text forms of decimals, durations, addresses and times. The client's own parsers and printers give wrong values
// for exponents, for 18 months, for some runs of zeros in an address, and for anything malformed.
import { decimalOf, Misfit } from "@rddjs/io/internal";
import { types } from "cassandra-driver";
import { isIP } from "node:net";

/** A decimal with more zeros than this is printed with an exponent. */
const MAX_ZEROS = 1000;

/** The client's types leave out these fields. */
interface DurationFields {
  readonly months: number;
  readonly days: number;
  readonly nanoseconds: types.Long;
}

/** Each unit, with the field that it counts towards (months, days or nanoseconds) and its size there. */
const UNITS: readonly [name: string, field: number, size: bigint][] = [
  ["y", 0, 12n],
  ["mo", 0, 1n],
  ["w", 1, 7n],
  ["d", 1, 1n],
  ["h", 2, 3_600_000_000_000n],
  ["m", 2, 60_000_000_000n],
  ["s", 2, 1_000_000_000n],
  ["ms", 2, 1_000_000n],
  ["us", 2, 1000n],
  ["ns", 2, 1n],
];
const DURATION = new RegExp(`^-?(?=\\d)${UNITS.map(([name]) => `(?:(\\d+)${name})?`).join("")}$`, "i");
const ISO_DURATION = /^-?P(?:(?:\d{1,18}[YMDHS]|T)+|\d+W|\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)$/;

/** Big-endian two's complement, in the fewest bytes. */
export function varintBytes(integer: bigint): Buffer {
  const length = Math.floor(((integer < 0n ? ~integer : integer).toString(2).length + 8) / 8);
  return Buffer.from(
    BigInt.asUintN(length * 8, integer)
      .toString(16)
      .padStart(length * 2, "0"),
    "hex",
  );
}

/** The integer's own `toString` never returns for one of several hundred digits. */
export function bigintOf(integer: types.Integer): bigint {
  const bytes = types.Integer.toBuffer(integer);
  return BigInt.asIntN(bytes.length * 8, BigInt(`0x${bytes.toString("hex")}`));
}

export function decimalBytes(value: unknown): Buffer {
  const { digits, scale } = decimalOf(value);
  if ((scale | 0) !== scale) throw new Misfit("its exponent is out of range");
  const bytes = Buffer.concat([Buffer.alloc(4), varintBytes(digits)]);
  bytes.writeInt32BE(scale);
  return bytes;
}

export function decimalText(decimal: types.BigDecimal): string {
  const { _intVal: unscaled, _scale: scale } = decimal as unknown as { _intVal: types.Integer; _scale: number };
  const [, sign, digits] = /^(-?)(.*)/.exec(String(bigintOf(unscaled)))!;
  if (-scale > MAX_ZEROS || scale - digits.length > MAX_ZEROS) return `${sign}${digits}E${-scale}`;
  if (scale <= 0) return digits === "0" ? digits : `${sign}${digits}${"0".repeat(-scale)}`;
  const padded = digits.padStart(scale + 1, "0");
  return `${sign}${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
}

export function parseDuration(text: string): types.Duration {
  const counts = DURATION.exec(text.replace("µ", "u"));
  if (counts === null) {
    try {
      if (ISO_DURATION.test(text)) return types.Duration.fromString(text);
    } catch {
      // It is refused below.
    }
    throw new Misfit("it must be a duration such as 1y6mo or 1h30m, in whole units");
  }
  const totals = [0n, 0n, 0n];
  UNITS.forEach(([, field, size], i) => (totals[field] += BigInt(counts[i + 1] ?? 0) * size));
  const [months, days, nanoseconds] = totals.map((total, field) => {
    const signed = text.startsWith("-") ? -total : total;
    if (BigInt.asIntN(field === 2 ? 64 : 32, signed) !== signed) throw new Misfit("it is out of range");
    return signed;
  });
  return new types.Duration(Number(months), Number(days), types.Long.fromString(String(nanoseconds)));
}

export function durationText(duration: types.Duration): string {
  const { months, days, nanoseconds } = duration as unknown as DurationFields;
  const fields = [months, days, nanoseconds.toString()].map(BigInt);
  const left = fields.map((field) => (field < 0n ? -field : field));
  let text = "";
  for (const [name, field, size] of UNITS) {
    if (name === "w" || left[field] < size) continue;
    text += `${left[field] / size}${name}`;
    left[field] %= size;
  }
  return `${fields.some((field) => field < 0n) ? "-" : ""}${text || "0s"}`;
}

/** In hexadecimal groups, with the longest run of zeros left out. */
const canonicalIpv6 = (text: string): string => new URL(`http://[${text}]`).hostname.slice(1, -1);

export function addressBytes(text: string): Buffer {
  const version = text.includes("%") ? 0 : isIP(text);
  if (version === 0) throw new Misfit("it must be an IP address");
  if (version === 4) return Buffer.from(text.split(".").map(Number));
  const [head, tail = ""] = canonicalIpv6(text)
    .split("::")
    .map((groups) => groups.replace(/(\w+):?/g, (_, group: string) => group.padStart(4, "0")));
  return Buffer.from(head + tail.padStart(32 - head.length, "0"), "hex");
}

export function addressText(bytes: Buffer): string {
  return bytes.length === 4 ? bytes.join(".") : canonicalIpv6(bytes.toString("hex").replace(/.{4}(?!$)/g, "$&:"));
}

export function parseTime(text: string): types.LocalTime {
  if (/^([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?$/.test(text)) return types.LocalTime.fromString(text);
  throw new Misfit("it must be a time of day such as 12:30:00");
}
