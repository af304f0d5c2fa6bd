/** A character encoding without state, so that decoding can begin at any character. */
export interface Encoding {
  /** As the `encoding` option takes it. */
  readonly name: string;
  /** Every character begins at a multiple of this. */
  readonly unitBytes: number;
  encode(text: string): Buffer;
  /** Whether the bytes of `text`, wherever they begin a unit, can be nothing else. */
  isSearchable(text: string): boolean;
  /** The length of `bytes` without a last character that is incomplete. */
  wholeCharacters(bytes: Buffer): number;
  /** The text, or else the index of the first invalid byte. */
  decode(bytes: Buffer): string | number;
  /** With U+FFFD for what is invalid. */
  decodeLeniently(bytes: Buffer): string;
}
