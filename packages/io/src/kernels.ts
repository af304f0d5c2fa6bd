// Loads the WebAssembly that is built from ../kernels. All its callers share its memory, so a result is valid only until
// the caller next waits or yields.
import { startWasm, WIDE_CHARACTER } from "@rddjs/codec/internal";

type Part = "INPUT" | "TEXT" | "WORDS" | "NUMBERS" | "PATTERN";
type Constant =
  Part | "MAX_TEXT" | "MAX_WORDS" | "MAX_NUMBERS" | "MAX_PATTERN_BYTES" | "recordsEnd" | "spansLines" | "lineCount";
type Kernel =
  | "narrowText"
  | "cutRecords"
  | "readNumbers"
  | "readDays"
  | "mayHaveNull"
  | "findLines"
  | "scanJsonLine"
  | "decodeRuns"
  | "utf8ToLatin1";

type Exports = Readonly<Record<Constant, { readonly value: number }> & Record<Kernel, (...args: number[]) => number>>;

const LINE_FEED = 10;

export class Kernels {
  readonly input: Buffer;
  /** A byte for each code unit of the text, with 255 for those past Latin-1. */
  readonly codes: Buffer;
  readonly words: Int32Array;
  readonly numbers: Float64Array;
  private readonly pattern: Uint8Array;
  private textOwner: object | undefined;
  private loadedPattern: Uint8Array | undefined;

  constructor(
    readonly run: Exports,
    buffer: ArrayBuffer,
  ) {
    this.input = Buffer.from(buffer, run.INPUT.value, 2 * run.MAX_TEXT.value);
    this.codes = Buffer.from(buffer, run.TEXT.value, run.MAX_TEXT.value + 1);
    this.words = new Int32Array(buffer, run.WORDS.value, run.MAX_WORDS.value);
    this.numbers = new Float64Array(buffer, run.NUMBERS.value, run.MAX_NUMBERS.value);
    this.pattern = new Uint8Array(buffer, run.PATTERN.value, run.MAX_PATTERN_BYTES.value);
  }

  /** False if it is too long. It is not copied again for an `owner` that came last, and whose text has not changed. */
  loadText(text: string, owner?: object): boolean {
    if (text.length >= this.codes.length) return false;
    if (owner !== undefined && owner === this.textOwner) return true;
    if (WIDE_CHARACTER.test(text)) {
      this.input.write(text, "utf16le");
      this.run.narrowText(text.length);
    } else this.codes[this.codes.write(text, "latin1")] = LINE_FEED;
    this.textOwner = owner;
    return true;
  }

  /** The text of valid UTF-8 that has only Latin-1's characters, or else undefined. */
  latin1Of(bytes: Uint8Array): string | undefined {
    if (bytes.length > this.input.length) return undefined;
    this.input.set(bytes);
    const length = this.run.utf8ToLatin1(bytes.length);
    return length < 0 ? undefined : this.input.toString("latin1", 0, length);
  }

  /** False if it is too long. */
  loadPattern(bytes: Uint8Array): boolean {
    if (bytes.length > this.pattern.length) return false;
    if (bytes !== this.loadedPattern) this.pattern.set((this.loadedPattern = bytes));
    return true;
  }
}

let loaded: { kernels?: Kernels } | undefined;

/** Undefined where WebAssembly cannot run. Reading is then slower. */
export function kernels(): Kernels | undefined {
  if (loaded === undefined) {
    const instance = startWasm<Exports>(require.resolve("@rddjs/io/internal"), "kernels.wasm");
    loaded = { kernels: instance && new Kernels(instance.run, instance.memory) };
  }
  return loaded.kernels;
}
