import { oneToOne, type Origin, type RddNode } from "../lineage/node";
import type { RowFunction, RowOperator } from "../stage/fused-loop";
import { defineOperator, type Shipped } from "./operator";

type Shape = RowOperator["shape"];

const KEEP_KEYS: readonly Shape[] = ["filter", "mapValues", "flatMapValues"];

const applyToRows = defineOperator<Shape, { fn?: RowFunction }>("rowwise", {
  rowwise: ({ args: shape, code: { fn } }) => ({ shape, fn }),
});

/** map, filter, flatMap and their kin. */
export function rowwise(origin: Origin, parent: RddNode, shape: Shape, fn?: Shipped<RowFunction>): RddNode {
  return oneToOne(origin, parent, applyToRows(shape, { fn }), KEEP_KEYS.includes(shape));
}

/** The steps from which other operators are composed. Being named, they need no shipping. */
const RESHAPES = {
  nothing: { shape: "map", fn: () => null },
  rowAsKey: { shape: "map", fn: (row) => [row, null] },
  rowAsKeyAndValue: { shape: "keyBy", fn: (row) => row },
  countOne: { shape: "map", fn: (row) => [row, 1] },
  countOnePerKey: { shape: "mapValues", fn: () => 1 },
} satisfies Record<string, RowOperator>;

const applyReshape = defineOperator<keyof typeof RESHAPES>("reshape", { rowwise: ({ args }) => RESHAPES[args] });

export function reshape(origin: Origin, parent: RddNode, name: keyof typeof RESHAPES): RddNode {
  return oneToOne(origin, parent, applyReshape(name), name === "countOnePerKey");
}
