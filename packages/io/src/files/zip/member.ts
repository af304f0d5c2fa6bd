import { crc32 } from "node:zlib";
import { BadArchive, cutShort } from "../../compression/codec";
import { Cursor } from "../../compression/cursor";
import { rawDeflate } from "../../compression/deflate";
import { InputError } from "../../errors";
import { nextBytes, type ByteStream } from "../byte-stream";
import type { Parser } from "../parser";
import type { ListedFile, ZipMember } from "../versions";

const HEADER_BYTES = 30;
const HEADER_SIGNATURE = 0x04034b50;

function* stored(input: Cursor): ByteStream {
  while (input.remaining > 0) yield yield* input.take(Math.min(input.remaining, 2 ** 16));
}

/** Parses an archive into the bytes of one member, a chunk for each "row". A chunk is valid until the next. */
export function* expandMember({ path, fileBytes }: ListedFile, member: ZipMember): Parser<Buffer> {
  const { archive, position, compressedSize } = member;
  let stream: ByteStream | undefined;
  try {
    if (position + HEADER_BYTES > archive.fileBytes) throw cutShort();
    const header = yield { position, length: HEADER_BYTES };
    const start = position + HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28);
    if (header.readUInt32LE() !== HEADER_SIGNATURE) throw new BadArchive("it is not where the directory says");
    if (start + compressedSize > archive.fileBytes) throw cutShort();
    stream = (member.isDeflated ? rawDeflate.expand : stored)(new Cursor(start, start + compressedSize, cutShort));
    let [bytes, checksum] = [0, 0];
    for (let chunk; (chunk = yield* nextBytes(stream)) !== undefined;) {
      if ((bytes += chunk.length) > fileBytes)
        throw new BadArchive(`it expands past the ${fileBytes} bytes that it declares`);
      checksum = crc32(chunk, checksum);
      if (chunk.length > 0) yield [chunk];
    }
    if (bytes < fileBytes || checksum !== member.checksum) throw new BadArchive("its checksum does not match");
  } catch (cause) {
    if (!(cause instanceof BadArchive)) throw cause;
    throw new InputError("INPUT_MALFORMED", `Cannot unzip "${path}": ${cause.message}. Restore the archive.`, {
      cause,
    });
  } finally {
    stream?.return();
  }
}
