// How a value was reached, in the user's own terms.

/** A property, an index, a captured variable, or something with no syntax of its own such as a member of a Set. */
export type Step = PropertyKey | { variable: string } | { part: string };

export interface Path {
  parent: Path | undefined;
  step: Step | undefined;
  /** What it leads to, if that is an object. */
  value?: object | symbol;
}

/**
 * A value that cannot be shipped. `reason` completes a sentence that starts with the path. One with a separate
 * `remedy` is a resource, which an executor could build for itself, as in a preloaded module.
 */
export class Refusal extends Error {
  constructor(
    readonly path: Path,
    readonly reason: string,
    readonly remedy?: string,
  ) {
    super(reason);
  }
}

export const createOnExecutor = "Create it inside the function, or once in each executor with perExecutor(() => ...)";

function append(text: string, step: Step): string {
  if (typeof step === "object") {
    if ("part" in step) return `${text}<${step.part}>`;
    return text === "" ? step.variable : `${text} -> ${step.variable}`;
  }
  if (typeof step === "string" && /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(step)) {
    return text === "" ? step : `${text}.${step}`;
  }
  return `${text}[${typeof step === "string" ? JSON.stringify(step) : String(step)}]`;
}

/** For example `save -> cfg.db.conn`: the function `save` captures `cfg`. Empty for the shipped value itself. */
export function formatPath(path: Path): string {
  let steps: Step[] = [];
  for (let link: Path | undefined = path; link !== undefined; link = link.parent) {
    if (link.step !== undefined) steps.push(link.step);
  }
  steps.reverse();
  // What comes before the first variable is the engine's wrapping, which the user never wrote.
  steps = steps.slice(
    Math.max(
      0,
      steps.findIndex((step) => typeof step === "object" && "variable" in step),
    ),
  );
  if (steps.length > 24) steps.splice(12, steps.length - 24, { part: "..." });
  // Nor did the user write the names that vitest and esbuild give to imports.
  return steps.reduce(append, "").replace(/(?:__vi(?:te_ssr)?_import_\d+__|(?<![\w.])import_\w+)\.(?!default\b)/g, "");
}
