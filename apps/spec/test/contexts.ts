import { readFileSync } from "node:fs";
import { LocalContext, type LocalContextOptions } from "@rddjs/rdd-core";
import { RDDContext, type RDD } from "rddjs";
import { afterAll } from "vitest";

type Options = NonNullable<ConstructorParameters<typeof RDDContext>[0]>;

/** Settings that only tests have: the rows in a batch, and the memory that operators may fill before they spill. */
export interface Tuning {
  batchRows?: number;
  operatorBytes?: number;
}

/** A context that is stopped when the file's, or the suite's, tests are over. */
export function openContext(options: Options = {}, tuning?: Tuning): RDDContext {
  // Errors are compared, and the hint in them depends on how long a context has worked.
  const hidden = { [Symbol.for("rddjs.tuning")]: { resumeHintMs: Infinity, ...tuning } };
  const sc = new RDDContext({ master: "inline", ...options, ...hidden });
  afterAll(() => sc.stop());
  return sc;
}

/** A `LocalContext`, with the two sources of random programs that it lacks. */
export function openLocalContext(options?: LocalContextOptions): RDDContext {
  const local = new LocalContext(options);
  afterAll(() => local.stop());
  const emptyRDD = () => local.read({ splits: () => [], read: () => [] });
  const union = (rdds) => rdds.reduce((all, rdd) => all.union(rdd));
  return Object.assign(local, { emptyRDD, union }) as any;
}

export const partitionsOf = <T>(rdd: RDD<T>): Promise<T[][]> => rdd.glom().collect();

/** An RDD with exactly these partitions. */
export function fromPartitions<T>(sc: RDDContext, partitions: T[][]): RDD<T> {
  if (partitions.length === 0) return sc.emptyRDD();
  return sc.parallelize(partitions, partitions.length).flatMap<T>((rows) => rows);
}

/** What an action gives, and what the context did for it. */
export async function watch<T>(sc: RDDContext, action: () => T | Promise<T>) {
  const seen = { jobs: 0, tasks: 0, spilledBytes: 0, shuffleWriteBytes: 0, shuffleReadBytes: 0 };
  const onJob = () => void seen.jobs++;
  const onTask = ({ metrics }) => {
    seen.tasks++;
    seen.spilledBytes += metrics.spilledBytes;
    seen.shuffleWriteBytes += metrics.shuffleWriteBytes;
    seen.shuffleReadBytes += metrics.shuffleReadBytes;
  };
  sc.on("jobStart", onJob);
  sc.on("taskEnd", onTask);
  try {
    const result = await action();
    return { result, ...seen };
  } finally {
    sc.off("jobStart", onJob);
    sc.off("taskEnd", onTask);
  }
}

/** The error with which an action fails. */
export function failureOf(action: Promise<unknown>): Promise<any> {
  return action.then(
    () => Promise.reject(new Error("The action succeeded.")),
    (error: unknown) => error,
  );
}

/** The largest resident size that the context's one executor has had. */
export async function peakBytes(sc: RDDContext): Promise<number> {
  const executor = sc.parallelize([0], 1).map(() => ({ pid: process.pid, kb: process.resourceUsage().maxRSS }));
  const { pid, kb } = await executor.first();
  if (process.platform !== "linux") return 1024 * kb;
  // There, maxRSS starts from the size of the parent, which here has run other tests.
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))![1]);
}
