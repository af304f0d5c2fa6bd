import { defineModules, load, loadPreloaded } from "@rddjs/closure/internal";
import type { PreloadProgram } from "../protocol";
import type { SharedValues } from "./shared-values";

/** What a preloaded module or function threw. */
export class PreloadFailure extends Error {
  constructor(
    readonly step: string,
    readonly thrown: unknown,
  ) {
    super(step);
  }
}

/** Imports the modules and calls the functions of the `preload` option, in order. */
export async function runPreload(
  { compiled, steps }: PreloadProgram,
  directory: string,
  isInline: boolean,
  shared: SharedValues,
): Promise<void> {
  defineModules(compiled, directory, isInline);
  for (const step of steps) {
    try {
      if ("file" in step) await loadPreloaded(step.file);
      else {
        await shared.define();
        const fn = (await load(step.bytes)).instantiate({ revive: shared.replicas.reviver(), recompile: false });
        await (fn as () => unknown)();
      }
    } catch (error) {
      throw new PreloadFailure(step.name, error);
    }
  }
}
