// What JavaScript's operations on abstract values demand of the arguments. The interpreter supplies the syntax.
import {
  ARITHMETIC,
  DATE_GETTERS,
  FLOAT_PARSERS,
  Form,
  NEW_DATE,
  NOTHING,
  NUMERIC_FUNCTIONS,
  ORDERINGS,
  PURE_METHODS,
  whole,
  type Demand,
} from "@rddjs/codec/internal";
import type { Slot } from "../plan";
import { isLink, type Heap } from "./shipped-code";
import { addDemand, distribute, EACH, either, NUMBER, OTHER, type Frame, type Value } from "./values";

export type Closure = Value & { kind: "closure" };

const CONVERTED = whole("converts it to a number", Form.ANY);
/** Two decimals are compared as the strings that they are. */
const ORDERED = whole("compares it", Form.DATE_AS_NUMBER | Form.DATE_AS_VIEW);
/** The number 0 is falsy, and neither the date nor the decimal that it stands for is. */
export const TESTED: Demand = { forms: Form.DATE_AS_VIEW };
const PRESENT: Demand = { forms: Form.ANY };
const TYPED: Demand = { forms: Form.EXACT };

/** The methods of arrays that call their first argument with each element. */
const VISITORS = /^(?:map|flatMap|filter|forEach|some|every|find(?:Last)?(?:Index)?)$/;

export abstract class Tracker {
  /** By argument. */
  readonly demands: Demand[] = [];
  private readonly released = new Set<Closure>();

  constructor(protected readonly heap: Heap) {}

  /** Interprets a call, and gives its result. */
  protected abstract enter(closure: Closure, args: readonly Value[]): Value;

  use(value: Value, demand: Demand): void {
    distribute(value, demand, (leaf, asked) => {
      if (leaf.kind === "argument") addDemand(this.demands, leaf, asked);
      else if (asked.whole === undefined) return;
      else if (leaf.kind === "closure") this.release(leaf);
      else if (leaf.kind === "captured" && !(asked.forms !== Form.EXACT && this.isDate(leaf)))
        this.heap.taint(leaf.index);
    });
  }

  /** The value goes where it cannot be followed. */
  escape(value: Value, reason: string): Value {
    this.use(value, whole(reason));
    return OTHER;
  }

  /** As a part of a literal, which other code may change, so that nothing may be assumed of what is read from it. */
  held(value: Value): Value {
    if (value.kind === "either") return either(value.options.map((option) => this.held(option)));
    return ["argument", "record", "tuple", "list"].includes(value.kind)
      ? value
      : this.escape(value, "stores a function");
  }

  protected valueOfSlot(slot: Slot): Value {
    return isLink(slot) ? { kind: "captured", index: slot[0] } : { kind: "primitive", value: slot };
  }

  /** Undefined for anything but a function whose code is at hand. */
  closureOf(value: Value): Closure | undefined {
    if (value.kind !== "captured") return value.kind === "closure" ? value : undefined;
    const found = this.heap.functionAt(value.index);
    if (found === undefined) return undefined;
    const { unit, root, variables } = found;
    const frame: Frame = { unit, owner: undefined, values: new Map(), outer: undefined, results: [] };
    for (const [i, binding] of unit.captured.entries()) {
      const captured = this.valueOfSlot(variables[i]);
      frame.values.set(binding, binding.isFixed ? captured : this.escape(captured, ""));
    }
    return { kind: "closure", syntax: root, frame };
  }

  /** `name` is `EACH` for the items of an iterable. */
  protected member(value: Value, name: string | typeof EACH): Value {
    switch (value.kind) {
      case "argument": {
        // It must be there, since reading from null and from undefined are different errors.
        const member = { ...value, path: [...value.path, name] };
        this.use(name === EACH ? member : value, PRESENT);
        return member;
      }
      case "either":
        return either(value.options.map((option) => this.member(option, name)));
      case "list":
        return name === "length" ? OTHER : value.item;
      case "tuple":
        return name === EACH
          ? either(value.items)
          : Object.hasOwn(value.items, name) && name !== "length"
            ? value.items[+name]
            : OTHER;
      case "record": {
        if (name === EACH) return this.escape(value, "iterates over it");
        const last = value.entries.findLastIndex((entry) => entry.name === name);
        const spreads = value.entries.slice(last + 1).filter((entry) => entry.name === undefined);
        return either([value.entries[last]?.value ?? OTHER, ...spreads.map((entry) => this.member(entry.value, name))]);
      }
      case "global":
        return { kind: "global", name: `${value.name}.${name}` };
      case "captured": {
        const found = name === EACH ? undefined : this.heap.memberOf(value.index, name);
        if (found !== undefined) return this.valueOfSlot(found[0]);
        return name === EACH && this.heap.constantAt(value.index) ? OTHER : this.escape(value, "");
      }
      default:
        return this.escape(value, "");
    }
  }

  protected unary(operator: string, operand: Value): Value {
    if (operator === "void") return { kind: "primitive", value: undefined };
    this.use(operand, operator === "!" ? TESTED : operator === "typeof" ? TYPED : CONVERTED);
    return operator === "+" || (operator === "-" && this.isNumber(operand)) ? NUMBER : OTHER;
  }

