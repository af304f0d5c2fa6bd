import { Scheduler } from "../src/index";

export function check(condition, rule) {
  if (!condition) throw new Error(`Broken rule: ${rule}`);
}

/**
 * Stands between a simulated cluster and the scheduler. It keeps its own naive picture of the world from the
 * messages alone, and checks every command, and the state after every event, against it.
 */
export class Referee {
  now = 0;
  alarm: any;
  /** `done` maps a partition to the task whose output or result is valid. */
  stages = new Map();
  jobs = new Map();
  executors = new Map();
  /** Launched and not ended, killed ones included. */
  tasks = new Map();
  endings = new Map();
  advice = new Map();
  options;
  note;
  scheduler;
  // What the current event has done.
  event: any;
  ended: any;
  changed: any;
  counted = false;
  doomed: number[] = [];

  constructor(options, note) {
    this.options = options;
    this.note = note;
    this.scheduler = new Scheduler({
      ...options,
      placement: (stageId, partition) => {
        const key = `${stageId}/${partition}`;
        return this.advice.set(key, options.placement(stageId, partition)).get(key);
      },
    });
  }

  send(event) {
    this.event = event;
    this.ended = undefined;
    this.changed = undefined;
    this.counted = false;
    this.doomed = [];
    this.observe(event);
    const commands = this.scheduler.handle(event, this.now);
    for (const command of commands) this[command.kind](command);
    this.checkState();
    return commands;
  }

  observe(event) {
    switch (event.kind) {
      case "mapStageDefined":
        return this.define(event, [...Array(event.partitions).keys()]);
      case "mapStageReleased":
        return this.stages.delete(event.stageId);
      case "jobSubmitted":
        return this.jobs.set(event.jobId, this.define(event, event.partitions));
      case "executorAdded":
        return this.executors.set(event.executorId, event);
      case "executorLost":
        return this.loseExecutor(event.executorId, event.blameTask);
      case "workerLost":
        for (const [id, { workerId }] of this.executors) if (workerId === event.workerId) this.loseExecutor(id, false);
        return;
      case "tick":
        return (this.alarm = undefined);
      case "taskSucceeded":
      case "taskFailed":
      case "fetchFailed":
        this.endTask(this.tasks.get(event.taskId), event.kind === "taskFailed");
        if (event.kind === "fetchFailed") this.ended?.stage.run.woken.add(event.stageId);
    }
  }

  define({ stageId, parents }, partitions) {
    const edges = parents.map(({ stageId, lazy }) => ({ parent: this.stages.get(stageId), lazy }));
    const ancestors = new Set(edges.flatMap(({ parent }) => [parent, ...parent.ancestors]));
    const stage = { id: stageId, partitions, edges, ancestors, done: new Map(), built: new Set(), run: undefined };
    this.stages.set(stageId, stage);
    return stage;
  }

  loseExecutor(executorId, blame) {
    this.executors.delete(executorId);
    for (const task of this.tasks.values()) if (task.executorId === executorId) this.endTask(task, blame);
  }

  endTask(task, failed) {
    if (!task || !this.tasks.delete(task.taskId) || task.killed) return;
    this.ended = task;
    if (!failed) return;
    const { stage, partition } = task;
    const failures = (stage.run.failures[partition] = (stage.run.failures[partition] ?? 0) + 1);
    const spent = failures >= this.options.maxTaskFailures && this.liveTasks(stage, partition) === 0;
    if (spent || this.event.retriable === false) this.doomed = this.jobsNeeding(stage);
  }

  complete = (stage) => stage.done.size === stage.partitions.length;
  required = (stage) => stage.edges.filter((e) => !e.lazy || stage.run?.woken.has(e.parent.id)).map((e) => e.parent);
  ready = (stage) => this.required(stage).every(this.complete);

  needs(resultStage) {
    const needed = new Set([resultStage]);
    for (const stage of needed)
      for (const parent of this.required(stage)) if (!this.complete(parent)) needed.add(parent);
    return needed;
  }

