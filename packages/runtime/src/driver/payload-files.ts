// A large shared variable travels as a file: a nameless one in the driver, and a copy in the scratch directory of each
// worker that needs it. No process then holds its encoded bytes, and it crosses the network once for each worker.
import { MAX_INLINE_PAYLOAD_BYTES, type Payload } from "@rddjs/broadcast-accumulators/internal";
import { sourceOf } from "@rddjs/codec/internal";
import { createScratch, FrameFile, removeScratch } from "@rddjs/storage/internal";
import { join } from "node:path";
import type { SharedPayload } from "../protocol";
import type { WorkerHandle } from "./master";

/** It has no name, so it goes when it is closed or the program ends. */
export function createPayloadFile(localDir: string): FrameFile {
  const directory = createScratch(localDir);
  try {
    return FrameFile.create(join(directory, "payload"));
  } finally {
    removeScratch(directory);
  }
}

const byWorker = new WeakMap<WorkerHandle, PayloadFiles>();

/** The payloads that one worker has been given. */
export class PayloadFiles {
  private readonly names = new Map<number, string>();
  private made = 0;

  private constructor(private readonly worker: WorkerHandle) {}

  static of(worker: WorkerHandle): PayloadFiles {
    const files = byWorker.get(worker) ?? new PayloadFiles(worker);
    byWorker.set(worker, files);
    return files;
  }

  /** What to send to an executor of this worker. */
  deliver(id: number, { bytes }: Payload): SharedPayload["content"] {
    if (ArrayBuffer.isView(bytes) && bytes.length <= MAX_INLINE_PAYLOAD_BYTES) return bytes;
    const name = this.names.get(id) ?? `shared-${this.made++}`;
    this.worker.putFile(name, sourceOf(bytes));
    this.names.set(id, name);
    return { name, length: bytes.length };
  }

  remove(id: number): void {
    const name = this.names.get(id);
    if (name !== undefined) this.worker.removeFile(name);
    this.names.delete(id);
  }
}
