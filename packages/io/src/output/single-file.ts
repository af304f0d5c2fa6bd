// Writes rows as one file, outside any job.
import { preview } from "@rddjs/codec/internal";
import { invalidArgument } from "../errors";
import type { SinkSpec } from "../format-spec";
import { writeTable } from "../table/table-sink";
import { beginSave } from "./commit";

const BATCH_ROWS = 1024;

async function* batchesOf(rows: Iterable<unknown> | AsyncIterable<unknown>): AsyncGenerator<unknown[], void> {
  // `for await` over a plain iterable would take a promise for each row.
  const batch: unknown[] = [];
  if (Symbol.iterator in rows) {
    for (const row of rows) if (batch.push(row) === BATCH_ROWS) yield batch.splice(0);
  } else {
    for await (const row of rows) if (batch.push(row) === BATCH_ROWS) yield batch.splice(0);
  }
  if (batch.length > 0) yield batch;
}

export async function writeSingleFile(spec: SinkSpec, rows: Iterable<unknown> | AsyncIterable<unknown>): Promise<void> {
  if (typeof rows !== "object" || rows === null || !(Symbol.iterator in rows || Symbol.asyncIterator in rows)) {
    throw invalidArgument(spec.operation, `the rows must be an array or another iterable, not ${preview(rows)}`);
  }
  const save = await beginSave(spec, []);
  try {
    const attempt = { partitionId: 0, partitionCount: 1, taskId: 0, signal: new AbortController().signal };
    await save.commit(await writeTable({ ...save.target, rowType: spec.rowType }, batchesOf(rows), attempt));
  } catch (error) {
    await save.abort();
    throw error;
  }
}
