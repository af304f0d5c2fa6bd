// Between Arrow's types and those of rddjs.
import type { DataType, Field, TimeUnit } from "@rddjs/io";
import * as arrow from "@uwdata/flechette";

const { Type } = arrow;
/** By Arrow's number for each. Seconds are kept as milliseconds. */
export const UNITS: readonly TimeUnit[] = ["ms", "ms", "us", "ns"];

export function isUuid({ metadata }: arrow.Field): boolean {
  return metadata?.get("ARROW:extension:name") === "arrow.uuid";
}

export function fieldOf(field: arrow.Field): Field {
  const { name, nullable } = field;
  return { name, type: isUuid(field) ? { kind: "string", isUuid: true, nullable } : typeOf(field.type, nullable) };
}

function typeOf(type: arrow.DataType, nullable: boolean): DataType {
  switch (type.typeId) {
    case Type.Dictionary:
      return typeOf(type.dictionary, nullable);
    case Type.RunEndEncoded:
      return fieldOf(type.children[1]).type;
    case Type.Null:
      return { kind: "string", nullable: true };
    case Type.Utf8:
    case Type.LargeUtf8:
    case Type.Utf8View:
      return { kind: "string", nullable };
    case Type.Binary:
    case Type.LargeBinary:
    case Type.BinaryView:
    case Type.FixedSizeBinary:
      return { kind: "bytes", nullable };
    case Type.Bool:
      return { kind: "boolean", nullable };
    case Type.Int:
      return { kind: "integer", bits: type.bitWidth, isUnsigned: !type.signed, nullable };
    case Type.Duration:
      return { kind: "integer", bits: 64, nullable };
    case Type.Float:
      return { kind: "float", bits: type.precision === arrow.Precision.DOUBLE ? 64 : 32, nullable };
    case Type.Decimal:
      return {
        kind: "decimal",
        precision: type.precision - Math.min(0, type.scale),
        scale: Math.max(0, type.scale),
        nullable,
      };
    case Type.Date:
      return { kind: "date", nullable };
    case Type.Time:
      return { kind: "time", unit: UNITS[type.unit], isLocal: true, nullable };
    case Type.Timestamp:
      return { kind: "timestamp", unit: UNITS[type.unit], isLocal: !type.timezone, nullable };
    case Type.List:
    case Type.LargeList:
    case Type.ListView:
    case Type.LargeListView:
    case Type.FixedSizeList:
      return { kind: "list", element: fieldOf(type.children[0]).type, nullable };
    case Type.Map: {
      const [key, value] = (type.children[0].type as arrow.StructType).children.map((child) => fieldOf(child).type);
      return { kind: "map", key, value, nullable };
    }
    case Type.Struct:
      return { kind: "struct", fields: type.children.map(fieldOf), nullable };
    default:
      return { kind: "mixed", nullable };
  }
}

export function arrowField({ name, type }: Field): arrow.Field {
  const metadata = "isUuid" in type && type.isUuid ? new Map([["ARROW:extension:name", "arrow.uuid"]]) : null;
  return arrow.field(name, arrowType(type), type.nullable, metadata ?? undefined);
}

function arrowType(type: DataType): arrow.DataType {
  const unit = ("unit" in type ? UNITS.lastIndexOf(type.unit) : 0) as arrow.TimeUnit_;
  switch (type.kind) {
    case "boolean":
      return arrow.bool();
    case "bytes":
      return arrow.binary();
    case "float":
      return type.bits === 32 ? arrow.float32() : arrow.float64();
    case "integer":
      return arrow.int(type.bits, !type.isUnsigned);
    case "decimal":
      return arrow.decimal(type.precision, type.scale, type.precision > 38 ? 256 : 128);
    case "date":
      return arrow.dateDay();
    case "time":
      return arrow.time(unit);
    case "timestamp":
      return arrow.timestamp(unit, type.isLocal ? null : "UTC");
    case "list":
      return arrow.list(arrowField({ name: "item", type: type.element }));
    case "map":
      return arrow.map(
        arrowField({ name: "key", type: { ...type.key, nullable: false } }),
        arrowField({ name: "value", type: type.value }),
      );
    case "struct":
      return arrow.struct(type.fields.map(arrowField));
    default:
      return "isUuid" in type && type.isUuid ? arrow.fixedSizeBinary(16) : arrow.utf8();
  }
}
