import { clearTimeout, setTimeout } from "@rddjs/rdd-core/internal";
import type { BlockFile } from "@rddjs/storage/internal";
import type { BlockWanted } from "../protocol";
import type { BlockHolders } from "./block-holders";
import type { BlockTracker } from "./block-tracker";

/** An executor answers between batches. One that takes longer is deep in a user's function, and is not waited for. */
const TIMEOUT_MS = 5000;

interface Export {
  readonly holder: string;
  readonly settle: (file: BlockFile | undefined) => void;
}

/** Gets a task a block from another executor's memory or another worker's disk, as a file that it then removes. */
export class RemoteBlockFetches {
  private readonly exports = new Map<number, Export>();
  private made = 0;

  constructor(
    private readonly tracker: BlockTracker,
    private readonly holders: BlockHolders,
  ) {}

  async request(requester: string, { requestId, block }: BlockWanted): Promise<void> {
    const { holders, tracker } = this;
    const workerId = holders.workerOf(requester);
    if (workerId === undefined) return;
    const sources = tracker.executorsWith(block).filter((executorId) => executorId !== requester);
    const holder = sources.find((executorId) => holders.workerOf(executorId) === workerId) ?? sources.at(0);
    let file = holder === undefined ? undefined : await this.export(holder, block);
    if (file !== undefined && file.workerId !== workerId) {
      const original = file;
      file = await holders.copyFile(original, workerId);
      holders.removeFile(original);
    }
    for (const stored of tracker.filesOf(block)) {
      if (stored.workerId !== workerId) file ??= await holders.copyFile(stored, workerId);
    }
    if (holders.workerOf(requester) !== undefined) holders.send(requester, { kind: "blockFetched", requestId, file });
    else if (file !== undefined) holders.removeFile(file);
  }

  answer(exportId: number, file: BlockFile | undefined): void {
    const awaited = this.exports.get(exportId);
    this.exports.delete(exportId);
    if (awaited !== undefined) awaited.settle(file);
    else if (file !== undefined) this.holders.removeFile(file);
  }

  loseExecutor(executorId: string): void {
    for (const [exportId, { holder }] of this.exports) if (holder === executorId) this.answer(exportId, undefined);
  }

  private export(holder: string, block: BlockWanted["block"]): Promise<BlockFile | undefined> {
    const exportId = this.made++;
    const timer = setTimeout(() => this.answer(exportId, undefined), TIMEOUT_MS).unref();
    this.holders.send(holder, { kind: "exportBlock", exportId, block });
    const exported = new Promise<BlockFile | undefined>((settle) => this.exports.set(exportId, { holder, settle }));
    return exported.finally(() => clearTimeout(timer));
  }
}
