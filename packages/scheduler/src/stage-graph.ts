import type { Parent } from "./protocol";
import { JobState, StageState } from "./stage";

/**
 * The stages, and which jobs need which of them. Need is counted along edges and updated only where it changes,
 * so an event never walks the whole graph and a job never visits the ancestors of a complete stage.
 */
export class StageGraph {
  /** Stages whose run may have to start, resume or end. The scheduler empties this after each event. */
  readonly dirty = new Set<StageState>();
  readonly jobs = new Map<number, JobState>();
  readonly stages = new Map<number, StageState>();

  defineStage(stageId: number, partitions: Iterable<number>, parents: readonly Parent[]): StageState {
    if (this.stages.has(stageId)) throw new Error(`Stage ${stageId} already exists. Give each stage its own id.`);
    const stage = new StageState(stageId, partitions);
    for (const { stageId: parentId, lazy = false } of parents) {
      const parent = this.stages.get(parentId);
      if (!parent || parent.resultOf || parent.released) {
        throw new Error(`Stage ${stageId} reads ${parentId}, which is not a live map stage. Define parents first.`);
      }
      const required = !lazy || stage.parents.get(parent)?.required === true;
      stage.parents.set(parent, { lazy: !required, required });
    }
    for (const [parent, edge] of stage.parents) {
      parent.children.add(stage);
      if (edge.required && !parent.complete) stage.blockers++;
    }
    this.stages.set(stageId, stage);
    return stage;
  }

  /** A released stage stays until its last child has gone, so the order of releases does not matter. */
  release(stage: StageState, onForgotten: (stage: StageState) => void): void {
    stage.released = true;
    const work = [stage];
    for (let next = work.pop(); next; next = work.pop()) {
      if (!next.released || next.children.size > 0 || !this.stages.delete(next.id)) continue;
      onForgotten(next);
      for (const parent of next.parents.keys()) {
        parent.children.delete(next);
        work.push(parent);
      }
    }
  }

  addJob(jobId: number, stageId: number, partitions: readonly number[], parents: readonly Parent[]): JobState {
    if (this.jobs.has(jobId)) throw new Error(`Job ${jobId} is already running. Give each job its own id.`);
    const stage = this.defineStage(stageId, partitions, parents);
    const job = new JobState(jobId, stage);
    stage.resultOf = job;
    this.jobs.set(jobId, job);
    stage.demand.set(job, 1);
    this.updateNeed(stage, job);
    return job;
  }

  removeJob(job: JobState): void {
    this.jobs.delete(job.id);
    job.stage.demand.delete(job);
    this.updateNeed(job.stage, job);
  }

  markDone(stage: StageState, partition: number): void {
    stage.missing.delete(partition);
    if (stage.complete) this.completenessChanged(stage);
  }

  markMissing(stage: StageState, partition: number): void {
    const wasComplete = stage.complete;
    stage.missing.add(partition);
    this.dirty.add(stage);
    if (wasComplete) this.completenessChanged(stage);
  }

  /** Makes a lazy parent required for the rest of the stage's run. */
  requireParent(stage: StageState, parent: StageState): void {
    const edge = stage.parents.get(parent);
    if (!edge || edge.required) return;
    edge.required = true;
    if (!parent.complete) stage.blockers++;
    for (const job of stage.jobs) {
      addDemand(parent, job, 1);
      this.updateNeed(parent, job);
    }
  }

  /** Undoes `requireParent`. No job may need the stage. */
  relaxLazyParents(stage: StageState): void {
    for (const [parent, edge] of stage.parents) {
      if (!edge.lazy || !edge.required) continue;
      edge.required = false;
      if (!parent.complete) stage.blockers--;
    }
  }

  descendants(stage: StageState): Set<StageState> {
    const found = new Set(stage.children);
    // Iterating a Set visits what is added on the way.
    for (const next of found) for (const child of next.children) found.add(child);
    return found;
  }

  private completenessChanged(stage: StageState): void {
    for (const child of stage.children) {
      if (!child.parents.get(stage)?.required) continue;
      child.blockers += stage.complete ? -1 : 1;
      if (child.jobs.size > 0) this.dirty.add(child);
    }
    for (const job of stage.demand.keys()) this.updateNeed(stage, job);
  }

  private updateNeed(start: StageState, job: JobState): void {
    const work = [start];
    for (let stage = work.pop(); stage; stage = work.pop()) {
      const needed = !stage.complete && stage.demand.has(job);
      if (needed === stage.jobs.has(job)) continue;
      this.dirty.add(stage);
      if (needed) {
        stage.jobs.add(job);
        stage.unoffered.add(job);
      } else {
        stage.jobs.delete(job);
        stage.unoffered.delete(job);
        job.offered.delete(stage);
      }
      for (const [parent, edge] of stage.parents) {
        if (!edge.required) continue;
        addDemand(parent, job, needed ? 1 : -1);
        work.push(parent);
      }
    }
  }
}

function addDemand(stage: StageState, job: JobState, change: number): void {
  const count = (stage.demand.get(job) ?? 0) + change;
  if (count === 0) stage.demand.delete(job);
  else stage.demand.set(job, count);
}
