import { execFile, spawn } from "node:child_process";
import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { RDDContext } from "rddjs";
import { onTestFinished } from "vitest";

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "facade-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A context that is stopped when the test ends. */
export function contextFor(options = {}) {
  const sc = new RDDContext({ master: "local[2]", ...options });
  onTestFinished(() => sc.stop());
  return sc;
}

/** The events of one name from now on. */
export function record(sc, name) {
  const events = [];
  sc.on(name, (event) => events.push(event));
  return events;
}

/** The messages of the process warnings with this code from now on. Node delivers them a tick late. */
export function recordWarnings(code) {
  const messages: string[] = [];
  const listener = (warning) =>
    warning.name === "RDDWarning" && warning.code === code && messages.push(warning.message);
  process.on("warning", listener);
  onTestFinished(() => void process.off("warning", listener));
  return async () => {
    await new Promise((resolve) => setImmediate(resolve));
    return messages.splice(0);
  };
}

export const failureOf = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`It should have failed, but gave ${JSON.stringify(value)}`)),
    (error) => error,
  );

/** Runs one of ./programs in a process group of its own, as a shell would. */
export function startProgram(name, ...args) {
  const child = spawn(process.execPath, [join(__dirname, "programs", name), ...args], { detached: true });
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (text) => (output.stdout += text));
  child.stderr.on("data", (text) => (output.stderr += text));
  const ended = new Promise<{ status; signal }>((resolve) =>
    child.on("close", (status, signal) => resolve({ status, signal })),
  );
  onTestFinished(() => void child.kill("SIGKILL"));
  return { child, output, ended };
}

/** A user's project with these files, and rddjs installed. `node` runs Node in it. */
export function projectOf(files: Record<string, string>) {
  const root = realpathSync(temporaryFolder());
  mkdirSync(join(root, "node_modules"));
  symlinkSync(join(__dirname, ".."), join(root, "node_modules/rddjs"));
  for (const [name, text] of Object.entries({ "package.json": `{ "type": "module" }`, ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return { root, node: (...args) => nodeIn(root, ...args) };
}

export function nodeIn(cwd: string, ...args: string[]) {
  return new Promise<{ stdout: string; stderr: string; ok: boolean }>((resolve) => {
    const child = execFile(process.execPath, args, { cwd }, (error, stdout, stderr) =>
      resolve({ stdout, stderr, ok: !error }),
    );
    onTestFinished(() => void child.kill("SIGKILL"));
  });
}

/** The files in the scratch folders under `localDir` whose names begin with `kind`. */
export function scratchFiles(localDir, kind = "") {
  return readdirSync(localDir, { recursive: true, encoding: "utf8" })
    .filter((name) => name.includes(`/${kind}`))
    .map((name) => join(localDir, name));
}

/** Numbers whose computing leaves a mark that no retry or accumulator rule can hide. */
export function tracedRange(sc, count, partitions) {
  const trace = join(temporaryFolder(), "trace");
  writeFileSync(trace, "");
  const rdd = sc.range(0, count, 1, partitions).mapPartitionsWithIndex((index, rows) => {
    appendFileSync(trace, `${index}\n`);
    return rows;
  });
  /** The partitions computed since the last call. */
  const computed = () => {
    const partitions = readFileSync(trace, "utf8").split("\n").filter(Boolean).map(Number);
    writeFileSync(trace, "");
    return partitions.sort((a, b) => a - b);
  };
  return { rdd, computed };
}

export async function killExecutor(sc, pid) {
  const lost = new Promise((resolve) => sc.on("executorLost", resolve));
  process.kill(pid, "SIGKILL");
  await lost;
}
