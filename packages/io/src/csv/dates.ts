// Dates as people write them. A time without a zone is UTC.
import { DAY_MS } from "../iso-text";

export type DateOrder = "day first" | "month first";

const MONTHS = "january february march april may june july august september october november december".split(" ");
const TIME = String.raw`(?:(?:T|,?\s+)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s?([ap]m)?\s?(?:Z|UTC|GMT)?(?:([-+])(\d\d)(?::?(\d\d))?)?)?`;
const form = (date: string): RegExp => new RegExp(`^${date}${TIME}$`, "i");
const YEAR_FIRST = form(String.raw`(\d{4}|[-+]\d{6})[-/.](\d\d?)[-/.](\d\d?)`);
const YEAR_LAST = form(String.raw`(\d\d?)[-/](\d\d?)[-/](\d{4})`);
/** Nobody puts the month first with dots. */
const DOTTED = form(String.raw`(\d\d?)\. ?(\d\d?)\. ?(\d{4})`);
const DAY_AND_NAME = form(String.raw`(\d\d?)(?:st|nd|rd|th)?[- ]([a-z]{3,9})\.?,?[- ](\d{4})`);
const NAME_AND_DAY = form(String.raw`([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})`);
const SHORT = /^(\d\d?)([-/. ] ?)(\d\d?|[a-z]{3,9})\2(\d\d?)(?=$|[T, ])/i;

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** The calendar repeats every 400 years. `Date.UTC` would read the years before 100 as 19xx. */
const CYCLE_MS = 146_097 * DAY_MS;

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

function midnight(year: number, month: number, day: number): number {
  const isLeapDay = month === 2 && day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (!(day >= 1 && day <= DAYS_IN_MONTH[month - 1]) && !isLeapDay) return NaN;
  return year >= 0 && year < 100 ? Date.UTC(year + 400, month - 1, day) - CYCLE_MS : Date.UTC(year, month - 1, day);
}

function sinceMidnight(match: RegExpExecArray): number {
  if (match[4] === undefined) return 0;
  const [clockHour, minute, second = 0, fraction = "", half, sign, zoneHours = 0, zoneMinutes = 0] = match.slice(4);
  if (+clockHour > (half ? 12 : 23) || +minute > 59 || +second > 59 || +zoneHours > 18 || +zoneMinutes > 59) return NaN;
  const hour = half ? (+clockHour % 12) + (/p/i.test(half) ? 12 : 0) : +clockHour;
  const zone = (sign === "-" ? -1 : 1) * (60 * +zoneHours + +zoneMinutes);
  return 1000 * (60 * (60 * hour + +minute - zone) + +second) + +fraction.slice(0, 3).padEnd(3, "0");
}

function digitsAt(text: string, index: number, count: number): number {
  let value = 0;
  for (let i = index; i < index + count; i++) {
    const digit = text.charCodeAt(i) - 48;
    value = digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
  }
  return value;
}

/** The usual case, quickly: 2024-01-31, perhaps with T23:59:59, then .999, then Z. It is NaN for anything else. */
export function isoTime(text: string): number {
  const length = text.length > 19 && text.endsWith("Z") ? text.length - 1 : text.length;
  if ((length !== 10 && length !== 19 && length !== 23) || text[4] !== "-" || text[7] !== "-") return NaN;
  const day = midnight(digitsAt(text, 0, 4), digitsAt(text, 5, 2), digitsAt(text, 8, 2));
  if (length === 10) return day;
  const [hour, minute, second] = [digitsAt(text, 11, 2), digitsAt(text, 14, 2), digitsAt(text, 17, 2)];
  const isClock = (text[10] === "T" || text[10] === " ") && text[13] === ":" && text[16] === ":";
  if (!isClock || hour > 23 || minute > 59 || second > 59) return NaN;
  const milliseconds = length === 19 ? 0 : text[19] === "." ? digitsAt(text, 20, 3) : NaN;
  return day + 1000 * (60 * (60 * hour + minute) + second) + milliseconds;
}

/** Milliseconds since 1970, or NaN. `order` matters only to a date such as 01/02/2024. */
export function timeOf(text: string, order: DateOrder): number {
  let match = YEAR_FIRST.exec(text);
  if (match) return midnight(+match[1], +match[2], +match[3]) + sinceMidnight(match);
  if ((match = YEAR_LAST.exec(text))) {
    const [month, day] = order === "month first" ? [match[1], match[2]] : [match[2], match[1]];
    return midnight(+match[3], +month, +day) + sinceMidnight(match);
  }
  if ((match = DOTTED.exec(text))) return midnight(+match[3], +match[2], +match[1]) + sinceMidnight(match);
  if ((match = DAY_AND_NAME.exec(text)))
    return midnight(+match[3], monthNamed(match[2]), +match[1]) + sinceMidnight(match);
  if ((match = NAME_AND_DAY.exec(text)))
    return midnight(+match[3], monthNamed(match[1]), +match[2]) + sinceMidnight(match);
  return NaN;
}

/** The order that `text` proves its writer to use: 13/01/2024 does, and 12/01/2024 does not. */
export function provenOrder(text: string): DateOrder | undefined {
  const [notDayFirst, notMonthFirst] = [timeOf(text, "day first"), timeOf(text, "month first")].map(Number.isNaN);
  return notDayFirst === notMonthFirst ? undefined : notDayFirst ? "month first" : "day first";
}

/** Widens a year of two digits as POSIX does, to one from 1969 to 2068. Any other text stays as it is. */
export function withFullYear(text: string, place: "first" | "last"): string {
  return text.replace(SHORT, (date, first: string, mark: string, middle: string, last: string) => {
    // With a month's name, the day comes first in any locale.
    const isFirst = place === "first" && /\d/.test(middle);
    const year = isFirst ? first : last;
    const full = (+year < 69 ? "20" : "19") + year;
    return year.length < 2 ? date : (isFirst ? [full, middle, last] : [first, middle, full]).join(mark);
  });
}
