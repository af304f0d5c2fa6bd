import { logicalNode } from "../plan/node";
import type { Draw } from "../plan/operations";
import { Random } from "../random";
import { DRIVER_STREAM, shareOut } from "../samplers";
import type { Action } from "./action";
import { collect } from "./collecting";
import { countEach } from "./counting";

export async function takeSample(action: Action, draw: Draw, count: number): Promise<unknown[]> {
  const { origin, node } = action;
  if (count === 0) return [];
  const random = new Random(draw.seed, DRIVER_STREAM);
  const quotas = shareOut(count, await countEach(action), random, draw.withReplacement);
  const rows = await collect({ ...action, node: logicalNode(origin, { kind: "takeSample", ...draw, quotas }, [node]) });
  for (let i = rows.length - 1; i > 0; i--) {
    const other = random.below(i + 1);
    [rows[i], rows[other]] = [rows[other], rows[i]];
  }
  return rows;
}
