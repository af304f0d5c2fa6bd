import { RDDError, truncate } from "@rddjs/codec/internal";
import { spawn, type ChildProcess } from "node:child_process";
import { readFile, rename, writeFile } from "node:fs/promises";
import type { Socket } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { hashOf } from "../../code/archive";
import { privateCache } from "../../code/archive-cache";
import type { Invitation, Launcher, LaunchPlan } from "../../driver/launcher";
import { describeAddress } from "../../wire/address";
import { endByLifeline, invite } from "../lifeline";
import { findDriverHost } from "./driver-host";
import { findSparkSubmit, hostJar } from "./installation";
import { starterScript } from "./starter";
import { overheadMb, submitOptions, type Submission } from "./submission";

const STOP_GRACE_MS = 15_000;
const CAPACITY_WARNING_MS = 30_000;
const LOG_LINES_KEPT = 6;
/** The line after this one has the reason. */
const JVM_REFUSAL = "Error occurred during initialization of VM";
/** Hadoop's client tries a ResourceManager that is not there for many minutes. */
const MAX_CONNECT_RETRIES = 10;

/** Has the user's Spark start, place and restart the workers. */
class SparkLauncher implements Launcher {
  private readonly stopping = new AbortController();
  private child: ChildProcess | undefined;
  private stage: "submitted" | "ready" | "started" = "submitted";
  private driverAddress = "";
  private trouble: string[] = [];
  private connectRetries = 0;

  constructor(private readonly submission: Submission) {}

  async start({ driver, secret }: Invitation, fail: (error: Error) => void): Promise<void> {
    const { submission } = this;
    const sparkSubmit = findSparkSubmit();
    const invitation = { driver: { ...driver, host: await findDriverHost(submission) }, secret };
    const [jar, shipped] = await Promise.all([hostJar(sparkSubmit, this.stopping.signal), filesToShip()]);
    if (this.stopping.signal.aborted) return;
    this.driverAddress = describeAddress(invitation.driver);
    const args = [
      ...submitOptions(submission),
      jar,
      String(submission.workers),
      ...shipped,
      process.versions.node.split(".")[0],
    ];
    // In its own session, so that Ctrl-C does not reach it before the driver has had its say.
    const child = (this.child = spawn(sparkSubmit, args, { detached: true }));
    const giveUp = (problem: string): void => fail(new RDDError("CLUSTER_UNAVAILABLE", `${problem}${this.log()}`));
    child.on("error", (error) => giveUp(`spark-submit could not be run (${error.message}).`)).unref();
    child.on("close", (status, signal) =>
      giveUp(`The Spark application ended: spark-submit exited with ${signal ?? `status ${status}`}.`),
    );
    for (const output of [child.stdout, child.stderr] as Socket[]) {
      createInterface(output.unref()).on("line", (line) => this.read(line, giveUp));
    }
    invite(child, invitation);
  }

  explainAbsence(): string {
    if (this.stage === "submitted")
      return `The Spark application has not started. Check that the master can be reached, and that the cluster has free capacity.${this.log()}`;
    if (this.stage === "ready") return this.noCapacity();
    const remedy = "Check that the nodes can reach that address, or set cluster.driverHost.";
    return `Spark started workers, but none is connected to the driver at ${this.driverAddress}. ${remedy}${this.log()}`;
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    if (this.child !== undefined) await endByLifeline(this.child, STOP_GRACE_MS);
  }

  private read(line: string, giveUp: (problem: string) => void): void {
    if (line === "rddjs-host ready" && this.stage === "submitted") {
      this.stage = "ready";
      const warn = (): unknown =>
        this.stage === "ready" && !this.stopping.signal.aborted && process.emitWarning(this.noCapacity(), "RDDWarning");
      setTimeout(warn, CAPACITY_WARNING_MS).unref();
    } else if (line.startsWith("rddjs-host started")) this.stage = "started";
    else if (line === "rddjs-host failed no-node") {
      giveUp(
        "A node of the cluster has no Node.js that rddjs supports, and the driver's does not run there. " +
          `Install Node ${process.versions.node} on the nodes.`,
      );
    } else if (/Retrying connect to server|Connection refused/.test(line) && this.stage === "submitted") {
      this.trouble = [line];
      if (++this.connectRetries === MAX_CONNECT_RETRIES)
        giveUp(`The master ${this.submission.master} cannot be reached. Check its settings, and that it is running.`);
    } else if (this.trouble.at(-1) === JVM_REFUSAL) {
      this.trouble.push(truncate(line, 500));
    } else if (/^rddjs-host failed|^Error|Exception\b|\bERROR\b/.test(line) && !/^\s+at /.test(line)) {
      this.trouble = [...this.trouble, truncate(line, 500)].slice(-LOG_LINES_KEPT);
    }
  }

  private noCapacity(): string {
    const { master, cores } = this.submission;
    const memory = master.startsWith("spark://")
      ? ""
      : ` and ${overheadMb(this.submission)} MB beside Spark's executor`;
    return `The cluster has no free capacity for a worker, which needs ${cores} core${cores === 1 ? "" : "s"}${memory}. Free some, or lower cluster.cores or executorMemory.`;
  }

  private log(): string {
    return this.trouble.length === 0 ? "" : ` Spark said:\n${this.trouble.join("\n")}\n`;
  }
}

/** The path and hash of the starter script, and then of Node. */
async function filesToShip(): Promise<string[]> {
  const starter = Buffer.from(starterScript());
  const hash = hashOf(starter);
  const path = join(privateCache(), `${hash}.starter`);
  const partial = `${path}.${crypto.randomUUID()}`;
  await writeFile(partial, starter, { mode: 0o600 });
  await rename(partial, path);
  return [path, hash, process.execPath, hashOf(await readFile(process.execPath))];
}

export function onSpark(submission: Submission): LaunchPlan {
  const { conf } = submission;
  return {
    async address() {
      findSparkSubmit();
      return {
        host: conf["spark.driver.bindAddress"] ?? (await findDriverHost(submission)),
        port: Number(conf["spark.rddjs.driverPort"] ?? 0),
      };
    },
    sharesFiles: false,
    launcher: new SparkLauncher(submission),
  };
}
