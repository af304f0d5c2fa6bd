import type { BlockFile } from "@rddjs/storage/internal";
import type { BlockWanted } from "../protocol";
import type { BlockHolders, BlockTracker } from "./block-tracker";

/** An executor answers between batches. One that takes longer is deep in a user's function, and is not waited for. */
const PATIENCE_MS = 5000;

interface Loan {
  readonly borrower: string;
  readonly lender: string;
  readonly requestId: number;
  readonly timer: NodeJS.Timeout;
}

/** Gets a task a block that is in another executor's memory, by way of a file, so that it is not computed again. */
export class BlockLoans {
  private readonly open = new Map<number, Loan>();
  private made = 0;

  constructor(
    private readonly tracker: BlockTracker,
    private readonly holders: BlockHolders,
  ) {}

  request(borrower: string, { requestId, block }: BlockWanted): void {
    const lender = this.tracker.executorsWith(block).find((executorId) => executorId !== borrower);
    if (lender === undefined) return this.holders.send(borrower, { kind: "blockLent", requestId, file: undefined });
    const loanId = this.made++;
    this.open.set(loanId, {
      borrower,
      lender,
      requestId,
      timer: setTimeout(() => this.answer(loanId, undefined), PATIENCE_MS).unref(),
    });
    this.holders.send(lender, { kind: "lendBlock", loanId, block });
  }

  answer(loanId: number, file: BlockFile | undefined): void {
    const loan = this.open.get(loanId);
    this.open.delete(loanId);
    clearTimeout(loan?.timer);
    if (loan !== undefined) this.holders.send(loan.borrower, { kind: "blockLent", requestId: loan.requestId, file });
    else if (file !== undefined) this.holders.removeFile(file.name);
  }

  loseExecutor(executorId: string): void {
    for (const [loanId, { lender, borrower }] of this.open) {
      if (lender === executorId || borrower === executorId) this.answer(loanId, undefined);
    }
  }
}
