import { RDDError } from "@rddjs/codec/internal";
import { childEnvironment } from "@rddjs/runtime/internal";
import { spawn, type ChildProcess } from "node:child_process";
import { join } from "node:path";
import type { Invitation, Launcher, LaunchPlan } from "../driver/launcher";
import { endByLifeline, invite } from "./lifeline";

const WORKER_MAIN = join(__dirname, "worker-main.js");
const STOP_GRACE_MS = 3000;

/** Workers in processes of this machine, which reach each other as those of a real cluster do. */
class LocalCluster implements Launcher {
  private readonly children = new Set<ChildProcess>();
  private launch: (() => void) | undefined;

  constructor(private readonly workers: number) {}

  start(invitation: Invitation, fail: (error: Error) => void): void {
    const failToStart = (why: string): void =>
      fail(new RDDError("CLUSTER_UNAVAILABLE", `A worker could not start: ${why}.`));
    this.launch = (): void => {
      const child = spawn(process.execPath, [WORKER_MAIN], {
        stdio: ["pipe", "inherit", "inherit"],
        env: childEnvironment(),
        windowsHide: true,
      });
      this.children.add(child);
      child.on("error", (error) => failToStart(error.message)).unref();
      child.on(
        "exit",
        (status) => this.children.delete(child) && status && failToStart(`it exited with status ${status}`),
      );
      invite(child, invitation);
    };
    this.wake();
  }

  wake(): void {
    while (this.launch !== undefined && this.children.size < this.workers) this.launch();
  }

  onWorkerLost(pid: number): void {
    for (const child of this.children) if (child.pid === pid && this.children.delete(child)) child.kill("SIGKILL");
  }

  explainAbsence(): string {
    return "The workers' processes did not connect. Check that this machine allows sockets on loopback.";
  }

  async stop(): Promise<void> {
    this.launch = undefined;
    const children = [...this.children];
    this.children.clear();
    await Promise.all(children.map((child) => endByLifeline(child, STOP_GRACE_MS)));
  }
}

export function localCluster(workers: number): LaunchPlan {
  return { address: () => ({ host: "127.0.0.1", port: 0 }), sharesFiles: true, launcher: new LocalCluster(workers) };
}
