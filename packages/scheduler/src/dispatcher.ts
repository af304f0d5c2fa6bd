import type { ExecutorState, ExecutorPool } from "./executor-pool";
import { Heap } from "./heap";
import type { Assignment } from "./pending-tasks";
import { Producers } from "./producers";
import type { Emit, SchedulerOptions } from "./protocol";
import { StageRun, type RunningTask } from "./stage-run";
import type { JobState, StageState } from "./stage";

/** Puts tasks on executors and takes them off. The job with the fewest running tasks goes next. */
export class Dispatcher {
  lastTaskId = 0;
  private readonly runs = new Map<StageState, StageRun>();
  private readonly tasks = new Map<number, RunningTask>();
  /** By task id. Unlike `tasks`, it includes killed tasks that have not ended yet. */
  private readonly busy = new Map<number, ExecutorState>();
  private readonly queue = new Heap<JobState>((a, b) => a.running - b.running || a.turn - b.turn);
  private readonly sleepers = new Heap<StageRun>((a, b) => a.wakeTime - b.wakeTime);
  private readonly producers = new Producers();
  private turns = 0;
  private requestedWake = Infinity;

  constructor(
    private readonly options: SchedulerOptions,
    private readonly pool: ExecutorPool,
    private readonly emit: Emit,
  ) {}

  addJob(job: JobState): void {
    job.turn = ++this.turns;
  }

  removeJob(job: JobState): void {
    this.queue.delete(job);
  }

  runOf(stage: StageState): StageRun | undefined {
    return this.runs.get(stage);
  }

  startRun(stage: StageState): void {
    const [job] = stage.jobs;
    const run = new StageRun(stage, job.id, this.options, this.pool, this.producers, () => this.offer(stage));
    this.runs.set(stage, run);
    this.emit({ kind: "stageStarted", stageId: stage.id, jobId: job.id, tasks: stage.missing.size });
  }

  endRun(run: StageRun): void {
    run.close();
    for (const task of run.tasks) this.kill(task);
    this.sleepers.delete(run);
    this.runs.delete(run.stage);
    this.emit({ kind: "stageEnded", stageId: run.stage.id, jobId: run.jobId, ok: run.stage.complete });
  }

  /** Notes that the stage may have a task to launch. Its jobs keep asking it until it has none. */
  offer(stage: StageState): void {
    if (stage.blockers > 0 || stage.unoffered.size === 0 || !this.runs.has(stage)) return;
    for (const job of stage.unoffered) {
      job.offered.add(stage);
      this.queue.add(job);
    }
    stage.unoffered.clear();
  }

  kill(task: RunningTask): void {
    this.detach(task);
    this.emit({ kind: "killTask", taskId: task.id, executorId: task.executor.id });
  }

  /** Frees the task's executor, if it has no other. Returns the task unless it was killed or had ended before. */
  endTask(taskId: number): RunningTask | undefined {
    const executor = this.busy.get(taskId);
    if (!executor) return undefined;
    this.busy.delete(taskId);
    executor.taskIds.delete(taskId);
    if (executor.taskIds.size === 0) this.pool.free(executor);
    const task = this.tasks.get(taskId);
    if (task) this.detach(task);
    return task;
  }

  /** A tick may come early, so whatever is still due later is requested again. */
  ticked(): void {
    this.requestedWake = Infinity;
  }

  dispatch(now: number): void {
    for (let run = this.sleepers.peek(); run && run.wakeTime <= now; run = this.sleepers.peek()) {
      this.sleepers.delete(run);
      this.offer(run.stage);
    }
    for (;;) {
      const executor = this.pool.idle.peek();
      const job = this.queue.peek();
      if (!executor || !job) break;
      this.serve(job, executor, now);
    }
    const time = this.sleepers.peek()?.wakeTime ?? Infinity;
    if (this.requestedWake <= now || time === Infinity) this.requestedWake = Infinity;
    if (time < this.requestedWake) {
      this.requestedWake = time;
      this.emit({ kind: "wakeAt", time });
    }
  }

  private serve(job: JobState, anyIdle: ExecutorState, now: number): void {
    for (let stage = job.offered.peek(); stage; stage = job.offered.peek()) {
      const run = this.runs.get(stage);
      if (run) {
        const assignment = run.take(anyIdle, now);
        if (assignment) return this.launchBundle(run, job, assignment, now);
        this.sleepers.delete(run);
        run.wakeTime = run.nextChance();
        if (run.wakeTime < Infinity) this.sleepers.add(run);
      }
      job.offered.delete(stage);
      stage.unoffered.add(job);
    }
    this.queue.delete(job);
  }

  private launchBundle(run: StageRun, job: JobState, first: Assignment, now: number): void {
    this.launch(run, job, first, now);
    for (let more = run.bundleSize() - 1; more > 0; more--) {
      const next = run.takeFor(first.executor);
      if (next === undefined) return;
      this.launch(run, job, next, now);
    }
  }

  private launch(run: StageRun, job: JobState, assignment: Assignment, now: number): void {
    const task = run.attach(++this.lastTaskId, job, assignment, now);
    this.tasks.set(task.id, task);
    this.busy.set(task.id, task.executor);
    this.pool.occupy(task.executor, task.id);
    job.running++;
    job.turn = ++this.turns;
    this.queue.reorder(job);
    this.emit({
      kind: "launchTask",
      taskId: task.id,
      jobId: job.id,
      stageId: run.stage.id,
      partition: assignment.partition,
      attemptNumber: task.slot.launches - 1,
      executorId: task.executor.id,
    });
  }

  private detach(task: RunningTask): void {
    this.tasks.delete(task.id);
    task.run.detach(task);
    task.job.running--;
    this.queue.reorder(task.job);
  }
}
