// Decompresses a page from the input into a scratch file, without holding all of a large one.
import { crc32 } from "node:zlib";
import { Cursor, nextBytes, type ByteRange, type ByteStream, type Reading } from "@rddjs/io/internal";
import type { CompressionCodec, PageHeader } from "hyparquet";
import { decompressPage, pageExpander } from "./codecs";
import { check } from "./failures";
import type { PageStore, Spilled } from "./page-store";

const PIECE_BYTES = 2 ** 20;

function* pieces({ position, length }: ByteRange): ByteStream {
  for (let done = 0; done < length; done += PIECE_BYTES) {
    yield yield { position: position + done, length: Math.min(PIECE_BYTES, length - done) };
  }
}

function* forEachPiece(stream: ByteStream, use: (bytes: Buffer) => void): Reading<void> {
  try {
    for (let bytes; (bytes = yield* nextBytes(stream)) !== undefined;) use(bytes);
  } finally {
    stream.return();
  }
}

/** How many bytes at the front of a page are not compressed: in version 2, its levels or all of it. */
function plainFront(
  { data_page_header_v2: v2, compressed_page_size: stored }: PageHeader,
  codec: CompressionCodec,
): number {
  if (codec === "UNCOMPRESSED" || v2?.is_compressed === false) return stored;
  const levels = v2 ? v2.repetition_levels_byte_length + v2.definition_levels_byte_length : 0;
  check(levels >= 0 && levels <= stored, "a page's levels run past it");
  return levels;
}

/** `body` is the page as it is stored, whose checksum holds, or else where that lies in the input. */
export function* spillPage(
  store: PageStore,
  codec: CompressionCodec,
  header: PageHeader,
  body: Buffer | ByteRange,
): Reading<Spilled> {
  const size = header.uncompressed_page_size;
  const front = plainFront(header, codec);
  const page = store.spill(size);
  let written = 0;
  const append = (bytes: Uint8Array): void => {
    page.appendBytes(bytes);
    written += bytes.length;
  };
  if (Buffer.isBuffer(body)) {
    append(body.subarray(0, front));
    if (front < size) append(decompressPage(codec, body.subarray(front), size - front));
  } else {
    if (header.crc !== undefined) {
      let crc = 0;
      yield* forEachPiece(pieces(body), (bytes) => (crc = crc32(bytes, crc)));
      check(header.crc >>> 0 === crc, "a page does not match its checksum");
    }
    yield* forEachPiece(pieces({ position: body.position, length: front }), append);
    const input = new Cursor(
      body.position + front,
      body.position + body.length,
      () => new Error("a page is cut short"),
    );
    if (front < size) yield* forEachPiece(pageExpander(codec)!(input), append);
  }
  check(written === size, "a page does not have the size that its header gives");
  return page;
}
