// A pickle is a program for a small stack machine. This one has only the instructions that build plain data.
// It is written here because pickleparser, the one kept library, corrupts large integers.
import { exactInteger } from "../exact-integer";
import { BadData } from "../sequence/writables/bad-data";
import { DataInput } from "../sequence/writables/data-input";
import { MAX_DEPTH, withEntry } from "../sequence/writables/values";
import { Builder, builderNamed, isDictionary } from "./builders";
import { HEAP_BYTES, memoryLimit, tooLarge } from "./memory-limit";
import { Op } from "./opcodes";
import { PythonOnly, unknownClass } from "./python-only";
import { References, tooDeep } from "./references";
import { integerFrom, textWithSurrogates } from "./scalars";

const NEWEST_PROTOCOL = 5;

const misplaced = (): BadData => new BadData("a pickle's instructions are out of order");

function checkData(value: object, depth: number): void {
  if (depth > MAX_DEPTH) throw tooDeep();
  let items: unknown[];
  if (Array.isArray(value)) items = value;
  else if (value instanceof PythonOnly) throw unknownClass(value.name);
  else if (value instanceof Uint8Array) return;
  else if (value instanceof Map) items = [...(value as Map<unknown, unknown>)].flat();
  else items = value instanceof Set ? [...(value as Set<unknown>)] : Object.values(value);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item === "object" && item !== null) checkData(item, depth + 1);
  }
}

class Unpickler extends DataInput {
  readonly references = new References(this.end);
  private readonly stack: unknown[] = [];
  private readonly marks: number[] = [];

  load(maxBytes: number): unknown {
    const { stack, references, buffer, view } = this;
    if (buffer[0] !== Number(Op.PROTO) || buffer[1] > NEWEST_PROTOCOL) {
      const remedy = "Check that PySpark's saveAsPickleFile wrote the file, and that it is whole.";
      throw new BadData(`a value is not a pickle of protocol 2 to ${NEWEST_PROTOCOL}`, remedy);
    }
    this.skip(2);
    for (let heapBytes = 0; ;) {
      const op: Op = buffer[this.skip(1)];
      heapBytes += HEAP_BYTES[op];
      if (heapBytes + references.addedBytes > maxBytes) throw tooLarge(maxBytes);
      // prettier-ignore
      switch (op) {
        case Op.MEMOIZE: references.remember(this.top()); break;
        case Op.BINPUT: references.remember(this.top(), this.uint8()); break;
        case Op.LONG_BINPUT: references.remember(this.top(), this.uint32()); break;
        case Op.BINGET: stack.push(references.recall(this.uint8())); break;
        case Op.LONG_BINGET: stack.push(references.recall(this.uint32())); break;

        case Op.NONE: stack.push(null); break;
        case Op.NEWTRUE: stack.push(true); break;
        case Op.NEWFALSE: stack.push(false); break;
        case Op.BININT1: stack.push(this.uint8()); break;
        case Op.BININT2: stack.push(view.getUint16(this.skip(2), true)); break;
        case Op.BININT: stack.push(view.getInt32(this.skip(4), true)); break;
        case Op.INT: stack.push(this.decimalInteger()); break;
        case Op.LONG1: stack.push(integerFrom(this.slice(this.uint8()))); break;
        case Op.LONG4: stack.push(integerFrom(this.slice(this.uint32()))); break;
        case Op.BINFLOAT: stack.push(this.readDouble()); break;
        case Op.SHORT_BINUNICODE: stack.push(this.text(this.uint8())); break;
        case Op.BINUNICODE: stack.push(this.text(this.uint32())); break;
        // PySpark reads the strings of Python 2 as bytes too.
        case Op.SHORT_BINBYTES: case Op.SHORT_BINSTRING: stack.push(this.readBytes(this.uint8())); break;
        case Op.BINBYTES: case Op.BINSTRING: stack.push(this.readBytes(this.uint32())); break;
        case Op.BYTEARRAY8: stack.push(this.readBytes(this.uint32() + this.uint32() * 2 ** 32)); break;

        case Op.MARK: this.marks.push(stack.length); break;
        case Op.EMPTY_TUPLE: case Op.EMPTY_LIST: stack.push([]); break;
        case Op.EMPTY_DICT: stack.push({}); break;
        case Op.EMPTY_SET: stack.push(new Set()); break;
        case Op.TUPLE1: stack.push([this.pop()]); break;
        case Op.TUPLE2: { const second = this.pop(); stack.push([this.pop(), second]); break; }
        case Op.TUPLE3: stack.push(stack.splice(this.last(3))); break;
        case Op.TUPLE: stack.push(stack.splice(this.mark())); break;
        case Op.FROZENSET: stack.push(new Set(stack.splice(this.mark()))); break;
        case Op.APPEND: this.append(this.last(1)); break;
        case Op.APPENDS: case Op.ADDITEMS: this.append(this.mark()); break;
        case Op.SETITEM: this.setItems(this.last(2)); break;
        case Op.SETITEMS: this.setItems(this.mark()); break;

        case Op.GLOBAL: this.pushBuilder(this.line(), this.line()); break;
        case Op.STACK_GLOBAL: { const name = this.pop(); this.pushBuilder(this.pop(), name); break; }
        case Op.REDUCE: this.reduce(); break;

        case Op.FRAME: this.skip(8); break;
        case Op.STOP: return this.result();
        default: throw new BadData(`a pickle has the instruction 0x${(op as number).toString(16)}, which builds no plain data`);
      }
    }
  }

