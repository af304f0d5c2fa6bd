// One memo as the driver serves it. Tasks look keys up in bulk. Just before a call a task claims its keys, so that
// equal keys cost one call, and it holds none while it waits for another's, so that no two wait for each other.
import { ByteWriter, RDDError } from "@rddjs/codec/internal";
import { refusalIn } from "@rddjs/storage/internal";
import { now } from "../../real-time";
import { BUSY, MISSING, type MemoValues } from "../protocol";
import { KEY_BYTES } from "./format";
import { LocalMemoFiles } from "./local-files";
import { MemoStore } from "./memo-store";
import { RemoteMemoFiles, type OpenFolder } from "./remote-files";

const MAX_ANSWER_BYTES = 2 ** 20;
/** Looking for other programs' results takes at most a fiftieth of the time. */
const REST_PER_MS = 50;
const MIN_REST_MS = 100;

interface Claim {
  /** The signal of the task's end. Undefined once the result is being stored, which outlasts the task. */
  readonly owner: AbortSignal | undefined;
  readonly waiters: (() => void)[];
}

export const isUri = (dir: string): boolean => /^[a-z][a-z\d+.-]+:\/\//i.test(dir);

function splitKeys(keys: string): string[] {
  return Array.from({ length: keys.length / KEY_BYTES }, (_, i) => keys.slice(i * KEY_BYTES, (i + 1) * KEY_BYTES));
}

export class Memo {
  private results: MemoStore | undefined;
  private readonly claims = new Map<string, Claim>();
  private actions = 0;
  /** Opening, refreshing, flushing and closing take turns. */
  private turn: Promise<unknown> = Promise.resolve();
  private refreshAt = Infinity;

  constructor(
    private readonly dir: string,
    private readonly localDir: string,
    private readonly openFolder: OpenFolder | undefined,
  ) {}

  /** For an action that begins to use it. */
  join(): Promise<void> {
    const isAlone = this.actions++ === 0;
    return this.inTurn("read", async () => {
      if (isAlone && (await this.results?.isStale())) this.results = void this.results!.files.close();
      const { dir } = this;
      this.results ??= new MemoStore(
        dir,
        isUri(dir) ? new RemoteMemoFiles(this.openFolder!(dir), this.localDir) : new LocalMemoFiles(dir),
      );
      await this.results.refresh();
      this.refreshAt = now() + MIN_REST_MS;
    });
  }

  /** Every result has been written by now, so a failure to tidy or sync fails nothing. */
  async leave(): Promise<void> {
    if (--this.actions === 0) await this.inTurn("written", () => this.results?.files.flush()).catch(() => undefined);
  }

  close(): Promise<void> {
    return this.inTurn("written", () => this.results?.files.close());
  }

  lookUp(keys: string): MemoValues {
    return this.valuesOf(keys, MAX_ANSWER_BYTES);
  }

  async claim(keys: string, owner: AbortSignal): Promise<MemoValues> {
    if (now() > this.refreshAt) await this.refresh();
    await this.guard("written", () => this.results!.files.prepare());
    const each = splitKeys(keys);
    for (;;) {
      owner.throwIfAborted();
      const values = this.valuesOf(keys, Infinity);
      let [awaited, isGranted]: [Claim?, boolean?] = [];
      for (const [i, key] of each.entries()) {
        const claim = this.claims.get(key);
        if (values.lengths[i] !== MISSING) continue;
        if (claim !== undefined) [values.lengths[i], awaited] = [BUSY, claim];
        else isGranted = !!this.claims.set(key, { owner, waiters: [] });
      }
      if (awaited === undefined || isGranted) return values;
      await new Promise<void>((wake) => awaited.waiters.push(wake));
    }
  }

  async store(keys: string, { lengths, bytes }: MemoValues): Promise<void> {
    let end = 0;
    const entries = splitKeys(keys).map((key, i) => [key, bytes.subarray(end, (end += lengths[i]))] as const);
    for (const [key] of entries)
      this.claims.set(key, { owner: undefined, waiters: this.claims.get(key)?.waiters ?? [] });
    try {
      await this.guard("written", () => this.results!.add(entries));
    } finally {
      for (const [key] of entries) this.free(key);
    }
  }

  release(keys: string, owner: AbortSignal): void {
    for (const key of splitKeys(keys)) if (this.claims.get(key)?.owner === owner) this.free(key);
  }

  /** Frees the claims of a task that has ended. */
  abandon(owner: AbortSignal): void {
    for (const [key, claim] of this.claims) if (claim.owner === owner) this.free(key);
  }

  private free(key: string): void {
    for (const wake of this.claims.get(key)?.waiters ?? []) wake();
    this.claims.delete(key);
  }

  private valuesOf(keys: string, maxBytes: number): MemoValues {
    const [all, out] = [Buffer.from(keys, "latin1"), new ByteWriter(256)];
    const lengths = new Int32Array(all.length / KEY_BYTES);
    let count = 0;
    for (; count < lengths.length && out.length < maxBytes; count++)
      lengths[count] = this.results!.copyValue(all, count * KEY_BYTES, out) ?? MISSING;
    return { lengths: lengths.subarray(0, count), bytes: out.written() };
  }

  /** What it misses only costs calls, so a store that is slow to answer once does not fail the job. */
  private async refresh(): Promise<void> {
    const started = now();
    this.refreshAt = Infinity;
    await this.inTurn("read", () => this.results!.refresh()).catch(() => undefined);
    this.refreshAt = now() + Math.max(MIN_REST_MS, REST_PER_MS * (now() - started));
  }

  private inTurn(use: "read" | "written", work: () => unknown): Promise<void> {
    const done = this.turn.then(() => this.guard(use, work));
    this.turn = done.catch(() => undefined);
    return done;
  }

  private async guard(use: "read" | "written", work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (error instanceof RDDError) throw error;
      const refusal = use === "written" ? refusalIn(error) : undefined;
      throw new RDDError(
        use === "read" ? "INPUT_UNREADABLE" : refusal?.isFull ? "DISK_FULL" : "OUTPUT_FAILED",
        `The memo "${this.dir}" cannot be ${use} (${(error as Error).message}). ` +
          `${refusal?.advice ?? "Check the path and your access to it"}, or give memo another dir. Its results are kept.`,
      );
    }
  }
}
