// From the argument of `write`, or the options of a save, to a sink whose code has been shipped.
import type { OutputFormat } from "../connector/formats";
import type { ShippedSink, Sink, SinkTransaction } from "../connector/sink";
import type { FileAccess } from "./backend";
import type { Call } from "./call";

function isSink(value: unknown): value is Sink<unknown, unknown> {
  return "writePartition" in Object(value) && !("write" in Object(value));
}

/** A connector whose released type is an `OutputFormat` offers its `Sink` from a method under this symbol. */
function fullFormOf<T>(format: T): T {
  const method = (Object(format) as Record<symbol, (() => T) | undefined>)[Symbol.for("rddjs.connector")];
  return method === undefined ? format : method.call(format);
}

export function shipSink(call: Call, given: OutputFormat<unknown, unknown> | Sink<unknown, unknown>): ShippedSink {
  const sink = fullFormOf(given);
  if (isSink(sink)) {
    call.hasMethods(sink, "a Sink", ["begin", "writePartition"], ["inspectPartition", "combineReceipts"]);
    return {
      sink,
      writePartition: call.shipMethod(sink, "writePartition"),
      inspectPartition: sink.inspectPartition && call.shipMethod(sink, "inspectPartition"),
      combineReceipts: sink.combineReceipts && call.shipMethod(sink, "combineReceipts"),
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
