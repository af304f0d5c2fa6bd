import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, closeSync, mkdtempSync, openSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { $, which } from "zx";

export const HOST = "127.0.0.1";
/** Servers start sooner with these. */
export const QUICK_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** The start of the command of a server that refuses to run as root. */
export const UNPRIVILEGED =
  process.getuid?.() === 0 ? ["setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups"] : [];

const READY_MS = 180_000;
const POLL_MS = 300;

export async function javaHome(): Promise<string> {
  return process.env.JAVA_HOME ?? join(realpathSync(await which("java")), "../..");
}

/** Ports on loopback that were free just now. */
export async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, HOST));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

export interface Daemon {
  readonly pid: number;
  log(): string;
  /** With SIGKILL, along with its process group. */
  kill(): Promise<void>;
}

/** The processes and the folder of one server, which go together. */
export class Daemons {
  readonly folder = mkdtempSync(join(tmpdir(), "interop-server-"));
  private readonly running = new Map<string, Daemon>();
  private readonly ended = new Set<string>();

  constructor() {
    // Some servers refuse to run as root.
    chmodSync(this.folder, 0o755);
  }

  start(name: string, [file, ...args]: readonly string[], env = process.env): Daemon {
    const logFile = join(this.folder, `${name}.log`);
    const output = openSync(logFile, "a");
    const child = spawn(file, args, { cwd: this.folder, env, stdio: ["ignore", output, output], detached: true });
    closeSync(output);
    this.ended.delete(name);
    const exited = new Promise((resolve) => child.on("exit", resolve).on("error", resolve)).then(() =>
      this.ended.add(name),
    );
    const killGroup = (): void => {
      process.off("exit", killGroup);
      try {
        process.kill(-(child.pid as number), "SIGKILL");
      } catch {
        // Nothing of it is left.
      }
    };
    process.on("exit", killGroup);
    const kill = async (): Promise<void> => {
      this.running.delete(name);
      killGroup();
      await exited;
    };
    const daemon = { pid: child.pid as number, log: () => readFileSync(logFile, "utf8"), kill };
    this.running.set(name, daemon);
    return daemon;
  }

  /** Gives a folder to the user that `UNPRIVILEGED` commands run as. */
  async handOver(folder: string): Promise<void> {
    if (UNPRIVILEGED.length > 0) await $`chown -R nobody:nogroup ${folder}`;
  }

  /** Polls until `isReady` gives true; a rejection counts as false. On failure it stops everything and shows the logs. */
  async untilReady(isReady: () => Promise<boolean>): Promise<void> {
    const hasDied = (): boolean => [...this.running.keys()].some((name) => this.ended.has(name));
    for (const deadline = Date.now() + READY_MS; Date.now() < deadline && !hasDied(); await sleep(POLL_MS)) {
      if (await isReady().catch(() => false)) return;
    }
    const logs = Array.from(this.running, ([name, daemon]) => `${name}:\n${daemon.log().slice(-3000)}`);
    await this.stop();
    throw new Error(`The server did not become ready.\n${logs.join("\n")}`);
  }

  async stop(): Promise<void> {
    await Promise.all([...this.running.values()].map((daemon) => daemon.kill()));
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 10 });
  }
}

export async function fetchJson<T>(url: string): Promise<T> {
  return (await (await fetch(url, { signal: AbortSignal.timeout(10_000) })).json()) as T;
}

export async function installDebianPackage(name: string): Promise<void> {
  if (UNPRIVILEGED.length === 0) throw new Error(`This suite needs the package ${name}. Install it.`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  await $({
    env,
    quiet: true,
  })`apt-get update && apt-get install -y -o DPkg::Lock::Timeout=300 --no-install-recommends ${name}`;
}
