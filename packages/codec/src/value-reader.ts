import { corrupt, type ByteReader } from "./bytes";
import { rowClassById } from "./classes";
import { RDDError } from "./errors";
import { ValueTag } from "./format";
import { defineField, type Fields } from "./object-kind";

const ERROR_CLASSES: Record<string, ErrorConstructor | undefined> = {
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
};
const BINARY_CLASS = /^(DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;
const UNFINISHED = Symbol("an instance that decode has not returned yet");

/** Reads what a `ValueWriter` wrote. */
export class ValueReader {
  private readonly seen: unknown[] | undefined;

  constructor(
    private readonly input: ByteReader,
    private readonly names: readonly string[],
    withReferences: boolean,
  ) {
    this.seen = withReferences ? [] : undefined;
  }

  row(start: number, end: number): unknown {
    this.input.offset = start;
    if (this.seen !== undefined) this.seen.length = 0;
    const value = this.value();
    if (this.input.offset !== end) throw corrupt("a value does not match its length");
    return value;
  }

  /** The next in the input. */
  value(): unknown {
    const input = this.input;
    const tag = input.byte();
    switch (tag) {
      case ValueTag.Undefined:
        return undefined;
      case ValueTag.Null:
        return null;
      case ValueTag.False:
        return false;
      case ValueTag.True:
        return true;
      case ValueTag.Int32: {
        const zigzag = input.varint();
        return (zigzag >>> 1) ^ -(zigzag & 1);
      }
      case ValueTag.Float64:
        return input.double();
      case ValueTag.BigInt:
        return BigInt(input.text());
      case ValueTag.String:
        return input.text();
      case ValueTag.Record:
        return this.plainFields(this.remember({}));
      case ValueTag.Dictionary:
      case ValueTag.Error:
        return this.ownFields(this.builtin(tag));
      case ValueTag.Instance: {
        const { prototype } = rowClassById(this.name());
        const builtinTag = input.byte();
        if (builtinTag === ValueTag.Record) return this.ownFields(this.remember(Object.create(prototype) as object));
        return this.ownFields(Object.setPrototypeOf(this.builtin(builtinTag), prototype) as object);
      }
      case ValueTag.Encoded:
        return this.encodedInstance();
      case ValueTag.Function:
        return rowClassById(this.name()).prototype;
      case ValueTag.Reference:
        return this.reference();
      default:
        return this.builtin(tag);
    }
  }

  private builtin(tag: number): object {
    const input = this.input;
    switch (tag) {
      case ValueTag.Array: {
        const array = this.remember<unknown[]>([]);
        for (let left = input.varint(); left > 0; left--) array.push(this.value());
        return array;
      }
      case ValueTag.Dictionary:
        return this.remember(Object.create(null) as object);
      case ValueTag.Date:
        return this.remember(new Date(input.double()));
      case ValueTag.RegExp:
        return this.remember(new RegExp(input.text(), input.text()));
      case ValueTag.Map: {
        const map = this.remember(new Map<unknown, unknown>());
        for (let left = input.varint(); left > 0; left -= 2) map.set(this.value(), this.value());
        return map;
      }
      case ValueTag.Set: {
        const set = this.remember(new Set<unknown>());
        for (let left = input.varint(); left > 0; left--) set.add(this.value());
        return set;
      }
      case ValueTag.Binary:
        return this.remember(binaryOf(this.name(), input.bytes(input.varint())));
      case ValueTag.Error:
        return this.remember(blankError(this.name()));
      default:
        throw corrupt(`unknown value tag ${tag}`);
    }
  }

  private encodedInstance(): object {
    const { id, decode } = rowClassById(this.name());
    if (decode === undefined) {
      throw new RDDError("UNKNOWN_CLASS", `The class "${id}" was written with an encode; register it with its decode.`);
    }
    const place = this.seen?.push(UNFINISHED);
    const instance = decode(this.value());
    if (this.seen !== undefined && place !== undefined) this.seen[place - 1] = instance;
    return instance;
  }

  private reference(): unknown {
    const target = this.seen?.[this.input.varint()];
    if (target === undefined) throw corrupt("a reference leads nowhere");
    if (target !== UNFINISHED) return target;
    throw new RDDError(
      "VALUE_NOT_ENCODABLE",
      "The encode of a registered class returned data that holds the instance.",
    );
  }

  private plainFields(record: Fields): Fields {
    for (let left = this.input.varint(); left > 0; left--) {
      const name = this.name();
      if (name === "__proto__") defineField(record, name, this.value());
      else record[name] = this.value();
    }
    return record;
  }

  private ownFields(target: object): object {
    for (let left = this.input.varint(); left > 0; left--) {
      const code = this.input.varint();
      const name = this.nameOf(code);
      const hidden = (code & 1) === 1;
      if (hidden || name in target) defineField(target, name, this.value(), !hidden);
      else (target as Fields)[name] = this.value();
    }
    return target;
  }

  private name(): string {
    return this.nameOf(this.input.varint());
  }

  private nameOf(code: number): string {
    if (code >>> 1 >= this.names.length) throw corrupt("a name is missing");
    return this.names[code >>> 1];
  }

  private remember<T>(value: T): T {
    this.seen?.push(value);
    return value;
  }
}

function binaryOf(className: string, bytes: ArrayBuffer): object {
  if (className === "ArrayBuffer") return bytes;
  if (className === "Buffer") return Buffer.from(bytes);
  const View = BINARY_CLASS.test(className) ? (globalThis as Fields)[className] : undefined;
  if (typeof View !== "function") throw corrupt(`unknown binary type ${className}`);
  return new (View as new (bytes: ArrayBuffer) => object)(bytes);
}

function blankError(className: string): Error {
  const error = className === "AggregateError" ? new AggregateError([]) : new (ERROR_CLASSES[className] ?? Error)();
  delete error.stack;
  return error;
}
