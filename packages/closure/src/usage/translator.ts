// Translates a filter, or a map before one, into expressions that a reader can evaluate. It takes constants, early
// returns and helpers, and stops at the first thing that could have an effect or that it does not know.
import {
  NEW_DATE,
  PURE_FUNCTIONS,
  PURE_METHODS,
  PURE_OPERATORS,
  type Expression,
  type RowForm,
  type Translation,
} from "@rddjs/codec/internal";
import type * as acorn from "acorn";
import type { Slot } from "../plan";
import { isLink, type Binding, type Heap, type Unit } from "./shipped-code";

type Term = Expression | RowForm | { readonly captured: number } | { readonly global: string };

interface Scope {
  readonly unit: Unit;
  readonly terms: Map<Binding, Term>;
}

class Obstacle extends Error {}

const MAX_STEPS = 1000;
/** A collection is sent to executors a second time, and compared with the statistics of each row group. */
const MAX_ITEMS = 10_000;
const SHOWN_LENGTH = 40;

const constant = (value: unknown): Expression => ({ kind: "constant", value });
const operator = (name: string, ...operands: Expression[]): Expression => ({ kind: "operator", name, operands });
const isTrivial = ({ kind }: Expression): boolean => kind === "field" || kind === "constant";
const isFalsy = (part: Expression): boolean => part.kind === "constant" && !part.value;

const isPrimitive = (part: Expression): part is Expression & { kind: "constant" } =>
  part.kind === "constant" && Object(part.value) !== part.value;

const GLOBAL_CONSTANTS = new Map<string, unknown>(Object.entries({ undefined, NaN, Infinity }));

/** Whether it could give an object that is not a part of the row. */
function mayBeCopy(part: Expression): boolean {
  if (part.kind === "field" || part.kind === "constant") return part.kind === "constant" && !isPrimitive(part);
  if (part.kind === "function") return part.name === NEW_DATE;
  return /^(?:&&|\|\||\?\?|\?:|,|valueOf)$/.test(part.name) ? part.operands.some(mayBeCopy) : part.name === "slice";
}

/** The same test as a list, each part of which is reached only if those before it are truthy. */
function conjuncts(test: Expression): Expression[] {
  if (test.kind === "constant" && test.value) return [];
  if (test.kind !== "operator") return [test];
  const [first, second, third] = test.operands;
  if (test.name === "&&" || (test.name === "?:" && isFalsy(third))) return [first, second].flatMap(conjuncts);
  return test.name === "?:" && isFalsy(second) ? [operator("!", first), ...conjuncts(third)] : [test];
}

class Translator {
  /** What has been evaluated so far on every path. A value that is only computed is a condition that always holds. */
  conditions: Expression[] = [];
  /** The values before each `?.` of the chain that is being translated. */
  private optionals: Expression[] = [];
  private steps = 0;

  constructor(private readonly heap: Heap) {}

  /** Adds the conditions under which a call is truthy. */
  require(callee: Term, args: readonly Term[]): void {
    const { scope, body } = this.open(callee, args);
    for (const [i, node] of body.entries()) {
      if (node.type === "VariableDeclaration") this.declare(node, scope);
      else if (node.type !== "IfStatement") return this.requireTruthy(this.returned(node, scope), scope);
      else if (node.alternate || !this.returnsFalsy(node.consequent)) {
        return void this.conditions.push(...conjuncts(this.scalar(this.result(body.slice(i), scope), node, scope)));
      } else this.conditions.push(operator("!", this.expression(node.test, scope)));
    }
    this.conditions.push(constant(false));
  }

  call(callee: Term, args: readonly Term[]): Term {
    const { scope, body } = this.open(callee, args);
    return this.result(body, scope);
  }

