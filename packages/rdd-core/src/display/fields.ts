import { types } from "node:util";

/** A row as named fields: an object's own, an array's items by index, or else the row itself as "value". */
export function fieldsOf(row: unknown): Readonly<Record<string, unknown>> {
  if (typeof row !== "object" || row === null) return { value: row };
  if (row.constructor === Object) return row as Record<string, unknown>;
  const isRecord =
    Array.isArray(row) || (Object.prototype.toString.call(row) === "[object Object]" && !types.isProxy(row));
  return isRecord ? { ...row } : { value: row };
}
