// From the schema in a file's header to the type of its rows, and the way from what avsc decodes to those rows.
import { dateOfTicks, decimalText, recordBuilder, type DataType, type StructType, type TimeUnit } from "@rddjs/io";
import { isUtf8 } from "node:buffer";
import { check, countedArray, recordSchema } from "./wire-types";

interface Declaration {
  readonly type: unknown;
  readonly name?: string;
  readonly namespace?: string;
  readonly logicalType?: string;
  readonly fields?: readonly { name: string; type: unknown }[];
  readonly items?: unknown;
  readonly values?: unknown;
  readonly symbols?: readonly string[];
  readonly size?: number;
  readonly precision?: number;
  readonly scale?: number;
}

type Numbered = Record<string, unknown>;

interface Decoding {
  /** The schema for avsc. */
  readonly wire: unknown;
  readonly type: DataType;
  readonly toValue: (decoded: never) => unknown;
}

const nullable = false;
const UNITS: Record<string, TimeUnit | undefined> = { millis: "ms", micros: "us", nanos: "ns" };
const same = (value: unknown): unknown => value;

function toText(bytes: Buffer): string {
  const text = bytes.toString();
  check(!text.includes("\ufffd") || isUtf8(bytes), "a string is not valid UTF-8");
  return text;
}

/** As the format asks, a logical type that is not known, or is on the wrong type, is ignored. */
function scalar(declared: Declaration, field: string): Omit<Decoding, "wire"> {
  const { type, logicalType = "", precision = 0, scale = 0, size } = declared;
  const isBytes = type === "bytes" || type === "fixed";
  const [, local, kind, unitName] = /^(local-)?(time|timestamp)-(\w+)$/.exec(logicalType) ?? [];
  const unit = UNITS[unitName];
  if (unit !== undefined && (type === "int" || type === "long")) {
    const stored = {
      kind: kind as "time" | "timestamp",
      unit,
      isLocal: local !== undefined || kind === "time",
      nullable,
    };
    return { type: stored, toValue: (ticks: number) => dateOfTicks(ticks, unit, field) };
  }
  if (logicalType === "date" && type === "int") {
    return { type: { kind: "date", nullable }, toValue: (days: number) => dateOfTicks(days * 86_400_000, "ms", field) };
  }
  if (logicalType === "decimal" && isBytes && scale >= 0 && scale <= precision && precision <= 1000) {
    const units = (bytes: Buffer): bigint => BigInt.asIntN(8 * bytes.length, BigInt(`0x0${bytes.toString("hex")}`));
    return {
      type: { kind: "decimal", precision, scale, nullable },
      toValue: (bytes: Buffer) => decimalText(units(bytes), scale),
    };
  }
  if (logicalType === "uuid" && (type === "string" || size === 16)) {
    const spelled = (bytes: Buffer): string =>
      bytes.toString("hex").replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
    return { type: { kind: "string", isUuid: true, nullable }, toValue: isBytes ? spelled : toText };
  }
  if (isBytes) return { type: { kind: "bytes", nullable }, toValue: (bytes: Buffer) => new Uint8Array(bytes) };
  if (type === "int" || type === "long")
    return { type: { kind: "integer", bits: type === "int" ? 32 : 64, nullable }, toValue: same };
  if (type === "float" || type === "double")
    return { type: { kind: "float", bits: type === "float" ? 32 : 64, nullable }, toValue: same };
  if (type === "boolean") return { type: { kind: type, nullable }, toValue: same };
  check(type === "string" || type === "null", `its schema has the unknown type ${JSON.stringify(type)}`);
  return { type: { kind: "string", nullable: type === "null" }, toValue: type === "null" ? same : toText };
}

class SchemaReader {
  private readonly named = new Map<string, Decoding>();
  private count = 0;

  /** `wanted` are the only fields of the outermost record whose values are converted. */
  constructor(private wanted?: readonly string[]) {}

