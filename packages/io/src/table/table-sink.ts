// One task of a table's save. With `partitionBy` it sorts its rows by folder, spilling as any sort does, and so has one
// file open at a time however many folders there are.
import { Sorter } from "@rddjs/shuffle/internal";
import { Batch, type Workspace } from "@rddjs/storage/internal";
import { setImmediate as nextTurn } from "node:timers/promises";
import { writePartition, type Attempt, type Receipt, type SaveTarget } from "../sink";
import type { TablePlan } from "./table-plan";
import { fileRowMaker, folderFinder } from "./table-rows";

/** The rows of each folder in turn, a batch at a time. */
function* runsOf(sorted: Iterable<Batch>): Generator<{ folder: string; rows: unknown[] }, undefined> {
  for (const batch of sorted) {
    let run: { folder: string; rows: unknown[] } | undefined;
    for (const [folder, row] of batch.rows() as [string, unknown][]) {
      if (run !== undefined && run.folder !== folder) yield run;
      if (run?.folder !== folder) run = { folder, rows: [] };
      run.rows.push(row);
    }
    if (run !== undefined) yield run;
  }
}

export async function writeTable(
  target: SaveTarget & TablePlan,
  batches: AsyncIterable<unknown[]>,
  attempt: Attempt,
  workspace?: Workspace,
): Promise<Receipt[]> {
  const toFileRow = fileRowMaker(target.spec, target);
  if (target.spec.partitionBy.length === 0) {
    const converted = async function* (convert: (row: unknown) => unknown): AsyncGenerator<unknown[], void> {
      for await (const rows of batches) yield rows.map((row) => convert(row));
    };
    return [await writePartition(target, toFileRow ? converted(toFileRow) : batches, attempt)];
  }
  const folderOf = folderFinder(target.spec, target);
  const sorter = new Sorter(workspace!, {});
  try {
    for await (const rows of batches) {
      if (rows.length > 0) sorter.add(Batch.of(rows.map((row) => [folderOf(row), toFileRow!(row)])).paired());
    }
    const runs = runsOf(sorter.sorted());
    let next = runs.next().value;
    const rowsOf = async function* (folder: string): AsyncGenerator<unknown[], void> {
      for (; next?.folder === folder; next = runs.next().value) {
        yield next.rows;
        // A local write never waits, and only in a turn of the event loop are native codecs' buffers freed.
        await nextTurn();
      }
    };
    const receipts: Receipt[] = [];
    while (next !== undefined) receipts.push(await writePartition(target, rowsOf(next.folder), attempt, next.folder));
    return receipts;
  } finally {
    sorter.close();
  }
}
