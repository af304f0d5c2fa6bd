// Turns a plan into values. Every object is made empty and filled later, so cycles need no special care.
import { ClosureError } from "../closure-error";
import { incarnationOf, originalPrototypes, remember, rewrittenPrototypes } from "../identities";
import type { FunctionNode, Node, ObjectNode, Plan, Property, RecordNode, Shape, Slot } from "../plan";
import { ownValue, type AnyFunction } from "../realm";
import { noteRebuilt, type Compiler } from "./compile";
import { addItems, allocateObject } from "./objects";

export interface InstantiateOptions {
  /** Makes the object that a handle stands for. */
  revive(kind: string, data: unknown): unknown;
  /** Compile the code anew, so that V8 specialises it to this copy's constants. */
  recompile: boolean;
}

export interface Prepared {
  plan: Plan;
  /** What was worked out once for a node: its compiler, its imported value or its numbers. */
  resources: Map<number, unknown>;
}

/** Functions come nearest first, and a table of thousands of closures gains nothing from a compilation each. */
const MOST_RECOMPILED = 100;

/** Thrown by a step that needs an instance which is yet to be decoded. The step runs again afterwards. */
class NotDecoded extends Error {
  constructor(readonly index: number) {
    super();
  }
}

export class Builder {
  private readonly nodes: Node[];
  private readonly values: unknown[];
  private readonly binders = new Map<number, (values: unknown[]) => void>();
  /** Nodes whose value existed before and stays as it is. */
  private readonly untouched = new Set<number>();
  private readonly waiting = new Map<number, (() => void)[]>();

  /** `existing` says whether a class that was rebuilt earlier gets this plan's variables and statics. */
  constructor(
    private readonly prepared: Prepared,
    private readonly options: InstantiateOptions,
    private readonly existing: "refresh" | "keep",
  ) {
    this.nodes = prepared.plan.nodes;
    this.values = new Array<unknown>(this.nodes.length);
  }

  build(): unknown {
    const { decodeOrder, root } = this.prepared.plan;
    for (let index = 0; index < this.nodes.length; index++) {
      if (decodeOrder.length === 0) this.fill(index);
      else this.attempt(() => this.fill(index));
    }
    for (const index of decodeOrder) this.attempt(() => this.decode(index));
    if (this.waiting.size > 0) {
      throw new ClosureError("An instance of a registered class contains itself, so its decode cannot rebuild it.");
    }
    return this.resolve(root);
  }

  private readonly resolve = (slot: Slot): unknown =>
    typeof slot === "object" && slot !== null ? this.valueAt(slot[0]) : slot;

  private valueAt(index: number): unknown {
    return (this.values[index] ??= this.allocate(index));
  }

  private attempt(step: () => void): boolean {
    try {
      step();
      return true;
    } catch (thrown) {
      if (!(thrown instanceof NotDecoded)) throw thrown;
      const steps = this.waiting.get(thrown.index);
      if (steps === undefined) this.waiting.set(thrown.index, [step]);
      else steps.push(step);
      return false;
    }
  }

  private decode(index: number): void {
    const { decode, data } = this.nodes[index] as Extract<Node, { kind: "encoded" }>;
    this.values[index] = (this.resolve(decode) as AnyFunction)(this.resolve(data));
    const steps = this.waiting.get(index) ?? [];
    this.waiting.delete(index);
    for (const step of steps) this.attempt(step);
  }

  private allocate(index: number): unknown {
    const node = this.nodes[index];
    if (Array.isArray(node)) return {};
    switch (node.kind) {
      case "encoded":
        throw new NotDecoded(index);
      case "reference":
      case "facility":
        return this.prepared.resources.get(index);
      case "handle":
        return this.options.revive(node.type, node.data);
      case "proxy":
        return new Proxy(this.resolve(node.target) as object, this.resolve(node.handler) as object);
      case "symbol":
        if (node.identity === undefined) return Symbol.for(node.description!);
        return this.once(index, node.identity, () => Symbol(node.description));
      case "function":
        return node.identity === undefined
          ? this.createFunction(index, node)
          : this.classAt(index, node, node.identity);
      default: {
        const create = (): object => allocateObject(node, this.prepared.resources.get(index), this.resolve);
        const object = node.identity === undefined ? create() : this.once(index, node.identity, create);
        if (node.kind === "prototype" && this.untouched.has((node.of as [number])[0])) this.untouched.add(index);
        return object;
      }
    }
  }

