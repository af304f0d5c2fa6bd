import type { ByteWriter } from "./bytes";
import { rowClassOf, type RowClass } from "./classes";
import { ValueTag } from "./format";
import { bytesOf, kindOf, type Fields, type ObjectKind } from "./object-kind";

/** A value that cannot be a row. The batch encoder turns this into an error with the value's path. */
export class Unencodable extends Error {
  constructor(
    readonly value: unknown,
    readonly why: string,
  ) {
    super(why);
  }
}

/** A value may be cyclic, so its batch must be written again with references. */
export class NeedsReferences extends Error {}

export interface EncodeOptions {
  /** Gives a reason to refuse a class, such as its having no lasting name. */
  readonly refuseClass?: (rowClass: RowClass) => string | undefined;
}

const MAX_UNTRACKED_DEPTH = 40;
const MAX_DEPTH = 1000;

export function encodableClassOf(instance: object, options: EncodeOptions): RowClass {
  const rowClass = rowClassOf(instance);
  const refusal = typeof rowClass === "string" ? rowClass : options.refuseClass?.(rowClass);
  if (refusal !== undefined) throw new Unencodable(instance, refusal);
  return rowClass as RowClass;
}

/** The general encoding, for values that fit no typed column. */
export class ValueWriter {
  /** Field names and class ids, which values refer to by index. */
  readonly names = new Map<string, number>();
  private readonly seen: Map<object, number> | undefined;

  constructor(
    private readonly out: ByteWriter,
    private readonly options: EncodeOptions,
    withReferences: boolean,
  ) {
    this.seen = withReferences ? new Map() : undefined;
  }

  row(value: unknown): void {
    this.seen?.clear();
    this.value(value, 0);
  }

  private value(value: unknown, depth: number): void {
    const out = this.out;
    switch (typeof value) {
      case "undefined":
        return out.byte(ValueTag.Undefined);
      case "boolean":
        return out.byte(value ? ValueTag.True : ValueTag.False);
      case "number":
        if (!Object.is(value | 0, value)) {
          out.byte(ValueTag.Float64);
          return out.double(value);
        }
        out.byte(ValueTag.Int32);
        return out.varint(((value << 1) ^ (value >> 31)) >>> 0);
      case "bigint":
        out.byte(ValueTag.BigInt);
        return out.text(value.toString());
      case "string":
        out.byte(ValueTag.String);
        return out.text(value);
      case "object":
        return value === null ? out.byte(ValueTag.Null) : this.object(value, depth + 1);
      default:
        return this.packageFunction(value);
    }
  }

  private packageFunction(value: unknown): void {
    const rowClass = typeof value === "function" ? rowClassOf(value) : "";
    if (typeof rowClass === "string" || this.options.refuseClass?.(rowClass) !== undefined) {
      throw new Unencodable(value, "rows hold data only; leave it out, or give registerClass an encode for its owner");
    }
    this.out.byte(ValueTag.Function);
    this.name(rowClass.id);
  }

  private object(value: object, depth: number): void {
    if (this.wroteReference(value, depth)) return;
    const kind = kindOf(value);
    if (!kind.isInstance && kind.builtin !== "opaque") {
      this.builtin(value, kind, depth);
      if (kind.builtin === "record" || kind.builtin === "error") this.fields(value, kind, depth);
      return;
    }
    if (!kind.isInstance && typeof rowClassOf(value) === "string") throw opaque(value);
    const rowClass = encodableClassOf(value, this.options);
    this.out.byte(rowClass.encode === undefined ? ValueTag.Instance : ValueTag.Encoded);
    this.name(rowClass.id);
    if (rowClass.encode !== undefined) return this.value(rowClass.encode(value), depth);
    this.builtin(value, kind, depth);
    this.fields(value, kind, depth);
  }

  private wroteReference(value: object, depth: number): boolean {
    if (this.seen === undefined) {
      if (depth > MAX_UNTRACKED_DEPTH) throw new NeedsReferences();
      return false;
    }
    if (depth > MAX_DEPTH) throw new Unencodable(value, `it is nested more than ${MAX_DEPTH} deep`);
    const index = this.seen.get(value);
    if (index === undefined) this.seen.set(value, this.seen.size);
    else {
      this.out.byte(ValueTag.Reference);
      this.out.varint(index);
    }
    return index !== undefined;
  }

  private builtin(value: object, kind: ObjectKind, depth: number): void {
    const out = this.out;
    switch (kind.builtin) {
      case "record":
        return out.byte(Object.getPrototypeOf(value) === null ? ValueTag.Dictionary : ValueTag.Record);
      case "array":
        out.byte(ValueTag.Array);
        out.varint((value as unknown[]).length);
        for (let i = 0; i < (value as unknown[]).length; i++) this.value(Reflect.get(value, i), depth);
        return;
      case "date":
        out.byte(ValueTag.Date);
        return out.double(Date.prototype.getTime.call(value));
      case "regexp":
        out.byte(ValueTag.RegExp);
        out.text((value as RegExp).source);
        return out.text((value as RegExp).flags);
      case "map":
        return this.entries(ValueTag.Map, [...Map.prototype.entries.call(value)].flat(), depth);
      case "set":
        return this.entries(ValueTag.Set, [...Set.prototype.values.call(value)], depth);
      case "view":
      case "arrayBuffer":
        out.byte(ValueTag.Binary);
        this.name(kind.builtinName);
        out.varint((value as ArrayBuffer).byteLength);
        return out.bytes(bytesOf(value as ArrayBuffer));
      case "error":
        out.byte(ValueTag.Error);
        return this.name(kind.builtinName);
      case "opaque":
        throw opaque(value);
    }
  }

  private entries(tag: number, entries: unknown[], depth: number): void {
    this.out.byte(tag);
    this.out.varint(entries.length);
    for (const entry of entries) this.value(entry, depth);
  }

  private fields(value: object, kind: ObjectKind, depth: number): void {
    const isPlain = kind.builtin === "record" && !kind.isInstance;
    if (kind.builtin !== "error") refuseSymbolFields(value);
    let names = isPlain ? Object.keys(value) : Object.getOwnPropertyNames(value);
    if (kind.builtin === "array" || kind.builtin === "view")
      names = names.filter((name) => !/^(\d+|length)$/.test(name));
    if (kind.builtin === "regexp") names = names.filter((name) => name !== "lastIndex");
    this.out.varint(names.length);
    for (const name of names) {
      this.name(name, !isPlain && !Object.prototype.propertyIsEnumerable.call(value, name));
      this.value((value as Fields)[name], depth);
    }
  }

  private name(name: string, hidden = false): void {
    let index = this.names.get(name);
    if (index === undefined) this.names.set(name, (index = this.names.size));
    this.out.varint(index * 2 + Number(hidden));
  }
}

function opaque(value: object): Unencodable {
  return new Unencodable(value, "its contents cannot be copied; turn it into plain data first");
}

function refuseSymbolFields(value: object): void {
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, symbol)) {
      throw new Unencodable(value, `its field ${String(symbol)} is keyed by a symbol; use a string, or registerClass`);
    }
  }
}
