const [P1, P2, P3, P4, P5] = [0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f, 0x165667b1].map((prime) => prime | 0);
const STRIPE_BYTES = 16;

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));
const round = (lane: number, word: number): number => Math.imul(rotate((lane + Math.imul(word, P2)) | 0, 13), P1);

/** The checksum of lz4 frames, with seed 0. */
export class XxHash32 {
  private readonly lanes = Int32Array.of(P1 + P2, P2, 0, -P1);
  private tail: Buffer = Buffer.alloc(0);
  private length = 0;

  update(more: Buffer): this {
    const bytes = this.tail.length === 0 ? more : Buffer.concat([this.tail, more]);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const end = bytes.length - (bytes.length % STRIPE_BYTES);
    let [a, b, c, d] = this.lanes;
    for (let i = 0; i < end; i += STRIPE_BYTES) {
      a = round(a, view.getInt32(i, true));
      b = round(b, view.getInt32(i + 4, true));
      c = round(c, view.getInt32(i + 8, true));
      d = round(d, view.getInt32(i + 12, true));
    }
    this.lanes.set([a, b, c, d]);
    this.tail = Buffer.from(bytes.subarray(end));
    this.length += more.length;
    return this;
  }

  digest(): number {
    const { tail, length } = this;
    const [a, b, c, d] = this.lanes;
    let hash =
      ((length < STRIPE_BYTES ? P5 : rotate(a, 1) + rotate(b, 7) + rotate(c, 12) + rotate(d, 18)) + length) | 0;
    let i = 0;
    for (; i + 4 <= tail.length; i += 4) hash = Math.imul(rotate(hash + Math.imul(tail.readInt32LE(i), P3), 17), P4);
    for (; i < tail.length; i++) hash = Math.imul(rotate(hash + Math.imul(tail[i], P5), 11), P1);
    hash = Math.imul(hash ^ (hash >>> 15), P2);
    hash = Math.imul(hash ^ (hash >>> 13), P3);
    return (hash ^ (hash >>> 16)) >>> 0;
  }
}