  private once(index: number, id: string, create: () => object | symbol): object | symbol {
    const known = incarnationOf(id);
    if (known === undefined) {
      const value = create();
      remember(id, { value, original: false, rebind: this.binders.get(index) });
      return value;
    }
    if (known.original || this.existing === "keep") this.untouched.add(index);
    else if (known.rebind !== undefined) this.binders.set(index, known.rebind);
    return known.value;
  }

  private createFunction(index: number, node: FunctionNode): AnyFunction {
    const compiler = this.prepared.resources.get(index) as Compiler;
    const factory =
      this.options.recompile && this.binders.size < MOST_RECOMPILED ? compiler.fresh() : compiler.shared();
    const generator = factory(...node.early.map(this.resolve));
    const fn = generator.next().value!;
    noteRebuilt(fn, compiler);
    this.binders.set(index, (values) => void generator.next(values));
    if (fn.name !== node.name) Object.defineProperty(fn, "name", { value: node.name });
    if (node.privateMembers) rewrittenPrototypes.add(fn.prototype as object);
    return fn;
  }

  private classAt(index: number, node: FunctionNode, id: string): unknown {
    const known = incarnationOf(id);
    const create = (): AnyFunction => this.createFunction(index, node);
    if (!known?.original || !this.prepared.plan.privateState || !node.rewritesPrivates)
      return this.once(index, id, create);
    // Only its constructor can give #private fields to an instance of the original, so a twin stands in for it.
    return this.once(index, `${id}.twin`, () => {
      const [twin, { prototype }] = [create(), known.value as AnyFunction];
      originalPrototypes.set(twin.prototype as object, prototype as object);
      Object.defineProperty(twin, Symbol.hasInstance, {
        configurable: true,
        value(this: AnyFunction, candidate: object): boolean {
          const accepted = [this.prototype as object, originalPrototypes.get(this.prototype as object)];
          return accepted.some((one) => one !== undefined && Object.prototype.isPrototypeOf.call(one, candidate));
        },
      });
      return twin;
    });
  }

  private fill(index: number): void {
    const node = this.nodes[index];
    if (Array.isArray(node)) return this.fillRecord(this.valueAt(index) as Record<string, unknown>, node);
    switch (node.kind) {
      case "encoded":
      case "reference":
      case "facility":
      case "handle":
      case "proxy":
      case "symbol":
        return;
      default:
        this.fillObject(index, node);
    }
  }

  private fillObject(index: number, node: FunctionNode | ObjectNode): void {
    const object = this.valueAt(index) as object;
    // Even an original weak collection takes the entries of the copied keys.
    if (node.kind !== "function") addItems(node, object, this.resolve);
    if (this.untouched.has(index)) return;
    if (node.kind === "function") this.attempt(() => this.binders.get(index)!(node.variables.map(this.resolve)));
    this.applyShape(object, node);
  }

  private fillRecord(record: Record<string, unknown>, node: RecordNode): void {
    const keys = node[0];
    for (let i = 0; i < keys.length; i++) record[keys[i]] = this.resolve(node[i + 1] as Slot);
  }

  private applyShape(object: object, shape: Shape): void {
    if ("prototype" in shape) Reflect.setPrototypeOf(object, this.resolve(shape.prototype) as object | null);
    for (const property of shape.properties ?? []) {
      const key = this.resolve(property.key) as PropertyKey;
      // Held in place until its value is decoded, so that decode finds the rest of the class.
      if (!this.attempt(() => this.define(object, key, property))) {
        Reflect.defineProperty(object, key, { value: ownValue(object, key), configurable: true });
      }
    }
    if (shape.inextensible) Object.preventExtensions(object);
  }

  private define(object: object, key: PropertyKey, property: Property): void {
    const { enumerable, configurable } = property;
    const content =
      "value" in property
        ? { value: this.resolve(property.value), writable: property.writable }
        : ({ get: this.resolve(property.get), set: this.resolve(property.set) } as PropertyDescriptor);
    // A frozen class that is being refreshed declines, and keeps what it has.
    Reflect.defineProperty(object, key, { enumerable, configurable, ...content });
  }
}
