// avsc encodes and decodes the values. It is given a schema with the same binary form as the file's, in which fields are
// numbered, since it writes their names into code, and maps are arrays of entries, since it assigns their keys.
import { Type, types, type Schema } from "avsc";

export function check(holds: boolean, problem: string): asserts holds {
  if (!holds) throw new Error(problem);
}

/** How many more items the block that is being decoded can have. A damaged count would otherwise fill the heap. */
export const itemsLeft = { count: 0 };

const scratch = Buffer.alloc(8);

/** A number if it is safe, and else a bigint. */
const LONG = types.LongType.__with({
  fromBuffer(bytes: Buffer) {
    const number = bytes.readInt32LE(4) * 2 ** 32 + bytes.readUInt32LE(0);
    return Number.isSafeInteger(number) ? number : bytes.readBigInt64LE();
  },
  toBuffer: (value: number | bigint) => (scratch.writeBigInt64LE(BigInt(value)), scratch),
  isValid: (value: unknown) => typeof value === "bigint" || Number.isSafeInteger(value),
  fromJSON: BigInt,
  toJSON: Number,
  compare: () => 0,
});

class CountedItem extends types.LogicalType {
  override _fromValue(item: unknown): unknown {
    check(itemsLeft.count-- > 0, "a list is longer than its block");
    return item;
  }

  override _toValue(item: unknown): unknown {
    return item;
  }
}

export function recordSchema(name: string, fields: readonly unknown[], extra?: object): object {
  return { type: "record", name, fields: fields.map((type, i) => ({ name: `f${i}`, type })), ...extra };
}

/** An array of records of these fields, whose items count against `itemsLeft`. */
export function countedArray(name: string, fields: readonly unknown[]): object {
  return { type: "array", items: recordSchema(name, fields, { logicalType: "counted" }) };
}

export function wireType(schema: unknown, wrapUnions: boolean): Type {
  return Type.forSchema(schema as Schema, {
    wrapUnions,
    registry: { long: LONG },
    logicalTypes: { counted: CountedItem },
    omitRecordMethods: true,
  });
}
