import { statfsSync } from "node:fs";
import { join } from "node:path";

const CHECK_EVERY_BYTES = 16 * 2 ** 20;

/** The disk that an executor's journals may take. A job must not fail for results that it may never read again. */
export class JournalSpace {
  private uncheckedBytes = 0;
  private mostFree = 0;
  private isTight = false;

  constructor(private readonly directory: string) {}

  pathOf(name: string): string {
    return join(this.directory, name);
  }

  /** False while less than half is free of the most that has been. */
  admits(bytes: number): boolean {
    if (!this.isTight && (this.uncheckedBytes += bytes) < CHECK_EVERY_BYTES) return true;
    const { bavail, bsize } = statfsSync(this.directory);
    this.mostFree = Math.max(this.mostFree, bavail * bsize);
    this.uncheckedBytes = 0;
    this.isTight = bavail * bsize - bytes < this.mostFree / 2;
    return !this.isTight;
  }
}
