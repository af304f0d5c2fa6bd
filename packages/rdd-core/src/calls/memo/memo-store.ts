// The results in a memo's folder, by key. The files are logs, each with one writer, so programs share a folder without
// locks. The index is built by reading them. Each stretch of a file that has been read gets a range of addresses.
import { ByteWriter, lastIndexAtMost, warnOnce } from "@rddjs/codec/internal";
import { checkHeader, HEADER_BYTES, isIntact, KEY_AT, KEY_BYTES, recordSize, VALUE_AT, writeRecord } from "./format";
import type { Extent, MemoFiles } from "./format";
import { KeyIndex } from "./key-index";
import { scanRecords } from "./scan";

const READ_BYTES = { least: 512, most: 2 ** 15 };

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
  private buffer = Buffer.allocUnsafeSlow(READ_BYTES.most);
  /** The addresses that the buffer holds. */
  private loadedFrom = 0;
  private loadedUntil = 0;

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

  /** Appends the value for the key at `at`, and gives its length. */
  copyValue(keys: Buffer, at: number, out: ByteWriter): number | undefined {
    const record = this.find(keys, at);
    if (record === undefined) return undefined;
    const length = recordSize(this.buffer, record) - VALUE_AT;
    out.bytes(new Uint8Array(this.buffer.buffer, record + VALUE_AT, length));
    return length;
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

  /** Where the buffer then has the key's record. One that has been damaged since it was indexed is not found. */
  private find(keys: Buffer, keyAt: number): number | undefined {
    return this.index.find(keys, keyAt, (address) => {
      const size = this.load(address, VALUE_AT) ? recordSize(this.buffer, address - this.loadedFrom) : 0;
      if (size === 0 || !this.load(address, size)) return undefined;
      const [{ buffer }, at] = [this, address - this.loadedFrom];
      for (let i = 0; i < KEY_BYTES; i++) if (buffer[at + KEY_AT + i] !== keys[keyAt + i]) return undefined;
      return isIntact(buffer, at, size) ? at : undefined;
    });
  }

  /** Has the buffer hold these bytes, if there are that many. A rerun asks in the order of writing, so it reads ahead. */
  private load(address: number, length: number): boolean {
    if (address >= this.loadedFrom && address + length <= this.loadedUntil) return true;
    const stretch = lastIndexAtMost(this.starts, address);
    const { extent, shift } = this.stretches[stretch];
    const left = (this.starts.at(stretch + 1) ?? this.nextAddress) - address;
    if (length > left) return false;
    const isNear = address > this.loadedFrom && address < this.loadedUntil + READ_BYTES.least;
    const ahead = isNear ? Math.min(4 * (this.loadedUntil - this.loadedFrom), READ_BYTES.most) : READ_BYTES.least;
    const wanted = Math.min(Math.max(length, ahead), left);
    if (wanted > this.buffer.length) this.buffer = Buffer.allocUnsafeSlow(wanted);
    this.loadedFrom = this.loadedUntil = address;
    this.loadedUntil += extent.read(this.buffer.subarray(0, wanted), address + shift);
    return address + length <= this.loadedUntil;
  }
}
