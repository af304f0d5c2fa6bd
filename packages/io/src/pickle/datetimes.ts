// Python's datetime module. Python pickles the fields as packed bytes; Spark's Java side passes them one by one.
import { BadData, quoted } from "../sequence/writables/bad-data";
import { PythonOnly } from "./python-only";

const DAY = 86_400_000;

export class TimeDelta extends PythonOnly {
  constructor(readonly milliseconds: number) {
    super("datetime.timedelta");
  }
}

export class TimeZone extends PythonOnly {
  /** `offsetAt` takes a clock's reading as if it were UTC. `fold` picks the later of two moments with that reading. */
  constructor(readonly offsetAt: (reading: number, fold: boolean) => number) {
    super("datetime.tzinfo");
  }
}

const invalid = (): BadData => new BadData("a date or time is not valid");

function integers(values: unknown[], count: number): number[] {
  if (values.length !== count || !values.every(Number.isSafeInteger)) throw invalid();
  return values as number[];
}

function moment(fields: unknown[], zone: unknown, fold: boolean): Date {
  const [year, month, day, hour, minute, second, microsecond] = integers(fields, 7);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  date.setUTCHours(hour, minute, second, Math.floor(microsecond / 1000));
  const kept = date.getUTCMonth() === month - 1 && date.getUTCDate() === day && date.getUTCHours() === hour;
  if (!kept || year < 1 || year > 9999 || minute > 59 || second > 59 || microsecond > 999_999) throw invalid();
  if (zone === undefined || zone === null) return date;
  if (!(zone instanceof TimeZone)) throw invalid();
  return new Date(date.getTime() - zone.offsetAt(date.getTime(), fold));
}

const packed = (state: unknown, length: number): state is Uint8Array =>
  state instanceof Uint8Array && state.length === length;
const dayIn = (b: Uint8Array): number[] => [b[0] * 256 + b[1], b[2] & 0x7f, b[3]];
const timeIn = (b: Uint8Array, at: number): number[] => [
  ...[b[at] & 0x7f, b[at + 1], b[at + 2]],
  (b[at + 3] << 16) | (b[at + 4] << 8) | b[at + 5],
];

export function datetime(args: unknown[]): Date {
  const [state, zone] = args;
  if (packed(state, 10)) return moment([...dayIn(state), ...timeIn(state, 4)], zone, state[2] > 0x7f);
  return moment(args.slice(0, 7), args[7], false);
}

export function date(args: unknown[]): Date {
  return moment([...(packed(args[0], 4) ? dayIn(args[0]) : args), 0, 0, 0, 0], null, false);
}

/** A time of day falls on 1 January 1970. */
export function time(args: unknown[]): Date {
  const [state, zone] = args;
  if (packed(state, 6)) return moment([1970, 1, 1, ...timeIn(state, 0)], zone, false);
  return moment([1970, 1, 1, ...args.slice(0, 4)], args[4], false);
}

export function timedelta(args: unknown[]): TimeDelta {
  const [days, seconds, microseconds] = integers(args, 3);
  return new TimeDelta(days * DAY + seconds * 1000 + microseconds / 1000);
}

export function timezone([offset]: unknown[]): TimeZone {
  if (!(offset instanceof TimeDelta) || Math.abs(offset.milliseconds) >= DAY) throw invalid();
  return new TimeZone(() => offset.milliseconds);
}

const namedZones = new Map<string, TimeZone>();

export function namedZone([name]: unknown[]): TimeZone {
  if (typeof name !== "string") throw invalid();
  let zone = namedZones.get(name.toLowerCase());
  if (zone === undefined) namedZones.set(name.toLowerCase(), (zone = zoneCalled(name)));
  return zone;
}

function zoneCalled(timeZone: string): TimeZone {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    throw new BadData(`Node does not know the time zone ${quoted(timeZone)}`, "Convert the times to UTC in Python.");
  }
  const offsetOf = (instant: number): number => {
    const [, sign, hours, minutes, seconds] = /GMT(?:(.)(\d+):(\d+)(?::(\d+))?)?$/.exec(format.format(instant))!;
    const total = Number(hours ?? 0) * 3600 + Number(minutes ?? 0) * 60 + Number(seconds ?? 0);
    return (sign === "+" ? total : -total) * 1000;
  };
  return new TimeZone((reading, fold) => {
    const [before, after] = [offsetOf(reading - DAY), offsetOf(reading + DAY)];
    if (before === after) return before;
    // Where the clocks change, a reading may fit both offsets or neither. Python lets `fold` decide then.
    const [fitsBefore, fitsAfter] = [before, after].map((offset) => offsetOf(reading - offset) === offset);
    return (fitsBefore === fitsAfter ? fold : fitsAfter) ? after : before;
  });
}