  private uint8(): number {
    return this.buffer[this.skip(1)];
  }

  private uint32(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  private text(count: number): string {
    return this.utf8(count) ?? textWithSurrogates(this.buffer.subarray(this.offset - count, this.offset));
  }

  private line(): string {
    const end = this.buffer.indexOf(0x0a, this.offset);
    if (end < 0) throw new BadData("a pickle ends early");
    return this.buffer.toString("utf8", this.skip(end + 1 - this.offset), end);
  }

  /** How Python 2 and Spark's Java side write integers of 33 to 64 bits. */
  private decimalInteger(): number | bigint {
    const digits = this.line();
    if (!/^-?[1-9]\d{0,19}$/.test(digits)) throw new BadData("an integer is not valid");
    return exactInteger(digits);
  }

  /** Where the last `count` values begin. No instruction reaches below the latest mark. */
  private last(count: number): number {
    const { marks } = this;
    const start = this.stack.length - count;
    if (start < (marks.length > 0 ? marks[marks.length - 1] : 0)) throw misplaced();
    return start;
  }

  private top(): unknown {
    return this.stack[this.last(1)];
  }

  private pop(): unknown {
    this.last(1);
    return this.stack.pop();
  }

  private mark(): number {
    const start = this.marks.pop();
    if (start === undefined) throw misplaced();
    return start;
  }

  /** The container that takes the values from `start` on. */
  private containerBelow(start: number): unknown {
    const container = this.stack[this.last(this.stack.length - start + 1)];
    this.references.checkUnfinished(container);
    return container;
  }

  private append(start: number): void {
    const { stack } = this;
    const container = this.containerBelow(start);
    if (Array.isArray(container)) for (let i = start; i < stack.length; i++) container.push(stack[i]);
    else if (container instanceof Set) for (let i = start; i < stack.length; i++) container.add(stack[i]);
    else throw misplaced();
    stack.length = start;
  }

  private setItems(start: number): void {
    const { stack } = this;
    const container = this.containerBelow(start);
    if (!isDictionary(container) || (stack.length - start) % 2 === 1) throw misplaced();
    let filled = container;
    for (let i = start; i < stack.length; i += 2) filled = withEntry(filled, stack[i], stack[i + 1]);
    if (filled !== container) this.references.replace(container, (stack[start - 1] = filled));
    stack.length = start;
  }

  private pushBuilder(module: unknown, name: unknown): void {
    if (typeof module !== "string" || typeof name !== "string") throw misplaced();
    this.stack.push(builderNamed(module, name));
  }

  private reduce(): void {
    const args = this.pop();
    const builder = this.pop();
    if (!(builder instanceof Builder) || !Array.isArray(args)) throw misplaced();
    this.stack.push(builder.build(args));
  }

  private result(): unknown {
    const [value] = this.stack;
    if (this.stack.length !== 1 || this.marks.length > 0 || this.remaining > 0) throw misplaced();
    if (typeof value === "object" && value !== null) checkData(value, 0);
    return value;
  }
}

/** The value of a pickle, and roughly how many bytes it would take with nothing shared. */
export function unpickle(pickle: Uint8Array, maxBytes = memoryLimit()): { value: unknown; bytes: number } {
  const unpickler = new Unpickler(pickle);
  return { value: unpickler.load(maxBytes), bytes: pickle.length + unpickler.references.addedBytes };
}
