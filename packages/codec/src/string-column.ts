import type { Column } from "./columns";

/** Strings that lie end to end. Long ones stay as bytes until one is read, which rows that are only moved never are. */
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
    const { text, ends } = this;
    const values = new Array<string>(to - from);
    for (let i = from; i < to; i++) values[i - from] = text.substring(i === 0 ? 0 : ends[i - 1], ends[i]);
    return values;
  }
}
