// Cuts lines into words and numbers the distinct ones. A short word becomes a string only when it is first seen. The
// loops avoid branches, since no processor can predict where a word ends.
import { ByteWriter, type Splitting } from "@rddjs/codec/internal";
import { fingerprints, FingerprintTable, fingerprintText, MAX_INLINE_LENGTH, PROBE_ROWS } from "./fingerprint-table";

const WIDE_CHARACTER = /[^\0-\xff]/;
const UNKNOWN = 2;
/** For each length of a word, the bits of its three 32-bit words that are its own. */
const MASKS = Int32Array.from({ length: 4 * (MAX_INLINE_LENGTH + 1) }, (_, i) => {
  const bytes = Math.max(0, Math.min(4, (i >> 2) - 4 * (i & 3)));
  return 2 ** (8 * bytes) - 1;
});

/** For each UTF-16 unit: 1 if words end at it, 0 if not, or UNKNOWN. */
const gapsByPattern = new Map<string, Uint8Array>();
const scratch = new ByteWriter();

export class WordCutter {
  /** Of the words of the last `cut`: the id of each, and the index of its line. */
  ids = new Int32Array(0);
  origins = new Int32Array(0);
  /** Where each ends in the joined lines. The next begins one later. */
  private ends = new Int32Array(0);
  private readonly table = new FingerprintTable(0);
  private readonly gaps: Uint8Array;
  private readonly isGap: RegExp;
  private readonly bounds = new Int32Array(2 * PROBE_ROWS);
  /** Those of the words that are too long or wide for a fingerprint. */
  private readonly texts = new Array<unknown>(PROBE_ROWS).fill("");

  constructor(private readonly splitting: Splitting) {
    const { pattern } = splitting;
    this.isGap = new RegExp(pattern);
    this.gaps = gapsByPattern.get(pattern) ?? new Uint8Array(2 ** 16).fill(UNKNOWN);
    gapsByPattern.set(pattern, this.gaps);
    for (let unit = 0; unit <= 0xff; unit++) this.gapAt(unit);
  }

  /** By id. */
  get words(): readonly unknown[] {
    return this.table.keys;
  }

  get bytes(): number {
    return this.table.keyBytes + 80 * this.table.count;
  }

  /** Gives the number of words. */
  cut(lines: readonly string[]): number {
    const text = lines.join("\n");
    if (this.ends.length < text.length + 2)
      [this.ends, this.ids, this.origins] = [0, 1, 2].map(() => new Int32Array(2 * text.length + 2));
    scratch.length = 0;
    scratch.claim(text.length + 12);
    scratch.buffer.write(text, "latin1");
    const isWide = WIDE_CHARACTER.test(text);
    return this.number(text, this.findEnds(lines, isWide ? text : undefined), isWide);
  }

  private gapAt(unit: number): number {
    if (this.gaps[unit] === UNKNOWN) this.gaps[unit] = Number(this.isGap.test(String.fromCharCode(unit)));
    return this.gaps[unit];
  }

  private findEnds(lines: readonly string[], wideText: string | undefined): number {
    const { ends, origins, gaps } = this;
    const bytes = scratch.buffer;
    let count = 0;
    for (let origin = 0, at = 0; origin < lines.length; origin++, at++) {
      const first = count;
      const end = at + lines[origin].length;
      while (at < end) {
        // A bit for each gap first: a store for each character would hold up the loads after it.
        const length = Math.min(30, end - at);
        let bits = 0;
        if (wideText === undefined) for (let i = length - 1; i >= 0; i--) bits = (bits << 1) | gaps[bytes[at + i]];
        else for (let i = length - 1; i >= 0; i--) bits = (bits << 1) | this.gapAt(wideText.charCodeAt(at + i));
        for (; bits !== 0; bits &= bits - 1) ends[count++] = at + 31 - Math.clz32(bits & -bits);
        at += length;
      }
      ends[count++] = end;
      for (let i = first; i < count; i++) origins[i] = origin;
    }
    return count;
  }

  /** Gives how many are left, since a run of gaps makes no empty word inside a line. */
  private number(text: string, total: number, isWide: boolean): number {
    const { ends, origins, bounds, texts } = this;
    const { takesRuns } = this.splitting;
    const { view } = scratch;
    const wordAt = (i: number): string => text.slice(bounds[2 * i], bounds[2 * i + 1]);
    let done = 0;
    for (let i = 0, start = 0, previous = -1; i < total;) {
      let count = 0;
      for (; i < total && count < PROBE_ROWS; start = ends[i++] + 1) {
        const length = ends[i] - start;
        const origin = origins[i];
        if (takesRuns && length === 0 && origin === previous && i + 1 < total && origins[i + 1] === origin) continue;
        origins[done + count] = previous = origin;
        bounds[2 * count] = start;
        bounds[2 * count + 1] = start + length;
        if (length > MAX_INLINE_LENGTH || (isWide && hasWideUnit(text, start, start + length))) {
          fingerprintText(count, (texts[count] = wordAt(count)));
        } else {
          fingerprints[4 * count] = view.getInt32(start, true) & MASKS[4 * length];
          fingerprints[4 * count + 1] = view.getInt32(start + 4, true) & MASKS[4 * length + 1];
          fingerprints[4 * count + 2] = (view.getInt32(start + 8, true) & MASKS[4 * length + 2]) | (length << 24);
        }
        count++;
      }
      this.table.probe(texts, 0, count, this.ids.subarray(done), true, wordAt);
      done += count;
    }
    return done;
  }
}

function hasWideUnit(text: string, from: number, to: number): boolean {
  let allBits = 0;
  for (let i = from; i < to; i++) allBits |= text.charCodeAt(i);
  return allBits > 0xff;
}
