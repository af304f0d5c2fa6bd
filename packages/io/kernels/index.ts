// The readers' hottest loops, in AssemblyScript. In JavaScript they take three to six times as long, with a bounds check
// for each character and no vector instructions. Each handles only the usual case, and leaves the rest to the readers.
export { cutRecords, mayHaveNull, readDays, readNumbers, recordsEnd, spansLines } from "./csv";
export { scanJsonLine } from "./json";
export { utf8ToLatin1 } from "./latin1";
export { findLines, lineCount } from "./lines";
export {
  INPUT,
  MAX_NUMBERS,
  MAX_PATTERN_BYTES,
  MAX_TEXT,
  MAX_WORDS,
  narrowText,
  NUMBERS,
  PATTERN,
  TEXT,
  WORDS,
} from "./memory";
export { decodeRuns } from "./runs";
