import { readFileSync } from "node:fs";
import { availableParallelism, totalmem } from "node:os";

const MB = 2 ** 20;
/** The rest is for the driver, the system's file cache and other programs. */
const SHARE_OF_MACHINE = 0.6;
const NODE_ITSELF = 48 * MB;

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

export function defaultExecutorMemory(executors: number): number {
  const machine = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(128 * MB, Math.floor((machine * SHARE_OF_MACHINE) / executors));
}

/** How one executor's memory is divided. */
export interface MemoryPlan {
  readonly totalBytes: number;
  readonly semiSpaceMb: number;
  readonly oldSpaceMb: number;
  readonly operatorBytes: number;
  readonly maxRowBytes: number;
}

/** `operatorBytes` lets tests force spills. */
export function planMemory(totalBytes: number, operatorBytes?: number): MemoryPlan {
  // The young generation takes three semi-spaces, and gets a sixteenth of the whole.
  const semiSpaceMb = Math.max(1, Math.min(64, 2 ** Math.floor(Math.log2(totalBytes / MB / 48))));
  const usable = Math.max(totalBytes / 2, totalBytes - NODE_ITSELF - 3 * semiSpaceMb * MB);
  return {
    totalBytes,
    semiSpaceMb,
    oldSpaceMb: Math.max(96, Math.floor(usable / MB)),
    // The other half is for garbage that is not yet collected, and for what users' functions hold.
    operatorBytes: operatorBytes ?? usable / 2,
    maxRowBytes: usable / 2,
  };
}
