import type { Split } from "../files/splits";
import type { Fields } from "../record-builder";
import type { TableReading } from "../table/scan-request";
import { locate, locateInHead, MORE, type TextParser, type TextRange, type TextReading } from "../text-parser";
import { LineBreaks } from "../text/line-breaks";
import { CsvBatches } from "./csv-batches";
import type { CsvSourceSpec } from "./csv-spec";
import { firstRecordStart } from "./record-start";
import { RowShape } from "./row-shape";
import { readTableHead, type TableHead } from "./table-head";

/** How many characters of the lines after the byte `start` belong to the header, or to an earlier split's last row. */
function* lengthToSkip(head: TableHead, start: number, fileBytes: number): TextReading<number> {
  if (start === 0) return head.dataStart;
  yield { start: 0, end: start };
  let restOfHead = head.dataStart;
  for (let chunk: string | undefined; restOfHead > 0 && (chunk = yield MORE) !== undefined;) restOfHead -= chunk.length;
  yield { start, end: fileBytes };
  return Math.max(restOfHead, yield* firstRecordStart(head));
}

/** A split has the rows from the first certain start of one in its own lines, up to that of the next split. */
export function* parseCsv(spec: CsvSourceSpec, split: Split, reading: TableReading): TextParser<Fields> {
  const { start, fileBytes } = split;
  const end = start + split.bytes;
  let head: TableHead, shape: RowShape;
  try {
    head = yield* readTableHead(spec);
    shape = new RowShape(spec, head, split);
    head = { ...head, keepsBlankRows: shape.takesBlankRows };
  } catch (error) {
    return yield* locateInHead(error, split);
  }

  const [skippedLines, laterLines] = [new LineBreaks(), new LineBreaks()];
  const batches = new CsvBatches(head, shape, reading, skippedLines);
  const { records } = batches;
  const skipped = yield* lengthToSkip(head, start, fileBytes);
  let toSkip = skipped;
  function* rowsAfter(text: string | undefined): TextParser<Fields> {
    records.push(text);
    for (let rows; (rows = batches.next());) if (rows.length > 0) yield rows;
  }
  function* rowsIn(range: TextRange, length: number): TextParser<Fields> {
    yield range;
    for (let chunk: string | undefined; length > 0 && (chunk = yield MORE) !== undefined; length -= chunk.length) {
      const text = chunk.slice(toSkip, length);
      if (toSkip > 0) skippedLines.add(chunk.slice(0, Math.min(toSkip, length)));
      if (!range.isOwn) laterLines.add(chunk.slice(0, length));
      toSkip = Math.max(0, toSkip - chunk.length);
      if (text !== "") yield* rowsAfter(text);
    }
  }
  try {
    yield* rowsIn({ start, end, isOwn: true }, Infinity);
    if (end < fileBytes) yield* rowsIn({ start: end, end: fileBytes }, yield* lengthToSkip(head, end, fileBytes));
    yield* rowsAfter(undefined);
    if (reading.tracker)
      reading.tracker.lines = skippedLines.count + records.lines - records.addedLines - laterLines.count;
  } catch (error) {
    yield* locate(error, split, skipped);
  }
}
