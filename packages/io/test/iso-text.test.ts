import fc from "fast-check";
import { expect, test } from "vitest";
import { isoText } from "../src/iso-text";

const DAY = 86_400_000;

test("gives the text of toISOString for any time", () => {
  const near = fc.date({ min: new Date("-000002-01-01"), max: new Date("+010002-01-01"), noInvalidDate: true });
  fc.assert(
    fc.property(fc.oneof(near, fc.date({ noInvalidDate: true })), (date) => isoText(date) === date.toISOString()),
    { seed: 1, numRuns: 5000 },
  );
  expect(() => isoText(new Date(NaN))).toThrow(RangeError);
});

test("agrees on the ends of every day of a leap cycle, and of the years with four digits", () => {
  const starts = [Date.parse("0000-01-01"), Date.parse("+010000-01-01")];
  for (let time = Date.parse("1700-01-01"); time < Date.parse("2101-01-01"); time += DAY) starts.push(time);
  const dates = starts.flatMap((time) => [new Date(time - 1), new Date(time)]);
  expect(dates.filter((date) => isoText(date) !== date.toISOString())).toEqual([]);
});
