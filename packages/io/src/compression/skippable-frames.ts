import type { Reading } from "../files/parser";
import type { Cursor } from "./cursor";

/** Passes over a frame of metadata, which zstd and lz4 define alike, if one is next. */
export function* skipMetadataFrame(input: Cursor): Reading<boolean> {
  const head = yield* input.peek(4);
  if (head.length < 4 || head.readUInt32LE() >>> 4 !== 0x184d2a5) return false;
  input.skip((yield* input.take(8)).readUInt32LE(4));
  return true;
}
