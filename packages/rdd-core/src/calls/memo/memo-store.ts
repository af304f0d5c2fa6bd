// The results in a memo's folder, by key. The files are logs, each with one writer, so programs share a folder without
// locks. The index is built by reading them. Each stretch of a file that has been read gets a range of addresses.
import { ByteWriter, lastIndexAtMost, warnOnce } from "@rddjs/codec/internal";
import { checkHeader, HEADER_BYTES, isIntact, KEY_AT, KEY_BYTES, recordSize, VALUE_AT, writeRecord } from "./format";
import type { Extent, MemoFiles } from "./format";
import { KeyIndex } from "./key-index";
import { scanRecords } from "./scan";

const MIN_READ_BYTES = 512;

interface Stretch {
  readonly extent: Extent;
  /** From an address to a position in the extent. */
  readonly shift: number;
}

export class MemoStore {
  private readonly index = new KeyIndex();
  private readonly starts: number[] = [];
  private readonly stretches: Stretch[] = [];
  private nextAddress = 0;
  /** Of others' files: the size at which each was last read, and where its whole records ended. */
  private readonly known = new Map<string, { readonly bytes: number; readonly end: number }>();
  private buffer = Buffer.allocUnsafeSlow(MIN_READ_BYTES);

  constructor(
    private readonly dir: string,
    readonly files: MemoFiles,
  ) {}

  /** Whether a file that it has read or written has been removed or cut since. */
  async isStale(): Promise<boolean> {
    const sizes = await this.files.list();
    const expected = [...Array.from(this.known, ([name, { bytes }]) => [name, bytes] as const), ...this.files.own()];
    return expected.some(([name, bytes]) => (sizes.get(name) ?? -1) < bytes);
  }

  /** Reads what other programs have added. */
  async refresh(): Promise<void> {
    for (let isComplete = false, tries = 0; !isComplete && tries < 10; tries++) {
      isComplete = true;
      for (const [name, bytes] of [...(await this.files.list())].sort(([a], [b]) => (a < b ? -1 : 1))) {
        if (bytes < HEADER_BYTES || bytes <= (this.known.get(name)?.bytes ?? 0) || this.files.own().has(name)) continue;
        const extent = await this.files.open(name);
        // Its writer has merged it into a file that came after the listing.
        if (extent === undefined) isComplete = false;
        else await this.read(name, bytes, extent);
      }
    }
  }

  /** The value for the key at `at`, which is valid until the next call. */
  find(keys: Buffer, at: number): Buffer | undefined {
    return this.index.find(keys, at, (address) => {
      const record = this.recordAt(address);
      const isMatch = record?.compare(keys, at, at + KEY_BYTES, KEY_AT, VALUE_AT) === 0;
      return isMatch ? record.subarray(VALUE_AT) : undefined;
    });
  }

  async add(entries: readonly (readonly [key: string, value: Uint8Array])[]): Promise<void> {
    const out = new ByteWriter(entries.reduce((bytes, [, value]) => bytes + VALUE_AT + value.length, 0));
    for (const [key, value] of entries) writeRecord(out, key, value);
    const [extent, position] = await this.files.append(out.written());
    const shift = this.addStretch(extent, position, out.length);
    for (let at = 0; at < out.length; at += recordSize(out.buffer, at))
      this.remember(out.buffer, at + KEY_AT, position + at - shift);
  }

  private async read(name: string, bytes: number, extent: Extent): Promise<void> {
    const [path, head] = [`${this.dir}/${name}`, Buffer.alloc(HEADER_BYTES)];
    extent.read(head, 0);
    const hasHeader = checkHeader(head, path);
    const start = this.known.get(name)?.end ?? HEADER_BYTES;
    const shift = this.addStretch(extent, start, bytes - start);
    const { end, damagedBytes } = await scanRecords(extent, start, bytes, (chunk, keyAt, position) =>
      this.remember(chunk, keyAt, position - shift),
    );
    this.known.set(name, { bytes, end });
    if (hasHeader && damagedBytes === 0) return;
    const message = `The memo file "${path}" is damaged. Its whole results are used, and the others are called for again.`;
    warnOnce(undefined, path, message);
  }

  /** The first result for a key stays. */
  private remember(bytes: Buffer, keyAt: number, address: number): void {
    if (this.find(bytes, keyAt) === undefined) this.index.add(bytes, keyAt, address);
  }

  private addStretch(extent: Extent, position: number, length: number): number {
    const [last, shift] = [this.stretches.at(-1), position - this.nextAddress];
    if (last?.extent !== extent || last.shift !== shift) {
      this.starts.push(this.nextAddress);
      this.stretches.push({ extent, shift });
    }
    this.nextAddress += length;
    return shift;
  }

  /** Undefined if it has been damaged since it was indexed. */
  private recordAt(address: number): Buffer | undefined {
    const stretch = lastIndexAtMost(this.starts, address);
    const { extent, shift } = this.stretches[stretch];
    let count = extent.read(this.buffer.subarray(0, MIN_READ_BYTES), address + shift);
    const size = count < VALUE_AT ? 0 : recordSize(this.buffer, 0);
    if (size === 0 || address + size > (this.starts.at(stretch + 1) ?? this.nextAddress)) return undefined;
    if (size > this.buffer.length) this.buffer = Buffer.allocUnsafeSlow(size);
    if (size > count) count = extent.read(this.buffer.subarray(0, size), address + shift);
    return count >= size && isIntact(this.buffer, 0, size) ? this.buffer.subarray(0, size) : undefined;
  }
}
