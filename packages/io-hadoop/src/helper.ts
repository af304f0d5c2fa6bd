// A frame to the helper is a length and bytes. One from it is a length, a kind and bytes.
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import type { Socket } from "node:net";
import { delimiter, join } from "node:path";
import type { HadoopJob } from "./job";

const SOURCE = join(__dirname, "../java/Helper.java");
const HEADER_BYTES = 5;
const IDLE_MS = 10_000;
const LOG_CHARACTERS = 1500;
/** The JVM would otherwise write its own warnings to stdout. */
const JAVA_OPTIONS = ["-Xmx512m", "-XX:+UseSerialGC", "-Xlog:disable", "-XX:+DisplayVMOutputToStderr"];

/** A JVM takes seconds to start, so the next task of this process gets the last one's. */
let spare: { helper: Helper; timer: NodeJS.Timeout } | undefined;

function commandOf({ jars, javaOptions }: HadoopJob): string[] {
  const { JAVA_HOME, HADOOP_CONF_DIR, SPARK_HOME } = process.env;
  const classPath = [HADOOP_CONF_DIR, ...jars, SPARK_HOME && join(SPARK_HOME, "jars/*")]
    .filter(Boolean)
    .join(delimiter);
  if (jars.length === 0 && !SPARK_HOME)
    throw new Error("Hadoop was not found. List its jars in the option jars, or set SPARK_HOME");
  return [JAVA_HOME ? join(JAVA_HOME, "bin/java") : "java", ...JAVA_OPTIONS, ...javaOptions, "-cp", classPath, SOURCE];
}

class Helper {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly chunks: AsyncIterator<Buffer>;
  /** Why it ended. */
  private readonly ending: Promise<string>;
  private unread: Buffer = Buffer.alloc(0);

  constructor(
    [java, ...args]: string[],
    readonly identity: string,
  ) {
    let log = "";
    this.child = spawn(java, args);
    this.child.stdin.on("error", () => {});
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => (log = (log + text).slice(-LOG_CHARACTERS)));
    this.chunks = this.child.stdout[Symbol.asyncIterator]();
    this.ending = new Promise((resolve) => {
      this.child.on("error", () =>
        resolve(`"${java}" could not be run. Install a JDK, 11 or later, and put it on PATH or in JAVA_HOME`),
      );
      this.child.on("close", (status, signal) =>
        resolve(
          log.includes("compilation failed")
            ? "the class path lacks Hadoop's common and MapReduce client classes. Add their jars to the option jars"
            : `the JVM, which must be of a JDK 11 or later, ended with ${signal ?? `status ${status}`}: ${log.trim()}`,
        ),
      );
    });
  }

  get isAlive(): boolean {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  /** Resolves to false if the helper has ended, which `receive` then explains. */
  send(bytes: Uint8Array): Promise<boolean> {
    const frame = Buffer.concat([Buffer.alloc(4), bytes]);
    frame.writeInt32BE(bytes.length);
    return new Promise((resolve) => this.child.stdin.write(frame, (error) => resolve(!error)));
  }

  async receive(): Promise<{ kind: number; bytes: Buffer }> {
    const header = await this.take(HEADER_BYTES);
    return { kind: header[4], bytes: await this.take(header.readInt32BE()) };
  }

  holdProcess(shouldHold: boolean): void {
    const { stdin, stdout, stderr } = this.child;
    for (const handle of [this.child, stdin, stdout, stderr] as unknown as Socket[])
      handle[shouldHold ? "ref" : "unref"]?.();
  }

  readonly kill = (): void => void this.child.kill("SIGKILL");

  private async take(count: number): Promise<Buffer> {
    const parts = [this.unread];
    for (let have = this.unread.length; have < count;) {
      const next = await this.chunks.next();
      if (next.done) throw new Error(await this.ending);
      parts.push(next.value);
      have += next.value.length;
    }
    const bytes = parts.length === 1 ? parts[0] : Buffer.concat(parts);
    this.unread = bytes.subarray(count);
    return bytes.subarray(0, count);
  }
}

function dropSpare(): void {
  clearTimeout(spare?.timer);
  spare?.helper.kill();
  spare = undefined;
}

export function acquire(job: HadoopJob): Helper {
  const command = commandOf(job);
  const identity = JSON.stringify([command, process.cwd()]);
  if (spare?.helper.identity !== identity || !spare.helper.isAlive) return new Helper(command, identity);
  const { helper, timer } = spare;
  spare = void clearTimeout(timer);
  helper.holdProcess(true);
  return helper;
}

export function release(helper: Helper): void {
  dropSpare();
  helper.holdProcess(false);
  spare = { helper, timer: setTimeout(dropSpare, IDLE_MS).unref() };
}
