// In a compressed object file, each frame's body is compressed alone, so the file splits as a plain one does.
import { ByteReader, corrupt } from "@rddjs/codec/internal";
import { FRAME_HEADER } from "@rddjs/storage/internal";
import { crc32 } from "node:zlib";
import type { Codec, WritableCodec } from "../compression/codec";

const LENGTH_BYTES = 4;
/** In place of a length, for a body that is stored as it is. */
const STORED = 0;
/** A larger body is stored, so that a small file cannot claim much memory. */
const MAX_COMPRESSED_BODY_BYTES = 64 * 2 ** 20;

export function compressFrame(plain: Buffer, codec: WritableCodec): Buffer {
  const body = plain.subarray(FRAME_HEADER);
  const compressed = body.length <= MAX_COMPRESSED_BODY_BYTES ? codec.compress(body) : body;
  const isSmaller = compressed.length < body.length;
  const frame = Buffer.concat([Buffer.alloc(FRAME_HEADER + LENGTH_BYTES), isSmaller ? compressed : body]);
  frame.writeUInt32LE(isSmaller ? body.length : STORED, FRAME_HEADER);
  frame.writeUInt32LE(frame.length - FRAME_HEADER, 0);
  frame.writeUInt32LE(crc32(frame.subarray(FRAME_HEADER)), 4);
  return frame;
}

/** The plain body of a frame whose checksum has been checked. */
export function expandFrame(frame: Buffer, codec: Codec): ByteReader {
  if (frame.length < FRAME_HEADER + LENGTH_BYTES) throw corrupt("a frame is too short");
  const length = frame.readUInt32LE(FRAME_HEADER);
  const rest = frame.subarray(FRAME_HEADER + LENGTH_BYTES);
  if (length === STORED) return new ByteReader(rest);
  if (length > MAX_COMPRESSED_BODY_BYTES) throw corrupt("a compressed frame is too long");
  const body = codec.decompress(rest, length);
  if (body.length !== length) throw corrupt("a compressed frame is shorter than it says");
  return new ByteReader(body);
}
