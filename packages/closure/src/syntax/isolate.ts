// Cuts a function loose from the code around it. Whatever is removed from the text is removed from the tree too,
// so that the variables which only that part used are not captured.
import type * as acorn from "acorn";
import { type Parents, type Parsed, parentsUnder } from "./parse";

export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface PrivateMembers {
  /** Every #name that the class declares. */
  names: string[];
  instanceFields: string[];
  staticFields: string[];
  /** Whether instances have any #private field, method or accessor. */
  onInstances: boolean;
}

export interface Isolation {
  edits: Edit[];
  standIns: Map<string, string>;
  receivers: acorn.ThisExpression[];
  supers: acorn.Super[];
  usesNewTarget: boolean;
  privateMembers: PrivateMembers;
}

type Member = acorn.MethodDefinition | acorn.PropertyDefinition;

function privateMembersOf(body: acorn.ClassBody): (Member & { key: acorn.PrivateIdentifier })[] {
  return body.body.filter(
    (member): member is Member & { key: acorn.PrivateIdentifier } =>
      member.type !== "StaticBlock" && member.key.type === "PrivateIdentifier",
  );
}

function describePrivates(root: Parsed["root"]): PrivateMembers {
  const members = root.type === "ClassExpression" ? privateMembersOf(root.body) : [];
  const namesOf = (some: typeof members): string[] => some.map(({ key }) => `#${key.name}`);
  const fields = members.filter((member) => member.type === "PropertyDefinition");
  return {
    names: namesOf(members),
    instanceFields: namesOf(fields.filter((field) => !field.static)),
    staticFields: namesOf(fields.filter((field) => field.static)),
    onInstances: members.some((member) => !member.static),
  };
}

/**
 * Public methods and static values are copied as the properties that they are now, which decorators may have
 * replaced, and static initialisers must not run twice. So only the rest of a class stays in its source.
 */
function staysInClass(member: Member | acorn.StaticBlock): boolean {
  if (member.type === "StaticBlock") return false;
  if (member.type === "PropertyDefinition") return !member.static;
  return member.kind === "constructor" || member.key.type === "PrivateIdentifier";
}

/** Istanbul's `cov_1x2y().s[3]++`, which would drag along the coverage of the whole file. */
function isCoverageCounter(node: acorn.UpdateExpression): boolean {
  let base: acorn.AnyNode = node.argument;
  while (base.type === "MemberExpression") base = base.object;
  return base.type === "CallExpression" && base.callee.type === "Identifier" && /^cov_[a-z\d]+$/.test(base.callee.name);
}

/** Whether `this`, `super` or `new.target` at this node means what it does at the top of the function. */
function sharesReceiver(start: acorn.AnyNode, root: acorn.AnyNode, parents: Parents): boolean {
  for (let node = start, parent = parents.get(node)!; parent !== root; node = parent, parent = parents.get(node)!) {
    if (parent.type === "FunctionExpression" || parent.type === "FunctionDeclaration") return false;
    if (parent.type === "StaticBlock" || (parent.type === "PropertyDefinition" && parent.value === node)) return false;
  }
  return true;
}

function isDeclaredInside(name: acorn.PrivateIdentifier, root: acorn.AnyNode, parents: Parents): boolean {
  for (let node = parents.get(name)!; node !== root; node = parents.get(node)!) {
    if (node.type !== "ClassBody" || parents.get(node) === root) continue;
    if (privateMembersOf(node).some(({ key }) => key.name === name.name)) return true;
  }
  return false;
}

export function isolate({ root, form, text, start, tokens }: Parsed): Isolation {
  const isolation: Isolation = {
    edits: [],
    standIns: new Map(),
    receivers: [],
    supers: [],
    usesNewTarget: false,
    privateMembers: describePrivates(root),
  };
  const replace = (range: { start: number; end: number }, replacement: string): void =>
    void isolation.edits.push({ start: range.start, end: range.end, text: replacement });
  const standIn = (original: string): string => {
    let name = isolation.standIns.get(original);
    if (name !== undefined) return name;
    for (name = `$${original.replace(/[#.]/, "_")}`; text.includes(name);) name += "$";
    isolation.standIns.set(original, name);
    return name;
  };

  if (root.type === "ClassExpression") {
    for (const member of root.body.body) if (!staysInClass(member)) replace(member, "");
    root.body.body = root.body.body.filter(staysInClass);
    if (root.superClass) replace(root.superClass, standIn("super"));
    root.superClass = null;
  } else if (form === "method") {
    replace({ start, end: root.start }, `${root.async ? "async " : ""}${root.generator ? "*" : ""}method`);
  }

  const parents = parentsUnder(root);
  for (const [node, parent] of parents) {
    const atTop = (): boolean => form !== "class" && sharesReceiver(node, root, parents);
    if (node.type === "UpdateExpression" && isCoverageCounter(node)) {
      replace(node, "0");
      Object.assign(node, { type: "Literal", value: 0, argument: undefined });
    } else if (node.type === "ThisExpression" && atTop()) {
      isolation.receivers.push(node);
      if (form === "arrow") replace(node, standIn("this"));
    } else if (node.type === "Super" && atTop()) {
      isolation.supers.push(node);
      standIn("super");
      if (form === "arrow") standIn("this");
    } else if (node.type === "ImportExpression") {
      replace({ start: node.start, end: node.start + "import".length }, standIn("import"));
    } else if (node.type === "MetaProperty") {
      if (node.meta.name === "import") replace(node, standIn("import.meta"));
      else isolation.usesNewTarget ||= atTop();
      // Neither half is a variable.
      Object.assign(node, { type: "Literal", value: 0, meta: undefined, property: undefined });
    } else if (node.type === "PrivateIdentifier" && !isDeclaredInside(node, root, parents)) {
      // A #name becomes a symbol, so that an instance can be rebuilt without running its constructor.
      const symbol = standIn(`#${node.name}`);
      const isDotted = parent.type === "MemberExpression" && !parent.optional;
      const from = isDotted ? tokens[tokens.findIndex((token) => token.start === node.start) - 1] : node;
      replace({ start: from.start, end: node.end }, parent.type === "BinaryExpression" ? symbol : `[${symbol}]`);
    }
  }
  return isolation;
}
