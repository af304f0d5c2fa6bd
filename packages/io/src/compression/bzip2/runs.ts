// bzip2's first stage: after four equal bytes comes a count of further ones.

const PIECE_BYTES = 60 * 1024;
const MAX_COUNT = 255;

let crcTable: Int32Array | undefined;

/** CRC-32 with the highest bit first, unlike zlib's. */
function makeCrcTable(): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
    return crc;
  });
}

function addToChecksum(table: Int32Array, start: number, bytes: Uint8Array): number {
  let crc = start;
  for (let i = 0; i < bytes.length; i++) crc = (crc << 8) ^ table[(crc >>> 24) ^ bytes[i]];
  return crc;
}

class RunReader {
  index = 0;
  private last = -1;
  private repeats = 0;

  constructor(private readonly runs: Uint8Array) {}

  fill(piece: Uint8Array): number {
    const { runs } = this;
    let { index, last, repeats } = this;
    let length = 0;
    while (index < runs.length && length + MAX_COUNT <= piece.length) {
      const byte = runs[index++];
      if (repeats === 4) {
        for (let i = 0; i < byte; i++) piece[length++] = last;
        repeats = 0;
      } else {
        repeats = byte === last ? repeats + 1 : 1;
        piece[length++] = last = byte;
      }
    }
    this.index = index;
    this.last = last;
    this.repeats = repeats;
    return length;
  }
}

/** A piece is valid until the next one is asked for. */
export function* expandRuns(runs: Uint8Array): Generator<Buffer, void, unknown> {
  const piece = Buffer.allocUnsafe(Math.min(PIECE_BYTES, runs.length + MAX_COUNT));
  for (const reader = new RunReader(runs); reader.index < runs.length;) yield piece.subarray(0, reader.fill(piece));
}

export function checksumOfRuns(runs: Uint8Array): number {
  const table = (crcTable ??= makeCrcTable());
  let crc = -1;
  for (const piece of expandRuns(runs)) crc = addToChecksum(table, crc, piece);
  return ~crc;
}
