import { checkNumber } from "../../actions/statistics";
import type { Reshape } from "../../plan/operations";
import type { RowOperator } from "../fused-loop";
import type { Operator } from "../operator";

export const applyToRows: Operator<"rowwise"> = {
  rowwise: ({ args: { shape }, code: { fn } }) => ({ shape, fn }),
};

const RESHAPES = {
  nothing: { shape: "map", fn: () => null },
  rowAsKey: { shape: "map", fn: (row) => [row, null] },
  rowAsKeyAndValue: { shape: "keyBy", fn: (row) => row },
  checkedValues: { shape: "mapValues", fn: checkNumber },
  countOne: { shape: "map", fn: (row) => [row, 1] },
  countOnePerKey: { shape: "mapValues", fn: () => 1 },
} satisfies Record<Reshape, RowOperator>;

export const applyReshape: Operator<"reshape"> = { rowwise: ({ args }) => RESHAPES[args.name] };