  private requireTruthy(node: acorn.AnyNode, scope: Scope): void {
    if (node.type === "LogicalExpression" && node.operator === "&&") {
      return [node.left, node.right].forEach((side) => this.requireTruthy(side, scope));
    }
    const callee = node.type === "CallExpression" && node.callee.type === "Identifier" && this.term(node.callee, scope);
    if (callee && this.unitAt(callee)) return this.require(callee, this.argumentsOf(node, scope));
    const test = this.expression(node, scope);
    this.conditions.push(...conjuncts(test));
  }

  private returnsFalsy(node: acorn.AnyNode): boolean {
    if (node.type === "BlockStatement") return node.body.length === 1 && this.returnsFalsy(node.body[0]);
    return node.type === "ReturnStatement" && node.argument?.type === "Literal" && !node.argument.value;
  }

  private refuse(node: acorn.AnyNode, { unit }: Scope): never {
    const text = unit.text.slice(node.start, node.end).replace(/\s+/g, " ");
    throw new Obstacle(`has \`${text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text}\``);
  }

  termOf(slot: Slot): Term {
    return isLink(slot) ? { captured: slot[0] } : constant(slot);
  }

  private unitAt(callee: Term): Unit | undefined {
    const unit = "captured" in callee ? this.heap.functionAt(callee.captured)?.unit : undefined;
    return unit?.root?.async === false && !unit.root.generator ? unit : undefined;
  }

  private open(callee: Term, args: readonly Term[]): { scope: Scope; body: readonly acorn.AnyNode[] } {
    if (!("captured" in callee && this.unitAt(callee))) throw new Obstacle("is code that cannot be followed");
    const { unit, root, variables } = this.heap.functionAt(callee.captured)!;
    const scope = { unit, terms: new Map(unit.captured.map((binding, i) => [binding, this.termOf(variables[i])])) };
    const { params, body } = root;
    params.forEach((parameter, i) => this.bind(parameter, args[i] ?? constant(undefined), scope));
    return { scope, body: body.type === "BlockStatement" ? body.body : [body] };
  }

  private returned(node: acorn.AnyNode, scope: Scope): acorn.AnyNode {
    return node.type === "ReturnStatement" ? (node.argument ?? this.refuse(node, scope)) : node;
  }

  /** Of statements that only declare, branch and return. */
  private result(statements: readonly acorn.AnyNode[], scope: Scope): Term {
    for (const [i, node] of statements.entries()) {
      const rest = statements.slice(i + 1);
      if (node.type === "VariableDeclaration") this.declare(node, scope);
      else if (node.type === "BlockStatement") return this.result([...node.body, ...rest], scope);
      else if (node.type !== "IfStatement") return this.term(this.returned(node, scope), scope);
      else {
        const test = this.expression(node.test, scope);
        const branches = [[node.consequent], node.alternate ? [node.alternate] : []].map((branch) =>
          this.enclosed(() => this.scalar(this.result([...branch, ...rest], scope), node, scope)),
        );
        return operator("?:", test, ...branches);
      }
    }
    return constant(undefined);
  }

  /** For a part that is not always evaluated, so that what it computes on the way stays inside it. */
  private enclosed(translate: () => Expression): Expression {
    const outer = this.conditions;
    this.conditions = [];
    try {
      const value = translate();
      return this.conditions.reduceRight((rest, computed) => operator(",", computed, rest), value);
    } finally {
      this.conditions = outer;
    }
  }

  /** The value may never be used, but computing it could throw. */
  computed(term: Term): Term {
    if ("kind" in term && !isTrivial(term)) this.conditions.push(operator(",", term, constant(true)));
    return term;
  }

  private declare(node: acorn.VariableDeclaration, scope: Scope): void {
    if (node.kind !== "const" && node.kind !== "let") this.refuse(node, scope);
    for (const { id, init } of node.declarations)
      this.bind(id, this.computed(init ? this.term(init, scope) : constant(undefined)), scope);
  }

