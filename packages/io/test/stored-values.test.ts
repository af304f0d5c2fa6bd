import { runInNewContext } from "node:vm";
import { parseSchema, type Schema } from "@rddjs/codec/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { scaledOf } from "../src/stores/column-values";
import { valueConverter } from "../src/table/conversion";
import { TO_STORED } from "../src/table/stored-values";
import { chain } from "../src/table/table-rows";

const converterOf = (schema: Schema) => chain("save", [valueConverter(parseSchema("save", schema), TO_STORED, "")])!;

function orRefused(convert: () => unknown): unknown {
  try {
    return convert();
  } catch {
    return "refused";
  }
}

test("a decimal's text has the units that the general parser finds, if they fit", () => {
  const texts = fc.oneof(fc.stringMatching(/^-?\d{0,17}\.\d{2}$/), fc.stringMatching(/^[-\d./:]{0,6}$/));
  const property = fc.property(texts, fc.constantFrom(4, 15, 16, 38), fc.constantFrom(0, 2), (v, precision, scale) => {
    const units = orRefused(() => scaledOf(v, scale));
    const fits = typeof units === "bigint" && String(units).replace("-", "").length <= precision;
    const convert = converterOf({ v: `decimal(${precision},${scale})` });
    expect(orRefused(() => convert({ v }))).toEqual(fits ? { v: units } : "refused");
  });
  fc.assert(property, cases(500));
});

describe.each([0, 1100])("a row with %i more fields", (count) => {
  const names = Array.from({ length: count }, (_, i) => `c${i}`);
  const others = (value: unknown) => Object.fromEntries(names.map((name) => [name, value]));
  const convert = converterOf({ ...others("int32?"), ["__proto__"]: "int32?", at: { day: "date" } });

  test("gets every field, and may have a Date of another realm", () => {
    const at = { day: runInNewContext("new Date(0)") };
    expect(convert({ at })).toEqual({ ...others(null), ["__proto__"]: null, at });
    expect(convert({ ...others(-0), ["__proto__"]: 1n, at })).toEqual({ ...others(0), ["__proto__"]: 1, at });
  });

  test.each([
    [{}, "the field 'at' is missing"],
    [{ at: { day: null } }, "the field 'at.day' is null"],
    [{ at: 1 }, /1 does not fit the field 'at' .*: it must be an object/],
    [{ at: { day: Object.create(Date.prototype) } }, "the field 'at.day' (date): it must be a Date"],
    [{ at: { day: new Date(1) } }, "it is not midnight in UTC"],
    [{ at: { day: new Date(NaN) } }, "it is not a valid date"],
    [{ other: 1 }, "the field 'other' is not in the schema"],
  ])("is refused with the place of its fault (%#)", (row, message) => {
    expect(() => convert(row)).toThrow(message);
  });
});
