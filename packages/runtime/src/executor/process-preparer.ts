// Makes an executor's process ready for the user's code: its settings, preloaded modules, row classes and shared variables.
import { installClasses } from "@rddjs/closure/internal";
import { join } from "node:path";
import type { ProcessUpdate } from "../process-view";
import type { ExecutorSettings, Launch } from "../protocol";
import { runPreload } from "./preloader";
import type { SharedValues } from "./shared-values";

export class ProcessPreparer {
  /** Preparations that failed, or that a killed task left under way. */
  private unfinished = 0;
  private preloaded: Promise<void> | undefined;

  constructor(
    private readonly settings: ExecutorSettings,
    private readonly shared: SharedValues,
    /** Undefined in the driver's process. */
    private readonly updateProcess: ((update: ProcessUpdate) => void) | undefined,
  ) {}

  isReadyFor({ process: update, preload, classes }: Launch): boolean {
    const bringsNothing = update === undefined && preload === undefined && classes.length === 0;
    return bringsNothing && this.unfinished === 0 && this.shared.isDefined;
  }

  async prepare({ process: update, preload, classes }: Launch): Promise<void> {
    const { scratchDirectory, executorId } = this.settings;
    this.unfinished++;
    if (update !== undefined) this.updateProcess?.(update);
    if (preload !== undefined) {
      const directory = join(scratchDirectory, `preload-${executorId}`);
      this.preloaded = runPreload(preload, directory, this.updateProcess === undefined, this.shared);
    }
    await this.preloaded;
    await installClasses(classes, this.shared.replicas.reviver());
    await this.shared.define();
    this.unfinished--;
  }
}
