import { classDefinitionsSince } from "@rddjs/closure/internal";
import type { Command } from "@rddjs/scheduler";
import type { Launch } from "../protocol";
import type { Stage } from "./stages";

/** What one executor has been sent, so that nothing is sent to it twice. */
export class ExecutorLink {
  /** The input version of each stage that it knows. */
  private readonly stages = new Map<number, number>();
  private readonly endedStages: number[] = [];
  private classesSent = 0;

  launchMessage({ taskId, partition, attemptNumber }: Extract<Command, { kind: "launchTask" }>, stage: Stage): Launch {
    const knownVersion = this.stages.get(stage.id);
    const { inputVersion } = stage;
    this.stages.set(stage.id, inputVersion);
    const classes = classDefinitionsSince(this.classesSent);
    this.classesSent += classes.length;
    return {
      kind: "launch",
      taskId,
      stageId: stage.id,
      partition,
      attemptNumber,
      steps: knownVersion === undefined ? stage.stepsToShip() : undefined,
      shuffles: knownVersion === inputVersion ? undefined : stage.shuffles(),
      splits: stage.plan.splitsFor(partition),
      classes,
      endedStages: this.endedStages.splice(0),
    };
  }

  /** The executor hears of it with its next task, which saves waking it. */
  endStage(stageId: number): void {
    if (this.stages.delete(stageId)) this.endedStages.push(stageId);
  }
}
