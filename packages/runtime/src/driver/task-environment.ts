import { variablesIn, type SharedVariable } from "@rddjs/broadcast-accumulators/internal";
import { definedClasses } from "@rddjs/closure/internal";
import { remoteUpdateOf, type ProcessView } from "../process-view";
import type { Launch } from "../protocol";
import { PackageCheck } from "./package-check";
import type { CompiledPreload, Preload } from "./preload";
import type { Stage } from "./stages";

/** Where executors run: in the driver's process, on its machine, or on others. */
export type Locality = "inline" | "local" | "remote";

/** What an executor has been told of the user's program. */
export interface KnownEnvironment {
  view?: ProcessView;
  stageId?: number;
}

/** What makes an executor's process like the user's: arguments, environment, folder, preloads and packages. */
export class TaskEnvironment {
  /** Undefined where tasks use the driver's own packages. */
  readonly packages: PackageCheck | undefined;
  /** The shared variables that preloaded functions capture. */
  readonly variables: readonly SharedVariable[];
  private compiling: Promise<CompiledPreload> | undefined;
  private compiled: CompiledPreload | undefined;

  constructor(
    private readonly locality: Locality,
    readonly preload: Preload | undefined,
  ) {
    this.packages = locality === "inline" ? undefined : new PackageCheck(() => this.compiled);
    this.variables = variablesIn(preload?.handles ?? []);
  }

  /** Must have settled before a job runs. */
  async prepare(): Promise<CompiledPreload | undefined> {
    if (this.preload !== undefined) this.compiled = await (this.compiling ??= this.preload.compile());
    return this.compiled;
  }

  /** What a launch must add to what its executor knows, which it then updates. */
  forLaunch(
    stage: Stage,
    view: ProcessView,
    known: KnownEnvironment,
  ): Pick<Launch, "process" | "preload" | "describe"> {
    const isFirst = known.view === undefined;
    const isStale = known.view !== view || (this.locality === "remote" && known.stageId !== stage.id);
    Object.assign(known, { view, stageId: stage.id });
    return {
      process: isStale ? this.updateFor(stage, view) : undefined,
      preload: isFirst ? this.compiled?.program : undefined,
      describe: this.packages?.requestFor(stage),
    };
  }

  private updateFor(stage: Stage, view: ProcessView): Launch["process"] {
    if (this.locality !== "remote") return view;
    const code = [
      ...stage.needs.flatMap(({ needs }) => needs),
      ...definedClasses().map(({ needs }) => needs),
      ...(this.compiled ? [this.compiled] : []),
    ];
    return remoteUpdateOf(
      view,
      code.flatMap(({ variables }) => variables),
    );
  }
}
