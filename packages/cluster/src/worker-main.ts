// The program of a worker that a driver started. Its options, which hold the secret, come as a line of JSON on stdin,
// and the end of stdin means that whatever started it is gone.
import { runWorker, type WorkerOptions } from "./worker/run-worker";

const stopping = new AbortController();
const stop = (): void => stopping.abort();
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, stop);

let line = "";
process.stdin
  .setEncoding("utf8")
  .on("end", stop)
  .on("error", stop)
  .on("data", (text: string) => {
    if (line.includes("\n") || !(line += text).includes("\n")) return;
    runWorker({ ...(JSON.parse(line) as WorkerOptions), signal: stopping.signal }).then(
      () => process.exit(0),
      (error: Error) => {
        console.error(`rddjs worker: ${error.message}`);
        process.exit(1);
      },
    );
  });
