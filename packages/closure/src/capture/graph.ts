// The table of nodes while it is being written. Values wait in a queue, so nothing recurses over data.
import type { Link, Node, Property, Slot } from "../plan";
import { constructorOf, type Descriptor } from "../realm";
import type { Path, Step } from "./path";

export interface Entry extends Path {
  value: object | symbol;
  link: Link;
  /** False while only some members of the object are wanted. */
  whole: boolean;
}

/** A constructor or its prototype. */
export function isPartOfClass(object: object): boolean {
  return typeof object === "function" ? Object.hasOwn(object, "prototype") : constructorOf(object) !== undefined;
}

export class Graph {
  readonly nodes: Node[] = [];
  readonly entries = new Map<object | symbol, Entry>();
  /** The object that each function was found on, which is what its `super` starts from. */
  readonly owners = new Map<object, object>();
  private readonly queue: Entry[] = [];
  private described = 0;

  add(node: Node): Link {
    return [this.nodes.push(node) - 1];
  }

  entryOf(value: object | symbol, parent: Path | undefined, step: Step | undefined): Entry {
    let entry = this.entries.get(value);
    if (entry === undefined) {
      entry = { value, link: this.add(undefined as never), whole: false, parent, step };
      this.entries.set(value, entry);
    }
    return entry;
  }

  /** Asks for all of a value. */
  slot(value: unknown, parent: Path | undefined, step: Step | undefined): Slot {
    const type = typeof value;
    if (value === null || (type !== "object" && type !== "function" && type !== "symbol")) return value as Slot;
    const entry = this.entryOf(value as object, parent, step);
    if (!entry.whole) {
      entry.whole = true;
      this.queue.push(entry);
    }
    return entry.link;
  }

  property(holder: Entry, key: string | symbol, descriptor: Descriptor): Property {
    const { enumerable = false, configurable = false, writable = false } = descriptor;
    const member = (value: unknown): Slot => {
      if (typeof value === "function") this.noteOwner(value, holder.value as object);
      return this.slot(value, holder, key);
    };
    const head = { key: this.slot(key, holder, key), enumerable, configurable };
    return "value" in descriptor
      ? { ...head, value: member(descriptor.value), writable }
      : { ...head, get: member(descriptor.get), set: member(descriptor.set) };
  }

  /** A method may also have been stored on an instance or in a table, but a class has the better claim. */
  private noteOwner(fn: object, holder: object): void {
    const known = this.owners.get(fn);
    if (known === undefined || (isPartOfClass(holder) && !isPartOfClass(known))) this.owners.set(fn, holder);
  }

  /** Gives a node to every value that has been asked for, and says whether there were any. */
  drain(describe: (entry: Entry) => Node): boolean {
    const before = this.described;
    while (this.described < this.queue.length) {
      const entry = this.queue[this.described++];
      this.nodes[entry.link[0]] = describe(entry);
    }
    return this.described > before;
  }
}
