// Cuts lines into words and numbers the distinct ones. A word becomes a string only when it is first seen.
import { WIDE_CHARACTER, type Splitting } from "@rddjs/codec/internal";
import { WordSpace, type Capacity } from "./word-space";

const MAX_LOAD = 0.75;
const LEAST: Capacity = { characters: 2 ** 12, slots: 2 ** 10, arenaBytes: 2 ** 16 };
/** A slot in a table that has just grown, and a string. */
const BYTES_PER_WORD = 112;

/** For each UTF-16 unit, 1 if words end at it. They go no further than Latin-1 until wider text comes. */
const gapsByPattern = new Map<string, Uint8Array>();

function gapsOf(pattern: string, units: number): Uint8Array {
  let gaps = gapsByPattern.get(pattern);
  if (gaps === undefined || gaps.length < units) {
    const isGap = new RegExp(pattern);
    gaps = new Uint8Array(units).map((_, unit) => Number(isGap.test(String.fromCharCode(unit))));
    gapsByPattern.set(pattern, gaps);
  }
  return gaps;
}

function atLeast(size: number, needed: number): number {
  while (size < needed) size *= size < 2 ** 18 ? 4 : 2;
  return size;
}

export class WordCutter {
  /** By id. */
  readonly words: string[] = [];
  private space: WordSpace | undefined;
  private loadedGaps: Uint8Array | undefined;

  constructor(private readonly splitting: Splitting) {}

  /** Of the words of the last `cut`: the id of each, and the index of its line. */
  get ids(): Int32Array {
    return this.space!.ids;
  }

  get origins(): Int32Array {
    return this.space!.origins;
  }

  get bytes(): number {
    return BYTES_PER_WORD * this.words.length + 3 * (this.space?.run.arenaBytes.value ?? 0);
  }

  /** Gives the number of words, or undefined if WebAssembly cannot run or has no more memory. */
  cut(lines: readonly string[]): number | undefined {
    const text = lines.join("\n");
    let [space, count] = [this.spaceFor(text.length, 0), 0];
    for (let used; space !== used; space = this.spaceFor(text.length, count)) {
      if (space === undefined) break;
      count = lines.length === 0 ? 0 : this.findWords(space, lines, text);
      used = space;
    }
    if (space === undefined) return undefined;
    const { run, fresh, bounds } = space;
    run.numberWords(count);
    for (let i = 0, added = run.wordCount.value - this.words.length; i < added; i++)
      this.words.push(text.slice(bounds[2 * fresh[i]], bounds[2 * fresh[i] + 1]));
    return count;
  }

  private findWords(space: WordSpace, lines: readonly string[], text: string): number {
    const { pattern, takesRuns } = this.splitting;
    const isWide = WIDE_CHARACTER.test(text);
    const gaps = gapsOf(pattern, isWide ? 2 ** 16 : 2 ** 8);
    if (gaps !== this.loadedGaps) space.gaps.set((this.loadedGaps = gaps));
    if (isWide) space.units.write(text, "utf16le");
    else space.bytes.write(text, "latin1");
    const { lineEnds } = space;
    for (let i = 0, end = -1; i < lines.length; i++) lineEnds[i] = end += lines[i].length + 1;
    return space.run.findWords(text.length, lines.length, Number(isWide), Number(takesRuns));
  }

  /** One with room for a text, even if all its words are new. */
  private spaceFor(characters: number, words: number): WordSpace | undefined {
    const { space: old } = this;
    const had = old?.capacity ?? LEAST;
    const capacity = {
      characters: atLeast(had.characters, characters + 1),
      slots: atLeast(had.slots, (this.words.length + words) / MAX_LOAD),
      arenaBytes: atLeast(had.arenaBytes, (old?.run.arenaBytes.value ?? 0) + 2 * characters + 4 * words),
    };
    const fits =
      capacity.characters === had.characters && capacity.slots === had.slots && capacity.arenaBytes === had.arenaBytes;
    if (old !== undefined && fits) return old;
    const space = WordSpace.create(capacity);
    if (space === undefined) return undefined;
    this.loadedGaps = undefined;
    if (old !== undefined) space.adopt(old);
    return (this.space = space);
  }
}
