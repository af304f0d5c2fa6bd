// The part of JavaScript that a reader can evaluate in place of a filter. It has no side effects, and means exactly what
// the same JavaScript does.

export type Expression =
  | { readonly kind: "field"; readonly name: string }
  /** A primitive, a Date, a RegExp, or an array, Set or Map of primitives. */
  | { readonly kind: "constant"; readonly value: unknown }
  | { readonly kind: "operator"; readonly name: string; readonly operands: readonly Expression[] }
  /** One of `PURE_FUNCTIONS`. */
  | { readonly kind: "function"; readonly name: string; readonly operands: readonly Expression[] }
  /** One of `PURE_METHODS`, of the first operand. */
  | { readonly kind: "method"; readonly name: string; readonly operands: readonly Expression[] }
  /** A property of the only operand. */
  | { readonly kind: "member"; readonly name: string; readonly operands: readonly Expression[] };

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

export const ORDERINGS = words("< <= > >=");
/** These convert each operand to a number, or to a bigint. */
export const ARITHMETIC = words("- * / % ** | & ^ << >> >>> ~");
/** "?:" takes three operands, and "," gives the second of two. */
export const PURE_OPERATORS = new Set([
  ...ORDERINGS,
  ...ARITHMETIC,
  ...words("+ == != === !== ! typeof && || ?? ?: ,"),
]);

/** These convert each argument to a number, and give a number. */
export const NUMERIC_FUNCTIONS = words(
  "Number Math.abs Math.ceil Math.floor Math.round Math.trunc Math.sign Math.min Math.max Math.sqrt Math.pow " +
    "Math.log Math.log2 Math.log10 Math.exp Math.sin Math.cos Math.tan Math.hypot Date.UTC",
);
export const FLOAT_PARSERS = words("parseFloat Number.parseFloat");
export const NEW_DATE = "new Date";
export const PURE_FUNCTIONS = new Set([
  ...NUMERIC_FUNCTIONS,
  ...FLOAT_PARSERS,
  ...words("String Boolean parseInt isNaN isFinite Number.isNaN Number.isFinite Number.isInteger Date.parse"),
  NEW_DATE,
]);

const DATE_PARTS = ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"];
export const DATE_GETTERS: ReadonlySet<string> = new Set([
  ...words("getTime valueOf getTimezoneOffset toISOString toJSON"),
  ...DATE_PARTS.flatMap((part) => [`get${part}`, `getUTC${part}`]),
]);
export const STRING_METHODS = words(
  "startsWith endsWith includes indexOf slice substring trim toLowerCase toUpperCase",
);
export const PURE_METHODS = new Set([...DATE_GETTERS, ...STRING_METHODS, ...words("has get test")]);

/** The fields that an expression reads, each once. */
export function fieldsIn(expression: Expression): string[] {
  if (expression.kind === "field") return [expression.name];
  return expression.kind === "constant" ? [] : [...new Set(expression.operands.flatMap(fieldsIn))];
}

function constantText(value: unknown): string {
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) return `[${[...value].length} values]`;
  return typeof value === "string" ? JSON.stringify(value) : typeof value === "bigint" ? `${value}n` : String(value);
}

/** As JavaScript. `leaf` may supply the text of any part, given the expression that holds it. */
export function expressionText(
  expression: Expression,
  leaf?: (part: Expression, parent?: Expression) => string | undefined,
  parent?: Expression,
): string {
  const supplied = leaf?.(expression, parent);
  if (supplied !== undefined) return supplied;
  if (expression.kind === "field") return expression.name;
  if (expression.kind === "constant") return constantText(expression.value);
  const { kind, name } = expression;
  const operands = expression.operands.map((operand) => expressionText(operand, leaf, expression));
  const [first, ...rest] = operands;
  if (kind === "function") return `${name}(${operands.join(", ")})`;
  if (kind === "method") return `${first}.${name}(${rest.join(", ")})`;
  if (kind === "member") return /^[a-z_]\w*$/i.test(name) ? `${first}.${name}` : `${first}[${JSON.stringify(name)}]`;
  const text =
    name === "?:"
      ? `${first} ? ${rest.join(" : ")}`
      : rest.length === 0
        ? `${name}${name === "typeof" ? " " : ""}${first}`
        : `${first} ${name} ${rest[0]}`;
  return parent === undefined || parent.kind === "function" ? text : `(${text})`;
}
