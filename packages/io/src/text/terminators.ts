/** What ends a line. The searches are on bytes, which is sound because no UTF-8 character is part of another. */
export interface Terminator {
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

const LF = 10;
const CR = 13;

/** LF, CRLF or CR. */
const newline: Terminator = {
  maxBytes: 2,
  find(bytes, from) {
    const lf = bytes.indexOf(LF, from);
    const cr = bytes.subarray(0, lf < 0 ? bytes.length : lf).indexOf(CR, from);
    return cr < 0 ? lf : cr;
  },
  certainEnd(bytes, index) {
    if (bytes[index] === LF) return index + 1;
    if (index + 1 === bytes.length) return -1;
    return bytes[index + 1] === LF ? index + 2 : index + 1;
  },
  endOfLastLine(bytes, from) {
    // A CR in the last byte may be half of a CRLF.
    for (let i = bytes.length - (bytes[bytes.length - 1] === CR ? 2 : 1); i >= from; i--) {
      if (bytes[i] === LF || bytes[i] === CR) return i + 1;
    }
    return 0;
  },
  split: (text) => (text.includes("\r") ? text.split(/\r\n?|\n/) : text.split("\n")),
};

function delimitedBy(delimiter: string): Terminator {
  const mark = Buffer.from(delimiter);
  // A match that overlaps an earlier one, as "\n\n" does in "\n\n\n", counts or not by what came before it.
  const overlapsEarlier = (bytes: Buffer, index: number): boolean =>
    bytes.indexOf(mark, Math.max(0, index - mark.length + 1)) < index;
  return {
    maxBytes: mark.length,
    find: (bytes, from) => bytes.indexOf(mark, from),
    certainEnd: (bytes, index) => (overlapsEarlier(bytes, index) ? -1 : index + mark.length),
    endOfLastLine(bytes, from) {
      const last = bytes.subarray(from).lastIndexOf(mark);
      if (last < 0) return 0;
      if (!overlapsEarlier(bytes, from + last)) return from + last + mark.length;
      let end = 0;
      for (let i = bytes.indexOf(mark, from); i >= 0; i = bytes.indexOf(mark, end)) end = i + mark.length;
      return end;
    },
    split: (text) => text.split(delimiter),
  };
}

export function terminatorFor(delimiter: string | undefined): Terminator {
  return delimiter === undefined ? newline : delimitedBy(delimiter);
}