  read(schema: unknown, namespace: string | undefined, field: string): Decoding {
    if (Array.isArray(schema)) return this.union(schema, namespace, field);
    const declared = (typeof schema === "string" ? { type: schema } : schema) as Declaration;
    const { type } = declared;
    if (typeof type !== "string") return this.read(type, namespace, field);
    const known = this.named.get(`${namespace}.${type}`) ?? this.named.get(type);
    if (known !== undefined) return known;
    if (["record", "error", "enum", "fixed"].includes(type)) return this.define(declared, namespace, field);
    // Strings are decoded here, since avsc would replace the bytes that are not UTF-8.
    if (type !== "array" && type !== "map")
      return { wire: type === "string" ? "bytes" : type, ...scalar(declared, field) };
    const { wire, type: inner, toValue } = this.read(declared.items ?? declared.values, namespace, field);
    if (type === "array") {
      const items = (decoded: Numbered[]): unknown[] => decoded.map(({ f0 }) => toValue(f0 as never));
      return {
        wire: countedArray(this.newName(), [wire]),
        type: { kind: "list", element: inner, nullable },
        toValue: items,
      };
    }
    return {
      wire: countedArray(this.newName(), ["bytes", wire]),
      type: { kind: "map", key: { kind: "string", nullable }, value: inner, nullable },
      toValue: (entries: Numbered[]) =>
        Object.fromEntries(entries.map(({ f0, f1 }) => [toText(f0 as Buffer), toValue(f1 as never)])),
    };
  }

  private newName(): string {
    return `T${this.count++}`;
  }

  /** Each branch is a record of its own, so that avsc says which it was. */
  private union(schemas: readonly unknown[], namespace: string | undefined, field: string): Decoding {
    const branches = schemas.map((schema) => ({ name: this.newName(), ...this.read(schema, namespace, field) }));
    const present = branches.filter(({ wire }) => wire !== "null");
    const type = present.length > 1 ? ({ kind: "mixed" } as const) : (present[0] ?? branches[0]).type;
    return {
      wire: branches.map(({ name, wire }) => (wire === "null" ? wire : recordSchema(name, [wire]))),
      type: { ...type, nullable: present.length < branches.length },
      toValue(wrapped: Record<string, Numbered> | null) {
        const branch = wrapped && present.find(({ name }) => name in wrapped)!;
        return branch && branch.toValue(wrapped[branch.name].f0 as never);
      },
    };
  }

  private define(declared: Declaration, outer: string | undefined, field: string): Decoding {
    const { type, name: given = "", namespace = outer, size, symbols = [], fields = [] } = declared;
    const full = given.includes(".") || !namespace ? given : `${namespace}.${given}`;
    const name = this.newName();
    // A record that holds itself has no type of a fixed depth.
    this.named.set(full, {
      wire: name,
      type: { kind: "mixed", nullable },
      toValue: (value) => decoding.toValue(value),
    });
    const symbolAt = (index: number): string => (check(index in symbols, "an enum has no such symbol"), symbols[index]);
    const decoding: Decoding =
      type === "enum"
        ? { wire: "int", type: { kind: "string", nullable }, toValue: symbolAt }
        : type === "fixed"
          ? { wire: { type, name, size }, ...scalar(declared, field) }
          : this.record(name, fields, full.includes(".") ? full.slice(0, full.lastIndexOf(".")) : undefined);
    this.named.set(full, type === "enum" ? decoding : { ...decoding, wire: name });
    return decoding;
  }

  private record(name: string, fields: NonNullable<Declaration["fields"]>, namespace: string | undefined): Decoding {
    const names = fields.map((field) => String(field.name));
    check(new Set(names).size === names.length, "a record has two fields of one name");
    const { wanted } = this;
    this.wanted = undefined;
    const parts = fields.map((field, i) => ({ key: `f${i}`, ...this.read(field.type, namespace, names[i]) }));
    // A record that holds itself is converted by this same function, and so is kept whole.
    const isWhole = wanted === undefined || JSON.stringify(parts.map(({ wire }) => wire)).includes(`"${name}"`);
    const isKept = (_: unknown, i: number): boolean => isWhole || wanted.includes(names[i]);
    const [build, kept] = [recordBuilder(names.filter(isKept)), parts.filter(isKept)];
    return {
      wire: recordSchema(
        name,
        parts.map(({ wire }) => wire),
      ),
      type: { kind: "struct", fields: parts.map(({ type }, i) => ({ name: names[i], type })), nullable },
      toValue: (decoded: Numbered) => build(kept.map(({ key, toValue }) => toValue(decoded[key] as never))),
    };
  }
}

/** Values that are not records become rows with the one field `value`. */
export function decodingOf(schema: unknown, fields?: readonly string[]): Decoding & { readonly type: StructType } {
  const isRecord = (schema as Declaration | null)?.type === "record";
  const { wire, type, toValue } = new SchemaReader(isRecord ? fields : undefined).read(schema, undefined, "value");
  if (type.kind === "struct" && !type.nullable) return { wire, type, toValue };
  return {
    wire,
    type: { kind: "struct", fields: [{ name: "value", type }], nullable },
    toValue: (value) => ({ value: toValue(value) }),
  };
}
