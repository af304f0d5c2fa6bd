import { checkOptions, preview } from "@rddjs/codec/internal";
import { InputError, invalidArgument, serverFailure, type InputFormat, type TaskContext } from "@rddjs/io/internal";
import { isUtf8 } from "node:buffer";
import { types } from "node:util";
import { columnName, parseColumn } from "./columns";
import { RetryPolicy } from "./failures";
import type { Cell } from "./messages";
import { endsAfter, regionOf, Session, type KeyRange, type Region } from "./session";
import { tableOf, type Table, type TableOptions } from "./table";

/**
 * What to read of a table.
 *
 * @example
 * ```ts
 * const options: ScanOptions = { url: "hbase://master1", table: "orders", columns: ["f:total"], startRow: "2024" };
 * ```
 */
export interface ScanOptions extends TableOptions {
  /** Families, and columns as `family:qualifier`. By default, all. */
  columns?: readonly string[];
  /** The first key. */
  startRow?: string | Uint8Array;
  /** The key before which to stop. */
  stopRow?: string | Uint8Array;
  /** Whether keys and values are `Uint8Array`s, rather than strings. */
  bytes?: boolean;
}

/** The part of a region to read, and where the region was when the job began. */
interface Split extends KeyRange {
  readonly region: Region;
}

const ZERO = Uint8Array.of(0);

function overlap(a: KeyRange, b: KeyRange): KeyRange | undefined {
  const start = Buffer.compare(a.start, b.start) > 0 ? a.start : b.start;
  const range = { start, end: a.end.length > 0 && endsAfter(b, a.end) ? a.end : b.end };
  return endsAfter(range, start) ? range : undefined;
}

function familiesOf(columns: readonly string[]): object[] {
  const parsed = columns.map(parseColumn);
  return [...new Set(parsed.map(({ family }) => family.toString()))].map((name) => {
    const qualifiers = parsed.filter(({ family }) => family.toString() === name).map(({ qualifier }) => qualifier);
    return { family: Buffer.from(name), qualifiers: qualifiers.includes(undefined) ? [] : qualifiers };
  });
}

/** A class, so that tasks get its fields and find its code in this package. */
export class Scan implements InputFormat<unknown, Split> {
  constructor(
    private readonly table: Table,
    private readonly range: KeyRange,
    private readonly columns: readonly string[],
    private readonly isBytes: boolean,
  ) {}

  async splits(): Promise<Split[]> {
    const session = new Session(this.table);
    try {
      return (await session.regions()).flatMap((region) => {
        const range = overlap(region, this.range);
        return range === undefined ? [] : [{ ...range, region }];
      });
    } catch (error) {
      throw serverFailure("read from", this.table.server, error);
    } finally {
      session.close();
    }
  }

  preferredLocations({ region }: Split): string[] {
    return [region.server.replace(/:\d+$/, "")];
  }

  /** When its region moves or splits, it goes on after the last row that it gave, wherever that now is. */
  async *read(split: Split, { signal }: TaskContext): AsyncGenerator<unknown> {
    const [session, retries, families] = [new Session(this.table), new RetryPolicy(signal), familiesOf(this.columns)];
    try {
      for (let { start, region } = split; ; region = regionOf(await session.regions(signal), start)) {
        try {
          for await (const rows of session.scan(region, { start, end: split.end }, families)) {
            for (const cells of rows) yield this.pairOf(cells);
            if (rows.length === 0) continue;
            start = Buffer.concat([rows[rows.length - 1][0].row, ZERO]);
            retries.reset();
          }
          if (region.end.length === 0) return;
          start = region.end;
        } catch (error) {
          await retries.backOff(error);
        }
        if (!endsAfter(split, start)) return;
      }
    } catch (error) {
      throw serverFailure("read from", this.table.server, error);
    } finally {
      session.close();
    }
  }

  private pairOf(cells: readonly Cell[]): [unknown, Record<string, unknown>] {
    const key = cells[0].row;
    const convert = (bytes: Buffer): unknown => {
      if (this.isBytes) return new Uint8Array(bytes);
      if (isUtf8(bytes)) return bytes.toString();
      const problem = `The row ${preview(key.toString())} of "${this.table.name}" holds bytes that are not UTF-8.`;
      throw new InputError("INPUT_MALFORMED", `${problem} Give hbaseTable the option bytes: true.`);
    };
    const values: Record<string, unknown> = {};
    for (const { family, qualifier, value } of cells) values[columnName(family, qualifier)] = convert(value);
    return [convert(key), values];
  }
}

/**
 * The rows of a table as bytes, with a partition for each region, for `sc.read`.
 *
 * @example
 * ```ts
 * const photos = sc.read(hbaseTable({ url: "hbase://master1", table: "photos", bytes: true }));
 * ```
 */
export function hbaseTable(
  options: ScanOptions & { bytes: true },
): InputFormat<[Uint8Array, Record<string, Uint8Array>], unknown>;
/**
 * The rows of a table as `[key, { "family:qualifier": value }]`, with a partition for each region, for `sc.read`.
 *
 * @example
 * ```ts
 * const totals = sc.read(hbaseTable({ url: "hbase://master1", table: "orders" })).mapValues((row) => row["f:total"]);
 * ```
 */
export function hbaseTable(
  options: ScanOptions & { bytes?: false },
): InputFormat<[string, Record<string, string>], unknown>;
export function hbaseTable(options: ScanOptions): InputFormat<unknown, unknown> {
  checkOptions("hbaseTable", options, ["url", "table", "columns", "startRow", "stopRow", "bytes"]);
  const { columns = [], bytes = false } = options;
  if (!Array.isArray(columns) || !columns.every((name) => typeof name === "string" && name.isWellFormed())) {
    throw invalidArgument("hbaseTable", 'columns must be an array of names such as "family" or "family:qualifier"');
  }
  if (typeof bytes !== "boolean") throw invalidArgument("hbaseTable", "bytes must be true or false");
  const [start, end] = (["startRow", "stopRow"] as const).map((name) => {
    const key = options[name] ?? "";
    if (typeof key === "string" && !key.isWellFormed())
      throw invalidArgument("hbaseTable", `${name} has a lone surrogate, which UTF-8 cannot hold`);
    if (typeof key === "string" || types.isUint8Array(key)) return new Uint8Array(Buffer.from(key));
    throw invalidArgument("hbaseTable", `${name} must be a string or a Uint8Array`);
  });
  return new Scan(tableOf("hbaseTable", options), { start, end }, columns, bytes);
}
