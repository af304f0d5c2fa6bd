import type { Parent } from "../src/index";
import { check, Referee } from "./referee";

const pick = (items, n) => [...items][n % Math.max(1, items.size ?? items.length)];
const mix = (a, b) => Math.imul(a ^ (a >>> 15) ^ b, 0x9e3779b1) + 1;

/** Adds which version of each map output some data derives from, and refuses two versions of one. */
function mergeVersions(into, from) {
  for (const [output, checksum] of from) {
    check((into.get(output) ?? checksum) === checksum, "nothing derives from two versions of one map output");
    into.set(output, checksum);
  }
}

/**
 * Workers with files and a cache, and tasks that compute checksums from what they read.
 * Each public step takes one arbitrary number, from which it makes all its choices.
 */
export class SimulatedCluster {
  ids = 0;
  mapStages: number[] = [];
  randomStages = new Set();
  /** What readers cached from lazy parents, by "parent/partition". It outlives jobs. */
  cache = new Map();
  oldNews: unknown[] = [];
  jobVersions = new Map();
  note;
  referee: Referee;

  constructor({ adviceSeed, ...options }, note) {
    this.note = note;
    this.referee = new Referee(
      { ...options, placement: (stageId, partition) => this.advise(adviceSeed, stageId, partition) },
      note,
    );
  }

  advise(seed, stageId, partition) {
    if (seed % 3 === 0) return undefined;
    const n = mix(mix(seed, stageId), partition) >>> 4;
    const executors = [pick(this.referee.executors, n)?.[0] ?? "gone"];
    const hosts = [`h${(n >> 4) % 3}`, `h${(n >> 8) % 3}`];
    return [undefined, { executors }, { hosts }, { executors, hosts }][(n >> 12) % 4];
  }

  send(event) {
    if (event.taskId !== undefined || event.kind === "executorLost") this.oldNews.push(event);
    return this.referee.send(event);
  }

  parents(n) {
    const count = this.mapStages.length === 0 ? 0 : [0, 1, 1, 1, 1, 2, 2, 3][n % 8];
    const newestFirst = this.mapStages.toReversed();
    return Array.from({ length: count }, (_, i) => {
      const m = mix(n, i) >>> 4;
      return { stageId: pick(newestFirst, m % 2 ? 0 : m >> 1), lazy: (m >> 12) % 4 === 0 };
    });
  }

  defineStage(n) {
    const stageId = this.ids++;
    if ((n >> 4) % 3 === 0) this.randomStages.add(stageId);
    const partitions = [1, 2, 2, 3, 1, 2, 4, 0][(n >> 8) % 8];
    this.send({ kind: "mapStageDefined", stageId, partitions, parents: this.parents(n) });
    this.mapStages.push(stageId);
  }

  /** Releases a stage and all that read it, parents first, unless a job uses them. */
  releaseStage(n) {
    const { stages } = this.referee;
    const root = stages.get(pick(this.mapStages, n));
    const doomed = [...stages.values()].filter((stage) => stage === root || stage.ancestors.has(root));
    if (doomed.some((stage) => this.referee.isResult(stage))) return;
    for (const { id } of n & 64 ? doomed : doomed.toReversed()) {
      this.mapStages.splice(this.mapStages.indexOf(id), 1);
      this.send({ kind: "mapStageReleased", stageId: id });
    }
  }

  submitJob(n, parents: Parent[] = this.parents(n | 1)) {
    const jobId = this.ids++;
    const partitions = [3, 0, 1, 2].filter((partition) => (n >> (4 + 2 * partition)) % 4 > 0);
    this.jobVersions.set(jobId, new Map());
    this.send({ kind: "jobSubmitted", jobId, stageId: this.ids++, partitions, parents });
    return jobId;
  }

  cancelJob(n) {
    this.send({ kind: "jobCancelled", jobId: pick(this.jobVersions, n)?.[0] ?? -1 });
  }

  addExecutor(n) {
    this.send({ kind: "executorAdded", executorId: `e${this.ids++}`, workerId: `w${n % 3}`, host: `h${(n % 3) >> 1}` });
  }

  loseExecutor(n) {
    const executorId = pick(this.referee.executors, n)?.[0] ?? "gone";
    this.send({ kind: "executorLost", executorId, reason: "killed", blameTask: (n >> 8) % 4 > 0 });
    if ((n >> 12) % 4 > 0) this.addExecutor(n);
  }

  loseWorker(n) {
    for (const writer of this.writers()) if (writer.workerId === `w${n % 3}`) writer.unreadable = true;
    this.send({ kind: "workerLost", workerId: `w${n % 3}`, reason: "silent" });
    if ((n >> 12) % 4 > 0) this.addExecutor(n >> 4);
  }