  jobsNeeding(stage) {
    return [...this.jobs].filter(([, job]) => this.needs(job).has(stage)).map(([id]) => id);
  }

  liveTasks(stage, partition) {
    let count = 0;
    for (const task of this.tasks.values())
      if (!task.killed && task.stage === stage && task.partition === partition) count++;
    return count;
  }

  launchTask(command) {
    const { taskId, jobId, stageId, partition, attemptNumber, executorId } = command;
    const stage = this.stages.get(stageId);
    const copies = this.liveTasks(stage, partition);
    check(this.executors.has(executorId), "tasks go to live executors");
    for (const task of this.tasks.values()) check(task.executorId !== executorId, "one task for each executor");
    check(stage.run && this.ready(stage), "tasks run in a started stage whose parents are complete");
    check(this.jobs.has(jobId) && this.needs(this.jobs.get(jobId)).has(stage), "tasks run for a job that needs them");
    check(stage.partitions.includes(partition) && !stage.done.has(partition), "only missing partitions run");
    check(copies <= Number(this.options.speculation), "only speculation copies a task, and only once");
    check(attemptNumber === (stage.run.launches[partition] ?? 0), "attempts are numbered from 0");
    const spent = stage.run.failures[partition] >= this.options.maxTaskFailures;
    check(!spent || copies === 0, "a task that has used its retries is not copied");
    stage.run.launches[partition] = attemptNumber + 1;
    if (copies > 0) this.note("speculated");
    const inputs = stage.edges.map((edge) => ({ ...edge, outputs: new Map(edge.parent.done) }));
    const { workerId } = this.executors.get(executorId);
    this.tasks.set(taskId, { taskId, stage, partition, executorId, workerId, inputs, killed: false });
  }

  killTask({ taskId, executorId }) {
    const task = this.tasks.get(taskId);
    check(task?.executorId === executorId && !task.killed, "only running tasks are killed, once");
    task.killed = true;
  }

  count({ taskId, stageId, partition }) {
    const task = this.ended;
    check(this.event.kind === "taskSucceeded" && task?.taskId === taskId, "only a live task's success counts");
    check(task.stage.id === stageId && task.partition === partition, "a result is filed under its own partition");
    check(!task.stage.done.has(partition), "a partition counts once");
    task.stage.done.set(partition, task);
    task.stage.run.failures[partition] = 0;
    this.counted = true;
    return task;
  }

  acceptResult(command) {
    check(this.count(command).stage === this.jobs.get(command.jobId), "a result goes to its own job");
  }

  registerMapOutput(command) {
    const needing = this.jobsNeeding(this.ended?.stage);
    const { stage, partition, workerId } = this.count(command);
    check(
      String(command.jobIds.toSorted((a, b) => a - b)) === String(needing),
      "an output names the jobs that need it",
    );
    check(command.workerId === workerId, "an output is on its writer's worker");
    check(command.rebuilt === stage.built.has(partition), "`rebuilt` says that it had succeeded before");
    stage.built.add(partition);
    if (command.changed) this.changed = stage;
    if (command.rebuilt) this.note(command.changed ? "changed" : "rebuilt");
    if (needing.length > 1) this.note("shared");
  }

  dropMapOutput({ stageId, partition }) {
    const { event } = this;
    const stage = this.stages.get(stageId);
    const writer = stage.done.get(partition);
    check(writer, "only registered outputs are dropped");
    const lost = event.kind === "workerLost" && event.workerId === writer.workerId;
    const reported =
      event.kind === "fetchFailed" && this.ended && event.outputs.some((o) => o.taskId === writer.taskId);
    check(lost || reported || stage.ancestors.has(this.changed), "good outputs are kept");
    stage.done.delete(partition);
  }

