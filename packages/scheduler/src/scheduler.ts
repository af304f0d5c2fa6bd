import { Dispatcher } from "./dispatcher";
import { type ExecutorState, ExecutorPool } from "./executor-pool";
import { MapOutputs } from "./map-outputs";
import type { Command, EventOf, Failure, SchedulerEvent, SchedulerOptions } from "./protocol";
import { StageGraph } from "./stage-graph";
import type { RunningTask } from "./stage-run";
import type { JobState, StageState } from "./stage";

type Cause = { kind: "task"; error: unknown } | { kind: "executor"; reason: unknown };

/**
 * Decides which task runs where, and what to do when one fails or data is lost.
 * It has no I/O, clock or randomness: the same events at the same times give the same commands.
 */
export class Scheduler {
  private readonly maxTaskFailures: number;
  private readonly maxStageAttempts: number;
  private readonly graph = new StageGraph();
  private readonly pool = new ExecutorPool();
  private readonly outputs: MapOutputs;
  private readonly dispatcher: Dispatcher;
  private readonly commands: Command[] = [];
  /** Held back so that a job's end follows the kills and stage endings that it causes. */
  private readonly jobEndings: Command[] = [];

  constructor(options: SchedulerOptions) {
    this.maxTaskFailures = wholeNumber("maxTaskFailures", options.maxTaskFailures, 1);
    this.maxStageAttempts = wholeNumber("maxStageAttempts", options.maxStageAttempts ?? 8, 1);
    if (!Number.isFinite(options.localityWaitMs) || options.localityWaitMs < 0) {
      throw new RangeError(`localityWaitMs must be a finite number, 0 or more, not ${options.localityWaitMs}.`);
    }
    const emit = (command: Command): void => void this.commands.push(command);
    this.outputs = new MapOutputs(this.graph, emit, ({ stage, partition }) =>
      this.dispatcher.runOf(stage)?.enqueue(partition),
    );
    this.dispatcher = new Dispatcher({ ...options }, this.pool, emit);
  }

  /**
   * Returns the commands to carry out, in order. `now` is in milliseconds, on any clock that does not run backwards.
   * Late and duplicate news is ignored. A malformed stage or job throws, and changes nothing.
   */
  handle(event: SchedulerEvent, now: number): Command[] {
    if (!Number.isFinite(now)) throw new RangeError(`now must be a finite number of milliseconds, not ${now}.`);
    this.apply(event, now);
    if (this.graph.dirty.size > 0 || this.jobEndings.length > 0) this.settle();
    this.dispatcher.dispatch(now);
    return this.commands.splice(0);
  }

  private apply(event: SchedulerEvent, now: number): void {
    switch (event.kind) {
      case "mapStageDefined": {
        const partitions = Array(wholeNumber("partitions", event.partitions, 0)).keys();
        return void this.graph.defineStage(event.stageId, partitions, event.parents);
      }
      case "mapStageReleased": {
        const stage = this.graph.stages.get(event.stageId);
        return stage && !stage.resultOf ? this.release(stage) : undefined;
      }
      case "jobSubmitted": {
        for (const partition of event.partitions) wholeNumber("A partition", partition, 0);
        const job = this.graph.addJob(event.jobId, event.stageId, event.partitions, event.parents);
        return job.stage.complete ? this.endJob(job) : this.dispatcher.addJob(job);
      }
      case "jobCancelled": {
        const job = this.graph.jobs.get(event.jobId);
        return job && this.endJob(job, { kind: "cancelled" });
      }
      case "executorAdded":
        return this.pool.add(event.executorId, event.workerId, event.host);
      case "executorLost": {
        const executor = this.pool.get(event.executorId);
        const cause: Cause | undefined = event.blameTask ? { kind: "executor", reason: event.reason } : undefined;
        return executor && this.executorLost(executor, cause);
      }
      case "workerLost":
        for (const executor of this.pool.onWorker(event.workerId)) this.executorLost(executor, undefined);
        return this.outputs.dropWorker(event.workerId);
      case "taskSucceeded": {
        const task = this.dispatcher.endTask(event.taskId);
        return task && this.taskSucceeded(task, event, now);
      }
      case "taskFailed": {
        const task = this.dispatcher.endTask(event.taskId);
        return task && this.taskFailed(task, { kind: "task", error: event.error }, event.retriable);
      }
      case "fetchFailed": {
        const task = this.dispatcher.endTask(event.taskId);
        return task && this.fetchFailed(task, event);
      }
      case "taskReturned": {
        const task = this.dispatcher.endTask(event.taskId);
        if (task) task.slot.launches--;
        return task && this.retry(task);
      }
      case "tick":
        return this.dispatcher.ticked();
      default:
        throw new TypeError(`${(event satisfies never as SchedulerEvent).kind} is not a kind of SchedulerEvent.`);
    }
  }

