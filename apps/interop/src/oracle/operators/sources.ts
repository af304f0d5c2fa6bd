import type { Draw } from "../draw";
import type { Shape, Step } from "../program";
import type { RowType } from "../row-types";

function exactly(type: RowType, maxRows: number): Shape {
  return { type, maxRows, layout: true, placement: true, order: true };
}

function range(draw: Draw): Step {
  const [start, step, count] = [draw.int(-20, 20), draw.pick([1, 1, 2, 7, -1, -3]), draw.optionalCount()];
  // The long one fills more than one batch.
  const length = draw.pick([-5, 0, 3, 10, 25, 40, 40, 9000]);
  const end = start + length * step + draw.int(-1, 1);
  return {
    name: "range",
    inputs: [],
    args: { start, end, step, count },
    shape: exactly("int", Math.max(0, length) + 1),
    run: (_, sc) => sc.range(start, end, step, count),
  };
}

export function drawSource(draw: Draw, type: RowType): Step {
  if (draw.chance(6)) {
    return { name: "emptyRDD", inputs: [], args: {}, shape: exactly(type, 0), run: (_, sc) => sc.emptyRDD() };
  }
  if (type === "int" && draw.chance(50)) return range(draw);
  const rows = draw.list(draw.chance(15) ? draw.int(0, 2) : draw.int(3, 40), () => draw.value(type));
  const count = draw.chance(85) ? draw.partitionCount() : undefined;
  return {
    name: "parallelize",
    inputs: [],
    args: { rows, count },
    shape: exactly(type, rows.length),
    run: (_, sc) => sc.parallelize(rows, count),
  };
}
