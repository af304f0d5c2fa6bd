// The real driver, with executors that answer at once and so are never the limit. Arguments: the tasks of each of two
// stages, and then numbers of executors. Messages are serialised both ways, as on a cluster, but cross no socket.
import { Call, createRdd, rangeNode, type FileAccess } from "@rddjs/rdd-core/internal";
import {
  Engine,
  launchesOf,
  packReport,
  type FromExecutor,
  type OpenMaster,
  type ToExecutor,
} from "@rddjs/runtime/internal";
import { tmpdir } from "node:os";
import { deserialize, serialize } from "node:v8";

const [tasks, ...sizes] = process.argv.slice(2).map(Number);
const CORES = 8;

function answerTo(message: ToExecutor, durationMs: number): FromExecutor | undefined {
  if (message.kind !== "launch") return undefined;
  const launches = launchesOf(message.first, message.followers);
  const reports = launches.map(({ taskId, stageId }, i) => {
    const mapOutput = stageId === 0 ? { bytes: 2 ** 20, checksum: taskId } : undefined;
    return packReport({
      taskId,
      continues: i + 1 < launches.length,
      outcome: {
        kind: "succeeded",
        rows: new Uint8Array(0),
        mapOutput,
        updates: [],
        keyTypes: new Map(),
        lineCounts: [],
      } as const,
      metrics: { durationMs, inputBytes: 0, shuffleReadBytes: 0, shuffleWriteBytes: 0, spilledBytes: 0 },
      inputRows: 0,
      outputRows: 0,
      blockEvents: [],
      classes: [],
    });
  });
  return { kind: "tasksEnded", reports };
}

/** `durationMs` is what its tasks say that they took. */
function simulatedMaster(executors: number, durationMs: number): OpenMaster {
  const nothing = (): void => undefined;
  return (listener) => {
    const send = (executorId: string, message: ToExecutor): void => {
      serialize(message);
      const answer = answerTo(message, durationMs);
      if (answer !== undefined)
        setImmediate(() => listener.onMessage(executorId, deserialize(serialize(answer)) as FromExecutor));
    };
    for (let i = 0; i < executors / CORES; i++) {
      const files = { putFile: nothing, removeFile: nothing, defineMerge: (order: unknown) => void serialize(order) };
      listener.onWorkerJoined({
        id: listener.nextWorkerId(),
        host: `host-${i}`,
        cores: CORES,
        startExecutors: nothing,
        killExecutor: nothing,
        send,
        ...files,
      });
    }
    return { scratchDirectory: tmpdir(), wake: nothing, stop: () => Promise.resolve() };
  };
}

async function tasksPerSecond(executors: number, durationMs: number): Promise<number> {
  const engine = new Engine(
    {
      ...{ openMaster: simulatedMaster(executors, durationMs), localDir: tmpdir(), locality: "remote" },
      ...{ preload: undefined, resume: undefined, monitor: undefined, fileSystems: undefined },
      ...{ maxTaskFailures: 4, speculation: false, optimize: true, maxResultBytes: Infinity },
      parallelism: { defaultParallelism: executors, isExplicit: false },
    },
    {} as FileAccess,
  );
  let ended = 0;
  engine.events.on("taskEnd", () => ended++);
  const numbers = createRdd<number>(
    engine,
    engine,
    rangeNode(new Call({ operation: "range", site: "" }, engine), 0, tasks, 1, tasks),
  );
  const started = performance.now();
  await numbers
    .keyBy((n) => n)
    .reduceByKey((a, b) => a + b)
    .collect();
  const seconds = (performance.now() - started) / 1000;
  await engine.stop();
  isComplete &&= ended === 2 * tasks;
  return Math.round(ended / seconds);
}

let isComplete = true;
for (const executors of sizes) {
  const [long, brief] = [await tasksPerSecond(executors, 100), await tasksPerSecond(executors, 1)];
  const peakMb = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(
    `${executors} executors: ${long} tasks a second, or ${brief} of 1 ms, in bundles; a peak of ${peakMb} MB so far`,
  );
}
console.log(JSON.stringify({ isComplete }));
