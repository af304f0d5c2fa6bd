import { Heap } from "./heap";

/** A set of partitions that knows its lowest. Nearly all arrive in ascending order, and those need no heap. */
export class PartitionQueue {
  private readonly members = new Set<number>();
  /** Deleted partitions stay here until `head` passes them. */
  private readonly inOrder: number[] = [];
  private head = 0;
  private outOfOrder: Heap<number> | undefined;

  get size(): number {
    return this.members.size;
  }

  peek(): number | undefined {
    if (this.members.size === 0) return undefined;
    while (this.head < this.inOrder.length && !this.members.has(this.inOrder[this.head])) this.head++;
    return Math.min(this.inOrder[this.head] ?? Infinity, this.outOfOrder?.peek() ?? Infinity);
  }

  add(partition: number): void {
    this.members.add(partition);
    if (partition > (this.inOrder.at(-1) ?? -1)) this.inOrder.push(partition);
    else (this.outOfOrder ??= new Heap<number>((a, b) => a - b)).add(partition);
  }

  delete(partition: number): void {
    if (this.members.delete(partition)) this.outOfOrder?.delete(partition);
  }
}
