// V8 leaves JavaScript for `split` and for parsing a number, which is most of the time of a function that takes a line
// apart. This gives such a function helpers that V8 inlines. Each falls back on the built-in for all but the usual case.
import type * as acorn from "acorn";
import { parentsUnder, type Parents } from "../syntax/parse";
import type { Unit } from "./shipped-code";

interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Past this, a tuple is no quicker than an array of every part. */
const MAX_INDEX = 63;
export const STRING_STEP = /^(?:trim|trimEnd|trimStart|toLowerCase|toUpperCase)$/;

/** Up to 15 digits and a power of ten are exact, so their quotient is correctly rounded. */
function numberParser(name: string, fallback: string, hasFraction: boolean, parameters = "text", guard = ""): string {
  return `function ${name}(${parameters}) {
    if (typeof text !== "string" || text.length === 0 || text.length > 15${guard}) return ${fallback};
    const first = text.charCodeAt(0) === 45 ? 1 : 0;
    let digits = 0, scale = 0;
    for (let i = first; i < text.length; i++) {
      const digit = text.charCodeAt(i) - 48;
      if (digit >= 0 && digit <= 9) { digits = 10 * digits + digit; scale *= 10; }
      else if (${hasFraction} && digit === -2 && scale === 0 && i > first) scale = 1;
      else return ${fallback};
    }
    if (text.length === first) return ${fallback};
    if (scale > 1) digits /= scale;
    return first === 0 ? digits : -digits;
  }`.replace(/\s+/g, " ");
}

/** These hide the global of their name, so the function's own text stays as it is. */
const PARSERS = new Map([
  ["Number", numberParser("Number", 'typeof text === "number" ? text : globalThis.Number(text)', true)],
  ["parseFloat", numberParser("parseFloat", "globalThis.parseFloat(text)", true)],
  [
    "parseInt",
    numberParser("parseInt", "globalThis.parseInt(text, radix)", false, "text, radix", " || (radix ?? 10) !== 10"),
  ],
]);

/** The body of a helper that gives the parts at `indexes`, or every part. */
function splitter(indexes: readonly number[] | undefined): string {
  if (indexes === undefined) {
    return `const $parts = []; let $from = 0;
      for (let $to; ($to = $text.indexOf($by, $from)) >= 0; $from = $to + $by.length) $parts.push($text.slice($from, $to));
      $parts.push($text.slice($from)); return $parts;`;
  }
  const all = Array.from({ length: Math.max(...indexes) + 1 }, (_, i) => i);
  const steps = all.map(
    (i) => `$to = $from > $text.length ? -1 : $text.indexOf($by, $from); if ($to < 0) $to = $text.length;
      const $${i} = ${indexes.includes(i) ? "$from > $text.length ? void 0 : $text.slice($from, $to)" : "void 0"};
      $from = $to + $by.length;`,
  );
  return `let $from = 0, $to; ${steps.join("")} return [${all.map((i) => `$${i}`).join()}];`;
}

function indexRead(node: acorn.AnyNode, parents: Parents): number | undefined {
  const member = parents.get(node);
  if (member?.type !== "MemberExpression" || member.object !== node || member.property.type !== "Literal")
    return undefined;
  const outer = parents.get(member)!;
  const isWritten =
    ("left" in outer && outer.left === member && !/^(?:Binary|Logical)/.test(outer.type)) ||
    /^(?:Update|ArrayPattern|RestElement)/.test(outer.type) ||
    (outer.type === "UnaryExpression" && outer.operator === "delete") ||
    parents.get(outer)?.type === "ObjectPattern";
  const { value } = member.property;
  return !isWritten && Number.isInteger(value) ? (value as number) : undefined;
}

/** The only indexes at which the result of a call is read, if nothing else is done with it. */
function indexesRead(call: acorn.AnyNode, unit: Unit, parents: Parents): number[] | undefined {
  const parent = parents.get(call)!;
  let indexes = [indexRead(call, parents)];
  if (parent.type === "VariableDeclarator" && parent.id.type === "ArrayPattern") {
    indexes = parent.id.elements.flatMap((element, i) =>
      element ? [element.type === "RestElement" ? undefined : i] : [],
    );
  } else if (parent.type === "VariableDeclarator" && unit.bindings.get(parent.id)?.isFixed) {
    const binding = unit.bindings.get(parent.id);
    const uses = [...unit.bindings].filter(([node, other]) => other === binding && node !== parent.id);
    indexes = uses.map(([node]) => indexRead(node, parents));
  }
  return indexes.length > 0 && indexes.every((index): index is number => index! <= MAX_INDEX) ? indexes : undefined;
}

