/** Some bytes of a file. */
export interface ByteRange {
  readonly position: number;
  readonly length: number;
}

/**
 * A format's reader, which does no I/O and so serves blocking and asynchronous stores alike. It yields a batch of
 * rows, or a range inside the file, and is then resumed with exactly those bytes, valid until it asks for more.
 */
export type Parser<Row> = Generator<Row[] | ByteRange, void, Buffer>;

/** A parser that gives one value, such as a file's header. */
export type Reading<T> = Generator<ByteRange, T, Buffer>;
