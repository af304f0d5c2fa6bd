// Recognises a function that does nothing but split a line, such as `(line) => line.trim().split(/\s+/)`.
import type { Splitting } from "@rddjs/codec/internal";
import type * as acorn from "acorn";
import type { FunctionSyntax } from "./shipped-code";
import { methodName, STRING_STEP } from "./text-parsing";

/** One character, an escape for one, or a class of them, perhaps repeated. */
const ONE_CHARACTER = /^(\\[sSwWdDtnr^$.*+?()[\]{}|/\\-]|\[(?:\\.|[^\]\\])+\]|[^\\^$.*+?()[\]{}|])(\+?)$/;

function separatorOf(node: acorn.AnyNode): Omit<Splitting, "before"> | undefined {
  if (node.type !== "Literal") return undefined;
  const { value, regex } = node;
  if (typeof value === "string" && value.length === 1)
    return { pattern: `\\u${value.charCodeAt(0).toString(16).padStart(4, "0")}`, takesRuns: false };
  const match = regex && /^g?$/.test(regex.flags) ? ONE_CHARACTER.exec(regex.pattern) : null;
  return match === null ? undefined : { pattern: match[1], takesRuns: match[2] !== "" };
}

export function splittingOf({ params, body, async, generator }: FunctionSyntax): Splitting | undefined {
  const [only] = body.type === "BlockStatement" && body.body.length === 1 ? body.body : [];
  let node: acorn.AnyNode | null | undefined = only?.type === "ReturnStatement" ? only.argument : body;
  const calls: { name: string; given: readonly acorn.AnyNode[] }[] = [];
  for (; node?.type === "CallExpression" && node.callee.type === "MemberExpression"; node = node.callee.object)
    calls.unshift({ name: methodName(node.callee), given: node.arguments });
  const [last, [parameter]] = [calls.pop(), params];
  const isOfParameter = node?.type === "Identifier" && parameter?.type === "Identifier" && node.name === parameter.name;
  if (async || generator || params.length !== 1 || !isOfParameter || last?.name !== "split" || last.given.length !== 1)
    return undefined;
  if (!calls.every(({ name, given }) => STRING_STEP.test(name) && given.length === 0)) return undefined;
  const separator = separatorOf(last.given[0]);
  return separator && { ...separator, before: calls.map(({ name }) => name) as Splitting["before"] };
}
