import { childPath, inCheckpointFiles } from "@rddjs/io/internal";
import { Checkpoint, inLocalStorage } from "@rddjs/rdd-core/internal";
import { atExit } from "@rddjs/runtime/internal";
import { StorageLevel } from "@rddjs/storage";
import { Call } from "../call";
import { RDDBase } from "./base";

/** The methods that keep an RDD's rows, so that they are not computed again. */
export abstract class StorageMethods extends RDDBase {
  /**
   * Keeps each partition in memory once it has been computed: `persist(StorageLevel.MEMORY_ONLY)`.
   *
   * @example
   * ```ts
   * const squares = sc.range(0, 4).map((n) => n * n).cache();
   * [await squares.sum(), await squares.max()]; // => [14, 9]
   * ```
   */
  cache(): this {
    return this.persist();
  }

  /**
   * Keeps each partition once it has been computed, where `level` says. To change the level, unpersist first.
   *
   * @example
   * ```ts
   * await sc.range(0, 4).persist(StorageLevel.DISK_ONLY).count(); // => 4
   * ```
   */
  persist(level: StorageLevel = "MEMORY_ONLY"): this {
    const call = new Call("persist");
    call.expect(
      Object.hasOwn(StorageLevel, level),
      "the level",
      `one of ${Object.keys(StorageLevel).join(", ")}`,
      level,
    );
    const { storageLevel, checkpoint } = this.node;
    if (storageLevel !== "NONE" && storageLevel !== level) {
      // The level that localCheckpoint chose was not the user's own choice.
      if (checkpoint !== undefined && checkpoint.path === undefined) this.context.engine.unpersist(this.node);
      else call.refuse(`this RDD is already persisted as ${storageLevel}. Call unpersist before asking for ${level}`);
    }
    this.node.storageLevel = level;
    return this;
  }

  /**
   * Frees the partitions that were kept, and keeps no more.
   *
   * @example
   * ```ts
   * const rows = sc.range(0, 4).cache();
   * await rows.unpersist();
   * rows.getStorageLevel(); // => "NONE"
   * ```
   */
  unpersist(): Promise<void> {
    this.context.engine.unpersist(this.node);
    return Promise.resolve();
  }

  /**
   * The level given to {@link persist}.
   *
   * @example
   * ```ts
   * sc.range(0, 4).cache().getStorageLevel(); // => "MEMORY_ONLY"
   * ```
   */
  getStorageLevel(): StorageLevel {
    return this.node.storageLevel;
  }

  /**
   * At the next action, writes the rows as an object file in the checkpoint directory, and reads them from there
   * instead of from their lineage. The file outlives the program.
   *
   * @example
   * ```ts
   * sc.setCheckpointDir("checkpoints");
   * const rows = sc.range(0, 4).checkpoint();
   * await rows.count();
   * await sc.objectFile(rows.getCheckpointFile()!).collect(); // => [0, 1, 2, 3]
   * ```
   */
  checkpoint(): this {
    const call = new Call("checkpoint");
    const { node } = this;
    const directory =
      this.context.checkpointDirectory ?? call.refuse("there is nowhere to write it. Call sc.setCheckpointDir first");
    if (node.checkpoint?.path !== undefined) return this;
    const path = childPath(directory, `rdd-${node.id}`);
    node.checkpoint = new Checkpoint(node, inCheckpointFiles(call.origin, node, path, atExit), path);
    return this;
  }

  /**
   * Cuts the lineage at the next action, keeping the rows in the executors' scratch files. It is quick, but the rows
   * cannot be rebuilt if those files are lost. An RDD that is not yet persisted becomes `MEMORY_AND_DISK`.
   *
   * @example
   * ```ts
   * const rows = sc.range(0, 4).localCheckpoint();
   * await rows.count();
   * rows.isCheckpointed(); // => true
   * ```
   */
  localCheckpoint(): this {
    const { node } = this;
    if (node.checkpoint !== undefined) return this;
    node.checkpoint = new Checkpoint(node, inLocalStorage(new Call("localCheckpoint").origin, node), undefined);
    if (node.storageLevel === "NONE") node.storageLevel = "MEMORY_AND_DISK";
    return this;
  }

  /**
   * Whether a checkpoint of either kind has been written, and the lineage cut.
   *
   * @example
   * ```ts
   * sc.range(0, 4).localCheckpoint().isCheckpointed(); // => false
   * ```
   */
  isCheckpointed(): boolean {
    return this.node.checkpoint?.isDone === true;
  }

  /**
   * The folder that {@link checkpoint} wrote, once it has.
   *
   * @example
   * ```ts
   * sc.range(0, 4).getCheckpointFile(); // => undefined
   * ```
   */
  getCheckpointFile(): string | undefined {
    return this.isCheckpointed() ? this.node.checkpoint?.path : undefined;
  }
}
