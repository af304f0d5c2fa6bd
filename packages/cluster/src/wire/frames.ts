// A frame is a kind (one byte), the length of its body (Uint32), and the body.

export const FrameKind = {
  /** A piece of a message, with more to come. */
  Piece: 0,
  LastPiece: 1,
  /** Bytes of a file. */
  Data: 2,
  Heartbeat: 3,
} as const;

export const MAX_FRAME_BYTES = 2 ** 20;
const HEADER = 5;

export function frameHeader(kind: number, length: number): Buffer {
  const header = Buffer.allocUnsafe(HEADER);
  header.writeUInt8(kind);
  header.writeUInt32LE(length, 1);
  return header;
}

/** Returns a function to feed with a stream's chunks. Bodies are passed on as they arrive, so nothing is buffered. */
export function frameReader(
  deliver: (kind: number, bytes: Buffer, endsFrame: boolean) => void,
): (chunk: Buffer) => void {
  const header = Buffer.alloc(HEADER);
  let [headerBytes, left] = [0, 0];
  return (chunk) => {
    for (let at = 0; at < chunk.length;) {
      if (headerBytes < HEADER) {
        const copied = chunk.copy(header, headerBytes, at);
        [headerBytes, at] = [headerBytes + copied, at + copied];
        if (headerBytes < HEADER) return;
        left = header.readUInt32LE(1);
        if (header[0] > FrameKind.Heartbeat) throw new Error("it sent a frame of an unknown kind");
        if (left > MAX_FRAME_BYTES)
          throw new Error(`it sent a frame of ${left} bytes, over the limit of ${MAX_FRAME_BYTES}`);
      }
      const body = chunk.subarray(at, at + left);
      [at, left] = [at + body.length, left - body.length];
      if (left === 0) headerBytes = 0;
      deliver(header[0], body, left === 0);
    }
  };
}