/** The variable in `line` or `line.trim()`. */
function subjectOf(node: acorn.AnyNode): acorn.Identifier | undefined {
  if (node.type === "Identifier") return node;
  const callee = node.type === "CallExpression" && node.arguments.length === 0 ? node.callee : undefined;
  return callee?.type === "MemberExpression" && STRING_STEP.test(methodName(callee))
    ? subjectOf(callee.object)
    : undefined;
}

export function methodName({ computed, optional, property }: acorn.MemberExpression): string {
  return computed || optional || property.type !== "Identifier" ? "" : property.name;
}

/** The error for a method that does not exist quotes the code before it. */
function precedesUnknownMember(node: acorn.AnyNode, parents: Parents): boolean {
  const parent = parents.get(node);
  if (parent?.type === "CallExpression" && parent.callee === node) return precedesUnknownMember(parent, parents);
  if (parent?.type !== "MemberExpression" || parent.object !== node) return false;
  const name = methodName(parent);
  return (
    (name !== "" && !(name in Array.prototype || name in String.prototype)) || precedesUnknownMember(parent, parents)
  );
}

function isOutermost(node: acorn.AnyNode, unit: Unit, parents: Parents): boolean {
  const parent = parents.get(node);
  return (
    parent === unit.root ||
    (parent !== undefined && !parent.type.includes("Function") && isOutermost(parent, unit, parents))
  );
}

/**
 * The unit's text with helpers, or undefined if it needs none. Lines keep their numbers. Without `includesNested`, the
 * text of the functions inside it stays as it is, for code that sends such text elsewhere.
 */
export function withQuickParsing(unit: Unit, includesNested: boolean): string | undefined {
  const { text, root, globals } = unit;
  if (root === undefined || /\b(?:globalThis|eval|with)\b|\$(?:\d|[a-z]\b|text|by|from|to|parts|error)/.test(text))
    return undefined;
  const parents = parentsUnder(root);
  const helpers = new Set<string>();
  const replacements: Replacement[] = [];
  for (const [name, parser] of PARSERS) {
    const uses = globals
      .filter((global) => global.name === name)
      .map((global) => [global, parents.get(global)] as const);
    const isCalled = ([global, call]: (typeof uses)[number]): boolean =>
      call?.type === "CallExpression" &&
      call.callee === global &&
      call.arguments.length > 0 &&
      call.arguments[0].type !== "SpreadElement";
    if (uses.length > 0 && uses.every(isCalled)) helpers.add(parser);
  }
  for (const node of parents.keys()) {
    if (!includesNested && !isOutermost(node, unit, parents)) continue;
    if (node.type === "UnaryExpression" && node.operator === "+" && /^(?:Identifier|Member)/.test(node.argument.type)) {
      const { start, end } = node.argument;
      replacements.push({ start, end: start, text: "$n(" }, { start: end, end, text: ")" });
      helpers.add(numberParser("$n", "text", true));
    }
    if (node.type !== "CallExpression" || node.optional || node.callee.type !== "MemberExpression") continue;
    const [{ object }, [separator, limit]] = [node.callee, node.arguments];
    const subject = methodName(node.callee) === "split" && limit === undefined ? subjectOf(object) : undefined;
    const isText =
      separator?.type === "Identifier" || (separator?.type === "Literal" && typeof separator.value === "string");
    if (subject === undefined || !isText || precedesUnknownMember(node, parents)) continue;
    const [written, receiver] = [text.slice(node.start, separator.start), text.slice(object.start, object.end)];
    if (!/^[^(][^]*\.\s*split\s*\(\s*$/.test(written) || receiver.includes("\n")) continue;
    const name = `$${replacements.length}s`;
    const call = `${name}(${subject.name},`;
    replacements.push({
      start: node.start,
      end: separator.start,
      text: call + written.slice(call.length).replace(/\S/g, " "),
    });
    if (written.slice(0, call.length).includes("\n")) return undefined;
    const helper = `function ${name}(${subject.name}, $by) {
      if (typeof ${subject.name} !== "string" || typeof $by !== "string" || $by === "") {
        try { return ${receiver}.split($by); } catch ($error) {
          if (typeof ${subject.name}?.split !== "function") globalThis.Error.captureStackTrace($error, ${name});
          throw $error;
        }
      }
      const $text = ${receiver}; ${splitter(indexesRead(node, unit, parents))}
    }`;
    helpers.add(helper.replace(/\s+/g, " "));
  }
  if (helpers.size === 0) return undefined;
  // The text ends by closing the generator, inside which declarations are hoisted.
  const closing = text.length - "})".length;
  replacements.push({ start: closing, end: closing, text: `;${[...helpers].join("")}` });
  return replacements
    .toSorted((a, b) => b.start - a.start)
    .reduce((edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end), text);
}
