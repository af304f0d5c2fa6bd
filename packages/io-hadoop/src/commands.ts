// A command is one frame: the settings, the configuration, and for a read its split. Nothing secret is on a command line.
import { RDDError } from "@rddjs/codec/internal";
import { inputChanged, InputError, WritableWriter } from "@rddjs/io/internal";
import { acquire, release } from "./helper";
import { withoutSecrets, type HadoopJob } from "./job";

const DONE = 1;
const FAILED = 2;

export interface Command {
  readonly settings: HadoopJob["settings"] & {
    readonly command: "splits" | "read" | "begin" | "write" | "commit" | "abort";
  };
  readonly split?: Uint8Array;
  /** Frames to send after the command. An error from them passes through unchanged. */
  readonly input?: AsyncIterable<Uint8Array>;
  readonly signal?: AbortSignal;
}

function encode(job: HadoopJob, { settings, split = new Uint8Array() }: Command): Uint8Array {
  const writer = new WritableWriter();
  for (const record of [{ ...job.settings, ...settings }, job.conf]) {
    const entries = Object.entries(record).filter(([, value]) => value !== undefined);
    writer.writeInt(entries.length);
    for (const text of entries.flat()) writer.writeText(String(text));
  }
  writer.writeBytes(split);
  return writer.buffer.subarray(0, writer.length);
}

function failure(job: HadoopJob, { settings }: Command, error: unknown): RDDError {
  const reason = withoutSecrets((error as Error).message, job).replace(/\.$/, "");
  const changed = /^Helper\$InputChanged: (.*)/s.exec(reason)?.[1];
  if (changed !== undefined) return inputChanged(changed, "it was replaced or rewritten");
  const remedy = /ClassNotFound|NoClassDefFound/.test(reason)
    ? " Check the name, and add its jar to the option jars."
    : "";
  const message = `${job.operation} with ${job.settings.format} failed: ${reason}.${remedy}`;
  if (["splits", "read"].includes(settings.command)) {
    return new InputError(reason.includes("InvalidInputException") ? "INPUT_NOT_FOUND" : "INPUT_UNREADABLE", message);
  }
  return new RDDError(reason.includes("FileAlreadyExistsException") ? "OUTPUT_EXISTS" : "OUTPUT_FAILED", message);
}

/** The frames of the helper's answer. A helper that does not finish its command is killed. */
export async function* perform(job: HadoopJob, command: Command): AsyncGenerator<Buffer> {
  const fail = (error: unknown): never => {
    throw failure(job, command, error);
  };
  const helper = await Promise.resolve(job).then(acquire).catch(fail);
  let isDone = false;
  command.signal?.addEventListener("abort", helper.kill);
  try {
    await helper.send(encode(job, command));
    for await (const frame of command.input ?? []) if (!(await helper.send(frame))) break;
    while (!isDone) {
      const { kind, bytes } = await helper.receive().catch(fail);
      if (kind === FAILED) fail(new Error(bytes.toString()));
      isDone = kind === DONE;
      yield bytes;
    }
  } finally {
    command.signal?.removeEventListener("abort", helper.kill);
    if (isDone) release(helper);
    else helper.kill();
  }
}
