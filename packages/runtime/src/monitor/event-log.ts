import { RDDError } from "@rddjs/codec/internal";
import { atExit, clearTimeout, setTimeout } from "@rddjs/rdd-core/internal";
import { closeSync, fstatSync, mkdirSync, openSync, readSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { EVENT_LOG_FORMAT, type EventRecord, type RecordSink } from "./records";

const FLUSH_AFTER_MS = 200;

function textAt(descriptor: number, position: number, length: number): string {
  const bytes = Buffer.alloc(length);
  return bytes.toString("utf8", 0, readSync(descriptor, bytes, 0, length, position));
}

/** Gives the descriptor, and the line end that a run which was cut short left out. */
function openToAppend(path: string): [descriptor: number, owed: string] {
  let descriptor: number | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    const { size } = fstatSync((descriptor = openSync(path, "a+")));
    if (size === 0) return [descriptor, ""];
    if (!textAt(descriptor, 0, 200).includes(`"format":"${EVENT_LOG_FORMAT}"`))
      throw new Error("it holds something else");
    return [descriptor, textAt(descriptor, size - 1, 1) === "\n" ? "" : "\n"];
  } catch (cause) {
    if (descriptor !== undefined) closeSync(descriptor);
    const problem = `The event log ${path} cannot be written (${(cause as Error).message}).`;
    throw new RDDError("OUTPUT_FAILED", `${problem} Give eventLog another path.`, { cause });
  }
}

/**
 * Adds a run to the file, so that a restart does not wipe the record of a crash. Each line names its run, since several
 * programs may share the file.
 */
export function openEventLog(path: string): RecordSink {
  const run = crypto.randomUUID().slice(0, 8);
  const [descriptor, owed] = openToAppend(path);
  let pending = owed;
  let timer: NodeJS.Timeout | undefined;
  let isOpen = true;

  const close = (): void => {
    if (isOpen) closeSync(descriptor);
    isOpen = false;
    withdraw();
  };
  const flush = (): void => {
    timer = void clearTimeout(timer);
    try {
      if (isOpen) writeFileSync(descriptor, pending);
    } catch (error) {
      process.emitWarning(`The event log ${path} ends here (${(error as Error).message}). Jobs go on.`, "RDDWarning");
      close();
    }
    pending = "";
  };
  const withdraw = atExit(flush);

  return (record: EventRecord): void => {
    if (!isOpen || record.event === "taskProgress") return;
    pending += `${JSON.stringify({ ...record, run })}\n`;
    if (["start", "jobEnd", "stop"].includes(record.event)) flush();
    else timer ??= setTimeout(flush, FLUSH_AFTER_MS).unref();
    if (record.event === "stop") close();
  };
}
