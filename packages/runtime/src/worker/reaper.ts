import { spawn, type ChildProcess } from "node:child_process";
import type { Socket } from "node:net";

// Each line lists the executors' process groups. The input ends only when the worker's process does.
const SCRIPT = `
while read -r line; do groups=$line; done
for group in $groups; do kill -9 "-$group"; done
rm -rf -- "$1" || { sleep 1; rm -rf -- "$1"; }`;

/**
 * Cleans up after a worker that is killed outright. An executor cannot do that itself, because a task in an endless
 * loop never lets it notice. A shell costs far less than a watchdog thread in each. Windows ends the children itself.
 */
export class Reaper {
  private readonly shell: ChildProcess | undefined;

  constructor(scratchDirectory: string) {
    if (process.platform === "win32") return;
    // In its own session, so that Ctrl-C does not reach it.
    this.shell = spawn("/bin/sh", ["-c", SCRIPT, "rddjs-reaper", scratchDirectory], {
      stdio: ["pipe", "ignore", "ignore"],
      detached: true,
    });
    // An image with no shell does without: its executors end with the container.
    this.shell.on("error", () => undefined).unref();
    (this.shell.stdin as Socket | null)?.on("error", () => undefined).unref();
  }

  watch(pids: readonly number[]): void {
    this.shell?.stdin?.write(`${pids.join(" ")}\n`);
  }

  /** Ends the shell before it can act. */
  async dismiss(): Promise<void> {
    const { shell } = this;
    if (shell?.pid === undefined || shell.exitCode !== null || shell.signalCode !== null) return;
    shell.ref();
    shell.kill("SIGKILL");
    await new Promise((exited) => shell.once("exit", exited));
  }
}