  stageStarted({ stageId, jobId, tasks }) {
    const stage = this.stages.get(stageId);
    check(!stage.run && tasks === stage.partitions.length - stage.done.size, "a stage starts with its missing tasks");
    stage.run = { jobId, launches: [], failures: [], woken: new Set() };
  }

  stageEnded({ stageId, jobId, ok }) {
    const stage = this.stages.get(stageId);
    check(stage.run?.jobId === jobId && ok === this.complete(stage), "a stage's end matches its start");
    stage.lastRun = stage.run;
    stage.run = undefined;
  }

  jobSucceeded({ jobId }) {
    check(this.complete(this.endJob(jobId, "succeeded")), "a job succeeds with all its results");
  }

  jobFailed({ jobId, failure }) {
    const { event, ended } = this;
    const job = this.endJob(jobId, failure.kind);
    if (failure.kind === "cancelled") return check(event.jobId === jobId, "only the cancelled job is cancelled");
    if (failure.kind === "indeterminate") {
      return check(job.ancestors.has(this.changed) && job.done.size > 0, "indeterminate needs accepted results");
    }
    check(failure.stageId === ended?.stage.id && failure.partition === ended.partition, "a failure names its task");
    check(ended.stage === job || job.ancestors.has(ended.stage), "a job fails only for its own stages");
    if (failure.kind === "fetch") return check(event.kind === "fetchFailed", "a fetch failure follows a failed read");
    check(failure.attempts === ended.stage.lastRun.failures[ended.partition], "only real failures count");
    check(this.doomed.includes(jobId), "every retry is used");
  }

  wakeAt({ time }) {
    check(time > this.now && Number.isFinite(time), "wake-ups are in the future");
    this.alarm = time;
    this.note("waited");
  }

  endJob(jobId, ending) {
    const stage = this.jobs.get(jobId);
    check(stage && !stage.run, "a job ends once, after its result stage");
    this.jobs.delete(jobId);
    this.stages.delete(stage.id);
    this.endings.set(jobId, ending);
    this.note(ending);
    return stage;
  }

  checkState() {
    const { event } = this;
    if (event.kind === "taskSucceeded") check(this.counted === Boolean(this.ended), "a live task's success counts");
    if (event.kind === "jobCancelled") check(!this.jobs.has(event.jobId), "cancelling ends the job");
    for (const jobId of this.doomed) check(!this.jobs.has(jobId), "a task that cannot be retried fails its jobs");
    const needed = new Set();
    for (const job of this.jobs.values()) {
      check(!this.complete(job), "a job with all its results ends");
      for (const stage of this.needs(job)) needed.add(stage);
    }
    for (const { killed, stage, partition } of this.tasks.values()) {
      check(killed || (needed.has(stage) && !stage.done.has(partition)), "tasks that nobody needs are killed");
    }
    const busy = Array.from(this.tasks.values(), (task) => task.executorId);
    const idle = [...this.executors.values()].filter(({ executorId }) => !busy.includes(executorId));
    for (const stage of this.stages.values()) {
      check(!stage.run || needed.has(stage), "stages that nobody needs are ended");
      if (event.kind === "workerLost" && !this.isResult(stage)) {
        for (const writer of stage.done.values()) check(writer.workerId !== event.workerId, "lost outputs are dropped");
      }
      if (idle.length === 0 || !needed.has(stage) || !this.ready(stage)) continue;
      for (const partition of stage.partitions) {
        if (stage.done.has(partition) || this.liveTasks(stage, partition) > 0) continue;
        const { executors = [], hosts = [] } = this.advice.get(`${stage.id}/${partition}`) ?? {};
        const suits = ({ executorId, host }) =>
          executors.length > 0 ? executors.includes(executorId) : hosts.includes(host);
        check(executors.length + hosts.length > 0 && !idle.some(suits), "no executor idles while a task would take it");
        check(this.alarm !== undefined, "a task that waits for its place has a wake-up");
      }
    }
  }

  isResult(stage) {
    return [...this.jobs.values()].includes(stage);
  }
}
