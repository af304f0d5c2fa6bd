// Runs a function once over abstract values, following its helpers, to find what it demands of its arguments. Order is
// ignored: every branch is taken, and whatever is put in a variable that changes counts as having escaped.
import { Form, NEW_DATE } from "@rddjs/codec/internal";
import type * as acorn from "acorn";
import type { Binding, FunctionSyntax } from "./shipped-code";
import { NEW_DATE_VALUE, TESTED, Tracker, type Closure } from "./tracker";
import { EACH, either, OTHER, type Entry, type Frame, type Value } from "./values";

/** The function has something that the analysis does not know. The message goes on from its name. */
export class Unsure extends Error {}

const MAX_STEPS = 20_000;
/** These can reach any variable. */
const UNTRACEABLE = new Set(["arguments", "eval"]);
const CALLEE_LENGTH = 40;

/** The name that esbuild's `keepNames` gives to a helper which returns its first argument. */
function isNamingCall({ callee, arguments: args }: acorn.CallExpression): boolean {
  return callee.type === "Identifier" && callee.name === "__name" && args.length === 2 && args[1].type === "Literal";
}

export class Interpreter extends Tracker {
  private frame!: Frame;
  private readonly active: FunctionSyntax[] = [];
  private steps = 0;

  enter({ syntax, frame: outer }: Closure, args: readonly Value[]): Value {
    if (this.active.includes(syntax)) throw new Unsure("calls a recursive function");
    const caller = this.frame;
    const frame = (this.frame = { unit: outer.unit, owner: syntax, values: new Map(), outer, results: [] as Value[] });
    this.active.push(syntax);
    if (syntax.type === "FunctionExpression" && syntax.id)
      this.bind(syntax.id, { kind: "closure", syntax, frame: outer });
    for (const [i, parameter] of syntax.params.entries()) {
      if (parameter.type !== "RestElement") this.bind(parameter, args[i] ?? OTHER);
      else this.bind(parameter.argument, { kind: "list", item: this.held(either(args.slice(i))) });
    }
    if (syntax.body.type === "BlockStatement") this.run(syntax.body);
    else frame.results.push(this.evaluate(syntax.body));
    this.active.pop();
    const result = either(frame.results);
    const returned = syntax.async
      ? this.escape(result, "returns it in a promise")
      : syntax.generator
        ? ({ kind: "list", item: this.held(result) } as const)
        : result;
    this.frame = caller;
    return returned;
  }

  private frameOf(binding: Binding): Frame {
    let { frame } = this;
    while (frame.outer !== undefined && frame.owner !== binding.owner && !frame.values.has(binding))
      frame = frame.outer;
    return frame;
  }

  private lookUp(node: acorn.Identifier): Value {
    const binding = this.frame.unit.bindings.get(node);
    if (binding === undefined) {
      if (UNTRACEABLE.has(node.name)) throw new Unsure(`uses ${node.name}`);
      return node.name === "undefined" ? { kind: "primitive", value: undefined } : { kind: "global", name: node.name };
    }
    const { values } = this.frameOf(binding);
    // It is read before its declaration is reached, so whatever it is then given escapes.
    if (!values.has(binding)) values.set(binding, OTHER);
    return values.get(binding)!;
  }

  /** Declares or assigns. */
  private bind(target: acorn.AnyNode, value: Value): void {
    switch (target.type) {
      case "Identifier": {
        const binding = this.frame.unit.bindings.get(target);
        const { values } = binding ? this.frameOf(binding) : this.frame;
        if (!binding?.isFixed || values.has(binding)) return void this.escape(value, `assigns it to ${target.name}`);
        // A `var` may be read while it is still undefined.
        return void values.set(binding, binding.isVar || value === NEW_DATE_VALUE ? this.held(value) : value);
      }
      case "AssignmentPattern":
        this.binary("===", value, { kind: "primitive", value: undefined });
        return this.bind(target.left, either([value, this.evaluate(target.right)]));
      case "ObjectPattern":
        this.use(value, { forms: Form.EXACT });
        for (const property of target.properties) {
          if (property.type === "RestElement") this.bind(property.argument, this.restOf(value, target));
          else this.bind(property.value, this.read(value, property.key, property.computed));
        }
        return;
      case "ArrayPattern":
        this.use(value, { forms: Form.EXACT });
        // Only an array has its items at their indexes, and only a literal or an argument is sure to be treated as one.
        if (value.kind === "record" || value.kind === "captured") this.member(value, EACH);
        for (const [i, element] of target.elements.entries()) {
          if (element?.type === "RestElement")
            this.bind(element.argument, { kind: "list", item: this.member(value, EACH) });
          else if (element !== null) this.bind(element, this.member(value, String(i)));
        }
        return;
      case "MemberExpression":
        this.escape(this.evaluate(target.object), "changes it");
        this.keyOf(target.property, target.computed);
        return void this.escape(value, "stores it in an object");
      default:
        throw new Unsure(`has a ${target.type}`);
    }
  }

