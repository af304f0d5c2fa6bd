// The program of an executor process. It reads messages on descriptor 3 and writes them on 4.
import { originatingTask, setTaskLookUp, type TaskContext } from "@rddjs/rdd-core/internal";
import { onLargeAllocation } from "@rddjs/storage/internal";
import { writeSync } from "node:fs";
import { Socket } from "node:net";
import { encodeMessage, messageReader } from "./channel";
import { collectorAbove } from "./collect-garbage";
import { Executor } from "./executor/executor";
import { forwardLogs } from "./executor/log-forwarding";
import { processUpdater } from "./process-view";
import type { ExecutorSettings, FromExecutor, ToExecutor } from "./protocol";

/** Blocks until it is written, so a task that never yields still gets its logs out, and cannot flood the driver. */
function send(message: FromExecutor): void {
  const frame = encodeMessage(message);
  for (let done = 0; done < frame.length;) {
    try {
      done += writeSync(4, frame, done);
    } catch (error) {
      // The driver is gone.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") process.exit(1);
    }
  }
}

const flushLogs = forwardLogs(send);
let current: TaskContext | undefined;
setTaskLookUp(() => current);

const settings = JSON.parse(process.argv[2]) as ExecutorSettings;
onLargeAllocation(collectorAbove(0.8 * settings.totalBytes));
const executor = new Executor(settings, {
  send,
  updateProcess: processUpdater(),
  async within(context, work) {
    current = context;
    try {
      return await originatingTask.run(context, work);
    } finally {
      current = undefined;
      flushLogs();
    }
  },
});

for (const event of ["unhandledRejection", "uncaughtException"]) {
  process.on(event, (error: unknown) => executor.reportStray(error, originatingTask.getStore()));
}

new Socket({ fd: 3, readable: true, writable: false })
  .on(
    "data",
    messageReader<ToExecutor>((message) => executor.receive(message)),
  )
  .on("error", () => process.exit(1))
  .on("close", () => process.exit(0));
