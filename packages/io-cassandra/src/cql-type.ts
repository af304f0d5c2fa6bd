import { types } from "cassandra-driver";

/** A column's type as the client describes it: `info` holds the types inside it. */
export interface CqlType {
  readonly code: number;
  readonly info?: unknown;
  readonly customTypeName?: string;
}

export interface UserType {
  readonly fields: readonly { name: string; type: CqlType }[];
}

const NAMES = new Map(Object.entries(types.dataTypes).map(([name, code]) => [code, name]));

/** Such as "int", "map" or "udt", without the types inside it. */
export function nameOf({ code, info, customTypeName }: CqlType): string {
  if (typeof info === "string" && info.endsWith(".DurationType")) return "duration";
  return customTypeName ?? NAMES.get(code) ?? "custom";
}
