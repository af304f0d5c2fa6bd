// `Date.prototype.toISOString` takes about five times as long as this, and was half the work of writing a row with dates.

export const DAY_MS = 86_400_000;
const [YEAR_0, YEAR_10000] = [-719_528 * DAY_MS, 2_932_897 * DAY_MS];
const ZERO = 48;
const [DASH, COLON, POINT, T, Z] = [..."-:.TZ"].map((character) => character.charCodeAt(0));

const digit = (value: number, place: number): number => ZERO + (((value / place) | 0) % 10);

/** The same text as `date.toISOString()`. */
export function isoText(date: Date): string {
  const time = date.getTime();
  if (!(time >= YEAR_0 && time < YEAR_10000)) return date.toISOString();
  const days = Math.floor((time - YEAR_0) / DAY_MS);
  const ms = (time - YEAR_0 - days * DAY_MS) | 0;
  // Years are counted from March, so that the leap day comes last, in cycles of 400 that begin in the year -400.
  const shifted = (days + 146_097 - 60) | 0;
  const inCycle = shifted % 146_097;
  const years = ((inCycle - ((inCycle / 1460) | 0) + ((inCycle / 36_524) | 0) - ((inCycle / 146_096) | 0)) / 365) | 0;
  const inYear = inCycle - years * 365 - (years >> 2) + ((years / 100) | 0);
  const months = ((5 * inYear + 2) / 153) | 0;
  const day = inYear + 1 - (((153 * months + 2) / 5) | 0);
  const month = ((months + 2) % 12) + 1;
  const year = (((shifted / 146_097) | 0) - 1) * 400 + years + (month < 3 ? 1 : 0);
  const [hour, minute, second] = [(ms / 3_600_000) | 0, ((ms / 60_000) | 0) % 60, ((ms / 1000) | 0) % 60];
  // prettier-ignore
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), DASH,
    digit(month, 10), digit(month, 1), DASH, digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON, digit(minute, 10), digit(minute, 1), COLON,
    digit(second, 10), digit(second, 1), POINT, digit(ms, 100), digit(ms, 10), digit(ms, 1), Z,
  );
}
