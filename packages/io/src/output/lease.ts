// Mutual exclusion between saves that publish in more than one step. It needs only that a listing shows what was written
// before it. A contender writes an entry and then lists: it holds the lease if it is alone, and otherwise withdraws.
// The holder keeps replacing its entry by one with a new name, so a name that lasts is that of a dead process.
import { setTimeout as sleep } from "node:timers/promises";
import { systemCode } from "../errors";
import type { FileSystem } from "../files/file-system";
import { childPath } from "../files/paths";
import { namesIn, writeFile } from "../files/store-calls";
import { uniqueId } from "./hidden-paths";

export const LEASE_MS = 20_000;

export class Lease {
  private readonly id = uniqueId();
  private count = 0;
  /** By the wall clock, which also counts the time that the machine sleeps. */
  private validUntil = 0;
  private renewal: Promise<void> | undefined;
  private timer: NodeJS.Timeout | undefined;
  private isLost = false;

  constructor(
    private readonly store: FileSystem,
    private readonly directory: string,
    private readonly durationMs: number,
  ) {}

  /** Waits for as long as another live process holds the lease. Call `release` whether or not this succeeds. */
  async acquire(): Promise<void> {
    for (;;) {
      this.validUntil = Date.now() + this.durationMs / 2;
      await this.enter();
      if ((await this.rivals()).length === 0) break;
      await this.store.delete(this.entry(this.count));
      await this.untilFree();
    }
    this.timer = setInterval(() => void this.renew().catch(() => {}), this.durationMs / 10).unref();
  }

  /** Resolves only if no other process can take the lease for half its duration. Call it before each change. */
  async hold(): Promise<void> {
    while (Date.now() >= this.validUntil && !this.isLost) await this.renew();
    if (this.isLost) throw new Error("this process stalled, and another save to the same path took over");
  }

  /** An entry that cannot be deleted expires. */
  async release(): Promise<void> {
    clearInterval(this.timer);
    await this.renewal?.catch(() => {});
    await this.store.delete(this.entry(this.count)).catch(() => {});
    await this.store.directories?.deleteIfEmpty(this.directory).catch(() => {});
  }

  /** A rival that releases the lease may remove its directory at any moment. */
  private async enter(): Promise<void> {
    const entry = this.entry(++this.count);
    for (let attempt = 1; ; attempt++) {
      await this.store.directories?.make(this.directory);
      try {
        return await writeFile(this.store, entry);
      } catch (error) {
        if (attempt === 5 || systemCode(error) !== "ENOENT") throw error;
      }
    }
  }

  /** Later entries sort later, so a listing that runs during a renewal sees at least one. */
  private entry(count: number): string {
    return childPath(this.directory, `${this.id}.${String(count).padStart(9, "0")}`);
  }

  private async rivals(): Promise<string[]> {
    return (await namesIn(this.store, this.directory)).filter((name) => !name.startsWith(`${this.id}.`));
  }

  private async untilFree(): Promise<void> {
    const firstSeen = new Map<string, number>();
    for (let names: string[] | undefined; names?.length !== 0;) {
      // At random, so that two that withdrew together do not meet again.
      await sleep((Math.random() * this.durationMs) / 40);
      for (const name of (names = await this.rivals())) {
        const since = firstSeen.get(name) ?? performance.now();
        firstSeen.set(name, since);
        if (performance.now() - since >= this.durationMs) await this.store.delete(childPath(this.directory, name));
      }
    }
  }

  private renew(): Promise<void> {
    return (this.renewal ??= this.replaceEntry().finally(() => (this.renewal = undefined)));
  }

  private async replaceEntry(): Promise<void> {
    if (this.isLost) return;
    const [startedAt, previous] = [Date.now(), this.entry(this.count)];
    await writeFile(this.store, this.entry(this.count + 1));
    // Whoever takes over deletes the previous entry first, and from now on would see the new one.
    this.isLost = Date.now() >= this.validUntil && (await this.store.stat(previous)) === undefined;
    this.count++;
    this.validUntil = startedAt + this.durationMs / 2;
    await this.store.delete(previous);
  }
}
