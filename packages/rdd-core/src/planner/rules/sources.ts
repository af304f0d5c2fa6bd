import { encodeBatch, preview, RDDError } from "@rddjs/codec/internal";
import { resolvedNode, type SplitInfo } from "../../plan/node";
import { withLayout, type Rule } from "./rule";

export const resolveParallelize: Rule<"parallelize"> = (node) => {
  const splits = node.op.driver.slices.map((encoded) => ({ encoded }));
  return withLayout(node, [], { partitions: splits.length, splits });
};

export const resolveRange: Rule<"range"> = (node) => withLayout(node, [], { partitions: node.op.partitions });

export const resolveRejected: Rule<"rejected"> =
  ({ rdd, op }, _, { session }) =>
  async () => {
    const splits = await op.driver.store.splits(session.settings.parallelism.defaultParallelism);
    return resolvedNode(rdd, { kind: "readRejects" }, [], { partitions: splits.length, splits });
  };

export const resolveScan: Rule<"scan"> =
  (node, _, { session }) =>
  async () => {
    const { source } = node.op.driver;
    const { defaultParallelism } = session.settings.parallelism;
    const listed = node.op.driver.splits ?? (await source.splits({ defaultParallelism }));
    if (!Array.isArray(listed)) throw wrongResult("splits", "an array", listed);
    const splits: SplitInfo[] = [];
    for (const split of listed) {
      const [hosts, version] = [source.preferredLocations?.(split), source.version?.(split)];
      if (hosts !== undefined && !(Array.isArray(hosts) && hosts.every((host) => typeof host === "string"))) {
        throw wrongResult("preferredLocations", "an array of host names", hosts);
      }
      if (version !== undefined && typeof version !== "string") throw wrongResult("version", "a string", version);
      splits.push({ encoded: encodeBatch([split]), hosts, version, listed: split });
    }
    return withLayout(node, [], { partitions: splits.length, splits });
  };

function wrongResult(method: string, wanted: string, result: unknown): RDDError {
  return new RDDError("INVALID_ARGUMENT", `read: ${method} must give ${wanted}, not ${preview(result)}.`);
}