  protected binary(operator: string, left: Value, right: Value): Value {
    for (const [operand, other] of [
      [left, right],
      [right, left],
    ]) {
      const isNullish = other.kind === "primitive" && (other.value === null || other.value === undefined);
      if (ARITHMETIC.has(operator)) this.use(operand, CONVERTED);
      else if (ORDERINGS.has(operator))
        this.use(operand, this.isNumber(other) || this.isDate(other) ? CONVERTED : ORDERED);
      else if (/^[=!]==?$/.test(operator) && isNullish) this.use(operand, PRESENT);
      else this.escape(operand, `uses it with ${operator}`);
    }
    // A bigint beside a number would have thrown.
    const isNumeric = ARITHMETIC.has(operator)
      ? this.isNumber(left) || this.isNumber(right)
      : operator === "+" && this.isNumber(left) && this.isNumber(right);
    return isNumeric ? NUMBER : OTHER;
  }

  /** `text` is the callee as it is written. */
  protected call(callee: Value, args: readonly Value[], text: string): Value {
    const closure = this.closureOf(callee);
    if (closure !== undefined) return this.enter(closure, args);
    const name = callee.kind === "global" ? callee.name : "";
    if (name === "Array.from" && args.length === 1) return { kind: "list", item: this.member(args[0], EACH) };
    const forms = NUMERIC_FUNCTIONS.has(name)
      ? Form.ANY
      : FLOAT_PARSERS.has(name)
        ? Form.DECIMAL_AS_NUMBER
        : name === NEW_DATE
          ? Form.DATE_AS_NUMBER
          : Form.EXACT;
    this.escape(callee, "calls it");
    for (const arg of args) this.use(arg, whole(`passes it to ${text}`, forms));
    return forms === Form.EXACT && name !== "Date.parse" ? OTHER : name === NEW_DATE ? NEW_DATE_VALUE : NUMBER;
  }

  protected callMethod(receiver: Value, name: string, args: readonly Value[], text: string): Value {
    if (receiver.kind === "global") return this.call(this.member(receiver, name), args, text);
    if (receiver.kind === "captured") {
      const found = this.heap.memberOf(receiver.index, name);
      const method = found && this.closureOf(this.valueOfSlot(found[0]));
      if (method !== undefined) return this.enter(method, args);
      if (PURE_METHODS.has(name) && name !== "valueOf" && this.heap.constantAt(receiver.index)) {
        this.call(OTHER, args, text);
        return name === "getTime" ? NUMBER : OTHER;
      }
    }
    const visited =
      receiver.kind === "argument" || receiver.kind === "list" ? this.visit(receiver, name, args) : undefined;
    if (visited !== undefined) return visited;
    const isGetter = DATE_GETTERS.has(name) && receiver.kind === "argument";
    this.use(receiver, whole(`calls its method ${name}`, isGetter ? Form.DATE_AS_VIEW : Form.EXACT));
    return this.call(OTHER, args, text);
  }

  /** A method of an array. Demanding the items of anything else demands all of it. */
  private visit(array: Value, name: string, args: readonly Value[]): Value | undefined {
    if (name === "slice") {
      this.call(OTHER, args, name);
      return { kind: "list", item: this.member(array, EACH) };
    }
    const callback = args.length > 0 ? this.closureOf(args[0]) : undefined;
    if (callback === undefined) return undefined;
    if (name === "reduce" && args.length === 2) {
      const result = this.enter(callback, [this.escape(args[1], "keeps it"), this.member(array, EACH), OTHER, array]);
      return this.escape(result, "keeps it in the result of reduce");
    }
    const isSort = name === "sort" || name === "toSorted";
    if (!(isSort || VISITORS.test(name)) || args.length > 1) return undefined;
    const item = this.member(array, EACH);
    if (isSort) {
      this.use(this.enter(callback, [item, item]), CONVERTED);
      return { kind: "list", item };
    }
    const result = this.enter(callback, [item, OTHER, array]);
    if (name === "map") return { kind: "list", item: this.held(result) };
    if (name === "flatMap") return this.escape(result, "returns it from flatMap");
    this.use(result, name === "forEach" ? NOTHING : TESTED);
    return name === "filter" ? { kind: "list", item } : name === "find" || name === "findLast" ? item : OTHER;
  }

  /** Code that is not followed may call it with anything, and do anything with its result. */
  private release(closure: Closure): void {
    if (this.released.has(closure)) return;
    this.released.add(closure);
    this.escape(this.enter(closure, []), "returns it from a callback");
  }

  private isNumber(value: Value): boolean {
    if (value.kind === "either") return value.options.every((option) => this.isNumber(option));
    return value.kind === "primitive" ? typeof value.value === "number" : value.kind === "other" && !!value.isNumeric;
  }

  private isDate(value: Value): boolean {
    return value === NEW_DATE_VALUE || (value.kind === "captured" && this.heap.constantAt(value.index) instanceof Date);
  }
}

/** The result of `new Date(…)`, where it is used at once. In a variable it could be given a `valueOf`. */
export const NEW_DATE_VALUE: Value = { kind: "other" };
