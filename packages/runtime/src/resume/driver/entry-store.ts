// The driver's view of the resume folder: which entries there are, which this program needs, and which must go.
import { warnOnce } from "@rddjs/codec/internal";
import { clearTimeout, now, setTimeout } from "@rddjs/rdd-core/internal";
import { createScratch, FrameFile, removeScratch } from "@rddjs/storage/internal";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describingBytes, nameOfEntry, parseEntryName, readDescription, type EntryName } from "../entry";
import { DRAFT, resumeFolder, type ResumeFolder } from "../folder";
import { HEARTBEAT_MS, nameOfUsage, parseUsageName, type Usage } from "./usage";

/** Listing and announcing each take at most about a twentieth of the time. */
const REST_PER_MS = 20;
const ANNOUNCE_AFTER_MS = 250;
const ABANDONED_DRAFT_MS = 3_600_000;
/** Past this many, the usage files that add nothing are removed. */
const MAX_USAGE_FILES = 40;

export interface ResumeSettings {
  readonly dir: string;
  readonly maxBytes: number;
  /** Whether to say on stderr, at the end, how much was reused. */
  readonly reports: boolean;
}

export class EntryStore {
  /** Set once what running programs need fills the folder. */
  isFull = false;
  private readonly folder: ResumeFolder;
  private readonly programId = crypto.randomUUID().slice(0, 8);
  private readonly byKey = new Map<string, EntryName>();
  private readonly byName = new Map<string, EntryName>();
  private bytes = 0;
  private usages: Usage[] = [];
  /** The keys that this program has used or made, and the digests of its steps and inputs. */
  private readonly used = new Set<string>();
  /** What it has made since the last trim. */
  private fresh: EntryName[] = [];
  private announced: { readonly name: string; readonly size: number; readonly at: number } | undefined;
  private restUntil = 0;
  private turn: Promise<unknown> = Promise.resolve();
  private isTidying = false;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    readonly settings: ResumeSettings,
    private readonly localDir: string,
  ) {
    this.folder = resumeFolder(settings.dir);
  }

  /** Looks for other programs' entries. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      if (now() >= this.restUntil) await this.list();
    });
  }

  peek(key: string | undefined): EntryName | undefined {
    return key === undefined ? undefined : this.byKey.get(key);
  }

  /** Keeps the entries of a key, or remembers a digest, for as long as this program runs. */
  use(digest: string): void {
    if (this.used.has(digest)) return;
    this.used.add(digest);
    if (this.timer === undefined || this.used.size === (this.announced?.size ?? 0) + 1)
      this.tidySoon(ANNOUNCE_AFTER_MS);
  }

  /** For an entry that a task has put there. */
  noteKept(name: string): void {
    const entry = this.add(parseEntryName(name)!);
    this.byKey.set(entry.key, entry);
    this.fresh.push(entry);
    this.use(entry.key);
    if (this.bytes > this.settings.maxBytes && !this.isTidying) void this.tidy();
  }

  /** For an entry that could not be used. */
  discard(name: string): void {
    this.forget(name);
    void this.inTurn(() => this.folder.delete(name));
  }

  warn(problem: string): void {
    const { dir } = this.settings;
    const message = `Some work could not be kept in the resume folder "${dir}": ${problem}. Jobs go on, and a later run does it again.`;
    warnOnce(undefined, `resume ${dir}`, message.replace("..", "."));
  }

  /** A small entry of the driver's own. */
  async read<T>(key: string): Promise<T | undefined> {
    const entry = this.peek(key);
    return (
      entry &&
      this.withScratch(async (spare) => {
        const file = FrameFile.open(await this.folder.locate(entry.name, spare));
        try {
          return readDescription<T>(file, entry.name).contents;
        } finally {
          file.close();
        }
      }).catch(() => void this.discard(entry.name))
    );
  }

  write(key: string, contents: unknown): Promise<void> {
    return this.inTurn(async () => {
      const [earlier, bytes] = [this.peek(key), describingBytes({ key, project: "", classes: [], contents })];
      const name = nameOfEntry(key, 0, bytes.length);
      await this.put(name, bytes);
      this.byKey.set(key, this.add(parseEntryName(name)!));
      this.use(key);
      if (earlier !== undefined && earlier.name !== name) await this.remove(earlier);
    });
  }

  /** All that earlier programs and this one have used. */
  async everUsed(): Promise<Set<string>> {
    const all = new Set(this.used);
    for (const usage of this.usages) for (const digest of await this.contentsOf(usage)) all.add(digest);
    return all;
  }

  /** Brings the folder under its size. With `hasEnded`, this program needs nothing more. */
  async settle(hasEnded: boolean): Promise<void> {
    if (hasEnded) this.timer = void clearTimeout(this.timer);
    await this.inTurn(async () => {
      await this.trim();
      if (hasEnded && this.used.size > 0) await this.announce(true);
    });
  }

  private tidySoon(afterMs: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.tidy(), afterMs).unref();
  }

  private async tidy(): Promise<void> {
    const started = now();
    this.isTidying = true;
    await this.inTurn(async () => {
      await this.announce(false);
      await this.trim();
    });
    this.isTidying = false;
    const isBehind = this.used.size > (this.announced?.size ?? Infinity);
    if (this.timer !== undefined)
      this.tidySoon(isBehind ? Math.max(ANNOUNCE_AFTER_MS, REST_PER_MS * (now() - started)) : HEARTBEAT_MS);
  }

  private async announce(hasEnded: boolean): Promise<void> {
    const [earlier, size, name] = [this.announced?.name, this.used.size, nameOfUsage(this.programId, hasEnded)];
    if (name === earlier) return;
    await this.put(name, [...this.used].join("\n"));
    this.announced = { name, size, at: now() };
    if (earlier !== undefined) await this.folder.delete(earlier);
  }

  private async list(): Promise<void> {
    const [started, before] = [now(), [...this.byName.keys()]];
    await this.folder.create();
    const names = (await this.folder.list()).sort();
    const present = new Set(names);
    for (const name of before) if (!present.has(name)) this.forget(name);
    for (const name of names) {
      const entry = this.byName.get(name) ?? parseEntryName(name);
      if (entry !== undefined && !this.byKey.has(this.add(entry).key)) this.byKey.set(entry.key, entry);
      const draftedAt = name.startsWith(DRAFT) ? parseInt(name.slice(DRAFT.length), 36) : NaN;
      if (/^[\da-z]+-[\da-f-]{36}$/.test(name.slice(DRAFT.length)) && Date.now() - draftedAt > ABANDONED_DRAFT_MS)
        await this.folder.delete(name);
    }
    this.usages = names
      .flatMap((name) => parseUsageName(name) ?? [])
      .filter(({ programId }) => programId !== this.programId);
    this.restUntil = now() + REST_PER_MS * (now() - started);
  }

  /** Drops what was used longest ago. If running programs need more than fits, it is this one's latest work that goes. */
  private async trim(): Promise<void> {
    const { maxBytes } = this.settings;
    if (this.bytes <= maxBytes && this.usages.length <= MAX_USAGE_FILES) return;
    await this.list();
    const lastUse = new Map<string, Usage>();
    const needed = new Set<string>();
    let usageBytes = 0;
    for (const usage of this.usages.toSorted((a, b) => a.time - b.time)) {
      for (const key of await this.contentsOf(usage)) {
        if (usage.isRunning) needed.add(key);
        lastUse.set(key, usage);
        usageBytes += key.length + 1;
      }
    }
    const isNeeded = (entry: EntryName): boolean =>
      needed.has(entry.key) || (this.used.has(entry.key) && this.byKey.get(entry.key) === entry);
    const timeOf = ({ key, madeAt }: EntryName): number => Math.max(madeAt, lastUse.get(key)?.time ?? 0);
    const old = [...this.byName.values()].filter((entry) => !isNeeded(entry)).sort((a, b) => timeOf(a) - timeOf(b));
    // A tenth to spare, so that not every task makes it list the folder.
    const room = maxBytes - usageBytes - 33 * this.used.size;
    if (this.bytes > room) for (const entry of old) if (this.bytes > 0.9 * room) await this.remove(entry);
    for (const entry of this.fresh.splice(0).reverse()) {
      if (this.bytes <= room) break;
      this.isFull = true;
      this.warn(`running programs need more than its maxSize of ${maxBytes} bytes`);
      await this.remove(entry);
    }
    const telling = new Set(Array.from(this.byKey.keys(), (key) => lastUse.get(key)));
    const spent = this.usages.filter(
      (usage, i) => !usage.isRunning && !telling.has(usage) && i < this.usages.length - 1,
    );
    for (const { name } of spent) await this.folder.delete(name);
    this.usages = this.usages.filter((usage) => !spent.includes(usage)).slice(-MAX_USAGE_FILES);
  }

  private contentsOf({ name }: Usage): Promise<string[]> {
    const read = async (spare: string): Promise<string[]> =>
      readFileSync(await this.folder.locate(name, spare), "latin1").split("\n");
    return this.withScratch(read).catch(() => []);
  }

  private add(entry: EntryName): EntryName {
    if (!this.byName.has(entry.name)) this.bytes += entry.bytes;
    this.byName.set(entry.name, entry);
    return entry;
  }

  private forget(name: string): void {
    const entry = this.byName.get(name);
    if (entry === undefined) return;
    this.byName.delete(name);
    this.bytes -= entry.bytes;
    if (this.byKey.get(entry.key)?.name === name) this.byKey.delete(entry.key);
  }

  private async remove({ name }: EntryName): Promise<void> {
    this.forget(name);
    await this.folder.delete(name);
  }

  private put(name: string, bytes: Uint8Array | string): Promise<void> {
    return this.withScratch((path) => {
      writeFileSync(path, bytes, { mode: 0o600 });
      return this.folder.put(path, name);
    });
  }

  private async withScratch<T>(use: (path: string) => Promise<T>): Promise<T> {
    const directory = createScratch(this.localDir);
    try {
      return await use(join(directory, "entry"));
    } finally {
      removeScratch(directory);
    }
  }

  /** The folder is a cache, so no failure to use it fails a job. */
  private inTurn(work: () => Promise<unknown>): Promise<void> {
    const done = this.turn.then(work).then(
      () => undefined,
      (error: unknown) => this.warn((error as Error).message),
    );
    return (this.turn = done);
  }
}
