// One value of any size, encoded and decoded a segment at a time, so that it is never in memory beside its bytes.
// A segment is a Uint32 length and that many bytes. The value's segments are followed by those of its field names,
// and then by two Float64: where the names begin, and how far into its last segment the value ends.
import { ByteReader, ByteWriter, corrupt } from "./bytes";
import { describeUnencodable } from "./unencodable";
import { ValueReader } from "./value-reader";
import { Unencodable, ValueWriter } from "./value-writer";

/** A segment is longer only if it is a single string or binary. */
const SEGMENT_BYTES = 2 ** 17;
const TRAILER_BYTES = 16;

/** Bytes that can be read from any position, as in a file. */
export interface ByteSource {
  readonly length: number;
  readInto(target: Uint8Array, start: number): void;
}

export function sourceOf(bytes: Uint8Array | ByteSource): ByteSource {
  if ("readInto" in bytes) return bytes;
  return {
    length: bytes.length,
    readInto: (target, start) => target.set(bytes.subarray(start, start + target.length)),
  };
}

class SegmentWriter extends ByteWriter {
  position = 0;

  constructor(private readonly append: (bytes: Uint8Array) => void) {
    super();
  }

  override claim(count: number): number {
    if (this.length + count > SEGMENT_BYTES) this.flush();
    return super.claim(count);
  }

  override bytes(bytes: Uint8Array): void {
    if (bytes.length <= SEGMENT_BYTES) return super.bytes(bytes);
    this.flush();
    this.segment(bytes);
  }

  flush(): void {
    if (this.length > 0) this.segment(this.written());
    this.length = 0;
  }

  private segment(bytes: Uint8Array): void {
    const header = Buffer.alloc(4);
    header.writeUInt32LE(bytes.length);
    this.append(header);
    this.append(bytes);
    this.position += header.length + bytes.length;
  }
}

/** It skips the same stretches that the writer claimed, so none of them spans two segments. */
class SegmentReader extends ByteReader {
  private end = 0;

  constructor(
    private readonly source: ByteSource,
    private position: number,
    private readonly beforeSegment?: (bytes: number) => void,
  ) {
    super(Buffer.allocUnsafeSlow(Math.min(SEGMENT_BYTES, source.length - position)));
  }

  override skip(count: number): number {
    if (this.offset + count > this.end) {
      this.end = this.nextSegment((length) => {
        if (length > this.buffer.length) this.buffer = Buffer.allocUnsafeSlow(length);
        return this.buffer.subarray(0, length);
      }).length;
    }
    if (this.offset + count > this.end) throw corrupt("a segment ends early");
    return super.skip(count);
  }

  override bytes(count: number): ArrayBuffer {
    if (count <= SEGMENT_BYTES) return super.bytes(count);
    this.end = 0;
    return this.nextSegment((length) => Buffer.allocUnsafeSlow(length)).buffer as ArrayBuffer;
  }

  private nextSegment(allocate: (length: number) => Buffer): Buffer {
    const header = Buffer.alloc(4);
    this.source.readInto(header, this.position);
    this.beforeSegment?.(header.readUInt32LE());
    const segment = allocate(header.readUInt32LE());
    this.source.readInto(segment, this.position + header.length);
    this.position += header.length + segment.length;
    this.offset = 0;
    return segment;
  }
}

/** The bytes that `append` gets last only as long as the call. An object that is held twice is decoded as one. */
export function writeStreamed(value: unknown, append: (bytes: Uint8Array) => void): void {
  const out = new SegmentWriter(append);
  const writer = new ValueWriter(out, {}, true);
  try {
    writer.row(value);
  } catch (error) {
    throw error instanceof Unencodable ? describeUnencodable(error, [value], "value") : error;
  }
  const trailer = Buffer.alloc(TRAILER_BYTES);
  trailer.writeDoubleLE(out.length, 8);
  out.flush();
  trailer.writeDoubleLE(out.position, 0);
  out.varint(writer.names.size);
  for (const name of writer.names.keys()) out.text(name);
  out.flush();
  append(trailer);
}

/** `beforeSegment` may throw to give up on a value that outgrows the memory. */
export function readStreamed(source: ByteSource, beforeSegment?: (bytes: number) => void): unknown {
  const trailer = Buffer.alloc(TRAILER_BYTES);
  source.readInto(trailer, source.length - TRAILER_BYTES);
  const input = new SegmentReader(source, trailer.readDoubleLE(0));
  const names = Array.from({ length: input.varint() }, () => input.text());
  return new ValueReader(new SegmentReader(source, 0, beforeSegment), names, true).row(0, trailer.readDoubleLE(8));
}
