// Finds the lines that hold some text, without making a string of any other.
import type { RecordTracker } from "@rddjs/codec/internal";
import { BATCH_ROWS } from "../files/reading";
import { kernels } from "../kernels";

/** A small file does not repay loading the kernels. */
const MIN_TEXT = 2 ** 13;
/** A part of what is wanted finds the same lines, and perhaps more. */
const MAX_PATTERN = 32;

/** Gives at least the lines that hold what is wanted, or undefined where they must all be split. */
export type LineSearch = (text: string) => string[] | undefined;

export function lineSearchFor(wanted: string, tracker: RecordTracker): LineSearch | undefined {
  if (wanted === "" || /[\r\n]/.test(wanted)) return undefined;
  const pattern = Uint8Array.from(wanted.slice(0, MAX_PATTERN).split(""), (unit) => Math.min(unit.charCodeAt(0), 255));
  return (text) => {
    const loaded = text.length < MIN_TEXT ? undefined : kernels();
    if (!loaded?.loadText(text) || !loaded.loadPattern(pattern)) return undefined;
    const { run, words } = loaded;
    const count = run.findLines(text.length, pattern.length, BATCH_ROWS);
    if (count < 0) return undefined;
    const [lines, offsets] = [new Array<string>(count), new Array<number>(count)];
    for (let i = 0; i < count; i++) {
      lines[i] = text.slice(words[3 * i], words[3 * i + 1]);
      offsets[i] = words[3 * i + 2];
    }
    tracker.place({ first: tracker.lines + 1, offsets });
    tracker.lines += run.lineCount.value;
    return lines;
  };
}
