import type { FromExecutor } from "../protocol";

const NEWLINE = 10;
const MAX_UNFINISHED_LINE = 2 ** 20;

/**
 * Sends what tasks print to the driver, in whole lines and in order with their results.
 * Returns the way to send a line that was left unfinished.
 */
export function forwardLogs(send: (message: FromExecutor) => void): () => void {
  const flushes = (["stdout", "stderr"] as const).map((stream) => {
    let unfinished = Buffer.alloc(0);
    const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      const encoding = typeof rest[0] === "string" ? (rest[0] as BufferEncoding) : "utf8";
      const bytes = Buffer.concat([unfinished, typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk]);
      const end = bytes.length > MAX_UNFINISHED_LINE ? bytes.length : bytes.lastIndexOf(NEWLINE) + 1;
      if (end > 0) send({ kind: "log", stream, bytes: bytes.subarray(0, end) });
      unfinished = bytes.subarray(end);
      const callback = rest.at(-1);
      if (typeof callback === "function") process.nextTick(callback);
      return true;
    };
    // Node builds these streams on first use, which most executors never need to pay for.
    const open = (Object.getOwnPropertyDescriptor(process, stream) as { get: () => NodeJS.WriteStream }).get;
    Object.defineProperty(process, stream, {
      configurable: true,
      enumerable: true,
      get: () => Object.assign(open.call(process), { write }),
    });
    return () => unfinished.length > 0 && write("\n");
  });
  return () => flushes.forEach((flush) => flush());
}
