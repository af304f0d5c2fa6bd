// Parses the text that Function.prototype.toString gives.
import type * as acorn from "acorn";

export type Form = "function" | "arrow" | "method" | "class";

export interface Token {
  start: number;
  end: number;
  label: string;
}

/** Offsets count in `text`: the source, inside a wrapper that makes it an expression. */
export interface Parsed {
  text: string;
  start: number;
  end: number;
  form: Form;
  program: acorn.Program;
  root: acorn.FunctionExpression | acorn.ArrowFunctionExpression | acorn.ClassExpression;
  tokens: Token[];
  /** Where the source leaves a semicolon out. */
  semicolons: Set<number>;
}

// The first is a function's body, because an arrow may use the `new.target` of one.
const wrappers = [
  ["(function(){(", ")})"],
  ["({", "})"],
  ["(class{", "})"],
] as const;

function rootOf(expression: acorn.Expression, wrapper: number): Pick<Parsed, "root" | "form"> {
  if (wrapper === 0) {
    const statement = (expression as acorn.FunctionExpression).body.body[0] as acorn.ExpressionStatement;
    const root = statement.expression as Parsed["root"];
    const forms = {
      FunctionExpression: "function",
      ArrowFunctionExpression: "arrow",
      ClassExpression: "class",
    } as const;
    return { root, form: forms[root.type] };
  }
  const member =
    expression.type === "ObjectExpression"
      ? (expression.properties[0] as acorn.Property)
      : ((expression as acorn.ClassExpression).body.body[0] as acorn.MethodDefinition);
  return { root: member.value as acorn.FunctionExpression, form: "method" };
}

/** Throws acorn's SyntaxError for syntax that it does not know. */
export function parse(source: string): Parsed {
  const parser = require("acorn") as typeof acorn;
  let firstError: unknown;
  for (const [wrapper, [before, after]] of wrappers.entries()) {
    const text = before + source + after;
    const [start, end] = [before.length, before.length + source.length];
    const tokens: Token[] = [];
    const semicolons = new Set<number>();
    try {
      const options: acorn.Options = {
        ecmaVersion: "latest",
        ranges: true,
        allowImportExportEverywhere: true,
        allowSuperOutsideMethod: true,
        checkPrivateFields: false,
        onInsertedSemicolon: (offset) => void semicolons.add(offset),
        onToken(token) {
          if (token.start >= start && token.start < end) {
            tokens.push({ start: token.start, end: token.end, label: token.type.label });
          }
        },
      };
      const program = parser.parse(text, options);
      const statement = program.body[0] as acorn.ExpressionStatement;
      const { root, form } = rootOf(statement.expression, wrapper);
      // From here on the function stands alone: a method's key is no part of it.
      statement.expression = root;
      return { text, start, end, form, program, root, tokens, semicolons };
    } catch (error) {
      firstError ??= error;
    }
  }
  throw firstError;
}

export type Parents = Map<acorn.AnyNode, acorn.AnyNode>;

/** Every node under `root`, in source order, with its parent. */
export function parentsUnder(root: acorn.AnyNode): Parents {
  const parents: Parents = new Map();
  const visit = (node: acorn.AnyNode): void => {
    for (const field of Object.values(node)) {
      if (typeof field !== "object") continue;
      for (const child of (Array.isArray(field) ? field : [field]) as (acorn.AnyNode | null)[]) {
        if (typeof child?.type !== "string") continue;
        parents.set(child, node);
        visit(child);
      }
    }
  };
  visit(root);
  return parents;
}

/** The source of a module without its comments and layout, given that it leaves out no semicolon. */
export function tokensOfModule(source: string): string[] {
  const tokens = (require("acorn") as typeof acorn).tokenizer(source, { ecmaVersion: "latest" });
  try {
    return Array.from(tokens, ({ start, end }) => source.slice(start, end));
  } catch {
    return [source];
  }
}
