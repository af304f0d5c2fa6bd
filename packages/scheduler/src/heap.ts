/** A set that knows its least member. A member's order must not change while it is inside. */
export class Heap<T> {
  private readonly items: T[] = [];
  private readonly positions = new Map<T, number>();

  constructor(private readonly compare: (a: T, b: T) => number) {}

  get size(): number {
    return this.items.length;
  }

  peek(): T | undefined {
    return this.items[0];
  }

  /** Some member that passes the test, not always the least. */
  find(test: (item: T) => boolean): T | undefined {
    return this.items.find(test);
  }

  add(item: T): void {
    if (!this.positions.has(item)) this.settle(item, this.items.push(item) - 1);
  }

  delete(item: T): boolean {
    const position = this.positions.get(item);
    if (position === undefined) return false;
    this.positions.delete(item);
    const last = this.items.pop() as T;
    if (position < this.items.length) this.settle(last, position);
    return true;
  }

  /** Moves the hole at `position` up or down to where `item` belongs. */
  private settle(item: T, position: number): void {
    const { items, compare } = this;
    while (position > 0) {
      const parent = (position - 1) >> 1;
      if (compare(item, items[parent]) >= 0) break;
      this.put(items[parent], position);
      position = parent;
    }
    for (let child = 2 * position + 1; child < items.length; child = 2 * position + 1) {
      if (child + 1 < items.length && compare(items[child + 1], items[child]) < 0) child++;
      if (compare(items[child], item) >= 0) break;
      this.put(items[child], position);
      position = child;
    }
    this.put(item, position);
  }

  private put(item: T, position: number): void {
    this.items[position] = item;
    this.positions.set(item, position);
  }
}
