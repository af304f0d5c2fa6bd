import {
  afterwards,
  arrayVector,
  cancellationOf,
  inspectFile,
  parseFile,
  readerSpaceOf,
  readingOf,
} from "@rddjs/io/internal";
import type { Fields, Parser, ReadTask, SourceSpec, Split, Stream, Vector } from "@rddjs/io/internal";
import type { ColumnMetaData } from "hyparquet";
import { startCodecs } from "./codecs";
import { check, failureIn } from "./failures";
import { readFooter, type Footer, type Group } from "./footer";
import { PageStore } from "./page-store";
import { SplitColumns, type DecodedField } from "./split-columns";

const MAX_BATCH_ROWS = 4096;
const BATCH_BYTES = 2 ** 20;
/** For all the columns together. A remote store makes a request each time that one of them runs out. */
const READ_AHEAD_BYTES = 8 * 2 ** 20;

function rowsPerBatch(chunks: readonly ColumnMetaData[], rows: number): number {
  const bytes = chunks.reduce((sum, chunk) => sum + Number(chunk.total_uncompressed_size + 8n * chunk.num_values), 0);
  return Math.max(1, Math.min(MAX_BATCH_ROWS, Math.floor((BATCH_BYTES * rows) / bytes) || 1));
}

function isIn({ start, bytes }: Split, { middle }: Group): boolean {
  return middle >= start && middle < start + bytes;
}

export async function cutAtRowGroups(splits: readonly Split[]): Promise<Split[]> {
  const { groups } = await inspectFile(splits[0], readFooter(splits[0]));
  const middles = groups.map(({ middle }) => middle).sort((a, b) => a - b);
  const count = Math.min(splits.length, groups.length);
  const startOf = (index: number): number =>
    middles[Math.floor((index * groups.length) / count)] ?? splits[0].fileBytes;
  return Array.from({ length: count }, (_, index) => {
    const start = startOf(index);
    const nearest = splits.findLast((split) => split.start <= start)!;
    return { ...nearest, start, bytes: startOf(index + 1) - start };
  });
}

export function readRowGroups(split: Split, spec: SourceSpec, task: ReadTask): Stream<Fields[]> {
  const cancellation = cancellationOf(task);
  return afterwards(inspectFile(split, readFooter(split), cancellation), (footer: Footer) => {
    const codecs = footer.groups.flatMap(({ chunks }) => chunks.map(({ codec }) => codec));
    return afterwards(startCodecs(codecs), () =>
      parseFile(split, parseGroups(footer, split, spec, task), cancellation),
    );
  });
}

function vectorOf({ reader, isFlat }: DecodedField, rows: number): Vector {
  return isFlat ? reader.columns[0].nextVector(rows) : arrayVector(Array.from({ length: rows }, reader.read));
}

function* parseGroups(footer: Footer, split: Split, spec: SourceSpec, task: ReadTask): Parser<Fields> {
  if (footer.groups.length === 0) return;
  let place = "its schema";
  let store: PageStore | undefined;
  try {
    const groups = footer.groups.filter((group) => isIn(split, group));
    const table = new SplitColumns(footer, groups, split, spec, readingOf(spec, task));
    const columns = table.decoded.flatMap(({ reader }) => reader.columns);
    const flat = table.decoded.flatMap(({ reader, isFlat }) => (isFlat ? reader.columns : []));
    const pages = (store = new PageStore(readerSpaceOf(task), columns.length));
    let rowsSoFar = 0;
    for (const [index, group] of footer.groups.entries()) {
      const first = (rowsSoFar += group.rows) - group.rows + 1;
      if (!isIn(split, group) || table.skips(group)) continue;
      const chunks = table.decoded.flatMap(({ indexes }) => indexes.map((index) => group.chunks[index]));
      const whole = `row group ${index + 1}`;
      const places = columns.map(({ path }) => `the column "${path.join(".")}" of ${whole}`);
      columns.forEach((column, i) => column.open(chunks[i], pages, Math.ceil(READ_AHEAD_BYTES / columns.length)));
      const batchRows = rowsPerBatch(chunks, group.rows);
      for (let done = 0; done < group.rows;) {
        let count = Math.min(batchRows, group.rows - done);
        for (let i = 0; i < columns.length; i++) {
          place = places[i];
          count = yield* columns[i].decodeRows(done, count);
        }
        place = whole;
        for (const column of flat) count = Math.min(count, column.rowsInPage());
        yield table.rows(
          new Map(table.decoded.map((field) => [field.name, vectorOf(field, count)])),
          count,
          first + done,
        );
        done += count;
      }
      check(
        columns.every((column) => column.isExhausted()),
        "it has more values than rows",
      );
      for (const chunk of chunks) task.addInputBytes(Number(chunk.total_compressed_size));
    }
  } catch (error) {
    throw failureIn(split.path, place, error);
  } finally {
    store?.close();
  }
}
