import { nextTick } from "../real-time";

/** Sends what one turn of the event loop has to say as one message. */
export class Outbox<Item> {
  private items: Item[] = [];

  constructor(private readonly send: (items: Item[]) => void) {}

  add(item: Item): void {
    if (this.items.push(item) === 1) nextTick(() => this.flush());
  }

  flush(): void {
    const { items } = this;
    this.items = [];
    if (items.length > 0) this.send(items);
  }
}
