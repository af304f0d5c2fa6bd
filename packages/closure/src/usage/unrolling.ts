// Writes out a short loop of arithmetic whose bounds are constants, as in a distance between vectors. V8 does not, and
// with every index a constant it can often keep a whole vector in registers.
import type * as acorn from "acorn";
import { parentsUnder } from "../syntax/parse";
import type { Unit } from "./shipped-code";

const MAX_ROUNDS = 16;
/** Of all a loop's copies, without their spaces. V8 inlines no function that is much longer. */
const MAX_LENGTH = 1200;
const HEADER =
  /^for\s*\(\s*let\s+([\w$]+)\s*=\s*(\d+)\s*;\s*\1\s*<\s*\(?(\d+)\)?\s*;\s*(?:\1\s*\+\+|\+\+\s*\1)\s*\)\s*$/;
const ARITHMETIC = /^(?:[-+*/%]|\*\*)=?$|^=$/;

/** Whether it has no branch and no call of the user's, and so can throw in a later round only for a bigint or a symbol. */
function isPlain(node: acorn.AnyNode, loop: acorn.ForStatement, unit: Unit, counter: string): boolean {
  const all = (nodes: readonly acorn.AnyNode[]): boolean => nodes.every((part) => isPlain(part, loop, unit, counter));
  /** The same in every round. */
  const isInvariant = (name: acorn.AnyNode): boolean =>
    name.type === "Identifier" &&
    [...parentsUnder(loop)].every(
      ([use, parent]) =>
        use.type !== "Identifier" ||
        use.name !== name.name ||
        (parent.type === "MemberExpression" && parent.object === use),
    );
  switch (node.type) {
    case "Identifier":
      return true;
    case "Literal":
      return typeof node.value === "number";
    case "BlockStatement":
      return all(node.body);
    case "ExpressionStatement":
      return all([node.expression]);
    case "VariableDeclaration":
      return (
        node.kind === "const" && node.declarations.every(({ id, init }) => id.type === "Identifier" && all([init!]))
      );
    case "UnaryExpression":
      return node.operator === "-" && all([node.argument]);
    case "BinaryExpression":
    case "AssignmentExpression": {
      const setsCounter =
        node.type === "AssignmentExpression" && node.left.type === "Identifier" && node.left.name === counter;
      return ARITHMETIC.test(node.operator) && !setsCounter && all([node.left, node.right]);
    }
    case "MemberExpression":
      return node.computed && isInvariant(node.object) && all([node.property]);
    case "CallExpression": {
      const { callee } = node;
      const isMath =
        callee.type === "MemberExpression" &&
        unit.globals.some((name) => name === callee.object && name.name === "Math");
      return isMath && !callee.computed && all(node.arguments);
    }
    default:
      return false;
  }
}

/** The unit's text with such loops unrolled. The first round stays where it was, and lines keep their numbers. */
export function withUnrolledLoops(unit: Unit): string {
  const { root } = unit;
  const parents = root && parentsUnder(root);
  const loops = [...(parents?.keys() ?? [])].filter((node) => node.type === "ForStatement");
  let { text } = unit;
  for (const loop of loops.sort((a, b) => b.start - a.start)) {
    const header = unit.text.slice(loop.start, loop.body.start);
    const [, counter, from, to] = HEADER.exec(header) ?? [];
    const body = unit.text.slice(loop.body.start, loop.end);
    const [first, rounds, line] = [Number(from), Number(to) - Number(from), body.replace(/\s+/g, " ")];
    const opening = `{{const ${counter}=${first};`;
    const fits =
      rounds >= 2 && rounds <= MAX_ROUNDS && rounds * line.length <= MAX_LENGTH && !/^0\d/.test(from) && !/^0/.test(to);
    if (
      !fits ||
      /\/[/*]/.test(body) ||
      header.slice(0, opening.length).includes("\n") ||
      !isPlain(loop.body, loop, unit, counter)
    )
      continue;
    const copies = Array.from({ length: rounds - 1 }, (_, i) => `{const ${counter}=${first + i + 1};${line}}`);
    const padding = header.slice(opening.length).replace(/\S/g, " ");
    text = `${text.slice(0, loop.start)}${opening}${padding}${body}}${copies.join("")}}${text.slice(loop.end)}`;
  }
  return text;
}
