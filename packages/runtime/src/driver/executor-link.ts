import type { SharedVariable } from "@rddjs/broadcast-accumulators/internal";
import { classDefinitionsSince } from "@rddjs/closure/internal";
import type { ProcessView } from "../process-view";
import type { Follower, Launch, ToExecutor, Watcher } from "../protocol";
import type { Attempt } from "./attempt";
import type { PayloadFiles } from "./payload-files";
import type { KnownEnvironment, TaskEnvironment } from "./task-environment";

const ifAny = <M extends Map<number, unknown>>(map: M): M | undefined => (map.size > 0 ? map : undefined);

/** What one executor has been sent, so that nothing is sent to it twice. */
export class ExecutorLink {
  /** The input version of each stage that it knows. */
  private readonly stages = new Map<number, number>();
  private readonly endedStages: number[] = [];
  private readonly variables = new Set<number>();
  private readonly environment: KnownEnvironment = {};
  private pending: { readonly first: Launch; readonly followers: Follower[] } | undefined;
  private classesSent = 0;

  constructor(
    readonly workerId: string,
    private readonly files: PayloadFiles,
    readonly send: (message: ToExecutor) => void,
  ) {}

  launch(
    { launch: { taskId, partition, attemptNumber }, stage, persisted, resume }: Attempt,
    environment: TaskEnvironment,
    view: ProcessView,
  ): void {
    const splits = stage.plan.splitsFor(partition);
    if (this.pending !== undefined) {
      this.pending.followers.push([taskId, partition, attemptNumber, ifAny(splits), ifAny(persisted), resume]);
      return;
    }
    for (const variable of [...environment.variables, ...stage.variables]) this.share(variable);
    const knownVersion = this.stages.get(stage.id);
    const { inputVersion } = stage;
    this.stages.set(stage.id, inputVersion);
    const classes = classDefinitionsSince(this.classesSent);
    this.classesSent += classes.length;
    const first = {
      taskId,
      stageId: stage.id,
      partition,
      partitions: stage.plan.partitions,
      attemptNumber,
      steps: knownVersion === undefined ? stage.stepsToShip() : undefined,
      shuffles: knownVersion === inputVersion ? undefined : stage.shuffles(),
      splits,
      persisted,
      classes,
      resume,
      ...environment.forLaunch(stage, view, this.environment),
      endedStages: this.endedStages.splice(0),
    };
    this.pending = { first, followers: [] };
  }

  /** Sends the tasks that have been launched since the last call, together. They are of one stage. */
  flush(watcher: Watcher | undefined): void {
    const { pending } = this;
    this.pending = undefined;
    if (pending !== undefined) this.send({ kind: "launch", ...pending, watcher });
  }

  /** The executor hears of it with its next task, which saves waking it. */
  endStage(stageId: number): void {
    if (this.stages.delete(stageId)) this.endedStages.push(stageId);
  }

  dropVariable(id: number, isForGood: boolean): void {
    if (this.variables.delete(id) || isForGood) this.send({ kind: "dropShared", id, isForGood });
    this.files.remove(id);
  }

  private share({ id, kind, site, payload }: SharedVariable): void {
    if (payload === undefined || this.variables.has(id)) return;
    this.variables.add(id);
    const content = this.files.deliver(id, payload);
    this.send({ kind: "shared", id, variable: kind, site, encoding: payload.encoding, content });
  }
}
