import { RDDError, rowText } from "@rddjs/codec/internal";
import { Batch, MAX_BATCH_ROWS } from "@rddjs/storage/internal";
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import type { Readable, Writable } from "node:stream";
import type { PipeSpec } from "../../plan/operations";
import { fromAsync, rowArrays } from "../flow";
import type { Operator } from "../operator";

const STDERR_KEPT = 2000;
const MAX_LINE_LENGTH = 2 ** 26;

function failure({ command }: PipeSpec, what: string, cause?: unknown): RDDError {
  return new RDDError(
    "PIPE_FAILED",
    `The command ${JSON.stringify(command)} ${what}`,
    cause === undefined ? {} : { cause },
  );
}

async function start({ command, env, cwd }: PipeSpec): Promise<ChildProcessWithoutNullStreams> {
  const { spawn } = await import("node:child_process");
  const options = { cwd, env: { ...process.env, ...env } };
  return typeof command === "string"
    ? spawn(command, { ...options, shell: true })
    : spawn(command[0], command.slice(1), options);
}

/** Stops quietly once the command closes its input, as `head` does. */
async function feed(input: AsyncIterable<unknown[]>, stdin: Writable): Promise<void> {
  stdin.on("error", () => undefined);
  for await (const rows of input) {
    const text = `${rows.map((row) => rowText(row)).join("\n")}\n`;
    if (await new Promise((written) => stdin.write(text, written))) return;
  }
  stdin.end();
}

async function* linesOf(stdout: Readable, spec: PipeSpec): AsyncGenerator<Batch> {
  let unfinished = "";
  let followsReturn = false;
  for await (const chunk of stdout.setEncoding("utf8") as AsyncIterable<string>) {
    const lines: string[] = (followsReturn && chunk[0] === "\n" ? chunk.slice(1) : chunk).split(/\r\n?|\n/);
    followsReturn = chunk.endsWith("\r");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    if (unfinished.length > MAX_LINE_LENGTH)
      throw failure(spec, "wrote a line of over 64 MiB. End each row with a newline.");
    for (let i = 0; i < lines.length; i += MAX_BATCH_ROWS) yield Batch.of(lines.slice(i, i + MAX_BATCH_ROWS));
  }
  if (unfinished !== "") yield Batch.of([unfinished]);
}

async function* throughCommand(
  input: AsyncIterable<unknown[]>,
  spec: PipeSpec,
  onEnd: (stop: () => void) => void,
): AsyncGenerator<Batch> {
  const child = await start(spec);
  const stop = (): void => {
    child.kill("SIGKILL");
    for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
  };
  onEnd(stop);
  let stderr = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    stderr = (stderr + text).slice(-STDERR_KEPT);
    process.stderr.write(text);
  });
  const ended = new Promise<number | string | Error>((settle) => {
    child.on("error", settle).on("close", (status, signal) => settle(status ?? String(signal)));
  });
  const fed = feed(input, child.stdin);
  // If the input fails, the command must not take that for its end.
  fed.catch(stop);
  try {
    yield* linesOf(child.stdout, spec);
  } catch (error) {
    stop();
    await fed;
    throw error;
  }
  const status = await ended;
  await fed;
  if (typeof status === "object")
    throw failure(spec, `could not start: ${status.message}. Check its name, PATH and cwd.`, status);
  if (typeof status === "number" && (spec.okExitCodes ?? [0]).includes(status)) return;
  const how =
    typeof status === "number"
      ? `exited with status ${status}; if that is success, list it in okExitCodes`
      : `was ended by ${status}`;
  throw failure(
    spec,
    `${how}. ${stderr === "" ? "Its stderr was empty." : `Its stderr ended with:\n${stderr.trimEnd()}`}`,
  );
}

export const runCommand: Operator<"pipe"> = {
  flow: ({ args, task, read }) =>
    fromAsync(
      throughCommand(rowArrays(read(), task), args, (stop) => task.defer(stop)),
      task,
    ),
};
