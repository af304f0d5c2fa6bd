import { Replicas, type Reviver } from "@rddjs/broadcast-accumulators/internal";
import { load } from "@rddjs/closure/internal";
import { estimateSize, RDDError, readStreamed, sourceOf, type ByteSource } from "@rddjs/codec/internal";
import { FrameFile, type MemoryBudget, type Reservation } from "@rddjs/storage/internal";
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { getHeapStatistics } from "node:v8";
import { collectGarbage } from "../collect-garbage";
import { unpackOnce } from "../file-archive";
import { formatBytes } from "../monitor/figures";
import type { ExecutorSettings, SharedPayload } from "../protocol";
import { capacityOf } from "../worker/memory-plan";

/** Past this part of its limit, V8 may end the process at any allocation. */
const FULL_HEAP = 0.9;
/** A collection must leave this much less, or the next would follow at once. */
const HYSTERESIS = 0.95;

interface Held {
  readonly reservation: Reservation;
  /** Its encoded length, once it is decoded. It takes at least that much memory. */
  leastBytes: number;
  file?: FrameFile;
}

/** Receives the payloads of shared variables, and counts what they hold against the budget. */
export class SharedValues {
  readonly replicas: Replicas;
  private readonly arriving = new Map<number, SharedPayload>();
  private readonly held = new Map<number, Held>();

  constructor(
    private readonly budget: MemoryBudget,
    private readonly settings: ExecutorSettings,
    reviveOther: Reviver,
  ) {
    this.replicas = new Replicas(reviveOther);
  }

  receive(payload: SharedPayload): void {
    this.arriving.set(payload.id, payload);
  }

  get isDefined(): boolean {
    return this.arriving.size === 0;
  }

  /** Defines what has arrived. Each value is decoded when a task first reads it. */
  async define(): Promise<void> {
    for (const [id, payload] of [...this.arriving]) {
      const held: Held = { reservation: this.budget.reserve(), leastBytes: 0 };
      this.held.set(id, held);
      // A failure waits for the task that reads the value, since others have no part in it.
      const decode = await this.decoderOf(held, payload).catch((error: unknown) => (): never => {
        throw error;
      });
      if (this.arriving.get(id) !== payload) continue;
      this.arriving.delete(id);
      this.replicas.define(payload.variable, id, () => {
        const value = decode();
        held.file?.close();
        if (payload.encoding !== "archive") held.leastBytes = payload.content.length;
        held.reservation.resize(estimateSize(value));
        return value;
      });
    }
  }

  drop(id: number, isForGood: boolean): void {
    this.arriving.delete(id);
    this.replicas.drop(id, isForGood);
    this.held.get(id)?.reservation.release();
    this.held.get(id)?.file?.close();
    if (this.held.delete(id) && isForGood) rmSync(this.copyOf(id), { recursive: true, force: true });
  }

  /** Where the executors of a worker have their one copy of an added file. */
  private copyOf(id: number): string {
    return join(this.settings.scratchDirectory, `added-${id}`);
  }

  private async decoderOf(held: Held, payload: SharedPayload): Promise<() => unknown> {
    const source = this.open(held, payload);
    if (payload.encoding === "row") return () => this.decodeRow(held, payload, source);
    if (payload.encoding === "archive")
      return () => unpackOnce(source, this.copyOf(payload.id), this.settings.executorId);
    this.checkRoom(payload);
    const bytes = Buffer.allocUnsafeSlow(source.length);
    source.readInto(bytes, 0);
    const loaded = await load(bytes);
    return () => loaded.instantiate({ revive: this.replicas.reviver(), recompile: true });
  }

  private open(held: Held, payload: SharedPayload): ByteSource {
    const { content } = payload;
    if (ArrayBuffer.isView(content)) return sourceOf(content);
    const path = join(this.settings.scratchDirectory, content.name);
    if (statSync(path, { throwIfNoEntry: false })?.size !== content.length) {
      throw new RDDError(
        "DISK_FULL",
        `${nameOf(payload)} did not reach ${this.settings.scratchDirectory} whole. Check that localDir has ` +
          `${formatBytes(content.length)} free, that nothing else cleans it, and that it was not freed during the job.`,
      );
    }
    return Object.assign((held.file = FrameFile.open(path)), { length: content.length });
  }

  /** Objects take several times their encoded length, so the memory is watched while they are decoded. */
  private decodeRow(held: Held, payload: SharedPayload, source: ByteSource): unknown {
    if (held.file === undefined) return readStreamed(source);
    const room = this.checkRoom(payload);
    const start = getHeapStatistics();
    const fullness = (coming: number): number => {
      const { used_heap_size: heap, external_memory: external, heap_size_limit: limit } = getHeapStatistics();
      const growth = heap + external + coming - start.used_heap_size - start.external_memory;
      return Math.max(heap / (FULL_HEAP * limit), (HYSTERESIS * growth) / room);
    };
    held.reservation.resize(source.length);
    try {
      return readStreamed(source, (coming) => {
        if (fullness(coming) < 1) return;
        // The cache gives way first.
        held.reservation.resize(this.budget.limit);
        collectGarbage();
        if (fullness(coming) > HYSTERESIS) throw tooLarge(payload, room);
      });
    } finally {
      held.reservation.release();
    }
  }

  /** Returns the memory that the other shared variables leave for it. */
  private checkRoom(payload: SharedPayload): number {
    let room = capacityOf(this.settings);
    for (const { leastBytes } of this.held.values()) room -= leastBytes;
    if (payload.content.length > room) throw tooLarge(payload, room);
    return room;
  }
}

function nameOf({ site, variable }: SharedPayload): string {
  if (variable === "file") return `The file added at ${site}`;
  return site === undefined ? "A shared variable" : `The broadcast made at ${site}`;
}

function tooLarge(payload: SharedPayload, room: number): RDDError {
  return new RDDError(
    "INVALID_ARGUMENT",
    `${nameOf(payload)} does not fit in an executor. It is ${formatBytes(payload.content.length)} when encoded, and ` +
      `there are ${formatBytes(room)} to decode it into. Raise executorMemory, unpersist other broadcasts, or keep ` +
      `the data in an RDD and use join.`,
  );
}
