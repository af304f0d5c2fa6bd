// The parts of an object file around its frames. docs/object-files.md specifies them.
import { crc32 } from "node:zlib";
import type { Compression } from "../compression/codecs";
import { InputError } from "../errors";
import type { Reading } from "../files/parser";

const MAGIC = Buffer.from("\x89RDDOBJ\n", "latin1");
const END_MAGIC = Buffer.from("ROBJ", "latin1");
const VERSION = 1;
/** Each at the number that a header has for it. */
const COMPRESSIONS = [undefined, "gzip", "deflate", "zstd", "snappy", "lz4"] as const;
export const HEADER_BYTES = 16;
const ENTRY_BYTES = 12;
const TRAILER_BYTES = 28;

/** What the index says of a frame. With the checksum here too, frames cannot change places unnoticed. */
export interface FrameEntry {
  readonly bytes: number;
  readonly rows: number;
  readonly checksum: number;
}

export interface Contents {
  readonly frames: readonly (FrameEntry & { readonly position: number })[];
  /** How many files the save wrote. */
  readonly partCount: number;
}

export function damaged(path: string, position: number, what: string, cause?: unknown): InputError {
  return new InputError(
    "INPUT_MALFORMED",
    `The object file "${path}" is damaged at byte ${position}: ${what}. Restore it from a copy, or save it again.`,
    cause === undefined ? {} : { cause },
  );
}

export function cutShort(path: string, fileBytes: number): InputError {
  return damaged(path, fileBytes, "it ends there without a trailer, as a file that was cut short does");
}

export function header(compression?: Compression): Buffer {
  const bytes = Buffer.alloc(HEADER_BYTES);
  MAGIC.copy(bytes);
  bytes.writeUInt16LE(VERSION, 8);
  bytes.writeUInt16LE(COMPRESSIONS.indexOf(compression), 10);
  bytes.writeUInt32LE(crc32(bytes.subarray(0, 12)), 12);
  return bytes;
}

export function indexAndTrailer(frames: readonly FrameEntry[], partCount: number): Buffer {
  const index = Buffer.alloc(frames.length * ENTRY_BYTES);
  let position = HEADER_BYTES;
  for (const [i, frame] of frames.entries()) {
    index.writeUInt32LE(frame.bytes, i * ENTRY_BYTES);
    index.writeUInt32LE(frame.rows, i * ENTRY_BYTES + 4);
    index.writeUInt32LE(frame.checksum, i * ENTRY_BYTES + 8);
    position += frame.bytes;
  }
  const trailer = Buffer.alloc(TRAILER_BYTES);
  trailer.writeBigUInt64LE(BigInt(position), 0);
  trailer.writeUInt32LE(frames.length, 8);
  trailer.writeUInt32LE(partCount, 12);
  trailer.writeUInt32LE(crc32(index), 16);
  trailer.writeUInt32LE(crc32(trailer.subarray(0, 20)), 20);
  END_MAGIC.copy(trailer, 24);
  return Buffer.concat([index, trailer]);
}

function checkHeader(path: string, bytes: Buffer): Compression | undefined {
  if (!bytes.subarray(0, MAGIC.length).equals(MAGIC.subarray(0, bytes.length))) {
    const remedy =
      bytes.toString("latin1", 0, 3) === "SEQ"
        ? "It is a Hadoop SequenceFile, as Spark's object files are, and those hold Java objects."
        : "Read only what saveAsObjectFile or checkpoint wrote, or restore the file if it was one.";
    throw new InputError("INPUT_MALFORMED", `"${path}" does not begin as an object file does, at byte 0. ${remedy}`);
  }
  if (bytes.length < HEADER_BYTES) throw cutShort(path, bytes.length);
  if (bytes.readUInt32LE(12) !== crc32(bytes.subarray(0, 12))) {
    throw damaged(path, 0, "the header's checksum does not match");
  }
  const unsupported = (what: string): InputError =>
    new InputError("INPUT_UNREADABLE", `The object file "${path}" ${what}. Upgrade rddjs to read it.`);
  const [version, compression] = [bytes.readUInt16LE(8), bytes.readUInt16LE(10)];
  if (version !== VERSION) {
    throw unsupported(`has version ${version}, at byte 8, and this rddjs reads version ${VERSION}`);
  }
  if (compression >= COMPRESSIONS.length) {
    throw unsupported(`has compression ${compression}, at byte 10, which this rddjs does not know`);
  }
  return COMPRESSIONS[compression];
}

export function* readCompression(path: string, fileBytes: number): Reading<Compression | undefined> {
  return checkHeader(path, yield { position: 0, length: Math.min(HEADER_BYTES, fileBytes) });
}

/** Checks everything but the frames, and tells where those are. */
export function* readContents(path: string, fileBytes: number): Reading<Contents> {
  yield* readCompression(path, fileBytes);
  const trailerAt = fileBytes - TRAILER_BYTES;
  if (trailerAt < HEADER_BYTES) throw cutShort(path, fileBytes);
  const trailer = Buffer.from(yield { position: trailerAt, length: TRAILER_BYTES });
  if (!trailer.subarray(24).equals(END_MAGIC)) throw cutShort(path, fileBytes);
  if (trailer.readUInt32LE(20) !== crc32(trailer.subarray(0, 20))) {
    throw damaged(path, trailerAt, "the trailer's checksum does not match");
  }
  const indexAt = Number(trailer.readBigUInt64LE(0));
  const indexBytes = trailer.readUInt32LE(8) * ENTRY_BYTES;
  if (indexAt + indexBytes !== trailerAt) {
    throw damaged(path, trailerAt, `the trailer belongs at byte ${indexAt + indexBytes}, so bytes were added or lost`);
  }
  const index = yield { position: indexAt, length: indexBytes };
  if (trailer.readUInt32LE(16) !== crc32(index)) throw damaged(path, indexAt, "the index's checksum does not match");
  const frames = [];
  let position = HEADER_BYTES;
  for (let at = 0; at < indexBytes; at += ENTRY_BYTES) {
    const bytes = index.readUInt32LE(at);
    frames.push({ position, bytes, rows: index.readUInt32LE(at + 4), checksum: index.readUInt32LE(at + 8) });
    position += bytes;
  }
  if (position !== indexAt) throw damaged(path, indexAt, "the index does not match the frames");
  return { frames, partCount: trailer.readUInt32LE(12) };
}
