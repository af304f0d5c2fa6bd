// An instance of ../kernels/words.ts with its memory. It is replaced rather than grown, since growing detaches a
// buffer, after which V8 checks for that at every access to any typed array.
import { startWasm, type WasmInstance } from "@rddjs/codec/internal";

type Kernel = "placeInput" | "placeOutput" | "placeTable" | "findWords" | "numberWords" | "adopt";
type Exports = Record<Kernel, (...args: number[]) => number> & Record<"wordCount" | "arenaBytes", { value: number }>;

/** The kernel's own data. */
const RESERVED_BYTES = 4096;
/** A vector may be loaded at the last byte of a part. */
const PADDING = 128;
const SLOT_BYTES = 16;

export interface Capacity {
  /** Of the joined lines, and one more. */
  readonly characters: number;
  readonly slots: number;
  readonly arenaBytes: number;
}

export class WordSpace {
  readonly run: Exports;
  /** For each UTF-16 unit, 1 if words end at it. */
  readonly gaps: Buffer;
  /** The text, if it is wide, and if it is not. */
  readonly units: Buffer;
  readonly bytes: Buffer;
  readonly lineEnds: Int32Array;
  /** For each word: its start and end, the index of its line, and its id. */
  readonly bounds: Int32Array;
  readonly origins: Int32Array;
  readonly ids: Int32Array;
  /** For each new id, the index of a word that has it. */
  readonly fresh: Int32Array;
  private readonly arena: Buffer;
  private readonly slots: Buffer;

  /** Undefined where WebAssembly cannot run, or has no room. */
  static create(capacity: Capacity): WordSpace | undefined {
    const { characters: most, slots, arenaBytes } = capacity;
    const sizes = [
      2 ** 16,
      ...[2, 1, 1 / 8, 4, 8, 4, 4, 4].map((bytes) => bytes * most),
      arenaBytes,
      SLOT_BYTES * slots,
    ];
    let end = RESERVED_BYTES;
    const starts = sizes.map((size) => (end += size + PADDING) - size - PADDING);
    const instance = startWasm<Exports>(require.resolve("@rddjs/shuffle/internal"), "words.wasm", end);
    return instance && new WordSpace(capacity, instance, starts, sizes);
  }

  private constructor(
    readonly capacity: Capacity,
    { run, memory }: WasmInstance<Exports>,
    starts: readonly number[],
    sizes: readonly number[],
  ) {
    this.run = run;
    this.run.placeInput(...starts.slice(0, 5));
    this.run.placeOutput(...starts.slice(5, 9));
    this.run.placeTable(...starts.slice(9), capacity.slots);
    const bytesOf = (part: number): Buffer => Buffer.from(memory, starts[part], sizes[part]);
    const wordsOf = (part: number): Int32Array => new Int32Array(memory, starts[part], sizes[part] / 4);
    [this.gaps, this.units, this.bytes, this.arena, this.slots] = [0, 1, 2, 9, 10].map(bytesOf);
    [this.lineEnds, this.bounds, this.origins, this.ids, this.fresh] = [4, 5, 6, 7, 8].map(wordsOf);
  }

  /** Takes over the words of a smaller one. */
  adopt(old: WordSpace): void {
    const { run, bounds } = this;
    run.wordCount.value = old.run.wordCount.value;
    run.arenaBytes.value = old.run.arenaBytes.value;
    old.arena.copy(this.arena, 0, 0, run.arenaBytes.value);
    const relay = Buffer.from(bounds.buffer, bounds.byteOffset, bounds.byteLength);
    for (let at = 0; at < old.slots.length; at += relay.length)
      run.adopt(relay.byteOffset, old.slots.copy(relay, 0, at) / SLOT_BYTES);
  }
}