  private restOf(value: Value, { properties }: acorn.ObjectPattern): Value {
    const taken = properties.flatMap((property) =>
      property.type === "Property" && !property.computed
        ? { name: this.keyOf(property.key, false)!, value: OTHER }
        : [],
    );
    return { kind: "record", entries: [{ name: undefined, value: this.held(value) }, ...taken] };
  }

  /** Undefined if it is not known before the function runs. */
  private keyOf(key: acorn.AnyNode, isComputed: boolean): string | undefined {
    if (!isComputed && key.type === "Identifier") return key.name;
    const value = key.type === "PrivateIdentifier" ? OTHER : this.evaluate(key);
    if (value.kind === "primitive") return String(value.value);
    this.escape(value, "uses it as a key");
    return undefined;
  }

  private read(object: Value, key: acorn.AnyNode, isComputed: boolean): Value {
    const name = this.keyOf(key, isComputed);
    if (name !== undefined) return this.member(object, name);
    return this.escape(object, "reads a field whose name is computed");
  }

  private test(node: acorn.Expression | null | undefined): void {
    if (node) this.use(this.evaluate(node), TESTED);
  }

  private runAll(statements: readonly acorn.AnyNode[]): void {
    for (const node of statements) {
      if (node.type !== "FunctionDeclaration") continue;
      // Outside strict mode, one in a block is also a variable of the function around it, which scopes do not show.
      if (this.frame.unit.globals.some(({ name }) => name === node.id!.name))
        throw new Unsure("declares a function in a block");
      this.bind(node.id!, { kind: "closure", syntax: node, frame: this.frame });
    }
    for (const node of statements) if (node.type !== "FunctionDeclaration") this.run(node);
  }

  private run(node: acorn.AnyNode | null | undefined): void {
    switch (node?.type) {
      case undefined:
      case "EmptyStatement":
      case "BreakStatement":
      case "ContinueStatement":
      case "DebuggerStatement":
        return;
      case "BlockStatement":
        return this.runAll(node.body);
      case "ExpressionStatement":
        return void this.evaluate(node.expression);
      case "VariableDeclaration":
        if (node.kind.includes("using")) throw new Unsure("has a using declaration");
        for (const { id, init } of node.declarations) this.bind(id, init ? this.evaluate(init) : OTHER);
        return;
      case "ReturnStatement": {
        const value = node.argument ? this.evaluate(node.argument) : OTHER;
        return void this.frame.results.push(this.frame.owner!.generator ? this.escape(value, "returns it") : value);
      }
      case "ThrowStatement":
        return void this.escape(this.evaluate(node.argument), "throws it");
      case "IfStatement":
        this.test(node.test);
        return [node.consequent, node.alternate].forEach((branch) => this.run(branch));
      case "ForStatement":
        this.run(node.init);
        this.test(node.test);
        return [node.body, node.update].forEach((part) => this.run(part));
      case "WhileStatement":
      case "DoWhileStatement":
        this.test(node.test);
        return this.run(node.body);
      case "LabeledStatement":
        return this.run(node.body);
      case "ForInStatement":
      case "ForOfStatement": {
        const source = this.evaluate(node.right);
        const item = node.type === "ForOfStatement" ? this.member(source, EACH) : this.escape(source, "lists its keys");
        this.bind(node.left.type === "VariableDeclaration" ? node.left.declarations[0].id : node.left, item);
        return this.run(node.body);
      }
      case "SwitchStatement":
        for (const compared of [node.discriminant, ...node.cases.flatMap(({ test }) => test ?? [])])
          this.escape(this.evaluate(compared), "switches on it");
        return this.runAll(node.cases.flatMap(({ consequent }) => consequent));
      case "TryStatement":
        if (node.handler?.param) this.bind(node.handler.param, OTHER);
        return [node.block, node.handler?.body, node.finalizer].forEach((block) => this.run(block));
      default:
        this.evaluate(node!);
    }
  }

