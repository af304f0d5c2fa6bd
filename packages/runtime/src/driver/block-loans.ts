import { clearTimeout, setTimeout } from "@rddjs/rdd-core/internal";
import type { BlockFile } from "@rddjs/storage/internal";
import type { BlockWanted } from "../protocol";
import type { BlockHolders, BlockTracker } from "./block-tracker";

/** An executor answers between batches. One that takes longer is deep in a user's function, and is not waited for. */
const PATIENCE_MS = 5000;

interface Export {
  readonly lender: string;
  readonly settle: (file: BlockFile | undefined) => void;
}

/** Gets a task a block from another executor's memory or another worker's disk, as a file that it then removes. */
export class BlockLoans {
  private readonly exports = new Map<number, Export>();
  private made = 0;

  constructor(
    private readonly tracker: BlockTracker,
    private readonly holders: BlockHolders,
  ) {}

  async request(borrower: string, { requestId, block }: BlockWanted): Promise<void> {
    const { holders, tracker } = this;
    const workerId = holders.workerOf(borrower);
    if (workerId === undefined) return;
    const lenders = tracker.executorsWith(block).filter((executorId) => executorId !== borrower);
    const lender = lenders.find((executorId) => holders.workerOf(executorId) === workerId) ?? lenders.at(0);
    let file = lender === undefined ? undefined : await this.export(lender, block);
    if (file !== undefined && file.workerId !== workerId) {
      const original = file;
      file = await holders.copyFile(original, workerId);
      holders.removeFile(original);
    }
    for (const stored of tracker.filesOf(block)) {
      if (stored.workerId !== workerId) file ??= await holders.copyFile(stored, workerId);
    }
    if (holders.workerOf(borrower) !== undefined) holders.send(borrower, { kind: "blockLent", requestId, file });
    else if (file !== undefined) holders.removeFile(file);
  }

  answer(loanId: number, file: BlockFile | undefined): void {
    const awaited = this.exports.get(loanId);
    this.exports.delete(loanId);
    if (awaited !== undefined) awaited.settle(file);
    else if (file !== undefined) this.holders.removeFile(file);
  }

  loseExecutor(executorId: string): void {
    for (const [loanId, { lender }] of this.exports) if (lender === executorId) this.answer(loanId, undefined);
  }

  private export(lender: string, block: BlockWanted["block"]): Promise<BlockFile | undefined> {
    const loanId = this.made++;
    const timer = setTimeout(() => this.answer(loanId, undefined), PATIENCE_MS).unref();
    this.holders.send(lender, { kind: "lendBlock", loanId, block });
    const exported = new Promise<BlockFile | undefined>((settle) => this.exports.set(loanId, { lender, settle }));
    return exported.finally(() => clearTimeout(timer));
  }
}
