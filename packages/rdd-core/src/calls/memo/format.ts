// The bytes of a memo's files. docs/memo-format.md specifies them.
import { RDDError, type ByteWriter } from "@rddjs/codec/internal";
import { crc32 } from "node:zlib";

const MAGIC = Buffer.from("\x89RDDMEM\n", "latin1");
const VERSION = 1;
export const SUFFIX = ".memo";
export const HEADER_BYTES = 16;
export const KEY_BYTES = 16;

/** A record is this marker, a checksum of the rest, the value's length, the key and the value. */
export const MARKER = Buffer.from([0xf5, 0x4d, 0x45, 0x8a]);
const MARKER_WORD = MARKER.readUInt32LE();
const [CHECKSUM_AT, LENGTH_AT] = [4, 8];
export const KEY_AT = 12;
export const VALUE_AT = KEY_AT + KEY_BYTES;

/** Bytes on this machine that can be read in any order. */
export interface Extent {
  /** Gives the count, which is less than the target's length only at the end. */
  read(target: Uint8Array, position: number): number;
}

/** Where one writer keeps its files, and finds those of others. */
export interface MemoFiles {
  /** The sizes of the files, by name. */
  list(): Promise<Map<string, number>>;
  /** The same for what this writer has written. */
  own(): ReadonlyMap<string, number>;
  /** Undefined if the file has gone. */
  open(name: string): Promise<Extent | undefined>;
  /** Rejects unless records can be added. */
  prepare(): Promise<void>;
  /** Once it resolves, the records outlive this process. Gives where to read them. */
  append(records: Uint8Array): Promise<readonly [Extent, position: number]>;
  /** For when no more records are expected. */
  flush(): Promise<void>;
  close(): void;
}

/** Unique, and in order of time, so that of two results for one key every reader takes the same. */
export function newWriterName(): string {
  return `${new Date().toISOString().replace(/[-:.]/g, "")}-${crypto.randomUUID().slice(0, 8)}`;
}

export function header(): Buffer {
  const bytes = Buffer.alloc(HEADER_BYTES);
  MAGIC.copy(bytes);
  bytes.writeUInt32LE(VERSION, 8);
  bytes.writeUInt32LE(crc32(bytes.subarray(0, 12)), 12);
  return bytes;
}

/** False for a header that is damaged. */
export function checkHeader(bytes: Buffer, path: string): boolean {
  if (!bytes.subarray(0, 8).equals(MAGIC) || bytes.readUInt32LE(12) !== crc32(bytes.subarray(0, 12))) return false;
  const version = bytes.readUInt32LE(8);
  if (version === VERSION) return true;
  throw new RDDError(
    "INPUT_UNREADABLE",
    `The memo file "${path}" has version ${version}, and this rddjs reads version ${VERSION}. Upgrade rddjs to read it.`,
  );
}

export function writeRecord(out: ByteWriter, key: string, value: Uint8Array): void {
  const at = out.claim(VALUE_AT + value.length);
  const { buffer } = out;
  buffer.writeUInt32LE(MARKER_WORD, at);
  buffer.writeUInt32LE(value.length, at + LENGTH_AT);
  buffer.write(key, at + KEY_AT, "latin1");
  buffer.set(value, at + VALUE_AT);
  buffer.writeUInt32LE(crc32(buffer.subarray(at + LENGTH_AT, out.length)), at + CHECKSUM_AT);
}

/** What the record at `at` says its size is, or 0 if none begins there. `VALUE_AT` bytes must follow. */
export function recordSize(bytes: Buffer, at: number): number {
  return bytes.readUInt32LE(at) === MARKER_WORD ? VALUE_AT + bytes.readUInt32LE(at + LENGTH_AT) : 0;
}

export function isIntact(bytes: Buffer, at: number, size: number): boolean {
  // A Buffer's own `subarray` costs more than the checksum of a small record.
  const covered = new Uint8Array(bytes.buffer, bytes.byteOffset + at + LENGTH_AT, size - LENGTH_AT);
  return bytes.readUInt32LE(at + CHECKSUM_AT) === crc32(covered);
}