  private evaluate(node: acorn.AnyNode): Value {
    if (++this.steps > MAX_STEPS) throw new Unsure("is too large to follow");
    switch (node.type) {
      case "Identifier":
        return this.lookUp(node);
      case "Literal":
        return node.regex ? OTHER : { kind: "primitive", value: node.value as string };
      case "ThisExpression":
        // Only a method of a captured object is followed, and it could now change that.
        this.heap.taintAll();
        return OTHER;
      case "TemplateLiteral":
        for (const part of node.expressions) this.escape(this.evaluate(part), "puts it in a string");
        return OTHER;
      case "ArrowFunctionExpression":
      case "FunctionExpression":
        return { kind: "closure", syntax: node, frame: this.frame };
      case "ChainExpression":
        return this.evaluate(node.expression);
      case "MemberExpression":
        return this.read(this.evaluate(node.object), node.property, node.computed);
      case "ArrayExpression": {
        const items = this.evaluateAll(node.elements).map((item) => this.held(item));
        const hasSpread = node.elements.some((element) => element?.type === "SpreadElement");
        return hasSpread ? { kind: "list", item: either(items) } : { kind: "tuple", items };
      }
      case "ObjectExpression":
        return this.record(node);
      case "UnaryExpression":
        if (node.operator !== "delete") return this.unary(node.operator, this.evaluate(node.argument));
        this.bind(node.argument, OTHER);
        return OTHER;
      case "UpdateExpression":
        this.bind(node.argument, OTHER);
        return OTHER;
      case "AssignmentExpression": {
        const value = this.evaluate(node.right);
        const isArithmetic = !/^(?:|&&|\|\||\?\?)=$/.test(node.operator);
        this.bind(node.left, isArithmetic ? this.binary(node.operator.slice(0, -1), OTHER, value) : value);
        return node.operator === "=" ? value : OTHER;
      }
      case "BinaryExpression":
        return this.binary(node.operator, this.evaluate(node.left), this.evaluate(node.right));
      case "LogicalExpression": {
        const left = this.evaluate(node.left);
        this.use(left, node.operator === "??" ? { forms: Form.ANY } : TESTED);
        const right = this.evaluate(node.right);
        // A falsy value is a primitive, which has now been demanded as it is.
        return either([node.operator === "&&" ? OTHER : left, right]);
      }
      case "ConditionalExpression":
        this.test(node.test);
        return either([this.evaluate(node.consequent), this.evaluate(node.alternate)]);
      case "SequenceExpression":
        return this.evaluateAll(node.expressions).at(-1)!;
      case "AwaitExpression":
        return this.escape(this.evaluate(node.argument), "awaits it");
      case "YieldExpression": {
        const value = node.argument ? this.evaluate(node.argument) : OTHER;
        this.frame.results.push(node.delegate ? this.member(value, EACH) : value);
        return OTHER;
      }
      case "CallExpression":
      case "NewExpression":
        return this.invoke(node);
      default:
        throw new Unsure(`has a ${node.type}`);
    }
  }

  /** A spread gives one value for all its items. */
  private evaluateAll(nodes: readonly (acorn.AnyNode | null)[]): Value[] {
    return nodes.map((node) => {
      if (node?.type === "SpreadElement") return this.member(this.evaluate(node.argument), EACH);
      return node === null ? OTHER : this.evaluate(node);
    });
  }

  private record({ properties }: acorn.ObjectExpression): Value {
    let isOpaque = false;
    const entries = properties.map((property): Entry => {
      if (property.type === "SpreadElement") {
        const value = this.held(this.evaluate(property.argument));
        this.use(value, { forms: Form.EXACT });
        return { name: undefined, value };
      }
      const name = this.keyOf(property.key, property.computed);
      isOpaque ||= name === undefined || name === "__proto__" || property.kind !== "init";
      return { name, value: this.held(this.evaluate(property.value)) };
    });
    const record = { kind: "record", entries } as const;
    return isOpaque ? this.escape(record, "puts it in an object with a getter or a computed key") : record;
  }

  private invoke(node: acorn.CallExpression | acorn.NewExpression): Value {
    const { callee } = node;
    if (node.type === "CallExpression" && isNamingCall(node)) return this.evaluate(node.arguments[0]);
    const written = this.frame.unit.text.slice(callee.start, callee.end).replace(/\s+/g, "");
    const text = written.length > CALLEE_LENGTH ? "a function" : written.replace(/^\(?0,|\)$|__vi\w+__\./g, "");
    const inner = callee.type === "ChainExpression" ? callee.expression : callee;
    const method = inner.type === "MemberExpression" && node.type === "CallExpression" ? inner : undefined;
    const target = this.evaluate(method?.object ?? callee);
    const name = method && this.keyOf(method.property, method.computed);
    const args = this.evaluateAll(node.arguments);
    const isDate = target.kind === "global" && target.name === "Date";
    if (node.type === "NewExpression" && isDate) return this.call({ kind: "global", name: NEW_DATE }, args, NEW_DATE);
    const hasSpread = node.arguments.some(({ type }) => type === "SpreadElement");
    if (node.type === "NewExpression" || hasSpread || (method && name === undefined)) {
      return this.call(this.escape(target, "calls a method of it"), args, text);
    }
    return method ? this.callMethod(target, name!, args, text) : this.call(target, args, text);
  }
}
