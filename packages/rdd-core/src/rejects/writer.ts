// Gathers what a step rejects in one partition, and sends it to the driver as it goes.
import {
  ByteWriter,
  encodeBatch,
  isPermanent,
  isUnencodable,
  preview,
  RDDError,
  type ErrorCode,
} from "@rddjs/codec/internal";
import { BatchBuilder, isSameSplit, writeFrame, type BatchLimits, type SplitId } from "@rddjs/storage/internal";
import { now } from "../real-time";
import { digestOf, type Fault, type RejectChunk } from "./reject";

/** So that the limit and the progress bar keep up with a slow step. */
const MAX_HELD_MS = 200;
/** Each keeps the text that it was cut from alive, which every collection must then copy. */
const MAX_HELD_ROWS = 96;

/** A function meets these through no fault of its row. */
const NOT_OF_THE_ROW: readonly ErrorCode[] = [
  "BROADCAST_DESTROYED",
  "CLOSURE_NOT_SHIPPABLE",
  "CORRUPT_DATA",
  "DISK_FULL",
  "INPUT_CHANGED",
  "INPUT_NOT_FOUND",
  "INPUT_UNREADABLE",
  "PACKAGE_MISSING",
];

export function isRejectable(error: unknown): boolean {
  return !(error instanceof RDDError && (isPermanent(error) || NOT_OF_THE_ROW.includes(error.code)));
}

/** The row itself if it can leave its process, and otherwise a text that shows it. */
export function sendable(row: unknown): unknown {
  try {
    encodeBatch([row]);
    return row;
  } catch (error) {
    if (isUnencodable(error)) return preview(row);
    throw error;
  }
}

export function faultOf(error: unknown, position: number): Fault {
  const { name, message, code } = Object(error) as Record<string, unknown>;
  return {
    position,
    name: typeof name === "string" ? name : "Error",
    message: typeof message === "string" ? message : typeof error === "string" ? error : preview(error),
    code: typeof code === "string" || typeof code === "number" ? code : null,
  };
}

export class RejectWriter {
  count = 0;
  private readonly builder: BatchBuilder;
  private readonly out = new ByteWriter();
  private split: SplitId | undefined;
  private startsRun = true;
  private position = 0;
  private digest = 0;
  private sentAt = 0;

  constructor(
    private readonly header: Pick<RejectChunk, "rddId" | "partition" | "pass">,
    private readonly limit: number,
    limits: BatchLimits,
    private readonly send: (chunk: RejectChunk) => void,
  ) {
    this.builder = new BatchBuilder({ ...limits, rows: Math.min(limits.rows, MAX_HELD_ROWS) });
  }

  /** `position` is a line of `split`, if there is one. Positions must not fall within one reading of a split. */
  add(row: unknown, error: unknown, split: SplitId | undefined, position: number): void {
    if (!isSameSplit(split, this.split) || position < this.position) {
      this.flush();
      [this.split, this.startsRun] = [split, true];
    }
    this.position = position;
    this.digest += digestOf(position);
    const isFull = this.builder.addPair(row, faultOf(error, position));
    if (++this.count === this.limit + 1 || isFull || now() - this.sentAt > MAX_HELD_MS) this.flush();
  }

  flush(): void {
    if (this.builder.isEmpty) return;
    const { out, startsRun, split, digest } = this;
    const [rows, faults] = this.builder.take().arrays();
    try {
      out.length = 0;
      writeFrame(out, [rows, faults]);
    } catch (error) {
      if (!isUnencodable(error)) throw error;
      out.length = 0;
      writeFrame(out, [rows.map(sendable), faults]);
    }
    [this.startsRun, this.digest, this.sentAt] = [false, 0, now()];
    this.send({ ...this.header, startsRun, split, count: rows.length, digest, frame: new Uint8Array(out.written()) });
  }
}
