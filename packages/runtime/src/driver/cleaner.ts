import { now, setImmediate } from "@rddjs/rdd-core/internal";
import { collectGarbage } from "../collect-garbage";

const MIN_THINGS = 48;
const MAX_THINGS = 256;
const MIN_BYTES = 256 * 2 ** 20;
/** Between those two counts, collections take at most about a twentieth of the time. */
const REST_PER_MS = 20;

/**
 * Shuffles, blocks and broadcasts are removed when the collector finds their owners unreachable. But a driver
 * allocates little, so V8 may not look for hours while the disk fills. This makes it look.
 */
export class Cleaner {
  private things = 0;
  private bytes = 0;
  private restUntil = 0;

  noteStored(bytes: number, things = 0): void {
    this.bytes += bytes;
    this.things += things;
  }

  /** For the start of a job: the previous round's RDDs are then out of scope. */
  cleanIfDue(): void {
    const started = now();
    if (this.bytes < MIN_BYTES && this.things < (started < this.restUntil ? MAX_THINGS : MIN_THINGS)) return;
    this.things = this.bytes = 0;
    // In a turn of its own, since V8 keeps whatever a WeakRef gave out until the current one ends.
    setImmediate(() => {
      const before = now();
      collectGarbage();
      this.restUntil = before + REST_PER_MS * (now() - before);
    }).unref();
  }
}