  /** Ends the runs that no job needs, then starts or resumes those that can go on. */
  private settle(): void {
    const { dirty } = this.graph;
    for (const stage of dirty) {
      const run = this.dispatcher.runOf(stage);
      if (!run || stage.jobs.size > 0) continue;
      this.dispatcher.endRun(run);
      this.graph.relaxLazyParents(stage);
    }
    for (const ending of this.jobEndings.splice(0)) this.commands.push(ending);
    for (const stage of dirty) {
      if (!this.dispatcher.runOf(stage) && stage.jobs.size > 0 && stage.blockers === 0) this.dispatcher.startRun(stage);
      this.dispatcher.offer(stage);
    }
    dirty.clear();
  }

  private taskSucceeded(
    task: RunningTask,
    { checksum, expected }: { checksum?: number; expected?: number },
    now: number,
  ): void {
    const { id: taskId, run, slot, executor } = task;
    const { stage } = run;
    const { partition } = slot;
    run.recordSuccess(task, now);
    for (const copy of slot.running) this.dispatcher.kill(copy);
    this.dispatcher.offer(stage);
    if (stage.resultOf) {
      this.commands.push({ kind: "acceptResult", taskId, jobId: stage.resultOf.id, stageId: stage.id, partition });
      this.graph.markDone(stage, partition);
      if (stage.complete) this.endJob(stage.resultOf);
    } else {
      stage.lastTaskBeforeOutput = this.dispatcher.lastTaskId;
      const output = { stage, partition, taskId, workerId: executor.workerId, checksum, droppedIn: undefined };
      if (this.outputs.register(output, expected)) this.discardDerived(stage, partition);
    }
  }

  /** Lazy edges count too: what a task read from a cache was once computed from the old output. */
  private discardDerived(changed: StageState, partition: number): void {
    changed.generation++;
    for (const stage of this.graph.descendants(changed)) {
      if (stage.resultOf && !stage.untouched) {
        this.endJob(stage.resultOf, { kind: "indeterminate", stageId: changed.id, partition });
        continue;
      }
      this.outputs.dropStage(stage);
      stage.generation++;
      for (const task of this.dispatcher.runOf(stage)?.tasks ?? []) {
        this.dispatcher.kill(task);
        this.retry(task);
      }
    }
  }

  private taskFailed(task: RunningTask, cause: Cause, retriable: boolean): void {
    const { slot } = task;
    const { stage } = task.run;
    const attempts = ++slot.failures;
    this.retry(task);
    if (retriable && (attempts < this.maxTaskFailures || slot.running.length > 0)) return;
    const failure = { ...cause, stageId: stage.id, partition: slot.partition, attempts };
    for (const job of [...stage.jobs]) this.endJob(job, failure);
  }

  /**
   * This cannot loop: a report drops an output, which each job allows so many times for each output; or follows
   * from a loss, and then the task waits for the repair; or is unexplained, which each partition may be so many times.
   */
  private fetchFailed(task: RunningTask, { stageId: mapStageId, outputs }: EventOf<"fetchFailed">): void {
    const { slot } = task;
    const { stage } = task.run;
    const attempts = this.maxStageAttempts;
    const exhausted = new Set<JobState>();
    const named = this.graph.stages.get(mapStageId);
    const parent = named && stage.parents.has(named) ? named : undefined;
    this.retry(task);
    if (parent) {
      this.graph.requireParent(stage, parent);
      for (const { partition, taskId } of outputs) {
        const output = parent.outputs.get(partition);
        if (!output || output.taskId !== taskId || !this.outputs.drop(output)) continue;
        const key = `${mapStageId}/${partition}`;
        for (const job of stage.jobs) {
          const count = (job.unreadable.get(key) ?? 0) + 1;
          job.unreadable.set(key, count);
          if (count >= attempts) exhausted.add(job);
        }
      }
    }
    const explained = parent && (!parent.complete || task.id <= parent.lastTaskBeforeOutput);
    if (!explained && ++slot.unexplainedReads >= attempts) for (const job of stage.jobs) exhausted.add(job);
    for (const job of exhausted) {
      this.endJob(job, { kind: "fetch", stageId: stage.id, partition: slot.partition, attempts, mapStageId });
    }
  }

  private executorLost(executor: ExecutorState, blame: Cause | undefined): void {
    const tasks = [...executor.taskIds].flatMap((taskId) => this.dispatcher.endTask(taskId) ?? []);
    this.pool.remove(executor);
    for (const task of tasks) {
      if (blame && executor.hasBundle) task.run.mayBundle = false;
      if (blame && !executor.hasBundle) this.taskFailed(task, blame, true);
      else this.retry(task);
    }
  }

  private retry({ run, slot }: RunningTask): void {
    run.retry(slot);
    this.graph.dirty.add(run.stage);
  }

  private endJob(job: JobState, failure?: Failure): void {
    this.graph.removeJob(job);
    this.dispatcher.removeJob(job);
    this.release(job.stage);
    const jobId = job.id;
    this.jobEndings.push(failure ? { kind: "jobFailed", jobId, failure } : { kind: "jobSucceeded", jobId });
  }

  private release(stage: StageState): void {
    this.graph.release(stage, (forgotten) => this.outputs.forgetStage(forgotten));
  }
}

function wholeNumber(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw new RangeError(`${name} must be a whole number, ${least} or more, not ${value}.`);
}
