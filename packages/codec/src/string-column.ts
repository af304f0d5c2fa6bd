import { JOINED_UNITS } from "./bytes";
import type { Column } from "./columns";

/** Strings that lie end to end. Long ones stay as bytes until `at` or `text` is used: `slice` keeps nothing that it decodes. */
export class StringColumn implements Column {
  readonly length: number;

  /** `content` is the text, or its bytes: Latin-1, or UTF-16 if it is wide. `ends` count characters. */
  constructor(
    readonly ends: Uint32Array,
    private content: string | Buffer,
    readonly isWide: boolean,
  ) {
    this.length = ends.length;
  }

  get isDecoded(): boolean {
    return typeof this.content === "string";
  }

  get text(): string {
    const { content } = this;
    return typeof content === "string" ? content : (this.content = content.toString(this.encoding));
  }

  get bytes(): Buffer {
    const { content } = this;
    return typeof content === "string" ? Buffer.from(content, this.encoding) : content;
  }

  get encoding(): BufferEncoding {
    return this.isWide ? "utf16le" : "latin1";
  }

  at(index: number): string {
    return this.text.substring(index === 0 ? 0 : this.ends[index - 1], this.ends[index]);
  }

  slice(from: number, to: number): string[] {
    const { content, ends } = this;
    const values = new Array<string>(to - from);
    const unit = this.isWide ? 2 : 1;
    let text = typeof content === "string" ? content : "";
    // Where `text` lies among the column's characters.
    let [textStart, textEnd] = [0, text.length];
    for (let i = from, start = from === 0 ? 0 : ends[from - 1]; i < to; start = ends[i++]) {
      if (ends[i] > textEnd) {
        textStart = start;
        textEnd = ends[this.lastInPiece(i, to, start)];
        text = this.bytes.toString(this.encoding, unit * textStart, unit * textEnd);
      }
      values[i - from] = text.substring(start - textStart, ends[i] - textStart);
    }
    return values;
  }

  /** Bytes are decoded in pieces, each of which has at least one string. */
  private lastInPiece(first: number, to: number, start: number): number {
    let last = first;
    while (last + 1 < to && this.ends[last + 1] - start <= JOINED_UNITS) last++;
    return last;
  }
}