  private bind(target: acorn.AnyNode, term: Term, scope: Scope): void {
    if (target.type === "Identifier") return void scope.terms.set(scope.unit.bindings.get(target)!, term);
    if (target.type === "ObjectPattern" && target.properties.length > 0) {
      for (const property of target.properties) {
        if (property.type === "RestElement") this.refuse(target, scope);
        const name = this.keyOf(property.key, property.computed, scope);
        this.bind(property.value, this.computed(this.member(term, name, property, scope)), scope);
      }
    } else this.refuse(target, scope);
  }

  private keyOf(key: acorn.AnyNode, isComputed: boolean, scope: Scope): string {
    if (!isComputed && key.type === "Identifier") return key.name;
    const term = this.expression(key, scope);
    return isPrimitive(term) ? String(term.value) : this.refuse(key, scope);
  }

  private member(object: Term, name: string, node: acorn.AnyNode, scope: Scope): Term {
    if ("global" in object) return { global: `${object.global}.${name}` };
    if ("kind" in object) return { kind: "member", name, operands: [object] };
    if ("captured" in object)
      return this.termOf((this.heap.memberOf(object.captured, name) ?? this.refuse(node, scope))[0]);
    const isField = object.others && !(name in Object.prototype);
    return object.fields.get(name) ?? (isField ? { kind: "field", name } : this.refuse(node, scope));
  }

  private scalar(term: Term, node: acorn.AnyNode, scope: Scope): Expression {
    if ("kind" in term) return term;
    if ("global" in term && GLOBAL_CONSTANTS.has(term.global)) return constant(GLOBAL_CONSTANTS.get(term.global));
    const value = "captured" in term ? this.heap.constantAt(term.captured) : undefined;
    const { size = 0, length = size } = (value ?? {}) as { size?: number; length?: number };
    return value === undefined || length > MAX_ITEMS ? this.refuse(node, scope) : constant(value);
  }

  private expression(node: acorn.AnyNode, scope: Scope): Expression {
    return this.scalar(this.term(node, scope), node, scope);
  }

  private argumentsOf(node: acorn.CallExpression, scope: Scope): Term[] {
    return node.arguments.map((argument) => this.computed(this.term(argument, scope)));
  }

  private term(node: acorn.AnyNode, scope: Scope): Term {
    if (++this.steps > MAX_STEPS) throw new Obstacle("is too large to translate");
    const each = (nodes: readonly acorn.AnyNode[]): Expression[] => nodes.map((part) => this.expression(part, scope));
    const lazily = (part: acorn.AnyNode): Expression => this.enclosed(() => this.expression(part, scope));
    switch (node.type) {
      case "Literal":
        return /[gy]/.test(node.regex?.flags ?? "") ? this.refuse(node, scope) : constant(node.value);
      case "Identifier": {
        const binding = scope.unit.bindings.get(node);
        if (binding === undefined) return { global: node.name };
        return (binding.isFixed ? scope.terms.get(binding) : undefined) ?? this.refuse(node, scope);
      }
      case "MemberExpression": {
        const object = this.objectOf(node, scope);
        return this.member(object, this.keyOf(node.property, node.computed, scope), node, scope);
      }
      case "ChainExpression":
        return this.chain(node, scope);
      case "UnaryExpression":
      case "BinaryExpression": {
        if (!PURE_OPERATORS.has(node.operator) && node.operator !== "void") return this.refuse(node, scope);
        const operands = each(node.type === "UnaryExpression" ? [node.argument] : [node.left, node.right]);
        if (node.operator === "void") return operator(",", operands[0], constant(undefined));
        // A variable's expression is evaluated wherever it is read, so its objects lose their identity.
        const comparesIdentity =
          /^[=!]=/.test(node.operator) && operands.some(mayBeCopy) && !operands.some(isPrimitive);
        return comparesIdentity ? this.refuse(node, scope) : operator(node.operator, ...operands);
      }
      case "LogicalExpression":
        return operator(node.operator, this.expression(node.left, scope), lazily(node.right));
      case "ConditionalExpression":
        return operator("?:", this.expression(node.test, scope), lazily(node.consequent), lazily(node.alternate));
      case "SequenceExpression":
        return node.expressions.map((part) => this.computed(this.term(part, scope))).at(-1)!;
      case "ArrayExpression": {
        const items = each(node.elements.map((element) => element ?? this.refuse(node, scope)));
        return items.every(isPrimitive) ? constant(items.map(({ value }) => value)) : this.refuse(node, scope);
      }
      case "ObjectExpression":
        return this.record(node, scope);
      case "NewExpression": {
        const callee = this.term(node.callee, scope);
        const isDate = "global" in callee && callee.global === "Date" && node.arguments.length > 0;
        return isDate ? { kind: "function", name: NEW_DATE, operands: each(node.arguments) } : this.refuse(node, scope);
      }
      case "CallExpression":
        return this.invoke(node, scope);
      default:
        return this.refuse(node, scope);
    }
  }

