// Tells an assignment that the driver would want to see, such as `total += x`, from lazy initialisation.
import type * as acorn from "acorn";
import type { Reference } from "eslint-scope";
import type { Parents } from "./parse";

interface Context {
  parents: Parents;
  /** The references to variables from outside the function. */
  free: Reference[];
  all: Reference[];
}

function within(node: acorn.Node, references: Reference[]): Reference[] {
  return references.filter(({ identifier }) => {
    const { start, end } = identifier as acorn.Identifier;
    return node.start <= start && end <= node.end;
  });
}

function conditionOf(node: acorn.AnyNode): acorn.Node | undefined {
  if (node.type === "IfStatement" || node.type === "ConditionalExpression") return node.test;
  return node.type === "LogicalExpression" ? node.left : undefined;
}

/** The values that an expression chooses between. */
function outcomesOf(node: acorn.Expression): acorn.Expression[] {
  if (node.type === "LogicalExpression") return [node.left, node.right];
  return node.type === "ConditionalExpression" ? [node.consequent, node.alternate] : [node];
}

/** Lazy initialisation follows a test of the state alone: one that looks at a parameter is looking at rows. */
export function losesAssignment(target: acorn.Identifier, { parents, free, all }: Context): boolean {
  const assignment = parents.get(target);
  if (assignment?.type !== "AssignmentExpression") return true;
  const readsLocals = (node: acorn.Node): boolean => within(node, all).length > within(node, free).length;
  if (!["=", "||=", "??="].includes(assignment.operator)) return true;
  const isTarget = (node: acorn.AnyNode): boolean => node.type === "Identifier" && node.name === target.name;
  const dependsOnRows = (value: acorn.Expression): boolean =>
    within(value, free).some(({ identifier }) => identifier.name === target.name) ||
    (value.type === "BinaryExpression" && readsLocals(value));
  if (outcomesOf(assignment.right).some((value) => !isTarget(value) && dependsOnRows(value))) return true;
  if (assignment.operator !== "=") return false;

  const written = new Set(free.filter((reference) => reference.isWrite()).map(({ identifier }) => identifier.name));
  return ![...parents.keys()].some((node) => {
    const condition = conditionOf(node);
    if (condition === undefined || condition.start > assignment.end || readsLocals(condition)) return false;
    // The first half of `max === null || x > max` is no guard by itself.
    const outer = parents.get(node);
    const isPartOfTest = node.type === "LogicalExpression" && outer !== undefined && conditionOf(outer) === node;
    return !isPartOfTest && within(condition, free).some(({ identifier }) => written.has(identifier.name));
  });
}
