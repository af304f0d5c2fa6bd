// A child's stdin brings it the secret, and then stays open: the child ends when it closes, however the driver went.
import type { ChildProcess } from "node:child_process";
import type { Socket } from "node:net";
import type { Invitation } from "../driver/launcher";
import { describeAddress } from "../wire/address";

export function invite(child: ChildProcess, { driver, secret }: Invitation): void {
  const lifeline = child.stdin as Socket | null;
  lifeline?.on("error", () => undefined).unref();
  lifeline?.write(`${JSON.stringify({ driver: describeAddress(driver), secret })}\n`);
}

export async function endByLifeline(child: ChildProcess, graceMs: number): Promise<void> {
  child.stdin?.destroy();
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  const timer = setTimeout(() => child.kill("SIGKILL"), graceMs);
  child.ref();
  await new Promise((resolve) => child.once("exit", resolve));
  clearTimeout(timer);
}
