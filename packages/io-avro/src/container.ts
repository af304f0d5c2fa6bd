// The object container format: a header, then blocks of rows, each followed by the file's sync marker.
import { InputError, type Parser, type Reading, type Split } from "@rddjs/io";
import { Type } from "avsc";
import { check, countedArray, itemsLeft, recordSchema, wireType } from "./wire-types";

const MAGIC = "Obj\x01";
const SYNC_BYTES = 16;
const MAX_HEADER_BYTES = 2 ** 24;
const SEARCH_BYTES = 2 ** 16;
const CUT_SHORT = "it ends too early, as if it was cut short";

const LONG = Type.forSchema("long");
const HEADER = wireType(
  recordSchema("Header", [
    countedArray("Entry", ["string", "bytes"]),
    { type: "fixed", name: "Sync", size: SYNC_BYTES },
  ]),
  false,
);

/** What avsc's `decode` gives. The offset is negative where the bytes end too early. */
interface Decoded<T> {
  readonly value: T;
  readonly offset: number;
}

interface RawHeader {
  readonly f0: readonly { readonly f0: string; readonly f1: Buffer }[];
  readonly f1: Buffer;
}

/** The file is sound, but a block cannot be held in memory. */
export class TooLarge extends Error {}

export interface Header {
  readonly schema: unknown;
  readonly codec: string;
  readonly sync: Buffer;
}

export interface Block {
  readonly rows: number;
  /** Valid until the next block is asked for. */
  readonly bytes: Buffer;
}

export function encodeHeader({ schema, codec, sync }: Header): Buffer {
  const entries = [
    ["avro.schema", JSON.stringify(schema)],
    ["avro.codec", codec],
  ].map(([f0, text]) => ({ f0, f1: Buffer.from(text) }));
  return Buffer.concat([Buffer.from(MAGIC), HEADER.toBuffer({ f0: entries, f1: sync })]);
}

export function encodeBlock({ rows, bytes }: Block, sync: Buffer): Buffer {
  return Buffer.concat([LONG.toBuffer(rows), LONG.toBuffer(bytes.length), bytes, sync]);
}

export function* readHeader({ path, fileBytes }: Split): Reading<Header & { readonly end: number }> {
  for (let length = 4096; ; length *= 16) {
    const bytes = yield { position: 0, length: Math.min(length, fileBytes) };
    if (bytes.toString("latin1", 0, MAGIC.length) !== MAGIC) {
      throw new InputError(
        "INPUT_MALFORMED",
        `"${path}" is not an Avro container file. Leave it out with a glob such as *.avro.`,
      );
    }
    itemsLeft.count = bytes.length;
    const header: Decoded<RawHeader> = HEADER.decode(bytes, MAGIC.length);
    const { value, offset } = header;
    if (offset >= 0) {
      const entries = new Map(value.f0.map(({ f0, f1 }) => [f0, f1.toString()]));
      return {
        schema: JSON.parse(entries.get("avro.schema")!),
        codec: entries.get("avro.codec") || "null",
        sync: Buffer.from(value.f1),
        end: offset,
      };
    }
    check(length < Math.min(fileBytes, MAX_HEADER_BYTES), CUT_SHORT);
  }
}

/** The start of the first marker in the split, or its end. */
function* firstMarker({ start, bytes, fileBytes }: Split, sync: Buffer, headerEnd: number): Reading<number> {
  if (start <= headerEnd - SYNC_BYTES) return headerEnd - SYNC_BYTES;
  for (let position = start; position < start + bytes; position += SEARCH_BYTES) {
    const index = (yield { position, length: Math.min(SEARCH_BYTES + SYNC_BYTES - 1, fileBytes - position) }).indexOf(
      sync,
    );
    if (index >= 0) return position + index;
  }
  return start + bytes;
}

/** A split has the blocks that follow the markers which begin in it. Each is given as a batch of one. */
export function* parseBlocks(
  split: Split,
  { sync, end }: Header & { readonly end: number },
  maxBytes: number,
): Parser<Block> {
  const { start, fileBytes } = split;
  let position = (yield* firstMarker(split, sync, end)) + SYNC_BYTES;
  // The counts of the next block are read with this one, so that a remote store sees one run of bytes.
  let counts = yield {
    position: Math.min(position, fileBytes),
    length: Math.max(0, Math.min(20, fileBytes - position)),
  };
  while (position - SYNC_BYTES < start + split.bytes && position < fileBytes) {
    const rows: Decoded<number> = LONG.decode(counts);
    const size: Decoded<number> = LONG.decode(counts, Math.max(0, rows.offset));
    const blockEnd = position + size.offset + size.value + SYNC_BYTES;
    check(rows.value >= 0 && size.value >= 0 && blockEnd <= fileBytes, CUT_SHORT);
    if (size.value > maxBytes) throw new TooLarge();
    const [seen, from] = [Buffer.from(counts.subarray(size.offset)), position + counts.length];
    const rest = Buffer.concat([seen, yield { position: from, length: Math.min(blockEnd + 20, fileBytes) - from }]);
    check(
      rest.subarray(size.value, size.value + SYNC_BYTES).equals(sync),
      `the block at byte ${position} does not end in the sync marker`,
    );
    yield [{ rows: rows.value, bytes: rest.subarray(0, size.value) }];
    [position, counts] = [blockEnd, rest.subarray(size.value + SYNC_BYTES)];
  }
}
