import { execFileSync } from "node:child_process";

/** Whether a test can mount a disk that is small enough to fill. */
export function canMount(): boolean {
  try {
    execFileSync("unshare", ["--mount", "true"], { stdio: "ignore" });
    return true;
  } catch {
    return false;
  }
}