  private objectOf(node: acorn.MemberExpression, scope: Scope): Term {
    const object = this.term(node.object, scope);
    if (node.optional && "kind" in object) this.optionals.push(object);
    return object;
  }

  private chain(node: acorn.ChainExpression, scope: Scope): Expression {
    const outer = this.optionals;
    const optionals = (this.optionals = [] as Expression[]);
    const value = this.enclosed(() => this.expression(node.expression, scope));
    this.optionals = outer;
    return optionals.reduceRight(
      (rest, object) => operator("?:", operator("==", object, constant(null)), constant(undefined), rest),
      value,
    );
  }

  private record(node: acorn.ObjectExpression, scope: Scope): RowForm {
    const record = { fields: new Map<string, Expression | RowForm>(), others: false };
    for (const [i, property] of node.properties.entries()) {
      const term = this.computed(this.term(property.type === "Property" ? property.value : property.argument, scope));
      if (property.type === "Property") {
        const name = this.keyOf(property.key, property.computed, scope);
        if (name === "__proto__") this.refuse(property, scope);
        record.fields.set(name, "fields" in term ? term : this.scalar(term, property, scope));
      } else if (i > 0 || !("fields" in term)) this.refuse(property, scope);
      else [record.fields, record.others] = [new Map(term.fields), term.others];
    }
    return record;
  }

  private invoke(node: acorn.CallExpression, scope: Scope): Term {
    const { callee } = node;
    if (node.optional) this.refuse(node, scope);
    let target: Term;
    const operands = (): Expression[] => node.arguments.map((argument) => this.expression(argument, scope));
    if (callee.type !== "MemberExpression") target = this.term(callee, scope);
    else {
      const [object, name] = [this.objectOf(callee, scope), this.keyOf(callee.property, callee.computed, scope)];
      if ("kind" in object || ("captured" in object && this.heap.constantAt(object.captured))) {
        if (!PURE_METHODS.has(name)) this.refuse(callee, scope);
        return { kind: "method", name, operands: [this.scalar(object, callee, scope), ...operands()] };
      }
      target = this.member(object, name, callee, scope);
    }
    if ("captured" in target && this.unitAt(target)) return this.call(target, this.argumentsOf(node, scope));
    if (!("global" in target) || !PURE_FUNCTIONS.has(target.global)) return this.refuse(callee, scope);
    return { kind: "function", name: target.global, operands: operands() };
  }
}

/** `heap` must know which objects the function changes. */
export function translate(heap: Heap, fn: Slot, role: "filter" | "map", row: Expression | RowForm): Translation {
  const translator = new Translator(heap);
  const callee = translator.termOf(fn);
  try {
    if (role === "filter") {
      translator.require(callee, [row]);
      return { conditions: translator.conditions };
    }
    const result = translator.computed(translator.call(callee, [row]));
    if (!("kind" in result || "fields" in result)) throw new Obstacle("returns something that it captured");
    return { conditions: translator.conditions, result };
  } catch (error) {
    if (!(error instanceof Obstacle)) throw error;
    return { conditions: translator.conditions, obstacle: error.message };
  }
}
