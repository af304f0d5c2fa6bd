import { Scheduler, type SchedulerEvent } from "@rddjs/scheduler";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

const EXECUTORS = 2000;
const EXECUTORS_PER_HOST = 8;

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc") as () => void;

function liveBytes(): number {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** A map stage and a result stage. Each task prefers one executor, tasks end in a scattered order, and 1 in 50 fails. */
function simulate(tasks: number, weigh?: () => void): { events: number; results: number } {
  const placement = (_: number, partition: number): { executors: string[] } => ({
    executors: [`e${partition % EXECUTORS}`],
  });
  const scheduler = new Scheduler({ maxTaskFailures: 10, localityWaitMs: 100, speculation: true, placement });
  const running: number[] = [];
  let [events, results, now, alarm, isOver] = [0, 0, 0, Infinity, false];
  const send = (event: SchedulerEvent): void => {
    if (++events % Math.ceil(tasks / 8) === 0) weigh?.();
    for (const command of scheduler.handle(event, (now += 0.05))) {
      if (command.kind === "launchTask") running.push(command.taskId);
      else if (command.kind === "acceptResult") results++;
      else if (command.kind === "wakeAt") alarm = command.time;
      else if (command.kind === "jobSucceeded" || command.kind === "jobFailed") isOver = true;
    }
  };
  for (let i = 0; i < EXECUTORS; i++) {
    const host = `h${Math.floor(i / EXECUTORS_PER_HOST)}`;
    send({ kind: "executorAdded", executorId: `e${i}`, workerId: host, host });
  }
  send({ kind: "mapStageDefined", stageId: 0, partitions: tasks / 2, parents: [] });
  send({
    kind: "jobSubmitted",
    jobId: 0,
    stageId: 1,
    partitions: Array.from({ length: tasks / 2 }, (_, i) => i),
    parents: [{ stageId: 0 }],
  });
  while (!isOver) {
    if (running.length === 0 || now >= alarm) {
      [now, alarm] = [Math.max(now, alarm), Infinity];
      send({ kind: "tick" });
      continue;
    }
    const index = (Math.imul(events, 0x9e3779b1) >>> 8) % running.length;
    const taskId = running[index];
    running[index] = running[running.length - 1];
    running.pop();
    send(
      events % 50 === 0
        ? { kind: "taskFailed", taskId, error: "planned", retriable: true }
        : { kind: "taskSucceeded", taskId, checksum: 1 },
    );
  }
  return { events, results };
}

let isComplete = true;
for (const tasks of process.argv.slice(2).map(Number)) {
  const started = performance.now();
  const { events, results } = simulate(tasks);
  const perSecond = Math.round((1000 * events) / (performance.now() - started));
  const before = liveBytes();
  let peak = 0;
  simulate(tasks, () => (peak = Math.max(peak, liveBytes() - before)));
  isComplete &&= results === tasks / 2;
  console.log(
    `${tasks} tasks: ${perSecond} events a second, ${(peak / 1e6).toFixed(0)} MB (${Math.round(peak / tasks)} bytes a task)`,
  );
}
console.log(JSON.stringify({ isComplete }));
