import { preview, RDDError } from "@rddjs/codec/internal";
import { bytesOf, Misfit, wellFormed } from "@rddjs/io/internal";
import { types } from "node:util";
import { columnName, parseColumn } from "./columns";

export interface Mutation {
  readonly row: Buffer;
  readonly type: number;
  readonly families: readonly { family: Buffer; values: { qualifier: Buffer; value: Buffer }[] }[];
}

const PUT = 2;
const MAX_KEY_BYTES = 2 ** 15 - 1;

function cellBytes(value: unknown): Buffer {
  if (typeof value === "string" || types.isUint8Array(value)) return bytesOf(value);
  throw new Misfit(`${preview(value)} must be turned into a string or a Uint8Array`);
}

/** `onRespelled` hears of a column whose name would be read back in another spelling. */
function mutationOf(row: unknown, onRespelled: (given: string, read: string) => void): Mutation {
  const [key, values] = Array.isArray(row) && row.length === 2 ? (row as unknown[]) : [];
  if (typeof values !== "object" || values === null || types.isMap(values))
    throw new Misfit('it must be [key, { "family:qualifier": value }]');
  let respelled: Set<string> | undefined;
  const families = Object.entries(values).flatMap(([name, value]) => {
    const { family, qualifier } = parseColumn(wellFormed(name));
    if (qualifier === undefined) throw new Misfit(`the column ${preview(name)} must be named "family:qualifier"`);
    if (value === null || value === undefined) return [];
    const read = /[\p{Cc}\\]/u.test(name) ? columnName(family, qualifier) : name;
    if (read !== name) {
      if (Object.hasOwn(values, read) || respelled?.has(read))
        throw new Misfit(`it names the column ${preview(read)} twice`);
      (respelled ??= new Set()).add(read);
      onRespelled(name, read);
    }
    return [{ family, values: [{ qualifier, value: cellBytes(value) }] }];
  });
  if (families.length === 0) throw new Misfit("it has no values, and HBase stores no empty row");
  const keyBytes = cellBytes(key);
  if (keyBytes.length === 0 || keyBytes.length > MAX_KEY_BYTES)
    throw new Misfit(`its key must be from 1 to ${MAX_KEY_BYTES} bytes long`);
  return { row: keyBytes, type: PUT, families };
}

/** Makes a task's mutations, with at most one warning. */
export function mutationMaker(): (row: unknown) => Mutation {
  let hasWarned = false;
  const warn = (given: string, read: string): void => {
    if (hasWarned) return;
    hasWarned = true;
    const message = `The column ${preview(given)} will be read back as ${preview(read)}. In a name, \\xNN is one byte.`;
    process.emitWarning(message, { type: "RDDWarning", code: "RDDJS_COLUMN_RESPELLED" });
  };
  return (row) => {
    try {
      return mutationOf(row, warn);
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
      throw new RDDError("INVALID_ROW", `The row ${preview(row)} cannot go to HBase: ${error.message}.`);
    }
  };
}
