import type { Encoding } from "./encodings/encoding";

/** What ends a line. The searches are on bytes, which must begin at the start of a unit of their encoding. */
export interface Terminator {
  readonly unitBytes: number;
  /** The most bytes that one takes. */
  readonly maxBytes: number;
  /** Where the first one at or after `from` begins, or -1. */
  find(bytes: Buffer, from: number): number;
  /** Where the one that begins at `index` ends, or -1 if what surrounds it leaves that in doubt. */
  certainEnd(bytes: Buffer, index: number): number;
  /** Where the last whole line ends, or 0. `bytes` begins a line, and no terminator begins before `from`. */
  endOfLastLine(bytes: Buffer, from: number): number;
  split(text: string): string[];
}

/** The bytes of some text, which count only at the start of a unit. */
class Mark {
  private readonly bytes: Buffer;
  private readonly unitBytes: number;
  readonly length: number;

  constructor(text: string, encoding: Encoding) {
    this.bytes = encoding.encode(text);
    this.unitBytes = encoding.unitBytes;
    this.length = this.bytes.length;
  }

  firstIn(bytes: Buffer, from: number): number {
    let index = bytes.indexOf(this.bytes, from);
    while (index > 0 && index % this.unitBytes !== 0) index = bytes.indexOf(this.bytes, index + 1);
    return index;
  }

  lastIn(bytes: Buffer, from: number): number {
    const searched = bytes.subarray(from);
    let index = searched.lastIndexOf(this.bytes);
    while (index >= 0 && (from + index) % this.unitBytes !== 0) {
      index = index === 0 ? -1 : searched.lastIndexOf(this.bytes, index - 1);
    }
    return index < 0 ? -1 : from + index;
  }

  isAt(bytes: Buffer, index: number): boolean {
    return index >= 0 && this.bytes.every((byte, i) => bytes[index + i] === byte);
  }
}

/** LF, CRLF or CR. */
function newline(encoding: Encoding): Terminator {
  const [lf, cr] = [new Mark("\n", encoding), new Mark("\r", encoding)];
  const { unitBytes } = encoding;
  return {
    unitBytes,
    maxBytes: 2 * unitBytes,
    find(bytes, from) {
      const lfAt = lf.firstIn(bytes, from);
      const crAt = cr.firstIn(bytes.subarray(0, lfAt < 0 ? bytes.length : lfAt), from);
      return crAt < 0 ? lfAt : crAt;
    },
    certainEnd(bytes, index) {
      const next = index + unitBytes;
      if (lf.isAt(bytes, index)) return next;
      if (next + unitBytes > bytes.length) return -1;
      return lf.isAt(bytes, next) ? next + unitBytes : next;
    },
    endOfLastLine(bytes, from) {
      const lfAt = lf.lastIn(bytes, from);
      // A CR in the last unit may be half of a CRLF.
      const crAt = cr.lastIn(bytes.subarray(0, -unitBytes), Math.max(from, lfAt));
      return lfAt < 0 && crAt < 0 ? 0 : Math.max(lfAt, crAt) + unitBytes;
    },
    split: (text) => (text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n")),
  };
}

function delimitedBy(delimiter: string, encoding: Encoding): Terminator {
  const mark = new Mark(delimiter, encoding);
  // A match that overlaps an earlier one, as "\n\n" does in "\n\n\n", counts or not by what came before it.
  const overlapsEarlier = (bytes: Buffer, index: number): boolean =>
    mark.firstIn(bytes, Math.max(0, index - mark.length + 1)) < index;
  return {
    unitBytes: encoding.unitBytes,
    maxBytes: mark.length,
    find: (bytes, from) => mark.firstIn(bytes, from),
    certainEnd: (bytes, index) => (overlapsEarlier(bytes, index) ? -1 : index + mark.length),
    endOfLastLine(bytes, from) {
      const last = mark.lastIn(bytes, from);
      if (last < 0) return 0;
      if (!overlapsEarlier(bytes, last)) return last + mark.length;
      let end = 0;
      for (let i = mark.firstIn(bytes, from); i >= 0; i = mark.firstIn(bytes, end)) end = i + mark.length;
      return end;
    },
    split: (text) => text.split(delimiter),
  };
}

/** Gives `undefined` where only decoding can find the delimiter, as "|" can be half of a character in GBK. */
export function terminatorFor(delimiter: string | undefined, encoding: Encoding): Terminator | undefined {
  if (delimiter === undefined) return newline(encoding);
  return encoding.isSearchable(delimiter) ? delimitedBy(delimiter, encoding) : undefined;
}
