// Reads a split of a source. For files, it also notes the line of each row, and takes the records that are bad.
import {
  decodeBatch,
  inputFaultOf,
  isFiltered,
  lineAt,
  preview,
  RDDError,
  RecordTracker,
  StructColumn,
  suggestRejects,
  type RecordListener,
  type RowLines,
  type ScanRequest,
} from "@rddjs/codec/internal";
import { Batch, MAX_BATCH_ROWS, type SplitId } from "@rddjs/storage/internal";
import type { SourceTask } from "../../connector/source";
import type { Replay, TracedLines } from "../culprit";
import { drain, fromAsync, nextBatch, type Flow, type Pause } from "../flow";
import { decidedStepsOf } from "../fused-loop";
import type { Operator, Run } from "../operator";
import { flowOf } from "../partition-rows";

const WHOLE_ROWS: ScanRequest = { conditions: [], decidedSteps: 0, takesColumns: true };

/** What the built-in readers get besides a `SourceTask`. */
interface Reading {
  readonly request?: ScanRequest;
  readonly tracker?: RecordTracker;
  /** The reader then gives no rows. */
  readonly countsLines?: boolean;
  addInputBytes(bytes: number): void;
}

function notBatches(value: unknown): RDDError {
  return new RDDError("INVALID_ROW", `readBatches must give an iterable of arrays, but it gave ${preview(value)}.`);
}

function linesFrom(lines: TracedLines | undefined, start: number): TracedLines | undefined {
  const offsets = lines?.offsets && Array.prototype.slice.call(lines.offsets, start, start + MAX_BATCH_ROWS);
  return lines && { ...lines, first: lines.first + (offsets ? 0 : start), offsets: offsets as number[] | undefined };
}

function* batchesIn(
  rows: unknown,
  decidedSteps: number,
  linesOf: (count: number) => TracedLines | undefined,
): Generator<Batch, void, void> {
  if (!Array.isArray(rows)) throw notBatches(rows);
  if (rows.length <= MAX_BATCH_ROWS) {
    const bare = rows[0] instanceof StructColumn ? new Batch([rows[0]], 0) : Batch.of(rows);
    const batch = bare.at(linesOf(bare.length));
    if (decidedSteps > 0 && isFiltered(rows)) decidedStepsOf.set(batch, decidedSteps);
    return yield batch;
  }
  const lines = linesOf(rows.length);
  for (let start = 0; start < rows.length; start += MAX_BATCH_ROWS)
    yield Batch.of(rows.slice(start, start + MAX_BATCH_ROWS)).at(linesFrom(lines, start));
}

function splitOf({ rddId, partition }: Run<"scan">, { file }: RecordTracker): SplitId {
  return { scanId: rddId, partition, file };
}

function* readBatches(run: Run<"scan">, reading: Reading, replayOf?: (lines: RowLines) => Replay): Flow {
  const { workspace, maxRowBytes } = run.task;
  const { request, tracker } = reading;
  const context = Object.assign(run.task.contextWith(reading), { workspace, maxRowBytes, cancellation: run.task });
  const arrays = run.code.read(decodeBatch(run.split!)[0], context);
  const linesOf = (count: number): TracedLines | undefined => {
    if (tracker === undefined) return undefined;
    const lines = tracker.linesOf(count);
    return { split: splitOf(run, tracker), first: lines.first, offsets: lines.offsets, replay: replayOf?.(lines) };
  };
  const decided = request?.decidedSteps ?? 0;
  if (Symbol.asyncIterator in Object(arrays)) {
    const batches = async function* (): AsyncGenerator<Batch> {
      for await (const rows of arrays as AsyncIterable<unknown>)
        for (const batch of batchesIn(rows, decided, linesOf)) yield batch;
    };
    yield* fromAsync(batches(), run.task);
  } else if (Symbol.iterator in Object(arrays))
    for (const rows of arrays as Iterable<unknown>) yield* batchesIn(rows, decided, linesOf);
  else throw notBatches(arrays);
}

/** A second reader of the split, with every field. It starts only when a row is asked for, and keeps its place. */
function secondReader(run: Run<"scan">): Replay {
  let flow: Flow | undefined;
  let batch: Batch | undefined;
  let index = 0;
  return function* (line): Generator<Pause, unknown[], void> {
    if (batch === undefined || line < lineAt(batch.lines!, index)) {
      const opened = (flow = readBatches(run, {
        request: WHOLE_ROWS,
        tracker: new RecordTracker(),
        addInputBytes() {},
      }));
      run.task.defer(() => opened.return());
      batch = undefined;
    }
    while (!batch?.length || lineAt(batch.lines!, batch.length - 1) < line) {
      [batch, index] = [yield* nextBatch(flow!), 0];
      if (batch === undefined) return [];
    }
    while (lineAt(batch.lines!, index) < line) index++;
    return [batch.columns[0].at(index)];
  };
}

// eslint-disable-next-line require-yield -- it never has to wait
function* fromReader(wholeRow: NonNullable<RowLines["wholeRow"]>, line: number): ReturnType<Replay> {
  const row = wholeRow(line);
  return row === undefined ? undefined : [row];
}

function* readFiles(run: Run<"scan">, reading: Reading): Flow {
  const { args, task, rddId, partition } = run;
  const writer = args.rejects && task.rejectWriter(rddId, partition, args.rejects);
  const listener: RecordListener = {
    onInput: (input) => task.listener.onInput?.(input),
    onBadRecord(line, record, message) {
      writer?.add(record, { name: "InputError", message, code: "INPUT_MALFORMED" }, splitOf(run, tracker), line);
    },
  };
  const tracker = new RecordTracker(listener);
  const reread = secondReader(run);
  const replayOf = ({ wholeRow }: RowLines): Replay => (wholeRow ? fromReader.bind(undefined, wholeRow) : reread);
  try {
    if (args.lines === "only") {
      yield* drain(readBatches(run, { ...reading, tracker, countsLines: true }), () => undefined);
      return yield Batch.of([tracker.lines]);
    }
    yield* readBatches(run, { tracker, ...reading }, args.request?.fields && replayOf);
    if (!Number.isNaN(tracker.lines)) task.lineCounts.push([rddId, partition, tracker.lines]);
  } catch (error) {
    const bad = inputFaultOf(error);
    if (bad?.isOfRecord && writer === undefined) suggestRejects(error as Error);
    if (bad?.line !== undefined) task.blame(error, { rddId, place: { split: splitOf(run, tracker), line: bad.line } });
    throw error;
  }
}

export const readSplit: Operator<"scan"> = {
  flow(run) {
    const { args, code, split, task } = run;
    if (args.gives === "rows") return flowOf(code.read(decodeBatch(split!)[0], task.context as SourceTask), task);
    const reading = { request: args.request, addInputBytes: (bytes: number): void => void (task.inputBytes += bytes) };
    return args.lines === undefined ? readBatches(run, reading) : readFiles(run, reading);
  },
};