  writers() {
    return this.mapStages.flatMap((id) => [...this.referee.stages.get(id).done.values()]);
  }

  damageFile(n) {
    const writer = pick(this.writers(), n);
    if (writer) writer.unreadable = true;
  }

  evict(n) {
    this.cache.delete(pick(this.cache, n)?.[0]);
  }

  passTime(n) {
    const { referee } = this;
    referee.now += [1, 30, 150, 2000][n % 4];
    if (referee.alarm <= referee.now || (n >> 4) % 4 === 0) this.send({ kind: "tick" });
  }

  repeatOldNews(n) {
    const event = pick(this.oldNews, n);
    if (!event) return;
    const late = event.kind === "taskFailed" && n & 256 ? { kind: "taskSucceeded", taskId: event.taskId } : event;
    this.send(late);
  }

  task(n) {
    return pick(this.referee.tasks, n)?.[1];
  }

  failTask(n) {
    const task = this.task(n);
    if (task) this.send({ kind: "taskFailed", taskId: task.taskId, error: "thrown", retriable: (n >> 8) % 8 > 0 });
  }

  /** A failed read that the files do not justify: of a good output, of one never given, or of a stranger's. */
  misreport(n) {
    const task = this.task(n);
    if (!task) return;
    const input = pick(task.inputs, n >> 4);
    const partition = pick(input?.parent.partitions ?? [], n >> 8) ?? 9;
    const taskId = (n >> 12) % 4 ? input?.outputs.get(partition)?.taskId : undefined;
    const stageId = input?.parent.id ?? 0;
    this.send({ kind: "fetchFailed", taskId: task.taskId, stageId, outputs: [{ partition, taskId }] });
  }

  /** Lets a task run to its honest end. It may have read its input before the files went. */
  runTask(n, readEarly = (n >> 8) % 4 === 0) {
    const task = this.task(n);
    if (!task) return;
    const { taskId, stage, partition } = task;
    const reads = new Map();
    for (const { parent, lazy, outputs } of task.inputs) {
      const key = `${parent.id}/${partition}`;
      if (lazy && this.cache.has(key)) {
        this.note("read the cache");
        reads.set(key, this.cache.get(key));
        continue;
      }
      const bad = parent.partitions.filter((p) => !outputs.has(p) || (outputs.get(p).unreadable && !readEarly));
      if (bad.length > 0) {
        const reported = bad
          .slice(0, n & 4096 ? 1 : undefined)
          .map((p) => ({ partition: p, taskId: outputs.get(p)?.taskId }));
        if (lazy) this.note("missed a lazy parent");
        return void this.send({ kind: "fetchFailed", taskId, stageId: parent.id, outputs: reported });
      }
      reads.set(
        key,
        parent.partitions.map((p) => outputs.get(p)),
      );
    }
    const sources = [...reads.values()].flat();
    const seed = mix(stage.id * 8 + partition, this.randomStages.has(stage.id) ? taskId : 0);
    task.checksum = sources.reduce((sum, source) => mix(sum, source.checksum), seed);
    const commands = this.send({ kind: "taskSucceeded", taskId, checksum: task.checksum });
    const counted = commands.find(({ kind }) => kind === "acceptResult" || kind === "registerMapOutput");
    if (!counted) return this.note("ignored a success");

    task.versions = new Map([[`${stage.id}/${partition}`, task.checksum]]);
    for (const source of sources) mergeVersions(task.versions, source.versions);
    if (counted.kind === "acceptResult") mergeVersions(this.jobVersions.get(counted.jobId), task.versions);
    for (const [key, writers] of reads) this.cache.set(key, writers);
    if (counted.kind === "registerMapOutput" && counted.changed) {
      check(task.stage.checksums[partition] !== task.checksum, "`changed` means a new checksum");
      for (const [key, [writer]] of this.cache) {
        if (writer?.stage === stage || writer?.stage.ancestors.has(stage)) this.cache.delete(key);
      }
    }
    (stage.checksums ??= [])[partition] = task.checksum;
  }

  /** Repeats `step` until every job and task has ended, with no help but the ticks that were asked for. */
  drain(step) {
    const { referee } = this;
    if (referee.executors.size === 0) this.addExecutor(0);
    for (let i = 0; referee.jobs.size + referee.tasks.size > 0; i++) {
      check(i < 5000, "jobs do not loop");
      if (referee.tasks.size > 0) {
        step(mix(i, this.ids) >>> 4);
        continue;
      }
      check(referee.alarm !== undefined, "jobs do not hang");
      referee.now = Math.max(referee.now, referee.alarm);
      this.send({ kind: "tick" });
    }
  }
}
