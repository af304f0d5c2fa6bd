const OUTSIDE = -1;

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

  /** The members at 0 to `size - 1` are in no useful order. */
  at(position: number): T {
    return this.entries[position].item;
  }

  peek(): T | undefined {
    return this.size > 0 ? this.at(0) : undefined;
  }

  add(item: T): void {
    let entry = this.byItem.get(item);
    if (!entry) this.byItem.set(item, (entry = { item, position: OUTSIDE }));
    if (entry.position === OUTSIDE) this.settle(entry, this.entries.push(entry) - 1);
  }

  /** Like `delete`, for an item that will soon be back: V8 reallocates a small Map that keeps emptying. */
  suspend(item: T): void {
    const entry = this.byItem.get(item);
    if (!entry || entry.position === OUTSIDE) return;
    const last = this.entries.pop();
    if (last && last !== entry) this.settle(last, entry.position);
    entry.position = OUTSIDE;
  }

  delete(item: T): void {
    this.suspend(item);
    this.byItem.delete(item);
  }

  /** Call this straight after changing an item's order. Does nothing for a non-member. */
  reorder(item: T): void {
    const entry = this.byItem.get(item);
    if (entry && entry.position !== OUTSIDE) this.settle(entry, entry.position);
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
