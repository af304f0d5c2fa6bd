// Compiles the conditions of a `ScanRequest`. Constants and fields are passed in, so the text has only operators, the
// names of known functions, and quoted property names.
import {
  ARITHMETIC,
  CodeCache,
  DATE_GETTERS,
  expressionText,
  fieldsIn,
  FLOAT_PARSERS,
  Form,
  NUMERIC_FUNCTIONS,
  ORDERINGS,
  type Expression,
  type Values,
} from "@rddjs/codec/internal";
import { types } from "node:util";
import { newIntegers } from "./arena";
import type { Selection } from "./vector";

const MAX_CACHED = 500;
const compiled = new CodeCache<unknown>(MAX_CACHED);

function compile<F>(parameters: string, body: string): F {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- see the head of this file
  return compiled.get(body, () => new Function(parameters, `"use strict"; ${body}`)) as F;
}

/** Gives the text, with `c0`, `c1`, … for the constants that it adds to `constants`, and `v0`, `v1`, … for `fields`. */
function sourceOf(expression: Expression, fields: readonly string[], constants: unknown[]): string {
  return expressionText(expression, (part, parent) => {
    if (part.kind === "field") return `v${fields.indexOf(part.name)}`;
    if (part.kind !== "constant") return undefined;
    const isOrdered = parent?.kind === "operator" && ORDERINGS.has(parent.name);
    return `c${constants.push(isOrdered && types.isDate(part.value) ? part.value.getTime() : part.value) - 1}`;
  });
}

const declared = (constants: readonly unknown[]): string =>
  constants.map((_, i) => `const c${i} = constants[${i}];`).join("");

/** Puts `known` values in place of their fields, and computes each part that then has none, unless that throws. */
export function simplified(expression: Expression, known: ReadonlyMap<string, unknown> = new Map()): Expression {
  if (expression.kind === "constant") return expression;
  if (expression.kind === "field")
    return known.has(expression.name) ? { kind: "constant", value: known.get(expression.name) } : expression;
  const whole = { ...expression, operands: expression.operands.map((operand) => simplified(operand, known)) };
  if (fieldsIn(whole).length > 0) return whole;
  try {
    const constants: unknown[] = [];
    const source = sourceOf(whole, [], constants);
    return {
      kind: "constant",
      value: compile<(constants: unknown[]) => unknown>(
        "constants",
        `${declared(constants)} return ${source};`,
      )(constants),
    };
  } catch {
    // The filter's own function will throw it, if a row gets that far.
    return whole;
  }
}

function isNumberOrDate(part: Expression): boolean {
  if (part.kind === "function") return NUMERIC_FUNCTIONS.has(part.name) || FLOAT_PARSERS.has(part.name);
  return part.kind === "constant" && (typeof part.value === "number" || types.isDate(part.value));
}

/** The forms that an operand of `parent` may take. */
function formsIn(parent: Expression, index: number): number {
  if (parent.kind === "field" || parent.kind === "constant" || parent.kind === "member") return Form.EXACT;
  const { kind, name, operands } = parent;
  if (kind === "method") return index === 0 && DATE_GETTERS.has(name) ? Form.DATE_AS_VIEW : Form.EXACT;
  if (kind === "function")
    return NUMERIC_FUNCTIONS.has(name) ? Form.ANY : FLOAT_PARSERS.has(name) ? Form.DECIMAL_AS_NUMBER : Form.EXACT;
  if (ARITHMETIC.has(name) || (name === "+" && operands.length === 1)) return Form.ANY;
  const other = operands[1 - index];
  if (ORDERINGS.has(name)) return isNumberOrDate(other) ? Form.ANY : Form.DATE_AS_NUMBER | Form.DATE_AS_VIEW;
  return /^[=!]=/.test(name) && other.kind === "constant" && (other.value ?? null) === null ? Form.ANY : Form.EXACT;
}

function formsOf(field: string, expression: Expression): number {
  if (expression.kind === "field") return expression.name === field ? Form.EXACT : Form.ANY;
  return (expression.kind === "constant" ? [] : expression.operands).reduce((forms: number, operand, i) => {
    const isField = operand.kind === "field" && operand.name === field;
    return forms & (isField ? formsIn(expression, i) : formsOf(field, operand));
  }, Form.ANY);
}

export interface CompiledCondition {
  readonly fields: readonly { readonly name: string; readonly forms: number }[];
  /** The rows for which it is truthy, given the values of each field in them. It throws what the condition throws. */
  select(rows: Selection, columns: readonly Values[]): Selection;
}

export function compileCondition(given: Expression): CompiledCondition {
  const condition = simplified(given);
  const [names, constants] = [fieldsIn(condition), [] as unknown[]];
  const test = sourceOf(condition, names, constants);
  const body = `${declared(constants)} ${names.map((_, i) => `const p${i} = columns[${i}];`).join("")}
    let count = 0;
    for (let i = 0; i < rows.length; i++) {
      ${names.map((_, i) => `const v${i} = p${i}[i];`).join("")}
      if (${test}) kept[count++] = rows[i];
    }
    return kept.subarray(0, count); // ${JSON.stringify(names).replace(/\W/g, "")}`;
  const select = compile<(...args: unknown[]) => Selection>("rows, columns, constants, kept", body);
  return {
    fields: names.map((name) => ({ name, forms: formsOf(name, condition) })),
    select: (rows, columns) => select(rows, columns, constants, newIntegers(rows.length)),
  };
}
