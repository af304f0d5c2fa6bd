import { setTimeout } from "@rddjs/rdd-core/internal";
import { spawn, type ChildProcess } from "node:child_process";
import type { Socket } from "node:net";
import { join } from "node:path";
import { encodeMessage, messageReader } from "../channel";
import type { ExecutorSettings, FromExecutor, ToExecutor } from "../protocol";
import { childEnvironment } from "./child-environment";
import type { ExecutorHandle, ExecutorListener } from "./executor-handle";
import { OUT_OF_MEMORY_REASON, type MemoryPlan } from "./memory-plan";

/** Hash tables and sorts touch memory at random, which is quicker in large pages. */
const HUGE_PAGES = { GLIBC_TUNABLES: "glibc.malloc.hugetlb=1" };
/** From this budget on, an executor trades memory for speed. */
const AMPLE_BYTES = 2 ** 30;
const STDERR_KEPT = 8192;
const OUT_OF_MEMORY = /out of memory|invalid (size|array length|table size)|Allocation failed/i;
const FATAL_ERROR_PATTERN = /<--- Last few GCs --->|# Fatal |FATAL ERROR: /;
/** How long to wait for its pipes to close, which a process that it started may hold open. */
const PIPE_GRACE_MS = 200;

/** Copies of the driver's own packages, for a machine that need have none. */
export interface ShippedCode {
  readonly executorMain: string;
  readonly packageMirror: string;
  /** It stands for the user's project, and is the executors' working directory. */
  readonly project: string;
}

export const EXECUTOR_MAIN = join(__dirname, "executor-main.js");

/** An executor in a process of its own, which no task can take the driver down with. It never keeps the driver alive. */
export class ExecutorProcess implements ExecutorHandle {
  private readonly child: ChildProcess;
  private readonly pipes: Socket[];
  private readonly exited: Promise<void>;
  private stderr = "";
  private hasExited = false;

  constructor(settings: ExecutorSettings, memory: MemoryPlan, listener: ExecutorListener, shipped?: ShippedCode) {
    const isAmple = memory.totalBytes >= AMPLE_BYTES;
    const flags = [
      `--max-old-space-size=${memory.oldSpaceMb}`,
      // It grows from here only while many objects survive, as in a sort.
      `--min-semi-space-size=${Math.min(16, memory.semiSpaceMb)}`,
      `--max-semi-space-size=${memory.semiSpaceMb}`,
      // Every core has an executor already, so helper threads would only make each scavenge wait for one.
      "--no-parallel-scavenge",
      // So that a function of some twenty lines is still inlined into the loop that calls it.
      "--max-inlined-bytecode-size=1000",
      "--max-inlined-bytecode-size-cumulative=1600",
      // Full collections discard the machine code of closures. Starting from a larger heap makes a third as many.
      ...(isAmple ? ["--initial-old-space-size=256"] : []),
    ];
    const child = (this.child = spawn(
      process.execPath,
      [...flags, shipped?.executorMain ?? EXECUTOR_MAIN, JSON.stringify(settings)],
      {
        cwd: shipped?.project,
        stdio: ["ignore", "inherit", "pipe", "pipe", "pipe"],
        env: { ...(isAmple && HUGE_PAGES), ...childEnvironment() },
        // Its own group, so that killing it also ends the commands that its tasks started.
        detached: process.platform !== "win32",
        windowsHide: true,
      },
    ));
    child.unref();
    // There are none when the process is out of descriptors, and then the child reports an error.
    this.pipes = ((child.stdio as ChildProcess["stdio"] | undefined)?.slice(2) ?? []) as Socket[];
    for (const pipe of this.pipes) pipe.on("error", () => undefined).unref();
    this.pipes[0]?.setEncoding("utf8").on("data", (text: string) => this.noteStderr(text));
    this.pipes[2]?.on(
      "data",
      messageReader<FromExecutor>((message) => listener.onMessage(message)),
    );
    this.exited = new Promise<string>((settle) => {
      child.on("error", (error) => settle(`it could not be started: ${error.message}`));
      child.on("close", (status, signal) => settle(this.explainExit(status, signal, memory)));
      child.on("exit", () => {
        this.killGroup();
        this.hasExited = true;
        setTimeout(() => this.pipes.forEach((pipe) => pipe.destroy()), PIPE_GRACE_MS).unref();
      });
    }).then((reason) => listener.onExit(reason));
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  send(message: ToExecutor): void {
    this.pipes[1]?.write(encodeMessage(message));
  }

  setPaused(isPaused: boolean): void {
    this.pipes[2]?.[isPaused ? "pause" : "resume"]();
  }

  kill(): Promise<void> {
    this.killGroup();
    this.child.ref();
    for (const pipe of this.pipes) if (!pipe.destroyed) pipe.ref();
    return this.exited;
  }

  private killGroup(): void {
    if (this.hasExited || this.pid === undefined) return;
    try {
      process.kill(process.platform === "win32" ? this.pid : -this.pid, "SIGKILL");
    } catch {
      // Nothing of it is left.
    }
  }

  /** Only native code and dying processes write here. V8's long last words give way to the job's own error. */
  private noteStderr(text: string): void {
    if (this.stderr.length > STDERR_KEPT && !FATAL_ERROR_PATTERN.test(this.stderr))
      this.stderr = this.stderr.slice(-STDERR_KEPT / 2);
    this.stderr += text;
    if (!FATAL_ERROR_PATTERN.test(this.stderr)) process.stderr.write(text);
  }

  private explainExit(status: number | null, signal: string | null, memory: MemoryPlan): string {
    if (FATAL_ERROR_PATTERN.test(this.stderr) && OUT_OF_MEMORY.test(this.stderr))
      return `${OUT_OF_MEMORY_REASON} (executorMemory is ${Math.round(memory.totalBytes / 2 ** 20)}m)`;
    if (signal === "SIGKILL")
      return "it was killed by SIGKILL, as the system does to a process when it is out of memory";
    const lastWords = this.stderr.trim().slice(-1500);
    return `${signal ? `it was killed by ${signal}` : `it exited with status ${status}`}${lastWords && `. Its stderr ended with:\n${lastWords}`}`;
  }
}
