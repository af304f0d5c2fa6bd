import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";

function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** The cores that this process may use. Node 20 does not heed a container's CPU quota by itself. */
export function usableCores(cgroupRoot = "/sys/fs/cgroup", membership = readOrEmpty("/proc/self/cgroup")): number {
  const quotas: string[] = [];
  for (const [, controllers, group] of membership.matchAll(/^\d+:([^:]*):(.*)$/gm)) {
    if (controllers !== "" && !controllers.split(",").includes("cpu")) continue;
    // A quota on any enclosing group binds too, and inside a container only the innermost is mounted.
    for (const names = group.split("/"); names.length > 0; names.pop()) {
      const folder = `${cgroupRoot}/${controllers}${names.join("/")}`;
      const files = controllers === "" ? ["cpu.max"] : ["cpu.cfs_quota_us", "cpu.cfs_period_us"];
      quotas.push(files.map((file) => readOrEmpty(`${folder}/${file}`)).join(" "));
    }
  }
  const limits = quotas
    .map((text) => text.split(/\s+/).map(Number))
    .map(([quota, period]) => Math.ceil(quota / period));
  return Math.min(availableParallelism(), ...limits.filter((limit) => limit > 0));
}
