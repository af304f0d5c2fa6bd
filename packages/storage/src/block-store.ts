import { checkOptions, identifyClassesLocally, preview, RDDError } from "@rddjs/codec/internal";
import { tmpdir } from "node:os";
import type { Batch } from "./batch";
import { batchesOf } from "./batch-builder";
import type { BlockId } from "./block-manager";
import { LocalBlocks } from "./local-blocks";
import { createScratch, removeScratch } from "./scratch";
import { StorageLevel } from "./storage-level";

/** The options of a {@link BlockStore}. */
export interface BlockStoreOptions {
  /** Bytes of rows to hold in memory. 256 MiB by default. */
  memory?: number;
  /** The folder for blocks on disk. The system's temporary folder by default. */
  directory?: string;
}

const BATCH_LIMITS = { rows: 1024, bytes: 2 ** 18 };

function refuse(problem: string): never {
  throw new RDDError("INVALID_ARGUMENT", `BlockStore: ${problem}.`);
}

function* rowsOf<T>(batches: Iterable<Batch>): Generator<T, void, void> {
  for (const batch of batches) yield* batch.rows() as T[];
}

/**
 * A cache of blocks of rows under a memory budget. When it is full, the least recently used blocks go to disk or are
 * dropped, as their storage levels say.
 *
 * @example
 * ```ts
 * import { BlockStore } from "@rddjs/storage";
 *
 * using store = new BlockStore<number>({ memory: 2 ** 20 });
 * store.put("primes", [2, 3, 5]);
 * [...store.get("primes")!]; // => [2, 3, 5]
 * ```
 */
export class BlockStore<T = unknown> {
  readonly #blocks: LocalBlocks;
  readonly #ids = new Map<string, BlockId>();
  readonly #removeFiles: () => void;
  #blocksMade = 0;
  #isClosed = false;

  /** Makes a private folder for its files, which is removed when it is closed or the program ends. */
  constructor(options: BlockStoreOptions = {}) {
    checkOptions("BlockStore", options, ["memory", "directory"]);
    const { memory = 2 ** 28, directory = tmpdir() } = options;
    if (!(typeof memory === "number" && memory > 0))
      refuse(`memory must be a positive number of bytes, not ${preview(memory)}`);
    const scratch = createScratch(directory, "directory");
    this.#blocks = new LocalBlocks(memory, scratch);
    this.#removeFiles = removeScratch.bind(undefined, scratch);
    process.on("exit", this.#removeFiles);
    identifyClassesLocally();
  }

  /**
   * Stores a copy of the rows, in place of any block with this key. They are read one batch at a time, so there may be
   * more than fit in memory. Returns false if they did not fit and the level does not use the disk.
   */
  put(key: string, rows: Iterable<T>, level: StorageLevel = "MEMORY_AND_DISK"): boolean {
    if (this.#isClosed) refuse("it has been closed. Make a new one");
    if (!Object.hasOwn(StorageLevel, level))
      refuse(`the level must be one of ${Object.keys(StorageLevel).join(", ")}, not ${preview(level)}`);
    if (typeof rows?.[Symbol.iterator] !== "function")
      refuse(`the rows must be an array or another iterable, not ${preview(rows)}`);
    const id = { rddId: this.#blocksMade++, partition: 0 };
    const writer = this.#blocks.write(id, level);
    try {
      for (const batch of batchesOf(rows, BATCH_LIMITS)) writer.add(batch);
      writer.commit();
    } finally {
      writer.abandon();
    }
    this.delete(key);
    if (this.#blocks.placeOf(id) !== undefined) this.#ids.set(key, id);
    return this.#ids.has(key);
  }

  /** The rows of a block, to be read once, or undefined if it is not stored. Do not change rows that are kept as objects. */
  get(key: string): Iterable<T> | undefined {
    const [id, location] = [this.#ids.get(key), this.locationOf(key)];
    if (id === undefined || location === undefined) return undefined;
    // A file is opened only when its rows are read, or it might never be closed.
    return rowsOf(location === "memory" ? this.#blocks.read(id)! : this.#readFile(key, id));
  }

  /** Where a block is now, or undefined if it is not stored. */
  locationOf(key: string): "memory" | "disk" | undefined {
    const id = this.#ids.get(key);
    const location = id && this.#blocks.placeOf(id);
    if (location === undefined) this.#ids.delete(key);
    return location;
  }

  /** Frees a block. Returns whether it was stored. */
  delete(key: string): boolean {
    if (this.locationOf(key) === undefined) return false;
    this.#blocks.drop(this.#ids.get(key)!.rddId);
    return this.#ids.delete(key);
  }

  /** Frees every block, and removes the folder. */
  close(): void {
    for (const key of [...this.#ids.keys()]) this.delete(key);
    this.#isClosed = true;
    process.off("exit", this.#removeFiles);
    this.#removeFiles();
  }

  /** Calls {@link close}, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }

  *#readFile(key: string, id: BlockId): Generator<Batch, void, void> {
    const batches = this.#blocks.read(id);
    if (batches !== undefined) return void (yield* batches);
    throw new RDDError(
      "CORRUPT_DATA",
      `The file of the block ${preview(key)} was deleted or damaged. Put the block again.`,
    );
  }
}
