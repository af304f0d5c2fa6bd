// A rejected row as programs see it, and as tasks send it. A task writes frames of rows and their `Fault`s, and the
// driver keeps those as they are, so it never holds many rows.
import type { SplitId } from "@rddjs/storage/internal";

/**
 * Where a row came from.
 *
 * @example
 * ```ts
 * const where = ({ file, line }: Source): string => `${file}:${line}`;
 * ```
 */
export interface Source {
  /** Its absolute path, or its URL. */
  file: string;
  /** From 1. A record of several lines has its first. In a binary format, this counts rows. */
  line: number;
}

/**
 * A row that was set aside.
 *
 * @example
 * ```ts
 * const rejects = sc.rejects();
 * await sc.parallelize(["1", "{"]).map((text) => JSON.parse(text) as number, { rejects }).count();
 * const { operation, row, error }: Reject = await rejects.rows().first();
 * [operation, row, error.name]; // => ["map", "{", "SyntaxError"]
 * ```
 */
export interface Reject {
  /** The method that rejected it, such as "csvFile" or "map". */
  operation: string;
  /** Where that method was called, as "file:line:column". */
  site: string;
  /** The row that the step was given. From a parser, the record's text. */
  row: unknown;
  /** What was thrown. */
  error: { name: string; message: string; code?: string | number };
  /** Known for a file source and the row-wise steps after it. */
  source?: Source;
}

export interface Fault {
  /** The line in its split, or where there is none, the row's place among those of its step. */
  readonly position: number;
  readonly name: string;
  readonly message: string;
  readonly code: string | number | null;
}

/** Some rejects of one step, in order. */
export interface RejectChunk {
  readonly rddId: number;
  readonly partition: number;
  /** Which computation of a partition in its task this is, as `cartesian` makes several. */
  readonly pass: number;
  /** A run is the rejects of one reading of a split, or of rows without one. */
  readonly startsRun: boolean;
  readonly split: SplitId | undefined;
  readonly count: number;
  /** The sum of `digestOf` over its positions. */
  readonly digest: number;
  readonly frame: Uint8Array;
}

/** Tells, all but certainly, whether two runs of one length have the same rows. */
export function digestOf(position: number): number {
  const mixed = Math.imul(position ^ (position / 2 ** 32), 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 4;
}

/** What the rejects of a frame have in common. */
export interface RejectContext {
  readonly operation: string;
  readonly site: string;
  /** Of position 0. */
  readonly source: Source | undefined;
}

export function rejectOf({ operation, site, source }: RejectContext, row: unknown, fault: Fault): Reject {
  const { position, name, message, code } = fault;
  const reject: Reject = { operation, site, row, error: code === null ? { name, message } : { name, message, code } };
  if (source !== undefined) reject.source = { file: source.file, line: source.line + position };
  return reject;
}

export function describeSource({ file, line }: Source): string {
  return `"${file}", line ${line}`;
}
