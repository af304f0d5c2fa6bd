interface Entry<T> {
  readonly item: T;
  position: number;
}

/** A set that knows its least member. */
export class Heap<T> {
  private readonly entries: Entry<T>[] = [];
  private readonly byItem = new Map<T, Entry<T>>();

  constructor(private readonly compare: (a: T, b: T) => number) {}

  get size(): number {
    return this.entries.length;
  }

  /** In no fixed order. */
  members(): Iterable<T> {
    return this.byItem.keys();
  }

  peek(): T | undefined {
    return this.entries.length > 0 ? this.entries[0].item : undefined;
  }

  add(item: T): void {
    if (this.byItem.has(item)) return;
    const entry = { item, position: this.entries.length };
    this.byItem.set(item, entry);
    this.entries.push(entry);
    this.settle(entry, entry.position);
  }

  delete(item: T): void {
    const entry = this.byItem.get(item);
    if (!entry) return;
    this.byItem.delete(item);
    const last = this.entries.pop();
    if (last && last !== entry) this.settle(last, entry.position);
  }

  /** Call this straight after changing an item's order. Does nothing for a non-member. */
  reorder(item: T): void {
    const entry = this.byItem.get(item);
    if (entry) this.settle(entry, entry.position);
  }

  /** Moves the hole at `position` up or down to where `entry` belongs. */
  private settle(entry: Entry<T>, position: number): void {
    const { entries, compare } = this;
    while (position > 0) {
      const parent = (position - 1) >> 1;
      if (compare(entry.item, entries[parent].item) >= 0) break;
      this.put(entries[parent], position);
      position = parent;
    }
    for (let child = 2 * position + 1; child < entries.length; child = 2 * position + 1) {
      if (child + 1 < entries.length && compare(entries[child + 1].item, entries[child].item) < 0) child++;
      if (compare(entries[child].item, entry.item) >= 0) break;
      this.put(entries[child], position);
      position = child;
    }
    this.put(entry, position);
  }

  private put(entry: Entry<T>, position: number): void {
    this.entries[position] = entry;
    entry.position = position;
  }
}
