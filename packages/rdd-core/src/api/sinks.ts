// From the argument of `write`, or the options of a save, to a sink whose code has been shipped.
import type { OutputFormat } from "../connector/formats";
import type { ShippedSink, Sink, SinkTransaction } from "../connector/sink";
import type { FileAccess } from "./backend";
import type { Call } from "./call";

function isSink(value: unknown): value is Sink<unknown, unknown> {
  return "writePartition" in Object(value) && !("write" in Object(value));
}

export function shipSink(call: Call, sink: OutputFormat<unknown, unknown> | Sink<unknown, unknown>): ShippedSink {
  if (isSink(sink)) {
    call.hasMethods(sink, "a Sink", ["begin", "writePartition"], ["inspectPartition"]);
    const writePartition = call.shipMethod(sink, "writePartition");
    return {
      sink,
      writePartition,
      inspectPartition: sink.inspectPartition && call.shipMethod(sink, "inspectPartition"),
    };
  }
  call.hasMethods(sink, "an OutputFormat", ["write"], ["commit", "abort"]);
  const begin = (): SinkTransaction<unknown> => ({
    prepare: () => undefined,
    commit: (receipts) => sink.commit?.(receipts),
    abort: () => sink.abort?.(),
  });
  return { sink: { begin }, writePartition: call.shipMethod(sink, "write") };
}

export function filesOf(call: Call): FileAccess {
  return (
    call.backend.files ??
    call.refuse("a LocalContext has no files. Use an RDDContext from rddjs, or writeCsv or writeJson from @rddjs/io")
  );
}
