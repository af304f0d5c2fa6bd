import type { ByteWriter } from "@rddjs/codec/internal";

const [TRUE, FALSE, I8, I64, LIST] = [1, 2, 3, 6, 9];
export const [I32, BINARY, STRUCT] = [5, 8, 12];

/** Writes a struct in Thrift's compact protocol. Fields go in the order of their ids, and `end` closes each struct. */
export class ThriftWriter {
  private lastId = 0;
  private readonly outerIds: number[] = [];

  constructor(private readonly output: ByteWriter) {}

  private field(id: number, type: number): void {
    const step = id - this.lastId;
    this.output.byte(step <= 15 ? (step << 4) | type : type);
    if (step > 15) this.intItem(id);
    this.lastId = id;
  }

  boolean(id: number, value: boolean): this {
    this.field(id, value ? TRUE : FALSE);
    return this;
  }

  i8(id: number, value: number): this {
    this.field(id, I8);
    this.output.byte(value);
    return this;
  }

  i32(id: number, value: number | undefined): this {
    if (value === undefined) return this;
    this.field(id, I32);
    return this.intItem(value);
  }

  i64(id: number, value: number | undefined): this {
    if (value === undefined) return this;
    this.field(id, I64);
    return this.intItem(value);
  }

  binary(id: number, value: Uint8Array): this {
    this.field(id, BINARY);
    return this.binaryItem(value);
  }

  struct(id: number): this {
    this.field(id, STRUCT);
    return this.structItem();
  }

  /** A struct that another writer made. */
  encodedStruct(id: number, bytes: Uint8Array): this {
    this.field(id, STRUCT);
    this.output.bytes(bytes);
    return this;
  }

  /** Its items follow. */
  list(id: number, itemType: number, count: number): this {
    this.field(id, LIST);
    this.output.byte((Math.min(count, 15) << 4) | itemType);
    if (count >= 15) this.output.varint(count);
    return this;
  }

  /** A zigzag varint. It avoids the 32-bit operators, since an offset may pass 4 GB. */
  intItem(value: number): this {
    let rest = value < 0 ? -2 * value - 1 : 2 * value;
    for (; rest > 0x7f; rest = Math.floor(rest / 0x80)) this.output.byte((rest & 0x7f) | 0x80);
    this.output.byte(rest);
    return this;
  }

  binaryItem(value: Uint8Array): this {
    this.output.varint(value.length);
    this.output.bytes(value);
    return this;
  }

  structItem(): this {
    this.outerIds.push(this.lastId);
    this.lastId = 0;
    return this;
  }

  end(): this {
    this.output.byte(0);
    this.lastId = this.outerIds.pop() ?? 0;
    return this;
  }
}
